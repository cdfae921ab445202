//! Units as people type them.
//!
//! 1. `tokens` cuts a unit into words, each with its exponent and the way that it is joined on.
//!    `signs` knows what stands between words, and `words` where one ends.
//! 2. `search` lists what each word can mean, and how sure each meaning is. Which words are in
//!    doubt is data in the catalogs.
//! 3. `survey` notes the dimension of every choice of meanings, and of both groupings of `a/b*c`.
//! 4. `choose` picks one reading or refuses. Nothing else decides.

mod choose;
mod meanings;
mod search;
mod signs;
mod survey;
mod tokens;
mod words;

pub(super) use meanings::Meanings;
pub(super) use search::names;
use units_model::buffer::Buffer;
use units_model::syntax::cursor::Cursor;
use units_model::syntax::limits::MAX_NAME;
use units_model::unit::RawUnit;

use super::faults::{Flaw, Units};
use super::{level_words, strict};
use crate::lexicon::Lexicon;

/// What is known of a unit before it is read.
#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub(super) lexicon: &'a Lexicon,
    /// A unit of the dimension that is wanted.
    pub(super) wanted: Option<&'a RawUnit>,
    pub(super) place: Place,
    /// Whether the letter case of a word in capitals says nothing.
    distrusts_case: bool,
    /// Whether that is because all of the unit is in capitals.
    is_in_capitals: bool,
}

/// What stands before a unit.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Alone,
    AfterSpace,
    /// It touches its number.
    Glued,
    /// It is not that of the first part. The flag says whether it touches its number.
    LaterPart(bool),
}

impl Place {
    fn is_glued(self) -> bool {
        matches!(self, Self::Glued | Self::LaterPart(true))
    }
}

impl<'a> Context<'a> {
    pub(super) fn new(lexicon: &'a Lexicon, wanted: Option<&'a RawUnit>, place: Place) -> Self {
        Self { lexicon, wanted, place, distrusts_case: false, is_in_capitals: false }
    }
}

/// Reads one unit or level, and stops where it ends.
pub(super) fn unit(cursor: &mut Cursor<'_>, context: Context<'_>, units: &mut Units) -> Result<(), Flaw> {
    let (start, mut spaced) = (*cursor, Buffer::<MAX_NAME>::EMPTY);
    let is_read = signs::part_names(context.lexicon, start.rest(), &mut spaced) && {
        let mut scout = Cursor::new(spaced.as_str());
        choose::unit(&mut scout, context, units).is_ok() && scout.is_done()
    };
    if !is_read {
        let Err(flaw) = choose::unit(cursor, context, units) else { return Ok(()) };
        strict::put(&mut units[0], (level_words::label(context.lexicon, start.rest()).ok_or(flaw)?, 0));
    }
    *cursor = start;
    cursor.advance(start.rest().len());
    Ok(())
}
