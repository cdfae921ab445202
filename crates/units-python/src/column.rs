//! A column in chunks, and the ways out of one.

use arrow_array::cast::AsArray;
use arrow_array::types::{Float32Type, Float64Type};
use arrow_array::{Array, ArrayRef, ffi};
use pyo3::prelude::*;
use pyo3::types::{PyCapsule, PyDict};

use crate::error::refusal;

/// There is at least one chunk, so that an empty column has a type.
#[pyclass(frozen, module = "unitconv._native")]
pub struct Column(pub Vec<ArrayRef>);

impl Column {
    fn only_chunk(&self) -> PyResult<&ArrayRef> {
        match &self.0[..] {
            [chunk] => Ok(chunk),
            _ => Err(refusal("the column has several chunks")),
        }
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|chunk| chunk.len()).sum()
    }
}

#[pymethods]
impl Column {
    fn chunks(&self) -> Vec<Self> {
        self.0.iter().map(|chunk| Self(vec![chunk.clone()])).collect()
    }

    /// The protocol lets a producer pass over the requested schema.
    #[pyo3(signature = (requested_schema=None))]
    fn __arrow_c_array__<'py>(
        &self,
        py: Python<'py>,
        #[expect(unused_variables)] requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<(Bound<'py, PyCapsule>, Bound<'py, PyCapsule>)> {
        let (array, schema) = ffi::to_ffi(&self.only_chunk()?.to_data()).map_err(refusal)?;
        let schema = PyCapsule::new_with_value(py, schema, c"arrow_schema")?;
        Ok((schema, PyCapsule::new_with_value(py, array, c"arrow_array")?))
    }

    /// Lends the values of a result to numpy, which keeps this object alive. A kernel's values are shared
    /// with nothing, so numpy may write to them. Those under nulls are arbitrary.
    #[getter]
    fn __array_interface__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let chunk = self.only_chunk()?;
        let (values, width) =
            match (chunk.as_primitive_opt::<Float32Type>(), chunk.as_primitive_opt::<Float64Type>()) {
                (Some(floats), _) => (floats.values().inner(), "=f4"),
                (_, Some(floats)) => (floats.values().inner(), "=f8"),
                _ => return Err(refusal("the column does not hold floats")),
            };
        let interface = PyDict::new(py);
        interface.set_item("version", 3)?;
        interface.set_item("shape", (chunk.len(),))?;
        interface.set_item("typestr", width)?;
        interface.set_item("data", (values.as_ptr() as usize, false))?;
        Ok(interface)
    }

    /// A byte for each row that is 1 for a null, if there is any.
    fn null_mask(&self) -> PyResult<Option<Vec<u8>>> {
        let nulls = self.only_chunk()?.nulls().filter(|nulls| nulls.null_count() > 0);
        Ok(nulls.map(|nulls| nulls.iter().map(|is_valid| u8::from(!is_valid)).collect()))
    }

    fn to_list(&self) -> Vec<Option<f64>> {
        self.0.iter().filter_map(|chunk| chunk.as_primitive_opt::<Float64Type>()).flatten().collect()
    }
}
