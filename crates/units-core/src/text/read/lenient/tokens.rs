//! Cuts a unit into words. To the strict grammar it adds:
//!
//! ```text
//! joint    = "per" | " " | "-" | "."                      besides "*" and "/"
//! before   = "square" | "sq" | "cubic" | "cu" | "reciprocal" | "inverse" | "√" | "sqrt"
//! exponent = "**" … | "^0.5" | "^1/2" | "-1" | "squared" | "cubed"
//! factor   = a power of ten, at the start                 as in 1e-3 kg
//! ```
//!
//! Where a word ends takes some trying: `fl oz`, `mpg (UK)`, `m2K`, `ft11in`.

use core::ops::Range;

use units_model::number::ratio::Ratio;
use units_model::syntax::chars::{
    is_digit, is_minus, is_name_gap, is_times, is_vulgar, is_word, starts_word,
};
use units_model::syntax::cursor::{Cursor, Raise};
use units_model::syntax::grammar::{self, Fault, Groups};
use units_model::syntax::limits::MAX_NAME;
use units_model::table::{Prefix, Role};

use super::meanings::{Meaning, Meanings, Standing};
use super::{Context, Place, search};
use crate::error::causes;
use crate::text::read::{customs, eat_word, faults, suggest};
use crate::unit::buffer::Buffer;
use crate::units::Scalar;
use crate::{Error, Unit};

/// The most words in a name, with its qualifier.
const MAX_WORDS: usize = 8;

const HALF: Raise = Raise { top: 1, bottom: 2 };

/// How a word is joined to the one before.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    /// It is the first of its group, or follows `*`.
    Times,
    Slash,
    Per,
    Dash,
    /// By a space or a point, or by nothing.
    Space,
}

pub(super) struct Token {
    /// Of the word.
    pub(super) span: Range<usize>,
    pub(super) joint: Joint,
    pub(super) is_in_group: bool,
    /// Whether it is a power of ten in digits.
    pub(super) is_number: bool,
    /// The zeros of the count before it.
    pub(super) zeros: u8,
    /// As it is written on the word.
    pub(super) exponent: Raise,
    /// Whether that is written as in `s-1`.
    pub(super) is_bare_minus: bool,
    /// From the slash before it, and from the groups around it.
    pub(super) outer: Raise,
    /// The slash or "per" that it may be meant to stand under, as `K` may in `W/m*K`.
    pub(super) line: Option<Joint>,
    /// Whether it changes sides if everything after a slash is below the line.
    pub(super) flips: bool,
}

pub(super) struct Tokens<'a> {
    pub(super) cursor: Cursor<'a>,
    context: &'a Context<'a>,
    groups: Groups,
    /// A bit for each depth: a slash or "per" has stood there; it was "per"; the group flips.
    has_line: u32,
    has_per: u32,
    flips: u32,
    count: usize,
    /// Whether a group has had a negative exponent written on it.
    pub(super) has_negative_group: bool,
}

/// Takes a word such as "square" if a unit follows. Alone, it may be a user's unit.
fn eat_keyword(cursor: &mut Cursor<'_>, words: &[&str]) -> bool {
    let mut scout = *cursor;
    if !eat_word(&mut scout, words) {
        return false;
    }
    scout.eat_any(".-");
    scout.skip_space();
    let counts = words == ["per"] && grammar::count(&mut { scout }) > 0;
    let found = (counts || scout.sees(|next| starts_word(next) || next == '('))
        && !eat_word(&mut { scout }, &["per"]);
    if found {
        *cursor = scout;
    }
    found
}

fn eat_line(cursor: &mut Cursor<'_>) -> Option<Joint> {
    let mut scout = *cursor;
    scout.skip_space();
    let joint = if scout.eat('/') {
        Joint::Slash
    } else {
        eat_keyword(&mut scout, &["per"]).then_some(Joint::Per)?
    };
    *cursor = scout;
    Some(joint)
}

/// The power that a word or a sign before a unit gives it.
fn eat_power_before(cursor: &mut Cursor<'_>) -> Option<Raise> {
    let powers: [(&[&str], _); 4] = [
        (&["square", "sq"], Raise::whole(2)),
        (&["cubic", "cu"], Raise::whole(3)),
        (&["reciprocal", "inverse"], Raise::whole(-1)),
        (&["sqrt", "root"], HALF),
    ];
    match cursor.eat('√') {
        true => Some(HALF),
        false => powers.into_iter().find(|(words, _)| eat_keyword(cursor, words)).map(|(_, power)| power),
    }
}

