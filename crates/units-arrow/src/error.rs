//! The one error type.

use std::borrow::Cow;
use std::fmt::{self, Display, Formatter};

/// The characters of a bad row that a message shows.
const SHOWN: usize = 60;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// What an [`Error`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The unit of a whole column cannot be read, converted or written.
    Unit,
    /// One row is bad.
    Row,
    /// A column is missing, or has the wrong type or length.
    Column,
    /// A file cannot be read, is not Parquet, or is damaged.
    Read,
    /// The output cannot be written.
    Write,
}

/// Why something failed. It is put into words only when shown, since most bad rows become nulls unseen.
#[derive(Clone, Debug)]
pub(crate) enum Cause {
    Catalog(units_core::Error),
    Standard(units_standards::Error),
    Other(Cow<'static, str>),
}

impl Cause {
    pub fn is_ambiguous(&self) -> bool {
        matches!(self, Self::Catalog(error) if error.kind() == units_core::ErrorKind::Ambiguous)
    }
}

impl From<units_core::Error> for Cause {
    fn from(error: units_core::Error) -> Self {
        Self::Catalog(error)
    }
}

impl From<units_standards::Error> for Cause {
    fn from(error: units_standards::Error) -> Self {
        Self::Standard(error)
    }
}

impl From<&'static str> for Cause {
    fn from(message: &'static str) -> Self {
        Self::Other(message.into())
    }
}

impl From<String> for Cause {
    fn from(message: String) -> Self {
        Self::Other(message.into())
    }
}

impl Display for Cause {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Catalog(error) => error.fmt(f),
            Self::Standard(error) => error.fmt(f),
            Self::Other(message) => f.write_str(message),
        }
    }
}

/// Any failure of this crate. Its message gives the place, the cause and the remedy.
///
/// ```
/// # use {arrow_array::StringArray, units_arrow::{ErrorKind, Units}};
/// let error = Units::default().parse(&StringArray::from(vec!["2 lb", "5 m"]), "kg").unwrap_err();
/// assert_eq!((error.kind(), error.row(), error.text()), (ErrorKind::Row, Some(1), Some("5 m")));
/// assert_eq!(error.to_string(), format!(r#"row 1, "5 m": {}"#, error.reason()));
/// assert_eq!(error.catalog_error().unwrap().kind(), units_core::ErrorKind::DimensionMismatch);
/// ```
#[derive(Clone, Debug)]
pub struct Error(Box<Inner>);

#[derive(Clone, Debug)]
struct Inner {
    kind: ErrorKind,
    cause: Cause,
    column: Option<String>,
    row: Option<(usize, String)>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<Cause>) -> Self {
        Self(Box::new(Inner { kind, cause: cause.into(), column: None, row: None }))
    }

    pub(crate) fn of_unit(cause: impl Into<Cause>) -> Self {
        Self::new(ErrorKind::Unit, cause)
    }

    pub(crate) fn of_column(cause: impl Into<Cause>) -> Self {
        Self::new(ErrorKind::Column, cause)
    }

    pub(crate) fn of_row(row: usize, text: String, cause: impl Into<Cause>) -> Self {
        let mut error = Self::new(ErrorKind::Row, cause);
        error.0.row = Some((row, text));
        error
    }

    pub(crate) fn in_column(mut self, name: &str) -> Self {
        self.0.column = Some(name.into());
        self
    }

    /// What the error is about.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The number of the bad row, counted from 0.
    pub fn row(&self) -> Option<usize> {
        self.0.row.as_ref().map(|(row, _)| *row)
    }

    /// The text of the bad row, or its number and unit.
    pub fn text(&self) -> Option<&str> {
        self.0.row.as_ref().map(|(_, text)| text.as_str())
    }

    /// The message without the column and the row.
    pub fn reason(&self) -> impl Display {
        &self.0.cause
    }

    /// The error of the catalog, if that is what refused a unit or a text.
    pub fn catalog_error(&self) -> Option<&units_core::Error> {
        match &self.0.cause {
            Cause::Catalog(error) => Some(error),
            _ => None,
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(column) = &self.0.column {
            write!(f, "column {column:?}{} ", if self.0.row.is_some() { ',' } else { ':' })?;
        }
        if let Some((row, text)) = &self.0.row {
            match text.char_indices().nth(SHOWN) {
                Some((end, _)) => write!(f, "row {row}, {:?}…: ", &text[..end])?,
                None => write!(f, "row {row}, {text:?}: ")?,
            }
        }
        self.0.cause.fmt(f)
    }
}

impl std::error::Error for Error {}
