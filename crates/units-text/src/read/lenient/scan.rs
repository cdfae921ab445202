//! The one walk through a unit. It keeps each word with its meanings, its exponent and its joint.

use units_model::syntax::chars::{is_digit, is_minus, is_times, starts_word};
use units_model::syntax::cursor::{Cursor, Raise};
use units_model::syntax::grammar::{Fault, Groups};
use units_model::table::{Layer, Usage};

use super::context::{Context, Place};
use super::factors::{Count, Factor, Factors};
use super::meanings::{Meaning, Standing};
use super::signs::{
    self, Joint, Keyword, eat_bare_minus, eat_exponent, eat_line, eat_note, eat_power_before, keyword,
};
use super::words::Taker;
use crate::error::causes;
use crate::read::customs;
use crate::read::faults::{Flaw, What};
use crate::read::numeral::whole;

struct Scanner<'a, 'c> {
    cursor: Cursor<'a>,
    context: &'c Context<'c>,
    factors: &'c mut Factors<'a>,
    groups: Groups,
    /// A bit for each depth: a slash or "per" has stood there; it was "per"; the group flips.
    has_line: u32,
    has_per: u32,
    flips: u32,
}

/// Fills `factors`, and gives the cursor at the end of the unit.
pub(super) fn unit<'a>(
    cursor: Cursor<'a>,
    context: &Context<'_>,
    factors: &mut Factors<'a>,
) -> Result<Cursor<'a>, Flaw> {
    let mut scanner =
        Scanner { cursor, context, factors, groups: Groups::NONE, has_line: 0, has_per: 0, flips: 0 };
    let mut joint = Some(Joint::Times);
    while let Some(own) = joint {
        scanner.factor(own)?;
        joint = if scanner.cursor.is_done() && scanner.groups.depth == 0 { None } else { scanner.joint()? };
    }
    scanner.factors.text = scanner.cursor.since(0);
    Ok(scanner.cursor)
}

