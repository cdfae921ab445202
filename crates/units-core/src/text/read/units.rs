//! A text that is a unit and nothing else, read leniently.

use super::faults::{self, Flaw, NO_UNITS, Units, What};
use super::lenient::{self, Context, Place};
use super::{open, quick, trimmed, unreadable};
use crate::{AnyUnit, Catalog, Error};

const UNIT_EXAMPLE: &str = "a unit, as in \"km/h\"";

/// `wanted` is a unit of the dimension that decides between meanings.
pub(crate) fn unit(catalog: &Catalog, text: &str, wanted: Option<&AnyUnit>) -> Result<AnyUnit, Error> {
    let unit = unit_or_level(catalog, text, wanted)?;
    if unit.level().is_some() { faults::refuse_level(unit, open(text, &"")?) } else { Ok(unit) }
}

pub(crate) fn unit_or_level(
    catalog: &Catalog,
    text: &str,
    wanted: Option<&AnyUnit>,
) -> Result<AnyUnit, Error> {
    let mut units = NO_UNITS;
    match read(catalog, text, wanted, &mut units) {
        Ok(()) => Ok(units[0]),
        Err(flaw) => Err(error(flaw, catalog, text, &units)),
    }
}

#[inline(never)]
pub(super) fn read(
    catalog: &Catalog,
    text: &str,
    wanted: Option<&AnyUnit>,
    units: &mut Units,
) -> Result<(), Flaw> {
    if quick::unit(catalog, text, wanted).map(|unit| units[0] = unit).is_some() {
        return Ok(());
    }
    let mut cursor = trimmed(text).ok_or(What::NoUnit.at(0..0))?;
    lenient::unit(&mut cursor, Context::new(catalog, wanted, Place::Alone), units)?;
    cursor.skip_space();
    if cursor.is_done() { Ok(()) } else { Err(Flaw::left_over(&cursor)) }
}

/// The error for what [`read`] has refused.
#[cold]
#[inline(never)]
pub(super) fn error(flaw: Flaw, catalog: &Catalog, text: &str, units: &Units) -> Error {
    match trimmed(text) {
        Some(_) => flaw.error(catalog, text, units, None),
        None => unreadable(text, &UNIT_EXAMPLE),
    }
}

/// As [`unit_or_level`], in the strict grammar.
#[cfg(feature = "serde")]
pub(crate) fn strict_unit_or_level(catalog: &Catalog, text: &str) -> Result<AnyUnit, Error> {
    let mut units = NO_UNITS;
    match super::strict::read(catalog, open(text, &UNIT_EXAMPLE)?, &mut units) {
        Ok(()) => Ok(units[0]),
        Err(flaw) => Err(flaw.error(catalog, text, &units, None)),
    }
}

/// A unit or a level that converts to `target`, by the rules of a text that has a number too.
#[cfg(feature = "serde")]
pub(crate) fn convertible(catalog: &Catalog, text: &str, target: &AnyUnit) -> Result<AnyUnit, Error> {
    let unit = unit_or_level(catalog, text, Some(target))?;
    if faults::converts(&unit, target) { Ok(unit) } else { Err(faults::misfit(text.trim(), &unit, target)) }
}
