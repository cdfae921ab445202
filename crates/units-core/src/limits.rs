//! The limits on text and units. Past one of them the result is [`ErrorKind::Limit`], or a
//! compile error. A later release may raise them.
//!
//! [`ErrorKind::Limit`]: crate::ErrorKind::Limit

#[doc(inline)]
pub use units_text::limits::{
    MAX_DIGITS, MAX_EXPONENT, MAX_FACTORS, MAX_FILES, MAX_NESTING, MAX_PARTS, MAX_TEXT,
};

/// The most bytes in a text that [`Catalog::load`](crate::Catalog::load) takes.
#[cfg(feature = "load")]
pub const MAX_LOADED: usize = 4 << 20;

/// The most bytes of text and tables that [`Catalog::load`](crate::Catalog::load) keeps in one process.
#[cfg(feature = "load")]
pub const MAX_KEPT: usize = 256 << 20;
