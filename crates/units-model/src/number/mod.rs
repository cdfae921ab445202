//! Scale arithmetic, written once as `const fn` for compile time and run time.
//!
//! Only `power` does float arithmetic, so integer quantities can use all the rest.

pub mod big;
pub mod fraction;
pub mod multiple;
#[cfg(feature = "arithmetic")]
pub mod power;
#[cfg(feature = "arithmetic")]
pub mod primitive;
pub mod ratio;
pub mod wide;

#[cfg(test)]
mod tests;

use ratio::Ratio;
use wide::Wide;

/// The size of a unit in coherent units.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// The exact value, for integer conversions.
    pub ratio: Ratio,
    /// The value to about 120 bits.
    pub wide: Wide,
    /// One over the value, so that a run-time conversion needs no division.
    pub inverse: Wide,
}

impl Scale {
    pub const ONE: Self = Self { ratio: Ratio::ONE, wide: Wide::ONE, inverse: Wide::ONE };

    pub const PI: Self = Self { ratio: Ratio::PI, wide: Wide::PI, inverse: Wide::PI.recip() };

    /// `digits * 10^exponent`, where `digits` is not zero.
    pub const fn decimal(digits: u128, exponent: i32) -> Self {
        let wide = Wide::whole(digits).mul(Wide::power_of_ten(exponent));
        Self { ratio: Ratio::decimal(digits, exponent), wide, inverse: wide.recip() }
    }

    /// This scale times `factor` to the power `halves / 2`.
    pub const fn times(&self, factor: &Self, halves: i32) -> Self {
        let ratio =
            if halves % 2 == 0 { factor.ratio.pow(halves / 2) } else { factor.ratio.pow(halves).root() };
        Self {
            ratio: self.ratio.mul(ratio),
            wide: self.wide.mul(factor.wide_raised(halves)),
            inverse: self.inverse.mul(factor.wide_raised(-halves)),
        }
    }

    /// The nearest `f64`.
    pub const fn to_f64(&self) -> f64 {
        self.wide.snapped().to_f64()
    }

    /// The value to the power `halves / 2`.
    #[inline]
    pub const fn wide_raised(&self, halves: i32) -> Wide {
        if halves < 0 { self.inverse } else { self.wide }.raised(halves.unsigned_abs())
    }
}
