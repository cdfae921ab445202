//! The digits of an exact value, rounded as the options ask.

use units_model::convert::line::{Line, repeating_part};
use units_model::number::fraction::Natural;

use super::text::{MAX_PLACES, Text};

/// Numbers up to this can be multiplied by any base within 64 bits.
pub const SMALL: u128 = (1 << 56) - 1;

/// The finest fraction.
const TICKS: u8 = 64;

/// A conversion that can be printed digit by digit.
#[derive(Clone, Copy, Debug)]
pub struct Scaling {
    line: Line,
    /// The part of the denominator that makes decimals repeat.
    repeating: u128,
    /// The places that tell neighboring integers apart.
    resolution: u8,
}

impl Scaling {
    pub const fn new(line: Option<Line>) -> Option<Self> {
        let Some(line @ Line { a, c: ..0x1_0000_0000_0000_0000_0000_0000_0000, .. }) = line else {
            return None;
        };
        let resolution = match (line.c / a).checked_ilog10() {
            Some(digits) => digits as u8 + 1,
            None => 1,
        };
        Some(Self { line, repeating: repeating_part(line.c as u128), resolution })
    }

    /// This scaling, if it only divides and all its numbers are small, in a form that shows it.
    #[inline]
    pub fn small(&self, size: u128) -> Option<Self> {
        let (Line { a, b, c }, repeating) = (self.line, self.repeating & SMALL);
        (a == 1 && b == 0 && (size | c as u128) <= SMALL).then_some(Self {
            line: Line { a: 1, b: 0, c: c & SMALL as i128 },
            repeating,
            ..*self
        })
    }

    /// `None` if the value overflows on the way.
    #[inline]
    pub fn apply(&self, negative: bool, size: u128) -> Option<Quotient> {
        let Line { a, b, c } = self.line;
        let (scaled, shift) = (size.checked_mul(a as u128)?, b.unsigned_abs());
        let (negative, top) = match negative == (b < 0) {
            true => (negative, scaled.checked_add(shift)?),
            false => (negative == (scaled > shift), scaled.abs_diff(shift)),
        };
        let (whole, rest) = top.divide(&(c as u128))?;
        Some(Quotient {
            negative,
            whole,
            rest,
            bottom: c as u128,
            repeating: self.repeating,
            resolution: self.resolution,
        })
    }
}

/// `whole + rest / bottom`, with a sign.
#[derive(Clone, Copy)]
pub struct Quotient {
    negative: bool,
    whole: u128,
    rest: u128,
    bottom: u128,
    repeating: u128,
    resolution: u8,
}

pub struct Layout {
    pub negative: bool,
    pub whole: u128,
    pub fraction: Option<(u8, u8)>,
    pub is_exact: bool,
}

impl Quotient {
    pub fn whole(negative: bool, whole: u128) -> Self {
        Self { negative, whole, rest: 0, bottom: 1, repeating: 1, resolution: 0 }
    }

    /// The next digit in `base`, which leaves the rest.
    #[inline]
    fn digit(&mut self, base: u8) -> u8 {
        let digit;
        (digit, self.rest) = (self.rest * u128::from(base)).divide(&self.bottom).unwrap_or_default();
        digit as u8
    }

    /// A half is rounded away from zero.
    #[inline]
    fn rounds_up(&self) -> bool {
        self.rest * 2 >= self.bottom
    }

    /// Writes the decimals into `text`.
    #[inline]
    pub fn in_decimals(mut self, max_places: Option<u8>, text: &mut Text) -> Layout {
        let limit = max_places.unwrap_or_else(|| self.places()).min(MAX_PLACES);
        while self.rest != 0 && text.places() < limit.into() {
            text.push_decimal(self.digit(10));
        }
        self.whole += u128::from(text.round(self.rounds_up()));
        self.finish(text.places() > 0, None)
    }

    /// The most places worth printing.
    #[inline]
    fn places(&self) -> u8 {
        let ends = self.rest.divide(&self.repeating).is_some_and(|(_, left)| left == 0);
        if ends { MAX_PLACES } else { self.resolution }
    }

    #[inline]
    pub fn in_fractions(mut self) -> Layout {
        let ticks = self.digit(TICKS) + u8::from(self.rounds_up());
        self.whole += u128::from(ticks / TICKS);
        let (shift, has_fraction) = (ticks.trailing_zeros(), !ticks.is_multiple_of(TICKS));
        self.finish(has_fraction, has_fraction.then(|| (ticks >> shift, TICKS >> shift)))
    }

    #[inline]
    fn finish(self, has_part: bool, fraction: Option<(u8, u8)>) -> Layout {
        let negative = self.negative && (has_part || self.whole != 0);
        Layout { negative, whole: self.whole, fraction, is_exact: self.rest == 0 }
    }
}
