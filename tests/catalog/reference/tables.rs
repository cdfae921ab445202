//! The sections of one file, as tables in Markdown.

use std::fmt::Write;

use toml::{Table, Value};
use units_core::{AnyUnit, Catalog};

/// The keys that give a symbol which holds only sometimes, and when that is.
const CONDITIONS: [(&str, &str); 4] = [
    ("shared", "where the dimension asks for it"),
    ("mistaken", "as a slip, where the dimension asks for it"),
    ("implied", "in a product, where the dimension asks for it"),
    ("terse", "after digits or in a text of several parts"),
];

fn text(entry: &Value, key: &str) -> Option<String> {
    entry.get(key).map(|value| value.as_str().map_or(value.to_string(), String::from))
}

fn list<'a>(entry: &'a Value, keys: &[&str]) -> Vec<&'a str> {
    let values = keys.iter().filter_map(|key| entry.get(key));
    let items = values.flat_map(|value| value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice));
    items.filter_map(Value::as_str).collect()
}

fn code(items: &[&str]) -> String {
    items.iter().map(|item| format!("`{}`", item.replace('|', "\\|"))).collect::<Vec<_>>().join(" ")
}

fn quoted(entry: &Value, key: &str) -> String {
    text(entry, key).map_or(String::new(), |text| code(&[&text]))
}

/// Prose in which no emphasis, link or HTML can start.
pub fn plain(text: &str) -> String {
    "*[]<|".chars().fold(text.into(), |text: String, sign| text.replace(sign, &format!("\\{sign}")))
}

pub fn heading(name: &str) -> String {
    name[..1].to_uppercase() + &name[1..].replace(['_', '-'], " ")
}

fn notes(entry: &Value) -> String {
    let source = text(entry, "source").map(|source| format!("Source: {source}."));
    plain(&text(entry, "description").into_iter().chain(source).collect::<Vec<_>>().join(" "))
}

fn symbols(entry: &Value) -> String {
    let mut groups = vec![code(&list(entry, &["label", "unicode", "aliases"]))];
    for (key, when) in CONDITIONS.into_iter().filter(|(key, _)| entry.get(key).is_some()) {
        groups.push(format!("{} {when}", code(&list(entry, &[key]))));
    }
    groups.retain(|group| !group.is_empty());
    groups.join("; ")
}

fn names(own: Option<&str>, entry: &Value) -> String {
    plain(&own.into_iter().chain(list(entry, &["names"])).collect::<Vec<_>>().join(", "))
}

/// The marker type and the factories.
fn items(key: &str, entry: &Value) -> [String; 2] {
    let marker: String = key.split('_').map(heading).collect();
    let is_identifier = |label: &&str| label.chars().all(|next| next.is_alphanumeric() || next == '_');
    let factories = match entry.get("factory") {
        Some(_) => list(entry, &["factory"]),
        None => vec![list(entry, &["label"]).into_iter().find(is_identifier).unwrap_or(key)],
    };
    [code(&[&marker]), code(&factories)]
}

fn unit(key: &str, entry: &Value) -> Vec<String> {
    let label = text(entry, "label").or(text(entry, "points_of")).unwrap();
    let mut definition = match (list(entry, &["scale", "product"]), text(entry, "prefix")) {
        (expression, _) if !expression.is_empty() => code(&expression),
        (_, Some(prefix)) => format!("{prefix} + {}", quoted(entry, "of")),
        _ if entry.get("points_of").is_some() => format!("points of `{label}`"),
        _ => "base unit".into(),
    };
    if let Some(offset) = text(entry, "offset") {
        write!(definition, ", from `{offset}`; differences are `delta_{label}`").unwrap();
    }
    if !notes(entry).is_empty() {
        write!(definition, ". {}", notes(entry)).unwrap();
    }
    let name = text(entry, "name").unwrap_or_else(|| label.parse::<AnyUnit>().unwrap().name().to_string());
    let [marker, factories] = items(key, entry);
    vec![
        symbols(entry),
        names(Some(&name), entry),
        marker,
        factories,
        definition,
        list(entry, &["prefixes"]).join(", "),
    ]
}

fn level(key: &str, entry: &Value) -> Vec<String> {
    let label = text(entry, "label").unwrap();
    let name = Catalog::BUILT_IN.levels().find(|level| level.to_string() == label).unwrap().name();
    let ([marker, factories], steps) = (items(key, entry), text(entry, "per_decade").unwrap());
    vec![
        symbols(entry),
        names(Some(name), entry),
        marker,
        factories,
        quoted(entry, "reference"),
        steps,
        notes(entry),
    ]
}

fn words(unit: &str, entry: &Value) -> Vec<String> {
    let row = [symbols(entry), names(None, entry), list(entry, &["prefixes"]).join(", ")];
    if row.iter().all(String::is_empty) { Vec::new() } else { [&[code(&[unit])], &row[..]].concat() }
}

fn kind(name: &str, unit: &Value) -> Vec<String> {
    vec![code(&[name]), code(&[unit.as_str().unwrap()])]
}

fn constant(name: &str, entry: &Value) -> Vec<String> {
    vec![code(&[name]), quoted(entry, "value"), quoted(entry, "unit"), notes(entry)]
}

fn prefix(name: &str, entry: &Value) -> Vec<String> {
    let symbols = code(&list(entry, &["symbol", "unicode", "aliases"]));
    vec![name.into(), symbols, quoted(entry, "scale"), list(entry, &["groups"]).join(", ")]
}

type Row = fn(&str, &Value) -> Vec<String>;

/// The name of each section, the heads of its columns, and what makes a row.
const SECTIONS: [(&str, &str, Row); 6] = [
    ("units", "Symbols | Names | Type | Factory | Definition | Prefixes", unit),
    ("levels", "Symbols | Names | Type | Factory | Reference | Per decade | Notes", level),
    ("words", "Unit | Symbols | Names | Prefixes", words),
    ("kinds", "Type | Unit", kind),
    ("constants", "Name | Value | Unit | Meaning", constant),
    ("prefixes", "Name | Symbols | Scale | Groups", prefix),
];

/// With `by_dimension`, the units of each dimension have a heading of their own.
pub fn all(file: &Table, by_dimension: bool) -> String {
    let (mut page, mut title) = (String::new(), String::new());
    for (section, heads, row) in SECTIONS {
        for (key, entry) in file.get(section).and_then(Value::as_table).into_iter().flatten() {
            let cells = row(key, entry);
            let own = match text(entry, "dimension").filter(|_| by_dimension) {
                _ if cells.is_empty() => continue,
                None if section == "words" => "Words for units of other pages".into(),
                dimension => heading(&dimension.unwrap_or(section.into())),
            };
            if own != title {
                writeln!(page, "\n## {own}\n\n| {heads} |\n|{}", "---|".repeat(cells.len())).unwrap();
                title = own;
            }
            writeln!(page, "| {} |", cells.join(" | ")).unwrap();
        }
    }
    page
}
