//! Any column of texts, by row.

use arrow_array::cast::AsArray;
use arrow_array::{Array, LargeStringArray, StringArray, StringViewArray};
use arrow_buffer::NullBuffer;
use arrow_schema::DataType;

use crate::error::{Error, Result};

pub(crate) enum Texts<'a> {
    /// The same for every row.
    One(Option<&'a str>),
    Plain(&'a StringArray),
    Large(&'a LargeStringArray),
    View(&'a StringViewArray),
    Dictionary {
        entries: Box<Self>,
        count: usize,
        keys: Vec<usize>,
        nulls: Option<NullBuffer>,
    },
}

impl<'a> Texts<'a> {
    pub fn of(array: &'a dyn Array) -> Result<Self> {
        Ok(match array.data_type() {
            DataType::Utf8 => Self::Plain(array.as_string()),
            DataType::LargeUtf8 => Self::Large(array.as_string()),
            DataType::Utf8View => Self::View(array.as_string_view()),
            // Engines give a column of nothing but nulls whatever type they like.
            _ if array.logical_null_count() == array.len() => Self::One(None),
            DataType::Dictionary(..) => {
                let entries = array.as_any_dictionary().values();
                Self::Dictionary {
                    entries: Box::new(Self::of(entries)?),
                    count: entries.len(),
                    keys: keys(array),
                    nulls: array.nulls().cloned(),
                }
            }
            other => return Err(Error::of_column(format!("expected a column of texts, not {other}"))),
        })
    }

    #[inline]
    pub fn get(&self, row: usize) -> Option<&'a str> {
        match self {
            Self::One(text) => *text,
            Self::Plain(array) => array.is_valid(row).then(|| array.value(row)),
            Self::Large(array) => array.is_valid(row).then(|| array.value(row)),
            Self::View(array) => array.is_valid(row).then(|| array.value(row)),
            Self::Dictionary { nulls: Some(nulls), .. } if nulls.is_null(row) => None,
            Self::Dictionary { entries, keys, .. } => entries.get(keys[row]),
        }
    }
}

/// The key of each row of a dictionary, or none at all if it has no entries.
pub(crate) fn keys(dictionary: &dyn Array) -> Vec<usize> {
    let dictionary = dictionary.as_any_dictionary();
    if dictionary.values().is_empty() { Vec::new() } else { dictionary.normalized_keys() }
}

pub(crate) fn is_text(data_type: &DataType) -> bool {
    match data_type {
        DataType::Dictionary(_, entries) => is_text(entries),
        other => matches!(other, DataType::Utf8 | DataType::LargeUtf8 | DataType::Utf8View),
    }
}
