//! Conversion between units given as text, with the two liberties that people expect of it.

use crate::convert::plan::{self, Multiplier};
use crate::error::causes;
use crate::text::read::expression;
use crate::units::{Radian, Second, Turn};
use crate::{AnyUnit, Catalog, Error, Unit};
use units_model::number::wide::{Signed, Wide};

const ANGLE: u128 = Radian::ANY.dimension_key();
const TIME: u128 = Second::ANY.dimension_key();
const FREQUENCY: u128 = TIME.wrapping_neg();
const ROTATION: u128 = ANGLE.wrapping_sub(TIME);

pub(crate) fn convert(catalog: &Catalog, value: f64, from: &str, to: &str) -> Result<f64, Error> {
    let (from, to) = read_pair(catalog, from, to)?;
    let result = match plan::convert(value, &from, &to) {
        Ok(result) => result,
        Err(error) => convert_loosely(value, &from, &to).ok_or(error)?,
    };
    if result.is_infinite() && value.is_finite() && value != 0.0 {
        return Err(Error::new(&causes::OVERFLOW, &[&to, &"f64"]));
    }
    Ok(result)
}

/// Reads both units. Where a symbol has two meanings, the dimension of the other side decides.
fn read_pair(catalog: &Catalog, from: &str, to: &str) -> Result<(AnyUnit, AnyUnit), Error> {
    let read = |text, wanted| expression::whole_text(catalog, text, wanted);
    let first = (read(from, None), read(to, None));
    if let (Ok(source), Ok(target)) = first
        && source.dimension_key() == target.dimension_key()
    {
        return Ok((source, target));
    }
    let fitting = |text, other: &Result<AnyUnit, Error>| {
        let other = *other.as_ref().ok()?;
        let unit = read(text, Some(other.dimension_key())).ok()?;
        (unit.dimension_key() == other.dimension_key()).then_some((unit, other))
    };
    let decided = fitting(from, &first.1).or_else(|| fitting(to, &first.0).map(|(to, from)| (from, to)));
    match decided {
        Some(pair) => Ok(pair),
        None => Ok((first.0?, first.1?)),
    }
}

/// Converts between reciprocal dimensions, and between turns and cycles per time.
fn convert_loosely(value: f64, from: &AnyUnit, to: &AnyUnit) -> Option<f64> {
    if from.point().is_some() || to.point().is_some() {
        return None;
    }
    let (source, source_size) = in_cycles(from, to);
    let (target, target_size) = in_cycles(to, from);
    if source == target {
        return Some(Multiplier::new(source_size.mul(target_size.recip())).apply(value));
    }
    if source != target.wrapping_neg() {
        return None;
    }
    if value == 0.0 || !value.is_finite() {
        return Some(1.0 / value);
    }
    let Signed { negative, size } = Signed::from_f64(value);
    Some(Signed::of(negative, size.mul(source_size).mul(target_size).recip().snapped()).to_f64())
}

/// A unit's dimension and scale, with a turn counted as one cycle if it is a rate of rotation
/// and `other` is a frequency or a period.
fn in_cycles(unit: &AnyUnit, other: &AnyUnit) -> (u128, Wide) {
    match (unit.dimension_key(), other.dimension_key()) {
        (ROTATION, FREQUENCY | TIME) => (FREQUENCY, unit.wide(1).mul(Turn::ANY.wide(-1))),
        (dimension, _) => (dimension, unit.wide(1)),
    }
}
