//! What the readers refuse, and the errors that say so. Each error quotes what was typed.
//!
//! An [`Error`] is large, and printing a unit into one takes much stack. So the readers pass up a
//! small [`Flaw`], and it becomes an error when they have all returned.

use core::fmt::{self, Display, Write};
use core::ops::Range;

use units_model::buffer::Buffer;
use units_model::convert::plan;
use units_model::syntax::chars::{is_digit, is_minus};
use units_model::syntax::cursor::Cursor;
use units_model::syntax::grammar::{Fault, Mistake};
use units_model::table::layout::flag;
use units_model::table::{Excess, Spelling};
use units_model::unit::RawUnit;

use crate::error::Error;
use crate::error::causes::{self, Cause};
use crate::label::{Namer, Spelled};
use crate::lexicon::Lexicon;
use crate::limits::{MAX_DIGITS, MAX_NESTING, MAX_PARTS};
use crate::refusal::excess_error;

/// Where a reader puts its result: the unit, and after some flaws a second one.
pub(super) type Units = [RawUnit; 2];

pub(super) const NO_UNITS: Units = [RawUnit::ONE; 2];

#[derive(Clone, Copy)]
pub(super) enum What {
    /// Its message quotes the text at fault, or nothing.
    Plain(&'static Cause),
    Grammar(Fault),
    Excess(Excess),
    UnknownWord,
    NoUnit,
    TooManyDigits,
    TooManyParts,
    /// A comma that may be a decimal mark or group digits.
    Comma,
    /// A last digit that may be a power or a part.
    Digit,
    /// The text could be either of the [`Units`].
    Rivals,
    /// The text is the first unit, unless it is a slip for the second.
    Slip,
    /// The text is the first unit only where its dimension is wanted.
    OnlyShared,
    /// The text is no symbol, but leniently it is the first unit.
    Misspelt,
    /// The first unit cannot follow the second.
    PartOrder,
    /// The first unit is of another system than the second, or its part says the amount again.
    PartSystem,
    /// The first unit does not convert to the target.
    Conversion,
}

#[derive(Clone, Copy)]
pub(super) struct Flaw {
    pub(super) what: What,
    span: (u16, u16),
}

impl What {
    /// Whether its error speaks of the [`Units`].
    pub(super) fn names_units(self) -> bool {
        use What::*;
        matches!(self, Rivals | Slip | OnlyShared | Misspelt | PartOrder | PartSystem | Conversion)
    }

    pub(super) fn at(self, span: Range<usize>) -> Flaw {
        Flaw { what: self, span: (span.start as u16, span.end as u16) }
    }
}

impl From<Mistake> for Flaw {
    fn from((fault, span): Mistake) -> Self {
        What::Grammar(fault).at(span)
    }
}

/// A number and a unit, to be shown in an error.
pub(super) struct Example<'a>(pub(super) &'a str, pub(super) Option<Spelled<'a>>);

impl Display for Example<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{} {}\"", self.0, self.1.as_ref().map_or(&"m" as &dyn Display, |unit| unit))
    }
}

impl Flaw {
    pub(super) fn plain(cause: &'static Cause, span: Range<usize>) -> Self {
        What::Plain(cause).at(span)
    }

    pub(super) fn left_over(cursor: &Cursor<'_>) -> Self {
        What::Grammar(Fault::NoOperator).at(cursor.rest_span())
    }

    pub(super) fn span(&self) -> Range<usize> {
        self.span.0.into()..self.span.1.into()
    }

    /// The error for a flaw in a strict number.
    #[cold]
    #[inline(never)]
    pub(super) fn of_number(self, text: &str) -> Error {
        let error = match self.what {
            What::Plain(cause) => Error::new(cause, &[&text.get(self.span()).unwrap_or("")]),
            _ => Error::new(&causes::TOO_MANY_DIGITS, &[&MAX_DIGITS]),
        };
        error.at(self.span())
    }

