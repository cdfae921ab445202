//! The `unitId` of OPC UA's `EUInformation`: the ASCII bytes of a UN/CEFACT code, as a number.
//!
//! [`Standard::Unece`] also reads one in decimal digits, wherever it reads a code.

use units_core::AnyUnit;

use crate::error::Cause;
use crate::text::Text;
use crate::{Error, Standard, write};

/// The unit of a `unitId`. It fails as [`Standard::unit`] does, and for OPC UA's -1, which is no unit.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(units_standards::opc_ua::unit(4_408_652)?, AnyUnit::of(C));
/// # Ok::<(), units_standards::Error>(())
/// ```
pub fn unit(unit_id: i32) -> Result<AnyUnit, Error> {
    Standard::Unece.unit(code(unit_id)?)
}

/// The `unitId` of a unit. It fails if UN/CEFACT has no code for it.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(units_standards::opc_ua::unit_id(AnyUnit::of(m))?, 5_067_858);
/// # Ok::<(), units_standards::Error>(())
/// ```
pub fn unit_id(unit: AnyUnit) -> Result<i32, Error> {
    Ok(pack(write::checked(Standard::Unece, &unit)?.as_str()))
}

/// The code in a `unitId`. It fails if that is no known code.
///
/// ```
/// assert_eq!(units_standards::opc_ua::code(4_604_232)?, "FAH");
/// # Ok::<(), units_standards::Error>(())
/// ```
pub fn code(unit_id: i32) -> Result<&'static str, Error> {
    find(unit_id).ok_or_else(|| {
        let digits = Text::<16>::of(format_args!("{unit_id}")).unwrap_or(Text::new());
        Standard::Unece.refuse(digits.as_str(), Cause::Unknown)
    })
}

/// The `unitId` of a code. It fails for an unknown code.
///
/// ```
/// assert_eq!(units_standards::opc_ua::code_id("FAH")?, 4_604_232);
/// # Ok::<(), units_standards::Error>(())
/// ```
pub fn code_id(code: &str) -> Result<i32, Error> {
    let row = Standard::Unece.vocabulary().find(code);
    row.map(|_| pack(code)).ok_or_else(|| Standard::Unece.refuse(code, Cause::Unknown))
}

fn pack(code: &str) -> i32 {
    code.bytes().fold(0, |id, byte| id << 8 | i32::from(byte))
}

pub(crate) fn find(unit_id: i32) -> Option<&'static str> {
    let bytes = unit_id.to_be_bytes();
    let code = core::str::from_utf8(&bytes).ok()?.trim_start_matches('\0');
    Standard::Unece.vocabulary().find(code)?.codes().map(|(known, _)| known).find(|known| *known == code)
}
