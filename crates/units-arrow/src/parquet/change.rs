//! What a caller asks of one column.

use std::sync::Arc;

pub(super) type Respell = Arc<dyn Fn(&str) -> String + Send + Sync>;

/// The unit of a column's rows.
#[derive(Clone)]
pub(super) enum Place {
    Text(String),
    Column(String),
    /// It follows from the unit that the row had.
    Derived(Respell),
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Text(own), Self::Text(other)) | (Self::Column(own), Self::Column(other)) => own == other,
            (Self::Derived(own), Self::Derived(other)) => Arc::ptr_eq(own, other),
            _ => false,
        }
    }
}

/// The conversion of one column of numbers or texts. Nothing here fails: [`plan`](super::ParquetFile::plan)
/// checks it.
///
/// ```
/// use units_arrow::parquet::Change;
///
/// let changes = [
///     Change::new("depth_ft", "m").from("ft").rename("depth_m").missing(["-999"]).significant(4),
///     Change::new("rain", "mm"),
///     Change::new("dose", "mg").from_column("dose_unit"),
///     Change::to_column("result", "usual_unit").from_column("unit"),
/// ];
/// ```
#[derive(Clone)]
pub struct Change {
    pub(super) column: String,
    pub(super) to: Place,
    pub(super) from: Option<Place>,
    pub(super) name: Option<String>,
    pub(super) missing: Vec<String>,
    pub(super) suspects: Vec<f64>,
    pub(super) respell: Option<Respell>,
    pub(super) digits: Option<usize>,
}

// The hidden methods serve unitconv, which pins this crate's version.
impl Change {
    /// Converts `column` to `unit`, from the unit that the file states.
    pub fn new(column: impl Into<String>, unit: impl Into<String>) -> Self {
        Self::to(column.into(), Place::Text(unit.into()))
    }

    /// Converts each row of `column` to the unit that stands in the column `units`.
    pub fn to_column(column: impl Into<String>, units: impl Into<String>) -> Self {
        Self::to(column.into(), Place::Column(units.into()))
    }

    /// Converts each row of `column` to the unit that `derive` gives for the row's own.
    #[doc(hidden)]
    pub fn to_derived(column: impl Into<String>, derive: Arc<dyn Fn(&str) -> String + Send + Sync>) -> Self {
        Self::to(column.into(), Place::Derived(derive))
    }

    fn to(column: String, to: Place) -> Self {
        Self {
            column,
            to,
            from: None,
            name: None,
            missing: Vec::new(),
            suspects: Vec::new(),
            respell: None,
            digits: None,
        }
    }

    /// Gives the unit of the numbers. It wins over what the file states.
    #[must_use]
    pub fn from(self, unit: impl Into<String>) -> Self {
        Self { from: Some(Place::Text(unit.into())), ..self }
    }

    /// Takes each row's unit from the column `units`, which is rewritten too.
    #[must_use]
    pub fn from_column(self, units: impl Into<String>) -> Self {
        Self { from: Some(Place::Column(units.into())), ..self }
    }

    /// Changes each text of that column before it is read. A null comes as an empty text.
    #[must_use]
    #[doc(hidden)]
    pub fn respell(self, respell: impl Fn(&str) -> String + Send + Sync + 'static) -> Self {
        Self { respell: Some(Arc::new(respell)), ..self }
    }

    /// Asks for a warning if one of these numbers is converted, since it may have been a marker.
    #[must_use]
    #[doc(hidden)]
    pub fn warn_of(self, numbers: impl IntoIterator<Item = f64>) -> Self {
        Self { suspects: numbers.into_iter().collect(), ..self }
    }

    /// Gives the column a new name, as one that states its unit needs.
    #[must_use]
    pub fn rename(self, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// Adds markers that stand for no value. A number matches by value and is left as it is. A text
    /// matches in any letter case, and becomes a null.
    #[must_use]
    pub fn missing(mut self, markers: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.missing.extend(markers.into_iter().map(Into::into));
        self
    }

    /// Rounds each result to so many significant digits, from 1 to 17.
    #[must_use]
    pub fn significant(self, digits: usize) -> Self {
        Self { digits: Some(digits.clamp(1, 17)), ..self }
    }
}
