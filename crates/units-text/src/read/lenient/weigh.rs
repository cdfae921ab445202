//! The one place that picks a reading of a unit, or refuses.
//!
//! A word's first meanings are those that hold with nothing else known. Its other meanings are
//! reserves, as is the grouping that puts everything after a slash below the line.
//!
//! - If a dimension is wanted, the reading that fits it with the fewest reserves wins. A tie is ambiguous.
//! - Otherwise, or if none fits, each word must have one first meaning. That reading is refused if
//!   a likely slip would give a dimension with a better name, or if its words may not be factors.

use units_model::syntax::chars::piece;
use units_model::syntax::cursor::Raise;
use units_model::table::{Layer, Role};

use super::context::{Context, Place};
use super::factors::{Factor, Factors, Reading, Readings};
use super::meanings::{Meaning, Set, Standing, lowest};
use super::neighbors::{MASS, Need, Neighbors, are_long_names};
use super::search;
use super::signs::Joint;
use crate::error::causes::{self, Cause};
use crate::read::customs::TIME;
use crate::read::faults::{Flaw, Units, What};
use crate::read::strict;

/// The most meanings that are weighed besides the first of each word.
const MAX_RIVALS: u32 = 12;

struct Chooser<'a> {
    factors: &'a Factors<'a>,
    context: &'a Context<'a>,
    /// The meanings by their weight. Any other does not apply in this place.
    firsts: Set,
    reserves: Set,
    /// Those that cast doubt, and are never chosen.
    unsound: Set,
}

/// Finds the reserves of each word, and picks a reading.
#[inline(never)]
pub(super) fn weigh(
    factors: &mut Factors<'_>,
    context: &Context<'_>,
    is_part: bool,
    units: &mut Units,
) -> Result<Reading, Flaw> {
    let (text, is_compound) = (factors.text, factors.is_compound());
    let fits = context.wanted.map(|wanted| wanted.dimension_key() == factors.key(factors.written()));
    let has_dash = factors.picked(factors.firsts).any(|(factor, _)| factor.joint == Joint::Dash);
    factors.extend(&|factor, found| {
        let [start, end, last] = factor.places.map(usize::from);
        let Some(first) = found.first(found.own).copied().filter(|first| first.before.is_none()) else {
            return;
        };
        // With no dimension to meet, a symbol that stands by a plain sign needs few of its reserves.
        let is_settled = fits != Some(false)
            && first.standing == Standing::Symbol
            && !first.def.plays(Role::Point)
            && !has_dash;
        if found.own & found.searched == 0
            && (!is_settled || search::is_mistaken(context.lexicon, &text.as_bytes()[start..end]))
        {
            search::reserves(context, piece(text, start..end), found);
        }
        if !piece(text, end..last).is_ascii() {
            search::shared(context, piece(text, start..last), 0, found);
        }
        let is_below = factor.outer.top < 0 || factor.line.is_some();
        if (fits != Some(true) && factor.exponent.top < 0)
            || (fits == Some(false) && (is_below || first.standing > Standing::Name))
        {
            search::splits(context, piece(text, start..end), found);
        }
    });
    let mut chooser = Chooser { factors, context, firsts: 0, reserves: 0, unsound: 0 };
    chooser.firsts = factors.such(&|_, meaning, first| is_first(meaning, first, is_compound));
    chooser.reserves = !chooser.firsts
        & factors.such(&|factor, meaning, first| chooser.applies(factor, meaning, first, is_part));
    chooser.unsound = factors
        .such(&|_, meaning, _| matches!(meaning.standing, Standing::Swapped | Standing::RemoteSwapped));
    let neighbors = Neighbors::of(factors);
    let fitting = match context.wanted {
        Some(wanted) => chooser.fitting(wanted.dimension_key(), units)?,
        None => None,
    };
    let reading = match fitting {
        Some(reading) => reading,
        None => chooser.unaided(&neighbors, units)?,
    };
    let is_product = match neighbors.need {
        Need::Sign => true,
        Need::Renown => fitting.is_some() || chooser.renown(reading) == 2,
        Need::Wanted => fitting.is_some(),
        Need::Never => false,
        Need::Range => return Err(chooser.refusal(&causes::RANGE)),
    };
    match neighbors.note {
        _ if is_product => Ok(reading),
        Some(note) => Err(Flaw::plain(&causes::NOTE_AS_FACTOR, note)),
        None => Err(chooser.refusal(&causes::SPACE_IN_UNIT)),
    }
}

