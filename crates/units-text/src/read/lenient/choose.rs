//! Takes a unit as it is written if nothing could outweigh that, and otherwise has its readings weighed.

use units_model::syntax::chars::{is_capitals, piece};
use units_model::syntax::cursor::Cursor;
use units_model::table::{Role, Usage};
use units_model::unit::Def;

use super::context::{Case, Context, Place};
use super::factors::{Count, Factors};
use super::meanings::Standing;
use super::weigh::weigh;
use super::{scan, search};
use crate::read::faults::{Flaw, Units, What};
use crate::read::strict;

/// The first word of a unit that has been read.
#[derive(Clone, Copy)]
pub(in crate::read) struct First {
    pub(in crate::read) def: Def,
    /// Whether it is a name after the symbol of a prefix.
    pub(in crate::read) is_coined: bool,
}

/// It is out of line, so that its words are off the stack when an error is written.
#[inline(never)]
pub(super) fn unit(
    cursor: &mut Cursor<'_>,
    mut context: Context<'_>,
    units: &mut Units,
) -> Result<First, Flaw> {
    let (start, mut factors) = (*cursor, Factors::new(cursor.at()));
    *cursor = scan::unit(start, &context, &mut factors)?;
    let mut reading = factors.written();
    if !is_sure(&factors, &context) {
        context.case = case_of(&factors);
        if context.case != Case::Meant {
            // In KM/H the H is no more a henry than the K is a kelvin.
            if let Some(def) = label_in_other_case(&context, cursor.since(start.at()), units) {
                return Ok(First { def, is_coined: false });
            }
            factors.clear();
            *cursor = scan::unit(start, &context, &mut factors)?;
        }
        let is_part = matches!(context.place, Place::LaterPart(_))
            || (context.place != Place::Alone && !cursor.is_done());
        reading = weigh(&mut factors, &context, is_part, units)?;
    }
    factors.unit(reading, &mut units[0])?;
    let first = factors.picked(reading.picks).next().ok_or(What::NoUnit.at(factors.span()))?.1;
    Ok(First { def: first.def, is_coined: first.standing == Standing::Coined })
}

/// Whether the written reading would win whatever the reserves of its words are.
#[inline]
fn is_sure(factors: &Factors<'_>, context: &Context<'_>) -> bool {
    let (is_compound, mut is_open) = (factors.is_compound(), factors.meanings.used != factors.firsts);
    // An unusual product may be a slip for a usual one.
    let mut may_be_slip = false;
    for (factor, meaning) in factors.picked(factors.firsts) {
        is_open |= meaning.standing > Standing::Coined || meaning.power > 1 || factor.joint.is_loose();
        if is_compound {
            let word = factors.word(factor).as_bytes();
            is_open |= meaning.def.plays(Role::Point)
                || (meaning.standing == Standing::Name && !word.iter().any(u8::is_ascii_lowercase));
            let is_raised =
                factors.text.as_bytes().get(factor.span().end).is_some_and(|next| !next.is_ascii());
            is_open |= is_raised
                && search::is_mistaken(
                    context.lexicon,
                    &factors.text.as_bytes()[factor.places[0].into()..factor.places[2].into()],
                );
            // A number may be that of a second value: "5 kg/11 lb".
            let cancels = || matches!(factor.count, Count::At(_)) && factors.key(factors.written()) == 0;
            is_open |= context.wanted.is_none() && ((factor.exponent.top < 0 && word.len() > 1) || cancels());
            may_be_slip |=
                context.wanted.is_none() && (factor.flips || search::is_mistaken(context.lexicon, word));
        }
    }
    match context.wanted {
        _ if is_open => false,
        Some(wanted) => wanted.dimension_key() == factors.key(factors.written()),
        None => !may_be_slip || context.lexicon.core().has_kind(factors.key(factors.written())),
    }
}

/// What the letter case of the unit's capitals says.
fn case_of(factors: &Factors<'_>) -> Case {
    let (mut is_folded, mut has_name, mut is_below) = (false, false, false);
    for (factor, meaning) in factors.picked(factors.firsts) {
        is_folded |= matches!(meaning.standing, Standing::Folded | Standing::Swapped);
        (has_name, is_below) =
            (has_name || meaning.standing == Standing::Name, is_below || factor.is_below());
    }
    let is_locked = (is_folded || has_name) && is_capitals(piece(factors.text, factors.start..));
    match factors.len {
        // M2 is an area typed in capitals, but M^-1 is as likely per molar as per meter.
        1 if is_locked && is_folded && factors.is_compound() && !is_below => Case::Locked,
        2.. if is_locked => Case::Locked,
        2.. if is_folded => Case::Careless,
        _ => Case::Meant,
    }
}

/// Reads the unit whose label is all of `text`, in any letter case.
#[inline(never)]
fn label_in_other_case(context: &Context<'_>, text: &str, units: &mut Units) -> Option<Def> {
    for table in context.scope().0 {
        if let Some(label) = table
            .like(text.as_bytes())
            .find(|word| word.usage == Usage::Symbol && !word.def.plays(Role::Level))
        {
            if context.lexicon.is_built_in() {
                strict::put(&mut units[0], (label.def, 0));
                return Some(label.def);
            }
            // It is read again, so that a file which overrides one of its factors is heeded.
            let cursor = Cursor::new(str::from_utf8(label.text).ok()?);
            return strict::read(context.lexicon, cursor, units).ok().map(|()| label.def);
        }
    }
    None
}
