//! What is to happen to each column of a table. It knows no file format, and converts nothing.
//!
//! A format describes each column as a [`Heading`]. [`make`] then gives a [`Plan`] for those that change:
//! where their unit comes from, and their new labels. Every label of such a column is true afterwards, or it fails.

mod beside;
mod column;
mod ending;
mod explain;
mod goal;
mod label;
mod meaning;
mod mention;
pub mod missing;
pub mod options;
mod pick;
mod sense;
mod si;
mod title;

use crate::failure::{Failure, Result, shortened, warn};
use crate::notation::Notation;
pub use goal::Goal;
pub use meaning::is_note;
pub use missing::Missing;
pub use options::Options;
pub use pick::{Wanted, wanted};
pub use si::unit_for as si_unit_for;
pub use title::{alone, bracketed, folded, unquoted};

#[derive(Default)]
pub struct Heading {
    /// Every text that speaks of this column alone.
    pub labels: Vec<Label>,
    /// Some of its first cells that are not missing.
    pub sample: Vec<String>,
}

pub struct Label {
    pub role: Role,
    pub text: String,
    /// For messages, such as `line 3`. It may be empty.
    pub place: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// It may hold a unit, as `distance (mi)` does.
    Name,
    /// It is a unit and nothing else: a cell in a row of units, or an entry of metadata.
    Unit,
    /// Such as a logger's `Avg`.
    Other,
}

pub struct Plans {
    /// From left to right.
    pub changed: Vec<Plan>,
    /// The columns that `--si` leaves, and why.
    pub left: Vec<(usize, String)>,
    warnings: Vec<String>,
}

pub struct Plan {
    pub index: usize,
    /// Its number and name, for messages.
    pub title: String,
    pub source: Source,
    /// `None` only for a column of units under `--si`, where each row goes to its own SI unit.
    pub goal: Option<Goal>,
    /// The new text of each label that changes, by its place in [`Heading::labels`].
    pub labels: Vec<(usize, String)>,
}

/// Where the unit of a bare number stands. A cell's own unit always comes first.
pub enum Source {
    /// In a label, or in `--from`.
    Stated { unit: String, is_from: bool },
    /// In this other column. `--from` serves the rows in which that is empty.
    Column { index: usize, default: Option<String> },
    /// Nowhere, so each cell needs its own. This is the error for one that has none.
    Cells(Failure),
}

impl Heading {
    pub fn name(&self) -> &str {
        self.labels.iter().find(|label| label.role == Role::Name).map_or("", |label| &label.text)
    }

    /// `index` counts from 0.
    fn title(&self, index: usize) -> String {
        match self.name() {
            "" => format!("column {}", index + 1),
            name => format!("column {} \"{}\"", index + 1, shortened(name)),
        }
    }
}

pub fn make(notation: &Notation, options: &Options, headings: &[Heading]) -> Result<Plans> {
    let requests = pick::requests(notation, options, headings)?;
    let mut plans = Plans { changed: Vec::new(), left: Vec::new(), warnings: Vec::new() };
    let planner = column::Planner::new(notation, headings);
    let of_units: Vec<_> = requests.values().filter_map(|request| request.unit_column).collect();
    for index in 0..headings.len() {
        match requests.get(&index) {
            Some(request) => plans.changed.push(planner.plan(index, request, &mut plans.warnings)?),
            None if options.si && !of_units.contains(&index) => match si::plan(&planner, index) {
                Ok(plan) => plans.changed.extend(plan),
                Err(reason) => plans.left.push((index, reason)),
            },
            None => {}
        }
    }
    check_shared_units(&plans.changed)?;
    plans.warnings.extend(planner.left_companion(&plans.changed));
    Ok(plans)
}

/// A column of units can say one thing in a row.
fn check_shared_units(plans: &[Plan]) -> Result<()> {
    let with_units: Vec<_> = plans.iter().filter_map(|plan| Some((plan.unit_column()?, plan))).collect();
    for (at, (units, plan)) in with_units.iter().enumerate() {
        let label = |plan: &Plan| plan.goal.as_ref().map(|goal| goal.label.clone());
        let differs =
            |(other_units, other): &&(usize, &Plan)| other_units == units && label(other) != label(plan);
        if let Some((_, other)) = with_units[..at].iter().find(differs) {
            let (first, second) = (&other.title, &plan.title);
            return Err(Failure::new(format_args!(
                "{first} and {second} share a column of units: give them one target"
            )));
        }
    }
    Ok(())
}

impl Plan {
    pub fn unit_column(&self) -> Option<usize> {
        if let Source::Column { index, .. } = self.source { Some(index) } else { None }
    }
}

impl Plans {
    /// Tells where `--from` overrules the file, and which columns `--si` leaves.
    pub fn warn(&self, headings: &[Heading]) {
        self.warnings.iter().for_each(warn);
        for (index, reason) in &self.left {
            warn(format_args!("--si leaves {}: {reason}", headings[*index].title(*index)));
        }
    }
}
