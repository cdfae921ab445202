//! Numbers with no unit. The library reads and writes them; the shortcuts here serve the common cell.

use std::io::Write;

use units_core::units::Scalar;
use units_core::{AnyQuantity, Unit};

/// The sizes that neither the library nor zmij writes with an exponent.
const PLAIN: std::ops::Range<f64> = 1e-4..1e15;

#[derive(Clone, Copy)]
pub struct Style {
    pub mark: u8,
    /// Significant digits. With none, a number has the fewest that tell it from its neighbors.
    pub digits: Option<u8>,
}

impl Style {
    pub fn text(self, value: f64) -> String {
        let mut bytes = Vec::new();
        self.write(value, &mut bytes);
        String::from_utf8_lossy(&bytes).into()
    }

    /// The number that [`text`](Self::text) stands for.
    pub fn rounded(self, value: f64) -> f64 {
        Self { mark: b'.', ..self }.text(value).parse().unwrap_or(value)
    }

    #[inline(always)]
    pub fn write(self, value: f64, out: &mut Vec<u8>) {
        let start = out.len();
        if self.write_plain(value, out).is_none() {
            self.write_any(value, out);
        }
        if self.mark != b'.'
            && let Some(point) = out[start..].iter_mut().find(|byte| **byte == b'.')
        {
            *point = self.mark;
        }
    }

    #[inline]
    fn write_plain(self, value: f64, out: &mut Vec<u8>) -> Option<()> {
        let mut buffer = zmij::Buffer::new();
        let is_plain = self.digits.is_none() && PLAIN.contains(&value.abs());
        let text = is_plain.then(|| buffer.format_finite(value))?.as_bytes();
        // The two break a tie in the last digit differently. It takes a long number with few bits after its mark.
        let places = 1075 - (value.to_bits() >> 52 & 0x7FF) as i32 - value.to_bits().trailing_zeros() as i32;
        if text.len() > 16 && places <= text.len() as i32 {
            return None;
        }
        out.extend_from_slice(text.strip_suffix(b".0").unwrap_or(text));
        Some(())
    }

    #[cold]
    fn write_any(self, value: f64, out: &mut Vec<u8>) {
        // Adding zero takes the sign from a negative one.
        let number = AnyQuantity::new(value + 0.0, Scalar::ANY).display().number_only();
        let digits = self.digits.filter(|_| value != 0.0);
        // Writing to memory cannot fail.
        let _ = write!(out, "{}", digits.map_or(number, |digits| number.significant(digits.into())));
    }
}

/// `digits * 10^exponent`
#[derive(Clone, Copy)]
pub struct Decimal {
    pub digits: i64,
    pub exponent: i32,
}

impl Decimal {
    /// The shortest decimal that stands for a float.
    pub fn of(value: f64) -> Option<Self> {
        Self::at_start(format!("{value:e}").as_bytes(), b'.').map(|(decimal, _)| decimal)
    }

    /// A number such as `-12.5` or `1.25e-3`, and its bytes. It is the shortcut for a cell, and knows no other form.
    #[inline(always)]
    pub fn at_start(text: &[u8], mark: u8) -> Option<(Self, usize)> {
        let (mut rest, mut digits) = (text.strip_prefix(b"-").unwrap_or(text), 0);
        let (whole, mut places, mut exponent) = (take_digits(&mut rest, &mut digits)?, 0, 0);
        if let Some(after) = rest.strip_prefix(&[mark]) {
            rest = after;
            places = take_digits(&mut rest, &mut digits)?;
        }
        if let [b'e' | b'E', after @ ..] = rest {
            rest = after.strip_prefix(b"-").or(after.strip_prefix(b"+")).unwrap_or(after);
            take_digits(&mut rest, &mut exponent).filter(|count| *count <= 2)?;
            exponent = if after[0] == b'-' { -exponent } else { exponent };
        }
        let digits = if text[0] == b'-' { digits.wrapping_neg() } else { digits };
        (whole + places <= 18)
            .then_some((Self { digits, exponent: exponent as i32 - places as i32 }, text.len() - rest.len()))
    }
}

/// How many there were, if any.
fn take_digits(text: &mut &[u8], total: &mut i64) -> Option<usize> {
    let before = text.len();
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        *total = total.wrapping_mul(10).wrapping_add(i64::from(digit - b'0'));
        *text = rest;
    }
    Some(before - text.len()).filter(|count| *count > 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortcut_writes_what_the_library_writes() {
        let style = Style { mark: b'.', digits: None };
        let scattered = (1..20_000).map(|n| f64::from(n - 9_999).cbrt() * 10_f64.powi(n % 17 - 3));
        let round = (-4..15).map(|power| format!("1e{power}").parse().unwrap());
        let halves = (0..2000).map(|n| 10_f64.powi(n % 15) + f64::from(2 * n + 1) / 2_f64.powi(n % 23));
        let mut taken = 0;
        for value in scattered.chain(round).chain(halves) {
            let (mut quick, mut full) = (Vec::new(), Vec::new());
            style.write_any(value, &mut full);
            if style.write_plain(value, &mut quick).is_some() {
                assert_eq!(quick, full, "{value}");
                taken += 1;
            }
        }
        assert!(taken > 12_000, "{taken}");
    }
}
