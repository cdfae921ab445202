//! Where a kernel finds the unit of a row.

use arrow_array::Array;

use crate::error::{Error, Result};
use crate::texts::Texts;
use crate::vocabulary::Vocabulary;

/// The unit of a column's rows: made from a `&str` for all of them, or from a column of texts.
///
/// ```
/// # use {arrow_array::StringArray, units_arrow::UnitText};
/// let column = StringArray::from(vec!["mg/dL", "g/L"]);
/// let both: [UnitText; 2] = ["mg/dL".into(), (&column).into()];
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum UnitText<'a> {
    /// One for every row.
    One(&'a str),
    /// One in each row.
    Each(&'a dyn Array),
}

impl<'a> From<&'a str> for UnitText<'a> {
    fn from(text: &'a str) -> Self {
        Self::One(text)
    }
}

impl<'a> From<&'a dyn Array> for UnitText<'a> {
    fn from(column: &'a dyn Array) -> Self {
        Self::Each(column)
    }
}

impl<'a, A: Array> From<&'a A> for UnitText<'a> {
    fn from(column: &'a A) -> Self {
        Self::Each(column)
    }
}

impl<'a> UnitText<'a> {
    /// A unit for every row is no row's fault, so it is checked here. The other unit may yet
    /// decide between two meanings.
    pub(crate) fn texts(self, rows: usize, vocabulary: &Vocabulary) -> Result<Texts<'a>> {
        match self {
            Self::One(text) => match vocabulary.check(text) {
                Err(cause) if !cause.is_ambiguous() => Err(Error::of_unit(cause)),
                _ => Ok(Texts::One(Some(text))),
            },
            Self::Each(column) if column.len() == rows => Texts::of(column),
            Self::Each(column) => {
                Err(Error::of_column(format!("there are {rows} values but {} units", column.len())))
            }
        }
    }
}
