//! Which rows around the names belong to the header: units above or below them, and a logger's notes.
//!
//! In doubt a row is data, since a cell that is no number is then an error and not passed over.

use super::layout::{Clues, Layout};
use super::rows::Separator;
use super::sample::Line;
use crate::plan::{self, Role};
use crate::words;

/// The most rows below the names.
const MAX_ROWS: usize = 8;
/// What a row of units says of a column that has none.
const NO_UNIT: [&str; 10] = ["unit", "units", "text", "string", "none", "utc", "ts", "rn", "date", "time"];

pub struct HeaderRow {
    pub role: Role,
    pub line: Line,
}

struct Table<'a> {
    clues: &'a Clues<'a>,
    /// By column: whether the data have numbers there, or should have.
    is_numeric: Vec<bool>,
    wanted: Vec<usize>,
    data: &'a [Line],
}

/// `lines[at]` names the columns, or so it seemed.
pub fn split(clues: &Clues<'_>, separator: Separator, mut lines: Vec<Line>, at: usize) -> Layout {
    let width = lines[at].cells.len();
    if !clues.has_header {
        let first = lines.iter().position(|line| !line.is_comment || line.has_number()).unwrap_or(0);
        let body = (lines[first].range.start, lines[first].number);
        return Layout { separator, width, header: Vec::new(), body, data: lines.split_off(first) };
    }
    let roles = roles(clues, separator, &lines, at);
    let end = roles.last().map_or(at, |(last, _)| *last) + 1;
    let (data, last) = (lines.split_off(end), &lines[end - 1]);
    let body = (last.range.end, last.number + last.lines);
    let role = |at: usize| roles.iter().find(|(own, _)| *own == at).map(|(_, role)| *role);
    let header =
        lines.into_iter().enumerate().filter_map(|(at, line)| Some(HeaderRow { role: role(at)?, line }));
    Layout { separator, width, header: header.collect(), body, data }
}

/// From the top.
fn roles(clues: &Clues<'_>, separator: Separator, lines: &[Line], at: usize) -> Vec<(usize, Role)> {
    if at == 1 && lines[0].text(0) == "TOA5" && lines.len() > 3 {
        return vec![(1, Role::Name), (2, Role::Unit), (3, Role::Other)];
    }
    let width = lines[at].cells.len();
    let wanted: Vec<_> =
        clues.columns(&lines[at]).filter(|(wanted, _)| wanted.has_values).map(|(_, index)| index).collect();
    let has_value = |line: &Line| {
        let is_value = |(index, cell): (usize, &str)| {
            words::starts_number(cell) && !is_numeric_unit(clues, cell, index > 0 && !wanted.contains(&index))
        };
        line.texts().enumerate().any(is_value) && !is_rdb_format(line)
    };
    let is_aside = |line: &Line| line.is_comment && line.cells.len() != width;
    let count =
        lines[at + 1..].iter().take(MAX_ROWS).take_while(|line| is_aside(line) || !has_value(line)).count();
    let data = &lines[at + 1 + count..];
    let has_numbers =
        |index| data.iter().take(20).any(|line| !line.is_comment && words::starts_number(line.text(index)));
    let is_numeric = (0..width).map(|index| wanted.contains(&index) || has_numbers(index)).collect();
    let table = Table { clues, is_numeric, wanted, data };

    let is_whole = |line: &Line| {
        line.cells.len() == width
            || (separator != Separator::Spaces && !line.is_comment && line.filled() <= width)
    };
    let below: Vec<_> = (at + 1..=at + count).filter(|row| is_whole(&lines[*row])).collect();
    let units = below.iter().copied().find(|row| table.is_row_of_units(&lines[*row]));
    let is_above = |row: &usize| {
        lines[*row].cells.len() == width && !lines[at].is_after_blank && table.is_only_units(&lines[*row])
    };
    let above = at.checked_sub(1).filter(is_above).filter(|_| units.is_none());
    // Columns that go by number cannot tell which of two rows has the names.
    let is_upside_down = |next: &usize| {
        units.is_none()
            && table.is_only_units(&lines[at])
            && table.is_row_of_names(&lines[*next])
            && !table.is_only_units(&lines[*next])
    };
    let names = below.first().copied().filter(is_upside_down);
    let last = below
        .iter()
        .copied()
        .rfind(|row| Some(*row) == units.or(names) || table.is_row_of_notes(&lines[*row]));
    let role = |row: usize| match names {
        _ if Some(row) == units.or(above) => Role::Unit,
        Some(_) if row == at => Role::Unit,
        _ if row == names.unwrap_or(at) => Role::Name,
        _ => Role::Other,
    };
    let rows = above.into_iter().chain([at]).chain(below.iter().copied().filter(|row| Some(*row) <= last));
    rows.map(|row| (row, role(row))).collect()
}

