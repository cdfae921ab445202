//! The one place that picks a reading of a unit, or refuses.
//!
//! A word's first meanings are those that hold with nothing else known. Its other meanings are
//! reserves, as is the grouping that puts everything after a slash below the line.
//!
//! - If a dimension is wanted, the reading that fits it with the fewest reserves wins. A tie is ambiguous.
//! - Otherwise, or if none fits, each word must have one first meaning. That reading is refused if
//!   a likely slip would give a dimension with a better name, or if its words may not be factors.

use units_model::syntax::cursor::Cursor;
use units_model::table::{Layer, Role, Usage};
use units_model::unit::{Def, RawUnit};

use super::meanings::{Meanings, Standing};
use super::signs::Joint;
use super::survey::{Open, Reading, Survey};
use super::{Context, Place};
use crate::error::causes::{self, Cause};
use crate::read::faults::{Flaw, Units, What};
use crate::read::strict;

#[derive(Clone, Copy, PartialEq)]
enum Weight {
    First,
    Reserve,
    /// It does not apply in this place.
    Void,
}

struct Chooser<'a, 'c> {
    survey: &'c Survey,
    start: Cursor<'a>,
    /// All of the unit.
    text: &'a str,
    context: &'c Context<'c>,
    /// Whether it is one part of several.
    is_part: bool,
}

pub(super) fn unit(cursor: &mut Cursor<'_>, mut context: Context<'_>, units: &mut Units) -> Result<(), Flaw> {
    let (start, mut survey) = (*cursor, Survey::default());
    survey.take(cursor, &context)?;
    let text = cursor.since(start.at());
    let is_in_capitals = !text.contains(char::is_lowercase);
    let distrusts_case = match survey.words {
        // M2 is an area typed in capitals, but M^-1 is as likely per molar as per meter.
        1 => survey.is_folded && is_in_capitals && survey.has_power && !survey.has_word_below,
        _ => survey.is_folded || (is_in_capitals && survey.has_name),
    };
    if distrusts_case {
        // In KM/H the H is no more a henry than the K is a kelvin.
        if label_in_other_case(&context, text, units).is_some() {
            return Ok(());
        }
        (context.distrusts_case, context.is_in_capitals) = (true, is_in_capitals);
        *cursor = start;
        survey.take(cursor, &context)?;
    }
    let is_part =
        matches!(context.place, Place::LaterPart(_)) || (context.place != Place::Alone && !cursor.is_done());
    let chooser =
        Chooser { survey: &survey, start, text: cursor.since(start.at()), context: &context, is_part };
    let reading =
        match context.wanted.map(|wanted| chooser.fitting(wanted.dimension_key(), units)).transpose()? {
            Some(Some(reading)) => reading,
            _ => chooser.unaided(units)?,
        };
    if survey.has_clash {
        return Err(chooser.refusal(&causes::SPACE_IN_UNIT));
    }
    chooser.unit(&reading, &mut units[0])
}

/// Reads the unit whose label is all of `text`, in any letter case.
#[inline(never)]
fn label_in_other_case(context: &Context<'_>, text: &str, units: &mut Units) -> Option<()> {
    let mut words = context.lexicon.scope().0.iter().flat_map(|table| table.like(text.as_bytes()));
    let label = words.find(|word| word.usage == Usage::Symbol && !word.def.plays(Role::Level))?;
    // Read again, so that a file which overrides one of its factors is heeded.
    strict::read(context.lexicon, Cursor::new(core::str::from_utf8(label.text).ok()?), units).ok()
}

impl Chooser<'_, '_> {
    #[inline(never)]
    fn weight(&self, open: &Open, pick: u8) -> Weight {
        let (first, is_compound) = (open.standings[0], self.survey.is_compound());
        let reserve_if = |applies| if applies { Weight::Reserve } else { Weight::Void };
        match open.standings[usize::from(pick)] {
            Standing::Symbol | Standing::Name | Standing::Folded | Standing::Swapped => Weight::First,
            // Another letter case is no surer than a shared symbol as it stands.
            Standing::Shared if matches!(first, Standing::Folded | Standing::Swapped) => Weight::First,
            Standing::Shared if open.is_contested && is_compound => Weight::First,
            Standing::Shared | Standing::Remote | Standing::Split => Weight::Reserve,
            Standing::Mistaken => reserve_if(is_compound || self.is_part),
            Standing::Implied => reserve_if(is_compound),
            Standing::TerseFolded => reserve_if(!is_compound && self.is_part),
            Standing::Terse => reserve_if(!is_compound && (self.is_part || self.context.place.is_glued())),
        }
    }

