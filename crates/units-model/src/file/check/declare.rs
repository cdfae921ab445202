//! Enters every entry under its words, so that definitions can refer to each other in any order.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Meanings;
use super::expression::Expression;
use super::further::Further;
use super::naming::{self, has_operator, joined};
use crate::file::problem::{Problem, Result, problem, refuse, suggest};
use crate::file::read::{ConstantEntry, DimensionEntry, File, Form, PrefixEntry, Text, UnitEntry, Words};
use crate::file::{Map, Setting};
use crate::syntax::limits::MAX_UNITS;
use crate::table::layout::flag;
use crate::table::{BASES, Def, Layer, Prefix, Role, Scope, Spelling, Usage, Word};

/// What `units!` defines beside the factories.
const RESERVED: [&str; 5] = ["parse", "parse_lenient", "convert", "deserialize", "CATALOG"];

/// A record of this file's table or of another.
#[derive(Clone, Copy, PartialEq)]
pub struct Place {
    pub table: u64,
    pub index: u16,
}

impl From<Def<'_>> for Place {
    fn from(def: Def<'_>) -> Self {
        Self { table: def.table.id, index: def.index }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Prefixing {
    /// With its number.
    BuiltIn(u8),
    /// A prefix of a user's file, with its index there. It makes plain units.
    Own(usize),
}

/// A prefix that the file may use.
pub struct KnownPrefix {
    pub prefixing: Prefixing,
    pub name: String,
    pub symbols: Vec<String>,
    pub unicode: String,
    pub groups: Vec<String>,
}

#[derive(Default)]
pub struct Unit {
    pub entry: UnitEntry,
    /// It is empty if the unit has no type.
    pub marker: String,
    pub factories: Vec<String>,
    pub symbols: Vec<String>,
    pub unicode: String,
    pub stem: String,
    pub name: String,
    pub plural: String,
    pub role: Role,
    /// Of a point.
    pub difference: Option<Place>,
    /// An offset that is written as zero, and so makes no point. Its unit is still checked.
    pub zero_offset: Option<Text>,
    /// The dimension of which this is the base unit.
    pub base_of: Option<usize>,
    /// One bit for the number of each built-in prefix that it takes.
    pub prefixes: u64,
    /// The same for those that it takes over from a unit that it hides.
    pub inherited: u64,
    /// The unit and the prefix that it is declared from.
    pub prefixed: Option<(Place, Prefixing)>,
    /// Whether its type is that of its product. It is known once the file is checked.
    pub is_alias: bool,
}

impl Unit {
    /// The symbols that can follow a prefix.
    pub fn stems(&self) -> Vec<String> {
        let mut stems = self.symbols.clone();
        if !stems.contains(&self.stem) {
            stems.push(self.stem.clone());
        }
        stems.retain(|stem| !has_operator(stem));
        stems
    }
}

/// The entries of a file, under their words.
#[derive(Default)]
pub struct Declared {
    pub id: u64,
    pub prefixes: Vec<PrefixEntry>,
    pub known_prefixes: Vec<KnownPrefix>,
    pub dimensions: Vec<DimensionEntry>,
    pub units: Vec<Unit>,
    pub further: Vec<Further>,
    pub constants: Vec<ConstantEntry>,
    pub derived: Vec<Text>,
    pub spellings: Vec<Text>,
    /// The built-in base units, if this is the core.
    pub bases: Vec<usize>,
    /// An index past the units is that of a `[words]` entry.
    pub symbols: Map,
    pub dimension_names: Map,
    pub constant_names: Map,
    /// From a unit and a prefix to the entry for them.
    prefixed: Map,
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
    let text = |text: &str| Text { text: text.into(), at: entry.label.at };
    let ascii_aliases = entry.words.aliases.iter().filter(|alias| alias.text.is_ascii());
    let aliases = ascii_aliases.map(|alias| joined("delta_", alias)).collect();
    UnitEntry {
        key: joined("delta_", &entry.key),
        label: joined("delta_", &entry.label),
        dimension: entry.dimension.clone(),
        scale: entry.scale.clone(),
        factories: Some(point.factories.iter().take(1).map(|name| joined("delta_", &text(name))).collect()),
        words: Words { aliases, overrides: entry.words.overrides, ..Default::default() },
        unicode: entry.unicode.as_ref().map(|unicode| joined("Δ", unicode)),
        name: entry.name.as_ref().map(|name| joined("delta ", name)),
        plural: entry.plural.as_ref().map(|plural| joined("delta ", plural)),
        notes: format!("The difference of two values in {}.", entry.label.text),
        ..Default::default()
    }
}

impl Declared {
    pub fn new(file: File, setting: Setting<'_, '_>) -> Result<Self> {
        let (parents, is_core) = (setting.parents, setting.layer == Layer::Core);
        let mut declared =
            Self { id: setting.id, derived: file.derived, spellings: file.spellings, ..Self::default() };
        for (number, def) in parents.layer(Layer::Core).flat_map(Prefix::all) {
            let list = |text: &str| text.split_terminator(' ').map(String::from).collect();
            declared.known_prefixes.push(KnownPrefix {
                prefixing: Prefixing::BuiltIn(number),
                name: def.spelled(Spelling::Singular).into(),
                symbols: list(def.stem().unwrap_or("")),
                unicode: def.spelled(Spelling::Unicode).into(),
                groups: list(def.spelled(Spelling::Plural)),
            });
        }
        file.prefixes.into_iter().try_for_each(|entry| declared.declare_prefix(entry, is_core))?;
        for entry in file.units {
            declared.declare_unit(entry, parents)?;
        }
        for step in [Self::link_prefixed, Self::grant_prefixes, Self::spell] {
            (0..declared.units.len()).try_for_each(|index| step(&mut declared, index, parents))?;
        }
        declared.declare_further(file.words, parents)?;
        file.dimensions
            .into_iter()
            .try_for_each(|entry| declared.declare_dimension(entry, parents, is_core))?;
        for entry in file.constants {
            let Text { text: name, at } = &entry.name;
            if !naming::is_identifier(name) {
                refuse!(*at, "`{name}` cannot name a Rust constant: use letters, digits and _");
            }
            declared.constant_names.insert(name.as_bytes(), declared.constants.len());
            declared.constants.push(entry);
        }
        Ok(declared)
    }

    pub fn place(&self, index: usize) -> Place {
        Place { table: self.id, index: index as u16 }
    }

    /// What messages call the owner of a symbol.
    pub fn name_of(&self, index: usize) -> &str {
        match self.units.get(index) {
            Some(unit) => &unit.name,
            None => &self.further[index - self.units.len()].entry.unit.text,
        }
    }

    /// The unit that has a whole symbol, in this file or another, and its role.
    pub(super) fn whole(&self, symbol: &str, parents: Scope<'_, '_>) -> Option<(Place, Role)> {
        let own = self.symbols.get(symbol.as_bytes()).filter(|index| *index < self.units.len());
        own.map(|index| (self.place(index), self.units[index].role)).or_else(|| {
            let word = parents.0.iter().find_map(|table| table.word(symbol.as_bytes(), Usage::Symbol))?;
            Some((word.def.into(), word.def.role()))
        })
    }

    pub(super) fn require_whole(
        &self,
        key: &str,
        symbol: &Text,
        parents: Scope<'_, '_>,
    ) -> Result<(Place, Role)> {
        self.whole(&symbol.text, parents).ok_or_else(|| {
            let nothing = Self::default();
            let mut own = self.symbols.iter().map(|(symbol, _)| symbol);
            let remedy = suggest(
                &symbol.text,
                &mut own,
                &Meanings::of_tables(parents, &nothing).suggest_unit(&symbol.text),
            );
            problem!(
                symbol.at,
                "`{key}` needs the label of one unit, which `{}` is not: {remedy}",
                symbol.text
            )
        })
    }

    fn declare_prefix(&mut self, entry: PrefixEntry, is_core: bool) -> Result<()> {
        for symbol in entry.symbols() {
            naming::check_symbol(symbol)?;
            let clashes =
                |other: &&KnownPrefix| other.symbols.contains(&symbol.text) || other.name == entry.name.text;
            if let Some(KnownPrefix { name, symbols, .. }) = self.known_prefixes.iter().find(clashes) {
                refuse!(
                    symbol.at,
                    "prefix collision: there is a prefix {name} ({}) already: use it, or choose another name and symbol",
                    symbols[0]
                );
            }
            if is_core && (symbol.text.len() > Word::SHORT || self.prefixes.len() == Prefix::MAX) {
                refuse!(
                    symbol.at,
                    "the core has room for {} prefixes of {} bytes: remove or shorten one",
                    Prefix::MAX,
                    Word::SHORT
                );
            }
        }
        let index = self.prefixes.len();
        self.known_prefixes.push(KnownPrefix {
            prefixing: if is_core { Prefixing::BuiltIn(index as u8 + 1) } else { Prefixing::Own(index) },
            name: entry.name.text.clone(),
            symbols: entry.symbols().map(|symbol| symbol.text.clone()).collect(),
            unicode: entry.unicode.as_ref().unwrap_or(&entry.symbol).text.clone(),
            groups: entry.groups.iter().map(|group| group.text.clone()).collect(),
        });
        self.prefixes.push(entry);
        Ok(())
    }

    /// Enters a symbol, and says whether it is new.
    pub(super) fn declare_symbol(&mut self, symbol: &Text, index: usize) -> Result<bool> {
        naming::check_symbol(symbol)?;
        match self.symbols.insert(symbol.text.as_bytes(), index) {
            Some(other) if other != index => {
                let owner = match self.units.get(other) {
                    Some(unit) => format!("units.{}", unit.entry.key.text),
                    None => format!("words.{}", self.name_of(other)),
                };
                refuse!(
                    symbol.at,
                    "duplicate label `{}`, which [{owner}] has too: give one of them another",
                    symbol.text
                )
            }
            known => Ok(known.is_none()),
        }
    }

    pub(super) fn declare_unit(&mut self, mut entry: UnitEntry, parents: Scope<'_, '_>) -> Result<usize> {
        let index = self.units.len();
        if index >= MAX_UNITS {
            refuse!(entry.key.at, "the file has more than {MAX_UNITS} units: split it");
        }
        let is_zero =
            |offset: &mut Text| Expression::amount(&offset.text).is_ok_and(|offset| offset.is_zero());
        let mut unit = Unit {
            zero_offset: entry.offset.take_if(is_zero),
            marker: naming::type_name(&entry.key)?,
            factories: factories(&entry)?,
            stem: entry.stem.as_ref().unwrap_or(&entry.label).text.clone(),
            role: if entry.per_decade.is_some() { Role::Level } else { Role::Plain },
            entry,
            ..Default::default()
        };
        let entry = &unit.entry;
        // A level may print a label that it only shares, as pH does with the picohenry.
        let is_shared = |symbol: &Text| {
            unit.role == Role::Level && entry.words.shared.iter().any(|shared| shared.text == symbol.text)
        };
        for symbol in entry.symbols().filter(|symbol| entry.flags & flag::UNLISTED == 0 && !is_shared(symbol))
        {
            if self.declare_symbol(symbol, index)? {
                unit.symbols.push(symbol.text.clone());
            }
        }
        entry.words.shared.iter().chain(&entry.stem).try_for_each(naming::check_symbol)?;
        if let Some(scale) = &entry.points_of {
            (unit.role, unit.difference) =
                (Role::Point, Some(self.require_whole("points_of", scale, parents)?.0));
        } else if let Some(offset) = &entry.offset {
            if entry.scale.is_none() || !entry.words.prefixes.is_empty() || has_operator(&entry.label.text) {
                refuse!(
                    offset.at,
                    "a unit with an offset needs a `scale`, a plain label and no prefixes: declare it so"
                );
            }
            (unit.role, unit.difference) = (Role::Point, Some(self.place(index + 1)));
        }
        let difference = (unit.difference == Some(self.place(index + 1))).then(|| difference(&unit));
        self.units.push(unit);
        if let Some(entry) = difference {
            let index = self.declare_unit(entry, parents)?;
            self.units[index].role = Role::Difference;
        }
        Ok(index)
    }

    fn link_prefixed(&mut self, index: usize, parents: Scope<'_, '_>) -> Result<()> {
        let Some((prefix, of)) = &self.units[index].entry.prefixed else { return Ok(()) };
        let mut known = self.known_prefixes.iter();
        let Some(position) =
            known.position(|known| known.name == prefix.text || known.symbols.contains(&prefix.text))
        else {
            return Err(self.unknown_prefix(prefix));
        };
        let (root, role) = self.require_whole("of", of, parents)?;
        if matches!(role, Role::Point | Role::Level) {
            let has = if role == Role::Level { "is a level" } else { "has an offset" };
            refuse!(
                of.at,
                "`{}` {has}, so it takes no prefix: give this unit a `scale` and an `offset`",
                of.text
            );
        }
        if root.table == self.id
            && let Some(other) = self.prefixed.insert(&pair(root.index.into(), position), index)
        {
            refuse!(
                of.at,
                "[units.{}] is the same prefix on the same unit: make this one of its `aliases`",
                self.units[other].entry.key.text
            );
        }
        self.units[index].prefixed = Some((root, self.known_prefixes[position].prefixing));
        Ok(())
    }

    fn unknown_prefix(&self, name: &Text) -> Problem {
        let known = self.known_prefixes.iter().flat_map(|known| known.groups.iter().chain([&known.name]));
        let otherwise = "use a name such as kilo, a group such as si, or define it in [prefixes]";
        let remedy = suggest(&name.text, &mut known.map(String::as_bytes), otherwise);
        problem!(name.at, "unknown prefix `{}`: {remedy}", name.text)
    }

    /// The positions of the known prefixes that a name, a symbol or a group stands for.
    pub(super) fn prefixes_named(&self, wanted: &Text) -> Result<Vec<usize>> {
        let fits = |position: &usize| {
            let KnownPrefix { name, symbols, groups, .. } = &self.known_prefixes[*position];
            *name == wanted.text || symbols.contains(&wanted.text) || groups.contains(&wanted.text)
        };
        let positions: Vec<usize> = (0..self.known_prefixes.len()).filter(fits).collect();
        if positions.is_empty() { Err(self.unknown_prefix(wanted)) } else { Ok(positions) }
    }

    /// Lets a unit take its prefixes. One that the core does not know makes a unit of its own.
    fn grant_prefixes(&mut self, index: usize, parents: Scope<'_, '_>) -> Result<()> {
        for wanted in self.units[index].entry.words.prefixes.clone() {
            for position in self.prefixes_named(&wanted)? {
                let (KnownPrefix { prefixing, name, symbols, .. }, root) =
                    (&self.known_prefixes[position], &self.units[index]);
                if let Prefixing::BuiltIn(number) = *prefixing {
                    self.units[index].prefixes |= 1 << number;
                } else if self.prefixed.get(&pair(index, position)).is_none() {
                    let stem = Text { text: root.stem.clone(), at: wanted.at };
                    let aliases = symbols[1..].iter().map(|symbol| joined(symbol, &stem)).collect();
                    let entry = UnitEntry {
                        key: joined(name, &root.entry.key),
                        label: joined(&symbols[0], &stem),
                        words: Words { aliases, ..Default::default() },
                        prefixed: Some((
                            Text { text: name.clone(), at: wanted.at },
                            root.entry.label.clone(),
                        )),
                        ..Default::default()
                    };
                    let made = self.declare_unit(entry, parents)?;
                    self.link_prefixed(made, parents)?;
                }
            }
        }
        Ok(())
    }

    fn declare_dimension(
        &mut self,
        entry: DimensionEntry,
        parents: Scope<'_, '_>,
        is_core: bool,
    ) -> Result<()> {
        naming::type_name(&entry.name)?;
        let (name, index) = (naming::snake(&entry.name.text), self.dimensions.len());
        // A file may give a new meaning to the name of a dimension, unless that is a base.
        let mut kinds =
            parents.0.iter().filter(|table| table.layer != Layer::Wider).flat_map(|table| table.kinds());
        let is_taken = self.dimension_names.get(name.as_bytes()).is_some()
            || kinds.any(|kind| kind.is_base && naming::snake(kind.name) == name);
        if !is_taken {
            self.dimension_names.insert(name.as_bytes(), index);
        } else if entry.form != Form::Kind {
            refuse!(entry.name.at, "there is a dimension `{name}` already: use it, or choose another name");
        }
        if entry.form == Form::Base {
            let label = &entry.definition;
            let is_free = |unit: &usize| self.units.get(*unit).is_some_and(|unit| unit.base_of.is_none());
            let Some(unit) = self.symbols.get(label.text.as_bytes()).filter(is_free) else {
                refuse!(
                    label.at,
                    "the base of `{name}` must be a unit of its own in this file: add one with label = {:?}, dimension = {name:?} and scale = 1",
                    label.text
                );
            };
            self.units[unit].base_of = Some(index);
            self.bases.extend((is_core && self.bases.len() < BASES).then_some(unit));
        }
        self.dimensions.push(entry);
        Ok(())
    }
}

fn pair(unit: usize, prefix: usize) -> Vec<u8> {
    [unit.to_le_bytes(), prefix.to_le_bytes()].concat()
}
