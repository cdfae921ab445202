//! Exact signed fractions. Work is tried in `u128` first and repeated in [`Big`] if it overflows.

use core::cmp::Ordering;

use super::big::Big;
use super::ratio::{self, Ratio};
use super::wide::{Signed, Wide};

/// A whole number that is not negative. An operation gives `None` if the result does not fit, and
/// what it works on is then spoilt.
///
/// The reader uses only those that work in place, since copies of a [`Big`] would fill its stack.
pub trait Natural: Clone + Ord {
    const ZERO: Self;
    fn set(&mut self, value: u128);
    fn is_zero(&self) -> bool;
    fn add(&mut self, other: &Self) -> Option<()>;
    fn subtract(&mut self, smaller: &Self);
    fn multiply(&mut self, other: &Self) -> Option<()>;
    /// Multiplies and then adds.
    fn scale(&mut self, factor: u128, added: u64) -> Option<()>;
    /// Multiplies by those powers of two and five that are positive.
    fn raise(&mut self, two: i32, five: i32) -> Option<()>;
    /// Divides, and keeps the remainder. The divisor ends as it began.
    fn take_quotient(&mut self, divisor: &mut Self) -> Option<u128>;

    #[inline]
    fn of(value: u128) -> Self {
        let mut number = Self::ZERO;
        number.set(value);
        number
    }

    #[inline]
    fn plus(&self, other: &Self) -> Option<Self> {
        changed(self, |sum| sum.add(other))
    }

    #[inline]
    fn times(&self, other: &Self) -> Option<Self> {
        changed(self, |product| product.multiply(other))
    }

    #[inline]
    fn with_powers(&self, two: i32, five: i32) -> Option<Self> {
        changed(self, |product| product.raise(two, five))
    }

    /// The quotient and the remainder.
    #[inline]
    fn divide(&self, divisor: &Self) -> Option<(u128, Self)> {
        let mut rest = self.clone();
        Some((rest.take_quotient(&mut divisor.clone())?, rest))
    }
}

#[inline]
fn changed<T: Clone>(value: &T, change: impl FnOnce(&mut T) -> Option<()>) -> Option<T> {
    let mut copy = value.clone();
    change(&mut copy).map(|()| copy)
}

impl Natural for u128 {
    const ZERO: Self = 0;

    #[inline]
    fn set(&mut self, value: u128) {
        *self = value;
    }

    #[inline]
    fn is_zero(&self) -> bool {
        *self == 0
    }

    #[inline]
    fn add(&mut self, other: &Self) -> Option<()> {
        self.checked_add(*other).map(|sum| *self = sum)
    }

    #[inline]
    fn subtract(&mut self, smaller: &Self) {
        *self -= smaller;
    }

    #[inline]
    fn multiply(&mut self, other: &Self) -> Option<()> {
        self.scale(*other, 0)
    }

    #[inline]
    fn scale(&mut self, factor: u128, added: u64) -> Option<()> {
        self.checked_mul(factor)?.checked_add(added.into()).map(|total| *self = total)
    }

    #[inline]
    fn raise(&mut self, two: i32, five: i32) -> Option<()> {
        ratio::with_powers(*self, two, five).map(|product| *self = product)
    }

    #[inline]
    fn take_quotient(&mut self, divisor: &mut Self) -> Option<u128> {
        // A 128-bit division is a library call; a 64-bit one is an instruction.
        let quotient = match (u64::try_from(*self), u64::try_from(*divisor)) {
            (Ok(top), Ok(bottom)) => top.checked_div(bottom)?.into(),
            _ => self.checked_div(*divisor)?,
        };
        *self -= quotient * *divisor;
        Some(quotient)
    }
}

/// A fraction, not necessarily in lowest terms.
#[derive(Clone)]
pub struct Fraction<N> {
    pub negative: bool,
    pub top: N,
    pub bottom: N,
}

/// A number cut into its whole part and what is left.
#[derive(Clone, Copy, Debug)]
pub struct Truncated {
    pub negative: bool,
    pub whole: u128,
    /// How the rest compares with one half, or `None` if nothing is left.
    pub rest: Option<Ordering>,
}

impl<N: Natural> Fraction<N> {
    /// Room for a fraction, to be filled by [`set`](Self::set).
    pub const BLANK: Self = Self { negative: false, top: N::ZERO, bottom: N::ZERO };

    #[inline]
    pub fn whole(negative: bool, size: u128) -> Self {
        Self { negative, top: N::of(size), bottom: N::of(1) }
    }

    #[inline]
    pub fn set(&mut self, negative: bool, size: u128) {
        self.negative = negative;
        self.top.set(size);
        self.bottom.set(1);
    }

    /// Multiplies by a ratio that is rational.
    #[inline]
    pub fn scale(&mut self, ratio: &Ratio) -> Option<()> {
        self.top.scale(ratio.numerator, 0)?;
        self.bottom.scale(ratio.denominator, 0)?;
        self.top.raise(ratio.two, ratio.five)?;
        self.bottom.raise(-ratio.two, -ratio.five)
    }

    /// Adds `other`, which is spoilt.
    pub fn add(&mut self, other: &mut Self) -> Option<()> {
        self.top.multiply(&other.bottom)?;
        other.top.multiply(&self.bottom)?;
        if self.negative == other.negative {
            self.top.add(&other.top)?;
        } else {
            if self.top < other.top {
                core::mem::swap(&mut self.top, &mut other.top);
                self.negative = other.negative;
            }
            self.top.subtract(&other.top);
            self.negative &= !self.top.is_zero();
        }
        self.bottom.multiply(&other.bottom)
    }

    /// Spoils the fraction. `None` if the whole part outgrows 128 bits.
    #[inline]
    pub fn truncate(&mut self) -> Option<Truncated> {
        let whole = self.top.take_quotient(&mut self.bottom)?;
        self.bottom.subtract(&self.top);
        let rest = (!self.top.is_zero()).then(|| self.top.cmp(&self.bottom));
        Some(Truncated { negative: self.negative, whole, rest })
    }

    #[inline]
    pub fn scaled(&self, ratio: &Ratio) -> Option<Self> {
        changed(self, |product| product.scale(ratio))
    }

    pub fn plus(&self, other: &Self) -> Option<Self> {
        changed(self, |sum| sum.add(&mut other.clone()))
    }

    #[inline]
    pub fn truncated(&self) -> Option<Truncated> {
        self.clone().truncate()
    }
}

impl Fraction<Big> {
    /// The value with enough bits to be rounded correctly to a float. The fraction is spoilt.
    pub fn approximate(&mut self) -> Option<Signed> {
        let size = if self.top.is_zero() { Wide::ZERO } else { self.top.quotient(&mut self.bottom)? };
        Some(Signed::of(self.negative, size))
    }

    pub fn to_wide(&self) -> Option<Signed> {
        self.clone().approximate()
    }
}
