//! A unit as a value: what it is made of, how large it is, and what it measures.

pub mod dimension;
mod order;

use core::hash::{Hash, Hasher};

use crate::number::ratio::Ratio;
use crate::number::wide::Wide;
use crate::table::layout::flag;
use crate::table::{self, Excess, Layer, Origin, Role};

// At run time, every table lasts for good.
pub type Table = table::Table<'static>;
pub type Def = table::Def<'static>;
pub type Term = table::Term<'static>;
pub type Compound = table::Compound<'static>;
pub type Tally = table::Tally<'static>;

/// What an `AnyUnit` holds. It has no label, since that takes the core table.
#[derive(Clone, Copy)]
pub struct RawUnit {
    /// The named unit that this is. It is always set for a point or a difference; a product may
    /// have a name that has not been looked up.
    pub head: Option<Def>,
    pub product: Compound,
}

impl RawUnit {
    pub const ONE: Self = Self::from_product(Compound::ONE);
    // The base units that a rule names, by their order in units.toml.
    pub const METER: Self = Self::from_product(Compound::base(0));
    pub const KILOGRAM: Self = Self::from_product(Compound::base(1));
    pub const SECOND: Self = Self::from_product(Compound::base(2));
    pub const KELVIN: Self = Self::from_product(Compound::base(4));
    pub const BIT: Self = Self::from_product(Compound::base(7));
    pub const RADIAN: Self = Self::from_product(Compound::base(8));

    #[inline]
    pub const fn named(def: Def) -> Self {
        Self { head: Some(def), product: def.product() }
    }

    /// What a word stands for: a unit, and the number of its prefix or zero.
    #[inline]
    pub fn written((def, prefix): (Def, u8)) -> Self {
        match prefix == 0 && !def.has(flag::UNLISTED) {
            true => Self::named(def),
            false => Self::from_product(Compound::named(def, prefix)),
        }
    }

    #[inline]
    pub const fn from_product(product: Compound) -> Self {
        Self { head: product.sole_atom(), product }
    }

    pub const fn dimension_key(&self) -> i128 {
        match self.head {
            Some(def) => def.dimension_key(),
            None => self.product.dimension_key(),
        }
    }

    /// The scale raised to `sign`, which is 1 or -1.
    #[inline]
    pub const fn wide(&self, sign: i32) -> Wide {
        match self.head {
            Some(def) => def.wide(sign),
            None => self.product.wide(sign),
        }
    }

    #[inline]
    pub const fn ratio(&self) -> Ratio {
        match self.head {
            Some(def) => def.ratio(),
            None => self.product.ratio(),
        }
    }

    #[inline]
    const fn plays(&self, role: Role) -> bool {
        matches!(self.head, Some(def) if def.plays(role))
    }

    #[inline]
    pub const fn is_point(&self) -> bool {
        self.plays(Role::Point)
    }

    #[inline]
    pub const fn is_difference(&self) -> bool {
        self.plays(Role::Difference)
    }

    /// The level that a text has named. No unit that leaves the reader is one.
    #[inline]
    pub const fn level(&self) -> Option<Def> {
        if self.plays(Role::Level) { self.head } else { None }
    }

    /// Where its zero lies, unless that is at the true zero.
    #[inline]
    pub const fn point(&self) -> Option<Origin> {
        match self.head {
            Some(def) => def.origin(),
            None => None,
        }
    }

    /// The unit in which two of these differ, if this is a point.
    #[inline]
    pub const fn difference(&self) -> Option<Def> {
        match self.head {
            Some(def) if def.plays(Role::Point) => Some(def.parent()),
            _ => None,
        }
    }

    /// The named units that this one is made of.
    pub fn defs(&self) -> impl Iterator<Item = Def> + '_ {
        self.head.into_iter().chain(self.product.terms().map(|term| term.def))
    }

    /// Whether no part of this unit comes from a user's file.
    pub const fn is_built_in(&self) -> bool {
        let mut index = 0;
        while let Some(term) = self.product.term(index) {
            if matches!(term.def.table.layer, Layer::File) {
                return false;
            }
            index += 1;
        }
        !matches!(self.head, Some(def) if matches!(def.table.layer, Layer::File))
    }

    /// The record of a point or a difference, which its product does not tell apart from other units.
    #[inline]
    const fn special_id(&self) -> Option<u128> {
        match self.head {
            Some(def) if !def.plays(Role::Plain) => Some(def.order()),
            _ => None,
        }
    }

    /// The named unit that this is, looked up if need be.
    #[inline]
    pub const fn def(&self, core: &'static Table) -> Option<Def> {
        if self.head.is_some() { self.head } else { self.product.name(core) }
    }

    /// The named unit and the prefix that it is, if it is no other product. It undoes `written`.
    pub fn as_word(&self, core: &'static Table) -> Option<(Def, u8)> {
        let sole =
            self.product.term(0).filter(|term| self.product.same(&Compound::atom(term.def, term.prefix)));
        self.def(core).map(|def| (def, 0)).or(sole.map(|term| (term.def, term.prefix)))
    }

    /// The size in coherent units.
    pub const fn scale(&self) -> f64 {
        self.wide(1).snapped().to_f64()
    }

    /// This unit times `other` to the power `sign`, which is 1 or -1.
    pub fn times(&self, other: &Self, sign: i8) -> Result<Self, Excess> {
        let mut tally = Tally::of(&self.product);
        tally.add(&other.product, 2 * i32::from(sign));
        tally.finish().map(Self::from_product)
    }

    /// This unit to the power `top / bottom`, where `bottom` is not zero.
    pub fn raised(&self, top: i32, bottom: i32) -> Result<Self, Excess> {
        let mut tally = Tally::of(&self.product);
        tally.raise(top, bottom);
        tally.finish().map(Self::from_product)
    }

    /// A unit with a prefix, if it takes that one.
    pub fn prefixed(def: Def, prefix: u8) -> Option<Self> {
        (def.takes(prefix) || def.declared(prefix).1 == 0).then(|| Self::written(def.declared(prefix)))
    }

    /// The same dimension in base units. `None` if that passes a limit.
    pub fn in_base_units(&self) -> Option<Self> {
        let mut bases = Tally::ONE;
        bases.add_lanes(&self.product.lanes(), 2);
        for term in self.product.terms() {
            bases.add(&Tally::of_bases(term.def.dimension()).finish().ok()?, term.halves.into());
        }
        bases.finish().ok().map(Self::from_product)
    }
}

impl PartialEq for RawUnit {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        (self.head.is_some() && self.head == other.head)
            || (self.product.same(&other.product) && self.special_id() == other.special_id())
    }
}

impl Eq for RawUnit {}

impl Hash for RawUnit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.special_id(), self.product.lanes(), self.product.multiple).hash(state);
        for term in self.product.terms() {
            (term.order(), term.halves).hash(state);
        }
    }
}
