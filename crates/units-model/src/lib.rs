//! The rules of a catalog of units, which `units-macros` and `units-core` share. Depend on
//! `units-core`: nothing here is a stable API.
//!
//! `file` turns a units.toml into a `table`. Both stand on `syntax` and `number`.
#![no_std]
#![allow(missing_docs, clippy::should_implement_trait, reason = "no stable API; operators cannot be `const`")]

#[cfg(feature = "file")]
extern crate alloc;

pub mod number;

pub mod syntax;

pub mod table;

#[cfg(feature = "file")]
pub mod file;