/// Takes `-2` as in `m-2`, unless the digit goes on as a number or a word.
fn eat_bare_minus(cursor: &mut Cursor<'_>) -> Option<Raise> {
    let mut scout = *cursor;
    let follows_letter = cursor.since(0).ends_with(|last: char| last.is_alphabetic() || last == ')');
    let size = (follows_letter && scout.eat_if(is_minus)).then(|| scout.take_word())?;
    let &[digit @ b'1'..=b'9'] = size.as_bytes() else { return None };
    (!scout.sees_digit_after(".,/")).then(|| *cursor = scout)?;
    Some(Raise::whole(-i32::from(digit - b'0')))
}

/// Takes an exponent in any form but a bare minus.
fn eat_exponent(cursor: &mut Cursor<'_>) -> Result<Option<Raise>, Error> {
    let (start, mut scout) = (cursor.at(), *cursor);
    scout.skip_space();
    let has_sign = scout.eat('^') || (scout.eat('*') && scout.eat('*'));
    let exponent = match has_sign {
        true => eat_half(&mut scout).or_else(|| scout.exponent_value()).map(Some),
        false => {
            scout = *cursor;
            let word = |(word, power)| eat_word(&mut scout, &[word]).then_some(Raise::whole(power));
            let word = [("squared", 2), ("cubed", 3)].into_iter().find_map(word);
            word.map(Some).or_else(|| scout.exponent().ok())
        }
    };
    *cursor = scout;
    exponent.ok_or_else(|| Error::new(&causes::BAD_EXPONENT, &[]).at(start..cursor.at()))
}

/// Takes `0.5`, `(-1.5)` or `1/2`.
fn eat_half(cursor: &mut Cursor<'_>) -> Option<Raise> {
    let mut scout = *cursor;
    scout.skip_space();
    let (is_opened, negative) = (scout.eat('('), scout.sign());
    let whole =
        scout.take_digits().bytes().fold(0, |total, digit| (total * 10 + i32::from(digit - b'0')).min(9999));
    let top = match (scout.advance(1), scout.take_digits()) {
        (".", "5") => 2 * whole + 1,
        (".", "0") => 2 * whole,
        ("/", "2") => whole,
        _ => return None,
    };
    (!is_opened || scout.eat(')')).then(|| *cursor = scout)?;
    Some(Raise { top: if negative { -top } else { top }, bottom: 2 })
}

/// Whether the digits before the cursor go on as a number, or have a unit of their own.
fn continues_part(mut cursor: Cursor<'_>) -> bool {
    cursor.sees_digit_after(".,/⁄")
        || cursor.sees(is_vulgar)
        || (!eat_word(&mut { cursor }, &["per"])
            && cursor.skip_space()
            && cursor.sees(|next| is_word(next) || is_vulgar(next)))
}

impl<'a> Tokens<'a> {
    pub(super) fn new(cursor: Cursor<'a>, context: &'a Context<'a>) -> Self {
        Self {
            cursor,
            context,
            groups: Groups::NONE,
            has_line: 0,
            has_per: 0,
            flips: 0,
            count: 0,
            has_negative_group: false,
        }
    }

    /// The next word, whose meanings go into `found`.
    pub(super) fn next(&mut self, found: &mut Meanings) -> Result<Option<Token>, Error> {
        let Some(mut joint) = (if self.count == 0 { Some(Joint::Times) } else { self.joint()? }) else {
            return Ok(None);
        };
        let mut starts_group = self.count == 0;
        loop {
            self.cursor.skip_space();
            let is_whole = self.count == 0 && self.groups.depth == 0 && joint == Joint::Times;
            if is_whole {
                let token = self.start(joint);
                if self.phrase(true, found) {
                    return self.finish(token, None, found).map(Some);
                }
            }
            let mut scout = self.cursor;
            scout.eat('1');
            if let Some(line) = starts_group.then(|| eat_line(&mut scout)).flatten() {
                (self.cursor, joint) = (scout, line);
                self.cursor.skip_space();
            }
            let mut token = self.start(joint);
            let mut scout = self.cursor;
            let before = eat_power_before(&mut scout);
            if !scout.eat('(') {
                // At the start, as in `100 kg`, a power of ten is a factor and no count.
                let counts = self.count > 0 || token.is_in_group || token.outer.top < 0;
                token.zeros = if counts { grammar::count(&mut self.cursor) } else { 0 };
                return self.word(token, found).map(Some);
            }
            self.cursor = scout;
            self.open(&token, before)?;
            (joint, starts_group) = (Joint::Times, true);
        }
    }

    fn bit(&self) -> u32 {
        1 << self.groups.depth
    }

