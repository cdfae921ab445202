//! Enters every entry under its names, so that definitions can refer to each other in any order.

use super::model::{Constant, Dimension, Model, Prefix, Role, Size, Starts, Unit};
use super::naming::{self, has_operator};
use crate::problem::{Result, refuse, suggest};
use crate::read::{File, Form, PrefixEntry, Text, UnitEntry, expression};

/// The word table indexes units with 16 bits.
const MAX_UNITS: usize = 60_000;

/// What `units!` defines beside the factories.
const RESERVED: [&str; 5] = ["parse", "parse_lenient", "convert", "deserialize", "CATALOG"];

pub fn all(file: File, base: &Model, seed: u64) -> Result<Model> {
    let mut model = base.clone();
    model.seed = seed;
    model.order.clear();
    model.own = Starts {
        prefixes: base.prefixes.len(),
        dimensions: base.dimensions.len(),
        units: base.units.len(),
        constants: base.constants.len(),
    };
    for entry in file.prefixes {
        model.declare_prefix(entry)?;
    }
    for entry in file.units {
        model.declare_unit(entry)?;
    }
    for index in model.own_units() {
        model.link_prefixed(index)?;
    }
    for index in model.own_units() {
        model.grant_prefixes(index)?;
    }
    for index in model.own_units() {
        model.spell(index)?;
    }
    for entry in file.dimensions {
        model.dimensions.push(Dimension { entry, bases: None, unit: Default::default() });
        model.declare_dimension(model.dimensions.len() - 1)?;
    }
    for entry in file.constants {
        if !naming::is_identifier(&entry.name.text) {
            refuse!(
                entry.name.at,
                "`{}` cannot name a Rust constant: use letters, digits and _",
                entry.name.text
            );
        }
        model.constant_names.insert(entry.name.text.clone(), model.constants.len());
        let (size, unit) = Default::default();
        model.constants.push(Constant { entry, defined: false, is_zero: false, size, unit });
    }
    Ok(model)
}

fn joined(first: &str, second: &Text) -> Text {
    Text { text: format!("{first}{}", second.text), at: second.at }
}

fn factories(entry: &UnitEntry) -> Result<Vec<String>> {
    let usable = |name: &str| naming::is_identifier(name) && !RESERVED.contains(&name);
    let Some(given) = &entry.factories else {
        let choices = [entry.label.text.clone(), naming::snake(&entry.key.text)];
        return Ok(choices.into_iter().find(|name| usable(name)).into_iter().collect());
    };
    if let Some(name) = given.iter().find(|name| !usable(&name.text)) {
        refuse!(
            name.at,
            "`{}` cannot name a factory: use an identifier that is no keyword and none of {}",
            name.text,
            RESERVED.join(", ")
        );
    }
    Ok(given.iter().map(|name| name.text.clone()).collect())
}

/// The entry of the unit in which two points differ.
fn difference(point: &Unit) -> UnitEntry {
    let entry = &point.entry;
    let at = entry.label.at;
    let text = |text: &str| Text { text: text.into(), at };
    let ascii_aliases = entry.aliases.iter().filter(|alias| alias.text.is_ascii());
    UnitEntry {
        key: joined("delta_", &entry.key),
        label: joined("delta_", &entry.label),
        dimension: entry.dimension.clone(),
        scale: entry.scale.clone(),
        factories: Some(point.factories.iter().take(1).map(|name| joined("delta_", &text(name))).collect()),
        aliases: ascii_aliases.map(|alias| joined("delta_", alias)).collect(),
        unicode: entry.unicode.as_ref().map(|unicode| joined("Δ", unicode)),
        name: entry.name.as_ref().map(|name| joined("delta ", name)),
        plural: entry.plural.as_ref().map(|plural| joined("delta ", plural)),
        overrides: entry.overrides,
        notes: format!("The difference of two values in {}.", entry.label.text),
        ..Default::default()
    }
}

impl Model {
    fn declare_prefix(&mut self, entry: PrefixEntry) -> Result<()> {
        let mut symbols = Vec::new();
        for symbol in [&entry.symbol].into_iter().chain(&entry.unicode).chain(&entry.aliases) {
            naming::check_symbol(symbol)?;
            let clashes = |other: &&Prefix| {
                other.symbols.contains(&symbol.text) || other.entry.name.text == entry.name.text
            };
            if let Some(other) = self.prefixes.iter().find(clashes) {
                let (name, own) = (&other.entry.name.text, &other.entry.symbol.text);
                refuse!(
                    symbol.at,
                    "prefix collision: there is a prefix {name} ({own}) already: use it, or choose another name and symbol"
                );
            }
            symbols.push(symbol.text.clone());
        }
        let size = Size::of_number(&entry.scale)?;
        self.prefixes.push(Prefix { entry, symbols, size });
        Ok(())
    }

