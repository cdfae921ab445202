//! A checked file becomes Rust source.
//!
//! Source is built as text, which compiles and runs faster than token trees. Text from the file
//! enters it only as a checked identifier or an escaped literal. `rt` is the core's `__private`.

pub mod exponents;
mod items;
mod labels;
mod levels;
pub mod paths;
pub mod table;
mod trees;
mod types;

use units_model::file::Checked;
use units_model::file::check::Meanings;
use units_model::file::check::declare::{Declared, Unit};
use units_model::file::problem::Result;
use units_model::file::read::Text;
use units_model::table::{Def, Layer, Table};

use paths::Paths;

/// Appends formatted text to a `String`.
macro_rules! put {
    ($out:expr, $($format:tt)*) => { $out.push_str(&format!($($format)*)) };
}

pub(crate) use put;

/// A checked file with its finished table.
pub struct Source<'a> {
    pub checked: &'a Checked,
    pub table: &'a Table<'a>,
    /// The path of the table's static, seen from a generated module.
    pub table_path: &'a str,
    /// Reads with the file's table and those below it.
    pub meanings: &'a Meanings<'a>,
    pub paths: &'a Paths<'a>,
}

impl<'a> Source<'a> {
    fn declared(&self) -> &'a Declared {
        &self.checked.declared
    }

    /// Each unit or level that has a type, with its record. A problem with its type is placed at its entry.
    fn typed(&self) -> impl Iterator<Item = (&'a Unit, Def<'a>)> {
        let all = self.declared().units.iter().zip(self.table.defs());
        let typed = all.filter(|(unit, _)| !unit.marker.is_empty());
        typed.inspect(|(unit, _)| self.paths.enter(unit.entry.key.at))
    }

    fn units(&self) -> impl Iterator<Item = (&'a Unit, Def<'a>)> {
        self.typed().filter(|(unit, _)| unit.entry.per_decade.is_none())
    }

    /// The type of an expression of units.
    fn type_of(&self, text: &Text) -> Result<String> {
        self.paths.enter(text.at);
        self.paths.reading(&self.meanings.units_in(text)?)
    }

    /// The modules that the file gives.
    pub fn modules(&self) -> Result<String> {
        let mut out = String::new();
        let mut module = |name: &str, doc: &str, body: String| {
            put!(out, "#[doc = {doc:?}] pub mod {name} {{ use super::rt; {body} }}");
        };
        module(
            "units",
            "The marker type and the factory of each unit.",
            items::units(self) + &levels::items(self),
        );
        module("kinds", "An alias for the quantity of each kind.", items::kinds(self, "f64")?);
        module("constants", "Typed constants.", items::constants(self)?);
        module("dimensions", "A marker for each dimension, to use with `UnitOf`.", types::dimensions(self));
        module("types", "Type-level facts.", types::units(self) + &levels::types(self));
        if self.table.layer == Layer::Core {
            module("prefixes", "Type-level prefixes.", types::prefixes(self));
            module(
                "units_f32",
                "The marker type and the `f32` factory of each unit.",
                items::units_f32(self),
            );
            module("kinds_f32", "An alias for the `f32` quantity of each kind.", items::kinds(self, "f32")?);
        } else {
            module("labels", "What `quantity!` and `unit!` look for.", labels::all(self));
        }
        self.paths.finish().map(|()| out)
    }
}

/// A doc attribute in which `text` stays plain text: no code block, link or HTML can start.
fn doc(text: &str) -> String {
    let mut escaped = String::new();
    for word in text.split_whitespace() {
        let is_address = word.contains("://") && !word.contains(['`', '\\']);
        if is_address {
            put!(escaped, "`{word}`");
        }
        for character in word.chars().filter(|character| !is_address && !is_invisible(*character)) {
            if character.is_ascii_punctuation() && !",.()/^'".contains(character) {
                escaped.push('\\');
            }
            escaped.push(character);
        }
        escaped.push(' ');
    }
    format!("#[doc = {:?}]", escaped.trim_end())
}

fn is_invisible(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
