//! Errors whose words the compiler fills in. They link no formatting, and nothing at all where a
//! program drops them.

use core::ops::Range;

use super::causes::Cause;
use super::{CAPACITY, ELLIPSIS, Error, Filled, Inner, SEPARATOR, word_end};

impl Cause {
    /// The same as `error` for words with no control characters, in a `const` block.
    pub const fn constant(&'static self, mut words: &[&str]) -> Error {
        let mut error = Filled { cause: self, span: (0, 0), len: 0, spare: false, words: [0; CAPACITY] };
        while let [word, later @ ..] = words {
            let mut length = word_end(later.len()).saturating_sub(error.len as usize);
            if word.len() <= length {
                error.push(word.as_bytes());
            } else {
                while !word.is_char_boundary(length) {
                    length -= 1;
                }
                error.push(word.split_at(length).0.as_bytes());
                error.push(ELLIPSIS.as_bytes());
            }
            error.push(&[SEPARATOR]);
            words = later;
        }
        Error(Inner::Filled(error))
    }

    /// This message with the words of `other`, about the bytes of `span`.
    #[inline]
    pub fn with_words_of(&'static self, other: &Error, span: Range<usize>) -> Error {
        match &other.0 {
            Inner::Filled(filled) => Error(Inner::Filled(Filled { cause: self, ..*filled })).at(span),
            _ => self.constant(&[]),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::error::causes::OVERFLOW;

    #[test]
    fn long_words_are_cut_as_at_run_time() {
        let text = "aµ€".repeat(30);
        for (end, _) in text.char_indices() {
            let (first, second) = text.split_at(end);
            assert_eq!(OVERFLOW.constant(&[first, second]), OVERFLOW.error(&[&first, &second]));
        }
    }
}
