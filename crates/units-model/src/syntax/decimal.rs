//! The scanner of decimal digits, for text, macros and files alike.

/// The digits that always fit in a `u64`.
const SHORT: usize = 19;

/// A number with no sign, kept exact: its digits times a power of ten.
#[derive(Clone, Copy)]
pub struct Decimal<'a> {
    /// The digits, with whatever marks stand between them.
    pub written: &'a [u8],
    /// Their value, if there are few enough.
    short: u64,
    pub count: usize,
    pub exponent: i32,
}

impl<'a> Decimal<'a> {
    pub const ZERO: Self = Self { written: &[], short: 0, count: 0, exponent: 0 };

    /// The `digits ["." digits]` that `text` starts with. Any of them may be missing.
    #[inline]
    pub fn plain(text: &'a [u8]) -> Self {
        let mut decimal = Self::ZERO;
        let mut rest = decimal.append(text);
        if let [b'.', places @ ..] = rest {
            rest = decimal.append(places);
            decimal.exponent = rest.len() as i32 - places.len() as i32;
        }
        Self { written: &text[..text.len() - rest.len()], ..decimal }
    }

    /// All the digits in `written`, times a power of ten.
    pub fn within(written: &'a [u8], exponent: i32) -> Self {
        let (mut decimal, mut rest) = (Self { written, exponent, ..Self::ZERO }, written);
        while let [_mark, after @ ..] = decimal.append(rest) {
            rest = after;
        }
        decimal
    }

    /// Takes the digits that `text` starts with, and gives what follows them.
    #[inline]
    fn append(&mut self, text: &'a [u8]) -> &'a [u8] {
        let mut rest = text;
        while let [digit @ b'0'..=b'9', after @ ..] = rest {
            self.short = self.short.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
            rest = after;
        }
        self.count += text.len() - rest.len();
        rest
    }

    /// The digits as a whole number, unless there are many.
    #[inline]
    pub fn short(&self) -> Option<u64> {
        (self.count <= SHORT).then_some(self.short)
    }

    /// As many digits as fit, their power of ten, and whether any digit after them is not zero.
    pub fn leading(&self) -> (u128, i32, bool) {
        let (mut value, mut dropped, mut is_cut) = (self.short().map_or(0, u128::from), 0, false);
        for digit in if self.count > SHORT { self.written } else { &[] } {
            let digit = u128::from(digit.wrapping_sub(b'0'));
            match value.checked_mul(10).and_then(|shifted| shifted.checked_add(digit)) {
                _ if digit > 9 => {}
                Some(longer) if dropped == 0 => value = longer,
                _ => (dropped, is_cut) = (dropped + 1, is_cut || digit != 0),
            }
        }
        (value, if value == 0 { 0 } else { self.exponent + dropped }, is_cut)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plain_number_ends_at_its_second_point() {
        let decimal = Decimal::plain(b"12.50.3 m");
        assert_eq!((decimal.written, decimal.leading()), (&b"12.50"[..], (1250, -2, false)));
    }

    #[test]
    fn marks_between_digits_have_no_value() {
        assert_eq!(Decimal::within("1\u{202F}200,5".as_bytes(), -1).leading(), (12005, -1, false));
    }

    #[test]
    fn digits_past_128_bits_are_counted() {
        let zeros = b"1_000000000000000000000000000000000000000000";
        assert_eq!(Decimal::within(zeros, 0).leading(), (10u128.pow(38), 4, false));
        assert_eq!(Decimal::plain(&[b'9'; 40]).leading(), (10u128.pow(38) - 1, 2, true));
    }
}