    fn readings(&self) -> impl Iterator<Item = Reading> {
        core::iter::successors(Some(Reading::default()), |reading| self.survey.after(*reading))
    }

    /// Each open word with the standing and the weight of its meaning in a reading.
    fn picks(&self, reading: Reading) -> impl Iterator<Item = (&Open, Standing, Weight)> {
        let picks = self.survey.open().zip(reading.picks);
        picks.map(|(open, pick)| (open, open.standings[usize::from(pick)], self.weight(open, pick)))
    }

    /// How many reserves a reading uses, if all of its meanings apply.
    fn cost(&self, reading: Reading) -> Option<usize> {
        let of = |(_, _, weight)| (weight != Weight::Void).then_some(usize::from(weight == Weight::Reserve));
        self.picks(reading)
            .map(of)
            .sum::<Option<usize>>()
            .map(|cost| cost + usize::from(reading.is_regrouped))
    }

    fn unit(&self, reading: &Reading, unit: &mut RawUnit) -> Result<(), Flaw> {
        self.survey.unit(self.start, self.context, reading, unit)
    }

    /// The cost of a reading that has the wanted dimension.
    #[inline(never)]
    fn cost_for(&self, wanted: i128, reading: Reading) -> Option<usize> {
        (self.survey.overflow.is_none() && self.survey.key(&reading) == wanted).then(|| self.cost(reading))?
    }

    /// The first of the cheapest readings that fit and swap no prefix, with its cost.
    #[inline(never)]
    fn cheapest(&self, wanted: i128) -> Option<(usize, Reading)> {
        let costed = self.readings().filter_map(|reading| Some((self.cost_for(wanted, reading)?, reading)));
        let is_sound = |reading| self.picks(reading).all(|(_, standing, _)| standing != Standing::Swapped);
        costed.filter(|(_, reading)| is_sound(*reading)).min_by_key(|(cost, _)| *cost)
    }

    #[inline(never)]
    fn fitting(&self, wanted: i128, units: &mut Units) -> Result<Option<Reading>, Flaw> {
        let Some((least, best)) = self.cheapest(wanted) else { return Ok(None) };
        for other in self.readings() {
            if other.picks != best.picks && self.cost_for(wanted, other) == Some(least) {
                self.refuse_if_different(&best, &other, units)?;
            }
        }
        Ok(Some(best))
    }

    #[inline(never)]
    fn refuse_if_different(&self, a: &Reading, b: &Reading, [first, second]: &mut Units) -> Result<(), Flaw> {
        self.unit(a, first)?;
        match self.unit(b, second) {
            Ok(()) if first != second => Err(What::Rivals.at(self.span())),
            _ => Ok(()),
        }
    }

    /// How good a name a dimension has: 2 in the core, 1 in another file, and 0 for none.
    #[inline(never)]
    fn renown(&self, reading: &Reading) -> u8 {
        let key = self.survey.key(reading);
        let named = self.context.lexicon.scope().0.iter().filter(|table| table.has_kind(key));
        named.map(|table| 1 + u8::from(table.layer == Layer::Core)).max().unwrap_or(0)
    }

