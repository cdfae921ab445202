//! A binary floating-point number with 128 bits of precision, in integer arithmetic.

use super::ratio::quotient;

const HALF: u128 = 1 << 127;

/// Low bits that a chain of operations may have spoiled.
const NOISE_BITS: u32 = 24;

/// `mantissa * 2^exponent`. The mantissa's top bit is set, unless the number is zero.
#[derive(Clone, Copy, Debug)]
pub struct Wide {
    pub mantissa: u128,
    pub exponent: i32,
}

/// A [`Wide`] with a sign.
#[derive(Clone, Copy, Debug)]
pub struct Signed {
    pub negative: bool,
    pub size: Wide,
}

/// An IEEE 754 binary format.
#[derive(Clone, Copy, Debug)]
pub struct Format {
    precision: i32,
    bias: i32,
}

impl Format {
    pub const F32: Self = Self { precision: 24, bias: 127 };
    pub const F64: Self = Self { precision: 53, bias: 1023 };

    pub const fn infinity(self) -> u64 {
        (2 * self.bias as u64 + 1) << (self.precision - 1)
    }
}

/// `10^-n`, for the decimal places of ordinary text.
static TENTHS: [Wide; 24] = {
    let mut table = [Wide::ONE; 24];
    let mut n = 1;
    while n < table.len() {
        table[n] = Wide::whole(10u128.pow(n as u32)).recip();
        n += 1;
    }
    table
};

impl Wide {
    pub const ZERO: Self = Self { mantissa: 0, exponent: 0 };
    pub const ONE: Self = Self::whole(1);
    pub const PI: Self = Self { mantissa: 0xC90F_DAA2_2168_C234_C4C6_628B_80DC_1CD1, exponent: -126 };

    #[inline]
    pub const fn whole(value: u128) -> Self {
        Self::new(value, 0)
    }

    /// `value * 2^exponent`.
    #[inline]
    pub const fn new(value: u128, exponent: i32) -> Self {
        if value == 0 {
            return Self::ZERO;
        }
        let shift = value.leading_zeros();
        Self { mantissa: value << shift, exponent: exponent - shift as i32 }
    }

    #[inline]
    pub const fn power_of_ten(exponent: i32) -> Self {
        let size = exponent.unsigned_abs();
        match exponent {
            -23..=0 => TENTHS[size as usize],
            1..=38 => Self::whole(10u128.pow(size)),
            39.. => Self::whole(10).pow(size),
            _ => Self::whole(10).pow(size).recip(),
        }
    }

    /// The exponent of the leading bit.
    #[inline]
    pub const fn magnitude(self) -> i32 {
        self.exponent + 127
    }

    #[inline]
    pub const fn mul(self, other: Self) -> Self {
        let (a, b) = (self.mantissa >> 64, self.mantissa as u64 as u128);
        let (c, d) = (other.mantissa >> 64, other.mantissa as u64 as u128);
        let top = a * c + ((a * d) >> 64) + ((b * c) >> 64);
        let shift = (top >> 127) as u32 ^ 1;
        Self { mantissa: top << shift, exponent: self.exponent + other.exponent + 128 - shift as i32 }
    }

    pub const fn pow(mut self, mut exponent: u32) -> Self {
        let mut total = Self::ONE;
        loop {
            if exponent & 1 == 1 {
                total = total.mul(self);
            }
            exponent >>= 1;
            if exponent == 0 {
                return total;
            }
            self = self.mul(self);
        }
    }

    /// One over a number that is not zero: a 64-bit estimate and one Newton step.
    pub const fn recip(self) -> Self {
        let guess = Self::new(quotient(u128::MAX, (self.mantissa >> 64) | 1), -192 - self.exponent);
        let miss = Signed::of(false, Self::ONE).add(Signed::of(true, self.mul(guess)));
        Signed::of(false, guess).add(Signed::of(miss.negative, miss.size.mul(guess))).size
    }

    /// The square root of a number that is not zero: a 64-bit estimate and one Newton step.
    pub const fn root(self) -> Self {
        let odd = self.exponent & 1;
        let guess = Self::new((self.mantissa >> odd).isqrt(), (self.exponent + odd) / 2);
        let sum = Signed::of(false, guess).add(Signed::of(false, self.mul(guess.recip()))).size;
        Self { exponent: sum.exponent - 1, ..sum }
    }

    pub const fn plus(self, other: Self) -> Self {
        Signed::of(false, self).add(Signed::of(false, other)).size
    }

