//! The key that words are sorted by. The build script shares it.

/// The first eight bytes as one number, with no regard to ASCII case.
#[inline]
pub fn of(word: &str) -> u64 {
    word.bytes().take(8).fold(0, |head, byte| head << 8 | u64::from(byte | 0x20))
}
