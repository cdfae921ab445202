//! `--explain`: each column's plan, in words.

use std::collections::HashMap;
use std::io::{self, Write};

use super::{Heading, Plan, Plans, Source};
use crate::failure::{Result, harmless, shortened};

impl Plans {
    /// Prints `facts` about the file, and then a line for each column.
    pub fn explain(&self, facts: &[String], headings: &[Heading]) -> Result<()> {
        let mut fates: HashMap<_, _> =
            self.left.iter().map(|(index, why)| (*index, format!("stays: {why}"))).collect();
        for plan in &self.changed {
            fates.insert(plan.index, in_words(plan, headings));
            fates
                .extend(plan.unit_column().map(|units| (units, "holds units, and gets the new ones".into())));
        }
        let columns = headings.iter().enumerate().map(|(index, heading)| {
            format!("{}: {}", heading.title(index), fates.get(&index).map_or("stays", String::as_str))
        });
        let warnings = self.warnings.iter().map(|warning| format!("warning: {warning}"));
        let mut out = io::stdout().lock();
        Ok(facts
            .iter()
            .cloned()
            .chain(columns)
            .chain(warnings)
            .try_for_each(|line| writeln!(out, "{}", harmless(&line)))?)
    }
}

fn in_words(plan: &Plan, headings: &[Heading]) -> String {
    let from = match &plan.source {
        Source::Stated { unit, is_from: true } => format!("{unit} (--from)"),
        Source::Stated { unit, .. } => unit.clone(),
        Source::Column { index, .. } => format!("the unit in column {}", index + 1),
        Source::Cells(_) => "each cell's unit".into(),
    };
    let to = plan.goal.as_ref().map_or("SI units", |goal| &goal.label);
    let sense =
        if plan.goal.as_ref().is_some_and(|goal| goal.is_difference) { ", as differences" } else { "" };
    let labels = plan.labels.iter().map(|(at, new)| {
        format!("; \"{}\" becomes \"{}\"", shortened(&headings[plan.index].labels[*at].text), shortened(new))
    });
    format!("from {from} to {to}{sense}{}", labels.collect::<String>())
}
