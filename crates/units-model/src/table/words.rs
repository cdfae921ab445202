//! The hash table from a spelling to its record.
//!
//! A word is 8 bytes: its usage and flags, its length, its record (2), then the start of its text or
//! a short text itself (3), and its link. Words are sorted by bucket, and buckets by the class of
//! their first letter, so that a misspelt word is compared with few others. `buckets` holds, in 2
//! bytes each or in 4 if the words are many, the first bucket of each class and their end, then the
//! first word of each bucket and their end.

use super::{Def, Kind, Table};

/// When a spelling applies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Usage {
    /// Always: `km`.
    Symbol,
    /// After a prefix: `F` for the farad.
    Stem,
    /// In lenient text, in any letter case: `miles`.
    Name,
    /// Where the wanted dimension asks for it: `pt` for the point.
    Shared,
    /// The same, but only beside other units: `lb` for the pound-force.
    Implied,
    /// The same, and it casts doubt even if no dimension is wanted: `H` for the hour.
    Mistaken,
    /// As shared, but only as a whole unit that touches its number or is one of several parts: `90m`.
    Terse,
    /// The first word of a name or a symbol that has several.
    Opener,
    PrefixSymbol,
    PrefixName,
    Constant,
    /// The label of a unit, which leads to an addition for it.
    Addition,
    /// A few bits of a dimension's key, which lead to a kind.
    Kind,
}

const USAGES: [Usage; 13] = {
    use Usage::*;
    [
        Symbol,
        Stem,
        Name,
        Shared,
        Implied,
        Mistaken,
        Terse,
        Opener,
        PrefixSymbol,
        PrefixName,
        Constant,
        Addition,
        Kind,
    ]
};

/// One spelling.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub text: &'a [u8],
    pub usage: Usage,
    pub def: Def<'a>,
    /// Whether it takes the place of the same word in the tables below.
    pub overrides: bool,
    /// Whether it stands for its plural with an `s` too.
    pub has_plural: bool,
}

impl Word<'_> {
    pub const BYTES: usize = 8;
    pub const MANY: usize = u16::MAX as usize;
    pub const CLASSES: usize = 32;
    pub const OVERRIDES: u8 = 0x80;
    pub const HAS_PLURAL: u8 = 0x40;
    /// The longest text that is packed in place of its start.
    pub const SHORT: usize = 3;

    /// The first, the middle and the last byte, which are all of a short text.
    #[inline]
    pub fn ends(text: &[u8]) -> u32 {
        match text {
            [first, ..] => u32::from_le_bytes([*first, text[text.len() / 2], text[text.len() - 1], 0]),
            [] => 0,
        }
    }

    #[inline]
    fn usage(flags: u8) -> Usage {
        USAGES.get(usize::from(flags & 0x3F)).copied().unwrap_or(Usage::Kind)
    }

    /// The text without the `s` of what could be a plural. Both are in one bucket.
    #[inline]
    pub fn singular(text: &[u8]) -> &[u8] {
        match text {
            [rest @ .., b's' | b'S'] if rest.len() > Self::SHORT => rest,
            _ => text,
        }
    }

    #[inline]
    pub fn class(text: &[u8]) -> usize {
        text.first().map_or(0, |first| usize::from(*first) % Self::CLASSES)
    }

    /// Which of `count` buckets a text is in. It ignores ASCII case, as the class does.
    #[inline]
    pub fn bucket(text: &[u8], count: usize) -> usize {
        let mix =
            |hash: u32, bytes: u32| (hash.rotate_left(13) ^ (bytes | 0x2020_2020)).wrapping_mul(0x9E37_79B1);
        let text = Self::singular(text);
        let hash = match text.last_chunk() {
            None => mix(0, Self::ends(text)),
            Some(last) => {
                let (mut hash, mut rest) = (0, text);
                while let Some((bytes, after)) = rest.split_first_chunk()
                    && !after.is_empty()
                {
                    (hash, rest) = (mix(hash, u32::from_le_bytes(*bytes)), after);
                }
                mix(hash, u32::from_le_bytes(*last))
            }
        };
        ((u64::from(hash) * count as u64) >> 32) as usize
    }

    /// The text under which the kind of a dimension is found.
    #[inline]
    pub fn fingerprint(key: i128) -> [u8; 3] {
        let folded = (key as u64 ^ ((key >> 64) as u64).rotate_left(7)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let [.., low, middle, high] = folded.to_le_bytes();
        [low, middle, high]
    }
}