impl<'a> Scanner<'a, '_> {
    fn taker(&mut self, starts_group: bool) -> Taker<'a, '_> {
        let Factors { meanings, has_parted_name, len, .. } = self.factors;
        meanings.own = 0;
        Taker {
            cursor: &mut self.cursor,
            context: self.context,
            found: meanings,
            is_first: *len == 0,
            starts_group,
            has_parted_name,
        }
    }

    /// Takes the groups that open before a word, and then that word.
    fn factor(&mut self, mut joint: Joint) -> Result<(), Flaw> {
        let mut starts_group = self.factors.len == 0;
        loop {
            self.cursor.skip_space();
            if starts_group && matches!(self.cursor.bytes(), [b'1' | b'/' | b'p' | b'P', ..]) {
                let (factor, mut scout) = (self.place(joint), self.cursor);
                _ = scout.eat('1') && scout.skip_space();
                match eat_line(&mut scout) {
                    // It may start a name: "per cent".
                    Some(Joint::Per) if self.taker(true).phrase() => return self.finish(factor, None),
                    Some(line) => (self.cursor, joint, starts_group) = (scout, line, false),
                    None => {}
                }
                self.cursor.skip_space();
            }
            let (mut factor, mut scout) = (self.place(joint), self.cursor);
            // Beside another word, as in `mg Cu kg-1`, that is copper and not "cubic".
            let is_copper = joint == Joint::Space && scout.bytes().starts_with(b"Cu ");
            let before = if is_copper { None } else { eat_power_before(&mut scout) };
            if scout.eat('(') {
                self.cursor = scout;
                self.open(&factor, before)?;
                (joint, starts_group) = (Joint::Times, true);
                continue;
            }
            if matches!(
                self.cursor.bytes(),
                [b'0'..=b'9', ..] | [b'x' | b'X', b'1', b'0', ..] | [0xC3, 0x97, b'1', b'0', ..]
            ) {
                return self.counted(factor, starts_group);
            }
            let before = self.word(&mut factor, before.map(|power| (power, scout)), starts_group)?;
            return self.finish(factor, before);
        }
    }

    /// A word that would stand here.
    fn place(&mut self, joint: Joint) -> Factor {
        let (bit, at, outer) = (1 << self.groups.depth, self.cursor.at() as u16, self.groups.exponent());
        let line = if self.has_per & bit == 0 { Joint::Slash } else { Joint::Per };
        let line = (self.has_line & bit != 0 && !joint.divides()).then_some(line);
        if joint.divides() {
            self.has_line |= bit;
            self.has_per = self.has_per & !bit | if joint == Joint::Per { bit } else { 0 };
        }
        Factor {
            meanings: 0,
            places: [at; 3],
            joint,
            line,
            flips: line.is_some() != (self.flips & bit != 0),
            is_in_group: self.groups.depth > 0,
            count: Count::None,
            count_sign: 1,
            exponent: Raise::ONE,
            is_bare_minus: false,
            outer: Raise { top: if joint.divides() { -outer.top } else { outer.top }, ..outer },
        }
    }

    /// Opens a group that stands where `factor` would.
    #[inline(never)]
    fn open(&mut self, factor: &Factor, before: Option<Raise>) -> Result<(), Flaw> {
        let (span, mut end) = (self.cursor.at() - 1..self.cursor.at(), self.cursor.after_group());
        let mut own = before.unwrap_or(Raise::ONE);
        if let Some(end) = &mut end
            && let Some(after) = eat_exponent(end)?.or_else(|| eat_bare_minus(end))
        {
            (own, self.factors.has_negative_group) =
                (own.times(after), self.factors.has_negative_group || after.top < 0);
        }
        own.top *= if factor.joint.divides() { -1 } else { 1 };
        self.groups.open(own, &self.cursor, end.is_some()).map_err(|fault| (fault, span))?;
        let bit = 1 << self.groups.depth;
        (self.has_line, self.flips) =
            (self.has_line & !bit, self.flips & !bit | if factor.flips { bit } else { 0 });
        Ok(())
    }

    /// Takes what joins two factors. It is `None` where the unit ends.
    fn joint(&mut self) -> Result<Option<Joint>, Flaw> {
        let (mut scout, mut has_closed) = (self.cursor, false);
        scout.skip_space();
        while self.groups.depth > 0 && scout.eat(')') {
            self.groups.depth -= 1;
            eat_exponent(&mut scout)?.or_else(|| eat_bare_minus(&mut scout));
            (self.cursor, has_closed) = (scout, true);
            scout.skip_space();
        }
        let joint = match eat_line(&mut scout) {
            None if scout.eat_if(is_times) => Some(Joint::Times),
            None => self.loose_joint(&mut scout, has_closed),
            line => line,
        };
        match joint {
            Some(_) => self.cursor = scout,
            None if self.groups.depth > 0 => return Err(Flaw::left_over(&scout)),
            None => {}
        }
        Ok(joint)
    }

    /// Takes a joint that is no sign for a product.
    fn loose_joint(&self, scout: &mut Cursor<'a>, has_closed: bool) -> Option<Joint> {
        let touches = scout.at() == self.cursor.at();
        let joint = if touches && scout.eat('-') { Joint::Dash } else { Joint::Space };
        _ = (touches && scout.eat('.')) | scout.skip_space();
        let mut after = *scout;
        match keyword(scout) {
            Some((Keyword::And, _)) => None,
            Some((Keyword::Times, _)) if signs::eat_operator(scout).is_some() => Some(Joint::Times),
            _ if scout.sees(starts_word) => Some(joint),
            // A remark in parentheses is no factor, unless an exponent or another group says so.
            _ => (after.eat('(') && (has_closed || after.after_group().is_some_and(signs::sees_exponent)))
                .then_some(joint),
        }
    }

    /// Takes a number, and the word that it counts if there is one.
    #[inline(never)]
    fn counted(&mut self, mut factor: Factor, starts_group: bool) -> Result<(), Flaw> {
        let has_times = self.cursor.eat_any("xX×");
        let start = self.cursor.at();
        let (digits, tens) = signs::take_count(&mut self.cursor, self.context.lexicon.mark)?;
        let (written, mut next) = (self.cursor.since(start), self.cursor);
        next.skip_space();
        let has_word =
            next.sees(starts_word) && !matches!(keyword(&next), Some((Keyword::Per | Keyword::And, _)));
        let has_operator = next.sees(|sign| is_times(sign) || sign == '/');
        let (is_ten, is_first) = (digits == 1, self.factors.len == 0 && !factor.is_in_group);
        let is_power =
            is_ten && !written.bytes().all(|next| matches!(next, b'0'..=b'9' | b'.' | b',' | b' '));
        // After a quantity's own number, other digits are more likely a slip, a fraction or a second value.
        let is_clear = match (factor.joint, self.context.place) {
            _ if has_times && !is_power => false,
            (Joint::Slash, place) if is_first && place != Place::Alone => {
                is_power && place == Place::AfterSpace
            }
            // `1 (1/2 cup)` may be half a cup.
            (Joint::Slash, _) if self.factors.len == 0 && factor.is_in_group && has_word => is_ten,
            (Joint::Slash | Joint::Per, _) => {
                has_word
                    || is_power
                    || factor.is_in_group
                    || (is_ten && (tens == 0 || factor.joint == Joint::Per))
            }
            (_, Place::Alone) if is_first => is_ten || next.sees(is_times),
            (_, Place::AfterSpace) if is_first => is_power || (is_ten && tens == 0 && !has_word),
            _ if starts_group => {
                let is_inside = self.factors.len > 0 || factor.outer.top < 0;
                factor.is_in_group && (is_power || has_operator || (has_word && (is_ten || is_inside)))
            }
            _ => factor.is_in_group || is_power || (is_ten && (has_word || tens == 0)),
        };
        if !is_clear {
            return Err(What::Grammar(Fault::NoUnit).at(start..self.cursor.at()));
        }
        factor.count = match u8::try_from(tens) {
            Ok(0) if is_ten => Count::None,
            Ok(zeros)
                if is_ten
                    && has_word
                    && whole(written).is_some()
                    && (!is_first || factor.joint.divides()) =>
            {
                Count::Zeros(zeros)
            }
            _ => Count::At(start as u16),
        };
        if !has_word {
            self.plain_number();
            if let Some(exponent) = eat_exponent(&mut self.cursor)? {
                factor.outer = factor.outer.times(exponent);
            }
            // A 1 beside a unit leaves it as it is, as it does for `parse`.
            if factor.count == Count::None && (self.factors.len > 0 || has_operator) {
                self.factors.meanings.remove(self.factors.meanings.own);
                return Ok(());
            }
            return self.push(factor, self.cursor.at());
        }
        self.cursor = next;
        let before = eat_power_before(&mut next).map(|power| (power, next));
        let before = self.word(&mut factor, before, false)?;
        factor.count_sign =
            if starts_group || factor.joint.divides() || !sees_minus(self.cursor) { 1 } else { -1 };
        self.finish(factor, before)
    }

    /// Gives the word the meaning of a plain number.
    fn plain_number(&mut self) {
        self.factors.meanings.own = 0;
        if let Some(scalar) = self.context.lexicon.core().word(b"scalar", Usage::Symbol) {
            self.factors.meanings.add(Meaning::new((scalar.def, 0), Standing::Symbol));
        }
    }

    /// Takes a word. `before` is the power that stands before it, and the cursor after that.
    fn word(
        &mut self,
        factor: &mut Factor,
        before: Option<(Raise, Cursor<'a>)>,
        starts_group: bool,
    ) -> Result<Option<Raise>, Flaw> {
        factor.places[0] = self.cursor.at() as u16;
        if let Some((_, after)) = before {
            // A user's symbol may start with √, and a name with "square".
            let has_files = self.context.scope().0[0].layer == Layer::File;
            if has_files
                && if self.cursor.sees(|next| next == '√') {
                    self.taker(false).word()
                } else {
                    self.taker(starts_group).phrase()
                }
            {
                return Ok(None);
            }
            (self.cursor, factor.places[0]) = (after, after.at() as u16);
        }
        if !self.taker(starts_group && before.is_none()).word() {
            if !eat_note(&mut self.cursor) {
                let what = if self.cursor.sees(starts_word) {
                    What::UnknownWord
                } else {
                    What::Grammar(Fault::NoUnit)
                };
                return Err(what.at(self.cursor.culprit().1));
            }
            self.plain_number();
        }
        Ok(before.map(|(power, _)| power))
    }

    /// Takes what follows a word that has been found.
    fn finish(&mut self, mut factor: Factor, before: Option<Raise>) -> Result<(), Flaw> {
        let (end, mut after) = (self.cursor.at(), None);
        if !matches!(self.cursor.bytes(), [] | [b'/' | b')', ..]) {
            if matches!(self.cursor.bytes(), [b'{', ..] | [b' ', b'{', ..]) {
                eat_note(&mut self.cursor);
            }
            if !matches!(self.cursor.bytes(), [_, b'0'..=b'9', ..]) {
                self.cursor.eat('.');
            }
            after = eat_exponent(&mut self.cursor)?;
            if after.is_none() && self.cursor.sees(is_minus) && !self.starts_minor_part() {
                after = eat_bare_minus(&mut self.cursor);
                factor.is_bare_minus = after.is_some();
            }
        }
        factor.exponent = match (before, after) {
            (Some(Raise { top: 2.., .. }), Some(_)) if !factor.is_bare_minus => {
                return Err(Flaw::plain(&causes::BAD_EXPONENT, factor.places[0].into()..self.cursor.at()));
            }
            (Some(before), Some(after)) => before.times(after),
            _ => before.or(after).unwrap_or(Raise::ONE),
        };
        self.push(factor, end)?;
        if after.is_some() && matches!(self.cursor.bytes(), [b'{', ..] | [b' ', b'{', ..]) {
            eat_note(&mut self.cursor);
        }
        Ok(())
    }

    /// Keeps a word that ends at `end`, and whose exponent ends here.
    fn push(&mut self, mut factor: Factor, end: usize) -> Result<(), Flaw> {
        (factor.places[1], factor.places[2], factor.meanings) =
            (end as u16, self.cursor.at() as u16, self.factors.meanings.own);
        match self.factors.push(factor) {
            true => Ok(()),
            false => Err(Flaw::plain(&causes::TOO_MANY_WORDS, factor.span())),
        }
    }

    /// Whether the dash that is next leads to another part, as in `5 ft-6`, and not to an exponent.
    fn starts_minor_part(&self) -> bool {
        let (mut scout, meanings) = (self.cursor, &self.factors.meanings);
        let is_first = self.factors.len == 0
            && self.context.place != Place::Alone
            && scout.eat_if(is_minus)
            && scout.sees(is_digit);
        let Some(major) = meanings
            .first(meanings.own)
            .filter(|first| is_first && customs::takes_dash(self.context.lexicon, first.def))
        else {
            return false;
        };
        let is_low_power = matches!(scout.take_digits(), "1" | "2" | "3" | "4");
        match self.context.wanted {
            Some(wanted) => wanted.dimension_key() == major.def.dimension_key(),
            None => !(is_low_power && (scout.is_done() || scout.rest().contains(is_minus))),
        }
    }
}

/// Whether a negative exponent comes next.
fn sees_minus(mut cursor: Cursor<'_>) -> bool {
    eat_exponent(&mut cursor)
        .ok()
        .flatten()
        .or_else(|| eat_bare_minus(&mut cursor))
        .is_some_and(|exponent| exponent.top < 0)
}
