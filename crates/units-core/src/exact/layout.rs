//! The digits of an exact value, rounded as the options ask.

use crate::convert::line::Line;
use crate::scale::fraction::Natural;

/// Enough for any value whose decimals end.
pub(super) const MAX_PLACES: u8 = 128;

/// The finest fraction.
const TICKS: u128 = 64;

/// A conversion that can be printed digit by digit.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scaling {
    line: Line,
    /// The part of the denominator that makes decimals repeat.
    repeating: u128,
    /// The places that tell neighboring integers apart.
    resolution: u8,
}

impl Scaling {
    pub(super) const fn new(line: Option<Line>) -> Option<Self> {
        let Some(line @ Line { a, c: ..0x1_0000_0000_0000_0000_0000_0000_0000, .. }) = line else {
            return None;
        };
        let mut repeating = line.c as u128 >> line.c.trailing_zeros();
        while repeating.is_multiple_of(5) {
            repeating /= 5;
        }
        let resolution = match (line.c / a).checked_ilog10() {
            Some(digits) => digits as u8 + 1,
            None => 1,
        };
        Some(Self { line, repeating, resolution })
    }

    /// `None` if the value overflows on the way.
    #[inline]
    pub(super) fn apply(&self, negative: bool, size: u128) -> Option<Amount> {
        let Line { a, b, c } = self.line;
        let (scaled, shift) = (size.checked_mul(a as u128)?, b.unsigned_abs());
        let (negative, top) = match negative == (b < 0) {
            true => (negative, scaled.checked_add(shift)?),
            false => (negative == (scaled > shift), scaled.abs_diff(shift)),
        };
        let (whole, rest) = top.divide(&(c as u128))?;
        let ends = rest == 0 || rest.divide(&self.repeating)?.1 == 0;
        Some(Amount {
            negative,
            whole,
            rest,
            bottom: c as u128,
            places: if ends { MAX_PLACES } else { self.resolution },
        })
    }
}

/// `whole + rest / bottom`, with a sign.
#[derive(Clone, Copy)]
pub(super) struct Amount {
    negative: bool,
    whole: u128,
    rest: u128,
    bottom: u128,
    /// The most places worth printing.
    places: u8,
}

pub(super) struct Layout {
    pub(super) negative: bool,
    pub(super) whole: u128,
    pub(super) decimals: [u8; MAX_PLACES as usize],
    pub(super) places: usize,
    pub(super) fraction: Option<(u128, u128)>,
    pub(super) is_exact: bool,
}

impl Amount {
    pub(super) fn whole(negative: bool, whole: u128) -> Self {
        Self { negative, whole, rest: 0, bottom: 1, places: 0 }
    }

    /// The next digit in `base`, which leaves the rest.
    #[inline]
    fn digit(&mut self, base: u128) -> u128 {
        let digit;
        (digit, self.rest) = (self.rest * base).divide(&self.bottom).unwrap_or_default();
        digit
    }

    /// A half is rounded away from zero.
    fn rounds_up(&self) -> bool {
        self.rest * 2 >= self.bottom
    }

    #[inline]
    pub(super) fn in_decimals(mut self, max_places: Option<u8>) -> Layout {
        let (mut decimals, mut places) = ([b'0'; _], 0);
        while self.rest != 0 && places < max_places.unwrap_or(self.places).min(MAX_PLACES).into() {
            decimals[places] += self.digit(10) as u8;
            places += 1;
        }
        let dropped = if self.rounds_up() { b'9' } else { b'0' };
        while places > 0 && decimals[places - 1] == dropped {
            places -= 1;
        }
        match places.checked_sub(1) {
            Some(last) => decimals[last] += u8::from(self.rounds_up()),
            None => self.whole += u128::from(self.rounds_up()),
        }
        self.finish(decimals, places, None)
    }

    #[inline]
    pub(super) fn in_fractions(mut self) -> Layout {
        let ticks = self.digit(TICKS) + u128::from(self.rounds_up());
        self.whole += ticks / TICKS;
        let shift = ticks.trailing_zeros();
        self.finish([0; _], 0, (!ticks.is_multiple_of(TICKS)).then(|| (ticks >> shift, TICKS >> shift)))
    }

    #[inline]
    fn finish(
        self,
        decimals: [u8; MAX_PLACES as usize],
        places: usize,
        fraction: Option<(u128, u128)>,
    ) -> Layout {
        let is_zero = self.whole == 0 && places == 0 && fraction.is_none();
        Layout {
            negative: self.negative && !is_zero,
            whole: self.whole,
            decimals,
            places,
            fraction,
            is_exact: self.rest == 0,
        }
    }
}
