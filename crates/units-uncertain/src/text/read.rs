//! Reading into a unit that the compiler knows.

use std::str::FromStr;

use units_core::Catalog;
use units_core::prelude::{AnyQuantity, Quantity, Scalar, Unit};

use crate::{Error, Uncertain, Written};

/// Reads a quantity with its uncertainty, as a new input, and converts it to `U`. A text with none is exact.
///
/// Fails where a quantity's `FromStr` does, and for an uncertainty that is malformed, negative or of
/// another dimension.
///
/// ```
/// use units_uncertain::prelude::*;
///
/// assert_eq!(units_uncertain::parse::<Meter>("1.23(4) km")?.to_string(), "1230 ± 40 m");
/// assert_eq!(units_uncertain::parse::<Kilogram>("5 kg ± 2 %")?.std_dev(), kg(0.1));
/// # Ok::<(), units_uncertain::Error>(())
/// ```
pub fn parse<U: Unit>(text: &str) -> Result<Quantity<U, Uncertain>, Error> {
    parse_with(&Catalog::BUILT_IN, text)
}

/// As [`parse`], with a catalog's units and decimal mark.
///
/// ```
/// use units_core::{Catalog, DecimalMark};
/// use units_uncertain::prelude::*;
///
/// let german = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
/// assert_eq!(units_uncertain::parse_with::<Gram>(&german, "1,234(5) kg")?.std_dev(), g(5.0));
/// # Ok::<(), units_uncertain::Error>(())
/// ```
pub fn parse_with<U: Unit>(catalog: &Catalog, text: &str) -> Result<Quantity<U, Uncertain>, Error> {
    let catalog = catalog.with_files_of(U::ANY)?;
    let read = |text| catalog.parse_quantity::<U, f64>(text).map(Quantity::value);
    let Some(written) = Written::split(&catalog, text)? else {
        return Ok(Quantity::new(Uncertain::from(read(text)?).checked()?));
    };
    let value = read(written.nominal())?;
    let unit = match written.unit() {
        None => Scalar::ANY,
        // A share has another dimension than its value.
        Some(unit) => catalog.parse_unit_for(unit, U::DIMENSION).or_else(|_| catalog.parse_unit(unit))?,
    };
    Uncertain::new(value, written.std_dev(AnyQuantity::new(value, U::ANY), unit)?).map(Quantity::new)
}

/// Reads as [`parse`] does, with no unit or a dimensionless one.
impl FromStr for Uncertain {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse::<Scalar>(text).map(Quantity::into_value)
    }
}
