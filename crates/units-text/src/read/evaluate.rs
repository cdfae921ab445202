//! From the parts of a text to one number in a given unit, with one rounding or none.

use units_model::convert::rational::{Rounding, has_absolute_zero, truncate_approximate};
use units_model::number::big::Big;
use units_model::number::fraction::Truncated;
use units_model::number::primitive::Primitive;
use units_model::number::wide::Format;
use units_model::unit::RawUnit;

use super::parts::Parts;
use super::shortcut::nearest;
use super::{levels, sum};
use crate::error::{Error, causes};
use crate::label::Namer;
use crate::refusal::finish;

#[inline(never)]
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
    if let Some(size) = parts.plain().and_then(nearest) {
        return Ok((if parts.negative { -size } else { size }, *parts.unit()));
    }
    let unit = parts.unit().level().map_or(*parts.unit(), |level| RawUnit::from_product(level.product()));
    Ok((number(namer, parts, &unit)?, unit))
}

#[inline(never)]
fn float_bits(
    namer: &Namer,
    parts: &Parts<'_>,
    unit: &RawUnit,
    format: Format,
    name: &str,
) -> Result<(bool, u64), Error> {
    if parts.number.is_infinite {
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

#[inline(never)]
fn truncated(parts: &Parts<'_>, unit: &RawUnit) -> Result<Option<Truncated>, Error> {
    if has_absolute_zero(unit)
        && !parts.unit().is_difference()
        && sum::wide(parts, &RawUnit::KELVIN).0.is_below_zero()
    {
        return Err(Error::new(&causes::BELOW_ABSOLUTE_ZERO, &[]));
    }
    if parts.number.is_infinite {
        return Ok(None);
    }
    let exact = sum::truncated::<u128>(parts, unit).or_else(|| sum::truncated::<Big>(parts, unit));
    Ok(exact.unwrap_or_else(|| truncate_approximate(sum::wide(parts, unit).0)))
}
