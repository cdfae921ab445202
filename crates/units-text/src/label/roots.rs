//! The factors of a label that has a half exponent: `V/Hz^(1/2)`, not `kg*m^2/(s^(5/2)*A)`.

use units_model::table::layout::List;
use units_model::table::{BASES, Terms, same};
use units_model::unit::{Def, Table, Term};

use super::Namer;
use super::derived::Derivation;
use super::factors::{Factors, joined};

/// Twice the exponent of each base, as an `i8`.
type Lanes = [u8; BASES];

const TIME: usize = 2;

#[inline]
pub(super) const fn has_half(lanes: &Lanes) -> bool {
    let (mut all, mut lane) = (0, 0);
    while lane < BASES {
        (all, lane) = (all | lanes[lane], lane + 1);
    }
    all & 1 == 1
}

/// What is left of `lanes` besides `root`.
const fn without(mut lanes: Lanes, root: Term) -> Lanes {
    let (own, mut lane) = (root.def.product().lanes(), 0);
    while lane < BASES {
        lanes[lane] = lanes[lane].wrapping_sub((own[lane] as i8 / 2 * root.halves) as u8);
        lane += 1;
    }
    lanes
}

const fn spelling(core: &'static Table, lanes: &Lanes) -> Option<Terms<'static>> {
    let mut index = 0;
    while let Some((spelled, terms)) = core.spelling(index) {
        if same(&spelled, lanes) {
            return Some(terms);
        }
        index += 1;
    }
    None
}

/// The unit of `list` that is the second to the power `exponent`.
const fn power_of_time(core: &'static Table, list: List, exponent: i8) -> Option<Def> {
    let (mut lanes, mut units) = ([0; BASES], core.list(list));
    lanes[TIME] = (2 * exponent) as u8;
    while let Some(Term { def, .. }) = units.pop() {
        if same(&def.product().lanes(), &lanes) {
            return Some(def);
        }
    }
    None
}

/// How much there is to read with `root` taken out. Of two labels as long, that with less below the
/// line is the easier.
const fn effort(namer: &Namer, lanes: Lanes, root: Option<Term>, stands_alone: bool) -> u32 {
    let (mut factors, mut total, mut index) = (Factors::none(namer), 0, 0);
    factors.add_around(lanes, root, stands_alone);
    while let Some(Term { halves, .. }) = factors.get(index) {
        total += 16 * (2 + halves.unsigned_abs().div_ceil(2) as u32) + (halves < -1) as u32;
        index += 1;
    }
    total
}

/// The root of a base or a derived unit that leaves the easiest whole label, or `None` if the halves
/// are best where they are.
const fn best_root(namer: &Namer, lanes: Lanes, stands_alone: bool) -> Option<Term> {
    let (mut best, mut least) = (None, effort(namer, lanes, None, stands_alone) + 1);
    let mut lists: &[List] = &[List::Bases, List::Derived];
    while let [list, others @ ..] = lists {
        let mut candidates = namer.core.list(*list);
        while let Some(candidate) = candidates.pop() {
            // The root above the line wins a tie, which gives V/Hz^(1/2) and not Wb/s^(1/2).
            let mut root = Term { halves: 1, ..candidate };
            while root.halves >= -1 && !has_half(&without(lanes, root)) {
                let own = effort(namer, lanes, Some(root), stands_alone);
                if own < least {
                    (best, least) = (Some(root), own);
                }
                root.halves -= 2;
            }
        }
        lists = others;
    }
    best
}

impl Factors<'_> {
    /// Adds base units of which one has a half exponent.
    #[cold]
    pub(super) const fn add_with_root(&mut self, lanes: Lanes, stands_alone: bool) {
        self.add_around(lanes, best_root(self.namer, lanes, stands_alone), stands_alone);
        // A density is per root hertz, and a random walk per root second.
        let halves = if self.get(1).is_none() { -1 } else { 1 };
        if let Some(second) = power_of_time(self.namer.core, List::Bases, 1)
            && let Some((index, time)) = self.find(second)
            && time.halves == halves
            && let Some(def) = power_of_time(self.namer.core, List::Coherent, -1)
        {
            self.remove(index);
            self.insert(Term { def, prefix: 0, halves: -halves });
        }
    }

    /// Adds `root`, and the rest of `lanes` as a whole product is written.
    const fn add_around(&mut self, lanes: Lanes, root: Option<Term>, stands_alone: bool) {
        let rest = if let Some(root) = root { without(lanes, root) } else { lanes };
        self.add_bases(&Derivation::of(self.namer, rest, stands_alone), spelling(self.namer.core, &rest));
        let Some(mut root) = root else { return };
        if let Some((index, whole)) = self.find(root.def) {
            root.halves += whole.halves;
            self.remove(index);
        }
        self.insert(root);
    }

    #[inline]
    pub(super) const fn has_root(&self) -> bool {
        let (mut all, mut index) = (0, 0);
        while let Some(term) = self.get(index) {
            (all, index) = (all | term.halves, index + 1);
        }
        all & 1 == 1
    }

    const fn find(&self, def: Def) -> Option<(usize, Term)> {
        let mut index = 0;
        while let Some(term) = self.get(index) {
            if term.def.is(def) && term.prefix == 0 {
                return Some((index, term));
            }
            index += 1;
        }
        None
    }

    /// Replaces two factors, of which one has a half exponent, by the name of a product.
    #[cold]
    pub(super) const fn join_roots(&mut self) -> bool {
        let mut index = 0;
        while let Some(term) = self.get(index) {
            let mut relatives = term.def.relatives();
            while let Some(Term { def, prefix, .. }) = relatives.pop() {
                let mut other = 0;
                while let Some(partner) = self.get(other) {
                    if other != index
                        && prefix == 0
                        && let Some((whole, left)) = joined_with_root(def, term, partner)
                    {
                        self.replace_pair((index, other), whole);
                        if let Some(left) = left {
                            self.insert(left);
                        }
                        return true;
                    }
                    other += 1;
                }
            }
            index += 1;
        }
        false
    }
}

/// `def` in place of two terms, and the half that is left over. So lbf^(1/2)/in is psi^(1/2), and
/// kip/in^(3/2) is ksi*in^(1/2).
const fn joined_with_root(def: Def, term: Term, partner: Term) -> Option<(Term, Option<Term>)> {
    const fn with(term: Term, halves: i8) -> Term {
        Term { halves, ..term }
    }
    if let Some(square) = joined(def, with(term, 2 * term.halves), with(partner, 2 * partner.halves)) {
        return Some((with(square, square.halves / 2), None));
    }
    let is_own = term.halves % 2 != 0;
    let (odd, mut half) = (if is_own { term } else { partner }, 1);
    while half >= -1 && odd.halves.abs() > 1 && odd.halves % 2 != 0 {
        let rest = with(odd, odd.halves - half);
        if let Some(whole) = if is_own { joined(def, rest, partner) } else { joined(def, term, rest) } {
            return Some((whole, Some(with(odd, half))));
        }
        half -= 2;
    }
    None
}
