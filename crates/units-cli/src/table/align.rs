//! Keeps columns that are aligned with spaces aligned. One pass measures how much each grows, and the next pads.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::layout::Layout;
use super::rows::{Cell, Separator};

#[derive(Default)]
pub struct Alignment {
    /// Empty for a file that is not aligned.
    columns: Vec<Column>,
}

#[derive(Clone, Copy)]
struct Column {
    is_left: bool,
    growth: usize,
}

impl Alignment {
    pub fn new(layout: &Layout) -> Self {
        let rows = || layout.data.iter().filter(|line| !line.is_comment && line.cells.len() == layout.width);
        let is_padded = rows().chain(layout.header.iter().map(|row| &row.line)).any(|line| {
            line.cells.windows(2).any(|two| {
                two[1].range.start - two[0].range.end
                    > 1 + usize::from(two[0].is_quoted) + usize::from(two[1].is_quoted)
            })
        });
        if layout.separator != Separator::Spaces || !is_padded {
            return Self::default();
        }
        let names = layout.header.first().map(|row| &row.line);
        let column = |index: usize| {
            let agree = |edge: fn(&Range<usize>) -> usize, with_names: bool| {
                let lines = rows().chain(names.filter(|_| with_names));
                let mut edges =
                    lines.filter_map(|line| Some(edge(&line.cells.get(index)?.range) - line.range.start));
                edges.next().is_none_or(|first| edges.all(|edge| edge == first))
            };
            let is_left =
                |with_names| agree(|cell| cell.start, with_names) && !agree(|cell| cell.end, with_names);
            Column { is_left: is_left(false) || is_left(true), growth: 0 }
        };
        Self { columns: (0..layout.width).map(column).collect() }
    }

    pub fn is_needed(&self) -> bool {
        !self.columns.is_empty()
    }

    /// Pads `out[start..]`, which takes the place of a cell of `bytes`. Copying goes on at the byte that it gives.
    pub fn place(
        &mut self,
        index: usize,
        bytes: &[u8],
        cell: &Cell,
        out: &mut Vec<u8>,
        start: usize,
    ) -> usize {
        let Some(column) = self.columns.get_mut(index).filter(|_| !cell.is_quoted) else {
            return cell.range.end;
        };
        let width = |text: &[u8]| String::from_utf8_lossy(text).width();
        let (old, new) = (width(&bytes[cell.range.clone()]), width(&out[start..]));
        let is_space = |byte: &&u8| **byte == b' ';
        let before = out[..start].iter().rev().take_while(is_space).count();
        let after = bytes[cell.range.end..].iter().take_while(is_space).count();
        if column.is_left && matches!(bytes.get(cell.range.end + after), None | Some(b'\r' | b'\n')) {
            return cell.range.end;
        }
        let gap = if column.is_left { after } else { before };
        column.growth = column.growth.max((new + gap.min(1)).saturating_sub(old + gap));
        let padding = std::iter::repeat_n(b' ', gap + old + column.growth - new);
        if column.is_left {
            out.extend(padding);
            return cell.range.end + after;
        }
        out.splice(start - before..start, padding);
        cell.range.end
    }
}
