//! Generates docs/units.md and docs/units/ from the catalogs. `UPDATE_DOCS=1 cargo test --test catalog`
//! rewrites them.

mod tables;

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use toml::Table;
use units_core::prelude::*;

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

Every built-in unit, kind, constant and prefix. Text knows all these units. The types and the factories of
the core are in the prelude; those of the other pages are in `units_core::more`, with the feature `more`.

Definitions follow the SI Brochure (9th edition), NIST Special Publication 811 and NIST Handbook 44, unless
an entry names another source. Measured values are from CODATA 2022. [Some symbols](clashes.md) mean another
unit in other libraries.

These pages are generated from `units.toml` and `catalogs/`. After an edit there, run
`UPDATE_DOCS=1 cargo test --test catalog`.

";

const MEANINGS: &str = "
## Symbols with two meanings

Each symbol has one meaning alone. The other meaning has a label of its own, and your own file or a
convention can give it the symbol. Where the last column says yes, reading into a type of the other
dimension picks the other meaning: `\"2 F\"` read as a `Capacitance` is two farads. These are the core's;
the other pages list more, as \"where the dimension asks for it\".

| Symbol | Alone it is the | The other meaning | Its label | The type decides |
|---|---|---|---|---|
";

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

fn read(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap_or_default().replace("\r\n", "\n")
}

/// A file of the catalog, and its page.
struct Topic {
    name: String,
    role: String,
    text: String,
}

impl Topic {
    fn all() -> Vec<Self> {
        let mut topics = vec![Self { name: "core".into(), role: "core".into(), text: read("units.toml") }];
        let index = read("catalogs/index.txt");
        for (role, file) in
            index.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(' '))
        {
            let name = Path::new(file).file_stem().unwrap().to_str().unwrap().into();
            topics.push(Self { name, role: role.into(), text: read(&format!("catalogs/{file}")) });
        }
        topics
    }

    fn title(&self) -> String {
        match self.name.as_str() {
            "ucum" => "UCUM".into(),
            name => tables::heading(name),
        }
    }

    /// The first paragraph of the comment that opens the file.
    fn summary(&self) -> String {
        if self.role == "core" {
            return "The units, kinds and constants of the prelude, and the prefixes.".into();
        }
        let lines: Vec<_> = self.text.lines().map_while(|line| line.strip_prefix("# ")).collect();
        tables::plain(&lines.join(" "))
    }

    fn page(&self) -> String {
        let place = match self.role.as_str() {
            "core" => "",
            "convention" => " `Catalog::with` applies it.",
            _ if self.summary().contains("more::") || self.summary().contains("::more") => "",
            _ => " Types and factories are in `units_core::more`.",
        };
        let file: Table = self.text.parse().unwrap();
        format!(
            "# {}\n\n{}{place} This page of [the reference](../units.md) is generated.\n{}",
            self.title(),
            self.summary(),
            tables::all(&file, self.role == "core")
        )
    }
}

/// Each generated file, with its path.
fn files() -> Vec<(String, String)> {
    let (mut index, mut modules, mut files) = (INTRODUCTION.to_owned(), String::new(), Vec::new());
    for topic in Topic::all() {
        let name = &topic.name;
        let remark = if topic.role == "convention" { ", a convention" } else { "" };
        writeln!(index, "- [{}](units/{name}.md){remark}", topic.title()).unwrap();
        let module = name.replace('-', "_");
        writeln!(modules, "#[doc = units_macros::page!(\"docs/units/{name}.md\")]\npub mod {module} {{}}")
            .unwrap();
        let page = if topic.role == "core" { topic.page() + &two_meanings() } else { topic.page() };
        files.push((format!("docs/units/{name}.md"), page));
    }
    files.extend([("docs/units.md".into(), index), ("docs/units/pages.rs".into(), modules)]);
    files
}

fn two_meanings() -> String {
    let mut table = MEANINGS.to_owned();
    for (symbol, meaning, other, decides) in TWO_MEANINGS {
        let (name, decides) = (other.parse::<AnyUnit>().unwrap().name(), if decides { "yes" } else { "no" });
        writeln!(table, "| `{symbol}` | {meaning} | {name} | `{other}` | {decides} |").unwrap();
    }
    table
}

#[test]
fn the_unit_reference_is_current() {
    let (files, folder) = (files(), path("docs/units"));
    if std::env::var_os("UPDATE_DOCS").is_some() {
        _ = fs::remove_dir_all(&folder);
        fs::create_dir(&folder).unwrap();
        files.iter().for_each(|(name, text)| fs::write(path(name), text).unwrap());
    }
    let remedy = "run `UPDATE_DOCS=1 cargo test --test catalog`";
    for (name, text) in &files {
        assert!(read(name) == *text, "{name} is out of date: {remedy}");
    }
    assert_eq!(
        fs::read_dir(folder).unwrap().count(),
        files.len() - 1,
        "docs/units has a stray page: {remedy}"
    );
}

#[test]
fn the_wanted_dimension_decides_where_the_reference_says_so() {
    for (symbol, _, other, decides) in TWO_MEANINGS {
        let found = units_core::Catalog::BUILT_IN.parse_to(&format!("1 {symbol}"), other.parse().unwrap());
        assert_eq!(found.unwrap().value() == 1.0, decides, "{symbol} as {other}");
    }
}
