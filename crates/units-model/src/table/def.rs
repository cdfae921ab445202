//! Everything known about one entry of a table.

use super::layout::{self, Reader, flag};
use super::{Bases, Compound, Table, Term, Terms};
use crate::number::Scale;
use crate::number::ratio::Ratio;
use crate::number::wide::Wide;

/// One record of a table.
#[derive(Clone, Copy)]
// A reader keeps dozens on the stack, and this spares each four bytes of padding.
#[repr(Rust, packed(4))]
pub struct Def<'a> {
    pub table: &'a Table<'a>,
    pub index: u16,
}

/// What a record stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Role {
    #[default]
    Plain,
    /// A unit that counts from an offset.
    Point,
    /// The unit in which two points differ.
    Difference,
    /// A logarithmic scale. Its scale is the reference, and its product the coherent unit.
    Level,
    /// What a `[words]` entry adds to a unit: prefixes, and how its amounts are written.
    Addition,
    Constant,
    Prefix,
}

/// How a unit enters a product.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// As a factor of its own.
    Atom,
    /// As other factors.
    Factors,
    /// As a built-in base unit, in this lane.
    Base(u8),
}

/// The ways to write a unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spelling {
    Ascii,
    Unicode,
    Singular,
    Plural,
}

/// Where the zero of a point lies, in coherent units.
#[derive(Clone, Copy)]
pub struct Origin {
    pub negative: bool,
    pub offset: Scale,
}

impl PartialEq for Def<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.is(*other)
    }
}

impl<'a> Def<'a> {
    #[inline]
    pub const fn is(self, other: Self) -> bool {
        self.index == other.index && self.table.id == other.table.id
    }

    /// Tells it from every other record, and sorts it in a product.
    #[inline]
    pub const fn order(self) -> u128 {
        (self.table.id as u128) << 16 | self.index as u128
    }

