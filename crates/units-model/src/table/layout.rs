//! What the bytes of a table mean. Numbers are little-endian.
//!
//! | Item | Bytes |
//! |---|---|
//! | offset | 3, into the pool |
//! | text | 3 for its start in the text, 1 for its length |
//! | def | 1 for the link, where 0 is the table itself; 2 for the record |
//! | terms | 2 for their count; then for each a def, 1 for its prefix and 1 for twice its exponent |
//! | product | 9 for twice the exponents of the built-in bases; the other terms |
//! | dimension | 16 for its key; its bases as a product |
//! | scale | a 0; 18 each for its value and one over it; 2 each for the powers of 2, 5 and π; two numbers, each after its length |
//! | short scale | a 1; 1 each for what [`Ratio::wide`] lacks of the last bits of its value and of one over it; 1 each for the powers of 2 and 5; the two numbers |
//! | kind | a text, 1 for whether it is a base, the offset of a dimension |
//! | spelling | 9 as in a product, the offset of terms |
//!
//! The pool starts with the offset of each [`List`]. The constants below place a record's fields.

use super::{BASES, Bases, Def, Table, Terms};
use crate::number::Scale;
use crate::number::ratio::Ratio;
use crate::number::wide::Wide;

pub const ROLE: usize = 0;
/// 0 for an atom, 1 for a product, and from 2 on the lane of a built-in base.
pub const SHAPE: usize = 1;
pub const RANK: usize = 2;
pub const FLAGS: usize = 3;
/// Three offsets.
pub const SCALE: usize = 4;
pub const DIMENSION: usize = 7;
pub const PRODUCT: usize = 10;
/// The offset of the rare fields: 8 bytes with a bit for each prefix that the unit takes, the text
/// of its stem, the offset of a scale for its zero, the offsets of terms for its lead and its
/// relatives, and 8 bytes with a bit for each prefix that people do not write on it.
pub const RARE: usize = 13;
/// A def: the unit under a prefix, the difference of a point, or the unit that an addition is for.
pub const PARENT: usize = 16;
/// The prefix on the parent, or the steps in a decade of a level.
pub const PREFIX: usize = 19;
/// Four texts, in the order of `Spelling`: 3 for the start of the first, 1 for the length of each,
/// and a bit for each that starts where the one before it ends. Any other starts where that one does.
pub const TEXTS: usize = 20;
pub const RECORD: usize = 28;

pub const KIND: usize = 8;

/// The bits of [`FLAGS`].
pub mod flag {
    /// The zero of a point, or a constant, is below zero.
    pub const NEGATIVE: u8 = 1;
    /// It is in no list of units, and has no type.
    pub const UNLISTED: u8 = 2;
    /// An exponent of its dimension is a half.
    pub const HAS_HALF: u8 = 4;
    /// Text becomes this point only if it says which zero it counts from.
    pub const GAUGE: u8 = 8;
    /// Its symbol says that it counts from the true zero.
    pub const ABSOLUTE: u8 = 16;
    /// Of an addition: amounts of the unit are written in any fraction, or in none.
    pub const ANY_FRACTION: u8 = 32;
    pub const NO_FRACTION: u8 = 64;
    /// Of a constant: it is zero or a point, and so cannot be a factor.
    pub const NO_FACTOR: u8 = 128;
    /// Of a point: it counts from the true zero.
    pub const FROM_ZERO: u8 = 128;
}

/// The lists of a table. All but the kinds and the spellings are empty outside the core.
#[derive(Clone, Copy)]
pub enum List {
    Kinds,
    Prefixes,
    /// The base units, in the order of their lanes.
    Bases,
    /// The named products of base units.
    Coherent,
    /// The units that can shorten a label.
    Derived,
    Spellings,
}

pub const LISTS: usize = List::Spellings as usize + 1;

const LANE_BITS: usize = 14;

/// The key of a dimension is the sum of its bases' keys, each times twice its exponent. A built-in
/// base has a lane of bits that no exponent can outgrow; any other has a hash of 96 bits.
pub const fn lane_key(lane: usize) -> i128 {
    1 << (lane * LANE_BITS)
}

/// Reads items in turn. Past the end of the bytes it gives zeros.
#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    pub(super) table: &'a Table<'a>,
    bytes: &'a [u8],
    at: usize,
}

impl<'a> Reader<'a> {
    #[inline]
    pub(super) const fn over(table: &'a Table<'a>, bytes: &'a [u8], start: usize) -> Self {
        Self { table, bytes, at: start }
    }

    #[inline]
    pub(super) const fn at(table: &'a Table<'a>, offset: usize) -> Self {
        Self::over(table, table.pool, offset)
    }

    #[inline]
    pub(super) const fn list(table: &'a Table<'a>, list: List) -> Self {
        Self::at(table, Self::at(table, 3 * list as usize).offset())
    }

