//! The first rows of a file as text, cut by the splitter that cuts all the rest.

use std::collections::HashMap;
use std::ops::Range;

use super::cell;
use super::rows::{Rows, Separator, count_lines};
use crate::failure::Failure;
use crate::words;

/// How far down a header may stand.
pub const SAMPLE_ROWS: usize = 300;

/// A row that holds anything.
pub struct Line {
    /// Its bytes in the start of the file, with its line end.
    pub range: Range<usize>,
    pub number: u64,
    /// How many lines it takes.
    pub lines: u64,
    pub cells: Vec<Spot>,
    /// Whether it starts with `#`, and not as `#4` does.
    pub is_comment: bool,
    pub is_after_blank: bool,
    /// Whether a cell goes on after its closing quote, as it does when it is cut by the wrong separator.
    pub is_torn: bool,
}

/// A text in the start of the file.
#[derive(Clone)]
pub struct Spot {
    pub text: String,
    /// Without its quotes.
    pub range: Range<usize>,
    pub is_quoted: bool,
}

impl Line {
    /// Empty if it has no such cell.
    pub fn text(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| &cell.text)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(|cell| cell.text.as_str())
    }

    /// Its width without the empty cells at its end.
    pub fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn has_number(&self) -> bool {
        self.texts().any(words::is_number)
    }

    /// Joins what spaces have cut apart in a header, as in `# time  depth (m)`, if that gives it this width.
    fn fit(&mut self, head: &[u8], width: usize) {
        if self.cells.len() > width && self.text(0) == "#" {
            self.cells.remove(0);
        }
        let opens = |cell: &Spot| cell.text.starts_with(['(', '[']);
        let is_open =
            |cell: &Spot| cell.text.rsplit([')', ']']).next().is_some_and(|rest| rest.contains(['(', '[']));
        let is_unit = |left: &Spot, right: &Spot| is_open(left) || (opens(right) && !opens(left));
        let is_near = |left: &Spot, right: &Spot| right.range.start == left.range.end + 1;
        for joins in [&is_unit as &dyn Fn(&Spot, &Spot) -> bool, &is_near] {
            let mut cells: Vec<Spot> = Vec::new();
            for cell in &self.cells {
                match cells.last_mut() {
                    Some(last)
                        if !last.is_quoted
                            && !cell.is_quoted
                            && last.text.len() < 200
                            && joins(last, cell) =>
                    {
                        last.text += &String::from_utf8_lossy(&head[last.range.end..cell.range.end]);
                        last.range.end = cell.range.end;
                    }
                    _ => cells.push(cell.clone()),
                }
            }
            if cells.len() == width && self.cells.len() > width {
                self.cells = cells;
            }
        }
    }
}

/// The rows of `head` from a byte on, and the mistake that ended them early.
pub fn read(head: &[u8], mut start: usize, separator: Separator) -> (Vec<Line>, Option<Failure>) {
    let mut rows = Rows::new(&head[start..], separator, 1 + count_lines(&head[..start]));
    let (mut lines, mut is_after_blank, mut mistake) = (Vec::new(), false, None);
    while lines.len() < SAMPLE_ROWS {
        let Some(row) = rows.next().unwrap_or_else(|failure| mistake.replace(failure).and(None)) else {
            break;
        };
        let cells = (0..row.width()).filter_map(|index| row.cell(index)).map(|at| Spot {
            text: cell::text(row.bytes, &at).into(),
            range: start + at.range.start..start + at.range.end,
            is_quoted: at.is_quoted,
        });
        let (range, is_comment) = (
            start..start + row.bytes.len(),
            matches!(row.content(0), [b'#', rest @ ..] if !rest.first().is_some_and(u8::is_ascii_digit)),
        );
        let line = Line {
            range,
            number: row.line,
            lines: count_lines(row.bytes).max(1),
            cells: cells.collect(),
            is_comment,
            is_after_blank,
            is_torn: (0..row.width()).any(|index| row.is_torn(index)),
        };
        (start, is_after_blank) = (line.range.end, line.filled() == 0);
        lines.extend((!is_after_blank).then_some(line));
    }
    if separator == Separator::Spaces {
        let width = usual_width(&lines);
        lines.iter_mut().filter(|line| !line.has_number()).for_each(|line| line.fit(head, width));
    }
    (lines, mistake)
}

/// The commonest width of the rows that hold numbers.
pub fn usual_width(lines: &[Line]) -> usize {
    let mut counts = HashMap::<usize, usize>::new();
    for line in lines.iter().filter(|line| !line.is_comment && line.texts().any(words::starts_number)) {
        *counts.entry(line.cells.len()).or_default() += 1;
    }
    let commonest = counts.into_iter().max_by_key(|(width, count)| (*count, *width)).map(|(width, _)| width);
    commonest.or(lines.last().map(|line| line.cells.len())).unwrap_or(0)
}
