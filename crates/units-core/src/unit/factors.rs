//! Chooses the factors in which a person would write a product: `V/s`, not `kg*m^2/(s^4*A)`.

use units_model::table::layout::List;
use units_model::table::{BASES, Shape, Spelling};

use super::{Compound, Def, Tally, Term};
use crate::catalog::built_in::CORE;
use crate::limits::MAX_FACTORS;

/// The most derived units, such as N, in one label.
const MAX_DERIVED: usize = 2;

/// Twice the exponent of each base, as an `i8`.
type Exponents = [u8; BASES];

/// Factors in the order in which they are printed.
pub(super) struct Factors {
    terms: [Option<Term>; BASES + MAX_DERIVED + MAX_FACTORS],
    len: usize,
}

/// How much there is to read: each factor counts two, and its exponent besides.
const fn length(exponents: &Exponents) -> i32 {
    let (mut total, mut lane) = (0, 0);
    while lane < BASES {
        if exponents[lane] != 0 {
            total += 2 + (exponents[lane] as i8).unsigned_abs().div_ceil(2) as i32;
        }
        lane += 1;
    }
    total
}

/// The derived unit and its power that shorten `exponents` most, and what is left of them.
const fn shorten(exponents: &Exponents, stands_alone: bool) -> Option<(Def, i8, Exponents)> {
    let (mut best, mut shortest) = (None, length(exponents));
    let mut candidates = CORE.list(List::Derived);
    while let Some(Term { def, .. }) = candidates.pop() {
        let own = def.product().lanes();
        // A*s and mol/s are as clear as their names.
        let mut powers: &[i8] = if length(&own) == 6 { &[] } else { &[1, -1, 2, -2] };
        while let [power, others @ ..] = powers {
            powers = others;
            let (mut rest, mut adds_base, mut lane) = (*exponents, false, 0);
            while lane < BASES {
                adds_base |= rest[lane] == 0 && own[lane] != 0;
                rest[lane] = rest[lane].wrapping_sub(own[lane].wrapping_mul(*power as u8));
                lane += 1;
            }
            let total = 3 + power.abs() as i32 + length(&rest);
            // A tie gives N/m for kg/s^2, but must not give N*km/m for kg*km/s^2.
            let wins_tie = best.is_none() && (stands_alone || !adds_base);
            if total < shortest || (total == shortest && wins_tie) {
                (best, shortest) = (Some((def, *power, rest)), total);
            }
        }
    }
    best
}

impl Factors {
    pub(super) const fn of(product: &Compound) -> Self {
        let mut factors = Self { terms: [None; BASES + MAX_DERIVED + MAX_FACTORS], len: 0 };
        let mut index = 0;
        while let Some(term) = product.term(index) {
            factors.insert(term);
            index += 1;
        }
        if product.has_bases() && !factors.spell(product) {
            factors.derive(product.lanes(), index == 0);
        }
        index = 0;
        while index < factors.len {
            index = if factors.join(index) { 0 } else { index + 1 };
        }
        factors
    }

    pub(super) const fn get(&self, index: usize) -> Option<Term> {
        if index < self.len { self.terms[index] } else { None }
    }

    /// Adds the base units as `[labels]` spells them, if it does.
    const fn spell(&mut self, product: &Compound) -> bool {
        let Some(mut terms) = CORE.spelling(product) else { return false };
        while let Some(term) = terms.pop() {
            self.insert(term);
        }
        true
    }

    const fn derive(&mut self, mut exponents: Exponents, stands_alone: bool) {
        let mut round = 0;
        while round < MAX_DERIVED
            && length(&exponents) > 3
            && let Some((def, power, rest)) = shorten(&exponents, stands_alone)
            && is_in_range(&rest)
        {
            self.insert(Term { def, prefix: 0, halves: 2 * power });
            (exponents, round) = (rest, round + 1);
        }
        let (mut bases, mut lane) = (CORE.list(List::Bases), 0);
        while let Some(base) = bases.pop() {
            if exponents[lane] != 0 {
                self.insert(Term { halves: exponents[lane] as i8, ..base });
            }
            lane += 1;
        }
    }

    /// Replaces the factor at `index` and another by the name of their product, as kWh is.
    const fn join(&mut self, index: usize) -> bool {
        let Some(term) = self.get(index) else { return false };
        let mut relatives = term.def.relatives();
        while let Some(Term { def, .. }) = relatives.pop() {
            let mut other = 0;
            while let Some(partner) = self.get(other) {
                if let Some(joined) = joined(def, term, partner) {
                    self.remove(if index > other { index } else { other });
                    self.remove(if index > other { other } else { index });
                    self.insert(joined);
                    return true;
                }
                other += 1;
            }
        }
        false
    }

    const fn remove(&mut self, mut at: usize) {
        self.len -= 1;
        while at < self.len {
            self.terms[at] = self.terms[at + 1];
            at += 1;
        }
    }

    const fn insert(&mut self, term: Term) {
        let mut at = self.len;
        while at > 0
            && let Some(before) = self.terms[at - 1]
            && before.def.rank() > term.def.rank()
        {
            self.terms[at] = self.terms[at - 1];
            at -= 1;
        }
        self.terms[at] = Some(term);
        self.len += 1;
    }
}

/// `def`, perhaps with a prefix or below the line, if it is one word for the product of two terms.
const fn joined(def: Def, term: Term, partner: Term) -> Option<Term> {
    let mut letters = def.spelled(Spelling::Ascii).as_bytes();
    while let [b'a'..=b'z' | b'A'..=b'Z', rest @ ..] = letters {
        letters = rest;
    }
    if !matches!(def.shape(), Shape::Factors) || !letters.is_empty() || term.def.is(partner.def) {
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
    let mut signs: &[i8] = &[1, -1];
    while let [sign, rest @ ..] = signs {
        let mut pair = Tally::ONE;
        pair.add(&as_factor(term), (term.halves * *sign) as i32);
        pair.add(&as_factor(partner), (partner.halves * *sign) as i32);
        if let Ok(pair) = pair.finish()
            && pair.same(&def.product())
            && term.halves.abs() <= 6
            && partner.halves.abs() <= 6
        {
            return Some(Term { def, prefix, halves: 2 * *sign });
        }
        signs = rest;
    }
    None
}

const fn as_factor(Term { def, prefix, .. }: Term) -> Compound {
    if prefix == 0 { def.product() } else { Compound::atom(def, prefix) }
}

/// Whether a label can be read back with no exponent passing the limit on the way, when each of
/// two derived units adds up to eight.
const fn is_in_range(exponents: &Exponents) -> bool {
    let mut lane = 0;
    while lane < BASES && (exponents[lane] as i8).abs() <= 16 {
        lane += 1;
    }
    lane == BASES
}
