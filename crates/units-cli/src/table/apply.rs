//! Step 3: copies every byte of the data but the cells of the columns that change.

use std::io::{Read, Write};

use super::align::Alignment;
use super::cell;
use super::column::Column;
use super::encoding::{ASK_FOR_ENCODING, Charset};
use super::rows::{Row, Rows, Separator, count_lines};
use crate::failure::{Failure, Result};
use crate::words;

/// The bytes that are written at a time.
const BLOCK: usize = 1 << 16;

pub struct Rewriter<'a> {
    columns: Vec<Column<'a>>,
    /// From left to right: the index of a cell, and what happens to it.
    steps: Vec<(usize, Step)>,
    width: usize,
    separator: Separator,
    pub alignment: Alignment,
}

/// It names a column by its place in [`Rewriter::columns`].
enum Step {
    Value(usize),
    /// The cell holds the unit of these.
    Unit(Vec<usize>),
}

pub struct Sink<'a> {
    pub out: &'a mut dyn Write,
    pub charset: Charset,
    /// Whether all units that are written are ASCII.
    pub is_ascii: bool,
}

impl Sink<'_> {
    /// `next_line` follows these rows.
    fn write(&mut self, rows: &[u8], next_line: u64) -> Result<()> {
        let bytes = self.charset.encode(rows, self.is_ascii).map_err(|at| {
            let line = next_line.saturating_sub(
                count_lines(&rows[at..]) + u64::from(!rows.ends_with(b"\n") && !rows.ends_with(b"\r")),
            );
            let message = format!("the text cannot be kept in {}: {ASK_FOR_ENCODING}", self.charset.name());
            Failure::new(message).within(format_args!("line {line}"))
        })?;
        Ok(self.out.write_all(&bytes)?)
    }
}

impl<'a> Rewriter<'a> {
    pub fn new(columns: Vec<Column<'a>>, width: usize, separator: Separator, alignment: Alignment) -> Self {
        let mut steps: Vec<_> =
            columns.iter().enumerate().map(|(at, column)| (column.plan.index, Step::Value(at))).collect();
        for (at, column) in columns.iter().enumerate() {
            let Some(units) = column.plan.unit_column() else { continue };
            match steps.iter_mut().find(|(index, _)| *index == units) {
                Some((_, Step::Unit(users))) => users.push(at),
                _ => steps.push((units, Step::Unit(vec![at]))),
            }
        }
        steps.sort_by_key(|(index, _)| *index);
        Self { columns, steps, width, separator, alignment }
    }

    pub fn changing(&self) -> Vec<usize> {
        self.steps.iter().map(|(index, _)| *index).collect()
    }

    /// Writes `out`, which holds the header, and then the rows.
    pub fn run(&mut self, mut rows: Rows<impl Read>, mut out: Vec<u8>, sink: &mut Sink<'_>) -> Result<()> {
        while let Some(row) = rows.next()? {
            let is_usual = row.width() == self.width && row.bytes[0] != b'#';
            let copied = if is_usual || self.is_data(&row)? { self.rewrite(&row, &mut out)? } else { 0 };
            copy(&row.bytes[copied..], &mut out);
            if out.len() >= BLOCK {
                sink.write(&out, rows.line())?;
                out.clear();
            }
        }
        sink.write(&out, rows.line())
    }

    /// Writes a row up to the byte that it gives.
    fn rewrite(&mut self, row: &Row<'_>, out: &mut Vec<u8>) -> Result<usize> {
        let mut copied = 0;
        for (index, step) in &self.steps {
            let Some(cell) = row.cell(*index) else { break };
            copy(&row.bytes[copied.min(cell.range.start)..cell.range.start], out);
            let start = out.len();
            match step {
                Step::Value(at) => self.columns[*at].write(row, &cell, out)?,
                Step::Unit(users) => match users.iter().find(|at| self.columns[**at].has_value(row)) {
                    Some(at) => {
                        out.extend_from_slice(self.columns[*at].new_unit(row)?.as_bytes());
                        cell::escape(out, start, cell.is_quoted, self.separator.byte());
                    }
                    None => out.extend_from_slice(&row.bytes[cell.range.clone()]),
                },
            }
            copied = match self.alignment.is_needed() {
                true => self.alignment.place(*index, row.bytes, &cell, out, start),
                false => cell.range.end,
            };
        }
        Ok(copied)
    }

    /// For a row that starts with `#`, or is not as wide as the header. Missing cells are empty.
    #[cold]
    fn is_data(&self, row: &Row<'_>) -> Result<bool> {
        let has_value = |column: &Column<'_>| {
            words::starts_number(&String::from_utf8_lossy(row.content(column.plan.index)))
        };
        let is_as_wide = row.width() == self.width;
        let is_comment = match row.bytes {
            [b'#', b' ', ..] if self.separator == Separator::Spaces => true,
            [b'#', next, ..] => {
                !self.columns.iter().any(has_value) && (!is_as_wide || next.is_ascii_whitespace())
            }
            bytes => bytes == b"#" || bytes == b"\x1A",
        };
        let (found, width) = (row.width(), self.width);
        let remedy = match self.separator {
            _ if is_comment || row.is_blank() => return Ok(false),
            Separator::Spaces if !is_as_wide => {
                "among spaces no cell can be empty or hold a space, so write NA or quotes"
            }
            _ if (width..found).all(|index| row.content(index).is_empty()) => return Ok(true),
            _ => "quote a cell that holds the separator, or pass --separator",
        };
        let failure =
            Failure::new(format_args!("the row has {found} cells and the header {width}: {remedy}"));
        Err(failure.within(format_args!("line {}", row.line)))
    }
}

/// Between two converted cells there is often one byte, for which a call of `memcpy` is slow.
fn copy(bytes: &[u8], out: &mut Vec<u8>) {
    match bytes {
        [] => {}
        [byte] => out.push(*byte),
        _ => out.extend_from_slice(bytes),
    }
}
