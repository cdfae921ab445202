//! A short text on the stack.

use core::fmt;

#[derive(Clone, Copy)]
pub struct Buffer<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Buffer<N> {
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    /// Appends all of `text`, or nothing if it does not fit.
    #[inline(never)]
    pub const fn push(&mut self, text: &str) -> bool {
        let Some((place, _)) = self.bytes.split_at_mut(self.len).1.split_at_mut_checked(text.len()) else {
            return false;
        };
        place.copy_from_slice(text.as_bytes());
        self.len += text.len();
        true
    }

    #[inline]
    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "",
        }
    }

    #[allow(clippy::len_without_is_empty)]
    pub const fn len(&self) -> usize {
        self.len
    }
}

impl<const N: usize> fmt::Write for Buffer<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.push(text) { Ok(()) } else { Err(fmt::Error) }
    }
}
