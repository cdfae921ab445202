//! The entries of `[units]` and `[levels]`, and the differences of those that are points.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::{Declared, Place, Prefixing};
use crate::file::check::expression::Expression;
use crate::file::check::naming::{self, has, has_operator, joined};
use crate::file::problem::{Result, refuse};
use crate::file::read::{Text, UnitEntry, Words};
use crate::syntax::limits::MAX_UNITS;
use crate::table::layout::flag;
use crate::table::{Role, Scope};

/// What `units!` defines beside the factories.
const RESERVED: &[&str] = &["parse", "parse_lenient", "convert", "deserialize", "CATALOG"];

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
    /// Every long name, folded, in the singular and the plural.
    pub names: Vec<String>,
    pub role: Role,
    /// Of a point.
    pub difference: Option<Place>,
    /// An offset that is written as zero, and so makes no point. Its unit is still checked.
    pub zero_offset: Option<Text>,
    /// The dimension of which this is the base unit.
    pub base_of: Option<usize>,
    /// One bit for the number of each built-in prefix that it takes.
    pub prefixes: u64,
    /// The same for those of them that people do not write on it.
    pub unusual: u64,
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
        let mut stems = Vec::new();
        for symbols in &[&self.symbols, core::slice::from_ref(&self.stem)] {
            for symbol in *symbols {
                if !has_operator(symbol) && !has(&stems, symbol) {
                    stems.push(symbol.clone());
                }
            }
        }
        stems
    }
}

fn factories(entry: &UnitEntry) -> Result<Vec<String>> {
    let is_usable = |name: &str| naming::is_identifier(name) && !RESERVED.contains(&name);
    let mut names = Vec::new();
    let Some(given) = &entry.factories else {
        if is_usable(&entry.label.text) {
            return Ok(vec![entry.label.text.clone()]);
        }
        let key = naming::snake(&entry.key.text);
        return Ok(if is_usable(&key) { vec![key] } else { names });
    };
    for Text { text, at } in given {
        if !is_usable(text) {
            let reserved = naming::join(RESERVED, ", ");
            refuse!(
                *at,
                "`{text}` cannot name a factory: use an identifier that is no keyword and none of {reserved}"
            );
        }
        names.push(text.clone());
    }
    Ok(names)
}

/// The entry of the unit in which two points differ.
fn difference(point: &Unit) -> UnitEntry {
    let entry = &point.entry;
    let after = |first: &str, text: &Option<Text>| Some(joined(first, text.as_ref()?));
    let (mut aliases, mut factories) = (Vec::new(), Vec::new());
    for alias in &entry.words.aliases {
        if alias.text.is_ascii() {
            aliases.push(joined("delta_", alias));
        }
    }
    if let Some(name) = point.factories.first() {
        factories.push(Text { text: format!("delta_{name}"), at: entry.label.at });
    }
    UnitEntry {
        key: joined("delta_", &entry.key),
        label: joined("delta_", &entry.label),
        dimension: entry.dimension.clone(),
        scale: entry.scale.clone(),
        factories: Some(factories),
        words: Words { aliases, overrides: entry.words.overrides, ..Default::default() },
        unicode: after("Δ", &entry.unicode),
        name: after("delta ", &entry.name),
        plural: after("delta ", &entry.plural),
        notes: format!("The difference of two values in {}.", entry.label.text),
        ..Default::default()
    }
}

impl Declared {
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
        for symbol in entry.symbols() {
            if entry.flags & flag::UNLISTED == 0
                && !is_shared(symbol)
                && self.declare_symbol(symbol, index)?
            {
                unit.symbols.push(symbol.text.clone());
            }
        }
        naming::check_symbols(&[&entry.words.shared, entry.stem.as_slice()])?;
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
}
