//! The multiples of a unit, among which a prefix is chosen.

use units_model::convert::printed::Printed;
use units_model::number::wide::Signed;
use units_model::table::{Prefix, Usage};
use units_model::unit::{Def, RawUnit, Term, dimension};

use super::choice::Choice;
use super::decimal::Decimal;
use super::numeral::{Numeral, Precision};
use super::respell;
use super::subject::Subject;
use crate::label::factors::Factors;
use crate::label::{Namer, TOP_RUNG};
use crate::lexicon::Lexicon;

/// These go by 1024, and are units of their own rather than a prefix and the byte.
const BYTES: [&str; 6] = ["B", "KB", "MB", "GB", "TB", "PB"];

#[derive(Clone, Copy, PartialEq)]
enum Steps {
    Decimal,
    Binary,
    Bytes,
}

/// The multiples of a unit, by their power of 1000 or of 1024. Every prefixed unit that is printed
/// comes from here.
pub(super) struct Ladder {
    namer: &'static Namer,
    /// The unit under all the prefixes.
    root: Def,
    steps: Steps,
    /// The power of ten of the prefixes that the unit had, if all were decimal.
    tens: Option<i32>,
    /// The factors that take no prefix, as the `1/s` of `B/s`.
    rest: Option<RawUnit>,
}

impl Ladder {
    /// Its steps are binary ones, or else like those of the prefix that the unit has. `None` if the
    /// unit takes no such prefix.
    pub(super) fn of(lexicon: &Lexicon, unit: &RawUnit, is_binary: bool) -> Option<Self> {
        let namer = lexicon.namer;
        let word = unit.as_word(namer.core);
        let data = if word.is_some_and(|(def, _)| !has_bits(def)) { None } else { data_factor(namer, unit) };
        let Some(data) = data else {
            if let Some(word) = word {
                return Self::of_word(namer, word, is_binary);
            }
            let lead = leading_factor(lexicon, unit).filter(|_| !is_binary)?;
            return Self::of_word(namer, lead, false)?.beside(unit, lead);
        };
        let bytes =
            Self { namer, root: symbol(namer, BYTES[0])?, steps: Steps::Bytes, tens: None, rest: None };
        let ladder = match BYTES[1..].iter().any(|known| symbol(namer, known) == Some(data.0)) {
            true if !is_binary => bytes,
            _ => Self::of_word(namer, data, is_binary)
                .or(is_binary.then_some(Self { steps: Steps::Binary, ..bytes }))?,
        };
        ladder.beside(unit, data)
    }

    fn of_word(namer: &'static Namer, (mut root, mut prefix): (Def, u8), is_binary: bool) -> Option<Self> {
        let tens_of = |prefix| match Prefix::get(namer.core, prefix) {
            Prefix::None => Some(0),
            Prefix::Named(def) => {
                Some(def.ratio()).filter(|ratio| ratio.two == ratio.five).map(|ratio| ratio.five)
            }
            Prefix::Count(zeros) => Some(zeros.into()),
        };
        let mut tens = tens_of(prefix);
        while let Some((own, under)) = root.prefixed() {
            (root, prefix, tens) = (under, own, tens.zip(tens_of(own)).map(|(outer, inner)| outer + inner));
        }
        let is_binary = is_binary || (prefix != 0 && namer.ladders[1].contains(&prefix));
        let takes_one = |prefix: &u8| *prefix != 0 && RawUnit::prefixed(root, *prefix).is_some();
        let steps = if is_binary { Steps::Binary } else { Steps::Decimal };
        let has_steps = (!is_binary && root.prefixes() != 0)
            || namer.ladders[usize::from(is_binary)].iter().any(takes_one);
        has_steps.then_some(Self { namer, root, steps, tens, rest: None })
    }

    /// The same ladder for a unit of which `word` is one factor.
    fn beside(self, unit: &RawUnit, word: (Def, u8)) -> Option<Self> {
        let rest = unit.times(&RawUnit::written(word), -1).ok()?;
        Some(Self { rest: (rest != RawUnit::ONE).then_some(rest), ..self })
    }

    /// The rung that the size of a quantity points to. Near a step it may be the one below.
    fn estimate(&self, subject: &Subject) -> i32 {
        let size = Signed::from_f64(subject.near).size.mul(subject.unit.wide(1)).mul(self.root.wide(-1));
        let size = self.rest.as_ref().map_or(size, |rest| size.mul(rest.wide(-1)));
        // In 256ths of a bit, with the logarithm taken as a line between powers of two.
        let bits = size.magnitude() * 256 + (size.mantissa >> 119) as i32 - 256;
        let step = if self.steps == Steps::Decimal { bits.div_euclid(2551) } else { bits.div_euclid(2560) };
        step.clamp(-TOP_RUNG, TOP_RUNG)
    }

