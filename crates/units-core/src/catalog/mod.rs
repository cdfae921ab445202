//! The sets of units that text may name.

pub mod built_in;
mod convention;
mod prefix;

use core::fmt;

use built_in::{CORE, WIDER};
pub use convention::Convention;
use units_model::table::{Layer, Scope};

use crate::error::causes;
use crate::limits::MAX_FILES;
use crate::unit::Table;
use crate::{AnyUnit, Dimension, Error};

/// The character between a number's whole part and its decimals. The other one groups digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `4,500.25`
    Point,
    /// `4.500,25`
    Comma,
}

const BUILT_IN_TABLES: usize = 2;
const MAX_TABLES: usize = MAX_FILES + convention::COUNT + BUILT_IN_TABLES;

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
pub struct Catalog {
    /// As far as `len`, in the order in which they are asked.
    tables: [&'static Table; MAX_TABLES],
    len: u8,
    mark: Option<DecimalMark>,
}

/// The catalog of one user's file.
pub const fn of_file(table: &'static Table) -> Catalog {
    let mut catalog = Catalog::BUILT_IN;
    catalog.insert(table);
    catalog
}

impl Catalog {
    /// The built-in units, which the free functions such as [`parse`](crate::parse()) use.
    pub const BUILT_IN: Self = {
        let mut tables = [&CORE; MAX_TABLES];
        tables[1] = &WIDER;
        Self { tables, len: BUILT_IN_TABLES as u8, mark: None }
    };

    /// The units and conventions of both catalogs. A symbol that two files define is ambiguous. Fails
    /// past [`MAX_FILES`].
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
    pub fn join(self, other: Self) -> Result<Self, Error> {
        other.tables().try_fold(Self { mark: self.mark.or(other.mark), ..self }, Self::with_table)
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
    pub const fn with_decimal_mark(self, mark: DecimalMark) -> Self {
        Self { mark: Some(mark), ..self }
    }

    /// Each named unit, in the order of its file. Users' files come first.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::BUILT_IN.units().next(), Some(AnyUnit::of(m)));
    /// ```
    pub fn units(&self) -> impl Iterator<Item = AnyUnit> + use<> {
        self.tables().flat_map(|table| table.defs()).filter(|def| def.is_listed()).map(AnyUnit::named)
    }

    /// Each named unit of one dimension.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert!(Catalog::BUILT_IN.units_of(Knot::DIMENSION).any(|unit| unit == AnyUnit::of(mph)));
    /// ```
    pub fn units_of(&self, dimension: Dimension) -> impl Iterator<Item = AnyUnit> + use<> {
        self.units().filter(move |unit| unit.dimension_key() == dimension.key)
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
        let mut latest_first = self.scope().layers().flat_map(|tables| tables.iter().rev());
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
        let kinds = self.tables().flat_map(|table| table.kinds());
        kinds.filter(move |kind| kind.dimension.key == dimension.key).map(|kind| kind.name)
    }

    /// Adds a table, unless it is there. The caller has seen to it that there is room.
    const fn insert(&mut self, table: &'static Table) {
        let mut at = 0;
        while at < self.len as usize && self.tables[at].layer as u8 <= table.layer as u8 {
            if self.tables[at].id == table.id {
                return;
            }
            at += 1;
        }
        let mut to = self.len as usize;
        while to > at {
            self.tables[to] = self.tables[to - 1];
            to -= 1;
        }
        (self.tables[at], self.len) = (table, self.len + 1);
    }

    fn add_table(&mut self, table: &'static Table) -> Result<(), Error> {
        let others = self.scope().layer(Layer::File).filter(|file| file.id != table.id).count();
        if table.layer == Layer::File && others == MAX_FILES {
            return Err(Error::new(&causes::TOO_MANY_CATALOGS, &[&MAX_FILES]));
        }
        self.insert(table);
        Ok(())
    }

    pub(crate) fn with_table(mut self, table: &'static Table) -> Result<Self, Error> {
        self.add_table(table).map(|()| self)
    }

    /// In place, which takes less stack than `with_files_of`.
    #[inline(never)]
    pub(crate) fn add_files_of(&mut self, unit: &AnyUnit) -> Result<(), Error> {
        unit.defs().try_for_each(|def| self.add_table(def.table))
    }

    pub(crate) fn with_files_of(mut self, unit: &AnyUnit) -> Result<Self, Error> {
        self.add_files_of(unit).map(|()| self)
    }

    #[inline]
    pub(crate) fn decimal_mark(&self) -> Option<DecimalMark> {
        self.mark
    }

    /// Whether it has no file and no convention.
    #[inline(always)]
    pub(crate) fn is_built_in(&self) -> bool {
        usize::from(self.len) == BUILT_IN_TABLES
    }

    #[inline(always)]
    pub(crate) fn scope(&self) -> Scope<'_, 'static> {
        Scope(self.tables.get(..self.len.into()).unwrap_or(&[]))
    }

    fn tables(&self) -> impl Iterator<Item = &'static Table> + use<> {
        self.tables.into_iter().take(self.len.into())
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
            .field("decimal_mark", &self.mark)
            .finish()
    }
}
