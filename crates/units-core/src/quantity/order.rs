//! The order of run-time quantities in different units.
//!
//! Converting first rounds, and differently for each pair, so that a < b < c < a can come out. Here
//! floats decide only where rounding cannot matter, and exact fractions decide the rest.

use core::cmp::Ordering;

use super::printed::Printed;
use crate::convert::plan;
use crate::convert::rational::{ExactMap, WideMap};
use crate::error::causes;
use crate::{AnyQuantity, AnyUnit, Error};
use units_model::number::big::Big;
use units_model::number::fraction::{Fraction, Natural};
use units_model::number::ratio::Ratio;
use units_model::number::wide::Signed;

/// One fraction stands for π in every comparison, which keeps the order transitive.
const NEAR_PI: Ratio = Ratio::decimal(31_415_926_535_897_932_384_626_433_832_795_028_842, -37);
/// The most powers of [`NEAR_PI`] that a fraction has room for.
const MAX_PI_POWER: i32 = 16;

impl AnyQuantity {
    /// Compares across units, with no rounding. Within one dimension this is a total order, so it is
    /// safe to sort by.
    ///
    /// A value counts as the decimal that it prints as, so `0.1 km` equals `100 m`. Fails if the
    /// dimensions differ, between a point and a difference, or if a value is NaN.
    ///
    /// ```
    /// use std::cmp::Ordering;
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(parse("1 mi")?.compare(parse("1600 m")?)?, Ordering::Greater);
    /// assert_eq!(parse("98.6 F")?.compare(parse("37 C")?)?, Ordering::Equal);
    /// assert!(parse("1 m")?.compare(parse("1 s")?).is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn compare(self, other: Self) -> Result<Ordering, Error> {
        if plan::check(&self.unit, &other.unit).is_err() {
            return Err(super::any::mismatch("compare", self.unit, other.unit));
        }
        let (a, b) = (self.value, other.value);
        let bare = a.partial_cmp(&b).ok_or_else(|| Error::new(&causes::UNORDERED, &[]))?;
        let is_linear = self.unit.point().or(other.unit.point()).is_none();
        let signs_decide = is_linear && (a == 0.0 || b == 0.0 || (a < 0.0) != (b < 0.0));
        if signs_decide || a.is_infinite() || b.is_infinite() || self.unit == other.unit {
            return Ok(bare);
        }
        let units = (&self.unit, &other.unit);
        if let Some(order) = far_apart(a, b, units) {
            return Ok(order);
        }
        let (a, b) = (Printed::of(a), Printed::of(b));
        Ok(exact(a, b, units, is_linear).unwrap_or_else(|| approximate(a, b, units)))
    }
}

/// `None` if rounding could decide. A subnormal float may be far from the decimal that it prints as.
fn far_apart(a: f64, b: f64, (from, to): (&AnyUnit, &AnyUnit)) -> Option<Ordering> {
    let map = WideMap::new(from, to);
    let [near, shift] = [a, 0.0].map(|value| map.apply(Signed::from_f64(value)).to_f64());
    let margin = 1e-12 * (near.abs() + b.abs() + shift.abs());
    (!a.is_subnormal() && margin.is_normal() && (near - b).abs() > margin).then(|| near.total_cmp(&b))
}

/// `None` if the factor between the units is not known exactly.
fn exact(a: Printed, b: Printed, (from, to): (&AnyUnit, &AnyUnit), is_linear: bool) -> Option<Ordering> {
    // With no offset only the ratio of the values matters, and that has shorter terms.
    let shift = if is_linear { b.exponent } else { 0 };
    let (a, b) = (a.to_fraction(shift)?, b.to_fraction(shift)?);
    let a = match ExactMap::new(from, to) {
        Some(map) => map.apply(&a)?,
        None if is_linear => with_pi(&a, from.ratio().div(to.ratio()))?,
        None => return None,
    };
    let difference = a.plus(&Fraction { negative: !b.negative, ..b })?;
    Some(sign(difference.top.is_zero(), difference.negative))
}

/// `value * factor`, if the factor is a fraction times a power of π.
fn with_pi(value: &Fraction<Big>, factor: Ratio) -> Option<Fraction<Big>> {
    let without = |power: i32| factor.div(Ratio::PI.pow(power));
    let power = (-MAX_PI_POWER..=MAX_PI_POWER).find(|power| without(*power).is_rational())?;
    (0..power.abs())
        .try_fold(value.scaled(&without(power))?, |total, _| total.scaled(&NEAR_PI.pow(power.signum())))
}

/// Values that agree to more than 30 digits are equal.
fn approximate(a: Printed, b: Printed, (from, to): (&AnyUnit, &AnyUnit)) -> Ordering {
    let difference = WideMap::new(from, to).apply(a.to_wide()).add_cancelling(b.to_wide().neg());
    sign(difference.size.mantissa == 0, difference.negative)
}

fn sign(is_zero: bool, negative: bool) -> Ordering {
    match (is_zero, negative) {
        (true, _) => Ordering::Equal,
        (false, true) => Ordering::Less,
        (false, false) => Ordering::Greater,
    }
}
