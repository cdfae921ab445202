//! Scale arithmetic, written once as `const fn` for compile time and run time.
//!
//! Nothing here does float arithmetic, so integer quantities can use all of it.

pub mod big;
pub mod fraction;
pub mod ratio;
pub mod wide;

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

    /// The product of scales, each raised to its exponent.
    pub const fn product(mut factors: &[(&Scale, i32)]) -> Self {
        let mut total = Self::ONE;
        while let [(factor, exponent), rest @ ..] = factors {
            total = Self {
                ratio: total.ratio.mul(factor.ratio.pow(*exponent)),
                wide: total.wide.mul(factor.wide_pow(*exponent)),
                inverse: total.inverse.mul(factor.wide_pow(-*exponent)),
            };
            factors = rest;
        }
        total
    }

    /// The nearest `f64`.
    pub const fn to_f64(&self) -> f64 {
        self.wide.snapped().to_f64()
    }

    #[inline]
    pub const fn wide_pow(&self, exponent: i32) -> Wide {
        match exponent {
            1 => self.wide,
            -1 => self.inverse,
            0.. => self.wide.pow(exponent.unsigned_abs()),
            _ => self.inverse.pow(exponent.unsigned_abs()),
        }
    }
}
