//! The packed form of a catalog, and how a word is found in it.
//!
//! A [`Table`] is a few byte strings with no pointers in them, so it needs no relocations and
//! compiles as fast as text does. `layout` says what the bytes mean, for `file::pack` too. A
//! [`Def`] is one record, a [`Compound`] is any unit, and a [`Scope`] finds words in several tables.

mod compound;
mod def;
pub mod layout;
mod prefix;
mod scope;
mod tally;
mod words;

#[cfg(all(test, feature = "file"))]
mod tests;

pub use compound::{BASES, Compound, Term};
pub use def::{Def, Origin, Role, Shape, Spelling};
use layout::{List, Reader};
pub use prefix::Prefix;
pub use scope::{Found, Scope};
pub use tally::{Excess, Tally};
pub use words::{Usage, Word, same};

/// Whose words a table holds. Those of an earlier layer win.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    /// A user's file, compiled or loaded.
    File,
    Convention,
    /// The root units.toml.
    Core,
    /// The files in catalogs/.
    Wider,
}

/// The units and words of one file.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    /// Tells tables apart in `const` code, where addresses cannot be compared.
    pub id: u64,
    pub layer: Layer,
    /// The tables that it builds on, the core first.
    pub links: &'a [&'a Table<'a>],
    pub records: &'a [u8],
    /// Scales, dimensions and lists. Records that have the same one share it.
    pub pool: &'a [u8],
    pub text: &'a str,
    pub words: &'a [u8],
    pub buckets: &'a [u8],
}

/// A name for a dimension.
#[derive(Clone, Copy)]
pub struct Kind<'a> {
    /// In snake case, or as it is written if it is a base.
    pub name: &'a str,
    pub is_base: bool,
    pub dimension: Bases<'a>,
}

/// A dimension, as the powers of base units.
#[derive(Clone, Copy)]
pub struct Bases<'a> {
    /// See [`layout::lane_key`].
    pub key: i128,
    /// Twice the exponent of each built-in base.
    pub lanes: [u8; BASES],
    pub others: Terms<'a>,
}

/// Units and their exponents, as a table lists them.
#[derive(Clone, Copy)]
pub struct Terms<'a> {
    reader: Reader<'a>,
    left: usize,
}

impl<'a> Terms<'a> {
    #[inline]
    pub const fn pop(&mut self) -> Option<Term<'a>> {
        if self.left == 0 {
            return None;
        }
        self.left -= 1;
        let [link, low, high, prefix, halves] = self.reader.bytes();
        Some(Term { def: self.reader.table.linked(link, [low, high]), prefix, halves: halves as i8 })
    }
}

impl<'a> Iterator for Terms<'a> {
    type Item = Term<'a>;

    fn next(&mut self) -> Option<Term<'a>> {
        self.pop()
    }
}

impl<'a> Table<'a> {
    /// The core table, which holds the prefixes and the base units.
    #[inline]
    pub const fn core(&'a self) -> &'a Self {
        match self.links {
            [core, ..] => core,
            [] => self,
        }
    }

    #[inline]
    pub const fn def(&'a self, index: u16) -> Def<'a> {
        Def { table: self, index }
    }

    #[inline]
    const fn linked(&'a self, link: u8, index: [u8; 2]) -> Def<'a> {
        let table =
            if link == 0 || link as usize > self.links.len() { self } else { self.links[link as usize - 1] };
        table.def(u16::from_le_bytes(index))
    }

    pub fn defs(&'a self) -> impl Iterator<Item = Def<'a>> {
        (0..self.records.len() / layout::RECORD).map(|index| self.def(index as u16))
    }

    /// One of the lists of units.
    #[inline]
    pub const fn list(&'a self, list: List) -> Terms<'a> {
        Reader::list(self, list).terms()
    }

    /// A product of base units and the customary way to write it, such as `W/(m*K)`.
    #[inline]
    pub const fn spelling(&'a self, index: usize) -> Option<([u8; BASES], Terms<'a>)> {
        let mut reader = Reader::list(self, List::Spellings);
        if index >= reader.count() {
            return None;
        }
        reader.skip(index * (BASES + 3));
        Some((reader.bytes(), Reader::at(self, reader.offset()).terms()))
    }

    /// The bases first, then the kinds, then the other dimensions.
    pub fn kinds(&'a self) -> impl Iterator<Item = Kind<'a>> {
        (0..Reader::list(self, List::Kinds).count()).map(|index| self.kind(index))
    }

    #[inline]
    fn kind_reader(&'a self, index: usize) -> Reader<'a> {
        let mut reader = Reader::list(self, List::Kinds);
        reader.count();
        reader.skip(index * layout::KIND);
        reader
    }

    #[inline]
    fn kind_key(&'a self, index: usize) -> i128 {
        let mut reader = self.kind_reader(index);
        reader.skip(layout::KIND - 3);
        i128::from_le_bytes(Reader::at(self, reader.offset()).bytes())
    }

    fn kind(&'a self, index: usize) -> Kind<'a> {
        let mut reader = self.kind_reader(index);
        let (name, [is_base]) = (reader.text(), reader.bytes());
        Kind { name, is_base: is_base != 0, dimension: Reader::at(self, reader.offset()).bases() }
    }
}
