//! A unit as a value: what it is made of, what it measures, and what it is called.

mod algebra;
pub(crate) mod any;
pub(crate) mod buffer;
pub(crate) mod customary;
mod derived;
pub(crate) mod dimension;
pub(crate) mod factors;
pub(crate) mod label;
mod order;
mod roots;

pub(crate) use algebra::{constant_product, excess_error};
use units_model::table;

// At run time, every table lasts for good.
pub(crate) type Table = table::Table<'static>;
pub(crate) type Def = table::Def<'static>;
pub(crate) type Term = table::Term<'static>;
pub(crate) type Compound = table::Compound<'static>;
pub(crate) type Tally = table::Tally<'static>;
