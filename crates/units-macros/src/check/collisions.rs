//! No word may have two meanings, and no two items one Rust name.

use std::collections::HashMap;

use super::model::Model;
use super::naming::{self, has_operator};
use crate::problem::{Result, refuse};
use crate::read::{Form, Text};

pub fn check(model: &Model, base: &Model) -> Result<()> {
    for index in model.own_units() {
        against_built_in(model, base, index)?;
    }
    prefixed_forms(model, base)?;
    rust_names(model)
}

/// The built-in unit that a word means already, in strict or in lenient text.
pub fn built_in_meaning(base: &Model, word: &str) -> Option<String> {
    let Some(((unit, prefix), power)) = base.find(word) else {
        return base.names.get(word).map(|unit| base.units[*unit].name.clone());
    };
    let prefix = if prefix == 0 { "" } else { &base.prefixes[prefix - 1].entry.name.text };
    let power = if power == 1 { String::new() } else { format!("^{power}") };
    Some(format!("{prefix}{}{power}", base.units[unit].name))
}

fn against_built_in(model: &Model, base: &Model, index: usize) -> Result<()> {
    let unit = &model.units[index];
    let entry = &unit.entry;
    for symbol in entry.symbols() {
        let Some(meaning) = built_in_meaning(base, &symbol.text) else { continue };
        // An entry may give a factory to a form that has none, such as Mm or m4.
        let product = |text: &Text| base.units_in(text).ok().map(|reading| reading.product);
        let is_same =
            base.find(&symbol.text).is_some_and(|(atom, power)| unit.prefixed == Some(atom) && power == 1)
                || entry.product.as_ref().and_then(product).is_some_and(|own| Some(own) == product(symbol));
        if !entry.overrides && (base.symbols.contains_key(&symbol.text) || !is_same) {
            refuse!(
                symbol.at,
                "the label `{}` collides with the built-in {meaning}: choose another, or add `overrides = true` to give it your meaning",
                symbol.text
            );
        }
    }
    Ok(())
}

fn prefixed_forms(model: &Model, base: &Model) -> Result<()> {
    let mut seen = HashMap::new();
    for index in model.own_units() {
        let entry = &model.units[index].entry;
        let Some(at) = entry.prefixes.first().map(|prefixes| prefixes.at) else { continue };
        let stems = model.stems_of(index);
        if stems.is_empty() || has_operator(&model.units[index].stem) {
            refuse!(
                at,
                "`{}` is an expression, so it takes no prefix: put the prefixes on its factors",
                entry.label.text
            );
        }
        for (number, prefix) in (1..).zip(&model.prefixes) {
            if !model.takes((index, number)) || model.declared.contains_key(&(index, number)) {
                continue;
            }
            for form in prefix.forms(&stems) {
                let own = model.symbols.get(&form).copied().or(seen.insert(form.clone(), index));
                if let Some(meaning) =
                    own.map(|other| model.units[other].name.clone()).or_else(|| built_in_meaning(base, &form))
                {
                    refuse!(
                        at,
                        "prefix collision: `{form}` would be {} + `{}`, but it is the {meaning} already: list the prefixes without {0}, \
                         or give the prefixed unit an entry and a label of its own",
                        prefix.entry.name.text,
                        entry.label.text
                    );
                }
            }
        }
    }
    Ok(())
}

fn rust_names(model: &Model) -> Result<()> {
    let mut seen = HashMap::new();
    let mut claim = |what: &str, name: &str, entry: &Text, remedy: &str| match seen
        .insert(format!("{what} {name}"), entry.text.clone())
    {
        Some(other) => {
            refuse!(entry.at, "`{}` and `{other}` would both have the {what} `{name}`: {remedy}", entry.text)
        }
        None => Ok(()),
    };
    for unit in &model.units[model.own_units()] {
        claim("type", &unit.marker, &unit.entry.key, "rename one of them")?;
        for factory in &unit.factories {
            claim("factory", factory, &unit.entry.key, "give one of them another `factory`")?;
        }
    }
    for dimension in &model.dimensions[model.own.dimensions..] {
        let what = if dimension.entry.form == Form::Kind { "type" } else { "dimension marker" };
        claim(what, &naming::type_name(&dimension.entry.name)?, &dimension.entry.name, "rename one of them")?;
    }
    Ok(())
}
