//! Units and quantities that are known only at run time.

mod algebra;
pub(crate) mod dimension;
pub(crate) mod product;
pub(crate) mod quantity;
pub(crate) mod unit;
