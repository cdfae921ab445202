//! Quantities as text: short impls that call `units-text`. Nothing here allocates.

mod among;
pub(crate) mod display;
mod level;
pub(crate) mod mixed;
pub(crate) mod pair;
pub(crate) mod parse;
mod printable;
mod read;
pub(crate) mod styled;
