//! Printing with options.

use core::fmt::{self, Display, Formatter};

use super::{number, prefix};
use crate::text::read::exactly;
use crate::unit::label::{Label, Style};
use crate::{AnyQuantity, Float, Quantity, Unit};

/// A quantity with options for its text. [`Quantity::display`] and [`AnyQuantity::display`] make one.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(m(1500.0).display().best_prefix().to_string(), "1.5 km");
/// assert_eq!(kg(2000.0).display().best_prefix().long().to_string(), "2 tonnes");
/// assert_eq!(format!("{:.1}", us(12.34).display().unicode()), "12.3 µs");
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Styled {
    quantity: AnyQuantity,
    style: Style,
    best_prefix: bool,
}

impl Styled {
    /// Uses Unicode symbols, as `{:#}` does: `m²`, `°C`, `µs`.
    pub const fn unicode(self) -> Self {
        Self { style: Style::Unicode, ..self }
    }

    /// Uses long names: `1 foot`, `45 kilometers per hour`.
    pub const fn long(self) -> Self {
        Self { style: Style::Plural, ..self }
    }

    /// Uses the prefix that puts the number between 1 and 1000, or 1024 if the unit has a binary
    /// prefix. A unit that takes no prefix, such as `ft` or `km/h`, stays as it is.
    pub const fn best_prefix(self) -> Self {
        Self { best_prefix: true, ..self }
    }
}

impl Display for Styled {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let shown = if self.best_prefix { prefix::best(self.quantity, f.precision()) } else { self.quantity };
        let style = match (self.style, f.precision()) {
            (Style::Ascii, _) => Style::symbols(f.alternate()),
            (Style::Plural, None) if shown.value.abs() == 1.0 => Style::Singular,
            (Style::Plural, Some(0)) if (shown.value.abs() - 1.0).abs() < 0.5 => Style::Singular,
            (style, _) => style,
        };
        Label::with(&shown.unit, style, |label| number::float(f, shown.value, label))
    }
}

impl AnyQuantity {
    /// Starts to print with options: Unicode, long names or the best prefix.
    pub const fn display(self) -> Styled {
        Styled { quantity: self, style: Style::Ascii, best_prefix: false }
    }
}

impl<U: Unit, T: Float> Quantity<U, T> {
    /// Starts to print with options: Unicode, long names or the best prefix.
    pub fn display(self) -> Styled {
        self.with_own_digits().display()
    }

    /// This quantity as the `f64` that prints the same: 0.1 for an `f32`, not 0.10000000149.
    pub(super) fn with_own_digits(self) -> AnyQuantity {
        AnyQuantity::new(exactly(self.value, &U::ANY, &U::ANY).unwrap_or(T::as_f64(self.value)), U::ANY)
    }
}
