//! The formatting traits of quantities.

use core::fmt::{self, Debug, Display, Formatter, LowerExp};

use units_model::table::Spelling;
use units_text::label::spell::{Label, symbols};
use units_text::write::{number, pad};

use crate::catalog::NAMER;
use crate::quantity::storage::Value;
use crate::typelevel::labels::Labels;
use crate::{AnyQuantity, Float, Quantity, Unit};

#[inline]
pub(crate) fn label<U: Unit>(f: &Formatter<'_>) -> &'static str {
    if f.alternate() { Labels::<U>::UNICODE } else { U::LABEL }
}

/// The number and the label, which parse back to the same bits and unit. `{:#}` gives Unicode.
/// Precision applies to the number; width and alignment apply to the whole.
impl<U: Unit, T: Value + Display> Display for Quantity<U, T> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let label = label::<U>(f);
        match T::primitive(&self.value) {
            Some(number) => number::primitive(f, number, label),
            None => number::other(f, &self.value, label),
        }
    }
}

impl<U: Unit, T: Float> LowerExp for Quantity<U, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (places, label, size) = (f.precision(), label::<U>(f), T::absolute(self.value));
        pad::signed(f, number::has_minus(self.value), |out| {
            match places {
                Some(places) => write!(out, "{size:.places$e}")?,
                None => write!(out, "{size:e}")?,
            }
            pad::label(out, label)
        })
    }
}

impl<U: Unit, T: Debug> Debug for Quantity<U, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        number::debug(f, &self.value, U::LABEL)
    }
}

/// The same text as a [`Quantity`] gives.
impl Display for AnyQuantity {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Label::with(&NAMER, &self.unit.0, symbols(f.alternate()), |label| number::float(f, self.value, label))
    }
}

impl Debug for AnyQuantity {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Label::with(&NAMER, &self.unit.0, Spelling::Ascii, |label| number::debug(f, &self.value, label))
    }
}
