//! From quantities to text.

mod display;
pub(crate) mod mixed;
pub(crate) mod number;
pub(crate) mod pad;
mod prefix;
pub(crate) mod styled;
