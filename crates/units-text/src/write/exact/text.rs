//! The text of a number, which grows from its decimal point in both directions.

use crate::write::decimal::cut;

/// Enough for any value whose decimals end.
pub const MAX_PLACES: u8 = 120;

/// Where the point stands. Before it is room for 39 digits in groups, a larger unit and a fraction.
const POINT: usize = 112;

pub struct Text {
    bytes: [u8; POINT + 1 + MAX_PLACES as usize],
    start: usize,
    places: usize,
}

impl Text {
    #[inline]
    #[allow(clippy::new_without_default)]
    pub fn new() -> Self {
        Self { bytes: [b'.'; POINT + 1 + MAX_PLACES as usize], start: POINT, places: 0 }
    }

    #[inline]
    pub fn places(&self) -> usize {
        self.places
    }

    #[inline]
    pub fn push_decimal(&mut self, digit: u8) {
        self.places += 1;
        self.bytes[POINT + self.places] = b'0' + digit;
    }

    /// Adds one in the last place if `rounds_up`, and drops zeros at the end. Says whether that
    /// carries into the whole part.
    #[inline]
    pub fn round(&mut self, rounds_up: bool) -> bool {
        self.places = cut(&mut self.bytes[POINT + 1..][..self.places], rounds_up);
        rounds_up && self.places == 0
    }

    #[inline]
    fn prepend_byte(&mut self, byte: u8) {
        self.start -= 1;
        self.bytes[self.start] = byte;
    }

    #[inline]
    pub fn prepend(&mut self, text: &str) {
        text.bytes().rev().for_each(|byte| self.prepend_byte(byte));
    }

    #[inline]
    pub fn prepend_number(&mut self, number: u128, separator: Option<&str>) {
        let (Ok(mut number), None) = (u64::try_from(number), separator) else {
            return self.prepend_groups(number, separator.unwrap_or(""));
        };
        while number >= 10 {
            self.prepend_byte(b'0' + (number % 10) as u8);
            number /= 10;
        }
        self.prepend_byte(b'0' + number as u8);
    }

    fn prepend_groups(&mut self, mut number: u128, separator: &str) {
        for count in 1.. {
            self.prepend_byte(b'0' + (number % 10) as u8);
            number /= 10;
            match (number, count % 3) {
                (0, _) => return,
                (_, 0) => self.prepend(separator),
                _ => {}
            }
        }
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        let end = POINT + self.places + usize::from(self.places > 0);
        core::str::from_utf8(&self.bytes[self.start..end]).unwrap_or("")
    }
}
