//! The sets of units that text may name.

pub mod built_in;
mod convention;
mod prefix;

use core::fmt;

use units_model::unit::Table;
use units_text::label::Namer;
use units_text::lexicon::Lexicon;

use crate::{AnyUnit, DecimalMark, Dimension, Error};
use built_in::{CORE, WIDER};

pub use convention::Convention;

/// Chooses the labels of all units, whichever file they come from.
pub(crate) static NAMER: Namer = Namer::new(&CORE);

/// A set of units to read, print and list: the built-in ones, and those of any users' files. It also
/// holds the conventions and the decimal mark of a text.
///
/// [`units!`](crate::units!) gives each file one, named `CATALOG`.
///
/// ```
/// use units_core::{Catalog, DecimalMark, prelude::*};
///
/// let german = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
/// assert_eq!(german.parse_quantity("4,500 kg"), Ok(kg(4.5)));
///
/// let menu: Vec<String> = Catalog::BUILT_IN.units_of(Meter::DIMENSION).map(|unit| unit.to_string()).collect();
/// assert_eq!(menu[..2], ["m", "km"]);
/// ```
#[derive(Clone, Copy)]
pub struct Catalog(pub(crate) Lexicon);

/// The catalog of one user's file.
pub const fn of_file(table: &'static Table) -> Catalog {
    let mut catalog = Catalog::BUILT_IN;
    catalog.0.insert(table);
    catalog
}

impl Catalog {
    /// The built-in units, which the free functions such as [`parse`](crate::parse()) use.
    pub const BUILT_IN: Self = {
        let mut catalog = Self::CORE;
        catalog.0.insert(&WIDER);
        catalog
    };

    /// The units of the prelude alone. A program that reads only with this links no wider catalog,
    /// which matters in [firmware](crate::manual::firmware).
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::CORE.parse_quantity("1.5 kilometers"), Ok(m(1500.0)));
    /// assert!(Catalog::CORE.parse("30 psig").is_err() && Catalog::BUILT_IN.parse("30 psig").is_ok());
    /// ```
    pub const CORE: Self = Self(Lexicon::new(&NAMER));

    /// The units and conventions of both catalogs. A symbol that two files define is ambiguous. Fails
    /// past [`MAX_FILES`](crate::limits::MAX_FILES).
    ///
    /// ```
    /// use units_core::{Catalog, DecimalMark, prelude::*};
    /// mod my { units_core::units!("examples/units.toml"); }
    ///
    /// # fn main() -> Result<(), units_core::Error> {
    /// let both = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma).join(my::CATALOG)?;
    /// assert_eq!(both.parse_quantity("0,5 smoot"), Ok(inch(33.5)));
    /// # Ok(()) }
    /// ```
    pub fn join(mut self, other: Self) -> Result<Self, Error> {
        self.0.mark = self.0.mark.or(other.0.mark);
        other.0.tables().try_fold(self.0, Lexicon::with_table).map(Self)
    }

    /// Adds the files that a unit comes from, as a quantity's `FromStr` does. Fails as [`join`](Self::join) does.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::BUILT_IN.with_files_of(Meter::ANY)?.parse_unit("km"), Ok(Kilometer::ANY));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn with_files_of(self, unit: AnyUnit) -> Result<Self, Error> {
        self.0.with_files_of(&unit.0).map(Self)
    }

    /// States the decimal mark of lenient text, so that `4,500` has one reading.
    ///
    /// ```
    /// use units_core::{Catalog, DecimalMark, prelude::*};
    ///
    /// let english = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Point);
    /// assert_eq!(english.parse_quantity("4,500 kg"), Ok(kg(4500.0)));
    /// ```
    #[must_use]
    pub const fn with_decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.0.mark = Some(mark);
        self
    }

    /// Each named unit, in the order of its file. Users' files come first.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::BUILT_IN.units().next(), Some(AnyUnit::of(m)));
    /// ```
    pub fn units(&self) -> impl Iterator<Item = AnyUnit> + use<> {
        self.0.units().map(AnyUnit::named)
    }

    /// Each named unit of one dimension.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert!(Catalog::BUILT_IN.units_of(Knot::DIMENSION).any(|unit| unit == AnyUnit::of(mph)));
    /// ```
    pub fn units_of(&self, dimension: Dimension) -> impl Iterator<Item = AnyUnit> + use<> {
        self.units().filter(move |unit| unit.0.dimension_key() == dimension.key)
    }

    /// The dimension that has this name, as a kind or in `[dimensions]`. Letter case, spaces and
    /// underscores do not count. It is `None` if no file of the catalog has the name.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::BUILT_IN.dimension("Specific heat"), Some(<unit!(J/(kg*K))>::DIMENSION));
    /// assert_eq!(Catalog::BUILT_IN.dimension("charm"), None);
    /// ```
    pub fn dimension(&self, name: &str) -> Option<Dimension> {
        fn letters(name: &str) -> impl Iterator<Item = u8> {
            name.bytes().filter(|next| !b" _-".contains(next)).map(|next| next.to_ascii_lowercase())
        }
        let mut latest_first = self.0.scope().layers().flat_map(|tables| tables.iter().rev());
        let kind =
            latest_first.find_map(|table| table.kinds().find(|kind| letters(kind.name).eq(letters(name))))?;
        Dimension::of_bases(kind.dimension)
    }

    /// The names that this catalog has for a dimension, in snake case. Users' files come first.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert!(Catalog::BUILT_IN.names_of(Joule::DIMENSION).eq(["energy", "torque"]));
    /// ```
    pub fn names_of(&self, dimension: Dimension) -> impl Iterator<Item = &'static str> + use<> {
        let kinds = self.0.tables().flat_map(|table| table.kinds());
        kinds.filter(move |kind| kind.dimension.key == dimension.key).map(|kind| kind.name)
    }
}

impl Default for Catalog {
    fn default() -> Self {
        Self::BUILT_IN
    }
}

impl fmt::Debug for Catalog {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Catalog")
            .field("units", &self.units().count())
            .field("decimal_mark", &self.0.mark)
            .finish()
    }
}
