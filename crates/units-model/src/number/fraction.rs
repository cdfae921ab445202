//! Exact signed fractions. Work is tried in `u128` first and repeated in [`Big`] if it overflows.

use core::cmp::Ordering;

use super::big::Big;
use super::ratio::{self, Ratio};
use super::wide::{Signed, Wide};

/// A whole number that is not negative. Operations give `None` when the result does not fit.
pub trait Natural: Clone + Ord {
    fn of(value: u128) -> Self;
    fn is_zero(&self) -> bool;
    fn plus(&self, other: &Self) -> Option<Self>;
    fn minus(&self, smaller: &Self) -> Self;
    fn times(&self, other: &Self) -> Option<Self>;
    /// Multiplies by those powers of two and five that are positive.
    fn with_powers(&self, two: i32, five: i32) -> Option<Self>;
    /// The quotient and the remainder.
    fn divide(&self, divisor: &Self) -> Option<(u128, Self)>;
    fn to_big(&self) -> Big;
}

impl Natural for u128 {
    #[inline]
    fn of(value: u128) -> Self {
        value
    }

    #[inline]
    fn is_zero(&self) -> bool {
        *self == 0
    }

    #[inline]
    fn plus(&self, other: &Self) -> Option<Self> {
        self.checked_add(*other)
    }

    #[inline]
    fn minus(&self, smaller: &Self) -> Self {
        self - smaller
    }

    #[inline]
    fn times(&self, other: &Self) -> Option<Self> {
        self.checked_mul(*other)
    }

    #[inline]
    fn with_powers(&self, two: i32, five: i32) -> Option<Self> {
        ratio::with_powers(*self, two, five)
    }

    #[inline]
    fn divide(&self, divisor: &Self) -> Option<(u128, Self)> {
        // A 128-bit division is a library call; a 64-bit one is an instruction.
        if let (Ok(top), Ok(bottom)) = (u64::try_from(*self), u64::try_from(*divisor)) {
            return Some((top.checked_div(bottom)?.into(), (top % bottom).into()));
        }
        let quotient = self.checked_div(*divisor)?;
        Some((quotient, self - quotient * divisor))
    }

    fn to_big(&self) -> Big {
        Big::of(*self)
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
    #[inline]
    pub fn whole(negative: bool, size: u128) -> Self {
        Self { negative, top: N::of(size), bottom: N::of(1) }
    }

    /// Multiplies by a ratio that is rational.
    #[inline]
    pub fn scaled(&self, ratio: &Ratio) -> Option<Self> {
        let top = self.top.times(&N::of(ratio.numerator))?;
        let bottom = self.bottom.times(&N::of(ratio.denominator))?;
        Some(Self {
            negative: self.negative,
            top: top.with_powers(ratio.two, ratio.five)?,
            bottom: bottom.with_powers(-ratio.two, -ratio.five)?,
        })
    }

    pub fn plus(&self, other: &Self) -> Option<Self> {
        let own = self.top.times(&other.bottom)?;
        let added = other.top.times(&self.bottom)?;
        let (negative, top) = match own.cmp(&added) {
            _ if self.negative == other.negative => (self.negative, own.plus(&added)?),
            Ordering::Less => (other.negative, added.minus(&own)),
            Ordering::Equal => (false, N::of(0)),
            Ordering::Greater => (self.negative, own.minus(&added)),
        };
        Some(Self { negative, top, bottom: self.bottom.times(&other.bottom)? })
    }

    /// `None` if the whole part outgrows 128 bits.
    #[inline]
    pub fn truncated(&self) -> Option<Truncated> {
        let (whole, rest) = self.top.divide(&self.bottom)?;
        let rest = (!rest.is_zero()).then(|| rest.cmp(&self.bottom.minus(&rest)));
        Some(Truncated { negative: self.negative, whole, rest })
    }

    /// The value with enough bits to be rounded correctly to a float.
    pub fn to_wide(&self) -> Option<Signed> {
        let size = match self.top.is_zero() {
            true => Wide::ZERO,
            false => self.top.to_big().quotient(&self.bottom.to_big())?,
        };
        Some(Signed::of(self.negative, size))
    }
}
