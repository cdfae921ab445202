//! Reads the unit of one label: all of it, or none.

use std::ops::Range;

use super::goal::{Goal, respelled};
use super::meaning;
use super::title::{self, Bracket, Title};
use crate::failure::{Failure, shortened};
use crate::notation::Notation;
use crate::words::{self, Piece};

pub struct Reader<'a> {
    pub notation: &'a Notation,
    pub goal: &'a Goal,
    /// What the user called the column, folded.
    pub name: &'a str,
    /// Its unit, if `--from` or a label that is only a unit has given that.
    pub stated: Option<&'a str>,
    pub has_from: bool,
}

/// A unit, and the part of its label that the new one takes the place of.
pub struct Found {
    pub unit: String,
    pub range: Range<usize>,
    pub is_bracketed: bool,
}

pub enum Verdict {
    Found(Vec<Found>),
    Nothing,
    /// It gives no unit to a bare number, but cells with units of their own can stand under it.
    Unread(Failure),
    /// It would be false after the conversion.
    Refused(Failure),
}

impl Reader<'_> {
    /// A label that is a unit and nothing else.
    pub fn alone(&self, text: &str) -> Verdict {
        let piece = Piece::new(text).part(title::alone(text));
        // UCUM has codes in brackets, such as [degF].
        let whole = Piece::new(text);
        match [piece, whole].into_iter().find(|piece| self.goal.takes(self.notation, piece.text())) {
            Some(piece) => Verdict::Found(vec![self.found(piece)]),
            None if self.has_from => Verdict::Found(vec![self.found(piece)]),
            None => Verdict::Refused(self.misfit(piece)),
        }
    }

    pub fn title(&self, text: &str) -> Verdict {
        let title = Title::new(text).with_codes(|text| self.notation.is_valid_code(text));
        let named = title.brackets.iter().position(|bracket| title.is_name_beside(bracket, self.name));
        let brackets = &title.brackets[named.unwrap_or(0)..];
        let with_units: Vec<_> = brackets.iter().filter(|bracket| self.takes(&title, bracket)).collect();
        let named_word = title.ending_words().rfind(|word| title.is_name_before(*word, self.name));
        // The brackets of `W/(m^2 K)` and `bar(g)` are part of an ending.
        let ending = self.ending(&title, named_word.is_some());
        let has_brackets =
            |found: &Found| with_units.iter().all(|bracket| found.range.contains(&bracket.outer.start));
        match ending {
            Verdict::Found(found) if found.iter().all(has_brackets) => return Verdict::Found(found),
            Verdict::Unread(_) | Verdict::Refused(_) if with_units.is_empty() => return ending,
            _ => {}
        }
        if let Some(part) = with_units.iter().find_map(|bracket| self.outside(&title, bracket)) {
            return Verdict::Refused(self.not_whole(part));
        }
        if !with_units.is_empty() {
            return Verdict::Found(
                with_units.iter().map(|bracket| self.found(title.piece(&bracket.inner))).collect(),
            );
        }
        let is_note =
            |bracket: &&Bracket| !bracket.is_keyed && meaning::is_note(title.piece(&bracket.inner).text());
        match (brackets.iter().find(|bracket| !is_note(bracket)), named_word) {
            (Some(bracket), _) => self.unreadable(&title, bracket, named.is_some()),
            (None, Some(word)) if self.stated.is_none() => {
                Verdict::Unread(self.misfit(title.piece(&(title.words[word].start..text.len()))))
            }
            (None, _) => Verdict::Nothing,
        }
    }

    fn takes(&self, title: &Title<'_>, bracket: &Bracket) -> bool {
        let text = title.piece(&bracket.inner).text();
        match text == "min" || text.starts_with('/') || text.to_lowercase().starts_with("per ") {
            true => self.goal.takes_directly(self.notation, text),
            false => self.goal.takes(self.notation, text),
        }
    }

    /// What stands outside a bracket and changes the unit in it, as in `Price per (kg)` or `Fuel (gal) UK`.
    fn outside<'a>(&self, title: &Title<'a>, bracket: &Bracket) -> Option<Piece<'a>> {
        let (notation, typed) = (self.notation, title.piece(&bracket.inner).text());
        let (before, after) =
            (title.text[..bracket.outer.start].trim_end(), &title.text[bracket.outer.end..]);
        let last =
            title.words.iter().rposition(|word| word.end <= bracket.outer.start).map(|word| title.word(word));
        let is_bound = last.is_some_and(|last| {
            meaning::is_per(last) || ["sq", "cu", "square", "cubic"].contains(&&*last.to_lowercase())
        });
        let glued = last.filter(|_| before.len() == bracket.outer.start);
        // The K of `1000/T (K)` is that of the T, unless the unit is a reciprocal too. So it is with a power.
        let is_reciprocal = before.split_once('/').is_some_and(|(top, _)| words::is_number(top.trim()));
        let is_raised = ["²", "³", "^2", "^3"].iter().any(|power| before.ends_with(power));
        let is_function = glued.is_some_and(meaning::is_function)
            || meaning::has_function(title)
            || (is_reciprocal && !typed.contains(['/', '-', '⁻']))
            || (is_raised && !typed.contains(['2', '3', '²', '³', ' ', '/']));
        let unit = notation.unit(typed).ok();
        let is_divisor = before.ends_with('/')
            && unit.is_none_or(|unit| !meaning::dimensions(notation, before).contains(&unit.dimension()));
        let is_open = is_bound || is_divisor || after.starts_with(['^', '²', '³', '⁻', '2', '3']);
        if is_open || (is_function && self.stated.is_none() && notation.level(typed).is_none()) {
            return Some(Piece::new(title.text));
        }
        let others = title.brackets.iter().map(|other| &other.inner).filter(|inner| **inner != bracket.inner);
        let mut words = title.words[title.ending_words()].iter().chain(others).map(|word| title.piece(word));
        words.find(|word| {
            let is_other = |text: String| {
                let both = notation
                    .unit(&text)
                    .ok()
                    .zip(unit)
                    .filter(|_| word.text().len() > 1 && self.stated.is_none());
                both.is_some_and(|(both, own)| {
                    both.dimension() == own.dimension() && both.scale() != own.scale()
                })
            };
            let is_word =
                || word.text().chars().all(char::is_alphabetic) && notation.unit(word.text()).is_err();
            // A factor stays true beside another unit, unless that has another zero.
            let is_factor = meaning::is_scale(word.text())
                && !title.text[word.range().end..].trim_start().starts_with(char::is_alphabetic);
            (is_factor && self.goal.is_shifted(notation, typed))
                || (is_word()
                    && (is_other(format!("{} {typed}", word.text()))
                        || is_other(format!("{typed} ({})", word.text()))))
        })
    }

    /// Brackets that hold neither a note nor a unit that converts.
    fn unreadable(&self, title: &Title<'_>, bracket: &Bracket, is_named: bool) -> Verdict {
        let piece = title.piece(&bracket.inner);
        let is_unit =
            self.notation.unit(&respelled(self.notation, piece.text())).is_ok() && piece.text().len() > 1;
        let is_measured =
            || piece.words().any(|word| self.goal.takes(self.notation, words::split_number(word.text()).1));
        match self.stated {
            Some(_) if self.has_from && (is_named || is_unit || bracket.is_keyed) => {
                Verdict::Found(vec![self.found(piece)])
            }
            // A height of measuring, as in `Wind (10 m)`.
            Some(_)
                if words::starts_number(piece.text())
                    && !is_measured()
                    && !meaning::is_scale(piece.text()) =>
            {
                Verdict::Nothing
            }
            Some(_) if self.has_from || is_measured() => {
                let (inside, name) =
                    (shortened(piece.text()), shortened(title.text[..bracket.outer.start].trim()));
                Verdict::Refused(Failure::of(
                    piece,
                    format_args!(
                        "\"{inside}\" may be a unit, which would be false afterwards: call the column \"{name}\" in --from to have it replaced"
                    ),
                ))
            }
            Some(_) => Verdict::Nothing,
            None if is_measured() => Verdict::Refused(self.misfit(piece)),
            None => Verdict::Unread(self.misfit(piece)),
        }
    }

    fn found(&self, piece: Piece<'_>) -> Found {
        Found { unit: piece.text().into(), range: piece.range(), is_bracketed: true }
    }

    pub fn not_whole(&self, piece: Piece<'_>) -> Failure {
        let part = shortened(piece.text());
        Failure::of(
            piece,
            format_args!(
                "\"{part}\" is more than a unit, and would be false afterwards: rename the column, with its whole unit in brackets"
            ),
        )
    }

    /// Why a text is no unit that converts.
    fn misfit(&self, piece: Piece<'_>) -> Failure {
        let (typed, target) = (piece.text(), &self.goal.target);
        let failure = match self.notation.convert(1.0, &self.goal.meant(self.notation, typed), target.text())
        {
            Err(error) if !words::starts_number(typed) => Failure::of(piece, error),
            _ => Failure::of(piece, format_args!("\"{}\" is not a unit alone", shortened(typed))),
        };
        target.unreadable().unwrap_or(failure.hint("--from COLUMN=UNIT gives the unit"))
    }
}
