//! `list` and `about`.

use std::io::{self, Write};

use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;
use units_core::{AnyLevelUnit, AnyUnit, Catalog, Dimension};

use crate::failure::{Failure, Result};
use crate::notation::Notation;
use crate::settings::Settings;
use crate::standard;
use crate::target::Answer;
use crate::words::Piece;

pub fn list(settings: &Settings, wanted: &str) -> Result<()> {
    let catalog = &settings.notation.catalog;
    let wanted = (!wanted.is_empty()).then(|| dimension(catalog, wanted)).transpose()?;
    let is_wanted = |own: Dimension| wanted.is_none_or(|wanted| wanted == own);
    let units = catalog.units().filter(|unit| is_wanted(unit.dimension()));
    let listed = |unit| {
        let mut facts = facts(catalog, unit);
        if let Some(standard) = settings.standard {
            facts["symbol"] = standard.code(unit).ok()?.into();
        }
        Some(facts)
    };
    let levels = catalog.levels().filter(|level| is_wanted(level.dimension()) && settings.standard.is_none());
    let mut all: Vec<_> =
        units.filter_map(listed).chain(levels.map(|level| level_facts(catalog, level))).collect();
    // A dimension such as mass flow has no unit with a name.
    if let Some(wanted) = wanted.filter(|_| all.is_empty()) {
        all.extend(listed(wanted.coherent_unit()));
    }
    if settings.json {
        return Ok(writeln!(io::stdout(), "{}", Value::from(all))?);
    }
    let row =
        |facts: &Value| ["symbol", "name", "dimension"].map(|key| facts[key].as_str().unwrap_or("").into());
    print_table(&all.iter().map(row).collect::<Vec<_>>())
}

fn dimension(catalog: &Catalog, text: &str) -> Result<Dimension> {
    let found =
        catalog.dimension(text).or_else(|| catalog.parse_unit(text).ok().map(|unit| unit.dimension()));
    found.ok_or_else(|| {
        let names = catalog.units().flat_map(|unit| catalog.names_of(unit.dimension()));
        let nearest = names
            .map(|name| (strsim::jaro(name, &text.to_lowercase()), name))
            .max_by(|a, b| a.0.total_cmp(&b.0));
        let remedy = match nearest.filter(|(likeness, _)| *likeness > 0.8) {
            Some((_, name)) => format!("did you mean \"{name}\"?"),
            None => "give one that `unitconv list` shows, such as length, or a unit".into(),
        };
        Failure::of(Piece::new(text), format_args!("unknown dimension \"{text}\": {remedy}"))
    })
}

pub fn about(settings: &Settings, text: &str) -> Result<()> {
    let catalog = &settings.notation.catalog;
    let size = |value, dimension: Dimension| {
        let label = (!dimension.is_dimensionless()).then(|| dimension.coherent_unit().to_string());
        Answer::new(value, &label.unwrap_or_default()).text(settings)
    };
    let (unit, level) = (settings.notation.unit(text), settings.notation.level(text));
    let codes: Vec<_> = unit.iter().flat_map(|unit| standard::codes(*unit)).collect();
    let (mut facts, details) = match (unit, level) {
        (Ok(unit), level) => {
            let mut details = vec![("size", size(unit.scale(), unit.dimension()))];
            if unit.is_point() {
                details.push(("zero at", size(unit.offset(), unit.dimension())));
                details.push(("difference", label(catalog, unit.difference(), false)));
            }
            details.extend(level.map(|level| {
                ("also", format!("a level of {}", dimension_names(catalog, level.dimension())))
            }));
            (facts(catalog, unit), details)
        }
        (_, Some(level)) => {
            let reference = size(level.reference().value(), level.dimension());
            (
                level_facts(catalog, level),
                vec![("zero at", reference), ("per decade", level.per_decade().to_string())],
            )
        }
        (Err(error), _) => return Err(Failure::of_reading(Piece::new(text), error)),
    };
    if settings.json {
        facts["codes"] = codes.into_iter().collect();
        return Ok(writeln!(io::stdout(), "{facts}")?);
    }
    let keys = ["symbol", "unicode", "name", "dimension"].into_iter();
    let keys = keys.filter(|key| *key != "unicode" || facts["unicode"] != facts["symbol"]);
    let rows = keys.filter_map(|key| Some((key, facts[key].as_str()?.to_owned()))).chain(details);
    print_table(
        &rows
            .map(|(key, text)| [key.into(), text])
            .chain(codes.into_iter().map(Into::into))
            .collect::<Vec<_>>(),
    )
}

fn facts(catalog: &Catalog, unit: AnyUnit) -> Value {
    json!({
        "symbol": label(catalog, unit, false),
        "unicode": label(catalog, unit, true),
        "name": unit.name().to_string(),
        "dimension": dimension_names(catalog, unit.dimension()),
        "scale": unit.scale(),
        "offset": unit.offset(),
    })
}

fn level_facts(catalog: &Catalog, level: AnyLevelUnit) -> Value {
    json!({
        "symbol": level.to_string(),
        "unicode": format!("{level:#}"),
        "name": level.name().to_string(),
        "dimension": format!("level of {}", dimension_names(catalog, level.dimension())),
        "reference": level.reference().value(),
        "per_decade": level.per_decade(),
    })
}

fn dimension_names(catalog: &Catalog, dimension: Dimension) -> String {
    let mut names = Vec::new();
    for name in catalog.names_of(dimension).map(|name| name.replace('_', " ")) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    if names.is_empty() { dimension.to_string() } else { names.join(", ") }
}

/// A unit whose every word has been given to others is still listed, under its own label.
fn label(catalog: &Catalog, unit: AnyUnit, is_unicode: bool) -> String {
    let notation = Notation { catalog: *catalog, vocabulary: None };
    notation.label(unit, is_unicode).unwrap_or_else(|_| unit.to_string())
}

fn print_table<const N: usize>(rows: &[[String; N]]) -> Result<()> {
    let width = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: [_; N] = std::array::from_fn(width);
    let mut out = io::stdout().lock();
    for row in rows {
        let padded =
            row.iter().zip(&widths).map(|(cell, width)| cell.clone() + &" ".repeat(width + 2 - cell.width()));
        writeln!(out, "{}", padded.collect::<String>().trim_end())?;
    }
    Ok(())
}