    /// Why a text is refused, if it is a range or has an uncertainty.
    fn no_single_value(&self, text: &str) -> Option<&'static Cause> {
        let is_signed = matches!(self.what, What::Plain(cause) if *cause == causes::SIGNED_PART);
        if matches!(self.what, What::Plain(cause) if *cause == causes::RANGE) {
            return Some(&causes::RANGE);
        }
        let (before, rest) = text.split_at_checked(self.span().start)?;
        if matches!(self.what, What::UnknownWord) && rest.bytes().all(|next| next.is_ascii_alphabetic()) {
            return None;
        }
        for at in 0..text.len() {
            match text.as_bytes()[at..] {
                [0xC2, 0xB1, ..] | [b'+', b'-', ..] | [b'+', b'/', b'-' | 0xE2, ..] if at > 0 => {
                    return Some(&causes::UNCERTAIN);
                }
                [b'0'..=b'9', b'(', b'0'..=b'9', b')', ..]
                | [b'0'..=b'9', b'(', b'0'..=b'9', _, b')', ..] => {
                    return Some(&causes::UNCERTAIN);
                }
                _ => {}
            }
        }
        let mut cursor = Cursor::new(rest);
        let has_joint = before.contains(is_digit)
            && (["to", "TO", "or", "...", "..", "…", "~", "〜", "—"]
                .iter()
                .any(|joint| cursor.eat_text(joint))
                || (before.ends_with('.') && cursor.eat('.'))
                || cursor.eat_if(is_minus));
        // A dash with a space only before it is a sign.
        let is_sign = !cursor.skip_space() && is_signed && before.ends_with(' ');
        cursor.sign();
        (has_joint && !is_sign && cursor.sees(is_digit)).then_some(&causes::RANGE)
    }

    /// `text` is all that was read, and `units` is what the reader has left there.
    #[cold]
    #[inline(never)]
    pub(super) fn error(
        self,
        lexicon: &Lexicon,
        text: &str,
        units: &Units,
        target: Option<&RawUnit>,
    ) -> Error {
        if let Some(cause) = self.no_single_value(text) {
            return Error::new(cause, &[&text]).at(self.span());
        }
        let (typed, [first, second]) = (text.get(self.span()).unwrap_or(""), units);
        let namer = lexicon.namer;
        let example = Example(typed, target.map(|unit| namer.label(unit)));
        let (name, label, other) =
            (namer.spelled(first, Spelling::Singular), namer.label(first), namer.label(second));
        let halves = match self.what {
            What::Comma => typed.split_once(','),
            _ => typed.split_at_checked(typed.len().wrapping_sub(1)),
        };
        let (before, after) = halves.unwrap_or_default();
        let (cause, words): (_, &[&dyn Display]) = match self.what {
            What::Plain(_) | What::TooManyDigits => return self.of_number(text),
            What::Grammar(Fault::NoUnit) if typed.is_empty() => (&causes::UNFINISHED_UNIT, &[]),
            What::Grammar(Fault::NoUnit) => (&causes::EXPECTED_UNIT, &[&typed]),
            What::Grammar(Fault::NoOperator) => (&causes::LEFT_OVER, &[&typed]),
            What::Grammar(Fault::TooDeep) => (&causes::TOO_DEEP, &[&MAX_NESTING]),
            What::Grammar(Fault::Unclosed) => (&causes::UNCLOSED, &[]),
            What::Grammar(Fault::BadExponent) => (&causes::BAD_EXPONENT, &[]),
            What::NoUnit => (&causes::NO_UNIT, &[&typed, &example]),
            What::TooManyParts => (&causes::TOO_MANY_PARTS, &[&MAX_PARTS]),
            What::Comma => (&causes::AMBIGUOUS_COMMA, &[&before, &after]),
            What::Digit => (&causes::AMBIGUOUS_DIGIT, &[&before, &after]),
            What::OnlyShared => (&causes::ONLY_SHARED, &[&typed, &name, &label]),
            What::Misspelt => (&causes::MISSPELT_UNIT, &[&typed, &label]),
            What::PartOrder => (&causes::PART_ORDER, &[&other, &label]),
            What::PartSystem => (&causes::SAID_TWICE, &[&other, &label]),
            What::Grammar(Fault::HugeExponent) => return excess_error(Excess::Exponent).at(self.span()),
            What::Excess(excess) => return excess_error(excess).at(self.span()),
            What::UnknownWord => return Error::unknown(lexicon.scope(), typed).at(self.span()),
            What::Rivals | What::Slip => return ambiguous(namer, typed, first, second).at(self.span()),
            What::Conversion => return misfit(namer, typed, first, target.unwrap_or(second)).at(self.span()),
        };
        Error::new(cause, words).at(self.span())
    }
}

fn ambiguous(namer: &Namer, typed: &str, a: &RawUnit, b: &RawUnit) -> Error {
    let has_name = a.def(namer.core).or(b.def(namer.core));
    let [a_name, b_name] = [a, b].map(|unit| namer.spelled(unit, Spelling::Singular));
    let (a, b) = (&namer.label(a), &namer.label(b));
    let (mut first, mut second) = (Buffer::<48>::EMPTY, Buffer::<48>::EMPTY);
    let is_same_label =
        write!(first, "{a}").and(write!(second, "{b}")).is_ok() && first.as_str() == second.as_str();
    match (is_same_label, has_name) {
        (true, _) => Error::new(&causes::AMBIGUOUS_LABEL, &[&typed, &a_name, &b_name, a]),
        (false, Some(_)) => Error::new(&causes::AMBIGUOUS_UNIT, &[&typed, a, &a_name, b, &b_name]),
        (false, None) => Error::new(&causes::AMBIGUOUS_PRODUCT, &[&typed, a, b]),
    }
}

/// A level is no unit. `cursor` stands at its start.
pub(super) fn refuse_level(unit: RawUnit, cursor: Cursor<'_>) -> Result<RawUnit, Error> {
    match unit.level() {
        Some(_) => Err(Error::new(&causes::LEVEL_AS_UNIT, &[&cursor.rest()]).at(cursor.rest_span())),
        None => Ok(unit),
    }
}

/// Whether `unit` says which zero it counts from, if `target` needs that.
fn has_clear_zero(unit: &RawUnit, target: &RawUnit) -> bool {
    let has = |unit: &RawUnit, flag| unit.head.is_some_and(|def| def.has(flag));
    !has(target, flag::GAUGE) || unit.is_point() || has(unit, flag::ABSOLUTE)
}

/// Whether text in `unit` converts to `target`.
pub(super) fn converts(unit: &RawUnit, target: &RawUnit) -> bool {
    plan::fits(unit, target) && has_clear_zero(unit, target)
}

/// The error if it does not, for a unit that was written as `typed`.
#[cold]
pub(super) fn misfit(namer: &Namer, typed: &str, unit: &RawUnit, target: &RawUnit) -> Error {
    let inner = typed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let typed = inner.filter(|inner| !inner.contains(['(', ')'])).unwrap_or(typed);
    match plan::fits(unit, target) {
        true => Error::new(&causes::AMBIGUOUS_ZERO, &[&typed, &namer.label(target)]),
        false => namer.no_conversion(&typed, unit, target),
    }
}
