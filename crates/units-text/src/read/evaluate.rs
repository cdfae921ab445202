//! From the parts of a text to one number in a given unit, with one rounding or none.

use units_model::convert::rational::{Rounding, has_absolute_zero, truncate_approximate};
use units_model::number::big::Big;
use units_model::number::fraction::Truncated;
use units_model::number::primitive::Primitive;
use units_model::number::ratio::Ratio;
use units_model::number::wide::{Format, Wide};
use units_model::table::Layer;
use units_model::unit::RawUnit;

use super::parts::Parts;
use super::{levels, sum};
use crate::error::{Error, causes};
use crate::label::Namer;
use crate::lexicon::Lexicon;
use crate::refusal::finish;

pub(super) const TEMPERATURE: i128 = RawUnit::KELVIN.dimension_key();

/// The unit to read into, with what a type can work out about it at compile time.
pub struct Target {
    pub(super) unit: RawUnit,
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
    pub const fn new(unit: RawUnit, label: &'static str) -> Self {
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

    /// A type's own label always means its unit, whatever a file overrides, so that what it prints
    /// reads back. Only a convention, which speaks of the text, comes first. A plain number needs no label.
    #[inline(never)]
    pub(super) fn is_named_by(&self, lexicon: &Lexicon, text: &str) -> bool {
        match text {
            "" => self.is_default || self.unit == RawUnit::ONE,
            _ => {
                text == self.label
                    && lexicon.scope().find(text).is_none_or(|found| found.source.layer != Layer::Convention)
            }
        }
    }
}

pub(super) fn is_infinite(parts: &Parts<'_>) -> bool {
    parts.number.is_infinite
}

#[inline]
pub(super) fn number<T: Primitive>(namer: &Namer, parts: &Parts<'_>, unit: &RawUnit) -> Result<T, Error> {
    if let Some(level) = parts.unit().level() {
        return levels::linear(namer, parts, level, unit);
    }
    match T::FLOAT {
        Some(format) => {
            float_bits(namer, parts, unit, format, T::NAME).map(|(negative, size)| T::of_bits(negative, size))
        }
        None => (truncated(parts, unit).and_then(|sum| finish(sum, Rounding::Exact, &namer.label(unit))))
            .map_err(|error| error.at(parts.span.clone())),
    }
}

/// The quantity in the unit of the last part. A level gives its linear quantity.
#[inline(never)]
pub(super) fn quantity(namer: &Namer, parts: &Parts<'_>) -> Result<(f64, RawUnit), Error> {
    let unit = parts.unit().level().map_or(*parts.unit(), |level| RawUnit::from_product(level.product()));
    Ok((number(namer, parts, &unit)?, unit))
}

fn float_bits(
    namer: &Namer,
    parts: &Parts<'_>,
    unit: &RawUnit,
    format: Format,
    name: &str,
) -> Result<(bool, u64), Error> {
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
    Err(Error::new(cause, &[&namer.label(unit), &name]).at(parts.span.clone()))
}

fn truncated(parts: &Parts<'_>, unit: &RawUnit) -> Result<Option<Truncated>, Error> {
    if has_absolute_zero(unit)
        && !parts.unit().is_difference()
        && sum::wide(parts, &RawUnit::KELVIN).0.is_below_zero()
    {
        return Err(Error::new(&causes::BELOW_ABSOLUTE_ZERO, &[]));
    }
    if is_infinite(parts) {
        return Ok(None);
    }
    let exact = sum::truncated::<u128>(parts, unit).or_else(|| sum::truncated::<Big>(parts, unit));
    Ok(exact.unwrap_or_else(|| truncate_approximate(sum::wide(parts, unit).0)))
}
