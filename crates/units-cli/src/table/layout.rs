//! Step 1: finds the separator, and the row that names the columns, in the start of a file.

use std::cmp::Reverse;

use super::header::{self, HeaderRow};
use super::rows::Separator;
use super::sample::{self, Line};
use crate::args::CsvOptions;
use crate::failure::{Failure, Result, warn};
use crate::notation::Notation;
use crate::plan::{self, Missing, Wanted};
use crate::words::{self, Piece};

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// How many rows below a header are asked whether they are as wide.
const WITNESSES: usize = 20;

pub struct Layout {
    pub separator: Separator,
    pub width: usize,
    /// From the top. There are none under `--no-header`.
    pub header: Vec<HeaderRow>,
    /// The byte and the line at which the data start.
    pub body: (usize, u64),
    /// The first rows of data.
    pub data: Vec<Line>,
}

/// What the command line says of the table.
pub struct Clues<'a> {
    pub notation: &'a Notation,
    pub missing: &'a Missing,
    pub wanted: Vec<Wanted>,
    pub has_header: bool,
}

/// The best reading of the file with one separator.
struct Candidate {
    separator: Separator,
    lines: Vec<Line>,
    /// The row of names, or with no header the first one of the usual width.
    at: usize,
    score: Score,
    /// Whether all of the rows below are as wide.
    is_even: bool,
}

/// How much a row looks like the header. What counts most comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    columns_found: usize,
    is_not_data: bool,
    is_named_or_no_comment: bool,
    has_words: bool,
    is_table: bool,
    has_two_cells: bool,
    has_units: bool,
}

pub fn find(clues: &Clues<'_>, head: &[u8], options: &CsvOptions) -> Result<Layout> {
    let (skipped, declared) = preamble(head);
    let (stated, mut mistake) = (options.separator.or(declared), None);
    let mut candidate = |separator| {
        let (lines, failure) = sample::read(head, skipped, separator);
        mistake = mistake.take().or(failure.filter(|_| lines.len() < 2));
        clues.candidate(separator, lines)
    };
    let best = match stated {
        Some(b' ') => candidate(Separator::Byte(b' '))
            .filter(Candidate::has_empty_cells)
            .or_else(|| candidate(Separator::Spaces)),
        Some(separator) => candidate(Separator::Byte(separator)),
        None => {
            let marked = SEPARATORS.into_iter().filter_map(|byte| candidate(Separator::Byte(byte))).collect();
            clues.choose(marked, || candidate(Separator::Spaces))?
        }
    };
    let Some(Candidate { mut separator, lines, at, score, .. }) = best else {
        return Err(mistake.unwrap_or_else(|| {
            Failure::new("there is no header: give a file whose first row names the columns")
        }));
    };
    let (width, start) = (lines[at].cells.len(), lines[at].range.start);
    if let Some(mistake) = mistake.filter(|_| score.columns_found < clues.wanted.len()) {
        return Err(mistake);
    }
    // In a lone column, a comma with no quotes around it is part of a number.
    let is_lone =
        width == 1 && stated.is_none() && !head[start..].contains(&b'"') && !lines[at].text(0).contains(';');
    if is_lone && separator != Separator::Byte(b';') {
        separator = Separator::Byte(b';');
        let lines = sample::read(head, skipped, separator).0;
        let at = lines.iter().position(|line| line.range.start == start).unwrap_or(0);
        return Ok(header::split(clues, separator, lines, at));
    }
    if clues.has_header {
        clues.check_nothing_is_skipped(&lines, at, score)?;
    }
    Ok(header::split(clues, separator, lines, at))
}

/// The bytes of a spreadsheet's line `sep=;`, and the separator that this names.
fn preamble(head: &[u8]) -> (usize, Option<u8>) {
    let line = head.split(|byte| matches!(byte, b'\r' | b'\n')).next().unwrap_or(head);
    match line.strip_prefix(b"\"").unwrap_or(line) {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, ..] if separator.is_ascii() => {
            (line.len(), Some(*separator))
        }
        _ => (0, None),
    }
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

impl Candidate {
    fn width(&self) -> usize {
        self.lines[self.at].cells.len()
    }

    /// Whether single spaces separate the cells, so that two in a row leave one empty.
    fn has_empty_cells(&self) -> bool {
        let (mut rows, has_empty) =
            (self.lines[self.at..].iter(), |line: &Line| line.texts().any(str::is_empty));
        !has_empty(&self.lines[self.at])
            && rows.clone().any(has_empty)
            && rows.all(|line| line.cells.len() == self.width())
    }
}