    /// The reading when no dimension decides.
    #[inline(never)]
    fn unaided(&self, units: &mut Units) -> Result<Reading, Flaw> {
        let (survey, written) = (self.survey, Reading::default());
        if survey.is_folded && survey.loose == Some(Joint::Space) {
            return Err(self.refusal(&causes::SPACE_IN_UNIT));
        }
        let firsts =
            |open: &Open| (0..open.len).filter(|pick| self.weight(open, *pick) == Weight::First).count();
        if let Some(position) =
            survey.open().find(|open| firsts(open) != 1).map(Open::position).or(survey.overflow)
        {
            return Err(self.unclear_word(position, units));
        }
        if survey.ends_in_digit && self.context.place.is_glued() {
            return Err(What::Digit.at(self.span()));
        }
        if let Some((span, is_customary)) = survey.loose_below.clone() {
            let below = Reading { is_regrouped: true, ..written };
            return if is_customary && self.renown(&below) > 0 && !survey.is_folded {
                Ok(below)
            } else {
                Err(Flaw::plain(&causes::SPACE_BELOW_LINE, span))
            };
        }
        for slip in self.readings().filter(|reading| self.casts_doubt(*reading)) {
            self.refuse_if_different(&written, &slip, units)?;
        }
        // Words side by side are factors if they surely are: "N m" and "m s-1", but not "kg min".
        let is_product = |reading: &Reading| self.renown(reading) > u8::from(survey.has_symbol);
        match survey.loose {
            None => Ok(written),
            Some(_)
                if !survey.is_folded
                    && (survey.has_negative_exponent || survey.has_half || is_product(&written)) =>
            {
                Ok(written)
            }
            // A dash makes one unit of two words, so the pound of ft-lb is a force.
            Some(Joint::Dash) => {
                self.only_implied(&is_product).ok_or_else(|| self.refusal(&causes::SPACE_IN_UNIT))
            }
            Some(_) => Err(self.refusal(&causes::SPACE_IN_UNIT)),
        }
    }

    /// Whether a reading is what the writer may have meant, so that the written one is unsafe.
    #[inline(never)]
    fn casts_doubt(&self, reading: Reading) -> bool {
        let mut is_likely = false;
        let is_slip = self.picks(reading).all(|(open, standing, weight)| {
            is_likely |= standing == Standing::Split && open.is_likely_split;
            let is_slip = match standing {
                // Alone, H^-1 is the unit of reluctance.
                Standing::Mistaken => self.survey.words > 1 || !open.has_negative_exponent,
                Standing::Split => open.has_negative_exponent,
                _ => false,
            };
            weight == Weight::First || (weight == Weight::Reserve && is_slip)
        });
        let enough = if is_likely { 1 } else { self.renown(&Reading::default()) };
        is_slip
            && self.cost(reading) != Some(0)
            && self.survey.key(&reading) != 0
            && self.renown(&reading) > enough
    }

    #[inline(never)]
    fn only_implied(&self, fits: &dyn Fn(&Reading) -> bool) -> Option<Reading> {
        let is_implied = |reading: &Reading| {
            self.picks(*reading)
                .all(|(_, standing, weight)| weight == Weight::First || standing == Standing::Implied)
        };
        let mut readings =
            self.readings().filter(|reading| !reading.is_regrouped && is_implied(reading) && fits(reading));
        readings.next().filter(|_| readings.next().is_none())
    }

    fn span(&self) -> core::ops::Range<usize> {
        self.start.at()..self.start.at() + self.text.len()
    }

    fn refusal(&self, cause: &'static Cause) -> Flaw {
        Flaw::plain(cause, self.span())
    }

    /// The flaw of a word that has several first meanings, or none.
    #[inline(never)]
    fn unclear_word(&self, position: u16, units: &mut Units) -> Flaw {
        let mut found = Meanings::default();
        let span = self.survey.word(self.start, self.context, position, &mut found);
        let in_place = |(def, prefix): (Def, u8)| match def.plays(Role::Point) && self.survey.is_compound() {
            true => (def.parent(), 0),
            false => (def, prefix),
        };
        let listed = found
            .iter()
            .filter(|meaning| meaning.standing <= Standing::Shared || meaning.standing == Standing::Remote);
        let mut words = listed.map(|meaning| in_place(meaning.unit));
        let what = match (words.next(), words.next()) {
            (Some(a), Some(b)) if found.get(1).is_some_and(|second| second.standing == Standing::Swapped) => {
                strict::rivals(units, [b, a])
            }
            (Some(a), Some(b)) => strict::rivals(units, [a, b]),
            (Some(only), None) => {
                strict::put(&mut units[0], only);
                What::OnlyShared
            }
            _ if found.has(|standing| standing == Standing::Split) && self.survey.has_negative_exponent => {
                What::Plain(&causes::AMBIGUOUS_POWER)
            }
            _ => What::UnknownWord,
        };
        what.at(span)
    }
}
