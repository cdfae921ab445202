//! A column's name and unit, as its header gives them: `distance (mi)`, `Temp °F`, `pressure_kPa`.

use std::ops::Range;

use units_core::Catalog;

use super::Request;
use crate::failure::{Failure, Result};
use crate::target::Target;
use crate::words::{self, Piece};

const OPENING: [char; 5] = ['(', '[', '{', '（', '［'];
const CLOSING: [char; 5] = [')', ']', '}', '）', '］'];
const JOINTS: [char; 6] = ['_', ',', '/', '-', '.', ':'];

/// One way to take a header apart.
struct Split {
    name: String,
    unit: Range<usize>,
    is_bracketed: bool,
}

/// A unit that converts to the target, and where it stands in its cell.
pub struct Found {
    pub unit: String,
    pub range: Range<usize>,
}

/// Letter case, and the marks between words, do not count in a name.
pub fn folded(name: &str) -> String {
    let words = name.split(|next: char| next.is_whitespace() || JOINTS.contains(&next) || next == '\u{FEFF}');
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ").to_lowercase()
}

/// What stands in brackets, from the last. Then each ending, from the longest.
fn splits(title: &str) -> Vec<Split> {
    let (mut bracketed, mut endings, mut depth, mut open, mut before) =
        (Vec::new(), Vec::new(), 0, 0..0, ' ');
    for (at, next) in title.char_indices() {
        let is_joint = |mark: char| mark.is_whitespace() || JOINTS.contains(&mark);
        if OPENING.contains(&next) {
            open = if depth == 0 { at..at + next.len_utf8() } else { open };
            depth += 1;
        } else if CLOSING.contains(&next) && depth > 0 {
            depth -= 1;
            let inner = Piece::new(title).part(open.end..at).trim();
            let unit = if inner.text().starts_with("in ") { inner.split_at(3).1 } else { inner }.range();
            let name = folded(&format!("{} {}", &title[..open.start], &title[at + next.len_utf8()..]));
            bracketed.extend((depth == 0).then_some(Split { name, unit, is_bracketed: true }));
        } else if depth == 0 && at > 0 && !is_joint(next) {
            let name = folded(&title[..at]);
            let is_camel = before.is_lowercase() && next.is_uppercase() && !title.contains(is_joint);
            // The word before the unit may be part of it, as in "per s" and "nautical mi".
            let is_cut = name.rsplit(' ').next().is_some_and(|last| QUALIFIERS.contains(&last));
            if (is_joint(before) || is_camel || "°%℃℉".contains(next)) && !is_cut {
                let name = name.strip_suffix(" in").unwrap_or(&name).into();
                endings.push(Split { name, unit: at..title.len(), is_bracketed: false });
            }
        }
        before = next;
    }
    bracketed.into_iter().rev().chain(endings).collect()
}

const QUALIFIERS: [&str; 12] = [
    "per", "uk", "imp", "imperial", "metric", "nautical", "troy", "fl", "delta", "thousand", "million",
    "1000",
];

/// How well a header answers to a name; less is better.
pub fn rank(catalog: &Catalog, title: &str, name: &str, target: &Target) -> Option<u8> {
    let first = |text: &str| {
        text.chars().find(|next| next.is_alphanumeric()).map(|first| first.to_lowercase().next())
    };
    if first(title) != first(name) && !title.starts_with(OPENING) {
        return None;
    }
    let wanted = folded(name);
    if title == name || folded(title) == wanted {
        return Some(u8::from(title != name));
    }
    // The longest headers are sentences, and taking one apart costs the square of its length.
    let is_candidate = title.len() < 300 && (folded(title).starts_with(&wanted) || title.contains(OPENING));
    let splits = if is_candidate { splits(title) } else { Vec::new() };
    let ranks = splits.iter().filter(|split| split.name == wanted).filter_map(|split| {
        let is_other_unit = || {
            catalog
                .parse_lenient(&format!("1 {}", &title[split.unit.clone()]))
                .map_or_else(|error| error.kind() == units_core::ErrorKind::Ambiguous, |_| true)
        };
        match read(catalog, title, split, target) {
            Ok(_) => Some(2),
            Err(_) => (split.is_bracketed || is_other_unit()).then_some(3),
        }
    });
    ranks.min()
}

