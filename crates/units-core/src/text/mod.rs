//! Quantities as text. Nothing here allocates.

mod among;
pub(crate) mod read;
pub(crate) mod write;
