//! The limits on text.

pub use units_model::syntax::limits::{MAX_EXPONENT, MAX_FACTORS, MAX_NESTING, MAX_TEXT};

/// The most users' files in one `Catalog`, compiled or loaded.
pub const MAX_FILES: usize = 8;

/// The most parts in a mixed quantity such as `1 h 30 min`.
pub const MAX_PARTS: usize = 8;

/// The most significant digits in a number.
pub const MAX_DIGITS: usize = 320;
