//! The limits on text and units. Past one of them the result is [`ErrorKind::Limit`], or a
//! compile error. A later release may raise them.
//!
//! [`ErrorKind::Limit`]: crate::ErrorKind::Limit

/// The most bytes in one text.
pub const MAX_TEXT: usize = 1024;

/// The deepest nesting of parentheses in a unit.
pub const MAX_NESTING: usize = 16;

/// The largest exponent of one factor of a unit, positive or negative.
pub const MAX_EXPONENT: i32 = 16;

/// The most factors in one unit, not counting built-in base units and their products such as N.
pub const MAX_FACTORS: usize = 8;

/// The most users' files in one [`Catalog`](crate::Catalog).
pub const MAX_FILES: usize = 8;

/// The most parts in a mixed quantity such as `1 h 30 min`.
pub const MAX_PARTS: usize = 8;

/// The most significant digits in a number.
pub const MAX_DIGITS: usize = 320;
