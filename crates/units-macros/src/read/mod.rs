//! Step one: the text of a units.toml becomes entries. Nothing is looked up yet.

pub mod expression;
mod fields;

use toml::de::DeTable;

use crate::problem::{Result, problem, refuse};
use fields::{Fields, Value};

/// The newest `format` that this release reads. A file with none has format 1.
const FORMAT: &str = "1";

/// A string from the file, with its byte offset.
#[derive(Clone, Default)]
pub struct Text {
    pub text: String,
    pub at: usize,
}

/// Entries are in the order of the file.
#[derive(Default)]
pub struct File {
    pub prefixes: Vec<PrefixEntry>,
    pub dimensions: Vec<DimensionEntry>,
    pub units: Vec<UnitEntry>,
    pub constants: Vec<ConstantEntry>,
}

#[derive(Clone)]
pub struct PrefixEntry {
    pub name: Text,
    pub symbol: Text,
    pub unicode: Option<Text>,
    pub aliases: Vec<Text>,
    pub names: Vec<Text>,
    pub groups: Vec<Text>,
    pub scale: Text,
}

/// An entry of `[dimensions]` or of `[kinds]`.
#[derive(Clone)]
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
    /// An expression of dimensions.
    Derived,
    /// An expression of units.
    Kind,
}

#[derive(Clone, Default)]
pub struct UnitEntry {
    pub key: Text,
    pub label: Text,
    pub dimension: Option<Text>,
    pub scale: Option<Text>,
    pub product: Option<Text>,
    /// The prefix and the unit that it goes on.
    pub prefixed: Option<(Text, Text)>,
    pub offset: Option<Text>,
    /// `None` if the label names the factory.
    pub factories: Option<Vec<Text>>,
    pub aliases: Vec<Text>,
    pub shared: Vec<Text>,
    pub unicode: Option<Text>,
    pub stem: Option<Text>,
    pub name: Option<Text>,
    pub plural: Option<Text>,
    pub names: Vec<Text>,
    pub prefixes: Vec<Text>,
    pub overrides: bool,
    pub notes: String,
}

impl UnitEntry {
    /// The label, the aliases and the Unicode symbol, as they are written.
    pub fn symbols(&self) -> impl Iterator<Item = &Text> {
        [&self.label].into_iter().chain(&self.aliases).chain(&self.unicode)
    }
}

#[derive(Clone)]
pub struct ConstantEntry {
    pub name: Text,
    pub value: Text,
    pub unit: Text,
    pub notes: String,
}

pub fn file(text: &str) -> Result<File> {
    let root = DeTable::parse(text).map_err(|error| {
        let at = error.span().map_or(0, |span| span.start);
        problem!(at, "this is not valid TOML ({}): mend the syntax on this line", error.message().trim())
    })?;
    let root = Fields::root(root.get_ref());
    if let Some(format) = root.number("format")?
        && format.text != FORMAT
    {
        refuse!(format.at, "this release reads format {FORMAT}, not {}: update units-core", format.text);
    }
    root.allow(&["format", "dimensions", "prefixes", "kinds", "constants", "units"])?;

    let mut file = File::default();
    for (name, value) in root.section("prefixes")? {
        file.prefixes.push(prefix(name, value)?);
    }
    for (name, value) in root.section("dimensions")? {
        file.dimensions.push(dimension(name, value)?);
    }
    for (name, value) in root.section("kinds")? {
        let definition = fields::text(value, &name.text)?;
        file.dimensions.push(DimensionEntry { name, form: Form::Kind, definition });
    }
    for (name, value) in root.section("units")? {
        file.units.push(unit(name, value)?);
    }
    for (name, value) in root.section("constants")? {
        file.constants.push(constant(name, value)?);
    }
    Ok(file)
}

fn prefix(name: Text, value: &Value<'_>) -> Result<PrefixEntry> {
    let fields = Fields::open("prefixes", &name, value)?;
    fields.allow(&["symbol", "scale", "unicode", "aliases", "names", "groups"])?;
    Ok(PrefixEntry {
        symbol: fields.require("symbol", "\"k\"", fields.text("symbol")?)?,
        scale: fields.require("scale", "1000", fields.number("scale")?)?,
        unicode: fields.text("unicode")?,
        aliases: fields.list("aliases")?,
        names: fields.list("names")?,
        groups: fields.list("groups")?,
        name,
    })
}

fn dimension(name: Text, value: &Value<'_>) -> Result<DimensionEntry> {
    if !value.get_ref().is_table() {
        return Ok(DimensionEntry {
            definition: fields::number(value, &name.text)?,
            form: Form::Derived,
            name,
        });
    }
    let fields = Fields::open("dimensions", &name, value)?;
    fields.allow(&["base"])?;
    let definition = fields.require("base", "\"px\"", fields.text("base")?)?;
    Ok(DimensionEntry { name, form: Form::Base, definition })
}

fn unit(key: Text, value: &Value<'_>) -> Result<UnitEntry> {
    const KEYS: &str = "label dimension scale product prefix of offset factory aliases shared \
        unicode stem name plural names prefixes overrides description source";
    let fields = Fields::open("units", &key, value)?;
    fields.allow(&KEYS.split(' ').collect::<Vec<_>>())?;
    let prefixed = match (fields.text("prefix")?, fields.text("of")?) {
        (None, None) => None,
        (prefix, of) => {
            Some((fields.require("prefix", "\"kilo\"", prefix)?, fields.require("of", "\"m\"", of)?))
        }
    };
    let factories = match fields.get("factory").map(|value| value.get_ref().as_bool()) {
        None | Some(Some(true)) => None,
        Some(Some(false)) => Some(Vec::new()),
        Some(None) => Some(fields.list("factory")?),
    };
    Ok(UnitEntry {
        label: fields.require("label", "\"ft\"", fields.text("label")?)?,
        dimension: fields.number("dimension")?,
        scale: fields.number("scale")?,
        product: fields.text("product")?,
        prefixed,
        offset: fields.number("offset")?,
        factories,
        aliases: fields.list("aliases")?,
        shared: fields.list("shared")?,
        unicode: fields.text("unicode")?,
        stem: fields.text("stem")?,
        name: fields.text("name")?,
        plural: fields.text("plural")?,
        names: fields.list("names")?,
        prefixes: fields.list("prefixes")?,
        overrides: fields.flag("overrides")?,
        notes: notes(&fields)?,
        key,
    })
}

fn constant(name: Text, value: &Value<'_>) -> Result<ConstantEntry> {
    let fields = Fields::open("constants", &name, value)?;
    fields.allow(&["value", "unit", "description", "source"])?;
    Ok(ConstantEntry {
        value: fields.require("value", "9.81", fields.number("value")?)?,
        unit: fields.require("unit", "\"m/s^2\"", fields.text("unit")?)?,
        notes: notes(&fields)?,
        name,
    })
}

/// The description and the source, as sentences for the documentation.
fn notes(fields: &Fields<'_>) -> Result<String> {
    let description = fields.text("description")?.unwrap_or_default().text;
    Ok(match fields.text("source")? {
        Some(source) => format!("{description} Source: {}.", source.text),
        None => description,
    })
}
