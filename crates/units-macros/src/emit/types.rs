//! The trait impls that make markers into units.

use units_model::file::Map;
use units_model::file::check::naming;
use units_model::syntax::grammar::MAX_ZEROS;
use units_model::table::layout::List;
use units_model::table::{Def, Layer, Prefix, Role, Shape};

use super::paths::{Paths, SLOTS};
use super::{Source, doc, put, trees};

/// Keeps an impl out of the compiler's list of "other types". A user's file goes without it, since
/// no path leads to the attribute under `no_implicit_prelude`.
fn quiet(layer: Layer) -> &'static str {
    if layer == Layer::File { "" } else { "#[diagnostic::do_not_recommend]" }
}

fn key_type(digits: &[u64], end: &str) -> String {
    match digits {
        [] => end.into(),
        [digit, rest @ ..] => format!("rt::Digit<rt::Int<{digit}>, {}>", key_type(rest, end)),
    }
}

pub fn units(source: &Source<'_>) -> String {
    let (mut out, paths) = (String::new(), source.paths);
    let trees = trees::all(source, &mut out);
    let mut dimensions = Map::default();
    for (unit, def) in source.units().filter(|(unit, _)| !unit.is_alias) {
        let (marker, index) = (paths.marker(def), usize::from(def.index));
        let dimension = dimensions.get_or(&def.dimension_key().to_le_bytes(), index);
        if dimension == index {
            put!(out, "type X{index} = {};", paths.repr(&paths.bases(def.dimension())));
        }
        let (class, difference) = match unit.role {
            Role::Point if unit.entry.points_of.is_some() => ("FromZero", paths.marker(def.parent())),
            Role::Point => ("FromOffset", paths.marker(def.parent())),
            Role::Difference => ("Difference", "Self".into()),
            _ => ("Plain", "Self".into()),
        };
        put!(
            out,
            "impl rt::Spec for {marker} {{ type Repr = {}; type Dimension = X{dimension}; type Class = rt::{class}; \
             type SpecDifference = {difference}; const UNIT: rt::AnyUnit = rt::unit(&{}, {index}); }}",
            paths.repr(&def.product()),
            source.table_path,
        );
        // A derive on a struct that is generic over its unit asks these of the marker.
        put!(
            out,
            "#[automatically_derived] impl rt::Clone for {marker} {{ #[inline] fn clone(&self) -> Self {{ *self }} }} impl rt::Copy for {marker} {{}} \
             impl rt::PartialEq for {marker} {{ #[inline] fn eq(&self, _: &Self) -> bool {{ true }} }} impl rt::Eq for {marker} {{}} \
             impl rt::Default for {marker} {{ #[inline] fn default() -> Self {{ Self {{}} }} }} \
             impl rt::Debug for {marker} {{ #[inline] fn fmt(&self, f: &mut rt::Formatter<'_>) -> rt::Written {{ f.write_str({:?}) }} }}",
            unit.marker,
        );
        match unit.role {
            Role::Point => point(paths, def, &mut out),
            _ => put!(out, "impl rt::Meets<rt::Strict> for {marker} {{}}"),
        }
        if unit.entry.points_of.is_some() {
            put!(out, "{} impl rt::Scales for {marker} {{}}", quiet(def.table.layer));
        }
        if Paths::is_atom(def) {
            let slot = match def.shape() {
                Shape::Base(lane) if usize::from(lane) < SLOTS => format!("Slot{lane}"),
                _ => "Listed".into(),
            };
            let (key, names) = (key_type(&Paths::key(def, 0), "rt::End"), &trees[index]);
            put!(
                out,
                "impl rt::Atom for {marker} {{ type Key = {key}; type Names = {names}; type Slot = rt::{slot}; }}"
            );
        }
    }
    if let (Layer::Core, Some(tree)) = (source.table.layer, trees.last()) {
        put!(out, "pub type CoherentNames = {tree};");
        for (slot, base) in source.table.list(List::Bases).take(SLOTS).enumerate() {
            put!(out, "pub type Base{slot} = {};", paths.marker(base.def));
        }
    }
    out
}

/// How a point moves by its difference.
fn point(paths: &Paths<'_>, def: Def<'_>, out: &mut String) {
    let (marker, difference) = (paths.marker(def), paths.marker(def.parent()));
    let quiet = quiet(def.table.layer);
    put!(
        out,
        "{quiet} impl rt::Plus<{difference}> for {marker} {{ type Output = Self; }} \
         {quiet} impl rt::Minus<{difference}> for {marker} {{ type Output = Self; }} \
         {quiet} impl rt::MovedBy<{difference}> for {marker} {{}}",
    );
    // A second `Plus` on a unit of the core would end the inference in `K(1.0) + x.convert()`.
    if def.parent().plays(Role::Difference) {
        put!(out, "{quiet} impl rt::Plus<{marker}> for {difference} {{ type Output = {marker}; }}");
    }
}

pub fn dimensions(source: &Source<'_>) -> String {
    let mut out = String::new();
    let tables = [source.paths.core(), source.table];
    let points: Vec<_> =
        tables.iter().flat_map(|table| table.defs()).filter(|def| def.plays(Role::Point)).collect();
    for (index, entry) in source.declared().dimensions.iter().enumerate() {
        let name = naming::snake(&entry.name.text);
        let is_first = source.declared().dimension_names.get(name.as_bytes()) == Some(index);
        let mut kinds = source.table.kinds().filter(|_| is_first);
        let Some(kind) = kinds.find(|kind| kind.name == name || kind.name == entry.name.text) else {
            continue;
        };
        let marker = naming::type_name(&entry.name).unwrap_or_default();
        let has_points = points.iter().any(|point| point.dimension_key() == kind.dimension.key);
        source.paths.enter(entry.name.at);
        out += &doc(&format!("The dimension {}.", name.replace('_', " ")));
        put!(
            out,
            "pub enum {marker} {{}} impl rt::DimensionSpec for {marker} {{ type Base = {}; type View = rt::{}; }}",
            source.paths.product(&source.paths.bases(kind.dimension)),
            if has_points { "Loose" } else { "Strict" },
        );
    }
    out
}

pub fn prefixes(source: &Source<'_>) -> String {
    let mut out = String::new();
    for number in
        Prefix::all(source.table).map(|(number, _)| number).chain((1..=MAX_ZEROS).map(Prefix::count))
    {
        let marker = source.paths.prefix_marker(number);
        put!(
            out,
            "pub enum {marker} {{}} impl rt::PrefixSpec for {marker} {{ type Key<K: rt::Key> = {}; const NUMBER: u8 = {number}; }}",
            key_type(&Paths::key(source.table.def(0), number)[..4], "K"),
        );
    }
    out
}
