//! Settles the decimal mark of each column, before any of it is converted.

use std::io::Read;

use units_core::DecimalMark;

use super::encoding::Charset;
use super::header::Header;
use super::layout::SAMPLE_ROWS;
use super::rows::Rows;
use crate::failure::{ASK_FOR_MARK, Failure, Result};
use crate::words::{self, Piece};

#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    Sure(DecimalMark),
    /// The mark of `1.200` or `1,200`, which may as well group digits.
    Doubtful(u8),
}

/// A column's decimal mark, and the line that settled it.
pub type Settled = (DecimalMark, Option<u64>);

fn is_mark(byte: &u8) -> bool {
    matches!(byte, b'.' | b',')
}

/// What the numbers of a cell say.
fn evidence(cell: &[u8]) -> Option<Evidence> {
    let (mut doubt, mut at) = (None, 0);
    for run in cell.split(|byte| !byte.is_ascii_digit() && !is_mark(byte)) {
        let (before, after) = (&cell[..at], &cell[at + run.len()..]);
        at += run.len() + 1;
        // A mark beside a word belongs to it, as in "5 ft,3 in.".
        let run = &run[..run.iter().rposition(u8::is_ascii_digit).map_or(0, |last| last + 1)];
        let Some(last) = run.iter().rposition(is_mark) else { continue };
        if last == 0 && before.last().is_some_and(u8::is_ascii_alphabetic) {
            continue;
        }
        let (whole, mark, places) = (&run[..last], run[last], &run[last + 1..]);
        let named =
            |is_comma| Some(Evidence::Sure(if is_comma { DecimalMark::Comma } else { DecimalMark::Point }));
        let gap = before.iter().rposition(u8::is_ascii_digit).map(|last| &before[last + 1..]);
        // A space, in UTF-8 or in Windows-1252.
        let has_other_groups =
            matches!(gap, Some(b" " | b"\xA0" | b"\xC2\xA0" | [0xE2, 0x80, 0x87..=0x89 | 0xAF]));
        let has_exponent = matches!(after, [b'e' | b'E', b'0'..=b'9' | b'+' | b'-', ..]);
        match whole.contains(&mark) {
            true if places.len() == 3 => return named(mark != b','),
            true => {}
            false if places.len() != 3 || has_exponent || has_other_groups => return named(mark == b','),
            false if matches!(whole, [b'1'..=b'9', rest @ ..] if rest.len() < 3) => {
                doubt = Some(Evidence::Doubtful(mark))
            }
            false => return named(mark == b','),
        }
    }
    doubt
}

/// The marks that plain numbers are sure to have in any column of the file's start: point, then comma.
pub fn marks_in(mut rows: Rows<&[u8]>, charset: Charset) -> [bool; 2] {
    let mut seen = [false; 2];
    for _ in 0..SAMPLE_ROWS {
        let Ok(Some(row)) = rows.next() else { break };
        for cell in (0..row.width()).map(|index| row.content(index)) {
            if let Some(Evidence::Sure(mark)) =
                evidence(cell).filter(|_| words::is_number(&charset.decode(cell)))
            {
                seen[usize::from(mark == DecimalMark::Comma)] = true;
            }
        }
    }
    seen
}

/// Reads until each column has had a cell with one reading, or else to the end.
pub fn settle(
    mut rows: Rows<impl Read>,
    header: &Header,
    charset: Charset,
    separator: u8,
    [has_points, has_commas]: [bool; 2],
) -> Result<Vec<Settled>> {
    let mut settled = vec![None; header.columns.len()];
    let mut doubts: Vec<[Option<(u64, String)>; 2]> = vec![[None, None]; header.columns.len()];
    while settled.contains(&None) {
        let Some(row) = rows.next()? else { break };
        for (at, column) in header.columns.iter().enumerate() {
            let mut cell = row.content(column.index);
            if settled[at].is_some() || cell.iter().all(|byte| byte.is_ascii() && !is_mark(byte)) {
                continue;
            }
            let respelled;
            if !cell.is_ascii() {
                respelled = super::cell::respelled(&charset.decode(cell));
                cell = respelled.as_bytes();
            }
            match evidence(cell).filter(|_| words::starts_number(&charset.decode(cell))) {
                Some(Evidence::Sure(mark)) => settled[at] = Some((mark, Some(row.line))),
                Some(Evidence::Doubtful(mark)) => {
                    doubts[at][usize::from(mark == b',')]
                        .get_or_insert_with(|| (row.line, charset.decode(cell).into()));
                }
                None => {}
            }
        }
    }
    // Whoever separates cells with commas, and writes no decimal comma, means a point as a point.
    let has_commas = has_commas || settled.iter().flatten().any(|(mark, _)| *mark == DecimalMark::Comma);
    let is_plain_csv = separator == b',' && header.width > 1 && !has_commas;
    let usual = if has_commas && !has_points { DecimalMark::Comma } else { DecimalMark::Point };
    let mut marks = Vec::new();
    for ((settled, doubts), column) in settled.into_iter().zip(doubts).zip(&header.columns) {
        marks.push(match (settled, doubts) {
            (Some(settled), _) => settled,
            (None, [None, None]) => (usual, None),
            (None, [_, None]) if is_plain_csv => (DecimalMark::Point, None),
            (None, [_, Some((line, cell))] | [Some((line, cell)), _]) => {
                let doubt = "could have decimals or thousands, and no cell of the column tells";
                let message = format!("\"{cell}\" {doubt}: {ASK_FOR_MARK}");
                return Err(Failure::of(Piece::new(&cell), message).within(column.place(line)));
            }
        });
    }
    Ok(marks)
}
