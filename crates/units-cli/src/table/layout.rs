//! Step 1: finds the separator, and the row that names the columns, in the start of a file.

use super::candidate::{Candidate, Score};
use super::header::{self, HeaderRow};
use super::rows::Separator;
use super::sample::{self, Line};
use crate::args::CsvOptions;
use crate::failure::{Failure, Result, warn};
use crate::notation::Notation;
use crate::plan::{self, Missing, Wanted};
use crate::words::{self, Piece};

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];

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
    if let Some(mistake) = mistake.filter(|_| width == 1 || score.columns_found < clues.wanted.len()) {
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

    /// Refuses a header that is data, or that has data above it.
    fn check_nothing_is_skipped(&self, lines: &[Line], at: usize, score: Score) -> Result<()> {
        let (header, remedy) = (&lines[at], "pass --no-header, or name the column by its header");
        if !score.is_not_data {
            let failure =
                Failure::new(format_args!("this row holds a value where a header should be: {remedy}"));
            return Err(failure.within(format_args!("line {}", header.number)));
        }
        let columns: Vec<_> = self.columns(header).collect();
        let below = lines[at + 1..].iter().filter(|line| !line.is_comment).map(|line| line.cells.len()).max();
        if let Some((_, index)) = columns.iter().find(|(_, index)| below.is_some_and(|width| width <= *index))
        {
            let failure = Failure::new(format_args!(
                "no row below this header has a column {}: pass --separator",
                index + 1
            ));
            return Err(failure.within(format_args!("line {}", header.number)));
        }
        let is_data = |line: &&Line| {
            let has_value = columns.iter().any(|(wanted, index)| self.is_value(wanted, line.text(*index)));
            let is_as_wide = line.cells.len() == header.cells.len() && line.filled() >= header.filled();
            !line.is_comment
                && line.text(0) != "TOA5"
                && is_as_wide
                && (has_value || columns.is_empty() && line.has_number())
        };
        let mut joined =
            (0..at).rev().take_while(|above| !lines[above + 1].is_after_blank).map(|above| &lines[above]);
        // A name that matches a cell of the data, as `rain` may, finds a row that has numbers and a row above it.
        let is_full =
            |line: &Line| !line.is_comment && line.text(0) != "TOA5" && line.filled() == header.cells.len();
        let is_labelled = header.filled() == 1
            || columns.iter().any(|(_, index)| plan::bracketed(header.text(*index)).is_some());
        if let Some(above) = joined
            .clone()
            .take_while(|line| is_full(line))
            .last()
            .filter(|_| header.has_number() && !is_labelled)
        {
            let message =
                format!("the column is named only on line {}, which looks like data", header.number);
            return Err(Failure::new(format_args!(
                "{message}: give a name or a number from line {}",
                above.number
            )));
        }
        let is_named = columns.iter().any(|(wanted, _)| wanted.number(header.cells.len()).is_none());
        let is_numeric = |line: &Line| !line.is_comment && line.texts().any(words::starts_number);
        let is_amid_data = |line: &&Line| !is_named && is_numeric(header) && is_numeric(line);
        let Some(data) = joined.find(|line| is_data(line) || is_amid_data(line)) else { return Ok(()) };
        let message = format!(
            "line {} looks like data, but stands above the header on line {}",
            data.number, header.number
        );
        if header.has_number() || !(is_named || score.has_units) {
            return Err(Failure::new(format_args!("{message}: {remedy}")));
        }
        warn(format_args!("{message}, and stays as it is"));
        Ok(())
    }
}
