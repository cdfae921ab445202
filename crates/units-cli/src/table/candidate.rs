//! Weighs the ways to read a file: each separator, with each row as the header.

use std::cmp::Reverse;

use super::layout::Clues;
use super::rows::Separator;
use super::sample::{self, Line};
use crate::failure::{Failure, Result};
use crate::plan::{self, Wanted};
use crate::words;

/// How many rows below a header are asked whether they are as wide.
const WITNESSES: usize = 20;

/// The best reading of the file with one separator.
pub struct Candidate {
    pub separator: Separator,
    pub lines: Vec<Line>,
    /// The row of names, or with no header the first one of the usual width.
    pub at: usize,
    pub score: Score,
    /// Whether all of the rows below are as wide.
    is_even: bool,
}

/// How much a row looks like the header. What counts most comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    pub columns_found: usize,
    has_whole_quotes: bool,
    pub is_not_data: bool,
    is_no_comment: bool,
    has_words: bool,
    is_table: bool,
    has_two_cells: bool,
    pub has_units: bool,
}

/// For each of the next rows that is no comment, whether it is as wide as the first.
fn witnesses(lines: &[Line], separator: Separator) -> impl Iterator<Item = bool> {
    let (filled, width) = (lines[0].filled(), lines[0].cells.len());
    let rows = lines[1..].iter().filter(|line| !line.is_comment).take(WITNESSES);
    rows.map(move |line| match separator {
        Separator::Spaces => line.cells.len() == width,
        Separator::Byte(_) => (filled..=width).contains(&line.filled().max(line.cells.len().min(width))),
    })
}

/// Whether a row that starts with `#` stands right above numbers in as many columns, as in `#YY MM DD`.
fn heads_numbers(lines: &[Line]) -> bool {
    let mut as_wide = lines.iter().take_while(|line| line.cells.len() == lines[0].cells.len());
    !lines[0].has_number() && as_wide.find(|line| !line.is_comment).is_some_and(Line::has_number)
}

impl Candidate {
    fn start(&self) -> usize {
        self.lines[self.at].range.start
    }

    /// Whether the other's header is a row of numbers in this reading.
    fn has_as_data(&self, other: &Self) -> bool {
        self.lines[self.at + 1..].iter().any(|line| line.range.start == other.start() && line.has_number())
    }

    /// Whether each row could be one number with a decimal comma.
    fn may_be_decimals(&self) -> bool {
        let is_one = |line: &Line| {
            line.cells.len() <= 2
                && line.text(1).bytes().all(|byte| byte.is_ascii_digit())
                && !line.text(0).contains('.')
        };
        self.separator == Separator::Byte(b',')
            && self.width() == 2
            && self.lines[self.at..].iter().all(is_one)
    }

    /// As the comma of `1, 5` is, if spaces separate.
    fn has_at_an_edge(&self, other: Separator) -> bool {
        self.lines[self.at].texts().any(|cell| cell.as_bytes().ends_with(&[other.byte()]))
    }

    fn width(&self) -> usize {
        self.lines[self.at].cells.len()
    }

    /// Whether single spaces separate the cells, so that two in a row leave one empty.
    pub fn has_empty_cells(&self) -> bool {
        let (mut rows, has_empty) =
            (self.lines[self.at..].iter(), |line: &Line| line.texts().any(str::is_empty));
        !has_empty(&self.lines[self.at])
            && rows.clone().any(has_empty)
            && rows.all(|line| line.cells.len() == self.width())
    }
}

