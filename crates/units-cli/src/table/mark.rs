//! Settles the decimal mark of each column, before any of it is converted.

use std::io::{BufRead, BufReader};

use units_core::DecimalMark;

use super::layout::Layout;
use super::rows::Separator;
use super::sample::SAMPLE_ROWS;
use super::{Source, cell};
use crate::failure::{ASK_FOR_MARK, Failure, Result, shortened};
use crate::plan::{Missing, Plan};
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
        // A space of any width.
        let has_other_groups = matches!(gap, Some(b" " | b"\xC2\xA0" | [0xE2, 0x80, 0x87..=0x89 | 0xAF]));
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

/// What a cell says. A marker says nothing, since a program writes it in its own way.
fn evidence_of(text: &str, missing: &Missing) -> Option<Evidence> {
    let found =
        if text.is_ascii() { evidence(text.as_bytes()) } else { evidence(cell::respelled(text).as_bytes()) };
    found.filter(|_| {
        words::starts_number(text) && !missing.may_have(words::split_number(text).0) && !missing.has(text)
    })
}

/// The marks that plain numbers are sure to have in any column of the file's start: point, then comma.
fn marks_in(layout: &Layout, missing: &Missing) -> [bool; 2] {
    let numbers = layout.data.iter().flat_map(|line| line.texts()).filter(|cell| words::is_number(cell));
    let has = |mark| numbers.clone().any(|cell| evidence_of(cell, missing) == Some(Evidence::Sure(mark)));
    [DecimalMark::Point, DecimalMark::Comma].map(has)
}

/// Among commas, a decimal comma needs quotes. Looking for those is much faster than cutting rows.
fn has_quotes(source: &mut Source, layout: &Layout) -> Result<bool> {
    let mut text = BufReader::with_capacity(1 << 16, source.body(layout, false)?);
    loop {
        let block = text.fill_buf().map_err(Failure::reading)?;
        let (len, has_quote) = (block.len(), memchr::memchr(b'"', block).is_some());
        if len == 0 || has_quote {
            return Ok(has_quote);
        }
        text.consume(len);
    }
}

/// Reads until each column has had a cell with one reading, or else to the end.
pub fn settle(
    source: &mut Source,
    layout: &Layout,
    plans: &[Plan],
    missing: &Missing,
    stated: Option<DecimalMark>,
) -> Result<Vec<Settled>> {
    if let Some(stated) = stated {
        return Ok(vec![(stated, None); plans.len()]);
    }
    let [has_points, has_commas] = marks_in(layout, missing);
    // Whoever separates cells with commas, and writes no decimal comma, means a point as a point.
    let is_among_commas = layout.separator == Separator::Byte(b',') && layout.width > 1;
    let mut found = search(source, layout, plans, missing, SAMPLE_ROWS)?;
    if found.iter().any(|column| column.settled.is_none())
        && (!is_among_commas || source.input.len().is_none() || has_quotes(source, layout)?)
    {
        found = search(source, layout, plans, missing, usize::MAX)?;
    }
    let has_commas =
        has_commas || found.iter().any(|column| matches!(column.settled, Some((DecimalMark::Comma, _))));
    // Nor do the instruments that separate them with spaces group digits.
    let is_plain = (is_among_commas || layout.separator == Separator::Spaces) && !has_commas;
    let usual = if has_commas && !has_points { DecimalMark::Comma } else { DecimalMark::Point };
    let mark = |(Found { settled, doubts }, plan): (Found, &Plan)| match (settled, doubts) {
        (Some(settled), _) => Ok(settled),
        (None, [None, None]) => Ok((usual, None)),
        (None, [_, None]) if is_plain => Ok((DecimalMark::Point, None)),
        (None, [_, Some((line, cell))] | [Some((line, cell)), _]) => {
            let doubt = "could have decimals or thousands, and no cell of the column tells";
            let message = format!("\"{cell}\" {doubt}: {ASK_FOR_MARK}");
            Err(Failure::of(Piece::new(&cell), message).within(format_args!("line {line}, {}", plan.title)))
        }
    };
    found.into_iter().zip(plans).map(mark).collect()
}

#[derive(Clone, Default)]
struct Found {
    settled: Option<Settled>,
    /// The first line and cell with a doubtful point, and with a doubtful comma.
    doubts: [Option<(u64, String)>; 2],
}

fn search(
    source: &mut Source,
    layout: &Layout,
    plans: &[Plan],
    missing: &Missing,
    most: usize,
) -> Result<Vec<Found>> {
    let (mut rows, mut found) = (source.rows(layout, false)?, vec![Found::default(); plans.len()]);
    let mut open: Vec<_> = (0..plans.len()).collect();
    for _ in 0..most {
        let Some(row) = (if open.is_empty() { None } else { rows.next()? }) else { break };
        open.retain(|at| {
            let (column, cell) = (&mut found[*at], row.content(plans[*at].index));
            if cell.iter().all(|byte| byte.is_ascii() && !is_mark(byte))
                || cell.len() > units_core::limits::MAX_TEXT
            {
                return true;
            }
            let text = String::from_utf8_lossy(cell);
            match evidence_of(&text, missing) {
                Some(Evidence::Sure(mark)) => column.settled = Some((mark, Some(row.line))),
                Some(Evidence::Doubtful(mark)) => {
                    column.doubts[usize::from(mark == b',')]
                        .get_or_insert_with(|| (row.line, shortened(&text)));
                }
                None => {}
            }
            column.settled.is_none()
        });
    }
    Ok(found)
}
