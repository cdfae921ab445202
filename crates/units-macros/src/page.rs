//! A page of the manual as rustdoc needs it. Its links name files, for a git host, and become paths of modules.

use std::path::Path;

use proc_macro2::TokenStream;
use quote::quote;
use syn::LitStr;
use syn::parse::{ParseStream, Parser};

use crate::tokens::Result;

/// Takes the page's path in the package, as string literals that are joined.
pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let read = |input: ParseStream| {
        let mut path = String::new();
        while !input.is_empty() {
            path += &input.parse::<LitStr>()?.value();
        }
        let root = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
        let text = std::fs::read_to_string(Path::new(&root).join(&path));
        Ok(relink(&path, &text.map_err(|error| input.error(format!("{path}: {error}")))?))
    };
    let text = read.parse2(input)?;
    Ok(quote!(#text))
}

fn relink(page: &str, mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once("](") {
        let (link, after) = after.split_once(')').unwrap_or((after, ""));
        text += before;
        let is_code = text.matches('`').count() % 2 == 1;
        if is_code || link.starts_with('#') || link.contains(':') {
            text += &format!("]({link})");
        } else if let Some(target) = target(page, link) {
            text += &format!("]({target})");
        } else if let Some(bracket) = text.rfind('[') {
            // rustdoc has no page for other files, so the words stand alone.
            text.remove(bracket);
        }
        rest = after;
    }
    text + rest
}

fn target(page: &str, link: &str) -> Option<String> {
    let (file, anchor) = link.split_at(link.find('#').unwrap_or(link.len()));
    let mut path: Vec<&str> = page.split('/').collect();
    path.pop();
    for step in file.strip_suffix(".md")?.split('/') {
        match step {
            ".." => _ = path.pop(),
            _ => path.push(step),
        }
    }
    let module = match path[..] {
        ["README"] => "crate".into(),
        ["docs", name] => format!("crate::manual::{name}"),
        ["docs", "units", name] => format!("crate::manual::reference::{name}"),
        ["crates", name, "README"] => return Some(format!("https://docs.rs/{name}{anchor}")),
        _ => return None,
    };
    Some(module.replace('-', "_") + anchor)
}

#[cfg(test)]
mod tests {
    use super::relink;

    #[test]
    fn a_link_to_a_file_becomes_a_link_to_its_page() {
        for (page, text, expected) in [
            ("README.md", "[a](docs/run-time.md#a-b).", "[a](crate::manual::run_time#a-b)."),
            ("docs/units.md", "[a](units/core.md)", "[a](crate::manual::reference::core)"),
            (
                "docs/units/core.md",
                "[a](../units.md) [b](../../README.md)",
                "[a](crate::manual::units) [b](crate)",
            ),
            ("README.md", "[a](crates/units-arrow/README.md)", "[a](https://docs.rs/units-arrow)"),
            ("README.md", "See [`a`](examples/pid.rs).", "See `a`."),
        ] {
            assert_eq!(relink(page, text), expected);
        }
    }

    #[test]
    fn code_anchors_and_urls_stay() {
        let text = "`f[0](x.md)` [a](#b) [c](https://example.org/d.md)\n```\nf[0](x);\n```\n";
        assert_eq!(relink("README.md", text), text);
    }
}
