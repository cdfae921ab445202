//! Exact scale factors.

use super::wide::Wide;

/// `numerator / denominator * 2^two * 5^five * π^(pi >> 1)` in lowest terms, or the square root of
/// that if `pi` is odd. A root is never that of a square, so `pi` is zero just for a rational number.
///
/// A factor whose terms outgrow 128 bits has the numerator zero, and is known only
/// approximately from then on.
#[derive(Clone, Copy, Debug)]
pub struct Ratio {
    pub numerator: u128,
    pub denominator: u128,
    pub two: i32,
    pub five: i32,
    pub pi: i32,
}

impl Ratio {
    pub const ONE: Self = Self { numerator: 1, denominator: 1, two: 0, five: 0, pi: 0 };
    pub const PI: Self = Self { pi: 2, ..Self::ONE };
    pub const LOST: Self = Self { numerator: 0, ..Self::ONE };

    /// `digits * 10^exponent`.
    #[inline(never)]
    pub const fn decimal(digits: u128, exponent: i32) -> Self {
        if digits == 0 {
            return Self::LOST;
        }
        let two = digits.trailing_zeros();
        let mut numerator = digits >> two;
        let mut five = exponent;
        while numerator.is_multiple_of(5) {
            numerator /= 5;
            five += 1;
        }
        Self { numerator, two: exponent + two as i32, five, ..Self::ONE }
    }

    /// Whether this is a known rational number.
    #[inline]
    pub const fn is_rational(&self) -> bool {
        self.numerator != 0 && self.pi == 0
    }

    const fn is_root(&self) -> bool {
        self.pi & 1 == 1
    }

    pub const fn mul(self, other: Self) -> Self {
        if self.numerator == 0 || other.numerator == 0 {
            return Self::LOST;
        }
        if self.is_root() || other.is_root() {
            return self.mul_by_squares(other);
        }
        let (a, d) = lowest_terms(self.numerator, other.denominator);
        let (c, b) = lowest_terms(other.numerator, self.denominator);
        let terms = (
            a.checked_mul(c),
            b.checked_mul(d),
            self.two.checked_add(other.two),
            self.five.checked_add(other.five),
            self.pi.checked_add(other.pi),
        );
        Self::from_terms(terms)
    }

    pub const fn div(self, other: Self) -> Self {
        self.mul(other.pow(-1))
    }

    #[inline(never)]
    pub const fn pow(self, exponent: i32) -> Self {
        if exponent == 1 || self.numerator == 0 {
            return self;
        }
        if self.is_root() {
            return self.pow_of_root(exponent);
        }
        let (top, bottom) = match exponent {
            0.. => (self.numerator, self.denominator),
            _ => (self.denominator, self.numerator),
        };
        Self::from_terms((
            top.checked_pow(exponent.unsigned_abs()),
            bottom.checked_pow(exponent.unsigned_abs()),
            self.two.checked_mul(exponent),
            self.five.checked_mul(exponent),
            self.pi.checked_mul(exponent),
        ))
    }

    #[cold]
    const fn mul_by_squares(self, other: Self) -> Self {
        self.pow(2).mul(other.pow(2)).root()
    }

    #[cold]
    const fn pow_of_root(self, exponent: i32) -> Self {
        let square = Self { pi: self.pi - 1, ..self };
        if exponent % 2 == 0 { square.pow(exponent / 2) } else { square.pow(exponent).root() }
    }

    /// The square root. That of a root is lost.
    pub const fn root(self) -> Self {
        if self.numerator == 0 || self.is_root() {
            return Self::LOST;
        }
        let (numerator, denominator) = (self.numerator.isqrt(), self.denominator.isqrt());
        let is_square =
            numerator * numerator == self.numerator && denominator * denominator == self.denominator;
        if !is_square || (self.two | self.five | self.pi >> 1) & 1 == 1 {
            return Self { pi: self.pi + 1, ..self };
        }
        Self { numerator, denominator, two: self.two / 2, five: self.five / 2, pi: self.pi / 2 }
    }

    const fn from_terms(terms: Terms) -> Self {
        match terms {
            (Some(numerator), Some(denominator), Some(two), Some(five), Some(pi)) => {
                Self { numerator, denominator, two, five, pi }
            }
            _ => Self::LOST,
        }
    }

    /// A rational factor raised to `sign`, which is 1 or -1.
    pub const fn wide(&self, sign: i32) -> Wide {
        let Self { numerator, denominator, two, five, .. } = *self;
        let (top, bottom, sign) =
            if sign < 0 { (denominator, numerator, -1) } else { (numerator, denominator, 1) };
        let wide = Wide::new(top, sign * (two - five)).mul(Wide::power_of_ten(sign * five));
        if bottom == 1 { wide } else { wide.mul(Wide::whole(bottom).recip()) }
    }

    /// The whole numerator and denominator, if both fit.
    pub const fn to_fraction(self) -> Option<(u128, u128)> {
        if !self.is_rational() {
            return None;
        }
        match (
            with_powers(self.numerator, self.two, self.five),
            with_powers(self.denominator, -self.two, -self.five),
        ) {
            (Some(top), Some(bottom)) => Some((top, bottom)),
            _ => None,
        }
    }
}

type Terms = (Option<u128>, Option<u128>, Option<i32>, Option<i32>, Option<i32>);

/// Multiplies by those powers of two and five that are positive.
#[inline]
pub const fn with_powers(mut value: u128, two: i32, five: i32) -> Option<u128> {
    if five > 0 {
        if five as usize >= FIVES.len() {
            return None;
        }
        value = match value.checked_mul(FIVES[five as usize]) {
            Some(product) => product,
            None => return None,
        };
    }
    match two {
        ..=0 => Some(value),
        1..128 if two as u32 <= value.leading_zeros() => Some(value << two),
        _ => None,
    }
}

/// Every power of five that fits.
static FIVES: [u128; 56] = {
    let mut table = [1; 56];
    let mut n = 1;
    while n < table.len() {
        table[n] = table[n - 1] * 5;
        n += 1;
    }
    table
};

/// On a 32-bit processor, each division of 128 bits that is written out takes most of a kilobyte.
#[inline(never)]
pub const fn quotient(top: u128, bottom: u128) -> u128 {
    top / bottom
}

pub const fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a - quotient(a, b) * b);
    }
    a
}

const fn lowest_terms(a: u128, b: u128) -> (u128, u128) {
    if a == 1 || b == 1 {
        return (a, b);
    }
    let common = gcd(a, b);
    (quotient(a, common), quotient(b, common))
}
