//! The ways to write a quantity that are not numbers with units. They are tried if that reading fails.

use units_model::syntax::chars::{is_digit, is_letter, is_minus};
use units_model::syntax::cursor::Cursor;
use units_model::syntax::decimal::Decimal;
use units_model::table::{Prefix, Usage};
use units_model::unit::{Def, RawUnit};

use super::customs::TIME;
use super::faults::{self, Flaw, What};
use super::lenient::{self, Context, Place};
use super::numeral::{Numeral, whole};
use super::parts::Parts;
use super::strict;
use super::target::Target;
use crate::error::causes;
use crate::lexicon::Lexicon;

/// It is `None` if the text has another form.
type Outcome = Option<Result<(), Flaw>>;

/// The letters of ISO 8601, before and after its `T`, with their units.
const DATE: [(char, &str); 4] = [('Y', "yr"), ('M', "month"), ('W', "week"), ('D', "d")];
const CLOCK: [(char, &str); 3] = [('H', "h"), ('M', "min"), ('S', "s")];

/// The units of which a count times a size is a total. Other products are sides, cores or phases: `2 x 4 in`.
const COUNTED: [&str; 7] = ["g", "l", "s", "B", "mol", "J", "W"];

/// The units of IEC 60062, with the letter that marks their decimal point, and the prefixes that may.
const MARKED: [(&str, &str, &str); 6] = [
    ("ohm", "RΩ", "mkKMG"),
    ("farad", "F", "pnuµμm"),
    ("H", "H", "nuµμm"),
    ("V", "V", ""),
    ("A", "A", ""),
    ("W", "W", ""),
];

pub(super) struct Forms<'a, 'c> {
    pub(super) parts: &'c mut Parts<'a>,
    pub(super) lexicon: &'c Lexicon,
    pub(super) target: Option<&'c Target>,
}

