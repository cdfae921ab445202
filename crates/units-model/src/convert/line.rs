//! A conversion as `(a*x + b) / c` in whole numbers.

use core::cmp::Ordering;

use super::offset;
use crate::number::fraction::Truncated;
use crate::number::ratio::gcd;
use crate::unit::RawUnit;

/// `?` for `const fn`.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

/// `a` and `c` are positive.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub a: i128,
    pub b: i128,
    pub c: i128,
}

impl Line {
    /// `None` if the conversion is not rational, or its terms do not fit.
    pub const fn new(from: &RawUnit, to: &RawUnit) -> Option<Self> {
        let target = to.ratio();
        let (a, c) = some!(signed(from.ratio().div(target).to_fraction()));
        let mut line = Self { a, b: 0, c };
        let mut zeros: &[_] = &offset::zeros(from, to);
        while let [zero, rest @ ..] = zeros {
            if let Some((negative, size)) = zero {
                let (top, bottom) = some!(signed(size.ratio.div(target).to_fraction()));
                line = some!(line.plus(if *negative { -top } else { top }, bottom));
            }
            zeros = rest;
        }
        Some(line)
    }

    /// The bits that hold the size of every term, for inputs up to the size `largest`.
    pub(super) const fn width(&self, largest: u128) -> Option<u32> {
        let top = some!(some!(largest.checked_mul(self.a as u128)).checked_add(self.b.unsigned_abs()));
        Some(u128::BITS - (top | self.c as u128).leading_zeros())
    }

    /// The result for a whole number, in the narrowest arithmetic of at least `width` bits.
    #[inline(always)]
    pub(super) const fn truncated(&self, width: u32, negative: bool, size: u128) -> Option<Truncated> {
        macro_rules! within {
            ($word:ty) => {{
                let (scaled, shift) = (self.a as $word * size as $word, self.b.unsigned_abs() as $word);
                let (negative, top) = match negative == (self.b < 0) {
                    true => (negative, scaled + shift),
                    false => (negative == (scaled > shift), scaled.abs_diff(shift)),
                };
                let whole = some!(top.checked_div(self.c as $word));
                let rest = match top - whole * self.c as $word {
                    0 => None,
                    rest if rest < self.c as $word - rest => Some(Ordering::Less),
                    rest if rest > self.c as $word - rest => Some(Ordering::Greater),
                    _ => Some(Ordering::Equal),
                };
                Some(Truncated { negative, whole: whole as u128, rest })
            }};
        }
        match width {
            ..=32 => within!(u32),
            33..=64 => within!(u64),
            _ => within!(u128),
        }
    }

    /// An input that grows by `c`, one period, adds `a` to the result. This is how many periods
    /// outweigh `b`, if an input of one more is within 128 bits on the way.
    pub(super) const fn periods(&self) -> Option<u128> {
        let periods = self.b.unsigned_abs() / self.a as u128 / self.c as u128 + 1;
        some!(self.width(some!((periods + 1).checked_mul(self.c as u128))));
        Some(periods)
    }

    /// The result for any whole number, with all but `periods` of its periods taken out and added
    /// afterwards. `None` if it outgrows 128 bits.
    #[inline(always)]
    pub(super) const fn truncated_by_periods(
        &self,
        periods: u128,
        negative: bool,
        size: u128,
    ) -> Option<Truncated> {
        let taken = some!(size.checked_div(self.c as u128)).saturating_sub(periods);
        let part = some!(self.truncated(u128::BITS, negative, size - taken * self.c as u128));
        let whole = some!(some!(taken.checked_mul(self.a as u128)).checked_add(part.whole));
        Some(Truncated { whole, ..part })
    }

    /// Whether the input that gives zero, `-b / a`, has decimals that end.
    pub(super) const fn has_decimal_zero(&self) -> bool {
        self.b.unsigned_abs().is_multiple_of(repeating_part(self.a as u128))
    }

    /// Adds `top / bottom` to the result.
    const fn plus(self, top: i128, bottom: i128) -> Option<Self> {
        // Signed 128-bit division is one more routine to link, and one that needs unwinding support.
        let common = gcd(self.c as u128, bottom as u128);
        let widening = (bottom as u128 / common) as i128;
        let added = some!(top.checked_mul((self.c as u128 / common) as i128));
        Some(Self {
            a: some!(self.a.checked_mul(widening)),
            b: some!(some!(self.b.checked_mul(widening)).checked_add(added)),
            c: some!(self.c.checked_mul(widening)),
        })
    }
}

/// The part of a denominator that makes decimals repeat: all but its twos and fives.
pub const fn repeating_part(denominator: u128) -> u128 {
    let mut part = denominator >> denominator.trailing_zeros();
    while part.is_multiple_of(5) {
        part /= 5;
    }
    part
}

const fn signed(fraction: Option<(u128, u128)>) -> Option<(i128, i128)> {
    match fraction {
        Some((top, bottom)) if (top | bottom) >> 127 == 0 => Some((top as i128, bottom as i128)),
        _ => None,
    }
}
