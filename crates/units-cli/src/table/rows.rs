//! Cuts the input into rows and cells, and keeps every byte. The csv crate gives what a cell says, but
//! not where it stands or how it was quoted.

use std::fmt;
use std::io::Read;
use std::ops::Range;

use crate::failure::{Failure, Result};

const BLOCK: usize = 1 << 16;
/// In bytes. A quote that is never closed must not fill the memory.
const MAX_ROW: usize = 1 << 24;
const MAX_COLUMNS: usize = 1 << 16;

const OPEN_QUOTE: &str = "a quote is not closed: close it, or double a quote that is part of a cell";
const TOO_WIDE: &str = "the row has more than 65,536 cells: split the table, or pass --separator";

#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Byte(u8),
    /// Any number of them, as between columns that are aligned.
    Spaces,
}

impl Separator {
    pub fn byte(self) -> u8 {
        if let Self::Byte(byte) = self { byte } else { b' ' }
    }
}

impl fmt::Display for Separator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Byte(b'\t') => f.write_str("tabs"),
            Self::Byte(byte) => write!(f, "\"{}\"", char::from(*byte)),
            Self::Spaces => f.write_str("spaces"),
        }
    }
}

pub struct Rows<R> {
    source: R,
    joins_separators: bool,
    /// By byte: whether it is the separator, a quote or a line end.
    is_special: [bool; 256],
    buffer: Vec<u8>,
    start: usize,
    is_at_end: bool,
    /// What is wrong with the next row, however it goes on.
    problem: Option<&'static str>,
    ends: Vec<usize>,
    line: u64,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// With its line end.
    pub bytes: &'a [u8],
    /// Where each cell ends.
    ends: &'a [usize],
    /// The line that it starts on, from 1.
    pub line: u64,
}

pub struct Cell {
    /// Without its quotes and the spaces around it.
    pub range: Range<usize>,
    pub is_quoted: bool,
}

impl<'a> Row<'a> {
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    #[inline(always)]
    pub fn cell(&self, index: usize) -> Option<Cell> {
        let end = *self.ends.get(index)?;
        let range = if index == 0 { 0 } else { self.ends[index - 1] + 1 }..end;
        // White space and quotes are all below this.
        if matches!(self.bytes[range.clone()], [b'#'..=u8::MAX, .., b'#'..=u8::MAX]) {
            return Some(Cell { range, is_quoted: false });
        }
        let range = self.trimmed(range);
        Some(match self.bytes[range.clone()] {
            [b'"', .., b'"'] => Cell { range: self.trimmed(range.start + 1..range.end - 1), is_quoted: true },
            _ => Cell { range, is_quoted: false },
        })
    }

    /// Empty if the row has no such cell.
    pub fn content(&self, index: usize) -> &'a [u8] {
        self.cell(index).map_or(&[], |cell| &self.bytes[cell.range])
    }

    pub fn is_blank(&self) -> bool {
        (0..self.width()).all(|index| self.content(index).is_empty())
    }

    pub fn is_torn(&self, index: usize) -> bool {
        self.cell(index).is_some_and(|cell| match (&self.bytes[cell.range], cell.is_quoted) {
            (inside, true) => quoted_len(inside, &mut 0).is_some(),
            (bytes, false) => bytes.starts_with(b"\""),
        })
    }

    /// The line that a cell starts on.
    pub fn line_of(&self, index: usize) -> u64 {
        self.line + self.cell(index).map_or(0, |cell| count_lines(&self.bytes[..cell.range.start]))
    }

    fn trimmed(&self, Range { mut start, mut end }: Range<usize>) -> Range<usize> {
        while start < end && matches!(self.bytes[start], b' ' | b'\t') {
            start += 1;
        }
        while start < end && matches!(self.bytes[end - 1], b' ' | b'\t') {
            end -= 1;
        }
        start..end
    }
}

pub fn count_lines(bytes: &[u8]) -> u64 {
    let is_end = |at: &usize| bytes[*at] == b'\n' || bytes.get(at + 1) != Some(&b'\n');
    memchr::memchr2_iter(b'\n', b'\r', bytes).filter(is_end).count() as u64
}

