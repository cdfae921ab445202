//! No word may have two meanings, and no two items one Rust name.
//!
//! A user's file wins over the wider catalog and the conventions with no error, so that they can grow.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Meanings;
use super::declare::{Declared, Prefixing, Unit};
use super::naming::{self, has, has_operator};
use super::reading::named;
use crate::file::problem::{Result, refuse};
use crate::file::read::{Form, Text, Words};
use crate::file::{Map, Setting};
use crate::table::{Def, Layer, Prefix, Scope, Spelling, Table, Usage};

pub fn check<'a>(declared: &Declared, setting: Setting<'_, 'a>, draft: &'a Table<'a>) -> Result<()> {
    let (mut reserved, nothing) = (Vec::new(), Declared::default());
    for &table in setting.parents.0 {
        if matches!(table.layer, Layer::File | Layer::Core) {
            reserved.push(table);
        }
    }
    let parents = Meanings::of_tables(Scope(&reserved), &nothing);
    for unit in &declared.units {
        for symbol in unit.entry.symbols() {
            if !unit.entry.words.overrides && has(&unit.symbols, &symbol.text) {
                against_parents(&parents, symbol, Some(unit))?;
            }
        }
    }
    for further in &declared.further {
        for symbol in &further.entry.words.aliases {
            if !further.entry.words.overrides {
                against_parents(&parents, symbol, None)?;
            }
        }
    }
    prefixed_forms(declared, parents.scope, draft)?;
    rust_names(declared)
}

/// The unit that a word means already, in strict or in lenient text, and whether it is built in.
pub fn meaning(scope: Scope<'_, '_>, word: &str) -> Option<(String, bool)> {
    let Some(found) = scope.find(word) else {
        let def = named(scope, word).filter(|_| !word.bytes().any(|next| next.is_ascii_uppercase()))?;
        return Some((def.spelled(Spelling::Singular).into(), def.table.layer != Layer::File));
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
    if parents.scope.0.iter().any(|table| table.word(symbol.text.as_bytes(), Usage::Symbol).is_some()) {
        return false;
    }
    match (&unit.entry.product, parents.scope.find(&symbol.text)) {
        (Some(product), _) => {
            matches!((parents.spelled(product), parents.spelled(symbol)), (Some(a), Some(b)) if a.same(&b))
        }
        (None, Some(found)) => {
            found.power == 1 && unit.prefixed == Some((found.def.into(), Prefixing::BuiltIn(found.prefix)))
        }
        (None, None) => false,
    }
}

fn against_parents(parents: &Meanings<'_>, symbol: &Text, unit: Option<&Unit>) -> Result<()> {
    let Text { text, at } = symbol;
    match meaning(parents.scope, text) {
        None => Ok(()),
        Some(_) if matches!(unit, Some(unit) if is_same(parents, unit, symbol)) => Ok(()),
        Some((meaning, true)) => refuse!(
            *at,
            "the label `{text}` collides with the built-in {meaning}: choose another, or add `overrides = true` to give it your meaning"
        ),
        Some((meaning, false)) => refuse!(
            *at,
            "the label `{text}` collides with the {meaning} of an earlier file: choose another, add `overrides = true`, \
             or load this file on a catalog without that one"
        ),
    }
}

/// The words that the file's prefixes make.
struct Forms<'c, 'a> {
    declared: &'c Declared,
    parents: Scope<'c, 'a>,
    draft: &'a Table<'a>,
    /// With the index of their owners, as in `Declared::symbols`.
    seen: Map,
}

fn prefixed_forms<'a>(declared: &Declared, parents: Scope<'_, 'a>, draft: &'a Table<'a>) -> Result<()> {
    let (mut forms, mut index) = (Forms { declared, parents, draft, seen: Map::default() }, 0);
    for unit in &declared.units {
        if let Some(Text { at, .. }) = unit.entry.words.prefixes.first() {
            let (label, stems) = (&unit.entry.label.text, unit.stems());
            if stems.is_empty() || has_operator(&unit.stem) {
                refuse!(
                    *at,
                    "`{label}` is an expression, so it takes no prefix: put the prefixes on its factors"
                );
            }
            forms.claim(index, label, &unit.entry.words, &stems, unit.prefixes)?;
        }
        index += 1;
    }
    for further in &declared.further {
        forms.claim(
            index,
            &further.entry.unit.text,
            &further.entry.words,
            &further.stems,
            further.prefixes,
        )?;
        index += 1;
    }
    Ok(())
}

impl Forms<'_, '_> {
    fn claim(
        &mut self,
        owner: usize,
        label: &str,
        words: &Words,
        stems: &[String],
        prefixes: u64,
    ) -> Result<()> {
        let Some(&Text { at, .. }) = words.prefixes.first() else { return Ok(()) };
        let has_entry =
            |def: Def<'_>, number| owner < self.declared.units.len() && def.declared(number).1 == 0;
        for (number, prefix) in Prefix::all(self.draft) {
            if prefixes >> number & 1 == 0 || has_entry(self.draft.def(owner as u16), number) {
                continue;
            }
            for form in &naming::forms(prefix, stems) {
                self.declared.check_room(&self.seen, at)?;
                let own =
                    self.declared.symbols.get(form.as_bytes()).or(self.seen.insert(form.as_bytes(), owner));
                let other = match own {
                    Some(other) => self.declared.name_of(other).into(),
                    None if words.overrides => continue,
                    None => match meaning(self.parents, form) {
                        Some((other, _)) => other,
                        None => continue,
                    },
                };
                let prefix = prefix.spelled(Spelling::Singular);
                refuse!(
                    at,
                    "prefix collision: `{form}` would be {prefix} + `{label}`, but it is the {other} already: list the prefixes without {prefix}, \
                     or give the prefixed unit an entry and a label of its own"
                );
            }
        }
        Ok(())
    }
}

fn rust_names<'d>(declared: &'d Declared) -> Result<()> {
    const RENAME: &str = "rename one of them";
    let (mut seen, mut owners) = (Map::default(), Vec::new());
    let mut claim = |what: &str, name: &str, entry: &'d Text, remedy: &str| {
        if let Some(other) = seen.insert((String::from(what) + name).as_bytes(), owners.len()) {
            let (own, other): (_, &Text) = (&entry.text, owners[other]);
            refuse!(entry.at, "`{own}` and `{}` would both have the {what} `{name}`: {remedy}", other.text);
        }
        owners.push(entry);
        Result::Ok(())
    };
    for unit in &declared.units {
        if !unit.marker.is_empty() {
            claim("type", &unit.marker, &unit.entry.key, RENAME)?;
        }
        for factory in &unit.factories {
            claim("factory", factory, &unit.entry.key, "give one of them another `factory`")?;
        }
    }
    for entry in &declared.dimensions {
        let what = if entry.form == Form::Kind { "type" } else { "dimension marker" };
        claim(what, &naming::type_name(&entry.name)?, &entry.name, RENAME)?;
    }
    for entry in &declared.constants {
        claim("name", &entry.name.text, &entry.name, RENAME)?;
    }
    Ok(())
}
