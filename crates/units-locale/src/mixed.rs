//! Rounding, and a quantity in several units, such as feet and inches.

use fixed_decimal::{Decimal, SignedRoundingMode, UnsignedRoundingMode};
use units_core::limits::MAX_PARTS;
use units_core::{AnyQuantity, AnyUnit, ErrorKind};

use crate::digits::decimal;
use crate::error::Error;

/// A value this near to a whole number or a threshold has missed it by the rounding of floats alone.
pub(crate) const NOISE: f64 = 1e-14;

#[derive(Clone, Copy)]
pub(crate) enum Rounding {
    /// To six decimals at most, as ICU's number formatter does by default.
    Plain,
    /// To a number of significant digits.
    Significant(u8),
    /// To a whole number, but with two significant digits: CLDR's default for a usage.
    Usual,
    /// To a multiple of a whole number.
    Step(f64),
}

impl Rounding {
    /// `None` if the value is not finite.
    pub fn digits(self, value: f64) -> Option<Decimal> {
        let mut digits = decimal(match self {
            Self::Step(step) => (value / step).round_ties_even() * step,
            _ => value,
        })?;
        let position = match self {
            Self::Usual => (digits.absolute.nonzero_magnitude_start() - 1).min(0),
            Self::Significant(count) => digits.absolute.nonzero_magnitude_start() + 1 - i16::from(count),
            _ => -6,
        };
        digits.round_with_mode(position, SignedRoundingMode::Unsigned(UnsignedRoundingMode::HalfEven));
        digits.absolute.trim_end();
        Some(digits)
    }

    fn apply(self, value: f64) -> f64 {
        self.digits(value).and_then(|digits| digits.to_string().parse().ok()).unwrap_or(value)
    }
}

/// Unlike `to`, this refuses a result that a float cannot hold.
pub(crate) fn converted(quantity: AnyQuantity, unit: AnyUnit) -> Result<AnyQuantity, Error> {
    let (given, result) = (quantity.value(), quantity.to(unit)?);
    let has_zero = !unit.is_point() && !quantity.unit().is_point();
    if (given.is_finite() && !result.value().is_finite())
        || (has_zero && given != 0.0 && result.value() == 0.0)
    {
        let message =
            format!("{given:e} {} is beyond a float in {unit}: choose a unit of its size", quantity.unit());
        return Err(Error::quantity(ErrorKind::Overflow, message));
    }
    Ok(result)
}

/// How many of `minor` make one `major`, if that is a whole number above one.
pub(crate) fn ratio(major: &AnyUnit, minor: &AnyUnit) -> Option<f64> {
    let ratio = AnyQuantity::new(1.0, *major).to(*minor).ok()?.value();
    let is_whole = (ratio - ratio.round()).abs() <= ratio * NOISE;
    (is_whole && ratio > 1.5 && !major.is_point() && !minor.is_point()).then(|| ratio.round())
}

/// One part for each unit, all with the quantity's sign. The last is rounded, and carries.
pub(crate) fn split(
    quantity: AnyQuantity,
    units: &[AnyUnit],
    rounding: Option<Rounding>,
) -> Result<Vec<AnyQuantity>, Error> {
    let (Some(last), ..=MAX_PARTS) = (units.last(), units.len()) else {
        let message = format!("a quantity cannot have {} parts: give 1 to {MAX_PARTS} units", units.len());
        return Err(Error::quantity(ErrorKind::Limit, message));
    };
    let total = converted(quantity, *last)?.value();
    let ratios = units.windows(2).map(|pair| {
        ratio(&pair[0], &pair[1]).ok_or_else(|| {
            let remedy = "give units from large to small, each a whole number of the next";
            let message = format!("{} cannot be followed by {}: {remedy}", pair[0], pair[1]);
            Error::quantity(ErrorKind::UnitMismatch, message)
        })
    });
    let ratios = ratios.collect::<Result<Vec<_>, _>>()?;
    let Some(&lowest) = ratios.last().filter(|_| total.is_finite()) else {
        return Ok(vec![quantity.to(units[0])?]);
    };

    let size = without_noise(total.abs(), total.abs());
    let mut whole = (size / lowest).floor();
    let mut rest = without_noise(size - whole * lowest, size).max(0.0);
    rest = rounding.map_or(rest, |rounding| rounding.apply(rest));
    if rest >= lowest {
        (whole, rest) = (whole + 1.0, 0.0);
    }
    let mut values = vec![rest];
    for ratio in ratios.iter().rev().skip(1) {
        values.push(whole % ratio);
        whole = (whole / ratio).floor();
    }
    values.push(whole);
    let part = |(value, unit): (&f64, &AnyUnit)| AnyQuantity::new(value.copysign(total), *unit);
    Ok(values.iter().rev().zip(units).map(part).collect())
}

/// A value without the digits that lie beyond the 15 that `total` has.
fn without_noise(value: f64, total: f64) -> f64 {
    let decimals = (14.0 - total.log10().floor()).clamp(0.0, 330.0) as usize;
    format!("{value:.decimals$}").parse().unwrap_or(value)
}