impl<R: Read> Rows<R> {
    pub fn new(source: R, separator: Separator, line: u64) -> Self {
        let (joins_separators, separator) = (separator == Separator::Spaces, separator.byte());
        let is_special = std::array::from_fn(|byte| [separator, b'"', b'\n', b'\r'].contains(&(byte as u8)));
        Self {
            source,
            joins_separators,
            is_special,
            buffer: Vec::new(),
            start: 0,
            is_at_end: false,
            problem: None,
            ends: Vec::new(),
            line,
        }
    }

    /// The line that the next row starts on.
    pub fn line(&self) -> u64 {
        self.line
    }

    #[inline(always)]
    pub fn next(&mut self) -> Result<Option<Row<'_>>> {
        loop {
            if let Some((len, lines)) = self.cut() {
                let (start, line) = (self.start, self.line);
                (self.start, self.line) = (start + len, line + lines);
                return Ok(Some(Row { bytes: &self.buffer[start..start + len], ends: &self.ends, line }));
            }
            if !self.refill()? {
                return Ok(None);
            }
        }
    }

    /// Whether there may be another row.
    #[cold]
    fn refill(&mut self) -> Result<bool> {
        self.buffer.drain(..std::mem::take(&mut self.start));
        let problem = match (self.problem, self.buffer.len()) {
            (Some(problem), _) => problem,
            (_, 0) if self.is_at_end => return Ok(false),
            _ if self.is_at_end => OPEN_QUOTE,
            (_, MAX_ROW..) => "the row is longer than 16 MiB: look for a quote that is not closed",
            (_, len) => {
                let wanted = len.max(BLOCK).min(MAX_ROW - len);
                self.buffer.reserve_exact(wanted);
                let read = self.source.by_ref().take(wanted as u64).read_to_end(&mut self.buffer);
                self.is_at_end = read.map_err(Failure::reading)? < wanted;
                return Ok(true);
            }
        };
        Err(Failure::new(problem).within(format_args!("line {}", self.line)))
    }

    /// Finds the cells of the next row, and gives its bytes and lines, unless it goes on past the buffer.
    /// It is out of line, so that its loop keeps its state in registers.
    #[inline(never)]
    fn cut(&mut self) -> Option<(usize, u64)> {
        let bytes = &self.buffer[self.start..];
        let (mut at, mut cell, mut lines, mut last_quote) = (0, 0, 1, None);
        self.ends.clear();
        let is_special = &self.is_special;
        while let Some(skipped) = bytes[at..].iter().position(|byte| is_special[usize::from(*byte)]) {
            let byte = bytes[at + skipped];
            at += skipped + 1;
            if byte == b'"' {
                // Later in a cell it is the sign for inches.
                let is_first = last_quote.replace(at).is_none_or(|last| last <= cell);
                if is_first && bytes[cell..at - 1].iter().all(|byte| *byte == b' ') {
                    let before = lines;
                    at += quoted_len(&bytes[at..], &mut lines)?;
                    // A quote that spans lines and ends in the middle of a cell has swallowed rows.
                    let goes_on = |next: &u8| !self.is_special[usize::from(*next)] && *next != b' ';
                    if lines > before && bytes.get(at).is_some_and(goes_on) {
                        self.problem = Some(OPEN_QUOTE);
                        return None;
                    }
                }
                continue;
            }
            if !self.joins_separators || cell < at - 1 {
                if self.ends.len() == MAX_COLUMNS {
                    self.problem = Some(TOO_WIDE);
                    return None;
                }
                self.ends.push(at - 1);
            }
            cell = at;
            match (byte, bytes.get(at)) {
                (b'\r', Some(b'\n')) => return Some((at + 1, lines)),
                (b'\r', None) if !self.is_at_end => return None,
                (b'\r' | b'\n', _) => return Some((at, lines)),
                _ => {}
            }
        }
        if !self.joins_separators || cell < bytes.len() {
            self.ends.push(bytes.len());
        }
        (self.is_at_end && !bytes.is_empty()).then_some((bytes.len(), lines))
    }
}

/// The bytes up to and with the closing quote. Two quotes stand for one.
fn quoted_len(bytes: &[u8], lines: &mut u64) -> Option<usize> {
    let mut at = 0;
    loop {
        at += memchr::memchr3(b'"', b'\n', b'\r', &bytes[at..])? + 1;
        match (bytes[at - 1], bytes.get(at)) {
            (b'"', Some(b'"')) => at += 1,
            (b'"', _) => return Some(at),
            (b'\r', Some(b'\n')) => {}
            _ => *lines += 1,
        }
    }
}
