//! The hash table from a spelling to its unit.

use super::def::Def;

/// The units and spellings of one file.
pub struct Table {
    pub units: &'static [&'static Def],
    /// The spellings that are not short, end to end.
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

/// The longest spelling that is packed in place of its start.
const SHORT: usize = 3;

/// The first, the middle and the last byte, which are all of a short text.
#[inline(always)]
fn ends(text: &[u8]) -> u32 {
    match text {
        [first, ..] => u32::from_le_bytes([*first, text[text.len() / 2], text[text.len() - 1], 0]),
        [] => 0,
    }
}

/// Ignores ASCII case, so that all cases of a word share a bucket.
/// `units-macros` fills the table with the same function.
#[inline(always)]
fn hash(text: &[u8]) -> usize {
    let mix = |hash: u32, bytes: u32| (hash ^ (bytes | 0x20_2020)).wrapping_mul(0x9E37_79B1);
    let hash = match text.len() {
        ..=SHORT => mix(0, ends(text)),
        _ => text.iter().fold(0, |hash, byte| mix(hash, u32::from(*byte))),
    };
    (hash >> 16) as usize
}

/// Compares short texts with no call to `memcmp`.
#[inline]
pub(crate) const fn same(a: &[u8], b: &[u8]) -> bool {
    if a.len() != b.len() {
        return false;
    }
    let mut index = 0;
    while index < a.len() && a[index] == b[index] {
        index += 1;
    }
    index == a.len()
}

impl Table {
    #[inline]
    fn unpack(&self, packed: &'static [u8; 8]) -> Option<Word> {
        let &[usage, len, low, high, ref place @ ..] = packed;
        let (start, len) = (u32::from_le_bytes(*place) as usize, usize::from(len));
        Some(Word {
            text: if len <= SHORT { &place[..len] } else { self.text.as_bytes().get(start..start + len)? },
            usage: match usage {
                0 => Usage::Symbol,
                1 => Usage::Name,
                2 => Usage::Shared,
                _ => Usage::Stem,
            },
            def: self.units.get(usize::from(u16::from_le_bytes([low, high])))?,
        })
    }

    #[inline(always)]
    fn bucket(&self, text: &[u8]) -> &'static [[u8; 8]] {
        let index = hash(text) & (self.buckets.len() - 2);
        let start = |index: usize| u32::from_le_bytes(self.buckets[index]) as usize;
        &self.words[start(index)..start(index + 1)]
    }

    /// The unit whose symbol is exactly `text`.
    #[inline(always)]
    pub(crate) fn symbol(&self, text: &[u8]) -> Option<&'static Def> {
        if text.len() > SHORT {
            return self.long_symbol(text);
        }
        let wanted = u64::from(ends(text)) << 32 | (text.len() as u64) << 8;
        let mut words = self.bucket(text).iter().map(|packed| u64::from_le_bytes(*packed));
        let found = words.find(|packed| packed & !0xFFFF_0000 == wanted)?;
        self.units.get(usize::from((found >> 16) as u16)).copied()
    }

    fn long_symbol(&self, text: &[u8]) -> Option<&'static Def> {
        let mut words = self.bucket(text).iter().filter_map(|packed| self.unpack(packed));
        words.find(|word| word.usage == Usage::Symbol && same(word.text, text)).map(|word| word.def)
    }

    /// The spellings that equal `text` if ASCII case is ignored.
    pub(crate) fn like<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Word> + 'a {
        let words = self.bucket(text).iter().filter_map(|packed| self.unpack(packed));
        words.filter(|word| word.text.eq_ignore_ascii_case(text))
    }

    pub(crate) fn all_words(&self) -> impl Iterator<Item = Word> + '_ {
        self.words.iter().filter_map(|packed| self.unpack(packed))
    }
}
