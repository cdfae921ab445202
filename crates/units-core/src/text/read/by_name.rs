//! Conversion between units given as text, with the two liberties that people expect of it.

use super::{faults, levels, units};
use crate::convert::plan::{self, Multiplier};
use crate::error::causes;
use crate::units::{Radian, Second, Turn};
use crate::{AnyUnit, Catalog, Error, Unit};
use units_model::number::wide::{Signed, Wide};

const ANGLE: i128 = Radian::ANY.dimension_key();
const TIME: i128 = Second::ANY.dimension_key();
const FREQUENCY: i128 = TIME.wrapping_neg();
const ROTATION: i128 = ANGLE.wrapping_sub(TIME);

pub(crate) fn convert(catalog: &Catalog, value: f64, from: &str, to: &str) -> Result<f64, Error> {
    let (typed, (from, to)) = (from.trim(), read_pair(catalog, from, to)?);
    let result = match faults::check_conversion(typed, &from, &to) {
        fits if from.level().or(to.level()).is_some() => {
            return fits.and_then(|()| levels::convert(value, &from, &to));
        }
        Ok(()) => plan::convert(value, &from, &to)?,
        Err(error) if from.dimension_key() == to.dimension_key() => return Err(error),
        Err(error) => convert_loosely(value, &from, &to).ok_or(error)?,
    };
    if result.is_infinite() && value.is_finite() && value != 0.0 {
        return Err(Error::new(&causes::OVERFLOW, &[&to, &"f64"]));
    }
    Ok(result)
}

/// Reads both units. Where a symbol has two meanings, the dimension of the other side decides.
fn read_pair(catalog: &Catalog, from: &str, to: &str) -> Result<(AnyUnit, AnyUnit), Error> {
    let read = |text, wanted: Option<&AnyUnit>| units::unit_or_level(catalog, text, wanted);
    let fits = |a: &AnyUnit, b: &AnyUnit| a.dimension_key() == b.dimension_key();
    let target = read(to, None);
    let source = read(from, target.as_ref().ok());
    match (source, target) {
        (Ok(source), Ok(target)) if fits(&source, &target) => Ok((source, target)),
        // Readings of the wanted dimension are in doubt, so another dimension is no way out.
        (Err(error), Ok(target)) if read(from, None).is_ok_and(|source| fits(&source, &target)) => Err(error),
        (source, target) => {
            let plain = source.clone().or_else(|_| read(from, None));
            let decided = plain.ok().and_then(|source| Some((source, read(to, Some(&source)).ok()?)));
            decided.filter(|(source, target)| fits(source, target)).map_or_else(|| Ok((source?, target?)), Ok)
        }
    }
}

/// Converts between reciprocal dimensions, and between turns and cycles per time.
fn convert_loosely(value: f64, from: &AnyUnit, to: &AnyUnit) -> Option<f64> {
    if from.is_point() || to.is_point() {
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
fn in_cycles(unit: &AnyUnit, other: &AnyUnit) -> (i128, Wide) {
    match (unit.dimension_key(), other.dimension_key()) {
        (ROTATION, FREQUENCY | TIME) => (FREQUENCY, unit.wide(1).mul(Turn::ANY.wide(-1))),
        (dimension, _) => (dimension, unit.wide(1)),
    }
}
