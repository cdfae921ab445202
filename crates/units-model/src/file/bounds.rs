//! What a loaded file may hold, so that no text keeps a running program busy for long. A file that
//! is compiled has none of these bounds.

/// The parts of a dotted key. toml lets such keys nest so deep that dropping its tables could overflow
/// the stack.
pub const KEY: usize = 4;

/// The items of one list, and the words of `[prefixes]` together.
pub const LIST: usize = 128;

/// The symbols, and the prefixed forms.
pub const WORDS: usize = 1_000_000;

/// The words that one look-up may have to pass.
pub const ALIKE: usize = 2048;
