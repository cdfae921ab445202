//! A text that is a unit and nothing else, read leniently.

use units_model::unit::RawUnit;

use super::faults::{self, Flaw, NO_UNITS, Units, What};
use super::lenient::{self, Context, Place};
use super::outline::{Plain, open, respell, trimmed, unreadable};
use super::shortcut;
use crate::error::Error;
use crate::lexicon::Lexicon;

const UNIT_EXAMPLE: &str = "a unit, as in \"km/h\"";

/// `wanted` is a unit of the dimension that decides between meanings.
pub fn unit(lexicon: &Lexicon, text: &str, wanted: Option<&RawUnit>) -> Result<RawUnit, Error> {
    let unit = unit_or_level(lexicon, text, wanted)?;
    if unit.level().is_some() { faults::refuse_level(unit, open(text, &"")?) } else { Ok(unit) }
}

pub fn unit_or_level(lexicon: &Lexicon, text: &str, wanted: Option<&RawUnit>) -> Result<RawUnit, Error> {
    let mut units = NO_UNITS;
    match read(lexicon, text, wanted, &mut units) {
        Ok(()) => Ok(units[0]),
        Err(flaw) => Err(error(flaw, lexicon, text, &units)),
    }
}

pub(super) fn read(
    lexicon: &Lexicon,
    text: &str,
    wanted: Option<&RawUnit>,
    units: &mut Units,
) -> Result<(), Flaw> {
    if shortcut::unit(lexicon, text, wanted).map(|unit| units[0] = unit).is_some() {
        return Ok(());
    }
    let Err(flaw) = read_as_written(lexicon, text, wanted, units) else { return Ok(()) };
    let mut plain = Plain::EMPTY;
    match respell(text, &mut plain) {
        true => read_as_written(lexicon, plain.as_str(), wanted, units)
            .map_err(|flaw| flaw.what.at(0..text.len())),
        false => Err(flaw),
    }
}

fn read_as_written(
    lexicon: &Lexicon,
    text: &str,
    wanted: Option<&RawUnit>,
    units: &mut Units,
) -> Result<(), Flaw> {
    let mut cursor = trimmed(text).ok_or(What::NoUnit.at(0..0))?;
    lenient::unit(&mut cursor, Context::new(lexicon, wanted, Place::Alone), units)?;
    cursor.skip_space();
    if cursor.is_done() { Ok(()) } else { Err(Flaw::left_over(&cursor)) }
}

/// The error for what [`read`] has refused.
#[cold]
pub(super) fn error(flaw: Flaw, lexicon: &Lexicon, text: &str, units: &Units) -> Error {
    match trimmed(text) {
        Some(_) => flaw.error(lexicon, text, units, None),
        None => unreadable(text, &UNIT_EXAMPLE),
    }
}

/// As [`unit_or_level`], in the strict grammar.
pub fn strict_unit_or_level(lexicon: &Lexicon, text: &str) -> Result<RawUnit, Error> {
    let mut units = NO_UNITS;
    match super::strict::read(lexicon, open(text, &UNIT_EXAMPLE)?, &mut units) {
        Ok(()) => Ok(units[0]),
        Err(flaw) => Err(flaw.error(lexicon, text, &units, None)),
    }
}

/// A unit or a level that converts to `target`, by the rules of a text that has a number too.
pub fn convertible(lexicon: &Lexicon, text: &str, target: &RawUnit) -> Result<RawUnit, Error> {
    let unit = unit_or_level(lexicon, text, Some(target))?;
    if faults::converts(&unit, target) {
        Ok(unit)
    } else {
        Err(faults::misfit(lexicon.namer, text.trim(), &unit, target))
    }
}

/// A unit that has the dimension of `wanted`.
pub fn of_dimension(lexicon: &Lexicon, text: &str, wanted: &RawUnit) -> Result<RawUnit, Error> {
    let unit = unit(lexicon, text, Some(wanted))?;
    match unit.dimension_key() == wanted.dimension_key() {
        true => Ok(unit),
        false => Err(faults::misfit(lexicon.namer, text.trim(), &unit, wanted).at(0..text.len())),
    }
}
