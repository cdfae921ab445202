//! Converts the cells of one column, by its plan.

use std::collections::HashMap;
use std::rc::Rc;

use units_core::Converter;
use units_core::limits::MAX_TEXT;

use super::encoding::ASK_FOR_ENCODING;
use super::mark::Settled;
use super::rows::{Cell, Row, Separator};
use super::{cell, shortcut};
use crate::failure::{Failure, Result, shortened, warn};
use crate::plan::{self, Goal, Missing, Plan, Source};
use crate::settings::Settings;
use crate::words::{self, Piece};

/// The units in a column's cells for which a converter is kept.
const MAX_KNOWN: usize = 64;
/// The same for a column of units.
const MAX_UNITS: usize = 1024;

/// What all columns of a file share.
#[derive(Clone, Copy)]
pub struct Format<'a> {
    pub separator: Separator,
    pub missing: &'a Missing,
    /// How many odd cells a column keeps with their results, since such cells often repeat.
    pub memory: usize,
}

pub struct Column<'a> {
    pub plan: &'a Plan,
    settings: Settings,
    /// The line that settled the decimal mark.
    witness: Option<u64>,
    format: Format<'a>,
    /// Whether a converted cell may hold the separator or a quote.
    may_need_escape: bool,
    known: Vec<Known>,
    /// By the text in the column of units.
    units: HashMap<String, Rc<RowUnit>>,
    remembered: HashMap<Vec<u8>, Vec<u8>>,
    has_warned: bool,
}

/// What follows a cell's number, its converter, and what follows the new number.
struct Known(String, Option<Converter>, String);

struct RowUnit {
    text: String,
    goal: Goal,
    converter: Option<Converter>,
}

impl<'a> Column<'a> {
    pub fn new(plan: &'a Plan, settings: &Settings, (mark, witness): Settled, format: Format<'a>) -> Self {
        let (settings, separator) = (settings.with_mark(mark), format.separator.byte());
        let may_need_escape = [settings.style.mark, b' ', b'-'].contains(&separator)
            || plan
                .goal
                .iter()
                .flat_map(|goal| goal.label.bytes())
                .any(|byte| byte == separator || byte == b'"');
        let (known, units, remembered) = Default::default();
        Self { plan, settings, witness, format, may_need_escape, known, units, remembered, has_warned: false }
    }

    /// Writes what takes the place of a cell.
    #[inline(always)]
    pub fn write(&mut self, row: &Row<'_>, cell: &Cell, out: &mut Vec<u8>) -> Result<()> {
        let start = out.len();
        if self.quickly(row, &row.bytes[cell.range.clone()], out).is_none() {
            return self.fully(row, cell, out).map_err(|failure| self.placed(failure, row));
        }
        if self.may_need_escape {
            cell::escape(out, start, cell.is_quoted, self.format.separator.byte());
        }
        Ok(())
    }

    pub fn has_value(&self, row: &Row<'_>) -> bool {
        row.cell(self.plan.index).is_some_and(|cell| !self.is_missing(&cell::text(row.bytes, &cell)))
    }

    /// What the column of units says after this row is converted.
    pub fn new_unit(&mut self, row: &Row<'_>) -> Result<String> {
        self.row_unit(row).map(|unit| unit.goal.label.clone()).map_err(|failure| self.placed(failure, row))
    }

    fn placed(&self, failure: Failure, row: &Row<'_>) -> Failure {
        failure.within(format_args!("line {}, {}", row.line_of(self.plan.index), self.plan.title))
    }

    #[inline(always)]
    fn quickly(&mut self, row: &Row<'_>, cell: &[u8], out: &mut Vec<u8>) -> Option<()> {
        let (number, digits, suffix) = shortcut::split(cell, self.settings.style.mark)?;
        if self.format.missing.may_have_number(digits, !self.has_warned) {
            return None;
        }
        if self.plan.unit_column().is_some() {
            let converter = self.row_unit(row).ok().filter(|_| suffix.is_empty())?.converter?;
            return converter
                .convert_decimal(number.digits, number.exponent)
                .map(|value| self.settings.style.write(value, out));
        }
        let at = self
            .known
            .iter()
            .position(|known| known.0.len() == suffix.len() && known.0.bytes().eq(suffix.iter().copied()))
            .or_else(|| self.learn(str::from_utf8(suffix).ok()?))?;
        let Known(_, converter, unit) = &self.known[at];
        self.settings.style.write(converter.as_ref()?.convert_decimal(number.digits, number.exponent)?, out);
        if !unit.is_empty() {
            out.extend_from_slice(unit.as_bytes());
        }
        Some(())
    }

