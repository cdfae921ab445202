//! What a unit is, and the arithmetic on it. Depend on `units-core`: nothing here is a stable API.
//!
//! `file` turns a units.toml into a `table`. Both stand on `syntax` and `number`. A `unit` is made of
//! a table's records, and `convert` and `level` lead from one to another.
#![no_std]
#![allow(missing_docs, clippy::should_implement_trait, reason = "no stable API; operators cannot be `const`")]

#[cfg(feature = "file")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "arithmetic")]
pub mod buffer;

pub mod number;

pub mod syntax;

pub mod table;

#[cfg(feature = "file")]
pub mod file;

#[cfg(feature = "arithmetic")]
pub mod unit;

#[cfg(feature = "arithmetic")]
pub mod convert;

#[cfg(feature = "arithmetic")]
pub mod level;
