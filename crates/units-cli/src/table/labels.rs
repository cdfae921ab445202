//! Between the layout and the plan: each column's labels, and all that stands above the data written anew.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use super::align::Alignment;
use super::cell;
use super::layout::Layout;
use super::notes::{self, Entry};
use super::rows::{Cell, count_lines};
use crate::failure::Result;
use crate::notation::Notation;
use crate::plan::{Heading, Label, Missing, Plan, Role};

/// The cells of a column that its plan gets to see.
const SAMPLE_CELLS: usize = 20;

pub struct Labels<'a> {
    head: &'a [u8],
    layout: &'a Layout,
    pub headings: Vec<Heading>,
    /// By column and label: where it starts.
    starts: Vec<Vec<usize>>,
    /// By column.
    entries: HashMap<usize, Entry>,
}

/// By the byte at which each starts: where the old text ends, and the new one.
pub type Edits = BTreeMap<usize, (usize, String)>;

impl<'a> Labels<'a> {
    pub fn new(head: &'a [u8], layout: &'a Layout, missing: &Missing) -> Self {
        let mut labels =
            Self { head, layout, headings: Vec::new(), starts: Vec::new(), entries: HashMap::new() };
        let mut entries: HashMap<_, _> =
            notes::entries(head, layout).into_iter().map(|entry| (entry.name.clone(), entry)).collect();
        for index in 0..layout.width {
            let cells = layout.data.iter().filter(|line| !line.is_comment).map(|line| line.text(index));
            let sample =
                cells.filter(|cell| !missing.has(cell)).take(SAMPLE_CELLS).map(String::from).collect();
            let (mut heading, mut starts) = (Heading { labels: Vec::new(), sample }, Vec::new());
            for row in &layout.header {
                let is_label = |text: &str| row.role == Role::Name || !missing.has_word(text);
                let Some(cell) = row.line.cells.get(index).filter(|cell| is_label(&cell.text)) else {
                    continue;
                };
                heading.labels.push(Label {
                    role: row.role,
                    text: cell.text.clone(),
                    place: format!("line {}", row.line.number),
                });
                starts.push(cell.range.start);
            }
            if let Some(entry) = entries.remove(heading.name()) {
                if let Some(unit) = entry.unit.clone().filter(|unit| !unit.is_empty()) {
                    let place = format!("line {}", 1 + count_lines(&head[..unit.start]));
                    starts.push(unit.start);
                    heading.labels.push(Label {
                        role: Role::Unit,
                        text: String::from_utf8_lossy(&head[unit]).into(),
                        place,
                    });
                }
                labels.entries.insert(index, entry);
            }
            labels.headings.push(heading);
            labels.starts.push(starts);
        }
        labels
    }

    pub fn edits(&self, notation: &Notation, plans: &[Plan]) -> Result<Edits> {
        let (mut edits, mentions) =
            (Edits::new(), notes::mentions(notation, self.head, self.layout, &self.headings));
        for plan in plans {
            let mut put =
                |range: Range<usize>, text: &str| edits.insert(range.start, (range.end, text.into()));
            for range in notes::stale(notation, self.head, &mentions, plan)? {
                put(range, plan.goal.as_ref().map_or("", |goal| &goal.label));
            }
            for (at, text) in &plan.labels {
                let start = self.starts[plan.index][*at];
                put(start..start + self.headings[plan.index].labels[*at].text.len(), text);
            }
            // Whole numbers do not stay whole.
            let datatype = self.entries.get(&plan.index).and_then(|entry| entry.datatype.clone());
            if let Some(range) = datatype.filter(|range| {
                [&b"int"[..], b"uint"].iter().any(|word| self.head[range.clone()].starts_with(word))
            }) {
                put(range, "float64");
            }
        }
        Ok(edits)
    }

    /// All that stands above the data. Each cell of a column that changes goes through `alignment`.
    pub fn rewritten(&self, edits: &Edits, changing: &[usize], alignment: &mut Alignment) -> Vec<u8> {
        let rows = self.layout.header.iter().map(|row| &row.line);
        let cells =
            rows.flat_map(|line| changing.iter().filter_map(|index| Some((*index, line.cells.get(*index)?))));
        let mut places: BTreeMap<_, _> = edits.keys().map(|start| (*start, None)).collect();
        places.extend(cells.map(|(index, spot)| (spot.range.start, Some((index, spot)))));
        let (mut out, mut copied) = (Vec::new(), 0);
        for (start, place) in places {
            out.extend_from_slice(&self.head[copied.min(start)..start]);
            let (begin, edit) = (out.len(), edits.get(&start));
            let Some((index, spot)) = place else {
                if let Some((end, text)) = edit {
                    out.extend_from_slice(text.as_bytes());
                    copied = *end;
                }
                continue;
            };
            let (old, separator) = (&self.head[spot.range.clone()], self.layout.separator.byte());
            out.extend_from_slice(edit.map_or(old, |(_, text)| text.as_bytes()));
            // Among spaces, a header such as `depth (m)` had no quotes and needs none.
            if edit.is_some() && (spot.is_quoted || !old.contains(&separator)) {
                cell::escape(&mut out, begin, spot.is_quoted, separator);
            }
            let cell = Cell { range: spot.range.clone(), is_quoted: spot.is_quoted };
            copied = alignment.place(index, self.head, &cell, &mut out, begin);
        }
        out.extend_from_slice(&self.head[copied..self.layout.body.0]);
        out
    }
}