    #[cold]
    fn learn(&mut self, suffix: &str) -> Option<usize> {
        // A further number makes a text of several parts, and those seldom come twice.
        let has_number = suffix.split([' ', '\'', '’', '′']).any(words::starts_number);
        let is_new = self.known.len() < MAX_KNOWN && !has_number && suffix.len() < 64;
        let goal = self.plan.goal.as_ref().filter(|_| is_new && !self.format.missing.has_suffix(suffix))?;
        let (unit, stated) = (suffix.trim(), self.stated());
        let read = |number: &str| {
            self.read(&format!("{number}{suffix}"), goal, stated).ok().map(|answer| answer.value)
        };
        let converter = shortcut::converter(
            &self.settings.notation,
            goal,
            stated.filter(|_| unit.is_empty()).unwrap_or(unit),
            read,
        );
        self.known.push(Known(suffix.into(), converter, self.unit_after(suffix, goal)));
        Some(self.known.len() - 1)
    }

    fn stated(&self) -> Option<&'a str> {
        if let Source::Stated { unit, .. } = &self.plan.source { Some(unit) } else { None }
    }

    fn row_unit(&mut self, row: &Row<'_>) -> Result<Rc<RowUnit>> {
        let Source::Column { index, default } = &self.plan.source else {
            return Err(Failure::new("it has no column of units"));
        };
        let no_unit = || {
            Failure::new(format_args!(
                "column {} has no unit for it: fill that in, or pass --from COLUMN=UNIT",
                index + 1
            ))
        };
        let cell = cell::text(row.bytes, &row.cell(*index).ok_or_else(no_unit)?);
        if let Some(known) = self.units.get(&*cell) {
            return Ok(known.clone());
        }
        let text =
            if self.format.missing.has_word(&cell) { default.as_deref().ok_or_else(no_unit)? } else { &cell };
        let notation = &self.settings.notation;
        let goal = self
            .plan
            .goal
            .clone()
            .map_or_else(|| plan::si_unit_for(notation, text).map(|unit| Goal::new(notation, &unit)), Ok)?;
        let converter = shortcut::converter(notation, &goal, text, |number| {
            goal.read(notation, number, text).ok().map(|answer| answer.value)
        });
        let unit = Rc::new(RowUnit { text: text.into(), goal, converter });
        if self.units.len() < MAX_UNITS && cell.len() <= MAX_TEXT {
            self.units.insert(cell.into(), unit.clone());
        }
        Ok(unit)
    }

    /// What follows the new number, where `suffix` followed the old one. A label's unit is not repeated.
    fn unit_after(&self, suffix: &str, goal: &Goal) -> String {
        let unit = &goal.label;
        match suffix.chars().next() {
            _ if !matches!(self.plan.source, Source::Cells(_)) => String::new(),
            Some(gap) if gap.is_whitespace() => format!("{gap}{unit}"),
            Some(first) if (first.is_alphabetic() || first == '°') && !words::starts_number(unit) => {
                unit.into()
            }
            _ => format!(" {unit}"),
        }
    }

    /// The number of a cell, if that may be a marker.
    fn marker(&self, text: &str) -> Option<f64> {
        let notation = &self.settings.notation;
        let (number, rest) = notation.split(text);
        notation.number(number).ok().filter(|_| !rest.contains(' '))
    }

    fn is_missing(&self, text: &str) -> bool {
        let missing = self.format.missing;
        let by_value = || {
            self.marker(&cell::respelled(text))
                .map_or_else(|| missing.has(text), |value| missing.has_value(value))
        };
        missing.has_word(text) || (missing.has_declared() && by_value())
    }

    #[cold]
    fn fully(&mut self, row: &Row<'_>, cell: &Cell, out: &mut Vec<u8>) -> Result<()> {
        let (bytes, start) = (&row.bytes[cell.range.clone()], out.len());
        if bytes.len() > MAX_TEXT {
            return Err(Failure::new(format_args!(
                "the cell is longer than {MAX_TEXT} bytes: look for a quote that is not closed"
            )));
        }
        let text = str::from_utf8(bytes)
            .map_err(|_| Failure::new(format_args!("the cell is not UTF-8: {ASK_FOR_ENCODING}")))?;
        if self.format.missing.has_word(text) {
            out.extend_from_slice(bytes);
            return Ok(());
        }
        if let Some(known) = self.remembered.get(bytes) {
            out.extend_from_slice(known);
        } else {
            let text = cell::text(row.bytes, cell);
            let text = if self.is_missing(text.trim()) {
                text.into()
            } else {
                self.converted(row, &cell::respelled(text.trim()))?
            };
            out.extend_from_slice(text.as_bytes());
            if self.remembered.len() < self.format.memory
                && bytes.len() < 32
                && self.plan.unit_column().is_none()
            {
                self.remembered.insert(bytes.into(), text.into());
            }
        }
        cell::escape(out, start, cell.is_quoted, self.format.separator.byte());
        Ok(())
    }

    fn converted(&mut self, row: &Row<'_>, text: &str) -> Result<String> {
        let of_row = self.plan.unit_column().map(|_| self.row_unit(row)).transpose()?;
        let (goal, unit) = match (&of_row, &self.plan.goal) {
            (Some(unit), _) => (&unit.goal, Some(unit.text.as_str())),
            (None, goal) => (goal.as_ref().ok_or_else(|| Failure::new("it has no target"))?, self.stated()),
        };
        let answer = self.read(text, goal, unit).map_err(|failure| self.explained(text, failure))?;
        if !self.has_warned && self.marker(text).is_some_and(|value| self.format.missing.is_usual(value)) {
            let place = format!("line {}, {}", row.line, self.plan.title);
            let text = self.settings.notation.split(text).0;
            warn(format_args!(
                "{place}: {text} is converted as a value: if it stands for none, pass --missing={text}"
            ));
            self.has_warned = true;
        }
        let number = if words::is_number(text) { text } else { self.settings.notation.split(text).0 };
        Ok(match answer.parts.is_empty() {
            true => self.settings.style.text(answer.value) + &self.unit_after(&text[number.len()..], goal),
            false => answer.text(&self.settings),
        })
    }

    /// The rule for a cell. `unit` is that of a bare number.
    fn read(&self, text: &str, goal: &Goal, unit: Option<&str>) -> Result<crate::target::Answer> {
        let notation = &self.settings.notation;
        match (unit, &self.plan.source, notation.split(text)) {
            (Some(unit), ..) if words::is_number(text) => goal.read(notation, text, unit),
            (None, Source::Cells(failure), _) if words::is_number(text) => {
                Err(Failure::of(Piece::new(text), failure.cause()))
            }
            (.., (number, unit)) if goal.is_difference && !number.is_empty() => {
                goal.read(notation, number, unit)
            }
            _ => goal.target.read(notation, Piece::new(text)),
        }
    }

    fn explained(&self, text: &str, mut failure: Failure) -> Failure {
        if (words::is_number(text) || text.starts_with('(')) && self.settings.notation.number(text).is_err() {
            let message =
                "is not a number: write the sign first, one decimal mark, and groups of three digits";
            failure = Failure::of(Piece::new(text), format_args!("\"{}\" {message}", shortened(text)));
        }
        let (mark, other) = if self.settings.style.mark == b',' { ("comma", '.') } else { ("point", ',') };
        match self.witness {
            _ if !words::starts_number(text) => {
                failure.hint("--missing TEXT lets a cell that has no value pass")
            }
            Some(line) if words::split_number(text).0.contains(other) => failure
                .hint(format_args!("line {line} has a decimal {mark}, and a column has one decimal mark")),
            _ => failure,
        }
    }
}
