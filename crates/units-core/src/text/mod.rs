//! Quantities as text. Nothing here allocates.

pub(crate) mod read;
pub(crate) mod write;
