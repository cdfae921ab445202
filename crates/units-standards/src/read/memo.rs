//! The meanings of the words that have been read. Data has few words, and to make the unit of one takes
//! five times as long as to copy it.

use super::Read;
use crate::Standard;
use crate::meaning::Meaning;

/// Puts the meaning of a word in `out`. `work` finds it, and must depend on nothing but the word.
#[inline]
pub(super) fn recall(
    standard: Standard,
    word: &str,
    out: &mut Meaning,
    work: impl FnOnce() -> Read,
) -> Read<()> {
    #[cfg(feature = "std")]
    let free = match table::find(standard, word) {
        Ok(known) => {
            *out = *known;
            return Ok(());
        }
        Err(free) => free,
    };
    *out = work()?;
    #[cfg(feature = "std")]
    table::keep(free, standard, word, out);
    #[cfg(not(feature = "std"))]
    let _ = (standard, word);
    Ok(())
}

/// It allocates nothing. Once it is full, it stays as it is.
#[cfg(feature = "std")]
mod table {
    use std::sync::OnceLock;

    use super::{Meaning, Standard};
    use crate::text::Text;

    const BITS: u32 = 9;
    const PROBES: usize = 4;

    type Slot = OnceLock<(Standard, Text<28>, Meaning)>;

    static SLOTS: [Slot; 1 << BITS] = [const { Slot::new() }; 1 << BITS];

    /// The meaning, or else a place for it.
    #[inline]
    pub(super) fn find(standard: Standard, word: &str) -> Result<&'static Meaning, Option<&'static Slot>> {
        let mix = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x9E37_79B1);
        let first = (word.bytes().fold(standard as u32, mix) >> (u32::BITS - BITS)) as usize;
        for slot in (first..first + PROBES).map(|at| &SLOTS[at % SLOTS.len()]) {
            match slot.get() {
                None => return Err(Some(slot)),
                Some((own, text, meaning)) if *own == standard && text.as_bytes() == word.as_bytes() => {
                    return Ok(meaning);
                }
                Some(_) => {}
            }
        }
        Err(None)
    }

    pub(super) fn keep(free: Option<&Slot>, standard: Standard, word: &str, meaning: &Meaning) {
        if let Some(slot) = free
            && let Some(text) = Text::of(format_args!("{word}"))
        {
            // Another thread may have taken the place, and then the word is kept the next time.
            _ = slot.set((standard, text, *meaning));
        }
    }
}
