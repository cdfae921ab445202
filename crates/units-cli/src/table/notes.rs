//! What the lines above the table say of its units: ECSV's metadata, and titles and comments.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::layout::Layout;
use super::rows::count_lines;
use crate::failure::{Failure, Result, warn};
use crate::notation::Notation;
use crate::plan::{self, Heading, Plan, Source};
use crate::words::{self, Piece};

/// The most words of a unit or of a column's name that are looked for.
const MAX_WORDS: usize = 3;
const ECSV: &[u8] = b"# %ECSV";

/// The description of one column in an ECSV file. A range is that of a value.
#[derive(Default)]
pub struct Entry {
    pub name: String,
    pub unit: Option<Range<usize>>,
    pub datatype: Option<Range<usize>>,
}

/// A unit in a title or a comment.
pub struct Mention {
    range: Range<usize>,
    /// The column that was last named in its line.
    owner: Option<usize>,
    /// Whether it stands as a unit does: in brackets, or after a colon or `in`.
    is_set_apart: bool,
}

/// The lines above the data that are no rows of the header, with their places.
fn lines<'a>(head: &'a [u8], layout: &'a Layout) -> impl Iterator<Item = (usize, &'a str)> {
    let all = head[..layout.body.0].split_inclusive(|byte| matches!(byte, b'\r' | b'\n'));
    let placed = all.scan(0, |at, line| Some((std::mem::replace(at, *at + line.len()), line)));
    let outside = placed.filter(|(at, _)| !layout.header.iter().any(|row| row.line.range.contains(at)));
    outside.filter_map(|(at, line)| Some((at, str::from_utf8(line).ok()?)))
}

/// The list `datatype` of an ECSV file, in either of YAML's styles.
pub fn entries(head: &[u8], layout: &Layout) -> Vec<Entry> {
    let (mut entries, mut is_inside) = (Vec::new(), false);
    for (start, line) in lines(head, layout).filter(|(_, line)| head.starts_with(ECSV) && line.len() > 2) {
        if !line.starts_with("# -") && !line.starts_with("#  ") {
            is_inside = line.starts_with("# datatype:");
            continue;
        }
        entries.extend((is_inside && line.starts_with("# - ")).then(Entry::default));
        let Some(entry) = entries.last_mut().filter(|_| is_inside) else { continue };
        for field in Piece::new(line).parts(|mark| "{},".contains(mark)) {
            let Some((key, _)) = field.text().split_once(": ") else { continue };
            let value = plan::unquoted(field.split_at(key.len() + 1).1.trim());
            let range = start + value.range().start..start + value.range().end;
            match key.trim_start_matches(['#', ' ', '-']) {
                "name" if entry.name.is_empty() => entry.name = value.text().into(),
                "unit" => _ = entry.unit.get_or_insert(range),
                "datatype" => _ = entry.datatype.get_or_insert(range),
                _ => {}
            }
        }
    }
    entries
}

pub fn mentions(notation: &Notation, head: &[u8], layout: &Layout, headings: &[Heading]) -> Vec<Mention> {
    let name = |heading: &Heading| plan::folded(heading.name().split(['(', '[']).next().unwrap_or(""));
    let columns: HashMap<_, _> = headings.iter().map(name).zip(0..).collect();
    let column = |text: &str| {
        let name = plan::folded(text);
        columns
            .get(&name)
            .or_else(|| columns.get(name.strip_suffix('s').filter(|stem| stem.len() > 2)?))
            .copied()
    };
    let declared: HashSet<_> =
        entries(head, layout).into_iter().filter_map(|entry| Some(entry.unit?.start)).collect();
    let mut found = Vec::new();
    for (start, line) in lines(head, layout) {
        let words: Vec<_> =
            Piece::new(line).parts(|mark| mark.is_whitespace() || "#,;:=|()[]{}\"'".contains(mark)).collect();
        let (mut at, mut owner) = (0, None);
        while at < words.len() {
            let phrases = || {
                (at..words.len().min(at + MAX_WORDS)).rev().map(|last| (last, words[at].through(words[last])))
            };
            let before = at.checked_sub(1).map_or("", |before| words[before].text()).to_lowercase();
            let gap = line[..words[at].range().start].trim_end_matches([' ', '"', '\'']);
            let is_set_apart =
                gap.ends_with(['(', '[', ':', '=']) || ["in", "unit", "units"].contains(&&*before);
            let is_unit = |text: &str| {
                let is_clear = is_set_apart || (text.len() > 2 && !text.starts_with(char::is_uppercase));
                is_clear
                    && !words::is_number(&before)
                    && !words::starts_number(text)
                    && notation.unit(text).is_ok()
            };
            let named = phrases().find_map(|(last, phrase)| Some((last, column(phrase.text())?)));
            let unit = phrases().find(|(_, phrase)| {
                is_unit(phrase.text().trim_end_matches('.')) && !phrase.text().starts_with("in ")
            });
            match (named, unit.filter(|_| named.is_none() || (is_set_apart && owner.is_some()))) {
                (_, Some((last, phrase))) => {
                    let (first, len) =
                        (start + phrase.range().start, phrase.text().trim_end_matches('.').len());
                    found.push(Mention { range: first..first + len, owner, is_set_apart });
                    at = last;
                }
                (Some((last, index)), None) => (at, owner) = (last, Some(index)),
                (None, None) => {}
            }
            at += 1;
        }
    }
    found.retain(|mention| !declared.contains(&mention.range.start));
    found
}

/// The mentions that clearly give this column's unit, and so are rewritten. One that only may is an error or a warning.
pub fn stale(
    notation: &Notation,
    head: &[u8],
    mentions: &[Mention],
    plan: &Plan,
) -> Result<Vec<Range<usize>>> {
    let (Source::Stated { unit, is_from }, Some(goal)) = (&plan.source, &plan.goal) else {
        return Ok(Vec::new());
    };
    let (mut ranges, mut has_warned) = (Vec::new(), false);
    for mention in mentions
        .iter()
        .filter(|mention| mention.owner.map_or(mention.is_set_apart, |owner| owner == plan.index))
    {
        let text = String::from_utf8_lossy(&head[mention.range.clone()]);
        if !goal.takes_directly(notation, &text) || goal.is_same(notation, &text, &goal.label) {
            continue;
        }
        let (is_same, is_clear) =
            (goal.is_same(notation, &text, unit), mention.owner.is_some() && mention.is_set_apart);
        let message = || {
            let line = 1 + count_lines(&head[..mention.range.start]);
            format!(
                "line {line}: \"{text}\" may be the unit of {}, and would be false afterwards",
                plan.title
            )
        };
        if is_same && is_clear {
            ranges.push(mention.range.clone());
        } else if (*is_from || head.starts_with(ECSV)) && (is_same || is_clear) {
            return Err(Failure::new(format_args!(
                "{}: remove it, or write it as in \"COLUMN: {unit}\"",
                message()
            )));
        } else if is_same && !std::mem::replace(&mut has_warned, true) {
            warn(message());
        }
    }
    Ok(ranges)
}
