//! From digits to an integer, exactly, in the narrowest arithmetic that will do.
//!
//! For `(a*x + b) / c` to be whole, `a*x` must be. So the digits are multiplied by `a` as on
//! paper, and of the decimals of that product it only matters whether any is not zero.

use core::cmp::Ordering;
use core::ops::{Add, Mul, Sub};

use units_model::convert::line::Line;
use units_model::number::fraction::Truncated;
use units_model::number::primitive::{Primitive, Whole};

use super::decimal::Decimal;

/// More digits than any integer has.
const REACH: i32 = 40;

/// The [`width`] where a conversion is no line.
pub const NO_LINE: u32 = u32::MAX;

/// A signed integer to work in.
pub trait Word: Primitive + Whole + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn wrapping(value: i128) -> Self;
}

macro_rules! words {
    ($($word:ty)*) => {$(
        impl Word for $word {
            #[inline(always)]
            fn wrapping(value: i128) -> Self {
                value as Self
            }
        }
    )*};
}

words!(i32 i64 i128);

/// The bits of a signed type that holds every sum on the way to a result of `bits` bits, with room
/// to tell a sum that has saturated.
pub const fn width(mut lines: &[Option<Line>], bits: u32) -> u32 {
    let mut widest = 0;
    while let [line, rest @ ..] = lines {
        let Some(Line { a, b, c }) = *line else { return NO_LINE };
        let sums =
            (c as u128).saturating_mul(u128::MAX >> (u128::BITS - bits)).saturating_add(b.unsigned_abs());
        widest |= sums | (a as u128).saturating_mul(10);
        lines = rest;
    }
    u128::BITS - widest.leading_zeros() + 4
}

/// The result in a `W` of at least [`width`] bits. One that is too large comes out too large.
#[inline(always)]
pub fn truncated<W: Word>(line: &Line, number: &Decimal<'_>) -> Option<Truncated> {
    let (top, bottom) =
        (doubled_top(W::wrapping(line.a), W::wrapping(2 * line.b), number), W::wrapping(2 * line.c));
    let whole = W::quotient(top, bottom)?;
    // Only an exact result is taken, so the size of the rest does not matter.
    let rest = (whole * bottom != top).then_some(Ordering::Less);
    Some(Truncated { negative: top < W::ZERO, whole: W::split(whole).1, rest })
}

#[inline(always)]
pub fn is_negative<W: Word>(line: &Line, number: &Decimal<'_>) -> bool {
    doubled_top::<W>(W::wrapping(line.a), W::wrapping(2 * line.b), number) < W::ZERO
}

/// Twice `a*x + b`, where a half stands for any fraction of `a*x`.
#[inline(never)]
fn doubled_top<W: Word>(a: W, doubled_b: W, number: &Decimal<'_>) -> W {
    let ten = W::wrapping(10);
    let (decimals, digits) = number.around_point(REACH);
    let (mut whole, mut carry, mut has_fraction) = (W::ZERO, W::ZERO, false);
    for digit in decimals {
        let sum = carry + a * W::wrapping(digit.into());
        carry = W::quotient(sum, ten).unwrap_or(W::ZERO);
        has_fraction |= carry * ten != sum;
    }
    for digit in digits {
        whole = W::sum(W::product(whole, ten).1, a * W::wrapping(digit.into())).1;
    }
    let size = W::sum(whole, carry).1;
    let size = W::sum(size, W::sum(size, W::wrapping(has_fraction.into())).1).1;
    W::sum(doubled_b, if number.negative { W::ZERO - size } else { size }).1
}
