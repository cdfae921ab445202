//! The markers and factories of levels.

use units_model::file::check::declare::Unit;
use units_model::table::{Def, Role};

use super::{Source, doc, put};

fn all<'a>(source: &Source<'a>) -> impl Iterator<Item = (&'a Unit, Def<'a>)> {
    source.typed().filter(|(unit, _)| unit.role == Role::Level)
}

pub fn items(source: &Source<'_>) -> String {
    let mut out = String::new();
    for (Unit { entry, marker, name, factories, .. }, def) in all(source) {
        let (label, steps) = (&entry.label.text, def.per_decade());
        let reference = entry.scale.as_ref().map_or("", |reference| &reference.text);
        out += &doc(&format!("The {name} ({label}): {steps} log10(x / ({reference})). {}", entry.notes));
        put!(out, "pub struct {marker} {{}}");
        for factory in factories {
            out += &doc(&format!("A level in {label}."));
            put!(
                out,
                "#[inline] pub const fn {factory}(value: f64) -> rt::Level<{marker}> {{ rt::Level::new(value) }}"
            );
        }
    }
    out
}

pub fn types(source: &Source<'_>) -> String {
    let (mut out, paths) = (String::new(), source.paths);
    for (_, def) in all(source) {
        let marker = paths.marker(def);
        put!(
            out,
            "impl rt::LevelSpec for {marker} {{ type Coherent = {}; type Steps = rt::{}; \
             const UNIT: rt::AnyLevelUnit = rt::level_unit(&{}, {}); }}",
            paths.product(&paths.bases(def.dimension())),
            if def.is_in_decibels() { "Decibels" } else { "Numbers" },
            source.table_path,
            def.index,
        );
    }
    out
}
