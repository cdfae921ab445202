//! The entries of `[prefixes]`, and the prefixes that units take.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Declared;
use crate::file::check::naming::{self, has, joined};
use crate::file::problem::{Nearest, Problem, Result, problem, refuse};
use crate::file::read::{Text, UnitEntry, Words};
use crate::file::{Setting, bounds};
use crate::table::{Layer, Prefix, Role, Scope, Spelling};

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

impl KnownPrefix {
    fn is_called(&self, word: &str) -> bool {
        self.name == word || has(&self.symbols, word)
    }
}

fn listed(text: &str) -> Vec<String> {
    let mut list = Vec::new();
    for word in naming::words(text) {
        if !word.is_empty() {
            list.push(word.into());
        }
    }
    list
}

/// The key of a unit and a prefix in a map.
fn pair(unit: usize, prefix: usize) -> [u8; 8] {
    ((unit as u64) << 32 | prefix as u64).to_le_bytes()
}

impl Declared {
    pub(super) fn declare_prefixes(&mut self, setting: Setting<'_, '_>) -> Result<()> {
        if let Some(table) = setting.parents.0.first() {
            for (number, def) in Prefix::all(table) {
                self.known_prefixes.push(KnownPrefix {
                    prefixing: Prefixing::BuiltIn(number),
                    name: def.spelled(Spelling::Singular).into(),
                    symbols: listed(def.stem().unwrap_or("")),
                    unicode: def.spelled(Spelling::Unicode).into(),
                    groups: listed(def.spelled(Spelling::Plural)),
                });
            }
        }
        let (mut words, most) = (0, setting.bound(bounds::LIST));
        for index in 0..self.prefixes.len() {
            let prefix = self.own_prefix(index, setting.layer == Layer::Core)?;
            words += prefix.symbols.len() + prefix.groups.len();
            if words > most {
                refuse!(
                    self.prefixes[index].name.at,
                    "the prefixes have more than {most} symbols and groups, which is too many to load: define fewer"
                );
            }
            self.known_prefixes.push(prefix);
        }
        Ok(())
    }

    fn own_prefix(&self, index: usize, is_core: bool) -> Result<KnownPrefix> {
        let (entry, mut symbols, mut groups) = (&self.prefixes[index], Vec::new(), Vec::new());
        for symbol in entry.symbols() {
            naming::check_symbol(symbol)?;
            for KnownPrefix { name, symbols, .. } in &self.known_prefixes {
                if has(symbols, &symbol.text) || *name == entry.name.text {
                    refuse!(
                        symbol.at,
                        "prefix collision: there is a prefix {name} ({}) already: use it, or choose another name and symbol",
                        symbols[0]
                    );
                }
            }
            let is_cut =
                || Prefix::lengths(format!("{}m", symbol.text).as_bytes()).contains(&symbol.text.len());
            if is_core && (index == Prefix::MAX || !is_cut()) {
                refuse!(
                    symbol.at,
                    "the core has room for {} prefixes, each like k, da, Ki or µ: remove or respell one",
                    Prefix::MAX
                );
            }
            symbols.push(symbol.text.clone());
        }
        for group in &entry.groups {
            groups.push(group.text.clone());
        }
        Ok(KnownPrefix {
            prefixing: if is_core { Prefixing::BuiltIn(index as u8 + 1) } else { Prefixing::Own(index) },
            name: entry.name.text.clone(),
            symbols,
            unicode: entry.unicode.as_ref().unwrap_or(&entry.symbol).text.clone(),
            groups,
        })
    }

    /// Finds the prefix and the unit of an entry that has `prefix` and `of`.
    pub(super) fn link_prefixed(&mut self, index: usize, parents: Scope<'_, '_>) -> Result<()> {
        let Some((prefix, of)) = &self.units[index].entry.prefixed else { return Ok(()) };
        let Some(position) = self.known_prefixes.iter().position(|known| known.is_called(&prefix.text))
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
        let mut nearest = Nearest::to(&name.text);
        for known in &self.known_prefixes {
            nearest.offer(known.name.as_bytes());
            for group in &known.groups {
                nearest.offer(group.as_bytes());
            }
        }
        let remedy = nearest.or("use a name such as kilo, a group such as si, or define it in [prefixes]");
        problem!(name.at, "unknown prefix `{}`: {remedy}", name.text)
    }

    /// The positions of the known prefixes that a name, a symbol or a group stands for.
    pub(super) fn prefixes_named(&self, wanted: &Text) -> Result<Vec<usize>> {
        let mut positions = Vec::new();
        for position in 0..self.known_prefixes.len() {
            let known = &self.known_prefixes[position];
            if known.is_called(&wanted.text) || has(&known.groups, &wanted.text) {
                positions.push(position);
            }
        }
        if positions.is_empty() { Err(self.unknown_prefix(wanted)) } else { Ok(positions) }
    }

    /// Lets a unit take its prefixes. One that the core does not know makes a unit of its own.
    pub(super) fn grant_prefixes(&mut self, index: usize, parents: Scope<'_, '_>) -> Result<()> {
        for item in 0..self.units[index].entry.words.prefixes.len() {
            let wanted = self.units[index].entry.words.prefixes[item].clone();
            for &position in &self.prefixes_named(&wanted)? {
                let (KnownPrefix { prefixing, name, symbols, .. }, root) =
                    (&self.known_prefixes[position], &self.units[index]);
                if let Prefixing::BuiltIn(number) = *prefixing {
                    self.units[index].prefixes |= 1 << number;
                } else if self.prefixed.get(&pair(index, position)).is_none() {
                    let stem = Text { text: root.stem.clone(), at: wanted.at };
                    let mut aliases = Vec::new();
                    for symbol in &symbols[1..] {
                        aliases.push(joined(symbol, &stem));
                    }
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
        self.note_usual(index)
    }

    fn note_usual(&mut self, index: usize) -> Result<()> {
        let unit = &self.units[index];
        let Some(usual) = &unit.entry.usual else { return Ok(()) };
        let mut unusual = unit.prefixes;
        for wanted in usual {
            for &position in &self.prefixes_named(wanted)? {
                match self.known_prefixes[position].prefixing {
                    Prefixing::BuiltIn(number) if unit.prefixes >> number & 1 == 0 => {
                        refuse!(
                            wanted.at,
                            "the unit does not take `{}`: add it to `prefixes` too",
                            wanted.text
                        )
                    }
                    Prefixing::BuiltIn(number) => unusual &= !(1 << number),
                    Prefixing::Own(_) => {}
                }
            }
        }
        self.units[index].unusual = unusual;
        Ok(())
    }
}