/// The words of one table that are a text if ASCII case is ignored.
pub struct Alike<'a, 't> {
    table: &'a Table<'a>,
    bucket: &'a [[u8; Word::BYTES]],
    text: &'t [u8],
    /// A bit for each usage that is looked for.
    usages: u32,
}

impl Alike<'_, '_> {
    /// Only those in one of these usages.
    #[inline]
    pub fn used_as(self, usages: &[Usage]) -> Self {
        Self { usages: usages.iter().fold(0, |all, usage| all | 1 << *usage as u8), ..self }
    }
}

impl<'a> Iterator for Alike<'a, '_> {
    type Item = Word<'a>;

    #[inline(never)]
    fn next(&mut self) -> Option<Word<'a>> {
        while let [packed, rest @ ..] = self.bucket {
            self.bucket = rest;
            if self.usages >> (packed[0] & 0x1F) & 1 == 0 {
                continue;
            }
            let text = if packed[0] & Word::HAS_PLURAL == 0 { self.text } else { Word::singular(self.text) };
            if text.len() == packed[1].into() && same_letters(self.table.text_of(packed), text) {
                return Some(self.table.unpack(packed));
            }
        }
        None
    }
}

/// Whether two texts of one length differ only in ASCII case.
#[inline]
fn same_letters(mut a: &[u8], mut b: &[u8]) -> bool {
    while let (Some((own, rest)), Some((other, others))) = (a.split_first_chunk::<4>(), b.split_first_chunk())
        && own == other
    {
        (a, b) = (rest, others);
    }
    for (a, b) in a.iter().zip(b) {
        if a != b && (a ^ b != 0x20 || !a.is_ascii_alphabetic()) {
            return false;
        }
    }
    true
}

/// Compares short texts with no call to `memcmp`.
#[inline]
pub const fn same(a: &[u8], b: &[u8]) -> bool {
    if a.len() != b.len() {
        return false;
    }
    let mut index = 0;
    while index < a.len() && a[index] == b[index] {
        index += 1;
    }
    index == a.len()
}

impl<'a> Table<'a> {
    #[inline]
    fn text_of(&self, packed: &'a [u8; Word::BYTES]) -> &'a [u8] {
        let (start, len) =
            (u32::from_le_bytes([packed[4], packed[5], packed[6], 0]) as usize, usize::from(packed[1]));
        let text = if len <= Word::SHORT {
            packed.get(4..4 + len)
        } else {
            self.text.as_bytes().get(start..start + len)
        };
        text.unwrap_or(&[])
    }

    #[inline]
    fn unpack(&'a self, packed: &'a [u8; Word::BYTES]) -> Word<'a> {
        let &[usage, _, low, high, .., link] = packed;
        Word {
            text: self.text_of(packed),
            usage: Word::usage(usage),
            def: self.linked(link, [low, high]),
            overrides: usage & Word::OVERRIDES != 0,
            has_plural: usage & Word::HAS_PLURAL != 0,
        }
    }

    /// Two numbers of `buckets` that stand side by side.
    #[inline]
    fn bounds(&self, index: usize) -> (usize, usize) {
        if self.words.len() / Word::BYTES < Word::MANY {
            let &[a, b, c, d, ..] = self.buckets.get(2 * index..).unwrap_or(&[]) else { return (0, 0) };
            return (u16::from_le_bytes([a, b]).into(), u16::from_le_bytes([c, d]).into());
        }
        let pair = self.buckets.as_chunks().0.get(index..).and_then(|rest| rest.first_chunk());
        let [start, end] = pair.copied().unwrap_or_default().map(u32::from_le_bytes);
        (start as usize, end as usize)
    }