    fn declare_unit(&mut self, mut entry: UnitEntry) -> Result<usize> {
        let index = self.units.len();
        if index >= MAX_UNITS {
            refuse!(entry.key.at, "the file has more than {MAX_UNITS} units: split it");
        }
        let is_zero =
            |offset: &mut Text| expression::parse(&offset.text).is_ok_and(|offset| offset.is_zero());
        let mut unit = Unit {
            zero_offset: entry.offset.take_if(is_zero),
            marker: naming::type_name(&entry.key)?,
            factories: factories(&entry)?,
            stem: entry.stem.as_ref().unwrap_or(&entry.label).text.clone(),
            entry,
            ..Default::default()
        };
        let entry = &unit.entry;
        for symbol in entry.symbols() {
            naming::check_symbol(symbol)?;
            match self.symbols.insert(symbol.text.clone(), index) {
                Some(other) if other == index => continue,
                Some(other) if other >= self.own.units => {
                    let other = &self.units[other].entry.key.text;
                    refuse!(
                        symbol.at,
                        "duplicate label `{}`, which [units.{other}] has too: give one of them another",
                        symbol.text
                    );
                }
                _ => unit.symbols.push(symbol.text.clone()),
            }
        }
        for symbol in entry.shared.iter().chain(&entry.stem) {
            naming::check_symbol(symbol)?;
        }
        if let Some(offset) = &entry.offset {
            if entry.scale.is_none() || !entry.prefixes.is_empty() || has_operator(&entry.label.text) {
                refuse!(
                    offset.at,
                    "a unit with an offset needs a `scale`, a plain label and no prefixes: declare it so"
                );
            }
            unit.role = Role::Point(index + 1);
        }
        let difference = entry.offset.is_some().then(|| difference(&unit));
        self.units.push(unit);
        if let Some(entry) = difference {
            let index = self.declare_unit(entry)?;
            self.units[index].role = Role::Difference;
        }
        Ok(index)
    }

    fn link_prefixed(&mut self, index: usize) -> Result<()> {
        let Some((prefix, of)) = &self.units[index].entry.prefixed else { return Ok(()) };
        let known = self
            .prefixes
            .iter()
            .position(|known| known.entry.name.text == prefix.text || known.symbols.contains(&prefix.text));
        let Some(position) = known else { return Err(self.unknown_prefix(prefix)) };
        let Some(&root) = self.symbols.get(&of.text) else {
            refuse!(
                of.at,
                "`of` needs the label of one unit, which `{}` is not: {}",
                of.text,
                self.suggest_unit(&of.text)
            );
        };
        if matches!(self.units[root].role, Role::Point(_)) {
            refuse!(
                of.at,
                "`{}` has an offset, so it takes no prefix: give this unit a `scale` and an `offset`",
                of.text
            );
        }
        if root >= self.own.units
            && let Some(other) = self.declared.insert((root, position + 1), index)
        {
            refuse!(
                of.at,
                "[units.{}] is the same prefix on the same unit: make this one of its `aliases`",
                self.units[other].entry.key.text
            );
        }
        self.units[index].prefixed = Some((root, position + 1));
        Ok(())
    }

    fn unknown_prefix(&self, name: &Text) -> crate::problem::Problem {
        let entries = self.prefixes.iter().map(|prefix| &prefix.entry);
        let mut known = entries
            .flat_map(|entry| entry.groups.iter().chain([&entry.name]))
            .map(|known| known.text.as_str());
        let remedy = suggest(
            &name.text,
            &mut known,
            "use a name such as kilo, a group such as si, or define it in [prefixes]",
        );
        crate::problem::problem!(name.at, "unknown prefix `{}`: {remedy}", name.text)
    }

    /// Lets a unit take its prefixes. One that the core does not know makes a unit of its own.
    fn grant_prefixes(&mut self, index: usize) -> Result<()> {
        for wanted in self.units[index].entry.prefixes.clone() {
            let mut found = false;
            for number in 1..=self.prefixes.len() {
                let Prefix { entry, symbols, .. } = &self.prefixes[number - 1];
                if !(symbols.contains(&wanted.text)
                    || entry.groups.iter().chain([&entry.name]).any(|name| name.text == wanted.text))
                {
                    continue;
                }
                found = true;
                if number <= self.built_in_prefixes() {
                    self.units[index].prefixes |= 1 << number;
                } else if !self.declared.contains_key(&(index, number)) {
                    let root = &self.units[index];
                    let stem = Text { text: root.stem.clone(), at: wanted.at };
                    let made = self.declare_unit(UnitEntry {
                        key: joined(&entry.name.text, &root.entry.key),
                        label: joined(&symbols[0], &stem),
                        aliases: symbols[1..].iter().map(|symbol| joined(symbol, &stem)).collect(),
                        prefixed: Some((entry.name.clone(), root.entry.label.clone())),
                        ..Default::default()
                    })?;
                    self.link_prefixed(made)?;
                }
            }
            if !found {
                return Err(self.unknown_prefix(&wanted));
            }
        }
        if self.units[index].prefixes != 0 {
            for stem in self.stems_of(index) {
                self.stems.entry(stem).or_default().push(index);
            }
        }
        Ok(())
    }

