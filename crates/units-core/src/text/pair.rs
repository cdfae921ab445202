//! Conversion by name, with both units read once.

use units_text::read::by_name;

use crate::catalog::NAMER;
use crate::{AnyLevelUnit, AnyUnit, Catalog, Converter, Error};

/// Two units or levels that [`Catalog::conversion`] has read, for converting many numbers.
///
/// ```
/// use units_core::{Catalog, prelude::*};
///
/// let fuel = Catalog::BUILT_IN.conversion("km/l", "L/100km")?;
/// assert_eq!(fuel.convert(20.0), Ok(5.0));
/// assert!(fuel.converter().is_none());
///
/// let capacitance = Catalog::BUILT_IN.conversion("uF", "F")?;
/// assert_eq!(capacitance.target_unit(), Some(AnyUnit::of(farad)));
/// assert_eq!(capacitance.converter().unwrap().convert(2.0), 2e-6);
///
/// let power = Catalog::BUILT_IN.conversion("W", "dBm")?;
/// assert_eq!(power.target_level().unwrap().to_string(), "dBm");
/// assert!(power.convert(-1.0).is_err());
/// assert!(Catalog::BUILT_IN.conversion("W", "kg").is_err());
/// # Ok::<(), units_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct UnitPair {
    from: AnyUnit,
    to: AnyUnit,
}

impl Catalog {
    /// Reads two units as [`convert`](Self::convert) does. Fails if it would for every number.
    /// [`UnitPair`] has an example.
    pub fn conversion(&self, from: &str, to: &str) -> Result<UnitPair, Error> {
        by_name::pair(&self.0, from, to).map(|[from, to]| UnitPair { from: AnyUnit(from), to: AnyUnit(to) })
    }
}

impl UnitPair {
    /// Gives what [`Catalog::convert`] does. Fails on overflow, and for the level of a negative number.
    pub fn convert(&self, value: f64) -> Result<f64, Error> {
        by_name::between(&NAMER, value, "", &self.from.0, &self.to.0)
    }

    /// The faster [`Converter`], if both are units of one dimension.
    pub fn converter(&self) -> Option<Converter> {
        self.from.0.level().is_none().then(|| Converter::new(self.from, self.target_unit()?).ok())?
    }

    /// What the second text was read as, unless that is a level.
    pub fn target_unit(&self) -> Option<AnyUnit> {
        self.to.0.level().is_none().then_some(self.to)
    }

    /// What the second text was read as, if that is a level.
    pub fn target_level(&self) -> Option<AnyLevelUnit> {
        self.to.0.level().map(AnyLevelUnit)
    }
}
