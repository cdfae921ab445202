//! The constants of CODATA 2022, with their uncertainties.
//!
//! This module stands in for `units_core::constants`: those that are exact in the SI stay plain
//! quantities. [`get`] has all 274 that are measured. Each constant is one input, wherever and in whichever
//! thread it is used, and has its name in a [`Budget`](crate::Budget).
//!
//! ```
//! use units_uncertain::constants::{ELECTRON_MASS, PROTON_MASS};
//!
//! let ratio = (PROTON_MASS / ELECTRON_MASS).number();
//! assert_eq!(ratio.display().digits(1).concise().to_string(), "1836.15267342(3)");
//! ```

pub(crate) mod table;

pub use units_core::constants::*;
use units_core::prelude::{Kilogram, Quantity, Unit, unit};
use units_core::{Catalog, ErrorKind, constants as plain};

use crate::{Error, Uncertain};

/// The constant in a row of the table. A test holds the two uncertainties together.
const fn measured<U>(row: u64, plain: Quantity<U>, std_dev: f64) -> Quantity<U, Uncertain> {
    Quantity::new(Uncertain::input(plain.value(), std_dev, row, None))
}

/// The mass of the electron.
pub const ELECTRON_MASS: Quantity<Kilogram, Uncertain> = measured(0, plain::ELECTRON_MASS, 2.8e-40);
/// The mass of the proton.
pub const PROTON_MASS: Quantity<Kilogram, Uncertain> = measured(1, plain::PROTON_MASS, 5.2e-37);
/// The mass of the neutron.
pub const NEUTRON_MASS: Quantity<Kilogram, Uncertain> = measured(2, plain::NEUTRON_MASS, 8.5e-37);
/// The Newtonian constant of gravitation, G.
#[allow(clippy::type_complexity, reason = "it is what `unit!` expands to")]
pub const GRAVITATIONAL: Quantity<unit!(m ^ 3 / (kg * s ^ 2)), Uncertain> =
    measured(3, plain::GRAVITATIONAL, 1.5e-15);

/// A constant of this module, or a measured one of `units_core::more::constants`, by its name and in `U`.
///
/// Fails for any other name, or if the dimensions differ. A constant that CODATA gives in daltons or
/// hartrees comes only in that unit, since the unit's size is itself uncertain.
///
/// ```
/// use units_uncertain::{constants, prelude::*};
///
/// let radius = constants::get::<Meter>("BOHR_RADIUS")?;
/// assert_eq!(radius.display().concise().to_string(), "5.29177210544(82)e-11 m");
/// # Ok::<(), units_uncertain::Error>(())
/// ```
pub fn get<U: Unit>(name: &str) -> Result<Quantity<U, Uncertain>, Error> {
    let catalog = Catalog::BUILT_IN;
    let Some((id, row)) = table::find(name) else {
        let message = format!(
            "{name:?} is no measured constant: write NIST's name in capitals, as in BOHR_RADIUS, or take an \
             exact one from units_core::more::constants"
        );
        let exact = catalog.constant(name).ok_or_else(|| Error::new(ErrorKind::UnknownUnit, message))?;
        return Ok(Quantity::new(exact.to(U::ANY)?.value().into()));
    };
    let read = |number: &str| catalog.parse(&format!("{number} {}", row.unit));
    let (published, std_dev) = (read(row.value)?, read(row.std_dev)?);
    let value = published.to(U::ANY)?.value();
    if ["u", "E_h"].contains(&row.unit) && published.unit().scale() != U::SCALE {
        let message =
            format!("{name} holds only in \"{}\": ask for that unit, or for another constant", row.unit);
        return Err(Error::new(ErrorKind::UnitMismatch, message));
    }
    // The table correlates relative changes.
    let weight = std_dev.to(U::ANY.difference())?.value().copysign(published.value());
    Ok(Quantity::new(Uncertain::input(value, weight, id, None)))
}
