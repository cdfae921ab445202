//! Float conversion between units whose zeros differ.
//!
//! The float nearest to 373.15 is not 373.15, and subtracting 273.15 lays that error bare. So a
//! float that is the nearest to a short decimal is converted as that decimal, with one rounding.
//! Any other is converted as it stands, to within 1 ulp.

use super::line::Line;
use super::plan::split;
use crate::AnyUnit;
use units_model::number::wide::{Signed, Wide};

/// A short decimal has six places or fewer.
const PLACES: f64 = 1e6;
const WHOLE_LIMIT: f64 = (1u64 << 53) as f64;

#[derive(Clone, Copy, Debug)]
pub struct Affine {
    pub(super) factor: Wide,
    shift: Signed,
    /// The factor and the shift, each as a high and a low part.
    parts: Option<[f64; 4]>,
    /// `a`, `b` and `c` of the line, for an input in millionths.
    line: [f64; 3],
    /// The line is exact for fewer millionths than this.
    limit: f64,
}

/// The distance between the zeros of two units, in units of `to`.
pub(super) const fn shift(from: &AnyUnit, to: &AnyUnit) -> Signed {
    const fn offset(unit: &AnyUnit) -> Signed {
        match unit.point() {
            Some(point) => point.signed_offset(),
            None => Signed::of(false, Wide::ZERO),
        }
    }
    offset(from).add_cancelling(offset(to).neg()).mul(to.wide(-1))
}

/// Rounds a number below 2^51 to the nearest whole one.
#[inline]
const fn round(x: f64) -> f64 {
    x + 0.75 * WHOLE_LIMIT - 0.75 * WHOLE_LIMIT
}

impl Affine {
    /// `None` if the zeros are the same.
    pub(super) const fn new(from: &AnyUnit, to: &AnyUnit, factor: Wide) -> Option<Self> {
        let shift = shift(from, to);
        if shift.size.mantissa == 0 {
            return None;
        }
        let parts = match split(factor.snapped()) {
            Some((high, low)) if shift.size.magnitude().abs() < 900 => {
                let top = shift.to_f64();
                Some([high, low, top, shift.add(Signed::from_f64(-top)).to_f64()])
            }
            _ => None,
        };
        let (mut line, mut limit) = ([0.0; 3], 0.0);
        if let Some(Line { a, b, c }) = Line::new(from, to)
            && (a as u128 | b.unsigned_abs() | c as u128) >> 32 == 0
        {
            line = [a as i64 as f64, b as i64 as f64 * PLACES, c as i64 as f64 * PLACES];
            limit = (WHOLE_LIMIT / 4.0).min(WHOLE_LIMIT / 2.0 / line[0]);
        }
        Some(Self { factor, shift, parts, line, limit })
    }

    #[inline]
    pub(super) const fn apply(&self, x: f64) -> f64 {
        let millionths = round(x * PLACES);
        if millionths.abs() < self.limit && millionths / PLACES == x {
            let [a, b, c] = self.line;
            return (a * millionths + b) / c;
        }
        if let Some([high, low, shift_high, shift_low]) = self.parts {
            // `main` is exact, and `lost` is what rounding took from `sum`.
            let x_high = f64::from_bits(x.to_bits() >> 33 << 33);
            let main = x_high * high;
            let sum = main + shift_high;
            let absorbed = sum - main;
            let lost = (main - (sum - absorbed)) + (shift_high - absorbed);
            let result = sum + (lost + ((x - x_high) * high + x * low + shift_low));
            if result.is_finite() && result.abs() > main.abs() / 1024.0 {
                return result;
            }
        }
        self.apply_wide(x)
    }

    /// For results near zero, where most bits cancel, and near the ends of the range.
    #[cold]
    const fn apply_wide(&self, x: f64) -> f64 {
        if !x.is_finite() {
            return x;
        }
        Signed::from_f64(x).mul(self.factor).add_cancelling(self.shift).to_f64()
    }

    /// An `f32` has digits enough for two decimal places.
    #[inline]
    pub(super) const fn apply_f32(&self, x: f32) -> f32 {
        let decimal = round(x as f64 * 100.0) / 100.0;
        let meant = if x.abs() < 1e4 && decimal as f32 == x { decimal } else { x as f64 };
        self.apply(meant) as f32
    }
}
