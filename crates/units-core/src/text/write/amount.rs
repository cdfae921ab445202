//! The quantity that is to be printed, with every digit that it has.

use super::decimal::Decimal;
use super::number;
use super::numeral::{Numeral, Precision};
use crate::convert::rational::ExactMap;
use crate::quantity::storage::Raw;
use crate::text::read::exactly;
use crate::{AnyQuantity, AnyUnit, Number, Quantity, Unit};
use units_model::number::big::Big;
use units_model::number::fraction::Fraction;

/// The digits that an `f64` always keeps.
pub(super) const SURE_DIGITS: i32 = 15;

#[derive(Clone, Copy, Debug)]
pub(super) struct Amount {
    /// The nearest float, which is all there is unless the quantity is an integer.
    pub(super) near: AnyQuantity,
    /// The size of an integer.
    whole: Option<u128>,
}

impl Amount {
    pub(super) const fn float(quantity: AnyQuantity) -> Self {
        Self { near: quantity, whole: None }
    }

    pub(super) fn one(unit: AnyUnit) -> Self {
        Self { near: AnyQuantity::new(1.0, unit), whole: Some(1) }
    }

    pub(super) fn of<U: Unit, T: Number>(quantity: Quantity<U, T>) -> Self {
        let mut amount = Self::float(quantity.into());
        match T::primitive(&quantity.value()) {
            Some(Raw::Whole(_, size)) => amount.whole = Some(size),
            // The `f64` that prints the same: 0.1, not 0.10000000149.
            Some(Raw::F32(value)) => {
                amount.near.value = exactly(value, &U::ANY, &U::ANY).unwrap_or(value.into());
            }
            _ => {}
        }
        amount
    }

    /// A float in `unit`, as `to` gives it. An integer stays, and so does what `unit` cannot hold.
    pub(super) fn moved_to(self, unit: &AnyUnit) -> Self {
        let is_held = |moved: &AnyQuantity| moved.value.is_finite() == self.near.value.is_finite();
        self.near
            .to(*unit)
            .ok()
            .filter(|moved| self.whole.is_none() && is_held(moved))
            .map_or(self, Self::float)
    }

    /// The exact number of `unit`, if this is an integer and the conversion is rational.
    pub(super) fn fraction_in(&self, unit: &AnyUnit) -> Option<Fraction<Big>> {
        let own = Fraction::whole(self.near.value < 0.0, self.whole?);
        ExactMap::new(&self.near.unit, unit)?.apply(&own)
    }

    /// The digits that tell an integer from its neighbors in any unit.
    pub(super) fn telling_digits(&self) -> i32 {
        self.whole.and_then(u128::checked_ilog10).map_or(0, |log| log as i32 + 2)
    }

    /// The number in this quantity's own unit.
    pub(super) fn numeral(&self, precision: Precision) -> Numeral {
        match self.whole {
            Some(size) => {
                Numeral::exact(self.near.value < 0.0, Numeral::whole(size).decimal, false, precision)
            }
            None => Numeral::float(self.near.value, precision),
        }
    }

    /// The number of `unit`. `None` if it does not convert, or would overflow or round to zero.
    pub(super) fn numeral_in(&self, unit: &AnyUnit, mut precision: Precision) -> Option<Numeral> {
        if *unit == self.near.unit {
            return Some(self.numeral(precision));
        }
        let near: f64 = exactly(self.near.value, &self.near.unit, unit).ok()?;
        let exact =
            self.fraction_in(unit).and_then(|exact| Some((exact.negative, Decimal::quotient(&exact)?)));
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
    pub(super) fn reaches(&self, unit: &AnyUnit) -> Option<bool> {
        let rough = self.near.to(*unit).ok()?.value.abs();
        if (rough - 1.0).abs() > 1e-9 {
            return Some(rough > 1.0);
        }
        Some(self.numeral_in(unit, Precision::default())?.decimal.point() > 0)
    }
}
