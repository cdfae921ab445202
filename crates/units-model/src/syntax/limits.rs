//! The limits on text, units and files.

/// The most bytes in one text.
pub const MAX_TEXT: usize = 1024;

/// The deepest nesting of parentheses in a unit.
pub const MAX_NESTING: usize = 16;

/// The largest exponent of one factor of a unit, positive or negative.
pub const MAX_EXPONENT: i32 = 16;

/// The most factors in one unit, not counting built-in base units and their products such as N.
pub const MAX_FACTORS: usize = 8;

/// The largest exponent as it is written. It leaves room for numbers such as `2^80`.
pub const MAX_POWER: i32 = 1000;

/// The most bytes in a symbol.
pub const MAX_SYMBOL: usize = 48;

/// The most bytes in a name.
pub const MAX_NAME: usize = 64;

/// The most words in a symbol, and in a name that is to be read.
pub const MAX_WORDS: usize = 6;

/// The most units in one file. A table counts its records in 16 bits.
pub const MAX_UNITS: usize = 60_000;