    /// The number in the likely multiple, if it is so clearly above 1 and below 1000 that no other
    /// needs a look.
    #[inline]
    pub(super) fn guess(&self, subject: &Subject, precision: Precision) -> Option<(Numeral, RawUnit)> {
        let (step, shifted) =
            self.shifted(subject, precision).unwrap_or_else(|| (self.estimate(subject), None));
        let unit = self.rung(step)?;
        let numeral =
            if let Some(numeral) = shifted { numeral } else { subject.numeral_in(&unit, precision)? };
        let decimal = &numeral.decimal;
        let is_clear = (1..=3).contains(&decimal.point()) && !decimal.is_zero() && !decimal.is_one();
        if is_clear && !unit.is_point() { Some((numeral, unit)) } else { None }
    }

    /// Between decimal prefixes the digits give the rung. If they are few, only their point moves.
    #[inline]
    fn shifted(&self, subject: &Subject, precision: Precision) -> Option<(i32, Option<Numeral>)> {
        let is_plain = self.steps == Steps::Decimal && subject.whole.is_none() && !subject.unit.is_point();
        let tens = self.tens.filter(|_| is_plain)?;
        let Printed { digits, exponent, .. } = Printed::of(subject.near);
        let mut decimal = Decimal::of(digits, exponent + tens);
        let step = (decimal.point() - 1).div_euclid(3);
        decimal.divide_by_tens(3 * step);
        (step.abs() <= TOP_RUNG).then(|| (step, Numeral::plain(subject.near < 0.0, decimal, precision)))
    }

    /// The multiples on either side of a quantity.
    pub(super) fn choose(&self, subject: &Subject) -> Choice {
        let start = self.estimate(subject);
        let mut choice = Choice::NONE;
        for step in start..=TOP_RUNG {
            if self.rung(step).is_some_and(|unit| choice.offer(subject, unit) == Some(false)) {
                break;
            }
        }
        for step in (-TOP_RUNG..start).rev() {
            if choice.has_reached() {
                break;
            }
            self.rung(step).map(|unit| choice.offer(subject, unit));
        }
        choice
    }

    fn rung(&self, step: i32) -> Option<RawUnit> {
        let multiple = match self.steps {
            Steps::Bytes => RawUnit::named(symbol(self.namer, BYTES.get(usize::try_from(step).ok()?)?)?),
            // A multiple that takes prefixes itself goes on with those: after t comes kt, not Gg.
            _ => (2..step)
                .rev()
                .find_map(|own| self.stepped(self.stepped(self.root, own)?.head?, step - own))
                .or_else(|| self.stepped(self.root, step))?,
        };
        self.rest.map_or(Some(multiple), |rest| multiple.times(&rest, 1).ok())
    }

    fn stepped(&self, def: Def, step: i32) -> Option<RawUnit> {
        match self.namer.ladders[usize::from(self.steps == Steps::Binary)][(TOP_RUNG + step) as usize] {
            0 => (step == 0).then(|| RawUnit::named(def)),
            prefix => RawUnit::prefixed(def, prefix),
        }
    }
}

fn has_bits(def: Def) -> bool {
    def.dimension().lanes.iter().zip(RawUnit::BIT.product.lanes()).any(|(own, bit)| *own != 0 && bit != 0)
}

fn symbol(namer: &Namer, text: &str) -> Option<Def> {
    namer.core.word(text.as_bytes(), Usage::Symbol).map(|word| word.def)
}

/// The factor of `unit` that counts data, as `B` does in `B/s`.
fn data_factor(namer: &Namer, unit: &RawUnit) -> Option<(Def, u8)> {
    let data = |product| dimension::bases(namer.core, product).find(|(name, _)| *name == "data");
    data(unit.product).filter(|(_, halves)| *halves == 2)?;
    match unit.product.terms().find(|term| data(term.def.product()).is_some()) {
        None => RawUnit::BIT.as_word(namer.core),
        Some(Term { def, prefix, halves: 2 }) if def.dimension_key() == RawUnit::BIT.dimension_key() => {
            Some((def, prefix))
        }
        Some(_) => None,
    }
}

/// The first factor of a product with no name, if that is an SI unit with any prefix: the `V` of `V/K`.
/// A length, a mass or a time there is part of a custom, as in `kg/m^3` and `mg/(kg*d)`.
fn leading_factor(lexicon: &Lexicon, unit: &RawUnit) -> Option<(Def, u8)> {
    let namer = lexicon.namer;
    let factors = respell::stated(lexicon, unit).unwrap_or_else(|| Factors::apart(namer, unit));
    let lead = (0..).map_while(|index| factors.get(index)).find(|term| term.halves > 0)?;
    let root = lead.def.prefixed().map_or(lead.def, |(_, root)| root);
    let is_customary = [RawUnit::METER, RawUnit::KILOGRAM, RawUnit::SECOND].map(|base| base.dimension_key());
    let is_plain = lead.halves == 2 && lead.prefix < Prefix::count(0);
    (is_plain && root.product().term(0).is_none() && !is_customary.contains(&root.dimension_key()))
        .then_some((lead.def, lead.prefix))
}
