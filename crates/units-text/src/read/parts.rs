//! A quantity as it is written: one sign, then numbers with their units.

use core::ops::Range;

use units_model::number::ratio::Ratio;
use units_model::number::wide::Wide;
use units_model::syntax::cursor::Cursor;
use units_model::syntax::grammar::Fault;
use units_model::unit::RawUnit;

use super::between::{can_follow, minor, skip_hyphen, start_next_part};
use super::evaluate::Target;
use super::faults::{self, Example, Flaw, NO_UNITS, Units, What};
use super::lenient::{self, Context, Place};
use super::numeral::Numeral;
use super::outline::{trimmed, unreadable};
use super::{customs, level_words, strict};
use crate::error::{Error, causes};
use crate::lexicon::{DecimalMark, Lexicon};
use crate::limits::MAX_PARTS;

/// A part before the last. It is kept small, for the stack's sake, so its number is read again.
#[derive(Clone, Copy)]
#[repr(Rust, packed(4))]
pub(super) struct Earlier {
    pub(super) ratio: Ratio,
    /// The rest of its unit's size, which is a `Wide`.
    mantissa: u128,
    exponent: i32,
    start: u16,
}

impl Earlier {
    pub(super) fn wide(&self) -> Wide {
        Wide { mantissa: self.mantissa, exponent: self.exponent }
    }
}

/// It is large, so the readers fill one in place.
pub struct Parts<'a> {
    text: &'a str,
    mark: Option<DecimalMark>,
    pub(super) span: Range<usize>,
    pub(super) negative: bool,
    len: usize,
    earlier: [Earlier; MAX_PARTS - 1],
    /// The number of the last part, where that starts, and its unit.
    pub(super) number: Numeral<'a>,
    start: usize,
    unit: RawUnit,
    /// The unit that is being read.
    units: Units,
    /// Whether a later part may decide what the first unit is.
    is_first_open: bool,
}

impl<'a> Parts<'a> {
    pub(super) const EMPTY: Self = Self {
        text: "",
        mark: None,
        span: 0..0,
        negative: false,
        len: 0,
        earlier: [Earlier { ratio: Ratio::ONE, mantissa: 0, exponent: 0, start: 0 }; MAX_PARTS - 1],
        number: Numeral::ZERO,
        start: 0,
        unit: NO_UNITS[0],
        units: NO_UNITS,
        is_first_open: false,
    };

    /// The parts before the last. Their units have no offset.
    pub(super) fn earlier(&self) -> impl Iterator<Item = (Numeral<'a>, &Earlier)> {
        self.earlier.iter().take(self.len.saturating_sub(1)).filter_map(|part| {
            let mut cursor = Cursor::new(self.text.get(part.start.into()..)?);
            Some((Numeral::lenient(&mut cursor, self.mark).ok()?, part))
        })
    }

    /// The unit of the last part.
    pub(super) fn unit(&self) -> &RawUnit {
        &self.unit
    }

    /// Adds a part, in the unit that has just been read. Its number is at `start`.
    #[inline(never)]
    fn push(&mut self, number: &Numeral<'a>, start: usize) {
        if let Some(place) = self.earlier.get_mut(self.len.wrapping_sub(1)) {
            let Wide { mantissa, exponent } = self.unit.wide(1);
            *place = Earlier { ratio: self.unit.ratio(), mantissa, exponent, start: self.start as u16 };
        }
        (self.number, self.start, self.unit, self.len) = (*number, start, self.units[0], self.len + 1);
    }

