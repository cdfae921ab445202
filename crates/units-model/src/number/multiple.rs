//! The plain number in a unit such as `mg/24h`.

use super::ratio::{Ratio, with_powers};
use super::wide::Wide;

/// The largest power of ten, which keeps any unit's size well within a [`Wide`].
pub const MAX_TENS: i32 = 300;

/// `top / bottom * 10^tens`. Equal numbers have equal fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
// Every unit holds one, and this spares it four bytes of padding.
#[repr(Rust, packed(4))]
pub struct Multiple {
    pub top: u64,
    pub bottom: u64,
    pub tens: i32,
}

impl Multiple {
    pub const ONE: Self = Self { top: 1, bottom: 1, tens: 0 };

    /// `None` if the ratio is not rational, or its terms do not fit.
    pub const fn of(ratio: Ratio) -> Option<Self> {
        let (two, five) = (ratio.two, ratio.five);
        let tens = match two.signum() == five.signum() {
            true if two.unsigned_abs() < five.unsigned_abs() => two,
            true => five,
            false => 0,
        };
        let top = with_powers(ratio.numerator, two - tens, five - tens);
        let bottom =
            with_powers(ratio.denominator, (two - tens).saturating_neg(), (five - tens).saturating_neg());
        match (top, bottom) {
            _ if !ratio.is_rational() || tens.unsigned_abs() > MAX_TENS as u32 => None,
            (Some(top), Some(bottom)) if (top | bottom) >> 64 == 0 => {
                Some(Self { top: top as u64, bottom: bottom as u64, tens })
            }
            _ => None,
        }
    }

    #[inline]
    pub const fn is_one(&self) -> bool {
        self.same(&Self::ONE)
    }

    #[inline]
    pub const fn same(&self, other: &Self) -> bool {
        (self.top == other.top) & (self.bottom == other.bottom) & (self.tens == other.tens)
    }

    pub const fn ratio(&self) -> Ratio {
        Ratio::decimal(self.top as u128, self.tens).div(Ratio::decimal(self.bottom as u128, 0))
    }

    /// The value raised to `sign`, which is 1 or -1.
    pub const fn wide(&self, sign: i32) -> Wide {
        let (above, below) = if sign > 0 { (self.top, self.bottom) } else { (self.bottom, self.top) };
        let scaled = Wide::whole(above as u128).mul(Wide::power_of_ten(sign * self.tens));
        if below == 1 { scaled } else { scaled.mul(Wide::whole(below as u128).recip()) }
    }

    /// This number times `factor` to the power `halves / 2`, if that is one too.
    pub const fn times(&self, factor: Ratio, halves: i32) -> Option<Self> {
        let raised = if halves % 2 == 0 { factor.pow(halves / 2) } else { factor.root().pow(halves) };
        Self::of(self.ratio().mul(raised))
    }
}
