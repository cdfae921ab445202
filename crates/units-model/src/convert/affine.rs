//! Float conversion between units whose zeros differ.
//!
//! The float nearest to 373.15 is not 373.15, and subtracting 273.15 lays that error bare. So a
//! float that is the nearest to a short decimal is converted as that decimal, with one rounding.
//! Any other is converted as it stands, to within 1 ulp.
//!
//! For the usual units both results are worked out and one is chosen, with no branch and no call, so
//! that a loop becomes vector code. Other units may need 128-bit arithmetic.

use super::line::Line;
use super::offset::shift;
use super::plan::split;
use super::single::Single;
use crate::number::wide::{Signed, Wide};
use crate::unit::RawUnit;

/// A short decimal has six places or fewer.
const PLACES: i32 = 6;
pub(super) const MILLION: f64 = 1e6;
const WHOLE_LIMIT: f64 = (1u64 << 53) as f64;
/// Numbers below this can be rounded by [`round`].
const ROUND_LIMIT: f64 = WHOLE_LIMIT / 4.0;
/// A sum with this has no bits left for a fraction.
pub(super) const ROUNDER: f64 = 0.75 * WHOLE_LIMIT;
/// An input is near the zero if it is this many times nearer to that than the zero is large.
const NEAR: f64 = 1024.0;

#[derive(Clone, Copy, Debug)]
pub struct Affine {
    pub(super) factor: Wide,
    shift: Signed,
    /// The factor as a high and a low part. They are NaN if the sum of parts is out of its range.
    parts: (f64, f64),
    /// The input that gives zero: its nearest float, 20 bits of the rest, and the result of what is left.
    zero: [f64; 3],
    /// Whether that input is a decimal, however long.
    has_decimal_zero: bool,
    /// `a`, `b` and `c` of the line, for an input in millionths.
    pub(super) line: [f64; 3],
    /// The line is exact for fewer millionths than this.
    pub(super) line_limit: f64,
    /// With more millionths than this, the offset is too small to lay any error bare.
    decimal_limit: f64,
    /// Whether the line reaches every short decimal that matters, so that floats settle every input.
    pub(super) is_plain: bool,
    pub(super) single: Option<Single>,
}

/// Rounds to the nearest whole number.
#[inline(always)]
const fn round(x: f64) -> f64 {
    x + ROUNDER - ROUNDER
}

/// The top 20 bits, whose product with the high part of a factor is exact.
#[inline(always)]
const fn high_part(x: f64) -> f64 {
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
    pub(super) const fn between(from: &RawUnit, to: &RawUnit, factor: Wide) -> Option<Self> {
        let own = shift(from, to);
        if own.size.mantissa == 0 {
            return None;
        }
        Some(Self::new(factor, own, shift(to, from), Line::new(from, to)))
    }

    /// `root` is the input that gives zero.
    pub(super) const fn new(factor: Wide, shift: Signed, root: Signed, exact: Option<Line>) -> Self {
        let zero = root.to_f64();
        let is_in_range = root.size.magnitude().abs() < 400 && factor.magnitude().abs() < 400;
        let rest = root.add_cancelling(Signed::from_f64(-zero));
        let next = high_part(rest.to_f64());
        let left = rest.add(Signed::from_f64(-next)).mul(factor).to_f64();
        let parts = match split(factor.snapped()) {
            Some(parts) if is_in_range => parts,
            _ => (f64::NAN, f64::NAN),
        };
        let (line, line_limit) = match exact {
            Some(Line { a, b, c }) if (a as u128 | b.unsigned_abs() | c as u128) >> 32 == 0 => {
                let (a, b, c) = (a as i64 as f64, b as i64 as f64, c as i64 as f64);
                ([a, b * MILLION, c * MILLION], ROUND_LIMIT.min(WHOLE_LIMIT / 2.0 / a))
            }
            _ => ([0.0, 0.0, 1.0], 0.0),
        };
        let needed = MILLION.max(16.0 * zero.abs()) * MILLION;
        let has_decimal_zero = matches!(exact, Some(exact) if exact.has_decimal_zero()) && zero.is_normal();
        let is_zero_on_line = !has_decimal_zero || round(zero * MILLION) / MILLION == zero;
        Self {
            factor,
            shift,
            parts,
            zero: [zero, next, left],
            has_decimal_zero,
            line,
            line_limit,
            decimal_limit: needed.max(line_limit).min(ROUND_LIMIT),
            is_plain: needed <= line_limit && is_zero_on_line,
            single: Single::new(exact, has_decimal_zero),
        }
    }

    #[inline(always)]
    pub(super) const fn apply(&self, x: f64) -> f64 {
        if self.is_plain { self.either(x, self.on_line(x)) } else { self.apply_any(x) }
    }

    /// The result for a short decimal, and whether `x` is one that the line reaches.
    #[inline(always)]
    pub(super) const fn on_line(&self, x: f64) -> (f64, bool) {
        let (millionths, [a, b, c]) = (round(x * MILLION), self.line);
        ((a * millionths + b) / c, (millionths.abs() < self.line_limit) & (millionths / MILLION == x))
    }

    /// The result on the line if that holds, and else the distance from the zero times the factor.
    #[inline(always)]
    pub(super) const fn either(&self, x: f64, (on_line, holds): (f64, bool)) -> f64 {
        let ((high, low), [zero, next, left]) = (self.parts, self.zero);
        let distance = x - zero;
        let absorbed = distance - x;
        let lost = (x - (distance - absorbed)) - (zero + absorbed);
        // The first product is exact, and near the zero the second is too.
        let top = high_part(distance);
        let rest = (distance - top) + (lost - next);
        let small = rest * high + ((top + rest) * low - left);
        // It is NaN for an infinite input, and must not spoil that.
        let as_it_stands = top * high + if small < f64::MAX { small } else { f64::MAX };
        if holds { on_line } else { as_it_stands }
    }

    const fn apply_any(&self, x: f64) -> f64 {
        let (on_line, [zero, ..]) = (self.on_line(x), self.zero);
        let (result, millionths) = (self.either(x, on_line), round(x * MILLION));
        let is_short = millionths.abs() < self.decimal_limit && millionths / MILLION == x;
        if on_line.1 || (!is_short && result.is_finite() && (x - zero).abs() > zero.abs() / NEAR) {
            return result;
        }
        match x.is_finite() {
            true if self.has_decimal_zero && x == zero => 0.0,
            true => meant(x).mul(self.factor).add_cancelling(self.shift).to_f64(),
            false => x,
        }
    }

    #[inline(always)]
    pub(super) const fn apply_f32(&self, x: f32) -> f32 {
        match &self.single {
            Some(single) => single.apply(x),
            None => self.apply(self.widened(x)) as f32,
        }
    }

    /// The `f64` that an `f32` stands for.
    const fn widened(&self, x: f32) -> f64 {
        match Single::hundredths(x) {
            (hundredths, true) => hundredths as f64 / 100.0,
            _ if self.has_decimal_zero && x.is_normal() && x == self.zero[0] as f32 => self.zero[0],
            _ => x as f64,
        }
    }
}
