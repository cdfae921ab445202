//! The common cases of [`Affine::apply`] with no branch, for one lane of a vector. Each gives a
//! result and whether it holds: whether it is sure to have the bits of `apply`.

use super::affine::{Affine, CANCELLATION, HUNDRED, MILLION, ROUNDER, high_part};
use super::vectors::Arithmetic;

pub struct Lanes<A: Arithmetic> {
    affine: Affine,
    hundred: A::Divisor,
    million: A::Divisor,
    denominator: A::Divisor,
    /// The input that gives zero, and a distance from it beyond which the sum of parts holds.
    zero: (f64, f64),
}

impl<A: Arithmetic> Lanes<A> {
    #[inline(always)]
    pub(super) fn new(affine: &Affine) -> Self {
        let [high, _, shift, _] = affine.parts;
        let zero = -shift / high;
        Self {
            affine: *affine,
            hundred: A::divisor(HUNDRED),
            million: A::divisor(MILLION),
            denominator: A::divisor(affine.line[2]),
            zero: (zero, 1.01 * zero.abs() / CANCELLATION),
        }
    }

    #[inline(always)]
    pub(super) fn widened(&self, x: f32) -> f64 {
        // An `f32` times 100 is exact in an `f64`.
        let hundredths = A::mul_add(x.into(), HUNDRED, ROUNDER) - ROUNDER;
        self.affine.widened(x, A::divide(hundredths, self.hundred))
    }

    /// The result on the line, whether `x` is a short decimal, and whether the line reaches it.
    #[inline(always)]
    fn on_line(&self, x: f64) -> (f64, bool, bool) {
        let [a, b, _] = self.affine.line;
        // For a short decimal, the product is far nearer to a whole number than to a half.
        let millionths = A::mul_add(x, MILLION, ROUNDER) - ROUNDER;
        let result = A::divide(A::mul_add(a, millionths, b), self.denominator);
        (result, A::divide(millionths, self.million) == x, millionths.abs() < self.affine.line_limit)
    }

    /// Holds for short decimals.
    #[inline(always)]
    pub(super) fn as_decimal(&self, x: f64) -> (f64, bool) {
        let (result, is_decimal, is_reached) = self.on_line(x);
        (result, is_decimal & is_reached)
    }

    /// The sum of parts, and whether it is far enough from zero.
    #[inline(always)]
    fn by_parts(&self, x: f64) -> (f64, bool) {
        let ([high, low, shift_high, shift_low], x_high) = (self.affine.parts, high_part(x));
        let sum = A::mul_add(x_high, high, shift_high);
        let absorbed = A::mul_add(x_high, -high, sum);
        let lost = A::mul_add(x_high, high, absorbed - sum) + (shift_high - absorbed);
        let result = sum + (lost + ((x - x_high) * high + x * low + shift_low));
        (result, (x - self.zero.0).abs() > self.zero.1)
    }

    /// Holds for all but short decimals, unless the result is near zero.
    #[inline(always)]
    pub(super) fn as_it_stands(&self, x: f64) -> (f64, bool) {
        let ((_, is_decimal, is_reached), (result, is_far)) = (self.on_line(x), self.by_parts(x));
        (result, is_reached & is_far & !is_decimal)
    }

    /// Holds where either of the others does.
    #[inline(always)]
    pub(super) fn as_either(&self, x: f64) -> (f64, bool) {
        let ((as_decimal, is_decimal, is_reached), (by_parts, is_far)) = (self.on_line(x), self.by_parts(x));
        (if is_decimal { as_decimal } else { by_parts }, is_reached & (is_decimal | is_far))
    }
}
