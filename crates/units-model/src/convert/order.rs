//! The order of quantities in different units.
//!
//! Converting first rounds, and differently for each pair, so that a < b < c < a can come out. Here
//! floats decide only where rounding cannot matter, and exact fractions decide the rest.

use core::cmp::Ordering;

use super::printed::Printed;
use super::rational::{ExactMap, WideMap};
use crate::number::big::Big;
use crate::number::fraction::{Fraction, Natural};
use crate::number::ratio::Ratio;
use crate::number::wide::Signed;
use crate::unit::RawUnit;

/// One fraction stands for π in every comparison, which keeps the order transitive.
const NEAR_PI: Ratio = Ratio::decimal(31_415_926_535_897_932_384_626_433_832_795_028_842, -37);

/// The most powers of [`NEAR_PI`] that a fraction has room for.
const MAX_PI_POWER: i32 = 16;

/// The order of `a` of `from` and `b` of `to`, which fit. `None` if one is NaN.
pub fn compare(a: f64, b: f64, units @ (from, to): (&RawUnit, &RawUnit)) -> Option<Ordering> {
    let bare = a.partial_cmp(&b)?;
    let is_linear = from.point().or(to.point()).is_none();
    let signs_decide = is_linear && (a == 0.0 || b == 0.0 || (a < 0.0) != (b < 0.0));
    if signs_decide || a.is_infinite() || b.is_infinite() || from == to {
        return Some(bare);
    }
    far_apart(a, b, units).or_else(|| {
        let (a, b) = (Printed::of(a), Printed::of(b));
        Some(exact(a, b, units, is_linear).unwrap_or_else(|| approximate(a, b, units)))
    })
}

/// `None` if rounding could decide. A subnormal float may be far from the decimal that it prints as.
fn far_apart(a: f64, b: f64, (from, to): (&RawUnit, &RawUnit)) -> Option<Ordering> {
    let map = WideMap::new(from, to);
    let [near, shift] = [a, 0.0].map(|value| map.apply(Signed::from_f64(value)).to_f64());
    let margin = 1e-12 * (near.abs() + b.abs() + shift.abs());
    (!a.is_subnormal() && margin.is_normal() && (near - b).abs() > margin).then(|| near.total_cmp(&b))
}

/// `None` if the factor between the units is not known exactly.
fn exact(a: Printed, b: Printed, (from, to): (&RawUnit, &RawUnit), is_linear: bool) -> Option<Ordering> {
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
fn approximate(a: Printed, b: Printed, (from, to): (&RawUnit, &RawUnit)) -> Ordering {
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
