//! The numbers in a code.

use core::fmt::Write;

use units_core::{AnyUnit, Unit, units::Scalar};

use crate::error::Cause;
use crate::text::Text;

pub(crate) const ONE: AnyUnit = Scalar::ANY;

/// `top / bottom * 10^exponent`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Factor {
    pub(crate) top: u64,
    pub(crate) bottom: u64,
    pub(crate) exponent: i32,
}

impl Factor {
    pub(crate) const ONE: Self = Self::power_of_ten(0);

    pub(crate) const fn power_of_ten(exponent: i32) -> Self {
        Self { top: 1, bottom: 1, exponent }
    }

    pub(crate) fn of(unit: &AnyUnit) -> Self {
        let (top, bottom, exponent) = unit.numeric_factor();
        Self { top, bottom, exponent }
    }

    /// Reads a number with no sign, such as `2.5e-3`, whose form has been checked. Digits after the
    /// nineteenth are dropped, which is finer than an `f64`.
    pub(crate) fn read(number: &str) -> Self {
        let (digits, exponent) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let mut factor = Self { top: 0, bottom: 1, exponent: integer(exponent) - fraction.len() as i32 };
        for digit in whole.bytes().chain(fraction.bytes()) {
            match factor.top < 10u64.pow(18) {
                true => factor.top = factor.top * 10 + u64::from(digit - b'0'),
                false => factor.exponent += 1,
            }
        }
        factor
    }

    /// The shortest decimal that rounds to a number. It is zero for one that is not positive and finite.
    pub(crate) fn nearest(number: f64) -> Self {
        let mut text = Text::<32>::new();
        match number > 0.0 && number.is_finite() && write!(text, "{number:e}").is_ok() {
            true => Self::read(text.as_str()),
            false => Self { top: 0, ..Self::ONE },
        }
    }

    pub(crate) fn apply(self, unit: AnyUnit) -> Result<AnyUnit, Cause> {
        if self.top == 0 {
            return Err(Cause::Zero);
        }
        unit.checked_scale(self.top, self.bottom, self.exponent).map_err(|_| Cause::Limit)
    }

    pub(crate) fn value(self) -> f64 {
        self.apply(ONE).map_or(f64::NAN, |unit| unit.scale())
    }
}

/// Digits with an optional sign. A huge one becomes one that is merely past every limit.
pub(crate) fn integer(text: &str) -> i32 {
    const HUGE: i32 = 1 << 20;
    text.parse().unwrap_or(HUGE).clamp(-HUGE, HUGE)
}

/// Whether two sizes are the same, but for the rounding of floats.
pub(crate) fn agree(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-14 * a.abs()
}