    /// One check of the bounds serves all the fields that a caller reads.
    #[inline]
    const fn record(self) -> Option<&'a [u8; layout::RECORD]> {
        match self.table.records.split_at_checked((self.index as usize + 1) * layout::RECORD) {
            Some((records, _)) => records.last_chunk(),
            None => None,
        }
    }

    #[inline]
    const fn field(self, place: usize) -> Reader<'a> {
        let record = if let Some(record) = self.record() { record } else { &[0; layout::RECORD] };
        Reader::over(self.table, record, place)
    }

    #[inline]
    const fn byte(self, place: usize) -> u8 {
        self.field(place).bytes::<1>()[0]
    }

    #[inline]
    const fn pooled(self, place: usize) -> Reader<'a> {
        Reader::at(self.table, self.field(place).offset())
    }

    #[inline]
    const fn rare(self, place: usize) -> Reader<'a> {
        let mut reader = self.pooled(layout::RARE);
        reader.skip(place);
        reader
    }

    #[inline]
    pub const fn role(self) -> Role {
        match self.byte(layout::ROLE) {
            0 => Role::Plain,
            1 => Role::Point,
            2 => Role::Difference,
            3 => Role::Level,
            4 => Role::Addition,
            5 => Role::Constant,
            _ => Role::Prefix,
        }
    }

    #[inline]
    pub const fn plays(self, role: Role) -> bool {
        self.byte(layout::ROLE) == role as u8
    }

    #[inline]
    pub const fn shape(self) -> Shape {
        match self.byte(layout::SHAPE) {
            0 => Shape::Atom,
            1 => Shape::Factors,
            lane => Shape::Base(lane - 2),
        }
    }

    /// Where the unit stands in a printed product: the lowest rank comes first.
    #[inline]
    pub const fn rank(self) -> u8 {
        self.byte(layout::RANK)
    }

    /// Whether it has one of the bits in [`flag`].
    #[inline]
    pub const fn has(self, flags: u8) -> bool {
        self.byte(layout::FLAGS) & flags != 0
    }

    /// Whether it is a unit that a catalog lists.
    pub const fn is_listed(self) -> bool {
        matches!(self.role(), Role::Plain | Role::Point | Role::Difference) && !self.has(flag::UNLISTED)
    }

    #[inline(never)]
    pub const fn spelled(self, spelling: Spelling) -> &'a str {
        self.field(layout::TEXTS).text_among(spelling as usize)
    }

    #[inline]
    pub const fn label(self) -> &'a str {
        self.spelled(Spelling::Ascii)
    }

    /// The symbol that follows a prefix, where that is not the label: `F` for the farad.
    pub const fn stem(self) -> Option<&'a str> {
        let stem = self.rare(8).text();
        if stem.is_empty() { None } else { Some(stem) }
    }

    #[inline(never)]
    pub const fn scale(self) -> Scale {
        self.pooled(layout::SCALE).scale()
    }

    /// The scale raised to `sign`, which is 1 or -1.
    #[inline]
    pub const fn wide(self, sign: i32) -> Wide {
        self.pooled(layout::SCALE).wide(sign)
    }

    #[inline]
    pub const fn ratio(self) -> Ratio {
        self.pooled(layout::SCALE).ratio()
    }

    #[inline]
    pub const fn dimension_key(self) -> i128 {
        i128::from_le_bytes(self.pooled(layout::DIMENSION).bytes())
    }

    /// The factor to `other`, if that has this dimension and neither is a point.
    #[inline(always)]
    pub fn factor_to(self, other: Self) -> Option<Wide> {
        let (from, to) = (self.record()?, other.record()?);
        let offset = |record: &[u8; layout::RECORD], place| Reader::over(self.table, record, place).offset();
        // A table keeps each dimension once, so most pairs need no look at their keys.
        let is_alike = (core::ptr::eq(self.table, other.table)
            && offset(from, layout::DIMENSION) == offset(to, layout::DIMENSION))
            || self.dimension_key() == other.dimension_key();
        let is_point = |record: &[u8; layout::RECORD]| record[layout::ROLE] == Role::Point as u8;
        if !is_alike || is_point(from) || is_point(to) {
            return None;
        }
        let wide = |def: Self, record, sign| Reader::at(def.table, offset(record, layout::SCALE)).wide(sign);
        Some(wide(self, from, 1).mul(wide(other, to, -1)))
    }

    pub const fn dimension(self) -> Bases<'a> {
        self.pooled(layout::DIMENSION).bases()
    }

    /// The unit as a product. A point has that of its difference.
    #[inline(never)]
    pub const fn product(self) -> Compound<'a> {
        match self.shape() {
            Shape::Atom => Compound::atom(self, 0),
            Shape::Base(lane) => Compound::base(lane as usize),
            Shape::Factors => self.factors(),
        }
    }

    #[inline(never)]
    pub(super) const fn factors(self) -> Compound<'a> {
        let mut reader = self.pooled(layout::PRODUCT);
        Compound::unpacked(reader.bytes(), reader.terms())
    }

    /// Whether its factors are those of `product`.
    #[inline]
    pub(super) const fn is_product(self, product: &Compound<'a>) -> bool {
        let lanes = self.pooled(layout::PRODUCT).bytes::<{ super::BASES }>();
        super::same(&lanes, &product.lanes()) && self.factors().same(product)
    }

    #[inline]
    pub const fn origin(self) -> Option<Origin> {
        if !self.plays(Role::Point) || self.has(flag::FROM_ZERO) {
            return None;
        }
        Some(Origin {
            negative: self.has(flag::NEGATIVE),
            offset: Reader::at(self.table, self.rare(12).offset()).scale(),
        })
    }

    /// The difference of a point, or the unit that an addition is for.
    pub const fn parent(self) -> Self {
        self.field(layout::PARENT).def()
    }

    /// The prefix and the unit that this one is declared from.
    #[inline]
    pub const fn prefixed(self) -> Option<(u8, Self)> {
        match self.byte(layout::PREFIX) {
            prefix @ 1.. if self.plays(Role::Plain) => Some((prefix, self.parent())),
            _ => None,
        }
    }

    /// How much a level rises when its quantity grows tenfold.
    pub const fn per_decade(self) -> i8 {
        self.byte(layout::PREFIX) as i8
    }

    /// Whether a level is that of a power or an amplitude, so that two of them differ by a gain.
    pub const fn is_in_decibels(self) -> bool {
        matches!(self.per_decade(), 10 | 20)
    }

    /// One bit for the number of each prefix that it takes.
    pub const fn prefixes(self) -> u64 {
        u64::from_le_bytes(self.rare(0).bytes())
    }

    #[inline]
    pub const fn takes(self, prefix: u8) -> bool {
        self.prefixes().unbounded_shr(prefix as u32) & 1 == 1
    }

    /// Whether people write it with a prefix that it takes.
    pub const fn is_usual_with(self, prefix: u8) -> bool {
        u64::from_le_bytes(self.rare(21).bytes()).unbounded_shr(prefix as u32) & 1 == 0
    }

    /// The factor that a prefix goes on: GWh is GW*h. For an addition, it is the unit of a last
    /// part that has none.
    pub const fn lead(self) -> Option<Self> {
        match Reader::at(self.table, self.rare(15).offset()).terms().pop() {
            Some(term) => Some(term.def),
            None => None,
        }
    }

    /// The named units made from this one: with their prefix, or with none if they are products.
    #[inline]
    pub const fn relatives(self) -> Terms<'a> {
        Reader::at(self.table, self.rare(18).offset()).terms()
    }

    /// This unit and a prefix, as the unit that is declared for them if there is one.
    pub fn declared(self, prefix: u8) -> (Self, u8) {
        let entry = self.relatives().find(|relative| prefix != 0 && relative.prefix == prefix);
        entry.map_or((self, prefix), |Term { def, .. }| (def, 0))
    }
}
