//! From quantities to text. Nothing here allocates.

pub(crate) mod buffer;
mod display;
mod factors;
pub(crate) mod label;
pub(crate) mod mixed;
pub(crate) mod number;
pub(crate) mod pad;
mod prefix;
pub(crate) mod styled;
