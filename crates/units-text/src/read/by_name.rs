//! Conversion between units given as text, with the two liberties that people expect of it.

use units_model::convert::loose;
use units_model::unit::RawUnit;

use super::faults::{self, Flaw, NO_UNITS, Units, What};
use super::outline::trimmed;
use super::{levels, strict, units};
use crate::error::{Error, causes};
use crate::label::Namer;
use crate::lexicon::Lexicon;

pub fn convert(lexicon: &Lexicon, value: f64, from: &str, to: &str) -> Result<f64, Error> {
    with_pair(lexicon, [from, to], |source, target| {
        between(lexicon.namer, value, from.trim(), source, target)
    })
}

/// Both units, if one converts to the other.
pub fn pair(lexicon: &Lexicon, from: &str, to: &str) -> Result<[RawUnit; 2], Error> {
    with_pair(lexicon, [from, to], |source, target| {
        // Zero has a value in every unit and every level, so only the pair can fail.
        between(lexicon.namer, 0.0, from.trim(), source, target).map(|_| [*source, *target])
    })
}

fn with_pair<T>(
    lexicon: &Lexicon,
    [from, to]: [&str; 2],
    work: impl FnOnce(&RawUnit, &RawUnit) -> Result<T, Error>,
) -> Result<T, Error> {
    let [source, target] = &mut [NO_UNITS; 2];
    match read_pair(lexicon, [from, to], source, target) {
        Ok(()) => work(&source[0], &target[0]),
        Err((flaw, true)) => Err(units::error(flaw, lexicon, from, source)),
        Err((flaw, false)) => Err(units::error(flaw, lexicon, to, target)),
    }
}

/// Reads both units. Where a symbol has two meanings, the dimension of the other side decides. A
/// flaw comes with whether it is in the source.
fn read_pair(
    lexicon: &Lexicon,
    [from, to]: [&str; 2],
    source: &mut Units,
    target: &mut Units,
) -> Result<(), (Flaw, bool)> {
    let read = |text, wanted: Option<&RawUnit>, units: &mut Units| units::read(lexicon, text, wanted, units);
    let fits = |a: &Units, b: &Units| a[0].dimension_key() == b[0].dimension_key();
    let first = read(to, None, target).map_err(|flaw| (flaw, false));
    let second = read(from, first.is_ok().then_some(&target[0]), source).map_err(|flaw| (flaw, true));
    let is_reciprocal = || source[0].dimension_key() == target[0].dimension_key().wrapping_neg();
    if first.is_ok() && second.is_ok() && (fits(source, target) || is_reciprocal()) {
        return Ok(());
    }
    let (mut plain, mut other) = (*source, NO_UNITS);
    // Where readings of the wanted dimension are in doubt, another dimension is no way out.
    let has_plain =
        second.is_ok() || (read(from, None, &mut plain).is_ok() && !(first.is_ok() && fits(&plain, target)));
    if has_plain && read(to, Some(&plain[0]), &mut other).is_ok() && fits(&plain, &other) {
        (source[0], target[0]) = (plain[0], other[0]);
        return Ok(());
    }
    // A label is its own unit, and a slip that would be on both sides changes nothing: mK/m to mK/ft.
    let is_slip = |result| matches!(result, Err((Flaw { what: What::Slip, .. }, _)));
    if from == to && trimmed(from).is_some_and(|cursor| strict::read(lexicon, cursor, &mut plain).is_ok()) {
        (source[0], target[0]) = (plain[0], plain[0]);
        return Ok(());
    }
    if is_slip(first) && is_slip(second) && fits(source, target) { Ok(()) } else { second.and(first) }
}

#[inline(never)]
pub fn between(namer: &Namer, value: f64, typed: &str, from: &RawUnit, to: &RawUnit) -> Result<f64, Error> {
    let is_level = from.level().or(to.level()).is_some();
    let result = match faults::converts(from, to) {
        true if is_level => return levels::convert(namer, value, from, to),
        true => namer.convert(value, from, to)?,
        false => match (!is_level && from.dimension_key() != to.dimension_key())
            .then(|| loose::by_reciprocal(value, from, to))
        {
            Some(Some(result)) => result,
            _ => return Err(faults::misfit(namer, typed, from, to)),
        },
    };
    if result.is_infinite() && value.is_finite() && value != 0.0 {
        return Err(Error::new(&causes::OVERFLOW, &[&namer.label(to), &"f64"]));
    }
    Ok(result)
}
