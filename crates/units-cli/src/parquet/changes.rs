//! Turns the plans for columns into changes for `units-arrow`.

use std::sync::Arc;

use units_arrow::parquet::Change;

use super::Options;
use crate::failure::{Failure, Result};
use crate::plan::{self, Goal, Heading, Plan, Plans, Source, missing};
use crate::settings::Settings;

/// The changes of `--to-column`, which no label takes part in, and the flags that remain for the planner.
pub fn to_columns(options: &Options, headings: &[Heading]) -> Result<(Vec<Change>, plan::Options)> {
    let name = |typed: &str| {
        let by_number = typed.parse::<usize>().ok().and_then(|number| headings.get(number.checked_sub(1)?));
        let found = by_number.or_else(|| headings.iter().find(|heading| heading.name() == typed));
        let unknown = || {
            Failure::new(format_args!("there is no column \"{typed}\": give its exact name, or its number"))
        };
        found.map(Heading::name).ok_or_else(unknown)
    };
    let (mut changes, mut rest) = (Vec::new(), options.columns.clone());
    for (values, targets) in &options.to_column {
        let Some(at) = rest.unit_column.iter().position(|(known, _)| known == values) else {
            return Err(Failure::new(format_args!(
                "--to-column needs the old units too: add --unit-column {values}=UNIT"
            )));
        };
        let (_, units) = rest.unit_column.remove(at);
        changes.push(Change::to_column(name(values)?, name(targets)?).from_column(name(&units)?));
    }
    Ok((changes, rest))
}

pub fn all(
    settings: &Settings,
    options: &Options,
    by_row: Vec<Change>,
    plans: &Plans,
    headings: &[Heading],
) -> Vec<Change> {
    let notation = settings.notation;
    // A unit that cannot be read stays, and then fails with its row.
    let to_si: Arc<dyn Fn(&str) -> String + Send + Sync> =
        Arc::new(move |unit| plan::si_unit_for(&notation, unit).unwrap_or_else(|_| unit.into()));
    let planned = plans.changed.iter().map(|plan| {
        let name = headings[plan.index].name();
        let change = match &plan.goal {
            Some(goal) => Change::new(name, goal.target.text()),
            None => Change::to_derived(name, to_si.clone()),
        };
        // The name is the first label.
        let new_name = plan.labels.iter().find(|(label, _)| *label == 0).map_or(name, |(_, text)| text);
        with_source(settings, change.rename(new_name), plan, headings)
    });
    let finished = |change: Change| {
        let change = change.missing(missing::WORDS).missing(&options.columns.missing).warn_of(missing::USUAL);
        settings.style.digits.into_iter().fold(change, |change, digits| change.significant(digits.into()))
    };
    by_row.into_iter().chain(planned).map(finished).collect()
}

fn with_source(settings: &Settings, change: Change, plan: &Plan, headings: &[Heading]) -> Change {
    let (notation, goal) = (settings.notation, plan.goal.clone());
    let meant = move |unit: &str| {
        goal.as_ref().map_or_else(|| unit.into(), |goal: &Goal| goal.meant(&notation, unit))
    };
    match &plan.source {
        Source::Stated { unit, .. } => change.from(meant(unit)),
        Source::Column { index, default } => {
            let default = default.clone().unwrap_or_default();
            let respell =
                move |unit: &str| meant(if unit.trim().is_empty() { &default } else { unit.trim() });
            change.from_column(headings[*index].name()).respell(respell)
        }
        Source::Cells(_) => change,
    }
}