    /// This number to the power `halves / 2`.
    #[inline]
    pub const fn raised(self, halves: u32) -> Self {
        match halves {
            2 => self,
            _ if halves.is_multiple_of(2) => self.pow(halves / 2),
            _ => self.pow(halves).root(),
        }
    }

    /// Rounds the noise away, so that a value such as 12 is exactly 12 again.
    #[inline]
    pub const fn snapped(self) -> Self {
        match self.mantissa.checked_add(1 << (NOISE_BITS - 1)) {
            Some(sum) => Self { mantissa: sum >> NOISE_BITS << NOISE_BITS, ..self },
            None => Self { mantissa: HALF, exponent: self.exponent + 1 },
        }
    }

    /// Whether the noise could decide the rounding to `format`, or the result is not normal.
    #[inline]
    pub const fn is_hard_to_round(self, format: Format) -> bool {
        let dropped = self.mantissa << format.precision;
        dropped.abs_diff(HALF) >> (format.precision as u32 + NOISE_BITS) == 0
            || self.magnitude() >= format.bias - 1
            || self.magnitude() <= 1 - format.bias
    }

    /// The bits of the nearest float, ties to even.
    #[inline]
    pub const fn to_bits(self, format: Format) -> u64 {
        let above_smallest = self.magnitude() + format.bias - 1;
        let (field, kept_bits) = match above_smallest {
            0.. => (above_smallest as u64, format.precision),
            _ => (0, format.precision + above_smallest),
        };
        if self.mantissa == 0 || kept_bits < 0 {
            return 0;
        }
        if self.magnitude() > format.bias {
            return format.infinity();
        }
        let kept = (self.mantissa >> 1 >> (127 - kept_bits)) as u64;
        let dropped = self.mantissa << kept_bits;
        let up = (dropped > HALF) | ((dropped == HALF) & (kept & 1 == 1));
        // The leading bit of `kept`, and a carry out of it, add to the exponent field.
        (field << (format.precision - 1)) + kept + up as u64
    }

    pub const fn to_f64(self) -> f64 {
        f64::from_bits(self.to_bits(Format::F64))
    }
}

impl Signed {
    pub const fn of(negative: bool, size: Wide) -> Self {
        Self { negative, size }
    }

    /// The exact value of a finite float.
    pub const fn from_f64(value: f64) -> Self {
        let bits = value.to_bits();
        let fraction = (bits & ((1 << 52) - 1)) as u128;
        let size = match (bits >> 52) as i32 & 0x7FF {
            0 => Wide::new(fraction, -1074),
            field => Wide::new(fraction | 1 << 52, field - 1075),
        };
        Self::of(bits >> 63 == 1, size)
    }

    #[inline]
    pub const fn to_f64(self) -> f64 {
        f64::from_bits(self.size.to_bits(Format::F64) | (self.negative as u64) << 63)
    }

    pub const fn is_below_zero(self) -> bool {
        self.negative && self.size.mantissa != 0
    }

    pub const fn neg(self) -> Self {
        Self::of(!self.negative, self.size)
    }

    #[inline]
    pub const fn mul(self, factor: Wide) -> Self {
        Self::of(self.negative, self.size.mul(factor))
    }

    pub const fn add(self, other: Self) -> Self {
        let (a, b) = (self.size, other.size);
        if b.mantissa == 0 {
            return self;
        }
        let smaller = a.exponent < b.exponent || (a.exponent == b.exponent && a.mantissa < b.mantissa);
        if a.mantissa == 0 || smaller {
            return other.add(self);
        }
        // Both lose their last bit, to leave room for a carry.
        let small = (b.mantissa >> 1).unbounded_shr((a.exponent - b.exponent) as u32);
        let sum = match self.negative == other.negative {
            true => (a.mantissa >> 1) + small,
            false => (a.mantissa >> 1) - small,
        };
        Self::of(self.negative, Wide::new(sum, a.exponent + 1))
    }

    /// A sum in which terms that differ only by noise cancel to zero.
    pub const fn add_cancelling(self, other: Self) -> Self {
        let sum = self.add(other);
        let noise = self.size.exponent + NOISE_BITS as i32 / 2;
        if sum.size.mantissa == 0 || (self.size.mantissa != 0 && sum.size.magnitude() < noise) {
            return Self::of(false, Wide::ZERO);
        }
        sum
    }
}