    fn start(&mut self, joint: Joint) -> Token {
        let (bit, divides) = (self.bit(), matches!(joint, Joint::Slash | Joint::Per));
        let line = if self.has_per & bit == 0 { Joint::Slash } else { Joint::Per };
        let line = (self.has_line & bit != 0 && !divides).then_some(line);
        if divides {
            self.has_line |= bit;
            self.has_per = self.has_per & !bit | if joint == Joint::Per { bit } else { 0 };
        }
        Token {
            span: self.cursor.at()..self.cursor.at(),
            joint,
            is_in_group: self.groups.depth > 0,
            is_number: false,
            zeros: 0,
            exponent: Raise::ONE,
            is_bare_minus: false,
            outer: self.groups.exponent().times(Raise::whole(if divides { -1 } else { 1 })),
            line,
            flips: line.is_some() != (self.flips & bit != 0),
        }
    }

    /// Opens a group that stands where `token` would.
    fn open(&mut self, token: &Token, before: Option<Raise>) -> Result<(), Error> {
        let span = self.cursor.at() - 1..self.cursor.at();
        let mut end = self.cursor.after_group();
        let after = match &mut end {
            Some(end) => eat_exponent(end)?.or_else(|| eat_bare_minus(end)),
            None => None,
        };
        self.has_negative_group |= after.is_some_and(|after| after.top < 0);
        let sign = Raise::whole(if matches!(token.joint, Joint::Slash | Joint::Per) { -1 } else { 1 });
        let own = [before, after].into_iter().flatten().fold(sign, Raise::times);
        let fault = self.groups.open(own, &self.cursor, end.is_some()).err();
        fault.map_or(Ok(()), |fault| Err(faults::grammar(&self.cursor, (fault, span))))?;
        let bit = self.bit();
        (self.has_line, self.flips) =
            (self.has_line & !bit, self.flips & !bit | if token.flips { bit } else { 0 });
        Ok(())
    }

