//! The limits on text and units. Past one of them the result is [`ErrorKind::Limit`], or a
//! compile error. A later release may raise them.
//!
//! [`ErrorKind::Limit`]: crate::ErrorKind::Limit

#[doc(inline)]
pub use units_model::syntax::limits::{MAX_EXPONENT, MAX_FACTORS, MAX_NESTING, MAX_TEXT};

/// The most users' files in one [`Catalog`](crate::Catalog), compiled or loaded.
pub const MAX_FILES: usize = 8;

/// The most parts in a mixed quantity such as `1 h 30 min`.
pub const MAX_PARTS: usize = 8;

/// The most significant digits in a number.
pub const MAX_DIGITS: usize = 320;

/// The most bytes in a text that [`Catalog::load`](crate::Catalog::load) takes.
#[cfg(feature = "load")]
pub const MAX_LOADED: usize = 4 << 20;
