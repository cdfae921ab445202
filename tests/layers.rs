//! The folders of each library crate are layers, and each imports only those before it.

use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// From the bottom up. Every other module is above them all.
const MODEL: [&str; 7] = ["buffer", "number", "syntax", "table", "unit", "convert", "level"];
const TEXT: [&str; 8] = ["limits", "error", "among", "label", "refusal", "lexicon", "read", "write"];
const CORE: [&str; 11] = [
    "limits",
    "unit",
    "typelevel",
    "catalog",
    "converter",
    "quantity",
    "level",
    "text",
    "exact",
    "interop",
    "load",
];
/// They read the SI bases and the prefixes.
const MAY_READ_CATALOG: [&str; 2] = ["unit", "typelevel"];

/// A path, and the name that it is imported by.
type Import = (Vec<String>, String);

fn tokens(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}

/// The paths that `rest` starts with: one, or several if it has braces.
fn paths(mut path: Vec<String>, rest: &[TokenTree]) -> Vec<Import> {
    match rest {
        [TokenTree::Group(list), ..] if list.delimiter() == Delimiter::Brace => {
            let list = tokens(list.stream());
            let branches = list.split(|token| is(token, ",")).filter(|branch| !branch.is_empty());
            branches.flat_map(|branch| paths(path.clone(), branch)).collect()
        }
        [name, after @ ..] => {
            path.push(name.to_string());
            match after {
                [one, two, rest @ ..] if is(one, ":") && is(two, ":") => paths(path, rest),
                [keyword, alias, ..] if is(keyword, "as") => vec![(path, alias.to_string())],
                _ => vec![(path, name.to_string())],
            }
        }
        [] => Vec::new(),
    }
}

/// Each path that starts with `crate` or `super`, from the root of the crate.
fn mentions(source: &[TokenTree], module: &[String], found: &mut Vec<Vec<String>>) {
    for (index, token) in source.iter().enumerate() {
        let before = &source[..index];
        match (token, before) {
            (TokenTree::Group(body), [.., keyword, name]) if is(keyword, "mod") => {
                mentions(&tokens(body.stream()), &[module, &[name.to_string()]].concat(), found)
            }
            (TokenTree::Group(group), _) => mentions(&tokens(group.stream()), module, found),
            (_, [.., one, two]) if is(one, ":") && is(two, ":") => {}
            _ if is(token, "crate") || is(token, "super") => {
                for (written, _) in paths(Vec::new(), &source[index..]) {
                    let ups = written.iter().take_while(|name| *name == "super").count();
                    let start = if ups == 0 { &[] } else { &module[..module.len() - ups] };
                    found.extend((written.len() > 1).then(|| [start, &written[ups.max(1)..]].concat()));
                }
            }
            _ => {}
        }
    }
}

fn root_exports(source: &str) -> Vec<Import> {
    let source = tokens(source.parse().unwrap());
    let uses = (0..source.len()).filter(|index| is(&source[*index], "use"));
    uses.flat_map(|index| paths(Vec::new(), &source[index + 1..])).collect()
}

/// What the file at `name`, such as `unit/any.rs`, imports from later layers.
fn violations(layers: &[&str], name: &str, source: &str, exports: &[Import]) -> Vec<String> {
    let rank = |layer: &str| layers.iter().position(|known| *known == layer).unwrap_or(layers.len());
    let module: Vec<String> =
        name.trim_end_matches(".rs").split('/').filter(|part| *part != "mod").map(String::from).collect();
    let (own, mut found) = (module[0].as_str(), Vec::new());
    mentions(&tokens(source.parse().unwrap()), &module, &mut found);
    let mut wrong = Vec::new();
    for path in found.iter().filter(|path| !path.is_empty()) {
        // A name may be that of a layer, and of an export from a later one.
        let is_layer = path.len() > 1 && layers.contains(&path[0].as_str());
        let export = exports.iter().find(|(_, name)| *name == path[0] && !is_layer);
        let layer = export.map_or(&path[0], |(origin, _)| &origin[usize::from(origin[0] == "crate")]);
        let is_exempt = layer.starts_with("units_") || layer == "catalog" && MAY_READ_CATALOG.contains(&own);
        if rank(layer) > rank(own) && !is_exempt {
            wrong.push(format!("{name} imports crate::{} from {layer}", path.join("::")));
        }
    }
    wrong
}

fn files(directory: &Path, prefix: &str) -> Vec<String> {
    let mut found = Vec::new();
    for entry in std::fs::read_dir(directory).unwrap().map(Result::unwrap) {
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        match entry.path().is_dir() {
            true => found.extend(files(&entry.path(), &format!("{name}/"))),
            // A unit test may build its input with any layer.
            false => found.extend((name.ends_with(".rs") && !name.ends_with("tests.rs")).then_some(name)),
        }
    }
    found
}

#[test]
fn a_folder_imports_only_those_before_it() {
    for (package, layers) in [("model", &MODEL[..]), ("text", &TEXT), ("core", &CORE)] {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("crates/units-{package}/src"));
        let read = |name: &str| std::fs::read_to_string(root.join(name)).unwrap();
        let exports = root_exports(&read("lib.rs"));
        let wrong: Vec<_> = files(&root, "")
            .iter()
            .flat_map(|name| violations(layers, name, &read(name), &exports))
            .collect();
        assert!(wrong.is_empty(), "in units-{package}, move each to the later layer:\n{}", wrong.join("\n"));
    }
}

#[test]
fn every_form_of_import_is_followed() {
    let exports = root_exports("pub use quantity::Quantity; pub use text::read::{convert, parse as read};");
    let count = |name, source| violations(&CORE, name, source, &exports).len();
    assert_eq!(count("converter.rs", "use crate::{unit::Table, Quantity, text::{a, b}};"), 3);
    assert_eq!(count("quantity/mod.rs", "fn f() { crate::convert(); crate::read(); super::text::g() }"), 3);
    assert_eq!(count("unit/any.rs", "use super::super::typelevel::*; use crate::__private::Spec;"), 2);
    assert_eq!(
        count(
            "quantity/any.rs",
            "pub(crate) use crate::converter::plan; /// [`crate::text`]\n use super::x;"
        ),
        0
    );
    assert_eq!(count("unit/mod.rs", "use crate::catalog::def; mod tests { use super::text; }"), 0);
    assert_eq!(count("limits.rs", "use crate::catalog::def;"), 1);
}
