//! Fills [`Parts`] from a whole text, in one of the grammars, or says why that cannot be done.

use units_model::syntax::cursor::Cursor;
use units_model::syntax::grammar::Fault;
use units_model::unit::RawUnit;

use super::faults::{Example, Flaw, What};
use super::forms::Forms;
use super::lenient::{self, Context, Place};
use super::numeral::Numeral;
use super::outline::{Plain, respell, unreadable};
use super::parts::Parts;
use super::strict;
use super::target::Target;
use crate::error::{Error, causes};
use crate::lexicon::Lexicon;

/// A text that is only a number, in the given unit.
pub(super) fn bare<'a>(parts: &mut Parts<'a>, text: &'a str, unit: &RawUnit) -> Result<(), Error> {
    let mut cursor = parts.start(text).ok_or_else(|| unreadable(text, &"a number, as in 2.5"))?;
    // The error is made here, so that a program which reads only numbers links no table.
    (parts.units[0], parts.number) =
        (*unit, Numeral::strict(&mut cursor).map_err(|flaw| flaw.of_number(text))?);
    cursor.skip_space();
    match cursor.is_done() {
        true => Ok(()),
        false => Err(Error::new(&causes::NOT_BARE, &[&cursor.rest()]).at(cursor.rest_span())),
    }
}

pub(super) fn strict<'a>(parts: &mut Parts<'a>, lexicon: &Lexicon, text: &'a str) -> Result<(), Error> {
    let Some(cursor) = parts.start(text) else { return Err(no_quantity(lexicon, text, None)) };
    let Err(flaw) = read_strictly(parts, lexicon, cursor) else { return Ok(()) };
    let is_plain_word = |rest: &str| rest.bytes().all(|next| next.is_ascii_alphabetic());
    // A lenient reader may take all of a text whose unit the strict one has refused.
    let is_lenient =
        matches!(flaw.what, What::UnknownWord | What::Grammar(Fault::NoUnit | Fault::NoOperator))
            && !text.get(flaw.span().start..).is_some_and(is_plain_word)
            && read_leniently(parts, lexicon, cursor, None).is_ok();
    match is_lenient {
        true => {
            Err(Error::new(&causes::NOT_STRICT, &[&text.get(parts.span.clone()).unwrap_or(text)])
                .at(flaw.span()))
        }
        false => Err(flaw.error(lexicon, text, &parts.units, None)),
    }
}

#[inline(never)]
fn read_strictly<'a>(parts: &mut Parts<'a>, lexicon: &Lexicon, mut cursor: Cursor<'a>) -> Result<(), Flaw> {
    parts.number = Numeral::strict(&mut cursor)?;
    let number = parts.span.start..cursor.at();
    cursor.skip_space();
    if cursor.is_done() {
        return Err(What::NoUnit.at(number));
    }
    let Err(flaw) = strict::read(lexicon, cursor, &mut parts.units) else { return Ok(()) };
    use Fault::{BadExponent, HugeExponent, TooDeep};
    if matches!(
        flaw.what,
        What::Rivals | What::Excess(_) | What::Grammar(BadExponent | HugeExponent | TooDeep)
    ) {
        return Err(flaw);
    }
    // The error says what a lenient reader makes of the unit.
    let span = cursor.rest_span();
    Err(match lenient::unit(&mut cursor, Context::new(lexicon, None, Place::AfterSpace), &mut parts.units) {
        Ok(first) if cursor.is_done() && !first.is_coined => What::Misspelt.at(span),
        Err(doubt @ Flaw { what: What::Rivals | What::Slip | What::OnlyShared, .. }) => doubt,
        _ => flaw,
    })
}

/// `plain` is room for the text in its plain spelling, which the parts may then be of.
pub(super) fn lenient<'a>(
    parts: &mut Parts<'a>,
    lexicon: &Lexicon,
    text: &'a str,
    target: Option<&Target>,
    plain: &'a mut Option<Plain>,
) -> Result<(), Error> {
    let unit = target.map(|target| &target.unit);
    let Some(cursor) = parts.start(text) else { return Err(no_quantity(lexicon, text, unit)) };
    let Err(flaw) = read_leniently(parts, lexicon, cursor, target) else { return Ok(()) };
    let (plain, span) = (plain.insert(Plain::EMPTY), parts.span.clone());
    let is_respelled = respell(text, plain);
    let plain = if is_respelled { plain.as_str() } else { "" };
    let Some(cursor) = parts.start(plain) else { return Err(flaw.error(lexicon, text, &parts.units, unit)) };
    parts.clear();
    let result = read_leniently(parts, lexicon, cursor, target);
    parts.span = span.clone();
    result.map_err(|flaw| flaw.error(lexicon, plain, &parts.units, unit).at(span))
}

fn read_leniently<'a>(
    parts: &mut Parts<'a>,
    lexicon: &Lexicon,
    cursor: Cursor<'a>,
    target: Option<&Target>,
) -> Result<(), Flaw> {
    let wanted = target.map(|target| &target.unit);
    let Err(flaw) = parts.read(lexicon, cursor, target, wanted) else { return Ok(()) };
    let outcome = match flaw.what {
        What::PartOrder if target.is_none() && may_follow_second(parts, lexicon) => {
            by_second_part(parts, lexicon, cursor).ok().map(Ok)
        }
        _ => Forms { parts, lexicon, target }.read(cursor),
    };
    match outcome {
        Some(outcome) => outcome,
        // The attempt has overwritten the units, and a copy of them would take much stack.
        None if flaw.what.names_units() => {
            parts.clear();
            parts.read(lexicon, cursor, target, wanted)
        }
        None => Err(flaw),
    }
}

/// Whether the second part may say what the first unit is. An exact symbol after a space is not doubted.
#[inline(never)]
fn may_follow_second(parts: &Parts<'_>, lexicon: &Lexicon) -> bool {
    parts.earlier[1].is_none() && lexicon.scope().find(parts.first_unit).is_none()
}

/// In "2w3d" the days say that the w is a week.
#[inline(never)]
fn by_second_part<'a>(parts: &mut Parts<'a>, lexicon: &Lexicon, cursor: Cursor<'a>) -> Result<(), Flaw> {
    let second = *parts.unit();
    parts.clear();
    parts.read(lexicon, cursor, None, Some(&second))
}

#[cold]
#[inline(never)]
fn no_quantity(lexicon: &Lexicon, text: &str, unit: Option<&RawUnit>) -> Error {
    let example = Example("5", unit.map(|unit| lexicon.namer.label(unit)));
    unreadable(text, &format_args!("a number and a unit, as in {example}"))
}
