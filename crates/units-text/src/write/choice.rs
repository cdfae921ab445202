//! Chooses, among several units, the one that suits a value.
//!
//! The precision is known only when the text is written, and rounding may fill the next unit. So a
//! choice holds the two units on either side of the value.

use units_model::unit::RawUnit;

use super::numeral::{Numeral, Precision};
use super::subject::Subject;

#[derive(Clone, Copy)]
pub(super) struct Choice {
    /// The largest unit of which there is at least one.
    reached: Option<RawUnit>,
    /// The smallest of the others.
    next: Option<RawUnit>,
}

impl Choice {
    pub(super) const NONE: Self = Self { reached: None, next: None };

    /// Considers one more unit, and says whether there is at least one of it. `None` if `subject` does
    /// not convert to it. Of equal sizes the later wins.
    pub(super) fn offer(&mut self, subject: &Subject, unit: RawUnit) -> Option<bool> {
        let reaches = subject.reaches(&unit)?;
        if reaches && self.reached.as_ref().is_none_or(|held| held.scale() <= unit.scale()) {
            self.reached = Some(unit);
        } else if !reaches && self.next.as_ref().is_none_or(|held| held.scale() >= unit.scale()) {
            self.next = Some(unit);
        }
        Some(reaches)
    }

    pub(super) fn has_reached(&self) -> bool {
        self.reached.is_some()
    }

    /// The best unit before rounding, if any was offered that fits.
    pub(super) fn unit(&self) -> Option<&RawUnit> {
        self.reached.as_ref().or(self.next.as_ref())
    }

    /// The next unit, if `subject` fills it once it is rounded to `shown` of `unit`.
    pub(super) fn filled(
        &self,
        subject: &Subject,
        (shown, unit): (&Numeral, &RawUnit),
        Precision { significant, places }: Precision,
    ) -> Option<RawUnit> {
        // On a scale with an offset, the number 1 is no size.
        let next = self.next.filter(|next| next != unit && next.point().or(unit.point()).is_none())?;
        // No rounding doubles a number, and with no precision only that to a float is left.
        if subject.near_in(&next)?.abs() < if significant.or(places).is_some() { 0.4 } else { 0.999 } {
            return None;
        }
        let full = subject.one(next).numeral_in(unit, Precision::default())?;
        // Three digits of 1023.9 B are 1020 B, which never reaches 1024, but they are also 1.00 KiB.
        let rounds_to_one = significant.is_some()
            && subject.numeral_in(&next, Precision { significant, places: None })?.decimal.is_one();
        (rounds_to_one || shown.decimal.is_at_least(&full.decimal)).then_some(next)
    }
}
