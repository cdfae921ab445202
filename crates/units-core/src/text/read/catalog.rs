//! The units that a text may name, and how its numbers are written.

use core::fmt;

use super::by_name;
use super::evaluate::{self, Target};
use super::parts::Parts;
use super::{expression, quick};
use crate::catalog::built_in::defs::TABLE;
use crate::catalog::def::Def;
use crate::catalog::words::Table;
use crate::error::causes;
use crate::limits::MAX_FILES;
use crate::{AnyQuantity, AnyUnit, Dimension, Error, Number, Quantity, Unit};

/// The character between a number's whole part and its decimals. The other one groups digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `4,500.25`
    Point,
    /// `4.500,25`
    Comma,
}

/// A set of units to parse and list: the built-in ones, and those of any users' files.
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
    files: [Option<&'static Table>; MAX_FILES],
    mark: Option<DecimalMark>,
}

/// The catalog of one user's file.
pub const fn of_file(table: &'static Table) -> Catalog {
    let mut catalog = Catalog::BUILT_IN;
    catalog.files[0] = Some(table);
    catalog
}

impl Catalog {
    /// The built-in units, which the free functions such as [`parse`](crate::parse()) use.
    pub const BUILT_IN: Self = Self { files: [None; MAX_FILES], mark: None };

    /// The units of both catalogs. A symbol that two files define is ambiguous. Fails past
    /// [`MAX_FILES`].
    pub fn join(self, other: Self) -> Result<Self, Error> {
        other.files().try_fold(Self { mark: self.mark.or(other.mark), ..self }, Self::with_file)
    }

    /// States the decimal mark of lenient text, so that `4,500` has one reading.
    #[must_use]
    pub const fn with_decimal_mark(self, mark: DecimalMark) -> Self {
        Self { mark: Some(mark), ..self }
    }

    /// Each named unit, in the order of its file. Users' files come first.
    pub fn units(&self) -> impl Iterator<Item = AnyUnit> + use<> {
        self.tables().flat_map(|table| table.units).map(|def| def.unit())
    }

    /// Each named unit of one dimension.
    pub fn units_of(&self, dimension: Dimension) -> impl Iterator<Item = AnyUnit> + use<> {
        self.units().filter(move |unit| unit.dimension_key() == dimension.key)
    }

    /// As [`parse`](crate::parse()), with this catalog's units.
    #[inline]
    pub fn parse(&self, text: &str) -> Result<AnyQuantity, Error> {
        match quick::any(self, text) {
            Some(quantity) => Ok(quantity),
            None => self.read_any(text, false),
        }
    }

    /// As [`parse_lenient`](crate::parse_lenient), with this catalog's units and decimal mark.
    #[inline]
    pub fn parse_lenient(&self, text: &str) -> Result<AnyQuantity, Error> {
        match self.has_decimal_point().then(|| quick::any(self, text)).flatten() {
            Some(quantity) => Ok(quantity),
            None => self.read_any(text, true),
        }
    }

    /// As a quantity's `FromStr`, with this catalog's units too and its decimal mark.
    #[inline]
    pub fn parse_quantity<U: Unit, T: Number>(&self, text: &str) -> Result<Quantity<U, T>, Error> {
        let value = match const { U::ANY.is_built_in() } {
            true => self.read_number(text, Target::of::<U>()),
            false => self.with_files_of(&U::ANY)?.read_number(text, Target::of::<U>()),
        };
        value.map(Quantity::new)
    }

    /// Reads a unit with no number, as symbols or as names.
    pub fn parse_unit(&self, text: &str) -> Result<AnyUnit, Error> {
        match self.sole_symbol(text.as_bytes()) {
            Some(def) => Ok(def.unit()),
            None => expression::whole_text(self, text, None),
        }
    }

    /// As [`parse_lenient`](Self::parse_lenient), then converted to `unit` with one rounding. Where
    /// a symbol has two meanings, the dimension of `unit` decides.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::BUILT_IN.parse_to("36 pt", AnyUnit::of(inch))?, inch(0.5).into());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn parse_to(&self, text: &str, unit: AnyUnit) -> Result<AnyQuantity, Error> {
        let target = Target::new(unit, unit.def().map_or("", |def| def.label));
        Ok(AnyQuantity::new(self.with_files_of(&unit)?.read_number(text, &target)?, unit))
    }

    /// As [`convert`](crate::convert()), with this catalog's units.
    pub fn convert(&self, value: f64, from: &str, to: &str) -> Result<f64, Error> {
        by_name::convert(self, value, from, to)
    }

    #[inline(never)]
    fn read_any(&self, text: &str, is_lenient: bool) -> Result<AnyQuantity, Error> {
        let parts = if is_lenient { Parts::lenient(self, text, None)? } else { Parts::strict(self, text)? };
        Ok(AnyQuantity::new(evaluate::number(&parts, &parts.unit)?, parts.unit))
    }

    #[inline(always)]
    fn read_number<T: Number>(&self, text: &str, target: &Target) -> Result<T, Error> {
        match self.has_decimal_point().then(|| quick::number(self, text, target)).flatten() {
            Some(value) => Ok(value),
            None => self.read_fully(text, target),
        }
    }

    #[inline(never)]
    fn read_fully<T: Number>(&self, text: &str, target: &Target) -> Result<T, Error> {
        evaluate::number(&Parts::lenient(self, text, Some(target))?, &target.unit)
    }

    fn with_file(mut self, table: &'static Table) -> Result<Self, Error> {
        let place = self.files.iter_mut().find(|place| place.is_none_or(|known| core::ptr::eq(known, table)));
        *place.ok_or_else(|| Error::new(&causes::TOO_MANY_CATALOGS, &[&MAX_FILES]))? = Some(table);
        Ok(self)
    }

    pub(crate) fn with_files_of(&self, unit: &AnyUnit) -> Result<Self, Error> {
        unit.defs().filter_map(|def| def.table).try_fold(*self, |catalog, table| catalog.with_file(table()))
    }

    #[inline]
    pub(crate) fn has_decimal_point(&self) -> bool {
        self.mark != Some(DecimalMark::Comma)
    }

    pub(super) fn decimal_mark(&self) -> Option<DecimalMark> {
        self.mark
    }

    #[inline]
    pub(super) fn has_files(&self) -> bool {
        self.files[0].is_some()
    }

    /// The tables of the users' files.
    #[inline]
    pub(super) fn files(&self) -> impl Iterator<Item = &'static Table> + use<> {
        self.files.into_iter().map_while(|file| file)
    }

    pub(super) fn tables(&self) -> impl Iterator<Item = &'static Table> + use<> {
        self.files().chain([&TABLE])
    }

    /// The unit of a whole symbol, unless there are several files that could each have it.
    #[inline(always)]
    pub(super) fn sole_symbol(&self, text: &[u8]) -> Option<&'static Def> {
        match self.files {
            // As a constant, the table has addresses and lengths that need no loading.
            [None, ..] => const { &Table { ..TABLE } }.symbol(text),
            [Some(file), None, ..] => file.symbol(text).or_else(|| TABLE.symbol(text)),
            _ => None,
        }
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
