//! What a user names: markers, factories, kinds and constants.

use units_model::file::check::declare::Unit;
use units_model::file::check::naming;
use units_model::file::problem::Result;
use units_model::file::read::Form;

use super::{Source, doc, put};

fn definition(unit: &Unit) -> String {
    let entry = &unit.entry;
    let size = match (&entry.prefixed, entry.scale.as_ref().or(entry.product.as_ref())) {
        _ if unit.base_of.is_some() => "a base unit".into(),
        (Some((prefix, of)), _) => format!("{} + {}", prefix.text, of.text),
        (_, size) => size.unwrap_or(&entry.label).text.clone(),
    };
    let offset =
        entry.offset.as_ref().map(|offset| format!(", counted from {}", offset.text)).unwrap_or_default();
    format!("The {} ({}): {size}{offset}. {}", unit.name, entry.label.text, entry.notes)
}

pub fn units(source: &Source<'_>) -> String {
    let mut out = String::new();
    for (unit, def) in source.units() {
        let marker = &unit.marker;
        out += &doc(&definition(unit));
        match unit.is_alias {
            true => put!(out, "pub type {marker} = {};", source.paths.unit(def, 0)),
            false => put!(out, "pub struct {marker} {{}}"),
        }
        for factory in &unit.factories {
            out += &doc(&format!("A quantity in {} ({}).", unit.plural, unit.entry.label.text));
            put!(
                out,
                "#[inline(always)] pub const fn {factory}(value: f64) -> rt::Quantity<{marker}> {{ rt::Quantity::new(value) }}"
            );
        }
    }
    out
}

/// The built-in markers, with factories that hide those of `units`.
pub fn units_f32(source: &Source<'_>) -> String {
    let mut out = String::from(
        "#[doc(no_inline)] pub use super::units::*; use crate::{quantity::factory::single, typelevel::factory::Single};",
    );
    for (unit, _) in source.units() {
        for factory in &unit.factories {
            out += &doc(&format!("A quantity in {} ({}), from an f32.", unit.plural, unit.entry.label.text));
            put!(
                out,
                "#[inline(always)] pub const fn {factory}(value: impl Single) -> rt::Quantity<{}, f32> {{ single(value) }}",
                unit.marker
            );
        }
    }
    out
}

pub fn kinds(source: &Source<'_>, storage: &str) -> Result<String> {
    let mut out = String::new();
    for kind in source.declared().dimensions.iter().filter(|kind| kind.form == Form::Kind) {
        out += &doc(&format!("A quantity in {}.", kind.definition.text));
        let (name, unit) = (naming::type_name(&kind.name)?, source.type_of(&kind.definition)?);
        put!(out, "pub type {name} = rt::Quantity<{unit}, {storage}>;");
    }
    Ok(out)
}

pub fn constants(source: &Source<'_>) -> Result<String> {
    let mut out = String::new();
    for (entry, value) in source.declared().constants.iter().zip(&source.checked.constants) {
        out += &doc(&format!("{} It is {}, in {}.", entry.notes, entry.value.text, entry.unit.text));
        let (name, unit) = (&entry.name.text, source.type_of(&entry.unit)?);
        put!(out, "pub const {name}: rt::Quantity<{unit}> = rt::Quantity::new({value:e});");
    }
    Ok(out)
}
