//! `--si`. No target helps to read a label here, so it must be clear as it stands.

use units_core::AnyUnit;

use super::column::Planner;
use super::goal::{Goal, respelled};
use super::pick::Request;
use super::title::{self, Title};
use super::{Heading, Plan, Role, Source, ending, meaning};
use crate::failure::{Failure, Result, shortened};
use crate::notation::Notation;
use crate::words::{self, Piece};

/// Letters that people hardly use for anything but their unit, once they stand in brackets.
const CLEAR_LETTERS: [&str; 12] = ["m", "s", "K", "A", "V", "W", "J", "N", "g", "h", "l", "L"];

/// The text of the SI unit for a unit's text.
pub fn unit_for(notation: &Notation, text: &str) -> Result<String> {
    let unit = notation
        .unit(&respelled(notation, text))
        .map_err(|error| Failure::of_reading(Piece::new(text), error))?;
    Ok(if is_coherent(unit) { text.into() } else { notation.label(coherent(unit), false)? })
}

fn is_coherent(unit: AnyUnit) -> bool {
    unit.scale() == 1.0 && unit.offset() == 0.0
}

/// A prefix alone is dropped, so that a kBq becomes a Bq and not a Hz.
fn coherent(unit: AnyUnit) -> AnyUnit {
    let bare = unit.split_prefix().map(|(_, bare)| bare).filter(|bare| is_coherent(*bare));
    bare.unwrap_or_else(|| unit.dimension().coherent_unit())
}

/// `None` for a column that is in SI already. The error says why it is left.
pub fn plan(planner: &Planner<'_>, index: usize) -> std::result::Result<Option<Plan>, String> {
    let (notation, heading) = (planner.notation, &planner.headings[index]);
    let (typed, unit) = stated(notation, heading)?;
    let dimension = unit.dimension();
    let is_si = |base: &str| {
        ["kg", "m", "s", "A", "K", "mol", "cd", "rad"]
            .iter()
            .any(|symbol| symbol.parse::<AnyUnit>().is_ok_and(|unit| unit.dimension().exponent(base) == 1))
    };
    if dimension.is_dimensionless() || !dimension.bases().all(|(base, _)| is_si(base)) {
        return Err(format!("\"{typed}\" has no SI unit"));
    }
    if meaning::is_calendar(heading.name()) {
        return Err("it may be part of a date".into());
    }
    if !heading.sample.is_empty() && !heading.sample.iter().any(|cell| words::starts_number(cell)) {
        return Err("it holds no numbers".into());
    }
    let goal = unit_for(notation, &typed).map_err(|failure| failure.cause())?;
    let request = Request { goal: Some(Goal::new(notation, &goal)), ..Request::default() };
    match planner.plan(index, &request, &mut Vec::new()).map_err(|failure| failure.cause())? {
        Plan { source: Source::Cells(failure), .. } => Err(failure.cause()),
        plan => Ok((!is_coherent(unit)).then_some(plan)),
    }
}

fn stated(notation: &Notation, heading: &Heading) -> std::result::Result<(String, AnyUnit), String> {
    let (title, read) =
        (Title::new(heading.name()).with_codes(|text| notation.is_valid_code(text)), |text: &str| {
            notation.unit(&respelled(notation, text)).ok()
        });
    let alone = heading.labels.iter().filter(|label| label.role == Role::Unit);
    let alone = alone
        .flat_map(|label| [&label.text[title::alone(&label.text)], &label.text])
        .map(|text| (text, heading.name(), true));
    let brackets = title.brackets.iter().map(|bracket| {
        (title.piece(&bracket.inner).text(), &title.text[..bracket.outer.start], bracket.is_keyed)
    });
    let mut set_apart = alone.chain(brackets).peekable();
    let first = set_apart.peek().map(|(text, ..)| shortened(text));
    for (typed, name, is_declared) in set_apart {
        let Some(unit) = read(typed).filter(|_| notation.level(typed).is_none()) else { continue };
        return if is_clear(notation, name, (typed, unit), is_declared) || notation.vocabulary.is_some() {
            Ok((typed.into(), unit))
        } else {
            Err(in_doubt(typed))
        };
    }
    for word in title.ending_words().filter(|word| *word > 0) {
        let (name, typed) = title.text.split_at(title.words[word].start);
        if meaning::is_other_beside(name, typed) {
            return Err(in_doubt(typed));
        }
        let measures = meaning::dimensions(notation, name);
        let mut readings = ending::spellings(typed).into_iter().filter_map(|text| Some((read(&text)?, text)));
        if let Some((unit, text)) =
            readings.find(|(unit, _)| measures.contains(&unit.dimension()) && typed != "min")
        {
            return Ok((text, unit));
        }
        match meaning::usual_symbol(notation, typed) {
            Some(unit) if typed.len() > 1 && !meaning::is_ordinary(typed) && measures.is_empty() => {
                return Ok((typed.into(), unit));
            }
            Some(_) => return Err(in_doubt(typed)),
            None => {}
        }
    }
    Err(first.map_or("its label states no unit".into(), |text| {
        format!("\"{text}\" is no unit that has an SI form")
    }))
}

/// Whether a unit that is set apart from a name can be nothing else. `is_declared` if its place is for units alone.
fn is_clear(notation: &Notation, name: &str, (typed, unit): (&str, AnyUnit), is_declared: bool) -> bool {
    let measures = meaning::dimensions(notation, name);
    let is_letters = typed.bytes().all(|letter| letter.is_ascii_alphabetic());
    let is_usual = meaning::usual_symbol(notation, typed).is_some();
    match () {
        () if meaning::is_other_beside(name, typed) => false,
        () if measures.contains(&unit.dimension()) => true,
        () if (typed.len() == 1 && typed != "%") || typed == "min" => {
            measures.is_empty()
                && (CLEAR_LETTERS.contains(&typed) || (is_declared && !["C", "F"].contains(&typed)))
        }
        () if measures.iter().any(|other| notation.unit_in(typed, *other).is_some()) => false,
        // A logger's TS is a time stamp and its RN a record's number, though both spell a rare multiple.
        () if is_declared => {
            is_usual || typed.len() != 2 || !typed.bytes().all(|letter| letter.is_ascii_uppercase())
        }
        // Two letters are as often an element, a currency or a time of day: Na, Ft, pm.
        () if is_letters && typed.len() == 2 => is_usual && !meaning::is_abbreviation(typed),
        () => !meaning::is_abbreviation(typed),
    }
}

fn in_doubt(typed: &str) -> String {
    format!("\"{typed}\" may have another meaning here")
}
