//! Chooses the factors in which a person would write a product: `V/s`, not `kg*m^2/(s^4*A)`.

use units_model::number::multiple::Multiple;
use units_model::table::{BASES, Shape, Spelling, Terms};
use units_model::unit::{Compound, Def, RawUnit, Term};

use super::Namer;
use super::derived::{self, Derivation};
use super::roots::has_half;
use crate::limits::MAX_FACTORS;

/// With one more for a root.
pub(crate) const MAX_TERMS: usize = BASES + derived::MAX_UNITS + MAX_FACTORS + 1;

/// Factors in the order in which they are printed.
#[derive(Clone, Copy)]
pub struct Factors<'a> {
    pub(super) namer: &'a Namer,
    terms: [Option<Term>; MAX_TERMS],
    len: usize,
    pub(super) multiple: Multiple,
}

impl<'a> Factors<'a> {
    pub const fn none(namer: &'a Namer) -> Self {
        Self { namer, terms: [None; MAX_TERMS], len: 0, multiple: Multiple::ONE }
    }

    /// The factors of a unit that are single words: `N` is one, and `kWh` and `m/s` are two each.
    pub const fn apart(namer: &'a Namer, unit: &RawUnit) -> Self {
        let (mut factors, mut plain) = (Self::none(namer), *unit);
        (factors.multiple, plain.product.multiple) = (unit.product.multiple, Multiple::ONE);
        let is_special = unit.is_point() || unit.is_difference();
        match namer.customary(&plain) {
            (Some(_), _) if !is_special && plain.product.same(&Compound::ONE) => {}
            (Some(def), _) if is_special || (plain.product.term(0).is_none() && is_one_word(def)) => {
                factors.push(Term { def, prefix: 0, halves: 2 })
            }
            // A label such as `m/s^2` has no unit that cancels a base, as `N/kg` has.
            (Some(_), _) if plain.product.term(0).is_none() && !has_half(&plain.product.lanes()) => {
                factors.add_bases(&Derivation::of(namer, plain.product.lanes(), false), None)
            }
            (_, spelling) => factors.fill(&plain.product, spelling),
        }
        factors
    }

    /// Takes the factors of a product, with no name such as kWh for two of them. `spelling` is what
    /// `[labels]` has for its base units.
    #[inline]
    pub(crate) const fn fill(&mut self, product: &Compound, spelling: Option<Terms<'static>>) {
        if !product.multiple.is_one() {
            *self = Self::apart(self.namer, &RawUnit::from_product(*product));
            return;
        }
        while let Some(term) = product.term(self.len) {
            self.insert(term);
        }
        let stands_alone = self.len == 0;
        if let (Some(mut terms), true) = (spelling, stands_alone) {
            while let Some(term) = terms.pop() {
                self.push(term);
            }
        } else if has_half(&product.lanes()) {
            self.add_with_root(product.lanes(), stands_alone);
        } else if product.has_bases() {
            self.add_bases(&Derivation::of(self.namer, product.lanes(), stands_alone), spelling);
        }
    }

    pub(super) const fn add_bases(&mut self, derivation: &Derivation, spelling: Option<Terms<'static>>) {
        if let Some(mut terms) = spelling
            && self.suits(terms, derivation)
        {
            while let Some(term) = terms.pop() {
                self.insert(term);
            }
            return;
        }
        let mut units = derivation.units.as_slice();
        while let [Some(term), rest @ ..] = units {
            self.insert(*term);
            units = rest;
        }
        let mut lane = 0;
        while lane < BASES {
            if derivation.rest[lane] != 0 {
                self.insert(Term {
                    def: self.namer.core.def(self.namer.bases[lane]),
                    prefix: 0,
                    halves: derivation.rest[lane],
                });
            }
            lane += 1;
        }
    }

    /// Whether a spelling is better than a derivation, beside these factors.
    const fn suits(&self, mut spelling: Terms<'static>, derivation: &Derivation) -> bool {
        match derivation.count() {
            // MHz/T, not MHz*m^2/(V*s).
            1 => return false,
            2 if derivation.units[0].is_some() => {}
            _ => return true,
        }
        // N*mm/s, not W*mm/m. Units of one base dimension have one rank.
        while let Some(base) = spelling.pop() {
            let Shape::Base(lane) = base.def.shape() else { continue };
            let mut index = if derivation.rest[lane as usize] == 0 { 0 } else { self.len };
            while let Some(own) = self.get(index) {
                let is_above = (own.halves > 0) == (own.def.dimension_key() > 0);
                if own.def.rank() == base.def.rank() && is_above != (base.halves > 0) {
                    return false;
                }
                index += 1;
            }
        }
        true
    }

    /// Replaces pairs by the names of their products. A long name must not hold a "per" of its own.
    pub(crate) const fn join_all(&mut self, style: Spelling) {
        // A power after a name of several words would seem to be on the last of them.
        let is_long = matches!(style, Spelling::Singular | Spelling::Plural);
        while (self.len > 1 && self.join(style)) || (self.has_root() && !is_long && self.join_roots()) {}
    }

    #[inline]
    pub const fn get(&self, index: usize) -> Option<Term> {
        if index < self.len { self.terms[index] } else { None }
    }

    pub(crate) const fn has_number(&self) -> bool {
        !self.multiple.is_one()
    }

