//! A quantity as it is written: one sign, then numbers with their units.

use core::ops::Range;

use units_model::number::ratio::Ratio;
use units_model::number::wide::Wide;
use units_model::syntax::cursor::Cursor;
use units_model::syntax::decimal::Decimal;
use units_model::unit::RawUnit;

use super::between::{self, Addend};
use super::customs::{self, TIME};
use super::faults::{self, Flaw, NO_UNITS, Units, What};
use super::lenient::{self, Context, Place};
use super::numeral::Numeral;
use super::outline::trimmed;
use super::strict;
use super::target::Target;
use crate::error::causes;
use crate::lexicon::{DecimalMark, Lexicon};
use crate::limits::MAX_PARTS;

/// A part before the last. It is kept small, for the stack's sake, so its number is read again.
#[derive(Clone, Copy)]
#[repr(Rust, packed(4))]
pub(super) struct Earlier {
    pub(super) ratio: Ratio,
    start: u16,
}

/// It is large, so the readers fill one in place.
pub(super) struct Parts<'a> {
    text: &'a str,
    pub(super) mark: Option<DecimalMark>,
    pub(super) span: Range<usize>,
    pub(super) negative: bool,
    /// The parts before the last, whose units have no offset, and their sum in coherent units.
    pub(super) earlier: [Option<Earlier>; MAX_PARTS - 1],
    pub(super) earlier_size: Wide,
    /// Of the last part.
    pub(super) number: Numeral<'a>,
    pub(super) units: Units,
    /// The first of several units, unless it touches its number.
    pub(super) first_unit: &'a str,
}

impl<'a> Parts<'a> {
    pub(super) const EMPTY: Self = Self {
        text: "",
        mark: None,
        span: 0..0,
        negative: false,
        earlier: [None; MAX_PARTS - 1],
        earlier_size: Wide::ZERO,
        number: Numeral::ZERO,
        units: NO_UNITS,
        first_unit: "",
    };

    /// The unit of the last part.
    #[inline]
    pub(super) fn unit(&self) -> &RawUnit {
        &self.units[0]
    }

    pub(super) fn number_of(&self, part: &Earlier) -> Option<Numeral<'a>> {
        Numeral::lenient(&mut Cursor::new(self.text.get(part.start.into()..)?), self.mark).ok()
    }

    /// The decimal, if that is all of the amount.
    #[inline]
    pub(super) fn plain(&self) -> Option<&Decimal<'a>> {
        let Numeral { decimal, top: 0, times: 1, is_infinite: false, .. } = &self.number else { return None };
        (self.earlier[0].is_none() && self.unit().level().is_none()).then_some(decimal)
    }

    /// Takes the sign.
    #[inline]
    pub(super) fn start(&mut self, text: &'a str) -> Option<Cursor<'a>> {
        let mut cursor = trimmed(text)?;
        (self.text, self.span, self.negative) = (text, cursor.rest_span(), cursor.sign());
        Some(cursor)
    }

    /// Forgets the parts before the last.
    pub(super) fn clear(&mut self) {
        (self.earlier, self.earlier_size) = ([None; MAX_PARTS - 1], Wide::ZERO);
    }

    /// Makes the last part, whose number is at `start`, an earlier one. It says whether there is room.
    #[inline(never)]
    pub(super) fn keep(&mut self, start: usize) -> bool {
        let Some(place) = self.earlier.iter_mut().find(|place| place.is_none()) else { return false };
        *place = Some(Earlier { ratio: self.units[0].ratio(), start: start as u16 });
        self.earlier_size = self.earlier_size.plus(self.number.size().mul(self.units[0].wide(1)));
        true
    }

    /// Reads numbers with their units. If there is a target, they are checked to convert to it.
    pub(super) fn read(
        &mut self,
        lexicon: &Lexicon,
        mut cursor: Cursor<'a>,
        target: Option<&Target>,
        wanted: Option<&RawUnit>,
    ) -> Result<(), Flaw> {
        cursor.skip_space();
        let start = cursor.at();
        (self.mark, self.number) = (lexicon.mark, Numeral::lenient(&mut cursor, lexicon.mark)?);
        let (number, is_glued) = (self.span.start..cursor.at(), !cursor.skip_space());
        if is_glued {
            between::reach_unit(lexicon, &mut cursor, self.span.start)?;
        }
        let unit_start = cursor.at();
        match target {
            Some(target) if target.is_named_by(lexicon, cursor.rest()) => {
                (_, self.units[0]) = (cursor.advance(cursor.rest().len()), target.unit);
            }
            _ if cursor.is_done() => return Err(What::NoUnit.at(number)),
            _ => {
                let place = if is_glued { Place::Glued } else { Place::AfterSpace };
                lenient::unit(&mut cursor, Context::new(lexicon, wanted, place), &mut self.units)?;
                if target.is_some_and(|target| !faults::converts(self.unit(), &target.unit)) {
                    return Err(What::Conversion.at(unit_start..cursor.at()));
                }
            }
        }
        let Numeral { top, bottom, may_be_pair, .. } = self.number;
        if may_be_pair && !customs::is_fraction(lexicon, top, bottom, self.unit()) {
            return Err(Flaw::plain(&causes::AMBIGUOUS_PAIR, number));
        }
        if cursor.is_done() {
            return Ok(());
        }
        self.first_unit = if is_glued { "" } else { cursor.since(unit_start) };
        self.read_later(lexicon, cursor, start, target.is_some_and(|target| target.is_default))
    }

    /// Reads the parts after the first, whose number is at `start`.
    #[inline(never)]
    fn read_later(
        &mut self,
        lexicon: &Lexicon,
        mut cursor: Cursor<'a>,
        mut start: usize,
        has_default: bool,
    ) -> Result<(), Flaw> {
        while !cursor.is_done() {
            let (number_before, before, end) = (self.number, *self.unit(), cursor.at());
            if number_before.is_infinite {
                return Err(Flaw::left_over(&cursor));
            }
            let follows_dash = between::start_next_part(lexicon, &mut cursor, &before)?;
            if !self.keep(start) {
                return Err(What::TooManyParts.at(cursor.rest_span()));
            }
            start = cursor.at();
            self.number = Numeral::lenient(&mut cursor, self.mark)?;
            let (number, is_glued) = (start..cursor.at(), !cursor.skip_space());
            if is_glued {
                between::reach_unit(lexicon, &mut cursor, start)?;
            }
            let unit_start = cursor.at();
            if cursor.is_done() {
                // Where a bare number has a unit of its own, the 30 of "1 h 30" may be in that.
                let is_clear = before.dimension_key() != TIME
                    || (number_before.is_whole() && !(has_default && start > end));
                let minor = between::minor(lexicon, &before, &self.number).filter(|_| is_clear);
                strict::put(&mut self.units[0], (minor.ok_or(What::NoUnit.at(number))?, 0));
                return Ok(());
            }
            let context = Context::new(lexicon, Some(&before), Place::LaterPart(is_glued));
            lenient::unit(&mut cursor, context, &mut self.units)?;
            let addend = Addend { number: &self.number, unit: self.unit(), follows_dash };
            if let Err(what) = addend.follows(&number_before, &before, self.earlier_size) {
                self.units[1] = before;
                let from = if matches!(what, What::Plain(_)) { self.span.start } else { unit_start };
                return Err(what.at(from..cursor.at()));
            }
        }
        Ok(())
    }
}
