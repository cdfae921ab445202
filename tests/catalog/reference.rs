//! Generates docs/units.md from units.toml. `UPDATE_DOCS=1 cargo test --test catalog` rewrites it.

use std::fmt::Write;

use toml::{Table, Value};
use units_core::prelude::*;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/units.md");

/// A symbol, what it means alone, the label of its other meaning, and whether the wanted
/// dimension can choose that one.
const TWO_MEANINGS: [(&str, &str, &str, bool); 12] = [
    ("C", "degree Celsius", "coulomb", true),
    ("F", "degree Fahrenheit", "farad", true),
    ("b", "bit", "barn", true),
    ("pt", "US pint", "point", true),
    ("pt", "US pint", "imp_pt", false),
    ("gal", "US gallon", "imp_gal", false),
    ("floz", "US fluid ounce", "imp_floz", false),
    ("MB", "1024² bytes", "MB_dec", false),
    ("month", "twelfth of a Julian year", "month30", false),
    ("pT", "Planck temperature", "picotesla", true),
    ("pl", "Planck length", "pL", true),
    ("kt", "kilotonne", "kn", true),
];

const INTRODUCTION: &str = "# Units

Every built-in unit, kind, constant and prefix. This page is generated from `units.toml`: after an edit
there, run `UPDATE_DOCS=1 cargo test --test catalog`.

Definitions follow the SI Brochure (9th edition), NIST Special Publication 811 and NIST Handbook 44.
Measured values are from CODATA 2022.

## Symbols with two meanings

Each symbol has one meaning alone. The other meaning has a label of its own, and your own file can
give it the symbol with `overrides = true`. Where the last column says yes, reading into a type of the
other dimension picks the other meaning: `\"2 F\"` read as a `Capacitance` is two farads.

| Symbol | Alone it is the | The other meaning | Its label | The type decides |
|---|---|---|---|---|
";

fn text<'a>(entry: &'a Value, key: &str) -> Option<&'a str> {
    entry.get(key)?.as_str()
}

fn list<'a>(entry: &'a Value, key: &str) -> Vec<&'a str> {
    match entry.get(key) {
        Some(Value::Array(items)) => items.iter().filter_map(Value::as_str).collect(),
        other => other.and_then(Value::as_str).into_iter().collect(),
    }
}

fn code(items: &[&str]) -> String {
    items.iter().map(|item| format!("`{item}`")).collect::<Vec<_>>().join(" ")
}

fn unit_row(key: &str, entry: &Value) -> String {
    let label = text(entry, "label").unwrap();
    let unit: AnyUnit = label.parse().unwrap();
    let mut definition = match (text(entry, "scale").or(text(entry, "product")), text(entry, "prefix")) {
        (Some(expression), _) => format!("`{expression}`"),
        (_, Some(prefix)) => format!("{prefix} + `{}`", text(entry, "of").unwrap()),
        _ => "base unit".into(),
    };
    if let Some(offset) = text(entry, "offset") {
        write!(definition, ", from `{offset}`; differences are `delta_{label}`").unwrap();
    }
    if let Some(note) = text(entry, "description").or(text(entry, "source")) {
        write!(definition, ". {note}").unwrap();
    }
    let marker: String = key.split('_').map(|word| word[..1].to_uppercase() + &word[1..]).collect();
    let factories = Some(list(entry, "factory")).filter(|given| !given.is_empty()).unwrap_or(vec![label]);
    let symbols = [vec![label], list(entry, "unicode"), list(entry, "aliases")].concat();
    let prefixes = list(entry, "prefixes").join(", ");
    format!(
        "| {} | {} | `{marker}` | {} | {definition} | {prefixes} |\n",
        code(&symbols),
        unit.name(),
        code(&factories)
    )
}

fn page() -> String {
    let file: Table = include_str!("../../units.toml").parse().unwrap();
    let section = |name: &str| file[name].as_table().unwrap().iter();
    let mut page = INTRODUCTION.to_owned();
    for (symbol, meaning, other, decides) in TWO_MEANINGS {
        let name = other.parse::<AnyUnit>().unwrap().name();
        writeln!(
            page,
            "| `{symbol}` | {meaning} | {name} | `{other}` | {} |",
            if decides { "yes" } else { "no" }
        )
        .unwrap();
    }
    let mut heading = "";
    for (key, entry) in section("units") {
        let dimension = text(entry, "dimension").unwrap_or(heading);
        if dimension != std::mem::replace(&mut heading, dimension) {
            writeln!(page, "\n## {}{}\n", heading[..1].to_uppercase(), heading[1..].replace('_', " "))
                .unwrap();
            page +=
                "| Symbols | Name | Type | Factory | Definition | Prefixes |\n|---|---|---|---|---|---|\n";
        }
        page += &unit_row(key, entry);
    }
    page += "\n## Kinds\n\n| Type | Unit |\n|---|---|\n";
    for (name, unit) in section("kinds") {
        writeln!(page, "| `{name}` | `{}` |", unit.as_str().unwrap()).unwrap();
    }
    page += "\n## Constants\n\n| Name | Value | Unit | Meaning | Source |\n|---|---|---|---|---|\n";
    for (name, entry) in section("constants") {
        let [value, unit, meaning, source] =
            ["value", "unit", "description", "source"].map(|key| text(entry, key).unwrap_or(""));
        writeln!(page, "| `{name}` | `{value}` | `{unit}` | {meaning} | {source} |").unwrap();
    }
    page += "\n## Prefixes\n\n| Name | Symbols | Scale | Groups |\n|---|---|---|---|\n";
    for (name, entry) in section("prefixes") {
        let symbols = code(&["symbol", "unicode", "aliases"].map(|key| list(entry, key)).concat());
        writeln!(
            page,
            "| {name} | {symbols} | {} | {} |",
            text(entry, "scale").unwrap(),
            list(entry, "groups").join(", ")
        )
        .unwrap();
    }
    page
}

#[test]
fn the_unit_reference_is_current() {
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(PATH, page()).unwrap();
    }
    let written = std::fs::read_to_string(PATH).unwrap().replace("\r\n", "\n");
    assert!(written == page(), "docs/units.md is out of date: run `UPDATE_DOCS=1 cargo test --test catalog`");
}

#[test]
fn the_wanted_dimension_decides_where_the_reference_says_so() {
    for (symbol, _, other, decides) in TWO_MEANINGS {
        let found = units_core::Catalog::BUILT_IN.parse_to(&format!("1 {symbol}"), other.parse().unwrap());
        assert_eq!(found.unwrap().value() == 1.0, decides, "{symbol} as {other}");
    }
}
