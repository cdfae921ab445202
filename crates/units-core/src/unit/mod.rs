//! A unit and a dimension as values.

mod algebra;
pub(crate) mod any;
pub(crate) mod dimension;
mod order;
mod parts;

pub(crate) use algebra::constant_product;
