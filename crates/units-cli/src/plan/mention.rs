//! A unit that is named in passing, as in `Rain_mm_Tot`, and would be false after a conversion.

use std::ops::Range;

use super::goal::Goal;
use super::label::Reader;
use super::meaning;
use super::title::{CLOSING, OPENING};
use crate::failure::{Failure, Result};
use crate::notation::Notation;
use crate::words::{self, Piece};

/// Whether a word is this column's old unit. Loggers drop the slash, as in `WS_ms`.
fn reads_as(notation: &Notation, goal: &Goal, word: &str, unit: &str) -> bool {
    let label = || notation.unit(unit).and_then(|unit| notation.label(unit, false)).unwrap_or_default();
    goal.is_same(notation, word, unit) || (word.len() > 1 && label().replace(['/', '^'], "") == word)
}

fn is_gap(mark: char) -> bool {
    mark.is_whitespace() || "_,;:=#".contains(mark) || OPENING.contains(&mark) || CLOSING.contains(&mark)
}

impl Reader<'_> {
    /// The part of a unit's text that the new unit takes the place of. A word that says what was measured, as
    /// in `% RH`, stays. In the middle, as in `kg N/ha`, it has to be part of the new unit.
    pub(super) fn without_remarks(&self, unit: Piece<'_>) -> Result<Range<usize>> {
        let (notation, goal, mut range) = (self.notation, self.goal, unit.range());
        let words: Vec<_> = unit.parts(|mark| " _/".contains(mark)).skip(1).collect();
        for word in
            words.iter().rev().filter(|word| !goal.label.split([' ', '/']).any(|own| own == word.text()))
        {
            let (before, after) =
                (&unit.whole[range.start..word.range().start - 1], &unit.whole[word.range().end..range.end]);
            let whole = unit.whole[range.clone()].replace('_', " ");
            let follows = |own: &str| {
                notation
                    .unit(&format!("{own} {}", word.text()))
                    .ok()
                    .is_some_and(|both| notation.unit(own).is_ok_and(|own| own == both))
            };
            let is_spare = goal.is_same(notation, &whole, &format!("{before}{after}").replace('_', " "));
            if !is_spare || !["kg", "%", &goal.label].into_iter().any(follows) {
                continue;
            }
            if !after.is_empty() {
                let message = format!(
                    "\"{}\" says what was measured, and would be lost: write it in the target too",
                    word.text()
                );
                return Err(Failure::of(*word, message));
            }
            range.end = word.range().start - 1;
        }
        Ok(range)
    }

    /// Where a label names `unit` outside `taken`. It fails where it names another unit that converts.
    ///
    /// `is_labelled` says that the unit has a proper place, so that a word such as "Miles" is part of a name.
    pub(super) fn mentions(
        &self,
        text: &str,
        taken: &[Range<usize>],
        unit: &str,
        is_labelled: bool,
    ) -> Result<Vec<Range<usize>>> {
        let (notation, mut found) = (self.notation, Vec::new());
        let words: Vec<_> = Piece::new(text).parts(is_gap).collect();
        for (at, word) in words.iter().enumerate() {
            let (typed, range) = (word.text(), word.range());
            let before = at.checked_sub(1).map(|before| words[before].text());
            let is_taken = taken.iter().any(|taken| taken.start < range.end && range.start < taken.end);
            if is_taken
                || before.map_or(is_labelled, |before| words::is_number(before) || meaning::is_per(before))
            {
                continue;
            }
            let (number, rest) = words::split_number(typed);
            if !is_labelled && meaning::is_scale(number) && self.goal.takes(notation, rest) {
                return Err(self.not_whole(*word));
            }
            let is_before_note = words.get(at + 1).is_some_and(|next| meaning::is_note(next.text()));
            let is_set_apart =
                text[..range.start].ends_with('_') && is_before_note && !["A", "B"].contains(&typed);
            if !is_set_apart && (typed.chars().count() == 1 || meaning::is_ordinary(typed)) {
                continue;
            }
            let is_symbol = meaning::usual_symbol(notation, typed).is_some();
            if (is_symbol || is_set_apart || !is_labelled) && reads_as(notation, self.goal, typed, unit) {
                found.push(range);
            } else if is_symbol && self.goal.takes_directly(notation, typed) {
                return Err(Failure::of(
                    *word,
                    format_args!("the label says \"{typed}\" and the unit is \"{unit}\": make them agree"),
                ));
            }
        }
        let has_divisor = |text: &str| text.contains('/') || text.split(is_gap).any(meaning::is_per);
        let divides_by_unit = words.last().is_some_and(|last| {
            last.text().rsplit('/').next().is_some_and(|word| notation.unit(word).is_ok())
        });
        if !is_labelled && found.is_empty() && has_divisor(text) && divides_by_unit && has_divisor(unit) {
            return Err(self.not_whole(Piece::new(text)));
        }
        Ok(found)
    }
}
