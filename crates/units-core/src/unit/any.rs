//! A unit known at run time: what it is and what it is called.

use core::fmt::{self, Display};

use units_model::table::Spelling;
use units_model::unit::{Compound, Def, RawUnit, Table};
use units_text::label::spell::symbols;

use super::dimension::Dimension;
use crate::catalog::NAMER;

/// A unit known at run time. It follows the rules of the marker types: equal units are equal
/// however they were reached.
///
/// ```
/// use units_core::prelude::*;
///
/// let force: AnyUnit = "kg*m/s^2".parse()?;
/// assert_eq!(force, AnyUnit::of(N));
/// assert_eq!(force.to_string(), "N");
/// assert_eq!(force.with_prefix("k")?.scale(), 1000.0);
/// # Ok::<(), units_core::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AnyUnit(pub(crate) RawUnit);

impl AnyUnit {
    #[inline]
    pub(crate) const fn named(def: Def) -> Self {
        Self(RawUnit::named(def))
    }

    #[inline]
    pub(crate) const fn from_product(product: Compound) -> Self {
        Self(RawUnit::from_product(product))
    }

    /// The size of this unit in coherent SI units: `SI = value * scale + offset`.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(ft).scale(), 0.3048);
    /// ```
    pub const fn scale(&self) -> f64 {
        self.0.scale()
    }

    /// Where this unit's zero lies, in coherent SI units.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((AnyUnit::of(C).offset(), AnyUnit::of(K).offset()), (273.15, 0.0));
    /// ```
    pub const fn offset(&self) -> f64 {
        match self.0.point() {
            Some(point) if point.negative => -point.offset.to_f64(),
            Some(point) => point.offset.to_f64(),
            None => 0.0,
        }
    }

    /// What this unit measures.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(kWh).dimension(), Joule::DIMENSION);
    /// ```
    pub const fn dimension(&self) -> Dimension {
        Dimension { key: self.0.dimension_key(), sample: self.0.product }
    }

    /// The long name in the singular.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(kmh).name().to_string(), "kilometer per hour");
    /// ```
    pub fn name(&self) -> impl fmt::Display + use<> {
        Name(*self)
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, spelling: Spelling) -> fmt::Result {
        NAMER.spelled(&self.0, spelling).fmt(f)
    }
}

/// The unit of a record.
pub const fn unit(table: &'static Table, index: u16) -> AnyUnit {
    AnyUnit::named(table.def(index))
}

struct Name(AnyUnit);

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.write(f, Spelling::Singular)
    }
}

/// The label; `{:#}` gives its Unicode form.
impl fmt::Display for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, symbols(f.alternate()))
    }
}

impl fmt::Debug for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, Spelling::Ascii)
    }
}
