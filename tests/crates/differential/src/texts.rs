//! The texts of units that a release reads. They come from that release alone, so they never change.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::ways::Library;

/// From the SI Brochure and IEC 80000-13, with both forms of the sign for micro.
const PREFIX_SYMBOLS: &str = "q r y z a f p n u \u{B5} \u{3BC} m c d da h k M G T P E Z Y R Q \
    Ki Mi Gi Ti Pi Ei Zi Yi";
const PREFIX_NAMES: &str = "quecto ronto yocto zepto atto femto pico nano micro milli centi deci deca hecto \
    kilo mega giga tera peta exa zetta yotta ronna quetta kibi mebi gibi tebi pebi exbi zebi yobi";

/// A word takes the place of the underscore. A symbol with a prefix goes into the first two.
const PRODUCTS: [&str; 7] = ["_*m", "_/m", "kg/_", "_^2", "_·s", "_ s-1", "_ per hour"];

const NUMBERS: &str = "0|-0|+7|\u{2212}7|.5|5.|0.1|1e3|1E-3|2.5e+300|5e-324|9007199254740993|inf|-inf|1_000|1 200|\
    1,5|12,345.6|3/4|1 1/2|1-1/2|2½|3 x 10^8|1.72×10⁻⁸";

#[derive(Default)]
pub struct Text {
    pub is_word: bool,
    pub is_label: bool,
    pub is_number: bool,
    /// The labels of the units that the text is read into.
    pub wanted: BTreeSet<String>,
}

/// The symbols and the names in the release's unit reference, which alone lists the aliases.
fn listed_words(release: &str) -> (BTreeSet<String>, BTreeSet<String>) {
    let docs = Path::new("target/releases").join(release).join("docs");
    let topics = fs::read_dir(docs.join("units")).into_iter().flatten().map(|page| page.unwrap().path());
    let (mut symbols, mut names) = (BTreeSet::new(), BTreeSet::new());
    for page in topics.chain([docs.join("units.md")]) {
        let page = fs::read_to_string(page).unwrap();
        let mut headings = Vec::new();
        for row in page.lines().filter(|line| line.starts_with('|')) {
            if !row.contains('`') && !row.starts_with("|--") {
                headings = row.split('|').collect();
            }
            for (heading, cell) in headings.iter().zip(row.split('|')) {
                match heading.trim() {
                    "Symbols" => symbols.extend(cell.split('`').skip(1).step_by(2).map(String::from)),
                    "Name" | "Names" if row.contains('`') => {
                        names.extend(cell.trim().split(", ").map(String::from))
                    }
                    _ => {}
                }
            }
        }
    }
    assert!(symbols.contains("NM") && names.contains("fathom"), "the reference of {release} was not read");
    (symbols, names)
}

struct Collector<'a> {
    release: &'a Library,
    texts: BTreeMap<String, Text>,
}

impl Collector<'_> {
    /// Those of `units` that the release reads the text into.
    fn fitting(&self, text: &str, units: &[String]) -> Vec<String> {
        let parse_to = self.release.ways.iter().find(|way| way.name == "parse_to").unwrap().read;
        units.iter().filter(|unit| parse_to(text, unit).is_ok()).cloned().collect()
    }

    /// Adds a text, and the label that is printed for it. Each is also read into its own unit.
    fn add(&mut self, text: &str, is_word: bool, mut wanted: Vec<String>) {
        if let Some(label) = (self.release.label)(text) {
            wanted.push(label.clone());
            let printed = self.texts.entry(label.clone()).or_default();
            printed.is_label = true;
            printed.wanted.insert(label);
        }
        if !wanted.is_empty() {
            let entry = self.texts.entry(text.into()).or_default();
            entry.is_word |= is_word;
            entry.wanted.extend(wanted);
        }
    }

    fn add_products(&mut self, word: &str, products: &[&str]) {
        for product in products {
            self.add(&product.replace('_', word), false, Vec::new());
        }
    }

    fn add_family(&mut self, word: &str, prefixes: &str, products_of_prefixed: &[&str]) {
        let units = self.fitting(word, &self.release.dimensions);
        self.add(word, true, units.clone());
        self.add_products(word, &PRODUCTS);
        for prefixed in prefixes.split(' ').map(|prefix| format!("{prefix}{word}")) {
            let wanted = self.fitting(&prefixed, &units);
            if !wanted.is_empty() || (self.release.is_symbol)(&prefixed) {
                self.add(&prefixed, true, wanted);
                self.add_products(&prefixed, products_of_prefixed);
            }
        }
    }
}

pub fn texts(release: &Library) -> BTreeMap<String, Text> {
    let mut collector = Collector { release, texts: BTreeMap::new() };
    let (mut symbols, mut names) = listed_words(release.name);
    symbols.extend(release.symbols.iter().cloned());
    names.extend(release.names.iter().cloned());
    for symbol in &symbols {
        collector.add_family(symbol, PREFIX_SYMBOLS, &PRODUCTS[..2]);
    }
    for name in names.iter().filter(|name| !name.is_empty()) {
        collector.add_family(name, PREFIX_NAMES, &[]);
        // A short name also serves as a symbol, as in `Gibits` and `ktonne`.
        if name.len() <= 5 {
            collector.add_family(name, PREFIX_SYMBOLS, &[]);
        }
    }
    for number in NUMBERS.split('|') {
        collector.texts.entry(number.into()).or_default().is_number = true;
    }
    collector.texts
}
