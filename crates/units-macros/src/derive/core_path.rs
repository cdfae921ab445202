//! Finds the name under which the caller depends on units-core. A derive has no `$crate`.

use std::path::Path;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use toml::de::{DeTable, DeValue};

use crate::file::variable;
use units_model::file::check::naming::is_identifier;

const PACKAGE: &str = "units-core";

pub fn find() -> TokenStream {
    let name = renamed(Path::new(&variable("CARGO_MANIFEST_DIR")))
        .unwrap_or_else(|| PACKAGE.into())
        .replace('-', "_");
    let name = Ident::new(if is_identifier(&name) { &name } else { "units_core" }, Span::call_site());
    quote!(::#name)
}

fn renamed(directory: &Path) -> Option<String> {
    let own = dependencies(directory, false);
    if own.iter().any(|(name, package)| name == PACKAGE && package.is_none()) {
        return None;
    }
    let is_core = |(_, package): &&(String, Option<String>)| package.as_deref() == Some(PACKAGE);
    if let Some((name, _)) = own.iter().find(is_core) {
        return Some(name.clone());
    }
    // With `workspace = true`, the package is named in the workspace's manifest.
    let inherited =
        directory.ancestors().map(|above| dependencies(above, true)).find(|found| !found.is_empty())?;
    inherited
        .iter()
        .filter(is_core)
        .map(|(name, _)| name.clone())
        .find(|name| own.iter().any(|(own, _)| own == name))
}

/// Each dependency's name and its `package` key.
fn dependencies(directory: &Path, of_workspace: bool) -> Vec<(String, Option<String>)> {
    let text = std::fs::read_to_string(directory.join("Cargo.toml")).unwrap_or_default();
    let Ok(root) = DeTable::parse(&text) else { return Vec::new() };
    let root = DeValue::Table(root.into_inner());
    let owners = match of_workspace {
        true => root.get("workspace").map(|workspace| workspace.get_ref()).into_iter().collect(),
        false => {
            [vec![&root], entries(&root, "target").into_iter().map(|(_, target)| target).collect()].concat()
        }
    };
    let mut found = Vec::new();
    for owner in owners {
        for section in ["dependencies", "dev-dependencies", "build-dependencies"] {
            for (name, entry) in entries(owner, section) {
                found.push((
                    name,
                    entry.get("package").and_then(|package| package.get_ref().as_str()).map(String::from),
                ));
            }
        }
    }
    found
}

fn entries<'a>(owner: &'a DeValue<'a>, key: &str) -> Vec<(String, &'a DeValue<'a>)> {
    let table = owner.get(key).and_then(|value| value.get_ref().as_table());
    table.into_iter().flatten().map(|(name, value)| (name.get_ref().to_string(), value.get_ref())).collect()
}
