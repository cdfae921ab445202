//! A float as the decimal that it prints as, which is the number that its user means.

use core::fmt::Write;

use crate::buffer::Buffer;
use crate::number::big::Big;
use crate::number::fraction::Fraction;
use crate::number::ratio::Ratio;
use crate::number::wide::{Signed, Wide};

/// `digits * 10^exponent`, with a sign.
#[derive(Clone, Copy)]
pub(super) struct Printed {
    negative: bool,
    digits: u128,
    pub(super) exponent: i32,
}

impl Printed {
    /// `value` is finite.
    pub(super) fn of(value: f64) -> Self {
        let mut text = Buffer::<32>::EMPTY;
        _ = write!(text, "{:e}", value.abs());
        let (digits, exponent) = text.as_str().split_once('e').unwrap_or_default();
        let places = digits.len().saturating_sub("0.".len());
        let digits = digits.bytes().filter(u8::is_ascii_digit);
        Self {
            negative: value.is_sign_negative(),
            digits: digits.fold(0, |total, digit| total * 10 + u128::from(digit - b'0')),
            exponent: exponent.parse().unwrap_or(0) - places as i32,
        }
    }

    pub(super) fn to_wide(self) -> Signed {
        Signed::of(self.negative, Wide::whole(self.digits).mul(Wide::power_of_ten(self.exponent)))
    }

    /// The value over `10^shift`.
    pub(super) fn to_fraction(self, shift: i32) -> Option<Fraction<Big>> {
        Fraction::whole(self.negative, self.digits).scaled(&Ratio::decimal(1, self.exponent - shift))
    }
}
