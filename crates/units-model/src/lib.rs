//! The rules of a catalog of units, which `units-macros` and `units-core` share. Depend on
//! `units-core`: nothing here is a stable API.
#![no_std]
#![allow(missing_docs, clippy::should_implement_trait, reason = "no stable API; operators cannot be `const`")]

pub mod number;
