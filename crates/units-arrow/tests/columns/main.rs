//! The Python package's tests add real engines, and files from their writers.

mod fields;
mod kernels;
#[cfg(feature = "parquet")]
mod parquet;

use arrow_array::ArrayRef;
use arrow_array::cast::AsArray;
use arrow_array::types::Float64Type;

fn floats(result: Result<ArrayRef, units_arrow::Error>) -> Vec<Option<f64>> {
    result.unwrap().as_primitive::<Float64Type>().iter().collect()
}
