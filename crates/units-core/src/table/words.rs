//! The hash table from a spelling to its unit.

use super::def::Def;

/// The units and spellings of one file.
pub struct Table {
    pub units: &'static [&'static Def],
    /// All spellings, end to end.
    pub text: &'static str,
    /// Sorted by bucket. Each packs, from the low bits up: the usage (8 bits), the length (8),
    /// the unit's index (16) and the start in `text` (32). These and `buckets` are little-endian.
    pub words: &'static [[u8; 8]],
    /// Where each bucket starts in `words`. There is a power of two of them, and then the end.
    pub buckets: &'static [[u8; 4]],
}

/// When a spelling applies.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Usage {
    /// Always: `km`.
    Symbol,
    /// In lenient text, in any letter case: `miles`.
    Name,
    /// Where the wanted dimension asks for it: `pt` for the point.
    Shared,
    /// After a prefix: `F` for the farad.
    Stem,
}

/// One spelling of a unit.
#[derive(Clone, Copy)]
pub(crate) struct Word {
    pub(crate) text: &'static [u8],
    pub(crate) usage: Usage,
    pub(crate) def: &'static Def,
}

/// Ignores ASCII case, so that all cases of a word share a bucket.
/// `units-macros` fills the table with the same function.
#[inline]
fn hash(text: &[u8]) -> usize {
    let mix = |hash: u32, byte: &u8| (hash ^ u32::from(byte | 0x20)).wrapping_mul(0x9E37_79B1);
    (text.iter().fold(0, mix) >> 12) as usize
}

/// Compares short texts with no call to `memcmp`.
#[inline]
pub(crate) fn same(a: &[u8], b: &[u8]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a == b)
}

impl Table {
    #[inline]
    fn unpack(&self, packed: u64) -> Option<Word> {
        let start = (packed >> 32) as usize;
        Some(Word {
            text: self.text.as_bytes().get(start..start + usize::from((packed >> 8) as u8))?,
            usage: match packed as u8 {
                0 => Usage::Symbol,
                1 => Usage::Name,
                2 => Usage::Shared,
                _ => Usage::Stem,
            },
            def: self.units.get(usize::from((packed >> 16) as u16))?,
        })
    }

    #[inline]
    fn bucket(&self, text: &[u8]) -> impl Iterator<Item = u64> + use<> {
        let index = hash(text) & (self.buckets.len() - 2);
        let start = |index: usize| u32::from_le_bytes(self.buckets[index]) as usize;
        self.words[start(index)..start(index + 1)].iter().map(|bytes| u64::from_le_bytes(*bytes))
    }

    /// The unit whose symbol is exactly `text`.
    #[inline]
    pub(crate) fn symbol(&self, text: &[u8]) -> Option<&'static Def> {
        let usage_and_length = u16::try_from(text.len() << 8).ok()?;
        self.bucket(text)
            .filter(|packed| *packed as u16 == usage_and_length)
            .filter_map(|packed| self.unpack(packed))
            .find(|word| same(word.text, text))
            .map(|word| word.def)
    }

    /// The spellings that equal `text` if ASCII case is ignored.
    pub(crate) fn like<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Word> + 'a {
        self.bucket(text)
            .filter_map(|packed| self.unpack(packed))
            .filter(|word| word.text.eq_ignore_ascii_case(text))
    }

    pub(crate) fn all_words(&self) -> impl Iterator<Item = Word> + '_ {
        self.words.iter().filter_map(|bytes| self.unpack(u64::from_le_bytes(*bytes)))
    }
}
