//! The plan for one column: its unit, from all that its labels say, and their new texts.

use std::ops::Range;

use super::goal::Goal;
use super::label::{Found, Reader, Verdict};
use super::pick::Request;
use super::sense::{Sense, sense};
use super::title::folded;
use super::{Heading, Label, Plan, Role, Source, meaning, si};
use crate::failure::{Failure, Result, shortened};
use crate::notation::Notation;
use crate::words::{self, Piece};

/// What a column of units is called.
const UNIT_WORDS: [&str; 8] = ["unit", "units", "uom", "einheit", "unité", "unidad", "unita", "eenheid"];

pub struct Planner<'a> {
    pub notation: &'a Notation,
    pub headings: &'a [Heading],
    /// The first columns that are named as holding units, each with the rest of its name.
    pub(super) of_units: Vec<(usize, String)>,
}

/// What the labels of a column have said so far.
#[derive(Default)]
struct Said {
    unit: Option<String>,
    unread: Option<Failure>,
    /// By label.
    ranges: Vec<Vec<Range<usize>>>,
}

impl<'a> Planner<'a> {
    pub fn new(notation: &'a Notation, headings: &'a [Heading]) -> Self {
        let of_units = headings.iter().enumerate().filter_map(|(index, heading)| {
            let name = folded(heading.name());
            let (start, word) = UNIT_WORDS.iter().rev().find_map(|word| Some((name.find(word)?, word)))?;
            Some((index, folded(&format!("{} {}", &name[..start], &name[start + word.len()..]))))
        });
        Self { notation, headings, of_units: of_units.take(64).collect() }
    }

    pub fn plan(&self, index: usize, request: &Request, warnings: &mut Vec<String>) -> Result<Plan> {
        let (notation, heading) = (self.notation, &self.headings[index]);
        let (title, from) = (heading.title(index), request.from.as_deref());
        let senses: Vec<_> = heading.labels.iter().map(|label| sense(&label.text)).collect();
        let goal = match (&request.goal, from, request.unit_column) {
            (Some(goal), ..) => goal.clone(),
            (None, _, Some(units)) => {
                let is_point = |cell: &String| notation.unit(cell).is_ok_and(|unit| unit.is_point());
                if senses.iter().any(|sense| *sense != Sense::Plain)
                    && self.headings[units].sample.iter().any(is_point)
                {
                    let message =
                        "the numbers may be differences: give their target with --to, such as delta_C";
                    return Err(Failure::new(message).within(title));
                }
                let source = Source::Column { index: units, default: request.from.clone() };
                return Ok(Plan { index, title, source, goal: None, labels: Vec::new() });
            }
            (None, from, None) => Goal::new(notation, &si::unit_for(notation, from.unwrap_or(""))?),
        };
        let may_differ = senses.contains(&Sense::MaybeDifference);
        let is_to_difference = goal.target.unit().is_some_and(|unit| unit.is_difference());
        let is_difference = senses.contains(&Sense::Difference) || (may_differ && is_to_difference);
        let goal = if is_difference { goal.of_differences(notation) } else { goal };
        if let Some(from) = from {
            goal.read(notation, "1", from).map_err(|failure| failure.within("--from"))?;
        }

        let reader =
            Reader { notation, goal: &goal, name: &request.name, stated: from, has_from: from.is_some() };
        let mut said = read_labels(&reader, heading, &title, warnings)?;
        let labels = relabelled(&reader, heading, &title, &mut said)?;
        let check_is_point = |unit: &String| {
            if may_differ && !is_difference && from.is_none() && is_shifted_point(notation, &goal, unit) {
                let remedy =
                    format!("pass --from COLUMN={unit} if they are points, or a target such as delta_C");
                return Err(
                    Failure::new(format_args!("the numbers may be differences: {remedy}")).within(&title)
                );
            }
            Ok(())
        };
        let source = match (request.unit_column, said.unit, said.unread) {
            (Some(index), default, _) => {
                self.headings[index].sample.iter().try_for_each(check_is_point)?;
                Source::Column { index, default }
            }
            (None, Some(unit), _) => {
                check_is_point(&unit)?;
                let is_price = |read| meaning::is_price_of(notation, heading.name(), read);
                if from.is_none() && notation.unit(&unit).is_ok_and(is_price) {
                    let remedy = format!("pass --from COLUMN={unit} if the numbers are amounts of it");
                    return Err(
                        Failure::new(format_args!("a price may be per \"{unit}\": {remedy}")).within(title)
                    );
                }
                self.check_row_names(index, &goal, &unit).map_err(|failure| failure.within(&title))?;
                Source::Stated { unit, is_from: from.is_some() }
            }
            (None, None, unread) => Source::Cells(goal.target.unreadable().or(unread).unwrap_or_else(|| {
                Failure::new("the numbers have no unit, and the header names none: pass --from COLUMN=UNIT")
                    .within(&title)
            })),
        };
        self.check_units_beside(index, &goal, &source).map_err(|failure| failure.within(&title))?;
        match source {
            Source::Cells(failure) if heading.sample.iter().any(|cell| words::is_number(cell)) => {
                Err(failure)
            }
            source => Ok(Plan { index, title, source, goal: Some(goal), labels }),
        }
    }
}

