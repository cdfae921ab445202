//! Chooses the cheapest float arithmetic that converts accurately between two units.

use super::affine::Affine;
use crate::number::wide::{Signed, Wide};
use crate::unit::RawUnit;

/// The bits of a factor's high part. With the 20 bits of a whole number up to a million, their
/// product is exact.
const HIGH_BITS: i32 = 33;

/// A factor with no offset.
#[derive(Clone, Copy, Debug)]
pub enum Multiplier {
    /// The factor is itself an `f64`.
    Single(f64),
    /// The factor's top bits and the rest. Both are positive, so infinities and -0 pass through.
    Split(f64, f64),
    /// The factor is too near the ends of the `f64` range to be split.
    Extreme(Wide),
}

#[inline]
const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// The high and low parts of a snapped factor in the middle of the `f64` range.
#[inline]
pub(super) const fn split(factor: Wide) -> Option<(f64, f64)> {
    if !matches!(factor.magnitude(), -900..=900) {
        return None;
    }
    // The leading bit of the mantissa adds the missing one to the exponent field.
    let top = ((factor.mantissa >> (128 - HIGH_BITS)) as u64) << (53 - HIGH_BITS);
    let high = f64::from_bits((((factor.magnitude() + 1022) as u64) << 52) + top);
    let low = (factor.mantissa << HIGH_BITS >> 65) as i64;
    Some((high, low as f64 * power_of_two(factor.magnitude() + 1 - HIGH_BITS - 63)))
}

impl Multiplier {
    #[inline]
    pub const fn new(factor: Wide) -> Self {
        let factor = factor.snapped();
        match split(factor) {
            None => Self::Extreme(factor),
            Some((high, low)) if factor.mantissa << 53 >> 85 == 0 => Self::Single(high + low),
            Some((high, low)) => Self::Split(high, low),
        }
    }

    /// The nearest `f64` alone, which has bits to spare for an `f32`.
    #[inline(always)]
    pub(super) const fn rounded(&self) -> Self {
        if let Self::Split(high, low) = *self { Self::Single(high + low) } else { *self }
    }

    #[inline(always)]
    pub const fn apply(&self, x: f64) -> f64 {
        match *self {
            Self::Single(factor) => x * factor,
            Self::Split(high, low) => x * high + x * low,
            Self::Extreme(factor) => apply_wide(x, factor),
        }
    }
}

const fn apply_wide(x: f64, factor: Wide) -> f64 {
    if x.is_finite() { Signed::from_f64(x).mul(factor).to_f64() } else { x }
}

/// How to get from one unit to another of the same dimension.
#[derive(Clone, Copy, Debug)]
pub enum Plan {
    Multiply(Multiplier),
    Affine(Affine),
}

impl Plan {
    pub const fn new(from: &RawUnit, to: &RawUnit) -> Self {
        let factor = from.wide(1).mul(to.wide(-1));
        match Affine::between(from, to, factor) {
            Some(affine) => Self::Affine(affine),
            None => Self::Multiply(Multiplier::new(factor)),
        }
    }

    #[inline(always)]
    pub const fn apply(&self, x: f64) -> f64 {
        match self {
            Self::Multiply(factor) => factor.apply(x),
            Self::Affine(affine) => affine.apply(x),
        }
    }

    /// The plan for the difference of two numbers.
    #[inline(always)]
    pub const fn without_offset(&self) -> Self {
        match self {
            Self::Multiply(_) => *self,
            Self::Affine(affine) => Self::Multiply(Multiplier::new(affine.factor)),
        }
    }

    #[inline(always)]
    pub const fn apply_f32(&self, x: f32) -> f32 {
        match self {
            Self::Multiply(factor) => factor.rounded().apply(x as f64) as f32,
            Self::Affine(affine) => affine.apply_f32(x),
        }
    }
}

/// Whether `from` converts to `to`: they have one dimension, and are not a point and a difference.
#[inline]
pub fn fits(from: &RawUnit, to: &RawUnit) -> bool {
    let crossed = |a: &RawUnit, b: &RawUnit| a.is_point() && b.is_difference();
    from.dimension_key() == to.dimension_key() && !crossed(from, to) && !crossed(to, from)
}

/// Converts one number, if the units fit.
#[inline]
pub fn convert(x: f64, from: &RawUnit, to: &RawUnit) -> Option<f64> {
    if from.is_point() || to.is_point() {
        return convert_point(x, from, to);
    }
    let is_alike = from.dimension_key() == to.dimension_key();
    is_alike.then(|| Multiplier::new(from.wide(1).mul(to.wide(-1))).apply(x))
}

fn convert_point(x: f64, from: &RawUnit, to: &RawUnit) -> Option<f64> {
    fits(from, to).then(|| Plan::new(from, to).apply(x))
}
