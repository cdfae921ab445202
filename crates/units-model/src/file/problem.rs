//! A mistake in a units.toml or in an expression, and where it stands.

use alloc::format;
use alloc::string::String;

use crate::syntax::nearness::edits;

/// A cause and its remedy, at a byte offset.
#[derive(Debug)]
pub struct Problem {
    pub at: usize,
    pub message: String,
}

pub type Result<T> = core::result::Result<T, Problem>;

/// A [`Problem`] from an offset and a format string.
macro_rules! problem {
    ($at:expr, $($message:tt)*) => {
        $crate::file::problem::Problem { at: $at, message: alloc::format!($($message)*) }
    };
}

/// Returns a [`Problem`].
macro_rules! refuse {
    ($($all:tt)*) => { return Err($crate::file::problem::problem!($($all)*).into()) };
}

pub(crate) use {problem, refuse};

impl Problem {
    /// The number of the line in `text` on which it stands.
    pub fn line(&self, text: &str) -> usize {
        1 + text.bytes().take(self.at).filter(|byte| *byte == b'\n').count()
    }
}

/// A question that names the nearest of `known`, or else `otherwise`.
pub fn suggest(word: &str, known: &mut dyn Iterator<Item = &[u8]>, otherwise: &str) -> String {
    let near =
        known.filter_map(|other| Some((edits(word.as_bytes(), other, word.chars().count() / 3)?, other)));
    match near.min() {
        Some((_, other)) => format!("did you mean `{}`?", String::from_utf8_lossy(other)),
        None => otherwise.into(),
    }
}
