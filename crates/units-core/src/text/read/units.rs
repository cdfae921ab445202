//! A text that is a unit and nothing else, read leniently.

use super::lenient::{self, Context, Place};
use super::{faults, open, quick};
use crate::{AnyUnit, Catalog, Error};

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
    if let Some(unit) = quick::unit(catalog, text, wanted) {
        return Ok(unit);
    }
    let mut cursor = open(text, &super::UNIT_EXAMPLE)?;
    let unit = lenient::read(&mut cursor, Context::new(catalog, wanted, Place::Alone))?;
    cursor.skip_space();
    if cursor.is_done() { Ok(unit) } else { Err(faults::left_over(&cursor)) }
}

/// As [`unit_or_level`], in the strict grammar.
#[cfg(feature = "serde")]
pub(crate) fn strict_unit_or_level(catalog: &Catalog, text: &str) -> Result<AnyUnit, Error> {
    super::strict::unit_or_level(catalog, text)
}

/// A unit or a level that converts to `target`, by the rules of a text that has a number too.
#[cfg(feature = "serde")]
pub(crate) fn convertible(catalog: &Catalog, text: &str, target: &AnyUnit) -> Result<AnyUnit, Error> {
    let unit = unit_or_level(catalog, text, Some(target))?;
    faults::check_conversion(text.trim(), &unit, target).map(|()| unit)
}
