//! The entries of a file, as they are written.

use alloc::string::String;
use alloc::vec::Vec;

/// A string from the file, with its byte offset.
#[derive(Clone, Default)]
pub struct Text {
    pub text: String,
    pub at: usize,
}

fn listed<'t>(first: &'t Text, lists: &[&'t [Text]]) -> Vec<&'t Text> {
    let mut all = alloc::vec![first];
    for list in lists {
        for text in *list {
            all.push(text);
        }
    }
    all
}

/// Entries are in the order of the file.
#[derive(Default)]
pub struct File {
    pub prefixes: Vec<PrefixEntry>,
    pub dimensions: Vec<DimensionEntry>,
    /// Levels too.
    pub units: Vec<UnitEntry>,
    pub words: Vec<WordsEntry>,
    pub constants: Vec<ConstantEntry>,
    /// Of `[labels]`.
    pub derived: Vec<Text>,
    pub spellings: Vec<Text>,
}

pub struct PrefixEntry {
    pub name: Text,
    pub symbol: Text,
    pub unicode: Option<Text>,
    pub aliases: Vec<Text>,
    pub names: Vec<Text>,
    pub groups: Vec<Text>,
    pub scale: Text,
}

impl PrefixEntry {
    pub fn symbols(&self) -> Vec<&Text> {
        listed(&self.symbol, &[self.unicode.as_slice(), &self.aliases])
    }
}

/// An entry of `[dimensions]` or of `[kinds]`.
pub struct DimensionEntry {
    pub name: Text,
    pub form: Form,
    pub definition: Text,
}

/// What the definition of a [`DimensionEntry`] is.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// The label of a base unit.
    Base,
    /// An expression of units.
    Kind,
    /// An expression of dimensions.
    Derived,
}

/// What `[units]`, `[levels]` and `[words]` can all give a unit.
#[derive(Default)]
pub struct Words {
    pub aliases: Vec<Text>,
    pub shared: Vec<Text>,
    pub names: Vec<Text>,
    pub prefixes: Vec<Text>,
    pub overrides: bool,
}

#[derive(Default)]
pub struct UnitEntry {
    pub key: Text,
    pub label: Text,
    pub dimension: Option<Text>,
    /// For a level, its reference.
    pub scale: Option<Text>,
    pub product: Option<Text>,
    /// The prefix and the unit that it goes on.
    pub prefixed: Option<(Text, Text)>,
    /// The unit of which this one is the points, counted from zero.
    pub points_of: Option<Text>,
    pub offset: Option<Text>,
    /// Given for a level alone.
    pub per_decade: Option<i8>,
    /// `None` if the label names the factory.
    pub factories: Option<Vec<Text>>,
    pub words: Words,
    pub unicode: Option<Text>,
    pub stem: Option<Text>,
    /// The prefixes that people write on it, unless they write all that it takes.
    pub usual: Option<Vec<Text>>,
    pub name: Option<Text>,
    pub plural: Option<Text>,
    /// Bits of `layout::flag`.
    pub flags: u8,
    pub notes: String,
}

impl UnitEntry {
    /// The label, the aliases and the Unicode symbol, as they are written.
    pub fn symbols(&self) -> Vec<&Text> {
        listed(&self.label, &[&self.words.aliases, self.unicode.as_slice()])
    }
}

/// More words for a unit that is defined elsewhere.
pub struct WordsEntry {
    pub unit: Text,
    pub words: Words,
    pub implied: Vec<Text>,
    pub mistaken: Vec<Text>,
    pub terse: Vec<Text>,
    pub minor: Option<Text>,
    /// The label, the name and the plural that this file's catalog prints.
    pub printed: [Option<Text>; 3],
    /// Bits of `layout::flag`.
    pub flags: u8,
}

pub struct ConstantEntry {
    pub name: Text,
    pub value: Text,
    pub unit: Text,
    pub notes: String,
}
