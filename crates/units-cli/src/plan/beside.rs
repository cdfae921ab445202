//! What other columns say of a column's unit, and would be false after its conversion.

use super::column::Planner;
use super::goal::Goal;
use super::title::{bracketed, folded};
use super::{Plan, Source, meaning};
use crate::failure::{Failure, Result, shortened};
use crate::words;

/// Names of columns that share the unit of a measured value.
const COMPANIONS: &str =
    "lo low lower hi high upper min max ref reference limit lod loq err error sd std uncertainty";

impl Planner<'_> {
    /// Warns of the first column, such as `ref_low`, that stays as it is beside a rewritten column of units.
    pub(super) fn left_companion(&self, plans: &[Plan]) -> Option<String> {
        let units = plans.iter().find_map(Plan::unit_column)?;
        let (index, heading) = self.headings.iter().enumerate().find(|(index, heading)| {
            folded(heading.name()).split(' ').any(|word| meaning::has(COMPANIONS, word))
                && bracketed(heading.name()).is_none()
                && heading.sample.iter().any(|cell| words::starts_number(cell))
                && plans.binary_search_by_key(index, |plan| plan.index).is_err()
        })?;
        let (title, flag) = (heading.title(index), format!("--unit-column {}={}", index + 1, units + 1));
        Some(format!("{title} stays as it is: if it is in the old units too, convert it with {flag}"))
    }

    /// Refuses to leave the old unit in the name of a row, as in `Length (ft),3`.
    pub(super) fn check_row_names(&self, index: usize, goal: &Goal, unit: &str) -> Result<()> {
        let names_unit = |cell: &&String| {
            let named = bracketed(cell).or_else(|| Some(cell.rsplit_once('_')?.1));
            named.is_some_and(|named| {
                is_telling(named) && !meaning::is_ordinary(named) && goal.is_same(self.notation, named, unit)
            })
        };
        let before = self.headings[..index].first().into_iter().chain(self.headings[..index].last());
        match before.flat_map(|heading| &heading.sample).find(names_unit) {
            Some(cell) if !goal.is_same(self.notation, &goal.label, unit) => Err(Failure::new(format_args!(
                "the name of the row \"{}\" would be false afterwards: move its unit to a column for --unit-column",
                shortened(cell)
            ))),
            _ => Ok(()),
        }
    }

    /// Refuses to leave behind a column that holds this one's units.
    pub(super) fn check_units_beside(&self, index: usize, goal: &Goal, source: &Source) -> Result<()> {
        let (is_labelled, from) = match source {
            Source::Column { .. } => return Ok(()),
            Source::Stated { unit, is_from } => (!is_from, unit.as_str()),
            Source::Cells(_) => (false, ""),
        };
        let (notation, own) = (self.notation, folded(self.headings[index].name()));
        let cells = |other: usize| self.headings.get(other).into_iter().flat_map(|heading| &heading.sample);
        let takes = |cell: &String| !words::is_number(cell) && goal.takes_directly(notation, cell);
        let named = self.of_units.iter().filter(|(other, _)| *other != index).find(|(other, rest)| {
            let is_own = *other == index + 1 || (!rest.is_empty() && own.starts_with(rest));
            let is_unit = |cell: &String| !words::is_number(cell) && notation.unit(cell).is_ok();
            match (is_own, is_labelled) {
                (true, false) => cells(*other).any(is_unit),
                (true, true) => cells(*other).any(takes),
                (false, _) => {
                    !is_labelled && (rest.is_empty() || own.contains("value")) && cells(*other).any(takes)
                }
            }
        });
        let is_next =
            cells(index + 1).all(takes) && cells(index + 1).any(|cell| cell == from || is_telling(cell));
        match named.map(|(other, _)| *other).or(is_next.then_some(index + 1)) {
            Some(other)
                if !matches!(source, Source::Cells(_))
                    || self.headings[index].sample.iter().any(|cell| words::is_number(cell)) =>
            {
                let (units, flag) =
                    (self.headings[other].title(other), format!("--unit-column {}={}", index + 1, other + 1));
                Err(Failure::new(format_args!(
                    "{units} holds its units: pass {flag}, so that both are rewritten"
                )))
            }
            _ => Ok(()),
        }
    }
}

/// Where nothing says that a cell holds a unit, capitals such as F and MI may be grades or states.
fn is_telling(cell: &str) -> bool {
    cell.len() > 1 && !cell.bytes().all(|byte| byte.is_ascii_uppercase())
}
