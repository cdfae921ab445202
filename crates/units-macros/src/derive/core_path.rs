//! Finds the name under which the caller depends on units-core. A derive has no `$crate`.

use std::path::Path;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use toml::de::{DeTable, DeValue};

use crate::file::variable;
use units_model::file::check::naming::is_identifier;

const PACKAGE: &str = "units-core";

pub fn find() -> TokenStream {
    let name = renamed(Path::new(&variable("CARGO_MANIFEST_DIR"))).unwrap_or_default().replace('-', "_");
    let name = Ident::new(if is_identifier(&name) { &name } else { "units_core" }, Span::call_site());
    quote!(::#name)
}

fn renamed(directory: &Path) -> Option<String> {
    with_manifest(directory, |manifest| {
        let targets = entries(manifest, "target").map(|(_, target)| target);
        let sections = ["dependencies", "dev-dependencies", "build-dependencies"];
        let owners = [manifest].into_iter().chain(targets);
        let own: Vec<_> =
            owners.flat_map(|owner| sections.map(|name| entries(owner, name))).flatten().collect();
        // With `workspace = true`, the package is named in the workspace's manifest.
        let is_inherited = |(name, entry): &&(&str, &DeValue<'_>)| {
            entry.get("workspace").is_some() && inherits_core(directory, manifest, name) == Some(true)
        };
        let plain = own.iter().find(|(name, entry)| *name == PACKAGE && entry.get("package").is_none());
        let found = plain.or_else(|| own.iter().find(|(_, entry)| is_core(entry)));
        found.or_else(|| own.iter().find(is_inherited)).map(|(name, _)| name.to_string())
    })
}

/// As in Cargo, the workspace is the one that `package.workspace` names, or else the nearest above.
fn inherits_core(directory: &Path, manifest: &DeValue<'_>, name: &str) -> Option<bool> {
    let named = child(manifest, "package").and_then(|package| child(package, "workspace")?.as_str());
    directory.join(named.unwrap_or_default()).ancestors().find_map(|root| {
        with_manifest(root, |manifest| {
            let mut shared = entries(child(manifest, "workspace")?, "dependencies");
            Some(shared.any(|(shared, entry)| shared == name && is_core(entry)))
        })
    })
}

fn with_manifest<T>(directory: &Path, read: impl FnOnce(&DeValue<'_>) -> Option<T>) -> Option<T> {
    let text = std::fs::read_to_string(directory.join("Cargo.toml")).ok()?;
    read(&DeValue::Table(DeTable::parse(&text).ok()?.into_inner()))
}

fn is_core(dependency: &DeValue<'_>) -> bool {
    child(dependency, "package").and_then(DeValue::as_str) == Some(PACKAGE)
}

fn child<'a, 'b>(owner: &'a DeValue<'b>, key: &str) -> Option<&'a DeValue<'b>> {
    owner.get(key).map(|value| value.get_ref())
}

fn entries<'a, 'b>(owner: &'a DeValue<'b>, key: &str) -> impl Iterator<Item = (&'a str, &'a DeValue<'b>)> {
    let table = child(owner, key).and_then(DeValue::as_table);
    table.into_iter().flatten().map(|(name, value)| (name.get_ref().as_ref(), value.get_ref()))
}