fn is_shifted_point(notation: &Notation, goal: &Goal, unit: &str) -> bool {
    goal.converter(notation, unit).is_some() && goal.is_shifted(notation, unit)
}

fn place(label: &Label, title: &str) -> String {
    if label.place.is_empty() { title.into() } else { format!("{}, {title}", label.place) }
}

/// A label that is only a unit is read first, since it settles what is in doubt in a name.
fn read_labels(
    reader: &Reader<'_>,
    heading: &Heading,
    title: &str,
    warnings: &mut Vec<String>,
) -> Result<Said> {
    let mut said = Said { unit: reader.stated.map(String::from), ..Said::default() };
    said.ranges.resize(heading.labels.len(), Vec::new());
    let mut labels: Vec<_> = heading.labels.iter().enumerate().collect();
    labels.sort_by_key(|(_, label)| label.role != Role::Unit);
    let has_unit_label = labels.first().is_some_and(|(_, label)| label.role == Role::Unit);
    for (at, label) in labels {
        let (stated, place) = (said.unit.clone(), place(label, title));
        let reader = Reader { stated: stated.as_deref(), ..*reader };
        let found = match if label.role == Role::Unit {
            reader.alone(&label.text)
        } else {
            reader.title(&label.text)
        } {
            Verdict::Found(found) => found,
            Verdict::Refused(failure) => return Err(failure.within(place)),
            Verdict::Unread(failure) => {
                said.unread.get_or_insert(failure.within(place));
                continue;
            }
            Verdict::Nothing
                if label.role == Role::Other
                    && reader.has_from
                    && !has_unit_label
                    && !meaning::is_note(&label.text) =>
            {
                let message =
                    "this may be a unit, which would be false afterwards: put it in brackets, or remove it";
                return Err(Failure::of(Piece::new(&label.text), message).within(place));
            }
            Verdict::Nothing => continue,
        };
        for Found { unit, range, is_bracketed } in found {
            let known = said.unit.get_or_insert_with(|| unit.clone());
            let is_same = reader.goal.is_same(reader.notation, known, &unit);
            // Beside a row of units, the letter of `Phase A` is a name.
            if has_unit_label && !is_bracketed && range.len() == 1 && (!is_same || unit == "A") {
                continue;
            }
            let (unit, known) = (shortened(&unit), shortened(known));
            if !is_same && !reader.has_from {
                let message = format!("this says \"{unit}\" and another label \"{known}\": make them agree");
                return Err(Failure::of(Piece::new(&label.text).part(range), message).within(place));
            }
            if !is_same && (reader.goal.takes(reader.notation, &unit) || reader.notation.unit(&unit).is_ok())
            {
                warnings.push(format!(
                    "{place}: the file says \"{unit}\", but --from says \"{known}\", which is used"
                ));
            }
            let range = reader.without_remarks(Piece::new(&label.text).part(range));
            said.ranges[at].push(range.map_err(|failure| failure.within(&place))?);
        }
    }
    Ok(said)
}

fn relabelled(
    reader: &Reader<'_>,
    heading: &Heading,
    title: &str,
    said: &mut Said,
) -> Result<Vec<(usize, String)>> {
    let is_labelled = said.ranges.iter().any(|ranges| !ranges.is_empty());
    let mut labels = Vec::new();
    for (at, (label, ranges)) in heading.labels.iter().zip(&mut said.ranges).enumerate() {
        if let Some(unit) = said.unit.as_ref().filter(|_| label.role != Role::Unit) {
            let mentions = reader.mentions(&label.text, ranges, unit, is_labelled);
            ranges.extend(mentions.map_err(|failure| failure.within(place(label, title)))?);
        }
        ranges.sort_by_key(|range| range.start);
        let (mut text, mut copied) = (String::new(), 0);
        for range in ranges.iter() {
            text.extend([&label.text[copied..range.start], &reader.goal.label]);
            copied = range.end;
        }
        labels.extend((!ranges.is_empty()).then(|| (at, text + &label.text[copied..])));
    }
    Ok(labels)
}