    /// Takes what joins two factors. It is `None` where the unit ends.
    fn joint(&mut self) -> Result<Option<Joint>, Error> {
        let (mut scout, mut has_closed) = (self.cursor, false);
        while self.groups.depth > 0 && (scout.skip_space() | true) && scout.eat(')') {
            self.groups.depth -= 1;
            eat_exponent(&mut scout)?.or_else(|| eat_bare_minus(&mut scout));
            (self.cursor, has_closed) = (scout, true);
        }
        if let Some(line) = eat_line(&mut self.cursor) {
            return Ok(Some(line));
        }
        scout = self.cursor;
        let has_dash = scout.eat('-');
        scout.skip_space();
        // A remark in parentheses is no factor, unless an exponent or another group says so.
        let is_group = |mut scout: Cursor<'_>| {
            let has_exponent =
                |mut end| !matches!(eat_exponent(&mut end), Ok(None)) || eat_bare_minus(&mut end).is_some();
            scout.eat('(') && (has_closed || scout.after_group().is_some_and(has_exponent))
        };
        let joint = match () {
            () if !has_dash && scout.eat_if(is_times) => Joint::Times,
            () if (scout.sees(starts_word) && !eat_word(&mut { scout }, &["and"])) || is_group(scout) => {
                if has_dash {
                    Joint::Dash
                } else {
                    Joint::Space
                }
            }
            () if self.groups.depth > 0 => {
                return Err(faults::grammar(&scout, (Fault::NoOperator, scout.rest_span())));
            }
            () => return Ok(None),
        };
        self.cursor = scout;
        Ok(Some(joint))
    }

    fn word(&mut self, mut token: Token, found: &mut Meanings) -> Result<Token, Error> {
        token.span.start = self.cursor.at();
        let mut before = None;
        // A user's symbol may start with √, and a name with "square".
        if !(self.phrase(false, found) || self.cursor.sees(|next| next == '√') && self.single(found)) {
            before = eat_power_before(&mut self.cursor);
            token.span.start = self.cursor.at();
            let is_found = (before.is_some() && self.phrase(false, found))
                || self.number(&mut token, found)
                || self.single(found);
            if !is_found {
                let (word, span) = self.cursor.culprit();
                return Err(match self.cursor.sees(starts_word) {
                    true => suggest::unknown(self.context.catalog, word).at(span),
                    false => faults::grammar(&self.cursor, (Fault::NoUnit, span)),
                });
            }
        }
        self.finish(token, before, found)
    }

    /// Takes what follows a word that has been found, and adds its further meanings.
    fn finish(
        &mut self,
        mut token: Token,
        before: Option<Raise>,
        found: &mut Meanings,
    ) -> Result<Token, Error> {
        token.span.end = self.cursor.at();
        let word = self.cursor.since(token.span.start);
        if !self.cursor.sees_digit_after(".") {
            self.cursor.eat('.');
        }
        let mut after = eat_exponent(&mut self.cursor)?;
        if after.is_none() && !self.starts_minor_part(found) {
            after = eat_bare_minus(&mut self.cursor);
            token.is_bare_minus = after.is_some();
        }
        if before.is_some_and(|before| before.top > 1) && after.is_some() {
            return Err(Error::new(&causes::BAD_EXPONENT, &[]).at(token.span.start..self.cursor.at()));
        }
        token.exponent = [before, after].into_iter().flatten().fold(Raise::ONE, Raise::times);

        let is_below = token.outer.top < 0 || token.line.is_some() || token.exponent.top < 0;
        if is_below || (self.context.wanted.is_some() && !found.has(|standing| standing <= Standing::Name)) {
            search::splits(self.context, word, found);
        }
        if after.is_some() {
            search::shared(self.context, self.cursor.since(token.span.start), 0, found);
        }
        self.count += 1;
        Ok(token)
    }

    /// Whether a dash leads to the next part, as in `5 ft-6`, and not to an exponent.
    fn starts_minor_part(&self, found: &Meanings) -> bool {
        let mut scout = self.cursor;
        let has_digit = self.count == 0 && self.context.place != Place::Alone && scout.eat_if(is_minus);
        let Some(major) = found
            .get(0)
            .filter(|first| has_digit && customs::minor(self.context.catalog, first.unit.0).is_some())
        else {
            return false;
        };
        let is_low_power = matches!(scout.take_digits(), "1" | "2" | "3" | "4");
        match self.context.wanted {
            Some(wanted) => wanted.dimension_key() == major.unit.0.dimension_key(),
            None => !(is_low_power && (scout.is_done() || scout.rest().contains(is_minus))),
        }
    }

    /// All the meanings of a text, but for splits.
    fn look_up(&self, text: &str, found: &mut Meanings) -> bool {
        search::own(self.context, text, found);
        search::shared(self.context, text, 1, found);
        if let Some(power) = found.get(0).map(|first| first.power).filter(|power| *power > 1) {
            search::shared(self.context, &text[..text.len() - 1], power, found);
        }
        found.len > 0
    }

    /// Takes the longest symbol or name of several words. One with "per" in it is taken only if
    /// `is_whole` and it ends the unit: in "kg per square meter" that word is an operator.
    fn phrase(&mut self, is_whole: bool, found: &mut Meanings) -> bool {
        let (mut text, mut ends) = (Buffer::<{ MAX_NAME + 8 }>::EMPTY, [(0, 0); MAX_WORDS]);
        let (mut scout, mut is_open, mut count) = (self.cursor, false, 0);
        for index in 0..MAX_WORDS {
            let word = {
                let length = { scout }.take_word().bytes().take_while(|next| *next != b'_').count();
                scout.advance(length)
            };
            if word.is_empty()
                || !((index == 0 || text.push(" ")) && text.push(word))
                || (!is_whole && word.eq_ignore_ascii_case("per"))
            {
                break;
            }
            let mut closed = scout;
            closed.eat('.');
            if is_open && closed.eat(')') {
                (scout, is_open) = (closed, false);
            }
            if index > 0 && !is_open && !scout.sees(|next| next == '_') {
                (ends[count], count) =
                    ((text.len() as u8, (scout.at() - self.cursor.at()) as u16), count + 1);
            }
            let gap = scout.take(|next| next == '_' || (is_name_gap(next) && next != ')'));
            is_open |= gap.contains('(');
            if gap.is_empty() || !(is_open || scout.sees(starts_word)) {
                break;
            }
        }
        for &(len, taken) in ends[..count].iter().rev() {
            let mut end = self.cursor;
            let written = end.advance(taken.into());
            // A symbol such as `us_gal` or `delta_C` is one word.
            let is_found = (!written.contains(is_name_gap) && self.look_up(written, found))
                || self.look_up(text.as_str().get(..len.into()).unwrap_or(""), found);
            let mut after = end;
            after.eat('.');
            let has_power =
                !matches!(eat_exponent(&mut after), Ok(None)) || eat_bare_minus(&mut after).is_some();
            after.skip_space();
            // In "kilowatt hours squared" it is unclear what the power is on.
            let is_product = |first: &Meaning| {
                first.standing == Standing::Name && first.unit.0.product().sole_atom().is_none()
            };
            let is_unclear = has_power && found.get(0).is_some_and(is_product);
            if is_found
                && !is_unclear
                && !(is_whole && (has_power || !(after.is_done() || after.sees(is_digit))))
            {
                self.cursor = end;
                return true;
            }
        }
        found.len = 0;
        false
    }

    /// Takes one word, or its start.
    fn single(&mut self, found: &mut Meanings) -> bool {
        let mut end = self.cursor;
        let run = if end.sees(starts_word) { end.take_word() } else { return false };
        let letters = run.find(is_digit).map_or(run, |digit| &run[..digit]);
        let is_divided =
            run.len() > letters.len() + 1 && !run.ends_with(is_digit) && end.rest().starts_with('/');
        let has_parts = self.context.place != Place::Alone && self.count == 0 && !is_divided;
        let ends_in_digits = letters != run && run.trim_end_matches(is_digit) == letters;
        // In "5ft2 in" and "5ft2.5in" the digit starts the next part, though ft2 is a symbol.
        let starts_part = self.count == 0
            && ends_in_digits
            && (self.context.place.is_glued() && continues_part(end)
                || end.is_done() && self.wants_major(letters));
        // A later word has no parts, so the digit in "W/m2K" is a power.
        let start = if has_parts { letters } else { run.get(..letters.len() + 1).unwrap_or(run) };
        let before_root = run.find('√').filter(|root| *root > 0).map_or(run, |root| &run[..root]);
        let tries = [if starts_part { letters } else { run }, run, before_root, start];
        for (index, word) in tries.into_iter().enumerate().filter(|(_, word)| !word.is_empty()) {
            if !tries[..index].contains(&word) && self.look_up(word, found) {
                self.cursor.advance(word.len());
                return true;
            }
        }
        if self.context.wanted.is_some()
            || self.count > 0
            || end.sees(|next| is_minus(next) || next == '⁻' || next == '^')
        {
            search::splits(self.context, run, found);
        }
        (found.len > 0).then(|| self.cursor = end).is_some()
    }

    /// Whether `letters` name a unit of the wanted dimension that a bare number may follow: `6ft2`.
    fn wants_major(&self, letters: &str) -> bool {
        let catalog = self.context.catalog;
        self.context.wanted.zip(catalog.scope().find(letters)).is_some_and(|(wanted, major)| {
            wanted.dimension_key() == major.def.dimension_key()
                && customs::minor(catalog, major.def).is_some()
        })
    }

    /// Takes a 1, or a power of ten at the start, as the dimensionless unit of that size.
    fn number(&mut self, token: &mut Token, found: &mut Meanings) -> bool {
        let mut end = self.cursor;
        let written = if end.sees(is_digit) { grammar::take_number(&mut end) } else { return false };
        let (Ok((1, mut zeros)), Some(scalar)) = (grammar::decimal(written), Scalar::ANY.head) else {
            return false;
        };
        if zeros == 1
            && let Ok(Some(Raise { top, bottom: 1 })) = eat_exponent(&mut end)
        {
            zeros = top;
        }
        // After a number, other digits are more likely a slip than a unit.
        let is_clear = match (self.context.place, self.count) {
            (Place::Alone, 0) => true,
            (Place::AfterSpace, 0) => {
                written.contains(['e', 'E'])
                    || !end.rest().trim_start().starts_with(starts_word) && zeros == 0
            }
            _ => self.count > 0 && zeros == 0,
        };
        if !is_clear || zeros.abs() > grammar::MAX_ZEROS.into() {
            return false;
        }
        let is_size = |size: Ratio| {
            (size.numerator, size.denominator, size.two, size.five, size.pi) == (1, 1, zeros, zeros, 0)
        };
        let is_named = |def: &crate::unit::Def| {
            def.plays(Role::Plain) && def.is_listed() && def.dimension_key() == 0 && is_size(def.ratio())
        };
        let mut tables = self
            .context
            .catalog
            .scope()
            .0
            .iter()
            .filter(|table| table.layer != units_model::table::Layer::File);
        let named =
            if zeros == 0 { Some(scalar) } else { tables.find_map(|table| table.defs().find(is_named)) };
        found.len = 0;
        found.add(Meaning::new(
            named.map_or((scalar, Prefix::count(zeros.unsigned_abs() as u8)), |def| (def, 0)),
            Standing::Symbol,
        ));
        token.outer = token.outer.times(Raise::whole(if named.is_none() { zeros.signum() } else { 1 }));
        token.is_number = true;
        self.cursor = end;
        true
    }
}
