//! Chooses the factors in which a person would write a product: `V/s`, not `kg*m^2/(s^4*A)`.

use crate::catalog::built_in::defs;
use crate::catalog::def::{Def, Shape};
use crate::limits::MAX_FACTORS;
use crate::unit::product::{BASES, Product, Term};

/// The most derived units, such as N, in one label.
const MAX_DERIVED: usize = 2;

type Exponents = [i8; BASES];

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
            total += 2 + exponents[lane].abs() as i32;
        }
        lane += 1;
    }
    total
}

/// The derived unit and its power that shorten `exponents` most, and what is left of them.
const fn shorten(exponents: &Exponents, stands_alone: bool) -> Option<(&'static Def, i8, Exponents)> {
    let (mut best, mut shortest) = (None, length(exponents));
    let mut candidates = defs::DERIVED;
    while let [def, others @ ..] = candidates {
        candidates = others;
        let own = Product::named(def, 0).base_exponents();
        // A*s and mol/s are as clear as their names.
        let mut powers: &[i8] = if length(&own) == 6 { &[] } else { &[1, -1, 2, -2] };
        while let [power, others @ ..] = powers {
            powers = others;
            let (mut rest, mut adds_base, mut lane) = (*exponents, false, 0);
            while lane < BASES {
                adds_base |= rest[lane] == 0 && own[lane] != 0;
                rest[lane] -= own[lane] * *power;
                lane += 1;
            }
            let total = 3 + power.abs() as i32 + length(&rest);
            // A tie gives N/m for kg/s^2, but must not give N*km/m for kg*km/s^2.
            let wins_tie = best.is_none() && (stands_alone || !adds_base);
            if total < shortest || (total == shortest && wins_tie) {
                (best, shortest) = (Some((*def, *power, rest)), total);
            }
        }
    }
    best
}

impl Factors {
    pub(super) const fn of(product: &Product) -> Self {
        let mut factors = Self { terms: [None; _], len: 0 };
        let mut index = 0;
        while let Some(term) = product.atom(index) {
            factors.insert(term);
            index += 1;
        }
        if product.base != 0 && !factors.spell(product.base) {
            factors.derive(product.base_exponents(), index == 0);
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

    /// Adds the base units as a kind spells them, if one does.
    const fn spell(&mut self, base: i64) -> bool {
        let mut spellings = defs::SPELLINGS;
        while let [spelling, others @ ..] = spellings {
            if spelling.base == base {
                let mut terms = spelling.terms;
                while let [term, rest @ ..] = terms {
                    self.insert(*term);
                    terms = rest;
                }
                return true;
            }
            spellings = others;
        }
        false
    }

    const fn derive(&mut self, mut exponents: Exponents, stands_alone: bool) {
        let mut round = 0;
        while round < MAX_DERIVED
            && length(&exponents) > 3
            && let Some((def, power, rest)) = shorten(&exponents, stands_alone)
            && is_in_range(&rest)
        {
            self.insert((def, 0, power));
            (exponents, round) = (rest, round + 1);
        }
        let mut lane = 0;
        while lane < BASES {
            if exponents[lane] != 0 {
                self.insert((defs::BASES[lane], 0, exponents[lane]));
            }
            lane += 1;
        }
    }

    /// Replaces the factor at `index` and another by the name of their product, as kWh is.
    const fn join(&mut self, index: usize) -> bool {
        let Some(term) = self.get(index) else { return false };
        let mut relatives = term.0.relatives;
        while let [def, rest @ ..] = relatives {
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
            relatives = rest;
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
            && let Some((before, ..)) = self.terms[at - 1]
            && before.rank > term.0.rank
        {
            self.terms[at] = self.terms[at - 1];
            at -= 1;
        }
        self.terms[at] = Some(term);
        self.len += 1;
    }
}

/// `def`, perhaps with a prefix or below the line, if it is one word for the product of two terms.
const fn joined(def: &'static Def, term: Term, partner: Term) -> Option<Term> {
    let Shape::Product { product, lead } = def.shape else { return None };
    let mut letters = def.label.as_bytes();
    while let [b'a'..=b'z' | b'A'..=b'Z', rest @ ..] = letters {
        letters = rest;
    }
    if !letters.is_empty() || term.0.id == partner.0.id || term.2.abs() > 3 || partner.2.abs() > 3 {
        return None;
    }
    // A prefix on the leading factor moves to the whole: GW*h is GWh.
    let (root, prefix) = match (partner, partner.0.prefixed) {
        ((_, 0, _), Some((prefix, root))) => (root, prefix),
        ((root, prefix, _), _) => (root, prefix),
    };
    let (partner, prefix) = match lead {
        Some(lead) if lead.id == root.id && def.takes(prefix) => ((root, 0, partner.2), prefix),
        _ => (partner, 0),
    };
    let mut signs: &[i8] = &[1, -1];
    while let [sign, rest @ ..] = signs {
        let mut pair = Product::ONE;
        if pair.multiply(&Product::named(term.0, term.1), (term.2 * *sign) as i32).is_ok()
            && pair.multiply(&Product::named(partner.0, partner.1), (partner.2 * *sign) as i32).is_ok()
            && pair.same(product)
        {
            return Some((def, prefix, *sign));
        }
        signs = rest;
    }
    None
}

/// Whether a label can be read back with no exponent passing the limit on the way, when each of
/// two derived units adds up to eight.
const fn is_in_range(exponents: &Exponents) -> bool {
    let mut lane = 0;
    while lane < BASES && exponents[lane].abs() <= 8 {
        lane += 1;
    }
    lane == BASES
}