    #[inline]
    pub(super) const fn skip(&mut self, bytes: usize) {
        self.at += bytes;
    }

    #[inline]
    pub(super) const fn bytes<const N: usize>(&mut self) -> [u8; N] {
        *self.chunk()
    }

    #[inline]
    const fn chunk<const N: usize>(&mut self) -> &'a [u8; N] {
        self.at += N;
        if let Some((read, _)) = self.bytes.split_at_checked(self.at)
            && let Some(bytes) = read.last_chunk()
        {
            return bytes;
        }
        &[0; N]
    }

    #[inline]
    pub(super) const fn count(&mut self) -> usize {
        u16::from_le_bytes(self.bytes()) as usize
    }

    #[inline]
    pub(super) const fn offset(&mut self) -> usize {
        // No offset is the last of its record or of the pool, so one load of four bytes serves.
        let word = u32::from_le_bytes(self.bytes());
        self.at -= 1;
        (word & 0xFF_FFFF) as usize
    }

    pub(super) const fn text(&mut self) -> &'a str {
        let (start, [len]) = (self.offset(), self.bytes());
        self.text_at(start, len)
    }

    /// Reads one of the four texts of a record.
    #[inline]
    pub(super) const fn text_among(mut self, index: usize) -> &'a str {
        let (mut start, lengths, [follows], mut before) = (self.offset(), self.bytes::<4>(), self.bytes(), 0);
        while before < index {
            start += (lengths[before] * (follows >> before >> 1 & 1)) as usize;
            before += 1;
        }
        self.text_at(start, lengths[index])
    }

    #[inline]
    const fn text_at(&self, start: usize, len: u8) -> &'a str {
        if let Some((_, rest)) = self.table.text.split_at_checked(start)
            && let Some((text, _)) = rest.split_at_checked(len as usize)
        {
            return text;
        }
        ""
    }

    #[inline]
    pub(super) const fn def(&mut self) -> Def<'a> {
        let [link, low, high] = self.bytes();
        self.table.linked(link, [low, high])
    }

    #[inline]
    pub(super) const fn terms(mut self) -> Terms<'a> {
        let left = self.count();
        Terms { reader: self, left }
    }

    #[inline(never)]
    pub(super) const fn bases(mut self) -> Bases<'a> {
        let (key, lanes) = (i128::from_le_bytes(self.bytes()), self.bytes::<BASES>());
        Bases { key, lanes, others: self.terms() }
    }

    #[inline]
    const fn short(&mut self) -> i32 {
        i16::from_le_bytes(self.bytes()) as i32
    }

    /// Reads the scale that starts here, raised to `sign`.
    #[inline]
    pub(super) const fn wide(mut self, sign: i32) -> Wide {
        let start = self.at;
        // The pool ends with enough padding for this.
        let scale = self.chunk::<{ 1 + 2 * WIDE }>();
        if scale[0] == SHORT_SCALE {
            return Self::derived_wide(self.table, start, sign);
        }
        let mut reader = Self::over(self.table, scale, if sign < 0 { 1 + WIDE } else { 1 });
        Wide { mantissa: u128::from_le_bytes(reader.bytes()), exponent: reader.short() }
    }

    #[cold]
    const fn derived_wide(table: &'a Table<'a>, offset: usize, sign: i32) -> Wide {
        let mut reader = Self::at(table, offset);
        let (wide, [_, own, inverse]) = (reader.ratio().wide(sign), reader.bytes());
        let lack = if sign < 0 { inverse } else { own } as i8;
        Wide { mantissa: wide.mantissa.wrapping_add_signed(lack as i128), ..wide }
    }

    /// Reads the ratio of the scale that starts here.
    #[inline]
    pub(super) const fn ratio(mut self) -> Ratio {
        let (two, five, pi) = match self.bytes() {
            [SHORT_SCALE, _, _, two, five] => (two as i8 as i32, five as i8 as i32, 0),
            _ => {
                self.skip(2 * WIDE - 4);
                (self.short(), self.short(), self.short())
            }
        };
        Ratio { numerator: self.number(), denominator: self.number(), two, five, pi }
    }

    #[inline]
    const fn number(&mut self) -> u128 {
        // The pool ends with enough padding for this.
        let ([len], mut ahead) = (self.bytes(), *self);
        self.skip(len as usize);
        u128::from_le_bytes(ahead.bytes()) & !u128::MAX.unbounded_shl(8 * len as u32)
    }

    pub(super) const fn scale(self) -> Scale {
        Scale { ratio: self.ratio(), wide: self.wide(1), inverse: self.wide(-1) }
    }
}

/// The bytes of a [`Wide`].
const WIDE: usize = 18;

/// The first byte of a short scale. It takes a division to read, so only the wider catalog has them.
pub const SHORT_SCALE: u8 = 1;

/// The zeros at the end of the pool.
pub const PADDING: usize = 2 * WIDE;
