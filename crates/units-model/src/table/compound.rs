//! A unit as a product of powers, in one canonical form, so that equal units compare equal.
//!
//! Exponents are counted in halves.

use super::layout::{List, lane_key};
use super::{Def, Prefix, Role, Shape, Table, Terms};
use crate::number::multiple::Multiple;
use crate::number::ratio::Ratio;
use crate::number::wide::Wide;
use crate::syntax::limits::{MAX_EXPONENT, MAX_FACTORS};

/// The number of built-in base units.
pub const BASES: usize = 9;

/// Room for the bases. With it a product has 128 bytes, the most that is copied with no call.
const LANES: usize = 12;

/// A unit, the number of its prefix, and twice its exponent.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub def: Def<'a>,
    pub prefix: u8,
    pub halves: i8,
}

impl Term<'_> {
    /// Tells its unit and prefix from every other, and sorts them in a product.
    #[inline]
    pub const fn order(&self) -> u128 {
        self.def.order() << 8 | self.prefix as u128
    }
}

/// Pieces of the built-in base units, times powers of other atoms and a plain number.
#[derive(Clone, Copy)]
pub struct Compound<'a> {
    /// Each is an `i8`.
    base: [u8; LANES],
    /// The atoms are in their order. The unused places are at the end, and are zero.
    tables: [Option<&'a Table<'a>>; MAX_FACTORS],
    /// From the low bits up: the record, the prefix and the exponent.
    atoms: [u32; MAX_FACTORS],
    /// Only a unit that is made at run time has another than one.
    pub multiple: Multiple,
}

impl<'a> Compound<'a> {
    pub const ONE: Self = Self {
        base: [0; LANES],
        tables: [None; MAX_FACTORS],
        atoms: [0; MAX_FACTORS],
        multiple: Multiple::ONE,
    };

    /// A unit as a factor of its own, whatever its shape.
    #[inline]
    pub const fn atom(def: Def<'a>, prefix: u8) -> Self {
        let mut product = Self::ONE;
        product.put(0, Term { def, prefix, halves: 2 });
        product
    }

    #[inline]
    pub const fn base(lane: usize) -> Self {
        let mut product = Self::ONE;
        product.base[lane % LANES] = 2;
        product
    }

    #[inline]
    pub(super) const fn of_lanes(lanes: [u8; BASES]) -> Self {
        let mut product = Self::ONE;
        product.base.split_at_mut(BASES).0.copy_from_slice(&lanes);
        product
    }

    #[inline]
    pub(super) const fn unpacked(lanes: [u8; BASES], mut terms: Terms<'a>) -> Self {
        let (mut product, mut at) = (Self::of_lanes(lanes), 0);
        while let Some(term) = terms.pop() {
            product.put(at % MAX_FACTORS, term);
            at += 1;
        }
        product
    }

    #[inline]
    pub(super) const fn put(&mut self, at: usize, Term { def, prefix, halves }: Term<'a>) {
        self.tables[at] = Some(def.table);
        self.atoms[at] = def.index as u32 | (prefix as u32) << 16 | (halves as u8 as u32) << 24;
    }