/// The unit of a header that answers to `name`. The error is that of what looks most like one.
pub fn unit(
    catalog: &Catalog,
    title: &str,
    Request { name, target, from }: &Request,
) -> Option<Result<Found>> {
    let (mut splits, wanted) = (splits(title), folded(name));
    let is_named = splits.iter().any(|split| split.name == wanted);
    splits.retain(|split| !is_named || split.name == wanted);
    let mut refusal = None;
    for split in &splits {
        match read(catalog, title, split, target) {
            Ok(found) => return Some(Ok(found)),
            Err(failure) if split.is_bracketed || is_named => refusal = refusal.or(Some(Err(failure))),
            Err(_) => {}
        }
    }
    // The brackets that a name leaves over hold the unit that --from explains.
    if let (Some(from), Some(split)) = (from, splits.first().filter(|split| is_named && split.is_bracketed)) {
        return Some(Ok(Found { unit: from.clone(), range: split.unit.clone() }));
    }
    // A header may be a unit and nothing else. One letter, such as d or t, is rather a variable.
    refusal.or_else(|| {
        alone(catalog, title, target).ok().filter(|_| splits.is_empty() && title.len() > 1).map(Ok)
    })
}

/// A cell that is only a unit, with or without brackets.
pub fn alone(catalog: &Catalog, cell: &str, target: &Target) -> Result<Found> {
    let split = splits(cell).into_iter().find(|split| split.is_bracketed && split.name.is_empty());
    let whole = Split { name: String::new(), unit: 0..cell.len(), is_bracketed: true };
    read(catalog, cell, &split.unwrap_or(whole), target)
}

fn read(catalog: &Catalog, title: &str, split: &Split, target: &Target) -> Result<Found> {
    let piece = Piece::new(title).part(split.unit.clone());
    let typed = piece.text();
    // After a slash or as `_min`, a word may be a divisor or "minimum". No reciprocal may hide that.
    let is_unsure =
        !split.is_bracketed && (title[..split.unit.start].trim_end().ends_with('/') || typed == "min");
    if let Some((own, wanted)) = catalog.parse_unit(typed).ok().zip(target.unit()).filter(|_| is_unsure) {
        units_core::Converter::new(own, wanted).map_err(|error| Failure::of(piece, error))?;
    }
    let spellings = [typed.replace('_', " "), typed.replace('_', "/")];
    let unit = [typed]
        .into_iter()
        .chain(spellings.iter().map(String::as_str))
        .find(|unit| check(catalog, unit, target).is_ok());
    match unit {
        Some(unit) => Ok(Found { unit: unit.into(), range: split.unit.clone() }),
        None => Err(match catalog.convert(1.0, typed, target.text()) {
            Err(error) => target.unreadable().unwrap_or_else(|| Failure::of(piece, error)),
            Ok(_) => {
                Failure::of(piece, format_args!("\"{typed}\" is no unit: name one with --from COLUMN=UNIT"))
            }
        }),
    }
}

/// Whether a number followed by `unit` converts to the target.
pub fn check(catalog: &Catalog, unit: &str, target: &Target) -> Result<()> {
    // Digits, as in "000 km" or "1/2", would join those of a cell.
    if unit.is_empty()
        || (words::starts_number(unit) && unit.strip_prefix("1/").is_none_or(words::starts_number))
    {
        return Err(Failure::of(Piece::new(unit), "expected a unit with no number, such as km"));
    }
    target.read(catalog, Piece::new(&format!("1 {unit}"))).map(drop)
}
