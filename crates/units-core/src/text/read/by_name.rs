//! Conversion between units given as text, with the two liberties that people expect of it.

use super::faults::{self, Flaw, NO_UNITS, Units};
use super::{levels, units};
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
    let [source, target] = &mut [NO_UNITS; 2];
    match read_pair(catalog, [from, to], source, target) {
        Ok(()) => between(value, from.trim(), &source[0], &target[0]),
        Err((flaw, true)) => Err(units::error(flaw, catalog, from, source)),
        Err((flaw, false)) => Err(units::error(flaw, catalog, to, target)),
    }
}

/// Reads both units. Where a symbol has two meanings, the dimension of the other side decides. A
/// flaw comes with whether it is in the source.
fn read_pair(
    catalog: &Catalog,
    [from, to]: [&str; 2],
    source: &mut Units,
    target: &mut Units,
) -> Result<(), (Flaw, bool)> {
    let read = |text, wanted: Option<&AnyUnit>, units: &mut Units| units::read(catalog, text, wanted, units);
    let fits = |a: &Units, b: &Units| a[0].dimension_key() == b[0].dimension_key();
    let has_target = read(to, None, target).is_ok();
    let has_source = read(from, has_target.then_some(&target[0]), source).is_ok();
    if has_source && has_target && fits(source, target) {
        return Ok(());
    }
    // Where readings of the wanted dimension are in doubt, another dimension is no way out.
    let has_plain = has_source || (read(from, None, source).is_ok() && !(has_target && fits(source, target)));
    if has_plain && read(to, Some(&source[0]), target).is_ok() && fits(source, target) {
        return Ok(());
    }
    // The first readings stand. They are made again, since keeping them would take stack.
    let last = read(to, None, target).map_err(|flaw| (flaw, false));
    read(from, last.is_ok().then_some(&target[0]), source).map_err(|flaw| (flaw, true)).and(last)
}

#[inline(never)]
fn between(value: f64, typed: &str, from: &AnyUnit, to: &AnyUnit) -> Result<f64, Error> {
    let is_level = from.level().or(to.level()).is_some();
    let result = match faults::converts(from, to) {
        true if is_level => return levels::convert(value, from, to),
        true => plan::convert(value, from, to)?,
        false => match (!is_level && from.dimension_key() != to.dimension_key())
            .then(|| convert_loosely(value, from, to))
        {
            Some(Some(result)) => result,
            _ => return Err(faults::misfit(typed, from, to)),
        },
    };
    if result.is_infinite() && value.is_finite() && value != 0.0 {
        return Err(Error::new(&causes::OVERFLOW, &[to, &"f64"]));
    }
    Ok(result)
}

/// Converts between reciprocal dimensions, and between turns and cycles per time.
#[inline(never)]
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