impl Clues<'_> {
    /// The columns that the flags mean, if this row is the header.
    pub fn columns<'a>(&'a self, line: &'a Line) -> impl Iterator<Item = (&'a Wanted, usize)> {
        self.wanted.iter().filter_map(|wanted| {
            let named =
                || wanted.named(self.notation, line.texts()).first().copied().filter(|_| self.has_header);
            Some((wanted, wanted.number(line.cells.len()).or_else(named)?))
        })
    }

    pub fn is_value(&self, wanted: &Wanted, cell: &str) -> bool {
        let is_quantity = |goal: &plan::Goal| goal.target.read(self.notation, Piece::new(cell)).is_ok();
        wanted.has_values
            && (words::is_number(cell)
                || words::starts_number(cell) && wanted.goal.as_ref().is_some_and(is_quantity))
    }

    fn candidate(&self, separator: Separator, lines: Vec<Line>) -> Option<Candidate> {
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
        let is_named = columns.iter().any(|(wanted, _)| !is_numbered(wanted));
        let is_data = columns
            .iter()
            .any(|(wanted, index)| is_numbered(wanted) && self.is_value(wanted, line.text(*index)));
        let as_wide: Vec<_> = witnesses(lines, separator).collect();
        let has_unit =
            |cell: &str| plan::bracketed(cell).is_some_and(|unit| self.notation.unit(unit).is_ok());
        Score {
            columns_found: columns.len(),
            is_not_data: is_data != self.has_header,
            is_named_or_no_comment: is_named
                || !line.is_comment
                || (self.wanted.is_empty()
                    && !line.has_number()
                    && !as_wide.contains(&false)
                    && lines.get(1).is_some_and(|next| {
                        !next.is_comment && next.has_number() || next.is_comment && next.cells.len() == width
                    })
                    && width > 1),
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
    fn choose(
        &self,
        mut marked: Vec<Candidate>,
        spaces: impl FnOnce() -> Option<Candidate>,
    ) -> Result<Option<Candidate>> {
        let rank = |candidate: &Candidate| (Score { has_units: false, ..candidate.score }, candidate.is_even);
        marked.sort_by_key(|candidate| Reverse(rank(candidate)));
        let mut marked = marked.into_iter();
        let Some(best) = marked.next() else { return Ok(None) };
        let is_rival =
            |other: &Candidate| rank(other) == rank(&best) && other.width() > 1 && best.width() > 1;
        if let Some(other) = marked.find(is_rival).filter(|_| best.score.columns_found == self.wanted.len()) {
            return Err(tie(&best, &other));
        }
        let is_sure = best.score.columns_found == self.wanted.len() && best.score.is_not_data;
        if is_sure && best.width() > 1 && best.score.is_table && best.score.has_words {
            return Ok(Some(best));
        }
        let is_fit = |spaces: &Candidate| {
            spaces.width() > 1
                && spaces.score.is_table
                && spaces.score.columns_found >= best.score.columns_found
        };
        let Some(spaces) = spaces().filter(is_fit) else { return Ok(Some(best)) };
        let first = best.lines[best.at + usize::from(self.has_header)..]
            .iter()
            .find(|line| line.texts().any(words::starts_number));
        let (cell, title) = (first.map_or("", |line| line.text(0)), best.lines[best.at].text(0));
        let is_lone = is_sure && best.width() == 1;
        let ends_in_unit = || {
            title
                .rsplit([' ', '(', '['])
                .next()
                .is_some_and(|word| self.notation.unit(word.trim_end_matches([')', ']'])).is_ok())
        };
        match self.notation.number(cell).is_ok() {
            // The spaces of `1 200` may group digits.
            true if is_lone
                && !ends_in_unit()
                && self.wanted.iter().all(|wanted| wanted.number(1).is_some()) =>
            {
                Err(tie(&best, &spaces))
            }
            is_number if is_lone && (is_number || self.notation.quantity(cell).is_ok()) => Ok(Some(best)),
            _ => Ok(Some(spaces)),
        }
    }

    /// Refuses a header that is data, or that has data above it.
    fn check_nothing_is_skipped(&self, lines: &[Line], at: usize, score: Score) -> Result<()> {
        let (header, remedy) = (&lines[at], "pass --no-header, or name the column by its header");
        if !score.is_not_data {
            let failure =
                Failure::new(format_args!("this row holds a value where a header should be: {remedy}"));
            return Err(failure.within(format_args!("line {}", header.number)));
        }
        let columns: Vec<_> = self.columns(header).collect();
        let is_data = |line: &Line| {
            let has_value = columns.iter().any(|(wanted, index)| self.is_value(wanted, line.text(*index)));
            !line.is_comment
                && line.cells.len() == header.cells.len()
                && line.filled() >= header.filled()
                && (has_value || columns.is_empty() && line.has_number())
        };
        let joined = (0..at).rev().take_while(|above| !lines[above + 1].is_after_blank);
        let Some(data) = joined.map(|above| &lines[above]).find(|line| is_data(line)) else { return Ok(()) };
        let message = format!(
            "line {} looks like data, but stands above the header on line {}",
            data.number, header.number
        );
        let is_named = columns.iter().any(|(wanted, _)| wanted.number(header.cells.len()).is_none());
        if header.has_number() || !(is_named || score.has_units) {
            return Err(Failure::new(format_args!("{message}: {remedy}")));
        }
        warn(format_args!("{message}, and stays as it is"));
        Ok(())
    }
}

fn tie(first: &Candidate, second: &Candidate) -> Failure {
    let (first, second) = (first.separator, second.separator);
    Failure::new(format_args!("the cells could be separated by {first} or by {second}: pass --separator"))
}
