//! Every failure becomes a `UnitError`.

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

use pyo3::prelude::*;

pyo3::import_exception!(unitconv._errors, UnitError);

pub fn refusal(reason: impl Display) -> PyErr {
    UnitError::new_err((reason.to_string(),))
}

pub fn bad_row(reason: impl Display, row: Option<usize>, text: Option<&str>) -> PyErr {
    UnitError::new_err((reason.to_string(), row, text.map(String::from)))
}

pub fn of_kernel(error: units_arrow::Error) -> PyErr {
    bad_row(error.reason(), error.row(), error.text())
}

/// Arrow panics at some arrays that break its rules, and `except Exception` does not catch a panic.
pub fn guarded<T>(work: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    let broken = |_| Err(refusal("the column is not valid Arrow data: copy it into a new column"));
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(broken)
}
