//! The native part of `unitconv`. The package in python/ turns each engine's columns into a `Column`, and
//! back. `_native.pyi` has the signatures.

mod error;

mod column;

mod import;

mod reader;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        column::Column,
        import::{from_arrow, from_buffer, from_numbers, from_texts},
        reader::Reader,
    };
}