    /// Replaces two factors by the name of their product, as kWh is.
    const fn join(&mut self, style: Spelling) -> bool {
        let (mut keys, mut index) = ([0; MAX_TERMS], 0);
        while let Some(term) = self.get(index) {
            keys[index] = short_key(term.def, term.halves);
            index += 1;
        }
        index = 0;
        while let Some(term) = self.get(index) {
            let mut relatives = term.def.relatives();
            let is_atom = term.prefix == 0 && matches!(term.def.shape(), Shape::Atom);
            while is_atom && let Some(Term { def, prefix, .. }) = relatives.pop() {
                if prefix != 0 {
                    continue;
                }
                let (mut other, key) = (0, short_key(def, 2).unsigned_abs());
                while other < self.len {
                    if other != index
                        && keys[index].wrapping_add(keys[other]).unsigned_abs() == key
                        && self.join_as(def, (index, other), style)
                    {
                        return true;
                    }
                    other += 1;
                }
            }
            index += 1;
        }
        false
    }

    const fn join_as(&mut self, def: Def, (index, other): (usize, usize), style: Spelling) -> bool {
        let (Some(term), Some(partner)) = (self.get(index), self.get(other)) else { return false };
        let Some(joined) = joined(def, term, partner) else { return false };
        if matches!(style, Spelling::Singular | Spelling::Plural) && has_per(def.spelled(style)) {
            return false;
        }
        self.replace_pair((index, other), joined);
        true
    }

    /// The later one goes first, so that the other keeps its place.
    pub(super) const fn replace_pair(&mut self, (index, other): (usize, usize), whole: Term) {
        self.remove(if index > other { index } else { other });
        self.remove(if index > other { other } else { index });
        self.insert(whole);
    }

    #[inline]
    pub(crate) const fn push(&mut self, term: Term) {
        if self.len < MAX_TERMS {
            self.terms[self.len] = Some(term);
            self.len += 1;
        }
    }

    pub(super) const fn remove(&mut self, mut at: usize) {
        self.len -= 1;
        while at < self.len {
            self.terms[at] = self.terms[at + 1];
            at += 1;
        }
    }

    pub(super) const fn insert(&mut self, term: Term) {
        let (mut at, rank) = (self.len, term.def.rank());
        while at > 0
            && let Some(before) = self.terms[at - 1]
            && before.def.rank() > rank
        {
            self.terms[at] = self.terms[at - 1];
            at -= 1;
        }
        self.terms[at] = Some(term);
        self.len += 1;
    }
}

/// Whether a label holds no operator.
const fn is_one_word(def: Def) -> bool {
    let mut letters = def.label().as_bytes();
    while let [b'a'..=b'z' | b'A'..=b'Z', rest @ ..] = letters {
        letters = rest;
    }
    letters.is_empty()
}

/// Whether a name is a quotient, as "revolution per minute" is.
pub(super) const fn has_per(name: &str) -> bool {
    let mut letters = name.as_bytes();
    while let [first, rest @ ..] = letters {
        if matches!((first, rest), (b' ', [b'p', b'e', b'r', b' ', ..])) {
            return true;
        }
        letters = rest;
    }
    false
}

/// Enough of a power's dimension to tell that most pairs have no name.
#[inline]
const fn short_key(def: Def, halves: i8) -> i64 {
    (def.dimension_key() as i64).wrapping_mul(halves as i64)
}

/// `def`, perhaps with a prefix or below the line, if it is one word for the product of two terms.
pub(super) const fn joined(def: Def, term: Term, partner: Term) -> Option<Term> {
    if !matches!(def.shape(), Shape::Factors) || !is_one_word(def) {
        return None;
    }
    // A prefix on the leading factor moves to the whole: GW*h is GWh.
    let (root, prefix) = match (partner.prefix, partner.def.prefixed()) {
        (0, Some((prefix, root))) => (root, prefix),
        (prefix, _) => (partner.def, prefix),
    };
    let (partner, prefix) = match def.lead() {
        Some(lead) if lead.is(root) && def.takes(prefix) => {
            (Term { def: root, prefix: 0, ..partner }, prefix)
        }
        _ => (partner, 0),
    };
    // `term` is the last atom of the whole, which tells whether that is above the line or below.
    let whole = def.product();
    let (last, other) = match (whole.term(0), whole.term(1), whole.term(2)) {
        (Some(only), None, _) => (only, None),
        (Some(first), Some(last), None) => (last, Some(first)),
        _ => return None,
    };
    let sign = last.halves.signum() * term.halves.signum();
    let is_partner = match other {
        Some(other) => !whole.has_bases() && is_same(other, partner, sign),
        None => partner.prefix == 0 && has_lanes(&whole, &partner.def.product(), partner.halves * sign),
    };
    let is_small = term.halves.abs() <= 6 && partner.halves.abs() <= 6;
    if is_partner && is_small && is_same(last, term, sign) {
        Some(Term { def, prefix, halves: 2 * sign })
    } else {
        None
    }
}

const fn is_same(a: Term, b: Term, sign: i8) -> bool {
    a.def.is(b.def) && a.prefix == b.prefix && a.halves == b.halves * sign
}

/// Whether the base units of `whole` are all of `part` to the power `halves / 2`.
const fn has_lanes(whole: &Compound, part: &Compound, halves: i8) -> bool {
    let (wanted, given, mut lane) = (whole.lanes(), part.lanes(), 0);
    while lane < BASES && 2 * wanted[lane] as i8 as i32 == given[lane] as i8 as i32 * halves as i32 {
        lane += 1;
    }
    lane == BASES && part.term(0).is_none()
}
