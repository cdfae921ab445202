//! Float conversion between units whose zeros differ.
//!
//! The float nearest to 373.15 is not 373.15, and subtracting 273.15 lays that error bare. So a
//! float that is the nearest to a short decimal is converted as that decimal, with one rounding.
//! Any other is converted as it stands, to within 1 ulp.
//!
//! There are three ways to a result: a line in whole millionths, a sum of high and low parts, and
//! 128-bit arithmetic for what those two cannot settle.

use super::line::Line;
use super::plan::split;
use crate::number::wide::{Signed, Wide};
use crate::unit::RawUnit;

/// A short decimal has six places or fewer.
const PLACES: i32 = 6;
pub(super) const MILLION: f64 = 1e6;
/// An `f32` has digits enough for two decimal places.
pub(super) const HUNDRED: f64 = 100.0;
const WHOLE_LIMIT: f64 = (1u64 << 53) as f64;
/// Numbers below this can be rounded by [`round`].
const ROUND_LIMIT: f64 = WHOLE_LIMIT / 4.0;
/// A sum with this has no bits left for a fraction.
pub(super) const ROUNDER: f64 = 0.75 * WHOLE_LIMIT;
/// The sum of parts is within 1 ulp unless the shift makes it this many times smaller.
pub(super) const CANCELLATION: f64 = 1024.0;

#[derive(Clone, Copy, Debug)]
pub struct Affine {
    pub(super) factor: Wide,
    shift: Signed,
    /// The factor and the shift, each as a high and a low part. They are NaN if out of range.
    pub(super) parts: [f64; 4],
    /// `a`, `b` and `c` of the line, for an input in millionths.
    pub(super) line: [f64; 3],
    /// The line is exact for fewer millionths than this.
    pub(super) line_limit: f64,
    /// With more millionths than this, the offset is too small to lay any error bare.
    decimal_limit: f64,
    /// The input that gives zero if that is a decimal, however long. Otherwise NaN.
    zero: f64,
}

/// The distance between the zeros of two units, in units of `to`.
pub(super) const fn shift(from: &RawUnit, to: &RawUnit) -> Signed {
    const fn offset(unit: &RawUnit) -> Signed {
        match unit.point() {
            Some(point) => point.signed_offset(),
            None => Signed::of(false, Wide::ZERO),
        }
    }
    offset(from).add_cancelling(offset(to).neg()).mul(to.wide(-1))
}

/// Rounds to the nearest whole number.
#[inline(always)]
const fn round(x: f64) -> f64 {
    x + ROUNDER - ROUNDER
}

/// The top 20 bits, whose product with the high part of a factor is exact.
#[inline(always)]
pub(super) const fn high_part(x: f64) -> f64 {
    f64::from_bits(x.to_bits() >> 33 << 33)
}

/// The decimal of up to six places and fifteen digits that `x` is the nearest float to, or else `x`.
const fn meant(x: f64) -> Signed {
    let (mut places, mut scale) = (PLACES, MILLION);
    while places > 0 && (x * scale).abs() >= 1e15 {
        (places, scale) = (places - 1, scale / 10.0);
    }
    let digits = round(x * scale);
    if places == 0 || digits / scale != x {
        return Signed::from_f64(x);
    }
    let mut value = Signed::from_f64(digits);
    while places > 0 {
        (value, places) = (value.mul(const { Wide::whole(10).recip() }), places - 1);
    }
    value
}

impl Affine {
    /// `None` if the zeros are the same.
    pub(super) const fn new(from: &RawUnit, to: &RawUnit, factor: Wide) -> Option<Self> {
        let shift = shift(from, to);
        if shift.size.mantissa == 0 {
            return None;
        }
        let parts = match split(factor.snapped()) {
            Some((high, low)) if shift.size.magnitude().abs() < 900 => {
                let top = shift.to_f64();
                [high, low, top, shift.add(Signed::from_f64(-top)).to_f64()]
            }
            _ => [f64::NAN; 4],
        };
        let exact = Line::new(from, to);
        let (line, line_limit, zero) = match exact {
            Some(Line { a, b, c }) if (a as u128 | b.unsigned_abs() | c as u128) >> 32 == 0 => {
                let (a, b, c) = (a as i64 as f64, b as i64 as f64, c as i64 as f64);
                ([a, b * MILLION, c * MILLION], ROUND_LIMIT.min(WHOLE_LIMIT / 2.0 / a), -b / a)
            }
            _ => ([0.0, 0.0, 1.0], 0.0, self::shift(to, from).to_f64()),
        };
        let decimal_limit = (MILLION.max(16.0 * zero.abs()) * MILLION).max(line_limit).min(ROUND_LIMIT);
        let zero = match exact {
            Some(exact) if exact.has_decimal_zero() && zero.is_normal() => zero,
            _ => f64::NAN,
        };
        Some(Self { factor, shift, parts, line, line_limit, decimal_limit, zero })
    }

    #[inline]
    pub(super) const fn apply(&self, x: f64) -> f64 {
        let millionths = round(x * MILLION);
        if millionths.abs() < self.decimal_limit && millionths / MILLION == x {
            let [a, b, c] = self.line;
            let is_on_line = millionths.abs() < self.line_limit;
            return if is_on_line { (a * millionths + b) / c } else { self.apply_wide(x) };
        }
        // `main` is exact, and `lost` is what rounding took from `sum`.
        let ([high, low, shift_high, shift_low], x_high) = (self.parts, high_part(x));
        let main = x_high * high;
        let sum = main + shift_high;
        let absorbed = sum - main;
        let lost = (main - (sum - absorbed)) + (shift_high - absorbed);
        let result = sum + (lost + ((x - x_high) * high + x * low + shift_low));
        if result.is_finite() && result.abs() > main.abs() / CANCELLATION {
            return result;
        }
        self.apply_wide(x)
    }

    /// For results near zero, where most bits cancel, for decimals that are off the line, and
    /// near the ends of the range.
    #[cold]
    const fn apply_wide(&self, x: f64) -> f64 {
        if !x.is_finite() {
            return x;
        }
        if x == self.zero {
            return 0.0;
        }
        meant(x).mul(self.factor).add_cancelling(self.shift).to_f64()
    }

    #[inline]
    pub(super) const fn apply_f32(&self, x: f32) -> f32 {
        self.apply(self.widened(x, round(x as f64 * HUNDRED) / HUNDRED)) as f32
    }

    /// The `f64` that an `f32` stands for, given its nearest hundredth.
    #[inline(always)]
    pub(super) const fn widened(&self, x: f32, hundredth: f64) -> f64 {
        let zero = if (self.zero as f32).is_normal() { self.zero as f32 } else { f32::NAN };
        let other = if x == zero { self.zero } else { x as f64 };
        if (x.abs() < 1e4) & (hundredth as f32 == x) { hundredth } else { other }
    }
}
