//! Dimensions at run time. `units_model::table::layout` says what a dimension's key is.

use core::fmt;
use core::hash::{Hash, Hasher};

use units_model::table::Bases;
use units_model::unit::{Compound, RawUnit, Tally, dimension};

use crate::AnyUnit;
use crate::catalog::NAMER;
use crate::catalog::built_in::CORE;

/// What a unit measures. Units convert to each other when their dimensions are equal.
///
/// ```
/// use units_core::AnyUnit;
///
/// let knot: AnyUnit = "kn".parse()?;
/// assert_eq!(knot.dimension(), "m/s".parse::<AnyUnit>()?.dimension());
/// assert_eq!(knot.dimension().to_string(), "velocity");
/// assert_eq!(knot.dimension().exponent("time"), -1);
/// # Ok::<(), units_core::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Dimension {
    pub(crate) key: i128,
    /// Some unit of this dimension, which leads to its bases.
    pub(crate) sample: Compound,
}

impl Dimension {
    pub(crate) fn of_bases(bases: Bases<'static>) -> Option<Self> {
        Some(Self { key: bases.key, sample: Tally::of_bases(bases).finish().ok()? })
    }

    /// Whether this is the dimension of a plain number.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert!(Percent::DIMENSION.is_dimensionless() && !Radian::DIMENSION.is_dimensionless());
    /// ```
    pub const fn is_dimensionless(&self) -> bool {
        self.key == 0
    }

    /// The exponent of the base dimension with this name in units.toml, or zero. A half is rounded
    /// away from zero, so that it never looks absent; [`exponent_f64`](Self::exponent_f64) has it as it is.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(["mass", "time", "angle"].map(|base| Newton::DIMENSION.exponent(base)), [1, -2, 0]);
    /// ```
    pub fn exponent(&self, base: &str) -> i32 {
        let halves = self.halves(base);
        (halves + halves.signum()) / 2
    }

    /// The same, where it may be a half. It is exact.
    ///
    /// ```
    /// use units_core::AnyUnit;
    ///
    /// assert_eq!("Hz^(1/2)".parse::<AnyUnit>()?.dimension().exponent_f64("time"), -0.5);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn exponent_f64(&self, base: &str) -> f64 {
        f64::from(self.halves(base)) / 2.0
    }

    /// The name of each base dimension that takes part, with its exponent. The built-in ones come first.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert!(AnyUnit::of(mph).dimension().bases().eq([("length", 1.0), ("time", -1.0)]));
    /// ```
    pub fn bases(&self) -> impl Iterator<Item = (&'static str, f64)> + use<> {
        dimension::bases(&CORE, self.sample).map(|(name, halves)| (name, f64::from(halves) / 2.0))
    }

    /// The product of base units that has this dimension. If that would pass the
    /// [limits](crate::limits), it is the unit that this dimension was taken from.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(AnyUnit::of(psi).dimension().coherent_unit(), AnyUnit::of(Pa));
    /// ```
    pub fn coherent_unit(&self) -> AnyUnit {
        let sample = RawUnit::from_product(self.sample);
        AnyUnit(sample.in_base_units().unwrap_or(sample))
    }

    fn halves(&self, base: &str) -> i32 {
        dimension::bases(&CORE, self.sample).filter(|(name, _)| *name == base).map(|(_, halves)| halves).sum()
    }
}

/// A name that the core has for it, or else its bases, as in `screen/length`.
impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        NAMER.dimension(&self.sample).fmt(f)
    }
}

impl fmt::Debug for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl PartialEq for Dimension {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Dimension {}

impl Hash for Dimension {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key.hash(state);
    }
}
