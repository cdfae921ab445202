//! Conversion of an `f32` between the usual units with an offset, with no branch.

use super::line::Line;

/// An `f32` below 10,000 has digits enough for two decimal places.
const MAX_HUNDREDTHS: f32 = 1e6;
/// A sum with this has no bits left for a fraction.
const ROUNDER: f32 = (3 << 22) as f32;

#[derive(Clone, Copy, Debug)]
pub struct Single {
    /// `a`, `b` and `c` of the line for an input in hundredths. Its sums are whole, and below 2^24.
    line: [f32; 3],
    factor: f64,
    shift: f64,
}

impl Single {
    /// `None` if the terms are too large, or an input so near the zero that an `f64` loses its digits.
    pub(super) const fn new(line: Option<Line>, has_decimal_zero: bool) -> Option<Self> {
        let Some(Line { a: a @ ..0x1_0000, b: b @ -0xFF_FFFF..0xFF_FFFF, c: c @ ..0x1_0000 }) = line else {
            return None;
        };
        let (a, b, c) = (a as i32 as f64, b as i32 as f64, c as i32 as f64);
        // The factor that `a` shares with a hundred keeps the terms small.
        let mut common = 100;
        while a as i32 % common != 0 || 100 % common != 0 {
            common -= 1;
        }
        let (common, tens) = (common as f64, (100 / common) as f64);
        let is_small = (a / common * MAX_HUNDREDTHS as f64 + b.abs() * tens).max(c * tens) < (1 << 24) as f64;
        let (nearest, factor, shift) = ((-b / a) as f32, a / c, b / c);
        let least = (a * nearest as f64 + b) / c;
        let is_settled = match has_decimal_zero {
            true => (100.0 * b) % a == 0.0 && Self::hundredths(nearest).1,
            false => (nearest as f64 * factor + shift - least).abs() < least.abs() / (1 << 25) as f64,
        };
        let line = [(a / common) as f32, (b * tens) as f32, (c * tens) as f32];
        if is_small && is_settled { Some(Self { line, factor, shift }) } else { None }
    }

    /// The nearest number of hundredths, and whether `x` stands for that.
    #[inline(always)]
    pub(super) const fn hundredths(x: f32) -> (f32, bool) {
        let hundredths = x * 100.0 + ROUNDER - ROUNDER;
        (hundredths, (hundredths.abs() < MAX_HUNDREDTHS) & (hundredths / 100.0 == x))
    }

    #[inline(always)]
    pub(super) const fn apply(&self, x: f32) -> f32 {
        let ((hundredths, is_short), [a, b, c]) = (Self::hundredths(x), self.line);
        let (on_line, as_it_stands) =
            ((a * hundredths + b) / c, (x as f64 * self.factor + self.shift) as f32);
        if is_short { on_line } else { as_it_stands }
    }
}
