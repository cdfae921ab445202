//! A mistake in a units.toml or in an expression, and where it stands.

use alloc::format;
use alloc::string::String;

use super::Map;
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

/// The bytes that are kept at each end of a message that quotes a very long text.
const KEPT: usize = 200;

impl Problem {
    pub(super) fn shortened(self) -> Self {
        let (message, mut head) = (&self.message, KEPT);
        let Some(mut tail) = message.len().checked_sub(KEPT).filter(|tail| *tail > 2 * KEPT) else {
            return self;
        };
        while !(message.is_char_boundary(head) && message.is_char_boundary(tail)) {
            head += usize::from(!message.is_char_boundary(head));
            tail += usize::from(!message.is_char_boundary(tail));
        }
        Self { at: self.at, message: format!("{}…{}", &message[..head], &message[tail..]) }
    }

    /// The number of the line in `text` on which it stands.
    pub fn line(&self, text: &str) -> usize {
        let mut line = 1;
        for byte in &text.as_bytes()[..self.at.min(text.len())] {
            line += usize::from(*byte == b'\n');
        }
        line
    }
}

/// Finds the known word that a wrong one is nearest to.
pub struct Nearest<'w> {
    word: &'w str,
    allowed: usize,
    best: Option<&'w [u8]>,
}

impl<'w> Nearest<'w> {
    pub fn to(word: &'w str) -> Self {
        Self { word, allowed: word.chars().count() / 3, best: None }
    }

    pub fn offer(&mut self, known: &'w [u8]) {
        if let Some(count) = edits(self.word.as_bytes(), known, self.allowed)
            && (count < self.allowed || self.best.is_none_or(|best| known < best))
        {
            (self.allowed, self.best) = (count, Some(known));
        }
    }

    pub fn offer_keys(&mut self, known: &'w Map) {
        for position in 0..known.count() {
            self.offer(known.key(position));
        }
    }

    /// A question that names the nearest word, or else `otherwise`.
    pub fn or(self, otherwise: &str) -> String {
        match self.best {
            Some(best) => format!("did you mean `{}`?", String::from_utf8_lossy(best)),
            None => otherwise.into(),
        }
    }
}
