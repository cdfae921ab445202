//! A unit as a value: what it is made of, what it measures, and what it is called.

mod algebra;
pub(crate) mod any;
pub(crate) mod buffer;
pub(crate) mod dimension;
mod factors;
pub(crate) mod label;
mod order;
pub(crate) mod product;
