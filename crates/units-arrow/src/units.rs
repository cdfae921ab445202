//! The entry point.

use arrow_array::{Array, ArrayRef};
use units_core::{AnyUnit, Catalog, DecimalMark};
use units_standards::Standard;

use crate::batches::Batches;
use crate::column::BadRows;
use crate::error::{Error, Result};
use crate::unit_text::UnitText;
use crate::vocabulary::Vocabulary;

/// The kernels, with the [`Catalog`] or the [`Standard`] by which they read units. The default is the
/// built-in catalog.
///
/// ```
/// # use {units_arrow::{Standard, Units}, units_core::{Catalog, Convention}};
/// let british = Units::from(Catalog::BUILT_IN.with(Convention::Imperial));
/// assert_eq!(british.factor("gal", "l")?, (4.54609, 0.0));
/// assert_eq!(Units::from(Standard::Ucum).factor("10*3/uL", "10*9/L")?, (1.0, 0.0));
/// # Ok::<(), units_arrow::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Units {
    pub(crate) vocabulary: Vocabulary,
    pub(crate) bad_rows: BadRows,
}

impl Default for Units {
    fn default() -> Self {
        Catalog::BUILT_IN.into()
    }
}

impl From<Catalog> for Units {
    fn from(catalog: Catalog) -> Self {
        Self { vocabulary: Vocabulary::Catalog(catalog), bad_rows: BadRows::Fail }
    }
}

impl From<Standard> for Units {
    fn from(standard: Standard) -> Self {
        Self { vocabulary: Vocabulary::Standard(standard, DecimalMark::Point), bad_rows: BadRows::Fail }
    }
}

impl Units {
    /// Chooses what becomes of a bad row. A bad unit for the whole column is always an error.
    ///
    /// ```
    /// # use {arrow_array::StringArray, units_arrow::{BadRows, Units}};
    /// let tolerant = Units::default().bad_rows(BadRows::Null);
    /// assert_eq!(tolerant.parse(&StringArray::from(vec!["2 lb", "heavy"]), "kg")?.null_count(), 1);
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    #[must_use]
    pub fn bad_rows(self, bad_rows: BadRows) -> Self {
        Self { bad_rows, ..self }
    }

    /// States the decimal mark of the texts to [`parse`](Self::parse).
    ///
    /// ```
    /// # use {arrow_array::*, units_arrow::Units, units_core::DecimalMark};
    /// let german = Units::default().decimal_mark(DecimalMark::Comma);
    /// assert_eq!(*german.parse(&StringArray::from(vec!["1,250 kg"]), "g")?, Float64Array::from(vec![1250.0]));
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    #[must_use]
    pub fn decimal_mark(self, mark: DecimalMark) -> Self {
        let vocabulary = match self.vocabulary {
            Vocabulary::Catalog(catalog) => Vocabulary::Catalog(catalog.with_decimal_mark(mark)),
            Vocabulary::Standard(standard, _) => Vocabulary::Standard(standard, mark),
        };
        Self { vocabulary, ..self }
    }

    /// Converts floats, integers or decimals. Each unit is a text, or a column of texts. The result is
    /// `Float32` for `Float32`, and otherwise `Float64`. It is null where the value or a unit is.
    ///
    /// Fails for a column of another type or length, for a single unit that cannot be read or
    /// converted, and for a bad row.
    ///
    /// ```
    /// # use {arrow_array::*, units_arrow::Units};
    /// let (values, units) = (Int32Array::from(vec![3, 5]), StringArray::from(vec!["ft", "km"]));
    /// assert_eq!(*Units::default().convert(&values, "ft", "m")?, Float64Array::from(vec![0.9144, 1.524]));
    /// assert_eq!(*Units::default().convert(&values, &units, "m")?, Float64Array::from(vec![0.9144, 5e3]));
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    pub fn convert<'a>(
        &self,
        values: &dyn Array,
        from: impl Into<UnitText<'a>>,
        to: impl Into<UnitText<'a>>,
    ) -> Result<ArrayRef> {
        self.batches().convert(values, from, to)
    }

    /// Reads texts into `Float64`. A catalog reads them as [`Catalog::parse_to`] does, and a standard
    /// wants a number, a space and a code. Fails as [`convert`](Self::convert) does.
    ///
    /// ```
    /// # use {arrow_array::*, units_arrow::Units};
    /// let texts = StringArray::from(vec![Some("8 lb 6 oz"), None]);
    /// assert_eq!(*Units::default().parse(&texts, "oz")?, Float64Array::from(vec![Some(134.0), None]));
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    pub fn parse<'a>(&self, texts: &dyn Array, to: impl Into<UnitText<'a>>) -> Result<ArrayRef> {
        self.batches().parse(texts, to)
    }

    /// The same kernels, for a column that comes in several batches. [`Batches`] has an example.
    pub fn batches(&self) -> Batches {
        Batches::new(self.vocabulary, self.bad_rows)
    }

    /// The scale and the offset, for an engine's own `value * scale + offset`, which rounds more than
    /// once. Fails if the units do not convert, or not in that form.
    ///
    /// ```
    /// # use units_arrow::Units;
    /// assert_eq!(Units::default().factor("°C", "°F")?, (1.8, 32.0));
    /// assert!(Units::default().factor("mpg", "L/100km").is_err());
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    pub fn factor(&self, from: &str, to: &str) -> Result<(f64, f64)> {
        self.vocabulary.conversion(from, to).map_err(Error::of_unit)?.line().ok_or_else(|| {
            Error::of_unit(format!("no scale and offset lead from {from:?} to {to:?}: use `convert`"))
        })
    }

    /// How a unit is stored: in a spelling that pint and astropy read as we do, or as the standard's
    /// code. Fails if `unit` cannot be read.
    ///
    /// ```
    /// # use units_arrow::Units;
    /// assert_eq!(Units::default().spelling("C")?, "°C");
    /// assert_eq!(Units::default().spelling("imp_gal")?, "0.00454609 m^3");
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    pub fn spelling(&self, unit: &str) -> Result<String> {
        self.vocabulary.respell(unit, None).map_err(Error::of_unit)
    }

    /// Reads a unit, also one that is stored as a size. Fails for any other text, and for a level.
    ///
    /// ```
    /// # use {units_arrow::Units, units_core::prelude::*};
    /// assert_eq!(Units::default().unit("101325 Pa")?, AnyUnit::of(atm));
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    pub fn unit(&self, text: &str) -> Result<AnyUnit> {
        self.vocabulary.unit(text).map_err(Error::of_unit)
    }

    /// Whether a number means the same in two units, however they are spelled. Texts that cannot be
    /// read are the same only if they are equal.
    ///
    /// ```
    /// # use units_arrow::Units;
    /// assert!(Units::default().are_same("km / h", "kilometers per hour"));
    /// assert!(!Units::default().are_same("K", "°C"));
    /// ```
    pub fn are_same(&self, first: &str, second: &str) -> bool {
        self.vocabulary.are_same(first, second)
    }
}
