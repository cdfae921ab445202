//! Units as people type them.
//!
//! `scan` walks through a unit once, and keeps each word with its meanings. `words` tells it where a
//! word ends, `search` and `case` what one means, and `signs` what stands between them. Then `weigh`
//! picks one reading or refuses, and asks `neighbors` whether words side by side are factors.

// From the bottom up: a module imports only those before it.
mod context;

mod meanings;

mod case;

mod search;

pub(super) mod signs;

mod words;

mod factors;

mod scan;

mod neighbors;

mod weigh;

mod choose;

pub(super) use case::is_usual;
pub(super) use choose::First;
pub(super) use context::{Context, Place};
pub(super) use meanings::Standing;
pub(super) use search::{is_mistaken, plain};
use units_model::syntax::chars::{is_operator, is_space};
use units_model::syntax::cursor::Cursor;
use units_model::table::Role;
use units_model::unit::Def;

use super::faults::{Flaw, NO_UNITS, Units, What};
use super::outline::Plain;
use super::strict;
use crate::error::causes;
use crate::lexicon::Lexicon;

/// Reads one unit or level, and stops where it ends.
#[inline]
pub(super) fn unit(cursor: &mut Cursor<'_>, context: Context<'_>, units: &mut Units) -> Result<First, Flaw> {
    let start = *cursor;
    let flaw = match choose::unit(cursor, context, units) {
        Ok(first) => return Ok(first),
        Err(flaw) => flaw,
    };
    let is_one_word = matches!(flaw.what, What::UnknownWord) && flaw.span() == start.rest_span();
    if is_one_word || !as_a_whole(start, &context, flaw.what, units)? {
        return Err(flaw);
    }
    *cursor = start;
    cursor.advance(start.rest().len());
    Ok(First { def: units[0].head.unwrap_or(context.lexicon.core().def(0)), is_coined: false })
}

/// Reads the rest of a text where it cannot be taken word by word, and says whether that gives a unit.
#[cold]
#[inline(never)]
fn as_a_whole(start: Cursor<'_>, context: &Context<'_>, what: What, units: &mut Units) -> Result<bool, Flaw> {
    let lexicon = context.lexicon;
    if matches!(what, What::Plain(cause) if *cause == causes::TOO_MANY_WORDS) {
        return match strict::read(lexicon, start, units) {
            Err(Flaw { what: What::UnknownWord | What::Grammar(_), .. }) => Ok(false),
            read => read.map(|()| true),
        };
    }
    if let Some(level) = level_label(lexicon, start.rest()) {
        strict::put(&mut units[0], (level, 0));
        return Ok(true);
    }
    let Some(wanted) = context.wanted.filter(|_| !matches!(context.place, Place::LaterPart(_))) else {
        return Ok(false);
    };
    let mut read = NO_UNITS;
    let is_own = strict::read(lexicon, start, &mut read).is_ok() && read[0] == *wanted;
    if is_own {
        units[0] = *wanted;
    }
    Ok(is_own)
}

/// The one level whose label looks like a product and is `text`, whatever its spaces and the case
/// of its letters: `dbm / hz`.
#[inline(never)]
fn level_label(lexicon: &Lexicon, text: &str) -> Option<Def> {
    if let exact @ Some(_) = text.contains(is_operator).then(|| strict::level_label(lexicon, text))? {
        return exact;
    }
    let mut letters = Plain::EMPTY;
    text.split(is_space).all(|word| letters.push(word)).then_some(())?;
    let mut found = None;
    for table in lexicon.scope().0 {
        for word in table.like(letters.as_str().as_bytes()) {
            if word.def.plays(Role::Level) && found.replace(word.def).is_some_and(|other| other != word.def) {
                return None;
            }
        }
    }
    found
}