    /// A unit with a prefix or none. `product_of` gives the product of a unit that has no prefix,
    /// and `lead_of` the factor that a prefix goes on.
    pub fn prefixed<E>(
        (def, prefix): (Def<'a>, u8),
        product_of: &dyn Fn(Def<'a>) -> Result<Self, E>,
        lead_of: &dyn Fn(Def<'a>) -> Result<Option<Def<'a>>, E>,
    ) -> Result<Self, E> {
        if prefix == 0 {
            return product_of(def);
        }
        match lead_of(def)?.filter(|_| prefix < Prefix::count(0)) {
            Some(lead) => Self::with_prefixed_lead((def, prefix), lead, product_of, lead_of),
            None => Ok(Self::atom(def, prefix)),
        }
    }

    /// It is out of line, so that its products are on a reader's stack only once.
    #[inline(never)]
    fn with_prefixed_lead<E>(
        (def, prefix): (Def<'a>, u8),
        lead: Def<'a>,
        product_of: &dyn Fn(Def<'a>) -> Result<Self, E>,
        lead_of: &dyn Fn(Def<'a>) -> Result<Option<Def<'a>>, E>,
    ) -> Result<Self, E> {
        let mut product = product_of(def)?;
        let is_whole = product.multiply(&product_of(lead)?, -1).is_some()
            && product.multiply(&Self::prefixed(lead.declared(prefix), product_of, lead_of)?, 1).is_some();
        Ok(if is_whole { product } else { Self::atom(def, prefix) })
    }

    /// A unit of a finished table, with a prefix or none.
    #[inline(never)]
    pub fn named(def: Def<'a>, prefix: u8) -> Self {
        if prefix == 0 {
            return def.product();
        }
        Self::prefixed::<()>((def, prefix), &|def| Ok(def.product()), &|def| Ok(def.lead()))
            .unwrap_or(Self::ONE)
    }

    /// The factor at `index`, not counting base units.
    #[inline]
    pub const fn term(&self, index: usize) -> Option<Term<'a>> {
        if index < MAX_FACTORS
            && let Some(table) = self.tables[index]
        {
            let [low, high, prefix, halves] = self.atoms[index].to_le_bytes();
            return Some(Term {
                def: table.def(u16::from_le_bytes([low, high])),
                prefix,
                halves: halves as i8,
            });
        }
        None
    }

    pub fn terms(&self) -> impl Iterator<Item = Term<'a>> + '_ {
        (0..).map_while(|index| self.term(index))
    }

    /// Twice the exponent of each base, as an `i8`.
    #[inline]
    pub const fn lanes(&self) -> [u8; BASES] {
        match self.base.first_chunk() {
            Some(lanes) => *lanes,
            None => [0; BASES],
        }
    }

    #[inline]
    pub const fn has_bases(&self) -> bool {
        self.packed_bases() != 0
    }

    #[inline]
    const fn packed_bases(&self) -> u128 {
        let mut bytes = [0; 16];
        bytes.split_at_mut(LANES).0.copy_from_slice(&self.base);
        u128::from_le_bytes(bytes)
    }

    /// Whether an exponent is a half.
    pub fn has_half(&self) -> bool {
        self.base.iter().any(|halves| halves % 2 != 0) || self.terms().any(|term| term.halves % 2 != 0)
    }

    /// Whether it has at most one atom, and no number.
    #[inline]
    const fn is_simple(&self) -> bool {
        self.tables[1].is_none() && self.multiple.is_one()
    }

    /// The unit that is its only factor, if that has no prefix and no power.
    #[inline]
    pub const fn sole_atom(&self) -> Option<Def<'a>> {
        match self.term(0) {
            Some(Term { def, prefix: 0, halves: 2 }) if !self.has_bases() && self.is_simple() => Some(def),
            _ => None,
        }
    }

    /// `self * other^sign` in the common case: at most one atom on each side, and not the same one.
    #[inline(always)]
    pub fn simple_product(&self, other: &Self, sign: i8) -> Option<Self> {
        let (mut product, mut is_beyond) = (Self::ONE, false);
        for lane in 0..BASES {
            product.base[lane] = self.base[lane].wrapping_add(other.base[lane].wrapping_mul(sign as u8));
            is_beyond |= (product.base[lane] as i8).unsigned_abs() > 2 * MAX_EXPONENT as u8;
        }
        if is_beyond || !self.is_simple() || !other.is_simple() {
            return None;
        }
        let added = other.term(0).map(|term| Term { halves: term.halves * sign, ..term });
        let (first, second) = match (self.term(0), added) {
            (Some(a), Some(b)) if a.def == b.def => return None,
            (Some(a), b) if b.is_none_or(|b| a.def.order() < b.def.order()) => (Some(a), b),
            (a, b) => (b, a),
        };
        first.into_iter().for_each(|term| product.put(0, term));
        second.into_iter().for_each(|term| product.put(1, term));
        Some(product)
    }

    /// Multiplies by `other^power`. It is `None` if a limit is passed, and `self` is then spoilt.
    #[inline]
    pub fn multiply(&mut self, other: &Self, power: i8) -> Option<()> {
        let sum = |own: i8, added: i8| {
            let halves = i32::from(own) + i32::from(added) * i32::from(power);
            (halves.abs() <= 2 * MAX_EXPONENT).then_some(halves as i8)
        };
        if !other.multiple.is_one() {
            self.multiple = self.multiple.times(other.multiple.ratio(), 2 * i32::from(power))?;
        }
        let mut lanes = other.packed_bases();
        while lanes != 0 {
            let lane = lanes.trailing_zeros() as usize / 8 % LANES;
            self.base[lane] = sum(self.base[lane] as i8, other.base[lane] as i8)? as u8;
            lanes &= !(0xFF << (8 * lane));
        }
        for term in other.terms() {
            let at = self.terms().take_while(|known| known.order() < term.order()).count();
            let known = self.term(at).filter(|known| known.order() == term.order());
            let halves = sum(known.map_or(0, |known| known.halves), term.halves)?;
            if known.is_none() {
                self.tables[MAX_FACTORS - 1].is_none().then_some(())?;
                (at..self.terms().count()).rev().for_each(|from| self.shift(from, from + 1));
            }
            self.put(at % MAX_FACTORS, Term { halves, ..term });
            if halves == 0 {
                (at..MAX_FACTORS).for_each(|to| self.shift(to + 1, to));
            }
        }
        Some(())
    }

    /// Copies an atom, or the lack of one, to another place.
    #[inline(never)]
    fn shift(&mut self, from: usize, to: usize) {
        self.tables[to % MAX_FACTORS] = self.tables.get(from).copied().flatten();
        self.atoms[to % MAX_FACTORS] = self.atoms.get(from).copied().unwrap_or(0);
    }

    #[inline]
    pub const fn same(&self, other: &Self) -> bool {
        let mut index = 0;
        while index < MAX_FACTORS {
            match (self.tables[index], other.tables[index]) {
                (None, None) => break,
                (Some(a), Some(b)) if a.id == b.id && self.atoms[index] == other.atoms[index] => index += 1,
                _ => return false,
            }
        }
        self.packed_bases() == other.packed_bases() && self.multiple.same(&other.multiple)
    }

    /// The named unit that this is. `core` is the core table.
    pub const fn name(&self, core: &'a Table<'a>) -> Option<Def<'a>> {
        if let Some(def) = self.sole_atom() {
            return Some(def);
        }
        // A named product is a relative of its last atom.
        let mut last = MAX_FACTORS;
        while last > 0 && self.tables[last - 1].is_none() {
            last -= 1;
        }
        let mut candidates = match self.term(last.wrapping_sub(1)) {
            Some(term) => term.def.relatives(),
            None => core.list(List::Coherent),
        };
        while let Some(Term { def, .. }) = candidates.pop() {
            if !matches!(def.shape(), Shape::Atom) && def.plays(Role::Plain) && def.is_product(self) {
                return Some(def);
            }
        }
        None
    }

    pub const fn dimension_key(&self) -> i128 {
        let (mut key, mut lane) = (0i128, if self.has_bases() { 0 } else { BASES });
        while lane < BASES {
            key = key.wrapping_add(lane_key(lane).wrapping_mul(self.base[lane] as i8 as i128));
            lane += 1;
        }
        let mut index = 0;
        while let Some(Term { def, halves, .. }) = self.term(index) {
            // One of the two is even: `Tally` refuses a half of a half.
            key = key.wrapping_add(match halves % 2 {
                0 => def.dimension_key().wrapping_mul(halves as i128 / 2),
                _ => (def.dimension_key() >> 1).wrapping_mul(halves as i128),
            });
            index += 1;
        }
        key
    }

    /// The scale raised to `sign`, which is 1 or -1.
    pub const fn wide(&self, sign: i32) -> Wide {
        let (mut total, mut index) = (Wide::ONE, 0);
        while let Some(Term { def, prefix, halves }) = self.term(index) {
            let halves = halves as i32 * sign;
            let mut factor = def.wide(halves).raised(halves.unsigned_abs());
            if prefix != 0 {
                factor =
                    factor.mul(Prefix::get(def.table, prefix).wide(halves).raised(halves.unsigned_abs()));
            }
            total = if index == 0 { factor } else { total.mul(factor) };
            index += 1;
        }
        if self.multiple.is_one() { total } else { total.mul(self.multiple.wide(sign)) }
    }

    /// The exact scale.
    pub const fn ratio(&self) -> Ratio {
        // Roots are taken together, since √km·√mm is rational though neither part is.
        let (mut total, mut under_root, mut index) = (self.multiple.ratio(), Ratio::ONE, 0);
        while let Some(Term { def, prefix, halves }) = self.term(index) {
            let size = def.ratio().mul(Prefix::get(def.table, prefix).scale().ratio);
            match halves % 2 {
                0 => total = total.mul(size.pow(halves as i32 / 2)),
                _ => under_root = under_root.mul(size.pow(halves as i32)),
            }
            index += 1;
        }
        total.mul(under_root.root())
    }
}
