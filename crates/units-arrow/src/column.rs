//! A result in the making, and the fate of its bad rows.

use std::sync::Arc;

use arrow_array::{ArrayRef, PrimitiveArray};
use arrow_buffer::NullBufferBuilder;

use crate::error::{Cause, Error, Result};
use crate::floats::{Float, Floats};

/// What becomes of a row that cannot be read or converted. See [`Units::bad_rows`](crate::Units::bad_rows).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BadRows {
    /// The first one is an [`Error`] with its number and text.
    #[default]
    Fail,
    /// Each is a null.
    Null,
}

/// A result, filled in the order of its rows.
pub(crate) struct Column<T> {
    pub values: Floats<T>,
    nulls: NullBufferBuilder,
    bad_rows: BadRows,
    rows_before: usize,
}

impl<T: Float> Column<T> {
    pub fn new(rows: usize, rows_before: usize, bad_rows: BadRows) -> Self {
        Self { values: Floats::zeroed(rows), nulls: NullBufferBuilder::new(rows), bad_rows, rows_before }
    }

    #[inline]
    pub fn set(&mut self, row: usize, value: Result<T, Cause>, text: impl FnOnce() -> String) -> Result<()> {
        match (value, self.bad_rows) {
            (Ok(value), _) => {
                self.values[row] = value;
                self.nulls.append_non_null();
            }
            (Err(_), BadRows::Null) => self.set_null(row),
            (Err(cause), BadRows::Fail) => return Err(Error::of_row(self.rows_before + row, text(), cause)),
        }
        Ok(())
    }

    pub fn set_null(&mut self, row: usize) {
        self.values[row] = T::NAN;
        self.nulls.append_null();
    }

    pub fn finish(mut self) -> ArrayRef {
        Arc::new(PrimitiveArray::<T::Arrow>::new(self.values.into_buffer(), self.nulls.finish()))
    }
}