/// Whether a meaning holds with nothing else known. `first` is the surest of its word.
fn is_first(meaning: &Meaning, first: &Meaning, is_compound: bool) -> bool {
    match meaning.standing {
        Standing::Symbol | Standing::Name | Standing::Coined | Standing::Folded | Standing::Swapped => true,
        // Another letter case is no surer than a shared symbol as it stands, nor is `C` in a product.
        Standing::Shared => {
            matches!(first.standing, Standing::Folded | Standing::Swapped)
                || (is_compound && first.def.plays(Role::Point))
        }
        // No dimension could tell a million cubic meters from `Mm3`.
        Standing::Mistaken => {
            let own = first.def.dimension_key().wrapping_mul(first.power.into());
            meaning.power == 1 && meaning.def.dimension_key() == own && first.standing != Standing::Shared
                || meaning.power == 0 && meaning.def.dimension_key() == own.wrapping_mul(3)
        }
        // What is counted is a plain number beside other units: cells/mL.
        Standing::Implied => {
            is_compound && first.standing == Standing::Implied && meaning.def.dimension_key() == 0
        }
        _ => false,
    }
}

impl Chooser<'_> {
    /// Whether a meaning is a reserve in this place.
    fn applies(&self, factor: &Factor, meaning: &Meaning, first: &Meaning, is_part: bool) -> bool {
        let is_compound = self.factors.is_compound();
        let is_terse = || !is_compound && self.is_in_scale(meaning);
        let is_appended = factor.line.is_some() && factor.joint.is_loose() && factor.exponent == Raise::ONE;
        match meaning.standing {
            // The g of "kg/cm2 g" says gauge.
            Standing::Shared | Standing::Remote => !(is_appended && first.def.dimension_key() == MASS),
            Standing::Mistaken => is_compound || is_part,
            Standing::Implied => is_compound,
            Standing::TerseFolded => is_part && is_terse(),
            Standing::Terse => (is_part || self.context.place.is_glued()) && is_terse(),
            _ => true,
        }
    }

    /// Whether a terse time suits the wanted unit. An `m` is minutes beside days, and months only after years.
    fn is_in_scale(&self, meaning: &Meaning) -> bool {
        const TWELVE_DAYS: i32 = 20;
        let Some(wanted) = self.context.wanted.filter(|_| meaning.def.dimension_key() == TIME) else {
            return true;
        };
        let (own, other) = (meaning.def.wide(1).magnitude(), wanted.wide(1).magnitude());
        match own < TWELVE_DAYS {
            true => other < TWELVE_DAYS,
            false => other > own && matches!(self.context.place, Place::LaterPart(_)),
        }
    }

    /// The readings that pick from `allowed`.
    fn readings(&self, allowed: Set) -> Result<Readings<'_>, Flaw> {
        match (allowed & !self.factors.firsts).count_ones() > MAX_RIVALS || self.factors.meanings.is_crowded {
            true => Err(self.refusal(&causes::TOO_MANY_WORDS)),
            false => Ok(Readings { factors: self.factors, allowed, next: Some(self.factors.written()) }),
        }
    }

    fn cost(&self, reading: Reading) -> u32 {
        (reading.picks & self.reserves).count_ones() + u32::from(reading.is_regrouped)
    }

    /// The cheapest reading that has the wanted dimension and swaps no prefix.
    fn fitting(&self, wanted: i128, units: &mut Units) -> Result<Option<Reading>, Flaw> {
        let (written, mut best) = (self.factors.written(), None::<Reading>);
        let is_free =
            written.picks & (!self.firsts | self.unsound) == 0 && self.factors.key(written) == wanted;
        let allowed = if is_free { self.firsts } else { self.firsts | self.reserves };
        let sound = allowed & !self.unsound;
        for reading in self.readings(sound)? {
            let is_cheaper = best.is_none_or(|best| self.cost(reading) < self.cost(best));
            if is_cheaper && reading.picks & !sound == 0 && self.factors.key(reading) == wanted {
                best = Some(reading);
            }
        }
        let Some(best) = best.filter(|best| allowed != best.picks) else { return Ok(best) };
        for other in self.readings(allowed)? {
            let is_tie = other.picks != best.picks
                && other.picks & !allowed == 0
                && self.cost(other) == self.cost(best);
            if is_tie && self.factors.key(other) == wanted && self.differ(best, other, units)? {
                return Err(What::Rivals.at(self.factors.span()));
            }
        }
        Ok(Some(best))
    }

    /// Whether two readings give two units, which it leaves in `units`.
    fn differ(&self, a: Reading, b: Reading, [first, second]: &mut Units) -> Result<bool, Flaw> {
        self.factors.unit(a, first)?;
        Ok(self.factors.unit(b, second).is_ok() && first != second)
    }

    /// How good a name a dimension has: 2 in the core, 1 in another file, and 0 for none.
    fn renown(&self, reading: Reading) -> u8 {
        let (key, mut best) = (self.factors.key(reading), 0);
        for table in self.context.scope().0 {
            if best < 2 && table.has_kind(key) {
                best = 1 + u8::from(table.layer == Layer::Core);
            }
        }
        best
    }

    /// The reading when no dimension decides.
    fn unaided(&self, neighbors: &Neighbors, units: &mut Units) -> Result<Reading, Flaw> {
        let (factors, written) = (self.factors, self.factors.written());
        let (mut is_folded, mut has_symbol, mut has_sign) = (false, false, factors.has_negative_group);
        for (factor, first) in factors.picked(written.picks) {
            is_folded |= matches!(first.standing, Standing::Folded | Standing::Swapped);
            has_symbol |= first.standing != Standing::Name || factor.span().len() <= 3;
            has_sign |= factor.exponent.top < 0 || factor.exponent.bottom > 1 || factor.outer.bottom > 1;
        }
        if is_folded && neighbors.loose == Some(Joint::Space) {
            return Err(self.refusal(&causes::SPACE_IN_UNIT));
        }
        for (factor, first) in factors.picked(written.picks) {
            if factor.meanings & self.firsts != lowest(factor.meanings) {
                return Err(self.unclear_word(factor, units));
            }
            if factors.len == 1 && first.power > 1 && self.context.place.is_glued() {
                return Err(What::Digit.at(factors.span()));
            }
        }
        if let Some((span, is_customary)) = neighbors.loose_below.clone() {
            let below = Reading { is_regrouped: true, ..written };
            let is_clear = is_customary && self.renown(below) > 0 && !is_folded;
            return if is_clear { Ok(below) } else { Err(Flaw::plain(&causes::SPACE_BELOW_LINE, span)) };
        }
        self.refuse_slips(units)?;
        // Words side by side are factors if they surely are: "N m" and "m s-1", but not "kg min".
        let is_product = |reading| self.renown(reading) > u8::from(has_symbol);
        match neighbors.loose {
            None => Ok(written),
            Some(_) if !is_folded && (has_sign || is_product(written) || are_long_names(factors)) => {
                Ok(written)
            }
            // A dash makes one unit of two words, so the pound of ft-lb is a force.
            Some(Joint::Dash) => {
                let implied = factors.such(&|_, other, _| other.standing == Standing::Implied);
                let readings = self.readings(self.firsts | implied)?;
                let mut products = readings.filter(|other| !other.is_regrouped && is_product(*other));
                let only = products.next().filter(|_| products.next().is_none());
                only.ok_or_else(|| self.refusal(&causes::SPACE_IN_UNIT))
            }
            Some(_) => Err(self.refusal(&causes::SPACE_IN_UNIT)),
        }
    }

    /// Refuses the written reading if another is what the writer may have meant.
    fn refuse_slips(&self, units: &mut Units) -> Result<(), Flaw> {
        let (factors, written) = (self.factors, self.factors.written());
        let slips = factors.such(&|factor, meaning, _| match meaning.standing {
            // Alone, H^-1 is the unit of reluctance.
            Standing::Mistaken => factors.len > 1 || factor.exponent.top > 0,
            Standing::Split => factor.exponent.top < 0,
            _ => false,
        });
        for slip in self.readings(self.firsts | (slips & self.reserves))?.skip(1) {
            let mut enough = self.renown(written);
            for (factor, meaning) in factors.picked(slip.picks) {
                let is_symbol = factors.meanings.has(factor.meanings, Standing::Symbol);
                // The power of `ms-1` is likely to be on its last letter alone, and more so that of `gm-2`.
                if meaning.standing == Standing::Split && (factor.is_bare_minus || !is_symbol) {
                    enough = u8::from(is_symbol && factors.len > 1);
                }
            }
            if factors.key(slip) != 0 && self.renown(slip) > enough && self.differ(written, slip, units)? {
                return Err(if slip.is_regrouped { What::Rivals } else { What::Slip }.at(factors.span()));
            }
        }
        Ok(())
    }

    fn refusal(&self, cause: &'static Cause) -> Flaw {
        Flaw::plain(cause, self.factors.span())
    }

    /// The flaw of a word that has several first meanings, or none.
    #[inline(never)]
    fn unclear_word(&self, factor: &Factor, units: &mut Units) -> Flaw {
        let meanings = &self.factors.meanings;
        let mut listed = factor.meanings & self.firsts;
        if listed.count_ones() < 2 {
            listed |= meanings.such(factor.meanings, &|other| {
                matches!(other.standing, Standing::Shared | Standing::Remote)
            });
        }
        let unit = |set| {
            meanings.first(set).map(|meaning| {
                match meaning.def.plays(Role::Point) && self.factors.is_compound() {
                    true => (meaning.def.parent(), 0),
                    false => meaning.unit(),
                }
            })
        };
        let others = listed ^ lowest(listed);
        let what = match (unit(listed), unit(others)) {
            (Some(a), Some(b)) => {
                strict::rivals(units, if lowest(others) & self.unsound != 0 { [b, a] } else { [a, b] })
            }
            (Some(only), None) => {
                strict::put(&mut units[0], only);
                What::OnlyShared
            }
            _ if meanings.first(factor.meanings).is_some_and(|first| first.before.is_some())
                && factor.exponent.top < 0 =>
            {
                What::Plain(&causes::AMBIGUOUS_POWER)
            }
            _ => What::UnknownWord,
        };
        what.at(factor.span())
    }
}
