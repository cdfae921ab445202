//! Cuts a unit into words, each with its exponent and the way that it is joined on.

use core::ops::Range;

use units_model::syntax::chars::{is_minus, is_times, starts_word};
use units_model::syntax::cursor::{Cursor, Raise};
use units_model::syntax::grammar::{self, Fault, Groups};

use super::meanings::{Meanings, Standing};
use super::signs::{Joint, eat_bare_minus, eat_exponent, eat_line, eat_power_before, sees_exponent};
use super::{Context, Place, search};
use crate::error::causes;
use crate::read::customs;
use crate::read::faults::{Flaw, What};
use crate::read::outline::eat_word;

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
    pub(super) context: &'a Context<'a>,
    groups: Groups,
    /// A bit for each depth: a slash or "per" has stood there; it was "per"; the group flips.
    has_line: u32,
    has_per: u32,
    flips: u32,
    pub(super) count: usize,
    /// Whether a group has had a negative exponent written on it.
    pub(super) has_negative_group: bool,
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
    pub(super) fn next(&mut self, found: &mut Meanings) -> Result<Option<Token>, Flaw> {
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
                // At the start, as in `100 kg`, a power of ten is a factor and no count. After a number
                // and a slash, as in `3 / 10 in`, it may be part of a fraction.
                let is_below =
                    joint == Joint::Per || (joint == Joint::Slash && self.context.place == Place::Alone);
                let counts = self.count > 0 || token.is_in_group || is_below;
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
    fn open(&mut self, token: &Token, before: Option<Raise>) -> Result<(), Flaw> {
        let span = self.cursor.at() - 1..self.cursor.at();
        let mut end = self.cursor.after_group();
        let after = match &mut end {
            Some(end) => eat_exponent(end)?.or_else(|| eat_bare_minus(end)),
            None => None,
        };
        self.has_negative_group |= after.is_some_and(|after| after.top < 0);
        let sign = Raise::whole(if matches!(token.joint, Joint::Slash | Joint::Per) { -1 } else { 1 });
        let own = [before, after].into_iter().flatten().fold(sign, Raise::times);
        self.groups.open(own, &self.cursor, end.is_some()).map_err(|fault| (fault, span))?;
        let bit = self.bit();
        (self.has_line, self.flips) =
            (self.has_line & !bit, self.flips & !bit | if token.flips { bit } else { 0 });
        Ok(())
    }

    /// Takes what joins two factors. It is `None` where the unit ends.
    fn joint(&mut self) -> Result<Option<Joint>, Flaw> {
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
            scout.eat('(') && (has_closed || scout.after_group().is_some_and(sees_exponent))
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
                return Err(Flaw::left_over(&scout));
            }
            () => return Ok(None),
        };
        self.cursor = scout;
        Ok(Some(joint))
    }

    fn word(&mut self, mut token: Token, found: &mut Meanings) -> Result<Token, Flaw> {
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
                let what = if self.cursor.sees(starts_word) {
                    What::UnknownWord
                } else {
                    What::Grammar(Fault::NoUnit)
                };
                return Err(what.at(self.cursor.culprit().1));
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
    ) -> Result<Token, Flaw> {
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
            return Err(Flaw::plain(&causes::BAD_EXPONENT, token.span.start..self.cursor.at()));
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
            .filter(|first| has_digit && customs::minor(self.context.lexicon, first.unit.0).is_some())
        else {
            return false;
        };
        let is_low_power = matches!(scout.take_digits(), "1" | "2" | "3" | "4");
        match self.context.wanted {
            Some(wanted) => wanted.dimension_key() == major.unit.0.dimension_key(),
            None => !(is_low_power && (scout.is_done() || scout.rest().contains(is_minus))),
        }
    }
}