impl Clues<'_> {
    pub fn candidate(&self, separator: Separator, lines: Vec<Line>) -> Option<Candidate> {
        let usual = sample::usual_width(&lines);
        let is_possible = |at: &usize| match separator {
            _ if !self.has_header => !lines[*at].is_comment && lines[*at].cells.len() == usual,
            Separator::Spaces => lines[*at].cells.len() == usual,
            // This is the line of a Campbell logger about itself.
            Separator::Byte(_) => lines[*at].text(0) != "TOA5",
        };
        let scored =
            (0..lines.len()).filter(is_possible).map(|at| (Reverse(self.score(&lines[at..], separator)), at));
        let (Reverse(score), at) = scored.take(if self.has_header { usize::MAX } else { 1 }).min()?;
        let is_even = witnesses(&lines[at..], separator).all(|is_as_wide| is_as_wide);
        Some(Candidate { separator, lines, at, score, is_even })
    }

    fn score(&self, lines: &[Line], separator: Separator) -> Score {
        let (line, width) = (&lines[0], lines[0].cells.len());
        let columns: Vec<_> = self.columns(line).collect();
        let is_numbered = |wanted: &Wanted| wanted.number(width).is_some();
        let is_data = columns
            .iter()
            .any(|(wanted, index)| is_numbered(wanted) && self.is_value(wanted, line.text(*index)));
        let as_wide: Vec<_> = witnesses(lines, separator).collect();
        let has_unit =
            |cell: &str| plan::bracketed(cell).is_some_and(|unit| self.notation.unit(unit).is_ok());
        Score {
            columns_found: columns.len(),
            has_whole_quotes: !line.is_torn,
            is_not_data: is_data != self.has_header,
            is_no_comment: !line.is_comment || heads_numbers(lines),
            has_words: !self.has_header
                || line.texts().any(|cell| !cell.is_empty() && !words::starts_number(cell)),
            is_table: !as_wide.is_empty() && 2 * as_wide.iter().filter(|is| **is).count() >= as_wide.len(),
            has_two_cells: line.filled() > 1,
            has_units: self.has_header
                && !line.texts().any(words::starts_number)
                && line.texts().any(has_unit),
        }
    }

    /// Spaces separate only where no mark does.
    pub fn choose(
        &self,
        mut marked: Vec<Candidate>,
        spaces: impl FnOnce() -> Option<Candidate>,
    ) -> Result<Option<Candidate>> {
        let rank = |candidate: &Candidate| (Score { has_units: false, ..candidate.score }, candidate.is_even);
        marked.sort_by_key(|candidate| (Reverse(rank(candidate)), candidate.start()));
        let mut marked = marked.into_iter();
        let Some(best) = marked.next() else { return Ok(None) };
        let has_all = best.score.columns_found == self.wanted.len();
        let is_rival =
            |other: &Candidate| rank(other) == rank(&best) && other.width() > 1 && !best.has_as_data(other);
        if let Some(other) = marked.find(is_rival).filter(|_| has_all && best.width() > 1) {
            return Err(tie(&best, &other));
        }
        let is_sure = has_all && best.score.is_not_data && best.score.has_whole_quotes;
        let is_table = is_sure && best.width() > 1 && best.score.is_table && best.score.has_words;
        if is_sure
            && !self.has_header
            && best.may_be_decimals()
            && self.wanted.iter().all(|wanted| wanted.number(1).is_some())
        {
            return Err(Failure::new(
                "the commas could separate cells or mark decimals: pass --separator ',' or ';'",
            ));
        }
        if is_table && self.has_header && !best.lines[best.at].texts().any(words::starts_number) {
            return Ok(Some(best));
        }
        match spaces().filter(|spaces| {
            spaces.score.columns_found >= best.score.columns_found && self.has_values(spaces)
        }) {
            Some(spaces) if is_sure && best.width() == 1 => self.lone_or(best, spaces).map(Some),
            // With no header to tell, `1 2,5` has two readings.
            Some(spaces)
                if is_sure
                    && !self.has_header
                    && spaces.is_even
                    && !spaces.has_at_an_edge(best.separator) =>
            {
                Err(tie(&best, &spaces))
            }
            _ if is_sure && !self.has_header => Ok(Some(best)),
            Some(spaces) if is_table && (spaces.start() >= best.start() || !spaces.is_even) => Ok(Some(best)),
            spaces => Ok(spaces.or(Some(best))),
        }
    }

    fn has_values(&self, candidate: &Candidate) -> bool {
        let lines = &candidate.lines[candidate.at..];
        let has_value = |(wanted, index): (&Wanted, usize)| {
            let is_value = |cell: &str| self.is_value(wanted, cell) || self.missing.has(cell);
            !wanted.has_values || lines.iter().any(|line| is_value(line.text(index)))
        };
        candidate.width() > 1
            && (candidate.score.is_table || lines.len() == 1 && !self.has_header)
            && self.columns(&lines[0]).all(has_value)
    }

    /// The spaces of a lone column may stand before a unit, or group digits.
    fn lone_or(&self, lone: Candidate, spaces: Candidate) -> Result<Candidate> {
        let (notation, data) = (self.notation, &lone.lines[lone.at + usize::from(self.has_header)..]);
        let cell = data.iter().map(|line| line.text(0)).find(|cell| words::starts_number(cell)).unwrap_or("");
        let last_word =
            lone.lines[lone.at].text(0).trim_end_matches([')', ']']).rsplit([' ', '(', '[']).next();
        let is_named = self.wanted.iter().any(|wanted| wanted.number(1).is_none());
        match notation.number(cell).is_ok() {
            true if !is_named && last_word.is_none_or(|word| notation.unit(word).is_err()) => {
                Err(tie(&lone, &spaces))
            }
            is_number => Ok(if is_number || notation.quantity(cell).is_ok() { lone } else { spaces }),
        }
    }
}

fn tie(first: &Candidate, second: &Candidate) -> Failure {
    let (first, second) = (first.separator, second.separator);
    Failure::new(format_args!("the cells could be separated by {first} or by {second}: pass --separator"))
}
