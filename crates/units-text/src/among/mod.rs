//! Reads a number and one of a few given labels, with no table of units.
//!
//! `decimal` cuts the text. Where the conversion is a line in whole numbers, `short` works out an
//! integer and `fixed` a float. `full` does the rest.

pub mod decimal;
pub mod fixed;
pub mod full;
pub mod short;

use crate::error::causes::Cause;

/// An `Error` is large, so only the outermost call holds one.
pub type Fault = &'static Cause;
