//! What a column is converted to, and which texts name a unit that converts to that.

use units_core::{AnyUnit, Converter};

use crate::failure::{Failure, Result};
use crate::notation::Notation;
use crate::target::{Answer, Target};
use crate::words::{self, Piece};

#[derive(Clone)]
pub struct Goal {
    /// As it was typed, and as it is written into the table.
    pub label: String,
    pub target: Target,
    /// Whether °F and the like stand for their differences, as they do in `ΔT (°F)`.
    pub is_difference: bool,
}

impl Goal {
    pub fn new(notation: &Notation, label: &str) -> Self {
        let target = Target::new(notation, Piece::new(&respelled(notation, label)));
        Self { label: label.into(), target, is_difference: false }
    }

    pub(super) fn of_differences(self, notation: &Notation) -> Self {
        let goal = Self { is_difference: true, ..self };
        Self { target: Target::new(notation, Piece::new(&goal.meant(notation, &goal.label))), ..goal }
    }

    /// A unit's text as the notation reads it, in the sense that it has in this column.
    pub fn meant(&self, notation: &Notation, typed: &str) -> String {
        let point = self.is_difference.then(|| notation.unit(typed).ok().filter(AnyUnit::is_point)).flatten();
        let difference = point.and_then(|point| notation.label(point.difference(), false).ok());
        difference.unwrap_or_else(|| respelled(notation, typed))
    }

    /// Converts a number and a unit that stand apart, with one rounding.
    pub fn read(&self, notation: &Notation, number: &str, unit: &str) -> Result<Answer> {
        let (unit, target) = (self.meant(notation, unit), &self.target);
        let is_reciprocal = unit.strip_prefix("1/").is_some_and(|rest| !words::starts_number(rest));
        if !unit.is_empty()
            && (!words::starts_number(&unit) || is_reciprocal || notation.vocabulary.is_some())
        {
            return target.read(notation, Piece::new(&format!("{number} {unit}")));
        }
        // Other digits, as in "000 km" or "0.1 °C", would join those of the number.
        if !unit.starts_with("10^") && !unit.starts_with("10*") {
            return Err(Failure::of(Piece::new(&unit), "expected a unit with no number, such as km"));
        }
        let value =
            notation.number(number).map_err(|error| Failure::of_reading(Piece::new(number), error))?;
        let value = notation.convert(value, &unit, target.text());
        Ok(Answer::new(value.map_err(|error| Failure::of(Piece::new(&unit), error))?, target.text()))
    }

    pub fn takes(&self, notation: &Notation, unit: &str) -> bool {
        self.read(notation, "1", unit).is_ok()
    }

    /// As [`takes`](Self::takes), but not as a reciprocal, which could hide that a word is a divisor.
    pub fn takes_directly(&self, notation: &Notation, unit: &str) -> bool {
        self.takes(notation, unit)
            && (self.converter(notation, unit).is_some() || self.has_level(notation, unit))
    }

    fn has_level(&self, notation: &Notation, unit: &str) -> bool {
        self.target.unit().is_none() || self.target.level().or(notation.level(unit)).is_some()
    }

    /// The plain conversion from a unit, unless it takes a logarithm or a reciprocal.
    pub fn converter(&self, notation: &Notation, unit: &str) -> Option<Converter> {
        let unit = self.meant(notation, unit);
        let by_target =
            self.target.unit().and_then(|to| Some((notation.unit_in(&unit, to.dimension())?, to)));
        let (from, to) = by_target.or_else(|| {
            let from = notation.unit(&unit).ok()?;
            Some((from, notation.unit_in(self.target.text(), from.dimension())?))
        })?;
        Converter::new(from, to).ok()
    }

    /// Whether two texts name one unit.
    pub fn is_same(&self, notation: &Notation, a: &str, b: &str) -> bool {
        let value = |number, unit| self.read(notation, number, unit).ok().map(|answer| answer.value);
        a == b
            || ["1", "7"]
                .into_iter()
                .all(|number| value(number, a).is_some_and(|own| value(number, b) == Some(own)))
    }

    /// Whether the conversion is more than a factor.
    pub(super) fn is_shifted(&self, notation: &Notation, unit: &str) -> bool {
        self.converter(notation, unit).is_none_or(|converter| converter.convert(0.0) != 0.0)
    }
}

/// EnergyPlus writes a difference of temperatures as `deltaC`.
pub(super) fn respelled(notation: &Notation, typed: &str) -> String {
    match typed.strip_prefix("delta") {
        Some(scale @ ("C" | "F")) if notation.vocabulary.is_none() => format!("delta_{scale}"),
        _ => typed.into(),
    }
}
