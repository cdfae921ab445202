//! Step one: the text of a units.toml becomes entries. Nothing is looked up yet.

mod entries;
mod fields;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

pub use entries::*;
use fields::{Fields, Value};
use toml::de::DeTable;
use toml_parser::lexer::TokenKind;

use super::problem::{Problem, Result, problem, refuse};
use super::{Setting, bounds};
use crate::table::Layer;
use crate::table::layout::flag;

/// The newest `format` that this release reads. A file with none has format 1.
const FORMAT: &str = "1";

/// The entries of several texts. Offsets count through all of them.
pub fn files(texts: &[&str], setting: Setting<'_, '_>) -> Result<File> {
    let (mut file, mut start) = (File::default(), 0);
    for text in texts {
        if setting.family == Setting::LOADED {
            check_keys(text, start)?;
        }
        let root = DeTable::parse(text).map_err(|error| {
            let at = start + error.span().map_or(0, |span| span.start);
            problem!(at, "this is not valid TOML ({}): mend the syntax on this line", error.message().trim())
        })?;
        sections(
            &Fields::root(root.get_ref(), start, setting.bound(bounds::LIST)),
            setting.layer,
            &mut file,
        )?;
        start += text.len();
    }
    Ok(file)
}

fn check_keys(text: &str, start: usize) -> Result<()> {
    let mut dots = 0;
    for token in toml_parser::Source::new(text).lex() {
        match token.kind() {
            TokenKind::Dot => dots += 1,
            TokenKind::Equals | TokenKind::Comma | TokenKind::Newline => dots = 0,
            _ => {}
        }
        if dots == bounds::KEY {
            refuse!(
                start + token.span().start(),
                "no key has this many dots: put a text in quotes, and a key as in [units.smoot]"
            );
        }
    }
    Ok(())
}

fn sections(root: &Fields<'_>, layer: Layer, file: &mut File) -> Result<()> {
    if let Some(format) = root.number("format")?
        && format.text != FORMAT
    {
        refuse!(format.at, "this release reads format {FORMAT}, not {}: update units-core", format.text);
    }
    root.allow(&[&[
        "format",
        "dimensions",
        "prefixes",
        "kinds",
        "constants",
        "units",
        "levels",
        "words",
        "labels",
    ]])?;

    for (name, value) in root.section("prefixes")? {
        file.prefixes.push(prefix(&root.open("prefixes", &name, value)?, name)?);
    }
    for (name, value) in root.section("dimensions")? {
        file.dimensions.push(dimension(root, name, value)?);
    }
    for (name, value) in root.section("kinds")? {
        let definition = root.text_of(value, &name.text)?;
        file.dimensions.push(DimensionEntry { name, form: Form::Kind, definition });
    }
    let units = root.section("units")?;
    file.units.reserve(units.len());
    for (key, value) in units {
        file.units.push(
            match value.get_ref().is_str() || value.get_ref().is_integer() || value.get_ref().is_float() {
                true => UnitEntry {
                    scale: Some(root.number_of(value, "scale")?),
                    label: key.clone(),
                    key,
                    ..Default::default()
                },
                false => unit(&root.open("units", &key, value)?, key, layer)?,
            },
        );
    }
    for (key, value) in root.section("levels")? {
        file.units.push(level(&root.open("levels", &key, value)?, key)?);
    }
    for (unit, value) in root.section("words")? {
        file.words.push(further_words(&root.open("words", &unit, value)?, unit)?);
    }
    for (name, value) in root.section("constants")? {
        file.constants.push(constant(&root.open("constants", &name, value)?, name)?);
    }
    if let Some(value) = root.get("labels") {
        let labels = root.open("labels", &Text::default(), value)?;
        labels.allow(&[&["spellings"], if layer == Layer::Core { &["derived"] } else { &[] }])?;
        (file.derived, file.spellings) = (labels.list("derived")?, labels.list("spellings")?);
    }
    Ok(())
}

fn prefix(fields: &Fields<'_>, name: Text) -> Result<PrefixEntry> {
    fields.allow(&[&["symbol", "scale", "unicode", "aliases", "names", "groups"]])?;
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

fn dimension<'a>(root: &Fields<'a>, name: Text, value: &'a Value<'a>) -> Result<DimensionEntry> {
    if !value.get_ref().is_table() {
        return Ok(DimensionEntry {
            definition: root.number_of(value, &name.text)?,
            form: Form::Derived,
            name,
        });
    }
    let fields = root.open("dimensions", &name, value)?;
    fields.allow(&[&["base"]])?;
    let definition = fields.require("base", "\"px\"", fields.text("base")?)?;
    Ok(DimensionEntry { name, form: Form::Base, definition })
}