impl<'a> Forms<'a, '_> {
    #[inline(never)]
    pub(super) fn read(&mut self, cursor: Cursor<'a>) -> Outcome {
        let mut after = cursor;
        let digits = after.take_digits();
        let mut sign = after;
        sign.skip_space();
        match after.peek()? {
            ':' => self.clock(cursor),
            _ if !digits.is_empty() && sign.eat_any("xX×") => self.count(digits, sign),
            'P' if digits.is_empty() => self.duration(after),
            'p' if digits.is_empty() => self.level(cursor),
            _ => self.marked(cursor).or_else(|| self.level(cursor)),
        }
    }

    #[inline(never)]
    fn core_unit(&self, label: &str) -> Option<Def> {
        Some(self.lexicon.core().word(label.as_bytes(), Usage::Symbol)?.def)
    }

    fn wants(&self, dimension: i128) -> bool {
        self.target.is_some_and(|target| target.dimension == dimension)
    }

    fn in_unit(&mut self, unit: (Def, u8)) -> Outcome {
        strict::put(&mut self.parts.units[0], unit);
        Some(Ok(()))
    }

    /// Reads the unit that ends the text, and gives its first word.
    fn last_unit(&mut self, mut cursor: Cursor<'a>) -> Result<Def, Flaw> {
        cursor.skip_space();
        let (start, wanted) = (cursor.at(), self.target.map(|target| &target.unit));
        let context = Context::new(self.lexicon, wanted, Place::AfterSpace);
        let first = lenient::unit(&mut cursor, context, &mut self.parts.units)?;
        match wanted {
            _ if !cursor.is_done() => Err(Flaw::left_over(&cursor)),
            Some(wanted) if !faults::converts(self.parts.unit(), wanted) => {
                Err(What::Conversion.at(start..cursor.at()))
            }
            _ => Ok(first.def),
        }
    }

    /// `2 x 60 g`. `size` stands after the sign.
    fn count(&mut self, count: &str, mut size: Cursor<'a>) -> Outcome {
        let sign = self.parts.span.start..size.at();
        size.skip_space();
        let digits = Some({ size }.take_digits())
            .filter(|digits| !digits.is_empty() || size.sees(|next| !next.is_ascii()))?;
        self.parts.clear();
        if let Err(flaw) =
            self.parts.read(self.lexicon, size, self.target, self.target.map(|target| &target.unit))
        {
            return Some(Err(flaw));
        }
        // In "3 x 108" the exponent may have lost its height.
        let is_power = digits.len() > 2 && digits.starts_with("10") && !digits.starts_with("100");
        let dimension = self.parts.unit().dimension_key();
        let is_total = COUNTED
            .iter()
            .any(|label| self.core_unit(label).is_some_and(|def| def.dimension_key() == dimension));
        let is_single = self.parts.earlier[0].is_none() && self.parts.unit().level().is_none();
        self.parts.number.times = whole(count).and_then(|count| u32::try_from(count).ok()).unwrap_or(0);
        let is_count = self.parts.number.times > 0 && is_total && is_single && !is_power;
        Some(if is_count { Ok(()) } else { Err(Flaw::plain(&causes::AMBIGUOUS_TIMES, sign)) })
    }

    /// `1:30:00` as a time, or `5:30` before hours or minutes.
    fn clock(&mut self, mut cursor: Cursor<'a>) -> Outcome {
        let start = cursor.at();
        let first = cursor.take_digits();
        let (mut top, mut bottom) = (0, 1);
        while bottom <= 60 && cursor.eat(':') {
            let field = Some(cursor.take_digits()).filter(|field| field.len() == 2).and_then(whole)?;
            (top, bottom) = ((field < 60).then_some(top * 60 + field)?, bottom * 60);
        }
        let has_seconds = bottom > 60;
        if cursor.sees_digit_after(".,") && cursor.eat_any(".,") {
            let places = Some(cursor.take_digits()).filter(|places| places.len() <= 12)?;
            let scale = 10u64.pow(places.len() as u32);
            (top, bottom) = (top * scale + whole(places)?, bottom * scale);
        }
        let (span, decimal) = (start..cursor.at(), whole(first).map(|_| Decimal::plain(first.as_bytes()))?);
        self.parts.clear();
        self.parts.number = Numeral { decimal, top, bottom, ..Numeral::ZERO };
        let (hour, minute) = (self.core_unit("h")?, self.core_unit("min")?);
        if cursor.is_done() && has_seconds && self.wants(TIME) {
            return self.in_unit((hour, 0));
        }
        let mut next = cursor;
        next.skip_space();
        if !next.sees(is_letter) {
            return (!has_seconds).then(|| Err(Flaw::plain(&causes::AMBIGUOUS_CLOCK, span)));
        }
        let unit = self.last_unit(cursor).ok()?;
        (unit == hour || (unit == minute && !has_seconds)).then_some(Ok(()))
    }

    /// `PT1H30M`, as ISO 8601 has it.
    #[inline(never)]
    fn duration(&mut self, mut cursor: Cursor<'a>) -> Outcome {
        (self.wants(TIME) && cursor.eat('P')).then_some(())?;
        self.parts.clear();
        self.parts.mark = None;
        let (mut letters, mut is_time, mut last) = (&DATE[..], false, None);
        while !cursor.is_done() || last.is_none() {
            if !is_time && cursor.eat('T') {
                (letters, is_time) = (&CLOCK, true);
            }
            last.is_none_or(|start| self.parts.keep(start)).then_some(())?;
            let start = cursor.sees(is_digit).then_some(cursor.at())?;
            (self.parts.number, last) = (Numeral::lenient(&mut cursor, None).ok()?, Some(start));
            cursor.since(start).bytes().all(|next| matches!(next, b'0'..=b'9' | b'.' | b',')).then_some(())?;
            let index = letters.iter().position(|(letter, _)| cursor.eat(*letter))?;
            self.in_unit((self.core_unit(letters[index].1)?, 0));
            letters = &letters[index + 1..];
        }
        Some(Ok(()))
    }

    /// `4k7` or `6V3`, where a letter stands for the decimal point. The wanted dimension gives the unit.
    #[inline(never)]
    fn marked(&mut self, mut cursor: Cursor<'a>) -> Outcome {
        let wanted = self.target?.dimension;
        let (start, whole) = (cursor.at(), cursor.take_digits());
        let letter = cursor.peek().filter(|letter| is_letter(*letter))?;
        let (typed, places) = (cursor.advance(letter.len_utf8()), cursor.take_digits().len());
        let (root, (_, own, prefixes)) = MARKED.iter().find_map(|marked| {
            Some((self.core_unit(marked.0).filter(|def| def.dimension_key() == wanted)?, marked))
        })?;
        let prefix = match letter {
            _ if own.contains([letter]) && !(whole.is_empty() && places == 0) => 0,
            // With no places, "5m" is too likely a length in the wrong place.
            _ if !prefixes.contains([letter]) || whole.is_empty() || (places == 0 && letter == 'm') => {
                return None;
            }
            _ => {
                let symbol = if letter == 'K' { "k" } else { typed };
                Prefix::number(self.lexicon.core().word(symbol.as_bytes(), Usage::PrefixSymbol)?.def)
            }
        };
        let decimal = Decimal::within(cursor.since(start).as_bytes(), -(places as i32));
        self.parts.clear();
        self.parts.number = Numeral::of(decimal, &mut cursor, start).ok()?;
        if !cursor.is_done() {
            self.last_unit(cursor).ok().filter(|_| *self.parts.unit() == RawUnit::named(root))?;
        }
        self.in_unit(root.declared(prefix))
    }

    /// `pH 7`. A level that is not in decibels may stand before its number.
    #[inline(never)]
    fn level(&mut self, mut cursor: Cursor<'a>) -> Outcome {
        (cursor.at() == self.parts.span.start && cursor.sees(is_letter)).then_some(())?;
        let level = self.lexicon.levels().find(|level| {
            let fits = self.target.is_none() || self.wants(level.dimension_key());
            fits && !level.is_in_decibels() && cursor.eat_text(level.label())
        })?;
        cursor.skip_space();
        cursor.sees(|first| is_digit(first) || is_minus(first) || first == '.').then_some(())?;
        self.parts.clear();
        (self.parts.negative, self.parts.number) =
            (cursor.sign(), Numeral::lenient(&mut cursor, self.lexicon.mark).ok()?);
        self.in_unit((level, 0)).filter(|_| cursor.is_done() && !self.parts.number.may_be_pair)
    }
}
