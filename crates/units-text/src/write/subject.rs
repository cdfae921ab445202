//! The quantity that is to be printed, with every digit that it has.

use units_model::convert::plan;
use units_model::convert::printed::Printed;
use units_model::convert::rational::ExactMap;
use units_model::number::big::Big;
use units_model::number::fraction::Fraction;
use units_model::number::primitive::Raw;
use units_model::number::wide::Format;
use units_model::unit::RawUnit;

use super::decimal::{Decimal, SURE_DIGITS};
use super::number;
use super::numeral::{Numeral, Precision};
use crate::label::Namer;
use crate::read::entry::exactly;

#[derive(Clone, Copy)]
pub struct Subject {
    pub(super) namer: &'static Namer,
    /// The nearest float, which is all there is unless the quantity is an integer.
    pub(super) near: f64,
    pub(super) unit: RawUnit,
    /// The size of an integer.
    pub(super) whole: Option<u128>,
}

impl Subject {
    pub const fn float(namer: &'static Namer, near: f64, unit: RawUnit) -> Self {
        Self { namer, near, unit, whole: None }
    }

    pub fn new(namer: &'static Namer, number: Raw, unit: RawUnit) -> Self {
        let (near, whole) = match number {
            Raw::F64(value) => (value, None),
            // The `f64` that prints the same: 0.1, not 0.10000000149.
            Raw::F32(value) => (exactly(namer, value, &unit, &unit).unwrap_or(value.into()), None),
            Raw::Whole(negative, size) => (if negative { -(size as f64) } else { size as f64 }, Some(size)),
        };
        Self { namer, near, unit, whole }
    }

    pub(super) fn one(&self, unit: RawUnit) -> Self {
        Self { near: 1.0, unit, whole: Some(1), ..*self }
    }

    /// The number of `unit`, as `to` gives it.
    pub(super) fn near_in(&self, unit: &RawUnit) -> Option<f64> {
        plan::convert(self.near, &self.unit, unit)
    }

    /// A float in `unit`. An integer stays, and so does what `unit` cannot hold.
    pub(super) fn moved_to(self, unit: &RawUnit) -> Self {
        let is_held = |moved: &f64| self.whole.is_none() && moved.is_finite() == self.near.is_finite();
        self.near_in(unit).filter(is_held).map_or(self, |near| Self { near, unit: *unit, ..self })
    }

    /// The exact number of `unit`, if this is an integer and the conversion is rational.
    pub(super) fn fraction_in(&self, unit: &RawUnit) -> Option<Fraction<Big>> {
        let own = Fraction::whole(self.near < 0.0, self.whole?);
        ExactMap::new(&self.unit, unit)?.apply(&own)
    }

    /// The digits that tell an integer from its neighbors in any unit.
    pub(super) fn telling_digits(&self) -> i32 {
        self.whole.and_then(u128::checked_ilog10).map_or(0, |log| log as i32 + 2)
    }

    /// The number in this quantity's own unit.
    pub(super) fn numeral(&self, precision: Precision) -> Numeral {
        match self.whole {
            Some(size) => Numeral::exact(self.near < 0.0, Decimal::of(size, 0), false, precision),
            None => Numeral::float(self.near, precision),
        }
    }

    /// The float nearest to the decimal that this one prints as, in `unit`. It is what `exactly` gives. The units fit.
    fn printed_in(&self, unit: &RawUnit) -> Option<f64> {
        if self.near.is_normal() && !self.unit.is_point() && !unit.is_point() {
            let moved = Printed::of(self.near).to_wide().mul(self.unit.wide(1).mul(unit.wide(-1)));
            if !moved.size.is_hard_to_round(Format::F64) {
                return Some(moved.to_f64());
            }
        }
        exactly(self.namer, self.near, &self.unit, unit).ok()
    }

    /// The number of `unit`, to which this converts. `None` if it would overflow or round to zero.
    pub(super) fn numeral_in(&self, unit: &RawUnit, mut precision: Precision) -> Option<Numeral> {
        if *unit == self.unit {
            return Some(self.numeral(precision));
        }
        let near = self.printed_in(unit)?;
        let exact = self.whole.and_then(|_| {
            let exact = self.fraction_in(unit)?;
            Some((exact.negative, Decimal::quotient(&exact)?))
        });
        let Some((negative, decimal)) = exact else { return Some(Numeral::float(near, precision)) };
        if decimal.is_cut && precision.places.or(precision.significant).is_none() {
            match self.telling_digits() {
                ..=SURE_DIGITS => return Some(Numeral::float(near, precision)),
                digits => precision.significant = Some(digits as usize),
            }
        }
        let is_tiny = near.abs() < 1.0 && !number::is_plain(near.abs());
        Some(Numeral::exact(negative, decimal, is_tiny, precision))
    }

    /// Whether there is at least one of `unit`. `None` if this does not convert to it.
    pub(super) fn reaches(&self, unit: &RawUnit) -> Option<bool> {
        let rough = self.near_in(unit)?.abs();
        if (rough - 1.0).abs() > 1e-9 {
            return Some(rough > 1.0);
        }
        Some(self.numeral_in(unit, Precision::default())?.decimal.point() > 0)
    }
}