fn words(fields: &Fields<'_>) -> Result<Words> {
    Ok(Words {
        aliases: fields.list("aliases")?,
        shared: fields.list("shared")?,
        names: fields.list("names")?,
        prefixes: fields.list("prefixes")?,
        overrides: fields.flag("overrides")? == Some(true),
    })
}

/// The keys that a unit and a level have in common.
const NAMED: &[&str] = &[
    "label",
    "dimension",
    "factory",
    "aliases",
    "shared",
    "unicode",
    "name",
    "plural",
    "names",
    "overrides",
    "description",
    "source",
];

fn named(fields: &Fields<'_>, key: Text, label: Option<Text>) -> Result<UnitEntry> {
    let factories = match fields.get("factory").map(|value| value.get_ref().as_bool()) {
        None | Some(Some(true)) => None,
        Some(Some(false)) => Some(Vec::new()),
        Some(None) => Some(fields.list("factory")?),
    };
    Ok(UnitEntry {
        label: fields.require("label", "\"ft\"", label)?,
        dimension: fields.number("dimension")?,
        factories,
        words: words(fields)?,
        unicode: fields.text("unicode")?,
        name: fields.text("name")?,
        plural: fields.text("plural")?,
        notes: notes(fields)?,
        key,
        ..Default::default()
    })
}

fn unit(fields: &Fields<'_>, key: Text, layer: Layer) -> Result<UnitEntry> {
    let built_in: &[&str] = if layer == Layer::File { &[] } else { &["points_of"] };
    fields.allow(&[
        NAMED,
        &["scale", "product", "prefix", "of", "offset", "stem", "prefixes", "usual", "gauge", "absolute"],
        built_in,
    ])?;
    let prefixed = match (fields.text("prefix")?, fields.text("of")?) {
        (None, None) => None,
        (prefix, of) => {
            Some((fields.require("prefix", "\"kilo\"", prefix)?, fields.require("of", "\"m\"", of)?))
        }
    };
    let points_of = fields.text("points_of")?;
    let set = |key, flag| Ok::<u8, Problem>(if fields.flag(key)? == Some(true) { flag } else { 0 });
    let label = fields.text("label")?.or(points_of.clone());
    Ok(UnitEntry {
        scale: fields.number("scale")?,
        product: fields.text("product")?,
        prefixed,
        offset: fields.number("offset")?,
        stem: fields.text("stem")?,
        usual: if fields.get("usual").is_some() { Some(fields.list("usual")?) } else { None },
        flags: set("gauge", flag::GAUGE)?
            | set("absolute", flag::ABSOLUTE)?
            | points_of.as_ref().map_or(0, |_| flag::UNLISTED | flag::FROM_ZERO),
        points_of,
        ..named(fields, key, label)?
    })
}

fn level(fields: &Fields<'_>, key: Text) -> Result<UnitEntry> {
    fields.allow(&[NAMED, &["reference", "per_decade"]])?;
    let steps = fields.require("per_decade", "10", fields.number("per_decade")?)?;
    let Some(per_decade) = steps.text.parse().ok().filter(|steps| matches!(steps, -100..=-1 | 1..=100))
    else {
        refuse!(
            steps.at,
            "`per_decade` is not a whole number from -100 to 100 other than 0: write 10 for a power, or 20 for an amplitude"
        );
    };
    Ok(UnitEntry {
        scale: Some(fields.require("reference", "\"1 mW\"", fields.number("reference")?)?),
        per_decade: Some(per_decade),
        ..named(fields, key, fields.text("label")?)?
    })
}

fn further_words(fields: &Fields<'_>, unit: Text) -> Result<WordsEntry> {
    fields.allow(&[&[
        "aliases",
        "shared",
        "implied",
        "mistaken",
        "terse",
        "names",
        "prefixes",
        "overrides",
        "fractions",
        "minor",
        "label",
        "name",
        "plural",
        "description",
        "source",
    ]])?;
    notes(fields)?;
    Ok(WordsEntry {
        unit,
        words: words(fields)?,
        implied: fields.list("implied")?,
        mistaken: fields.list("mistaken")?,
        terse: fields.list("terse")?,
        minor: fields.text("minor")?,
        printed: [fields.text("label")?, fields.text("name")?, fields.text("plural")?],
        flags: fields
            .flag("fractions")?
            .map_or(0, |any| if any { flag::ANY_FRACTION } else { flag::NO_FRACTION }),
    })
}

fn constant(fields: &Fields<'_>, name: Text) -> Result<ConstantEntry> {
    fields.allow(&[&["value", "unit", "description", "source"]])?;
    Ok(ConstantEntry {
        value: fields.require("value", "9.81", fields.number("value")?)?,
        unit: fields.require("unit", "\"m/s^2\"", fields.text("unit")?)?,
        notes: notes(fields)?,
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
