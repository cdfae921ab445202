//! Errors whose words the compiler fills in. They link no formatting, and nothing at all where a
//! program drops them.

use super::causes::Cause;
use super::{CAPACITY, ELLIPSIS, Error, Filled, Inner, SEPARATOR, word_end};

impl Error {
    /// The same as `new` for words with no control characters, in a `const` block.
    pub(crate) const fn constant(cause: &'static Cause, mut words: &[&str]) -> Self {
        let mut error = Filled { cause, span: (0, 0), len: 0, words: [0; CAPACITY] };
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
        Self(Inner::Filled(error))
    }

    /// The same words in another message.
    #[inline(always)]
    pub(crate) const fn with_cause(&self, cause: &'static Cause) -> Self {
        match &self.0 {
            Inner::Filled(filled) => Self(Inner::Filled(Filled { cause, ..*filled })),
            #[cfg(feature = "load")]
            Inner::File(_) => Self::constant(cause, &[]),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::Error;
    use crate::error::causes::OVERFLOW;

    #[test]
    fn long_words_are_cut_as_at_run_time() {
        let text = "aµ€".repeat(30);
        for (end, _) in text.char_indices() {
            let (first, second) = text.split_at(end);
            assert_eq!(
                Error::constant(&OVERFLOW, &[first, second]),
                Error::new(&OVERFLOW, &[&first, &second])
            );
        }
    }
}
