//! A float as the decimal that it prints as, which is the number that its user means.

use crate::number::big::Big;
use crate::number::fraction::Fraction;
use crate::number::ratio::Ratio;
use crate::number::wide::{Signed, Wide};
use crate::syntax::decimal::Decimal;

/// `digits * 10^exponent`, with a sign.
#[derive(Clone, Copy)]
pub struct Printed {
    negative: bool,
    pub digits: u128,
    pub exponent: i32,
}

impl Printed {
    /// `value` is finite.
    pub fn of(value: f64) -> Self {
        let mut buffer = zmij::Buffer::new();
        let text = buffer.format_finite(value.abs());
        let decimal = Decimal::plain(text.as_bytes());
        let tens =
            text.get(decimal.written.len() + "e".len()..).and_then(|tens| tens.parse().ok()).unwrap_or(0);
        let (digits, exponent, _) = decimal.leading();
        Self { negative: value.is_sign_negative(), digits, exponent: exponent + tens }
    }

    pub fn to_wide(self) -> Signed {
        Signed::of(self.negative, Wide::whole(self.digits).mul(Wide::power_of_ten(self.exponent)))
    }

    /// The value over `10^shift`.
    pub(super) fn to_fraction(self, shift: i32) -> Option<Fraction<Big>> {
        Fraction::whole(self.negative, self.digits).scaled(&Ratio::decimal(1, self.exponent - shift))
    }
}
