//! The ways into the readers of quantities.

use core::fmt::Write;

use units_model::buffer::Buffer;
use units_model::number::primitive::Primitive;
use units_model::table::Shape;
use units_model::unit::{Compound, RawUnit};

use super::parts::Parts;
use super::target::Target;
use super::{evaluate, quantity, shortcut};
use crate::error::Error;
use crate::label::Namer;
use crate::lexicon::Lexicon;

impl Lexicon {
    /// A number and its unit, in the strict or the lenient grammar.
    #[inline(always)]
    pub fn read<Q>(&self, text: &str, is_lenient: bool, make: fn(f64, RawUnit) -> Q) -> Result<Q, Error> {
        if (!is_lenient || self.has_decimal_point())
            && let Some((value, unit)) = shortcut::any(self, text)
        {
            if let Some(def) = shortcut::word(self, unit, is_lenient) {
                // An atom or a base is written straight into the result, which saves two fifths of the time.
                let head = Some(def);
                return match def.shape() {
                    Shape::Atom => Ok(make(value, RawUnit { head, product: Compound::atom(def, 0) })),
                    Shape::Base(lane) => {
                        Ok(make(value, RawUnit { head, product: Compound::base(lane.into()) }))
                    }
                    Shape::Factors => Ok(make(value, RawUnit::named(def))),
                };
            }
            if let Some(unit) = shortcut::product(self, unit) {
                return Ok(make(value, unit));
            }
        }
        self.read_any(text, is_lenient).map(|(value, unit)| make(value, unit))
    }

    /// A lenient text as a number of `unit`. With `is_default`, a bare number is in that unit.
    pub fn read_into(&self, text: &str, unit: &RawUnit, is_default: bool) -> Result<f64, Error> {
        let mut lexicon = *self;
        lexicon.add_files_of(unit)?;
        lexicon.read_number(text, &Target::at_run_time(self, unit, is_default))
    }

    /// As [`read`](Self::read), with no shortcut.
    #[inline(never)]
    pub fn read_any(&self, text: &str, is_lenient: bool) -> Result<(f64, RawUnit), Error> {
        let (mut plain, mut parts) = (None, Parts::EMPTY);
        match is_lenient {
            true => quantity::lenient(&mut parts, self, text, None, &mut plain)?,
            false => quantity::strict(&mut parts, self, text)?,
        }
        evaluate::quantity(self.namer, &parts)
    }

    #[inline(always)]
    pub fn read_number<T: Primitive>(&self, text: &str, target: &Target) -> Result<T, Error> {
        if self.has_decimal_point()
            && let Some(value) = shortcut::number(self, text, target)
        {
            return Ok(value);
        }
        self.read_fully(text, target)
    }

    /// As [`read_number`](Self::read_number), with no shortcut. It is out of line, so that the
    /// shortcut needs no room on the stack.
    #[inline(never)]
    pub fn read_fully<T: Primitive>(&self, text: &str, target: &Target) -> Result<T, Error> {
        let (mut plain, mut parts) = (None, Parts::EMPTY);
        quantity::lenient(&mut parts, self, text, Some(target), &mut plain)?;
        evaluate::number(self.namer, &parts, &target.unit)
    }
}

/// A text that is only a number, in `from`, converted to `to`.
pub fn bare_in<T: Primitive>(namer: &Namer, text: &str, from: &RawUnit, to: &RawUnit) -> Result<T, Error> {
    let mut parts = Parts::EMPTY;
    quantity::bare(&mut parts, text, from)?;
    evaluate::number(namer, &parts, to)
}

/// Converts a number as the decimal that it prints as.
pub fn exactly<A: Primitive, B: Primitive>(
    namer: &Namer,
    value: A,
    from: &RawUnit,
    to: &RawUnit,
) -> Result<B, Error> {
    namer.check(from, to)?;
    // The longest is an `i128`, with 39 digits. A text that is cut short is left empty, and refused.
    let mut text = Buffer::<48>::EMPTY;
    let digits = if write!(text, "{value:e}").is_ok() { text.as_str() } else { "" };
    bare_in(namer, digits, from, to).map_err(|error| error.at(0..0))
}