/// Units that start as numbers do: `1/s`, `10^3/uL`, and in a column that stays the `1` of a plain ratio.
fn is_numeric_unit(clues: &Clues<'_>, cell: &str, may_be_ratio: bool) -> bool {
    let is_quotient =
        ["1/", "10^", "10*"].iter().any(|start| cell.starts_with(start)) && !words::is_number(cell);
    (is_quotient && !cell.contains(' ') && clues.notation.unit(cell).is_ok())
        || (may_be_ratio && ["1", "1e-3"].contains(&cell))
}

/// The widths and types below the names of a USGS table: `5s 15s 20d 14n`.
fn is_rdb_format(line: &Line) -> bool {
    let is_format = |cell: &str| ["s", "d", "n"].contains(&cell.trim_start_matches(char::is_numeric));
    line.texts().all(is_format) && line.texts().any(|cell| cell.ends_with('n'))
}

impl Table<'_> {
    /// The cells that are not missing, in columns of numbers or in the others.
    fn cells<'a>(&'a self, line: &'a Line, is_numeric: bool) -> impl Iterator<Item = (usize, &'a str)> {
        let cells =
            line.texts().enumerate().zip(&self.is_numeric).filter(move |(_, own)| **own == is_numeric);
        cells.map(|(cell, _)| cell).filter(|(_, cell)| !self.clues.missing.has(cell))
    }

    fn is_unit(&self, cell: &str) -> bool {
        let (notation, text) = (self.clues.notation, &cell[plan::alone(cell)]);
        let mut goals = self.clues.wanted.iter().filter_map(|wanted| wanted.goal.as_ref());
        let is_word = !words::is_number(text) && (text == "min" || !plan::is_note(text));
        is_word
            && (notation.unit(text).is_ok() || goals.any(|goal| text.len() > 1 && goal.takes(notation, text)))
    }

    /// A marker such as M, T or NM may spell a unit too, so a row needs more than that.
    fn is_row_of_units(&self, line: &Line) -> bool {
        let recurs = |index: usize, cell: &str| self.data.iter().any(|line| line.text(index) == cell);
        let mut units: Vec<_> = self
            .cells(line, true)
            .filter(|(index, cell)| self.is_unit(cell) && !recurs(*index, cell))
            .collect();
        let is_clear = |cell: &str| {
            plan::alone(cell).len() < cell.len()
                || (cell.len() > 1 && !cell.bytes().all(|byte| byte.is_ascii_uppercase()))
        };
        let is_symbol = |(index, cell): &(usize, &str)| {
            let goal = self.clues.wanted.iter().filter_map(|wanted| wanted.goal.as_ref()?.target.unit());
            let fits = |unit: units_core::AnyUnit| {
                !self.wanted.contains(index) || goal.clone().any(|goal| goal.dimension() == unit.dimension())
            };
            self.clues.notation.symbol(cell).is_some_and(fits)
        };
        let is_unnamed = self.cells(line, false).all(|(_, cell)| NO_UNIT.contains(&&*plan::folded(cell)));
        let is_sure =
            units.iter().any(|(_, cell)| is_clear(cell)) || (is_unnamed && units.iter().any(is_symbol));
        units.retain(|unit| is_symbol(unit));
        units.dedup_by_key(|(_, cell)| *cell);
        is_sure || units.len() > 1
    }

    /// Above the names, where a title could stand, most cells must be units.
    fn is_only_units(&self, line: &Line) -> bool {
        let (units, others): (Vec<_>, Vec<_>) =
            self.cells(line, true).partition(|(_, cell)| self.is_unit(cell));
        let is_prose = self.cells(line, false).any(|(_, cell)| cell.contains(' '));
        units.len() > others.len() && !is_prose && !line.has_number() && self.is_row_of_units(line)
    }

    /// Each column of numbers has a word of its own.
    fn is_row_of_names(&self, line: &Line) -> bool {
        let mut names: Vec<_> = self.cells(line, true).map(|(_, cell)| cell).collect();
        names.dedup();
        let count = self.is_numeric.iter().filter(|is_numeric| **is_numeric).count();
        names.len() == count && names.iter().any(|name| name.len() > 2)
    }

    /// Words where every row of data has numbers, even in its first cell: `,,Avg,Max`.
    fn is_row_of_notes(&self, line: &Line) -> bool {
        let cells = || self.cells(line, true);
        let has_digit =
            cells().any(|(index, cell)| self.wanted.contains(&index) && cell.contains(char::is_numeric));
        let is_keyless = line.is_comment
            || line.text(0).is_empty()
            || (self.is_numeric[0] && cells().count() > 1 && self.is_row_of_names(line));
        let is_wordy = cells().next().is_some() && cells().all(|(_, cell)| cell.len() > 2);
        is_rdb_format(line)
            || (!has_digit && is_wordy && (is_keyless || cells().all(|(_, cell)| plan::is_note(cell))))
    }
}
