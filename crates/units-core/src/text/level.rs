//! Levels in text.

use core::fmt::{self, Debug, Display, Formatter};
use core::str::FromStr;

use units_text::write::number;

use crate::{AnyLevelUnit, Catalog, Error, Float, Level, LevelUnit};

impl Catalog {
    /// Reads the unit of a level, as a symbol or a name. Here `pH` is acidity. Fails as
    /// [`parse_unit`](Self::parse_unit) does, and for a unit that is no level.
    ///
    /// ```
    /// use units_core::Catalog;
    ///
    /// assert_eq!(Catalog::BUILT_IN.parse_level_unit("decibel-watts")?.to_string(), "dBW");
    /// assert!(Catalog::BUILT_IN.parse_level_unit("dB").is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn parse_level_unit(&self, text: &str) -> Result<AnyLevelUnit, Error> {
        self.0.read_level_unit(text).map(AnyLevelUnit)
    }

    /// Reads a level or a quantity, and gives its level in `unit` with one rounding. Fails as
    /// [`parse_to`](Self::parse_to) does, and for a negative quantity.
    ///
    /// ```
    /// use units_core::Catalog;
    ///
    /// let catalog = Catalog::BUILT_IN;
    /// let dbm = catalog.parse_level_unit("dBm")?;
    /// assert_eq!(catalog.parse_to_level("10 W", dbm)?, 40.0);
    /// assert_eq!(catalog.parse_to_level("-3.5 dBW", dbm)?, 26.5);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn parse_to_level(&self, text: &str, unit: AnyLevelUnit) -> Result<f64, Error> {
        self.0.read_level(text, unit.0)
    }

    /// As a level's `FromStr`, with this catalog's units too and its decimal mark.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::{Catalog, DecimalMark, more::dBm};
    ///
    /// let german = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
    /// assert_eq!(german.parse_level("-3,5 dBW"), Ok(dBm(26.5)));
    /// # }
    /// ```
    pub fn parse_level<L: LevelUnit, T: Float>(&self, text: &str) -> Result<Level<L, T>, Error> {
        self.0.read_level(text, L::ANY.0).map(Level::new)
    }
}

/// The number and the label, which parse back to the same level. `{:#}` gives Unicode. Precision
/// applies to the number; width and alignment apply to the whole.
impl<L: LevelUnit, T: Float> Display for Level<L, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let label = if f.alternate() { const { L::ANY.label(true) } } else { L::LABEL };
        number::primitive(f, T::raw(self.value), label)
    }
}

impl<L: LevelUnit, T: Debug> Debug for Level<L, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        number::debug(f, &self.value, L::LABEL)
    }
}

/// Reads leniently a level or a quantity of the same dimension, as [`Catalog::parse_to_level`] does.
#[diagnostic::do_not_recommend]
impl<L: LevelUnit, T: Float> FromStr for Level<L, T> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Catalog::BUILT_IN.parse_level(text)
    }
}
