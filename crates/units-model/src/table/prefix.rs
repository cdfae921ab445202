//! Prefixes, by their numbers.

use core::ops::Range;

use super::layout::List;
use super::{Def, Spelling, Table};
use crate::number::Scale;
use crate::number::wide::Wide;

/// The number of the count 1. Those below are the core's prefixes, from one; zero means none.
const COUNTS: u8 = 64;

/// What multiplies a unit: a prefix such as kilo, or the count in `l/100km`.
#[derive(Clone, Copy)]
pub enum Prefix<'a> {
    None,
    Named(Def<'a>),
    /// With its zeros.
    Count(u8),
}

impl<'a> Prefix<'a> {
    /// The most prefixes that the core can have.
    pub const MAX: usize = COUNTS as usize - 1;

    /// The number of the count with this many zeros.
    pub const fn count(zeros: u8) -> u8 {
        COUNTS + zeros
    }

    #[inline]
    pub const fn get(table: &'a Table<'a>, number: u8) -> Self {
        match number {
            0 => Self::None,
            COUNTS.. => Self::Count(number - COUNTS),
            _ => match table.core().list(List::Prefixes).pop() {
                Some(first) => Self::Named(table.core().def(first.def.index + number as u16 - 1)),
                None => Self::None,
            },
        }
    }

    /// The number of a prefix's record.
    #[inline]
    pub const fn number(def: Def<'a>) -> u8 {
        def.rank()
    }

    /// The bytes at the start of `text` that could be the symbol of a prefix, in any letter case: one,
    /// or two as in `da`, `Ki` and `µ`.
    #[inline]
    pub fn lengths(text: &[u8]) -> Range<usize> {
        let longest = if matches!(text, [_, b'a' | b'A' | b'i' | b'I' | 0x80.., ..]) { 2 } else { 1 };
        1..text.len().min(longest + 1)
    }

    /// Each named prefix with its number.
    pub fn all(table: &'a Table<'a>) -> impl Iterator<Item = (u8, Def<'a>)> {
        (1..).zip(table.core().list(List::Prefixes).map(|term| term.def))
    }

    pub const fn scale(self) -> Scale {
        match self {
            Self::None => Scale::ONE,
            Self::Named(def) => def.scale(),
            Self::Count(zeros) => Scale::decimal(1, zeros as i32),
        }
    }

    /// The scale, or one over it if `sign` is negative.
    pub const fn wide(self, sign: i32) -> Wide {
        match self {
            Self::Named(def) => def.wide(sign),
            _ => self.scale().wide_raised(if sign < 0 { -2 } else { 2 }),
        }
    }

    #[inline(never)]
    pub const fn spelled(self, spelling: Spelling) -> &'a str {
        match self {
            Self::None => "",
            Self::Named(def) => def.spelled(spelling),
            Self::Count(zeros) => match "1000000000".split_at_checked(zeros as usize + 1) {
                Some((count, _)) => count,
                None => "",
            },
        }
    }
}