    /// Takes the sign.
    #[inline(never)]
    fn start(&mut self, text: &'a str) -> Option<Cursor<'a>> {
        let mut cursor = trimmed(text)?;
        (self.text, self.span, self.negative) = (text, cursor.rest_span(), cursor.sign());
        Some(cursor)
    }

    /// A text that is only a number, in the given unit.
    pub(super) fn bare(&mut self, text: &'a str, unit: &RawUnit) -> Result<(), Error> {
        let mut cursor = self.start(text).ok_or_else(|| unreadable(text, &"a number, as in 2.5"))?;
        self.units[0] = *unit;
        // The error is made here, so that a program which reads only numbers links no table.
        self.push(&Numeral::strict(&mut cursor).map_err(|flaw| flaw.of_number(text))?, 0);
        cursor.skip_space();
        match cursor.is_done() {
            true => Ok(()),
            false => Err(Error::new(&causes::NOT_BARE, &[&cursor.rest()]).at(cursor.rest_span())),
        }
    }

    pub(super) fn strict(&mut self, lexicon: &Lexicon, text: &'a str) -> Result<(), Error> {
        let Some(cursor) = self.start(text) else { return Err(no_quantity(lexicon, text, None)) };
        let Err(flaw) = self.read_strictly(lexicon, cursor) else { return Ok(()) };
        let is_plain_word = |rest: &str| rest.bytes().all(|next| next.is_ascii_alphabetic());
        // A lenient reader may take all of a text whose unit the strict one has refused.
        let is_lenient =
            matches!(flaw.what, What::UnknownWord | What::Grammar(Fault::NoUnit | Fault::NoOperator))
                && !text.get(flaw.span().start..).is_some_and(is_plain_word)
                && self.read_leniently(lexicon, cursor, None).is_ok();
        match is_lenient {
            true => Err(Error::new(&causes::NOT_STRICT, &[&text.trim()]).at(flaw.span())),
            false => Err(flaw.error(lexicon, text, &self.units, None)),
        }
    }

    #[inline(never)]
    fn read_strictly(&mut self, lexicon: &Lexicon, mut cursor: Cursor<'a>) -> Result<(), Flaw> {
        let numeral = Numeral::strict(&mut cursor)?;
        let number = self.span.start..cursor.at();
        cursor.skip_space();
        if cursor.is_done() {
            return Err(What::NoUnit.at(number));
        }
        strict::read(lexicon, cursor, &mut self.units).map_err(|flaw| self.explain(lexicon, cursor, flaw))?;
        self.push(&numeral, 0);
        Ok(())
    }

    /// Says what a lenient reader makes of a unit that the strict one has refused.
    #[cold]
    fn explain(&mut self, lexicon: &Lexicon, start: Cursor<'a>, flaw: Flaw) -> Flaw {
        use Fault::{BadExponent, HugeExponent, TooDeep};
        if matches!(
            flaw.what,
            What::Rivals | What::Excess(_) | What::Grammar(BadExponent | HugeExponent | TooDeep)
        ) {
            return flaw;
        }
        let mut cursor = start;
        match lenient::unit(&mut cursor, Context::new(lexicon, None, Place::AfterSpace), &mut self.units) {
            Ok(()) if cursor.is_done() => What::Misspelt.at(start.rest_span()),
            Err(doubt @ Flaw { what: What::Rivals | What::OnlyShared, .. }) => doubt,
            _ => flaw,
        }
    }

    /// If there is a target, each part is checked to convert to it.
    pub(super) fn lenient(
        &mut self,
        lexicon: &Lexicon,
        text: &'a str,
        target: Option<&Target>,
    ) -> Result<(), Error> {
        let unit = target.map(|target| &target.unit);
        let Some(cursor) = self.start(text) else { return Err(no_quantity(lexicon, text, unit)) };
        match self.read_leniently(lexicon, cursor, target) {
            Ok(()) => Ok(()),
            Err(flaw) => Err(flaw.error(lexicon, text, &self.units, unit)),
        }
    }

    #[inline(never)]
    fn read_leniently(
        &mut self,
        lexicon: &Lexicon,
        cursor: Cursor<'a>,
        target: Option<&Target>,
    ) -> Result<(), Flaw> {
        let wanted = target.map(|target| &target.unit);
        match self.read_parts(lexicon, cursor, target, wanted) {
            // In "2w3d" the days say that the w is a week. An exact symbol after a space is not doubted.
            Err(flaw @ Flaw { what: What::PartOrder, .. })
                if target.is_none() && self.len == 1 && self.is_first_open =>
            {
                let hint = self.units[0];
                self.read_parts(lexicon, cursor, None, Some(&hint))
                    .or_else(|_| self.read_parts(lexicon, cursor, None, None).and(Err(flaw)))
            }
            Err(flaw)
                if self.len == 0 && cursor.at() == self.span.start && cursor.sees(char::is_alphabetic) =>
            {
                self.read_label_first(lexicon, cursor, wanted).ok_or(flaw)
            }
            result => result,
        }
    }

    #[inline(never)]
    fn read_label_first(
        &mut self,
        lexicon: &Lexicon,
        mut cursor: Cursor<'a>,
        wanted: Option<&RawUnit>,
    ) -> Option<()> {
        strict::put(&mut self.units[0], (level_words::label_first(lexicon, &mut cursor, wanted)?, 0));
        self.negative = cursor.sign();
        self.push(&Numeral::lenient(&mut cursor, self.mark).ok()?, 0);
        cursor.is_done().then_some(())
    }

    fn read_parts(
        &mut self,
        lexicon: &Lexicon,
        mut cursor: Cursor<'a>,
        target: Option<&Target>,
        wanted: Option<&RawUnit>,
    ) -> Result<(), Flaw> {
        cursor.skip_space();
        (self.len, self.mark) = (0, lexicon.mark);
        for index in 0..MAX_PARTS {
            let digits = cursor.at();
            let start = if index == 0 { self.span.start } else { digits };
            let numeral = Numeral::lenient(&mut cursor, self.mark)?;
            let (number, is_glued) = (start..cursor.at(), !cursor.skip_space());
            if is_glued {
                skip_hyphen(&mut cursor, start)?;
            }
            let unit_start = cursor.at();
            let before = (index > 0).then_some(&self.unit);
            let place = match (before, is_glued) {
                (None, true) => Place::Glued,
                (None, false) => Place::AfterSpace,
                _ => Place::LaterPart(is_glued),
            };
            match target.filter(|target| index == 0 && target.is_named_by(lexicon, cursor.rest())) {
                Some(target) => (_, self.units[0]) = (cursor.advance(cursor.rest().len()), target.unit),
                None if cursor.is_done() => {
                    let minor = before.and_then(|major| minor(lexicon, major, &numeral));
                    strict::put(&mut self.units[0], (minor.ok_or(What::NoUnit.at(number.clone()))?, 0));
                }
                None => lenient::unit(
                    &mut cursor,
                    Context::new(lexicon, before.or(wanted), place),
                    &mut self.units,
                )?,
            }
            let [unit, other] = &mut self.units;
            match (before, target) {
                (Some(before), _) if !can_follow(before, unit) => {
                    *other = *before;
                    return Err(What::PartOrder.at(unit_start..cursor.at()));
                }
                (None, Some(target)) if !faults::converts(unit, &target.unit) => {
                    return Err(What::Conversion.at(unit_start..cursor.at()));
                }
                _ => {}
            }
            if numeral
                .possible_pair()
                .is_some_and(|pair| index == 0 && !customs::is_fraction(lexicon, pair, unit))
            {
                return Err(Flaw::plain(&causes::AMBIGUOUS_PAIR, number));
            }
            let has_minor =
                !cursor.is_done() && unit.head.is_some_and(|def| customs::minor(lexicon, def).is_some());
            self.push(&numeral, digits);
            if cursor.is_done() {
                return Ok(());
            }
            if index == 0 {
                self.is_first_open = is_glued || lexicon.scope().find(cursor.since(unit_start)).is_none();
            }
            start_next_part(&mut cursor, numeral.is_infinite, has_minor)?;
        }
        Err(What::TooManyParts.at(cursor.rest_span()))
    }
}

#[cold]
#[inline(never)]
fn no_quantity(lexicon: &Lexicon, text: &str, unit: Option<&RawUnit>) -> Error {
    unreadable(
        text,
        &format_args!(
            "a number and a unit, as in {}",
            Example("5", unit.map(|unit| lexicon.namer.label(unit)))
        ),
    )
}
