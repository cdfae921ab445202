//! No word may have two meanings, and no two items one Rust name.
//!
//! A user's file wins over the wider catalog with no error, so that the catalog can grow.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Meanings;
use super::declare::{Declared, Prefixing, Unit};
use super::naming::{self, has_operator};
use crate::file::problem::{Result, refuse};
use crate::file::read::{Form, Text};
use crate::file::{Map, Setting};
use crate::table::{Layer, Prefix, Scope, Spelling, Table, Usage};

pub fn check<'a>(declared: &Declared, setting: Setting<'_, 'a>, draft: &'a Table<'a>) -> Result<()> {
    let mut reserved = setting.parents.0.to_vec();
    reserved.retain(|table| table.layer != Layer::Wider);
    let nothing = Declared::default();
    let parents = Meanings::of_tables(Scope(&reserved), &nothing);
    for unit in declared.units.iter().filter(|unit| !unit.entry.words.overrides) {
        for symbol in unit.entry.symbols().filter(|symbol| unit.symbols.contains(&symbol.text)) {
            against_parents(&parents, symbol, &|| is_same(&parents, unit, symbol))?;
        }
    }
    for further in declared.further.iter().filter(|further| !further.entry.words.overrides) {
        further
            .entry
            .words
            .aliases
            .iter()
            .try_for_each(|symbol| against_parents(&parents, symbol, &|| false))?;
    }
    prefixed_forms(declared, parents.scope, draft)?;
    rust_names(declared)
}

/// The unit that a word means already, in strict or in lenient text, and whether it is built in.
pub fn meaning(scope: Scope<'_, '_>, word: &str) -> Option<(String, bool)> {
    let Some(found) = scope.find(word) else {
        let mut words = scope.0.iter().flat_map(|table| table.like(word.as_bytes()));
        let named = words.find(|name| {
            name.usage == Usage::Name && !word.contains(|next: char| next.is_ascii_uppercase())
        })?;
        return Some((named.def.spelled(Spelling::Singular).into(), named.def.table.layer != Layer::File));
    };
    let prefix = Prefix::get(found.def.table, found.prefix).spelled(Spelling::Singular);
    let power = if found.power == 1 { String::new() } else { format!("^{}", found.power) };
    Some((
        format!("{prefix}{}{power}", found.def.spelled(Spelling::Singular)),
        found.source.layer != Layer::File,
    ))
}

/// An entry may give a factory to a form that has none, such as Mm or m4.
fn is_same(parents: &Meanings<'_>, unit: &Unit, symbol: &Text) -> bool {
    let product = |text: &Text| parents.units_in(text).ok()?.product().ok();
    let is_prefixed = parents.scope.find(&symbol.text).is_some_and(|found| {
        found.power == 1 && unit.prefixed == Some((found.def.into(), Prefixing::BuiltIn(found.prefix)))
    });
    let is_product =
        unit.entry.product.as_ref().and_then(product).zip(product(symbol)).is_some_and(|(a, b)| a.same(&b));
    let is_whole =
        parents.scope.0.iter().any(|table| table.word(symbol.text.as_bytes(), Usage::Symbol).is_some());
    !is_whole && (is_prefixed || is_product)
}

fn against_parents(parents: &Meanings<'_>, symbol: &Text, is_same: &dyn Fn() -> bool) -> Result<()> {
    match meaning(parents.scope, &symbol.text) {
        Some((meaning, is_built_in)) if !is_same() => refuse!(
            symbol.at,
            "the label `{}` collides with the {} {meaning}: choose another, or add `overrides = true` to give it your meaning",
            symbol.text,
            if is_built_in { "built-in" } else { "catalog's" }
        ),
        _ => Ok(()),
    }
}

fn prefixed_forms<'a>(declared: &Declared, parents: Scope<'_, 'a>, draft: &'a Table<'a>) -> Result<()> {
    let own = declared.units.iter().enumerate().map(|(index, unit)| {
        (&unit.entry.label, &unit.entry.words, unit.stems(), unit.prefixes, Some(draft.def(index as u16)))
    });
    let further = declared.further.iter().map(|further| {
        (&further.entry.unit, &further.entry.words, further.stems.clone(), further.prefixes, None)
    });
    let (mut seen, mut labels) = (Map::default(), Vec::new());
    for (label, words, stems, prefixes, def) in own.chain(further) {
        let Some(at) = words.prefixes.first().map(|prefixes| prefixes.at) else { continue };
        let stem = def.and_then(|def| def.stem()).unwrap_or(&label.text);
        if stems.is_empty() || has_operator(stem) {
            refuse!(
                at,
                "`{}` is an expression, so it takes no prefix: put the prefixes on its factors",
                label.text
            );
        }
        labels.push(def.map_or(&*label.text, |def| def.spelled(Spelling::Singular)));
        for (number, prefix) in Prefix::all(draft) {
            if prefixes >> number & 1 == 0 || def.is_some_and(|def| def.declared(number).1 == 0) {
                continue;
            }
            for form in naming::forms(prefix, &stems) {
                let own = declared.symbols.get(form.as_bytes()).map(|other| declared.name_of(other));
                let own = own.or(seen.insert(form.as_bytes(), labels.len() - 1).map(|other| labels[other]));
                let other =
                    || meaning(parents, &form).filter(|_| !words.overrides).map(|(meaning, _)| meaning);
                if let Some(meaning) = own.map(String::from).or_else(other) {
                    refuse!(
                        at,
                        "prefix collision: `{form}` would be {} + `{}`, but it is the {meaning} already: list the prefixes without {0}, \
                         or give the prefixed unit an entry and a label of its own",
                        prefix.spelled(Spelling::Singular),
                        label.text
                    );
                }
            }
        }
    }
    Ok(())
}

fn rust_names(declared: &Declared) -> Result<()> {
    let (mut seen, mut owners) = (Map::default(), Vec::new());
    let mut claim = |what: &str, name: &str, entry: &Text, remedy: &str| {
        owners.push(entry.text.clone());
        match seen.insert(format!("{what} {name}").as_bytes(), owners.len() - 1).map(|other| &owners[other]) {
            Some(other) => {
                refuse!(
                    entry.at,
                    "`{}` and `{other}` would both have the {what} `{name}`: {remedy}",
                    entry.text
                )
            }
            None => Ok(()),
        }
    };
    for unit in declared.units.iter().filter(|unit| !unit.marker.is_empty()) {
        claim("type", &unit.marker, &unit.entry.key, "rename one of them")?;
        for factory in &unit.factories {
            claim("factory", factory, &unit.entry.key, "give one of them another `factory`")?;
        }
    }
    for entry in &declared.dimensions {
        let what = if entry.form == Form::Kind { "type" } else { "dimension marker" };
        claim(what, &naming::type_name(&entry.name)?, &entry.name, "rename one of them")?;
    }
    declared
        .constants
        .iter()
        .try_for_each(|entry| claim("name", &entry.name.text, &entry.name, "rename one of them"))
}
