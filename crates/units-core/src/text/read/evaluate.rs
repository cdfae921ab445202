//! From the parts of a text to one number in a given unit, with one rounding or none.

use super::levels;
use super::parts::Parts;
use super::sum;
use crate::convert::rational::{Rounding, finish, has_absolute_zero, truncate_approximate};
use crate::error::causes;
use crate::units::{Kelvin, Scalar};
use crate::{AnyQuantity, AnyUnit, Catalog, Error, Number, Unit};
use units_model::number::big::Big;
use units_model::number::fraction::Truncated;
use units_model::number::ratio::Ratio;
use units_model::number::wide::{Format, Wide};
use units_model::table::Layer;

pub(super) const TEMPERATURE: i128 = Kelvin::ANY.dimension_key();

/// The unit to read into, with what a type can work out about it at compile time.
pub struct Target {
    pub(super) unit: AnyUnit,
    pub(super) label: &'static str,
    pub(super) dimension: i128,
    pub(super) inverse: Wide,
    pub(super) ratio: Ratio,
    /// Whether a bare number is in this unit.
    pub(super) is_default: bool,
    /// Whether only a factor lies between it and a plain unit of its dimension.
    pub(super) is_linear: bool,
}

impl Target {
    pub(super) const fn new(unit: AnyUnit, label: &'static str) -> Self {
        Self {
            label,
            dimension: unit.dimension_key(),
            inverse: unit.wide(-1),
            ratio: unit.ratio(),
            is_default: false,
            is_linear: !unit.is_point(),
            unit,
        }
    }

    #[inline(always)]
    pub(super) const fn of<U: Unit>() -> &'static Self {
        const { &Self::new(U::ANY, U::LABEL) }
    }

    /// A type's own label always means its unit, whatever a file overrides, so that what it prints
    /// reads back. Only a convention, which speaks of the text, comes first. A plain number needs no label.
    #[inline(never)]
    pub(super) fn is_named_by(&self, catalog: &Catalog, text: &str) -> bool {
        match text {
            "" => self.is_default || self.unit == Scalar::ANY,
            _ => {
                text == self.label
                    && catalog.scope().find(text).is_none_or(|found| found.source.layer != Layer::Convention)
            }
        }
    }
}

pub(super) fn is_infinite(parts: &Parts<'_>) -> bool {
    parts.number.is_infinite
}

#[inline]
pub(crate) fn number<T: Number>(parts: &Parts<'_>, unit: &AnyUnit) -> Result<T, Error> {
    if let Some(level) = parts.unit().level() {
        return levels::linear(parts, level, unit);
    }
    match T::FLOAT {
        Some(format) => {
            float_bits(parts, unit, format, T::NAME).map(|(negative, size)| T::of_bits(negative, size))
        }
        None => (truncated(parts, unit).and_then(|sum| finish(sum, Rounding::Exact, unit)))
            .map_err(|error| error.at(parts.span.clone())),
    }
}

/// The quantity in the unit of the last part. A level gives its linear quantity.
#[inline(never)]
pub(super) fn quantity(parts: &Parts<'_>) -> Result<AnyQuantity, Error> {
    let unit = parts.unit().level().map_or(*parts.unit(), |level| AnyUnit::from_product(level.product()));
    Ok(AnyQuantity::new(number(parts, &unit)?, unit))
}

fn float_bits(parts: &Parts<'_>, unit: &AnyUnit, format: Format, name: &str) -> Result<(bool, u64), Error> {
    if is_infinite(parts) {
        return Ok((parts.negative, format.infinity()));
    }
    let (mut sum, is_spoiled) = sum::wide(parts, unit);
    if is_spoiled || (sum.size.mantissa != 0 && sum.size.is_hard_to_round(format)) {
        sum = sum::roundable(parts, unit).unwrap_or(sum);
    }
    let cause = match sum.size.to_bits(format) {
        0 if sum.size.mantissa != 0 => &causes::UNDERFLOW,
        bits if bits == format.infinity() => &causes::OVERFLOW,
        bits => return Ok((sum.negative, bits)),
    };
    Err(Error::new(cause, &[unit, &name]).at(parts.span.clone()))
}

fn truncated(parts: &Parts<'_>, unit: &AnyUnit) -> Result<Option<Truncated>, Error> {
    if has_absolute_zero(unit)
        && !parts.unit().is_difference()
        && sum::wide(parts, &Kelvin::ANY).0.is_below_zero()
    {
        return Err(Error::new(&causes::BELOW_ABSOLUTE_ZERO, &[]));
    }
    if is_infinite(parts) {
        return Ok(None);
    }
    let exact = sum::truncated::<u128>(parts, unit).or_else(|| sum::truncated::<Big>(parts, unit));
    Ok(exact.unwrap_or_else(|| truncate_approximate(sum::wide(parts, unit).0)))
}