    /// The symbols of a unit that can follow a prefix.
    pub fn stems_of(&self, index: usize) -> Vec<String> {
        let unit = &self.units[index];
        let mut stems = unit.symbols.clone();
        if !stems.contains(&unit.stem) {
            stems.push(unit.stem.clone());
        }
        stems.retain(|stem| !has_operator(stem));
        stems
    }

    /// Fills in the names and the Unicode symbol where the entry gives none.
    fn spell(&mut self, index: usize) -> Result<()> {
        let name_of = |entry: &UnitEntry| match &entry.name {
            Some(name) => name.text.clone(),
            None => naming::snake(&entry.key.text).replace('_', " "),
        };
        let entry = &self.units[index].entry;
        let name = name_of(entry);
        let mut plural = naming::plural(&name);
        let mut unicode = entry.label.text.clone();
        if let Some((root, number)) = self.units[index].prefixed {
            let (root, prefix) = (&self.units[root], &self.prefixes[number - 1].entry);
            if let Some(irregular) = &root.entry.plural
                && name == format!("{}{}", prefix.name.text, name_of(&root.entry))
            {
                plural = joined(&prefix.name.text, irregular).text;
            }
            if unicode == format!("{}{}", prefix.symbol.text, root.stem) {
                let stem =
                    root.entry.stem.as_ref().or(root.entry.unicode.as_ref()).unwrap_or(&root.entry.label);
                unicode = joined(&prefix.unicode.as_ref().unwrap_or(&prefix.symbol).text, stem).text;
            }
        }
        let plural = entry.plural.as_ref().map_or(plural, |given| given.text.clone());
        let unicode = entry.unicode.as_ref().map_or(unicode, |given| given.text.clone());
        let unit = &mut self.units[index];
        if !unit.symbols.contains(&unicode) && *self.symbols.entry(unicode.clone()).or_insert(index) == index
        {
            unit.symbols.push(unicode.clone());
        }
        unit.unicode = if unit.symbols.contains(&unicode) { unicode } else { unit.entry.label.text.clone() };
        (unit.name, unit.plural) = (name, plural);
        for name in unit.all_names() {
            naming::check_name(&name, unit.entry.key.at)?;
            self.names.insert(name, index);
        }
        if self.is_built_in() {
            for symbol in self.units[index].entry.shared.clone() {
                if let Some(&owner) = self.symbols.get(&symbol.text) {
                    self.units[owner].is_contested = self.units[owner].entry.offset.is_some();
                }
            }
        }
        Ok(())
    }

    fn declare_dimension(&mut self, index: usize) -> Result<()> {
        let entry = &self.dimensions[index].entry;
        naming::type_name(&entry.name)?;
        let name = naming::snake(&entry.name.text);
        // A file may give a new meaning to the name of a built-in dimension, unless that is a base.
        let is_taken =
            |other: &usize| *other >= self.own.dimensions || self.dimensions[*other].entry.form == Form::Base;
        if self.dimension_names.get(&name).is_some_and(is_taken) {
            if entry.form == Form::Kind {
                return Ok(());
            }
            refuse!(entry.name.at, "there is a dimension `{name}` already: use it, or choose another name");
        }
        self.dimension_names.insert(name.clone(), index);
        if entry.form == Form::Base {
            let label = &entry.definition;
            match self.symbols.get(&label.text) {
                Some(&unit) if unit >= self.own.units && self.units[unit].base_of.is_none() => {
                    self.units[unit].base_of = Some(index);
                    if self.is_built_in() {
                        self.bases.push(unit);
                    }
                }
                _ => refuse!(
                    label.at,
                    "the base of `{name}` must be a unit of its own in this file: add one with label = {:?}, dimension = {name:?} and scale = 1",
                    label.text
                ),
            }
        }
        Ok(())
    }
}

impl Unit {
    /// Every long name, folded, in the singular and the plural.
    pub fn all_names(&self) -> Vec<String> {
        let mut names = vec![naming::fold(&self.name)];
        let further =
            self.entry.names.iter().flat_map(|name| [name.text.clone(), naming::plural(&name.text)]);
        for name in further.chain([self.plural.clone()]) {
            let name = naming::fold(&name);
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }
}
