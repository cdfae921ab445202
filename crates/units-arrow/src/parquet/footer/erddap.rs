//! ERDDAP's footer: a list of names and a list of units, each joined by commas.

use super::Edit;

pub const NAMES: &str = "column_names";
pub const UNITS: &str = "column_units";
/// What ERDDAP writes for a column with no unit.
const NONE: &str = "null";

/// Gives none if a comma in a unit has put the lists out of step.
fn paired<'a>(names: &'a str, units: &'a str) -> Option<impl Iterator<Item = (&'a str, &'a str)>> {
    let is_in_step = names.split(',').count() == units.split(',').count();
    is_in_step.then(|| names.split(',').map(str::trim).zip(units.split(',')))
}

pub fn units(names: &str, units: &str) -> Vec<(String, String)> {
    let stated = paired(names, units).into_iter().flatten().filter(|(_, unit)| unit.trim() != NONE);
    stated.map(|(name, unit)| (name.into(), unit.into())).collect()
}

pub fn renamed(names: &str, edit: &Edit) -> String {
    let new = names.split(',').map(|name| if name.trim() == edit.column { &edit.name } else { name });
    new.collect::<Vec<_>>().join(",")
}

pub fn edited(names: &str, units: &str, edit: &Edit, dropped: &mut Vec<String>) -> Option<String> {
    let new = paired(names, units)?.map(|(name, old)| match &edit.cf {
        _ if name != edit.column => old,
        Some(new) => new,
        None => {
            dropped.push("its unit in ERDDAP's footer".into());
            NONE
        }
    });
    Some(new.collect::<Vec<_>>().join(","))
}
