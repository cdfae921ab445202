//! The ways into a column. The first two copy no values.

use std::panic::AssertUnwindSafe;
use std::ptr::NonNull;
use std::sync::Arc;

use arrow_array::builder::{Float64Builder, LargeStringBuilder};
use arrow_array::ffi::{self, FFI_ArrowArray, FFI_ArrowSchema};
use arrow_array::ffi_stream::ArrayStreamReader;
use arrow_array::types::*;
use arrow_array::{ArrayReader, ArrayRef, PrimitiveArray, make_array, new_empty_array};
use arrow_buffer::{Buffer, NullBuffer, ScalarBuffer};
use pyo3::buffer::{PyBuffer, PyUntypedBuffer};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyBytes, PyCapsule, PyFloat, PyInt, PyList, PyString};

use crate::column::Column;
use crate::error::{bad_row, guarded, refusal};

/// Takes an array or a stream through Arrow's PyCapsule interface.
#[pyfunction]
pub fn from_arrow(source: &Bound<'_, PyAny>) -> PyResult<Column> {
    if source.hasattr("__arrow_c_array__")? {
        let (schema, array): (Bound<'_, PyCapsule>, Bound<'_, PyCapsule>) =
            source.call_method0("__arrow_c_array__")?.extract()?;
        let schema = schema.pointer_checked(Some(c"arrow_schema"))?.cast::<FFI_ArrowSchema>();
        let array = array.pointer_checked(Some(c"arrow_array"))?.cast::<FFI_ArrowArray>();
        return guarded(|| {
            // SAFETY: the capsules are alive, and their names promise these structs of the C data interface.
            let data = unsafe { ffi::from_ffi(FFI_ArrowArray::from_raw(array.as_ptr()), schema.as_ref()) };
            Ok(Column(vec![make_array(data.map_err(refusal)?)]))
        });
    }
    let capsule = source.call_method0("__arrow_c_stream__")?.cast_into::<PyCapsule>()?;
    let stream = capsule.pointer_checked(Some(c"arrow_array_stream"))?;
    guarded(|| {
        // SAFETY: the capsule is alive, and its name promises a stream of the C stream interface.
        let reader = unsafe { ArrayStreamReader::from_raw(stream.cast().as_ptr()) }.map_err(refusal)?;
        let data_type = reader.field().data_type().clone();
        let chunks: Vec<_> = reader.collect::<Result<_, _>>().map_err(refusal)?;
        Ok(Column(if chunks.is_empty() { vec![new_empty_array(&data_type)] } else { chunks }))
    })
}

/// Takes contiguous numbers in the machine's byte order. `kind` is numpy's, such as `f8`.
#[pyfunction]
pub fn from_buffer(values: &Bound<'_, PyAny>, kind: &str, mask: Option<PyBuffer<u8>>) -> PyResult<Column> {
    let py = values.py();
    let nulls = mask.map(|mask| mask.to_vec(py)).transpose()?;
    let nulls = nulls.map(|mask| mask.iter().map(|is_null| *is_null == 0).collect());
    let typed = match kind {
        "f2" => typed::<Float16Type>,
        "f4" => typed::<Float32Type>,
        "f8" => typed::<Float64Type>,
        "i1" => typed::<Int8Type>,
        "i2" => typed::<Int16Type>,
        "i4" => typed::<Int32Type>,
        "i8" => typed::<Int64Type>,
        "u1" => typed::<UInt8Type>,
        "u2" => typed::<UInt16Type>,
        "u4" => typed::<UInt32Type>,
        "u8" => typed::<UInt64Type>,
        _ => {
            return Err(refusal(format!(
                "numbers of the type {kind} are not supported: cast them to float64"
            )));
        }
    };
    let view = PyUntypedBuffer::get(values)?;
    let bytes = match NonNull::new(view.buf_ptr().cast()) {
        // SAFETY: the view has so many bytes in a row, and holds them until the buffer drops it.
        Some(start) if view.is_c_contiguous() && view.len_bytes() > 0 => unsafe {
            Buffer::from_custom_allocation(start, view.len_bytes(), Arc::new(AssertUnwindSafe(view)))
        },
        _ if view.len_bytes() == 0 => Buffer::from_vec(Vec::<u64>::new()),
        _ => return Err(refusal("the numbers are not contiguous")),
    };
    guarded(|| Ok(Column(vec![typed(bytes, nulls)])))
}

fn typed<T: ArrowPrimitiveType>(bytes: Buffer, nulls: Option<NullBuffer>) -> ArrayRef {
    Arc::new(PrimitiveArray::<T>::new(ScalarBuffer::from(bytes), nulls))
}

/// Takes Python's numbers. Anything else is a bad row, and so is one whose whole part a float would change.
#[pyfunction]
pub fn from_numbers(items: &Bound<'_, PyList>, nulls_bad_rows: bool) -> PyResult<Column> {
    let mut numbers = Float64Builder::with_capacity(items.len());
    for (row, item) in items.iter().enumerate() {
        match (!item.is_none()).then(|| number(&item)).transpose() {
            Ok(value) => numbers.append_option(value),
            Err(_) if nulls_bad_rows => numbers.append_null(),
            Err(reason) => {
                // Python refuses to print a huge integer.
                let text = item.str().map_or_else(|_| "…".into(), |text| text.to_string_lossy().into_owned());
                return Err(bad_row(reason, Some(row), Some(&text)));
            }
        }
    }
    Ok(Column(vec![Arc::new(numbers.finish())]))
}

fn number(item: &Bound<'_, PyAny>) -> Result<f64, &'static str> {
    const INEXACT: &str = "a float cannot hold this number exactly: pass a float if it may be rounded";
    if let Ok(float) = item.cast::<PyFloat>() {
        return Ok(float.value());
    }
    let value = match item.extract::<f64>() {
        Ok(value) if !item.is_instance_of::<PyBool>() && !item.is_instance_of::<PyString>() => value,
        _ if item.is_exact_instance_of::<PyInt>() => return Err(INEXACT),
        _ => return Err("expected a number: `parse` reads texts"),
    };
    let is_kept = || item.py().get_type::<PyInt>().call1((item,))?.eq(value);
    let is_small = value.is_nan() || value.abs() < 2_f64.powi(f64::MANTISSA_DIGITS as i32);
    if is_small || is_kept().or_else(|_| item.eq(value)).unwrap_or(false) { Ok(value) } else { Err(INEXACT) }
}

/// Takes texts. `None` and NaN are nulls, and anything else is read as it prints.
#[pyfunction]
pub fn from_texts(items: &Bound<'_, PyList>) -> PyResult<Column> {
    let mut texts = LargeStringBuilder::with_capacity(items.len(), 8 * items.len());
    for item in items {
        if let Ok(text) = item.cast::<PyString>() {
            texts.append_value(text.to_string_lossy());
        } else if let Ok(bytes) = item.cast::<PyBytes>() {
            texts.append_value(String::from_utf8_lossy(bytes.as_bytes()));
        } else if item.is_none() || item.cast::<PyFloat>().is_ok_and(|float| float.value().is_nan()) {
            texts.append_null();
        } else {
            texts.append_value(item.str()?.to_string_lossy());
        }
    }
    Ok(Column(vec![Arc::new(texts.finish())]))
}
