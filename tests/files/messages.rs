//! Every message that the checker can give has a test, and `units!` gives the same ones.

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};
use units_core::Catalog;

use crate::mistakes;

/// No file reaches it: it stands in for a panic.
const UNREACHABLE: &str = "a unit is used before it is defined";

fn files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

fn files_under(path: &str) -> Vec<PathBuf> {
    files(Path::new(env!("CARGO_MANIFEST_DIR")).join(path))
}

/// The format string of each call of `refuse!` and `problem!`.
fn templates(tokens: TokenStream) -> Vec<String> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut found = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        let before: String =
            tokens[index.saturating_sub(2)..index].iter().map(TokenTree::to_string).collect();
        if before == "refuse!" || before == "problem!" {
            let literal =
                group.stream().into_iter().map(|token| token.to_string()).find(|text| text.starts_with('"'));
            let joined =
                |text: String| text[1..text.len() - 1].split("\\\n").map(str::trim_start).collect::<String>();
            found.extend(literal.map(joined).map(|text| text.replace("\\\"", "\"")));
        }
        found.extend(templates(group.stream()));
    }
    found
}

/// Whether the fixed parts of a template stand in a message, in their order.
fn fits(template: &str, message: &str) -> bool {
    let mut fixed = template.split(['{', '}']).step_by(2);
    fixed.try_fold(message, |rest, part| Some(rest.split_once(part)?.1)).is_some()
}

#[test]
fn each_mistake_gets_its_line_cause_and_remedy_and_none_is_untested() {
    let cases = [mistakes::listed, mistakes::on_other_files, mistakes::large, mistakes::in_the_core]
        .map(|make| make())
        .concat();
    let wrong: Vec<_> = cases.iter().filter(|(given, right)| given != right).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");

    let read = |path| templates(fs::read_to_string(path).unwrap().parse().unwrap());
    let mut untested: Vec<String> =
        files_under("crates/units-model/src/file").into_iter().flat_map(read).collect();
    untested.retain(|template| !cases.iter().any(|(message, _)| fits(template, message)));
    assert_eq!(untested, [UNREACHABLE], "add a case to mistakes.txt");
}

#[test]
fn load_gives_the_messages_that_the_compiler_shows() {
    let mut compared = 0;
    for path in files_under("tests/ui/files").iter().filter(|path| path.extension().unwrap() == "toml") {
        let Ok(shown) = fs::read_to_string(path.with_extension("stderr")) else { continue };
        let start = format!("error: {}:", path.file_name().unwrap().display());
        let message = shown.lines().next().unwrap().strip_prefix(&start);
        let error = Catalog::BUILT_IN.load(&fs::read_to_string(path).unwrap()).err();
        assert_eq!(error.map(|error| error.to_string()), message.map(|message| format!("line {message}")));
        compared += usize::from(message.is_some());
    }
    assert!(compared >= 15);
}