    // This and `symbol` are forced in line, which halves the time of a number and a symbol.
    #[inline(always)]
    fn bucket(&self, text: &[u8]) -> &'a [[u8; Word::BYTES]] {
        let (first, end) = self.bounds(Word::class(text));
        let (start, end) =
            self.bounds(Word::CLASSES + 1 + first + Word::bucket(text, end.wrapping_sub(first)));
        self.words.as_chunks().0.get(start..end).unwrap_or(&[])
    }

    /// The record of a symbol of at most [`Word::SHORT`] bytes.
    #[inline(always)]
    pub fn symbol(&'a self, text: &[u8]) -> Option<Def<'a>> {
        next_short(&mut self.bucket(text), text, Usage::Symbol).map(|packed| self.unpack(packed).def)
    }

    /// The word that is exactly `text`, in one usage.
    #[inline(never)]
    pub fn word(&'a self, text: &[u8], usage: Usage) -> Option<Word<'a>> {
        let found = match text.len() <= Word::SHORT {
            true => next_short(&mut self.bucket(text), text, usage),
            false => self.long_word(text, usage),
        };
        found.map(|packed| self.unpack(packed))
    }

    #[inline(never)]
    fn long_word(&'a self, text: &[u8], usage: Usage) -> Option<&'a [u8; Word::BYTES]> {
        let is_it = |packed: &&'a [u8; Word::BYTES]| {
            packed[0] & 0x3F == usage as u8 && same(self.text_of(packed), text)
        };
        self.bucket(text).iter().find(is_it)
    }

    /// The words that are `text` in any usage, if ASCII case is ignored.
    #[inline(never)]
    pub fn like<'t>(&'a self, text: &'t [u8]) -> Alike<'a, 't> {
        Alike { table: self, bucket: self.bucket(text), text, usages: u32::MAX }
    }

    pub fn all_words(&'a self) -> impl Iterator<Item = Word<'a>> {
        self.words.as_chunks().0.iter().map(|packed| self.unpack(packed))
    }

    /// The symbols and names of the class of `text`, whose length is within `slack` of its.
    #[inline]
    pub fn words_near(&'a self, text: &[u8], slack: usize) -> impl Iterator<Item = Word<'a>> + use<'a> {
        let ((first, end), len) = (self.bounds(Word::class(text)), text.len());
        let (start, end) = (self.bounds(Word::CLASSES + 1 + first).0, self.bounds(Word::CLASSES + end).1);
        let words = self.words.as_chunks::<{ Word::BYTES }>().0.get(start..end).unwrap_or(&[]).iter();
        let shortest = len.saturating_sub(slack);
        let is_near = move |packed: &&[u8; Word::BYTES]| {
            usize::from(packed[1]).wrapping_sub(shortest) <= len + slack - shortest
                && matches!(Word::usage(packed[0]), Usage::Symbol | Usage::Name)
        };
        words.filter(is_near).map(|packed| self.unpack(packed))
    }

    /// The first name that this table has for a dimension.
    pub fn kind_of(&'a self, key: i128) -> Option<Kind<'a>> {
        self.kind_index(key).map(|index| self.kind(index))
    }

    pub fn has_kind(&'a self, key: i128) -> bool {
        self.kind_index(key).is_some()
    }

    fn kind_index(&'a self, key: i128) -> Option<usize> {
        let text = &Word::fingerprint(key);
        let mut bucket = self.bucket(text);
        loop {
            let index = self.unpack(next_short(&mut bucket, text, Usage::Kind)?).def.index.into();
            if self.kind_key(index) == key {
                return Some(index);
            }
        }
    }
}

/// The next word that is a short text. That is packed in place, so one comparison finds it.
#[inline]
fn next_short<'a>(
    bucket: &mut &'a [[u8; Word::BYTES]],
    text: &[u8],
    usage: Usage,
) -> Option<&'a [u8; Word::BYTES]> {
    const COMPARED: u64 = 0x00FF_FFFF_0000_FF3F;
    let wanted = u64::from(Word::ends(text)) << 32 | (text.len() as u64) << 8 | usage as u64;
    while let [packed, rest @ ..] = *bucket {
        *bucket = rest;
        if u64::from_le_bytes(*packed) & COMPARED == wanted {
            return Some(packed);
        }
    }
    None
}
