//! The unit of a level, known at run time.

use core::fmt;
use core::hash::{Hash, Hasher};

use units_model::level::curve::{Curve, Extended};
use units_model::table::Spelling;
use units_model::unit::{Def, RawUnit, Table};
use units_text::read::levels;

use crate::catalog::NAMER;
use crate::{AnyQuantity, AnyUnit, Catalog, Dimension, Error};

/// The unit of a level, such as dBm, known at run time. It is no [`AnyUnit`], since no factor converts it.
///
/// ```
/// use units_core::{Catalog, prelude::*};
///
/// let dbm = Catalog::BUILT_IN.parse_level_unit("dBm")?;
/// assert_eq!(AnyQuantity::from(kW(1.0)).level(dbm)?, 60.0);
/// assert_eq!(dbm.linear(30.0), W(1.0).into());
/// # Ok::<(), units_core::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct AnyLevelUnit(pub(crate) Def);

/// The level of a record.
pub const fn level_unit(table: &'static Table, index: u16) -> AnyLevelUnit {
    AnyLevelUnit(table.def(index))
}

impl AnyLevelUnit {
    /// The long name in the singular.
    ///
    /// ```
    /// assert_eq!(units_core::Catalog::BUILT_IN.parse_level_unit("dBV")?.name(), "decibel-volt");
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub const fn name(&self) -> &'static str {
        self.0.spelled(Spelling::Singular)
    }

    /// What its linear quantity measures.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::BUILT_IN.parse_level_unit("dB SPL")?.dimension(), Pascal::DIMENSION);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub const fn dimension(&self) -> Dimension {
        self.coherent().dimension()
    }

    /// The quantity whose level is zero, in coherent units.
    ///
    /// ```
    /// assert_eq!(units_core::Catalog::BUILT_IN.parse_level_unit("dBm")?.reference().to_string(), "0.001 W");
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn reference(&self) -> AnyQuantity {
        self.linear(0.0)
    }

    /// How much the level rises when its quantity grows tenfold: 10 for a power, 20 for an amplitude.
    ///
    /// ```
    /// assert_eq!(units_core::Catalog::BUILT_IN.parse_level_unit("pH")?.per_decade(), -1);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub const fn per_decade(&self) -> i32 {
        self.0.per_decade() as i32
    }

    /// The quantity that has this level, in coherent units. Beyond an `f64` it is zero or infinite.
    ///
    /// ```
    /// assert_eq!(units_core::Catalog::BUILT_IN.parse_level_unit("dBV")?.linear(20.0).to_string(), "10 V");
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn linear(&self, level: f64) -> AnyQuantity {
        let unit = self.coherent();
        AnyQuantity::new(Curve::new(self.0, &unit.0).linear(Extended::of(level)).round(), unit)
    }

    pub(crate) const fn coherent(&self) -> AnyUnit {
        AnyUnit::from_product(self.0.product())
    }

    pub(crate) const fn label(&self, is_unicode: bool) -> &'static str {
        self.0.spelled(if is_unicode { Spelling::Unicode } else { Spelling::Ascii })
    }
}

impl AnyQuantity {
    /// The level of this quantity. That of zero is infinite. Fails if the quantity is negative, or of
    /// another dimension.
    ///
    /// ```
    /// use units_core::{Catalog, parse};
    ///
    /// let dbv = Catalog::BUILT_IN.parse_level_unit("dBV")?;
    /// assert_eq!(parse("100 mV")?.level(dbv)?, -20.0);
    /// assert!(parse("-1 V")?.level(dbv).is_err() && parse("1 W")?.level(dbv).is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn level(self, unit: AnyLevelUnit) -> Result<f64, Error> {
        let level = RawUnit::named(unit.0);
        if self.unit.0.dimension_key() != level.dimension_key() {
            return Err(NAMER.no_conversion(&self.unit, &self.unit.0, &level));
        }
        levels::convert(&NAMER, self.value, &self.unit.0, &level)
    }
}

impl Catalog {
    /// The unit of each level, in the order of its file. Users' files come first.
    ///
    /// ```
    /// assert!(units_core::Catalog::BUILT_IN.levels().any(|level| level.to_string() == "dBm"));
    /// ```
    pub fn levels(&self) -> impl Iterator<Item = AnyLevelUnit> + use<> {
        self.0.levels().map(AnyLevelUnit)
    }
}

impl Eq for AnyLevelUnit {}

impl Hash for AnyLevelUnit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.order().hash(state);
    }
}

/// The label; `{:#}` gives its Unicode form.
impl fmt::Display for AnyLevelUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.label(f.alternate()))
    }
}

impl fmt::Debug for AnyLevelUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.label(false))
    }
}
