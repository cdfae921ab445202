//! Finds the separator and the header in the start of a file, below any title.

use std::cmp::Reverse;

use units_core::Catalog;

use super::encoding::Charset;
use super::{Request, title};
use crate::failure::{Failure, Result, shortened};

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// How far down a header may stand.
pub const SAMPLE_ROWS: usize = 300;
/// How many rows below a header are asked whether they are as wide.
const WITNESSES: usize = 20;

pub struct Layout {
    pub separator: u8,
    /// The byte at which the header starts.
    pub start: usize,
    /// The column of each request, from 0.
    pub columns: Vec<usize>,
}

struct Line {
    start: usize,
    cells: Vec<String>,
}

impl Line {
    fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}

pub fn find(
    catalog: &Catalog,
    head: &[u8],
    charset: Charset,
    stated: Option<u8>,
    requests: &[Request],
) -> Result<Layout> {
    let (skipped, declared) = preamble(head);
    let separators = stated.or(declared).map_or(SEPARATORS.to_vec(), |separator| vec![separator]);
    let samples: Vec<_> =
        separators.iter().map(|&separator| (separator, sample(head, skipped, separator, charset))).collect();
    let candidates = samples
        .iter()
        .flat_map(|(separator, lines)| (0..lines.len()).map(move |at| (*separator, &lines[at..])));
    let score = |(_, lines): &(u8, &[Line])| {
        let (header, below) = (&lines[0], &lines[1..lines.len().min(1 + WITNESSES)]);
        let named = requests.iter().filter(|request| !best(catalog, header, request).is_empty()).count();
        let as_wide = below.iter().filter(|line| {
            (header.filled()..=header.cells.len())
                .contains(&line.filled().max(line.cells.len().min(header.cells.len())))
        });
        let is_table = 2 * as_wide.count() >= below.len();
        let has_words =
            header.cells.iter().any(|cell| !cell.is_empty() && !crate::words::starts_number(cell));
        (
            named,
            !header.cells[0].starts_with('#') || named > 0,
            has_words,
            is_table && !below.is_empty(),
            header.filled().min(2),
        )
    };
    // Of equals the first is taken: the highest row, and the commonest separator.
    let Some((separator, [header, ..])) =
        candidates.min_by_key(|candidate| (Reverse(score(candidate)), candidate.1[0].start))
    else {
        return Err(Failure::new("there is no header: give a file whose first row names the columns"));
    };
    let columns = requests.iter().map(|request| column(catalog, header, request)).collect::<Result<_>>()?;
    // In a lone column, a comma with no quotes around it is part of a number.
    let is_lone = header.cells.len() == 1 && separators.len() > 1 && !head[header.start..].contains(&b'"');
    let separator = if is_lone && !header.cells[0].contains(';') { b';' } else { separator };
    Ok(Layout { separator, start: header.start, columns })
}

/// The bytes of a byte order mark and of a spreadsheet's line `sep=;`, and the separator that this names.
fn preamble(head: &[u8]) -> (usize, Option<u8>) {
    let text = head.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(head);
    let line = text.split(|byte| matches!(byte, b'\r' | b'\n')).next().unwrap_or(text);
    match line.strip_prefix(b"\"").unwrap_or(line) {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, ..] if separator.is_ascii() => {
            (head.len() - text.len() + line.len(), Some(*separator))
        }
        _ => (head.len() - text.len(), None),
    }
}

/// The first rows that hold anything.
fn sample(head: &[u8], skipped: usize, separator: u8, charset: Charset) -> Vec<Line> {
    let mut builder = csv::ReaderBuilder::new();
    let reader = builder.delimiter(separator).has_headers(false).flexible(true).from_reader(&head[skipped..]);
    let lines = reader.into_byte_records().map_while(std::result::Result::ok).map(|record| {
        // A record's position is before the line ends that lead to it.
        let start = skipped + record.position().map_or(0, |position| position.byte() as usize);
        let start = start + head[start..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
        let text = |cell| {
            let text = charset.decode(cell);
            let unquoted = text.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
            unquoted.unwrap_or(&text).trim().to_owned()
        };
        Line { start, cells: record.iter().map(text).collect() }
    });
    lines.filter(|line| line.filled() > 0).take(SAMPLE_ROWS).collect()
}

/// The columns whose headers answer best to a request's name.
fn best(catalog: &Catalog, header: &Line, request: &Request) -> Vec<usize> {
    let ranks: Vec<_> =
        header.cells.iter().map(|cell| title::rank(catalog, cell, &request.name, &request.target)).collect();
    let best = ranks.iter().flatten().min();
    (0..ranks.len()).filter(|at| best.is_some() && ranks[*at].as_ref() == best).collect()
}

fn column(catalog: &Catalog, header: &Line, request: &Request) -> Result<usize> {
    let listed = |columns: &mut dyn Iterator<Item = usize>| {
        let titles = columns.take(30).map(|at| format!("{} \"{}\"", at + 1, shortened(&header.cells[at])));
        titles.collect::<Vec<_>>().join(", ")
    };
    let name = &request.name;
    match (&best(catalog, header, request)[..], name.parse::<usize>()) {
        ([only], _) => Ok(*only),
        ([], Ok(number)) if (1..=header.cells.len()).contains(&number) => Ok(number - 1),
        ([], _) => Err(request.target.unreadable().unwrap_or_else(|| {
            let all = listed(&mut (0..header.cells.len()));
            Failure::new(format_args!(
                "there is no column \"{name}\": give the name or the number of one of {all}"
            ))
        })),
        (several, _) => Err(Failure::new(format_args!(
            "\"{name}\" could be the columns {}: give the whole header, or the number",
            listed(&mut several.iter().copied())
        ))),
    }
}
