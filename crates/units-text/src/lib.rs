//! Reads and writes the text of quantities, on a scope of tables. Depend on `units-core`: nothing here
//! is a stable API, unless that exports it.
#![no_std]
#![allow(missing_docs, reason = "no stable API")]

#[cfg(feature = "load")]
extern crate alloc;
#[cfg(test)]
extern crate std;

// From the bottom up: a module imports only those before it.
pub mod limits;

pub mod error;

pub mod among;

pub mod label;

pub mod refusal;

pub mod lexicon;

pub mod read;

pub mod write;
