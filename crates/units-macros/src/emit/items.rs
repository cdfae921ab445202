//! What a user names: markers, factories, kinds, constants and labels.

use super::{doc, put};
use crate::check::built_in_meaning;
use crate::check::model::{Factor, Model, Role, Unit};
use crate::check::naming::{self, has_operator, mangle};
use crate::read::Form;
use crate::sorted::SortedMap;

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

pub fn units(model: &Model) -> String {
    let mut out = String::new();
    for unit in &model.units[model.own_units()] {
        let marker = &unit.marker;
        out += &doc(&definition(unit));
        match unit.is_alias {
            true => put!(out, "pub type {marker} = {};", model.product_type(&unit.product)),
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
pub fn units_f32(model: &Model) -> String {
    let mut out = String::from(
        "#[doc(no_inline)] pub use super::units::*; use crate::typelevel::factory::{Single, single};",
    );
    for unit in &model.units {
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

pub fn kinds(model: &Model, storage: &str) -> String {
    let mut out = String::new();
    for kind in model.dimensions[model.own.dimensions..].iter().filter(|kind| kind.entry.form == Form::Kind) {
        out += &doc(&format!("A quantity in {}.", kind.entry.definition.text));
        let name = naming::type_name(&kind.entry.name).unwrap_or_default();
        put!(out, "pub type {name} = rt::Quantity<{}, {storage}>;", model.reading_type(&kind.unit));
    }
    out
}

pub fn constants(model: &Model) -> String {
    let mut out = String::new();
    for (index, constant) in model.constants.iter().enumerate().skip(model.own.constants) {
        let mut factors = vec![(Factor::Constant(index), 1)];
        for &((unit, prefix), power) in &constant.unit.terms {
            factors.push((Factor::Unit(unit), -power));
            factors.extend((prefix != 0).then_some((Factor::Prefix(prefix), -power)));
        }
        let value = if constant.is_zero { "0.0".into() } else { model.scale_value(&factors) + ".to_f64()" };
        let sign = if constant.size.negative { "-" } else { "" };
        let entry = &constant.entry;
        out += &doc(&format!("{} It is {}, in {}.", entry.notes, entry.value.text, entry.unit.text));
        put!(
            out,
            "pub const {}: rt::Quantity<{}> = rt::Quantity::new({sign}{value});",
            entry.name.text,
            model.reading_type(&constant.unit)
        );
    }
    out
}

/// `quantity!` knows only the built-in file. It finds any other word in the caller's scope, as
/// `literal::label` describes. For a built-in word it checks that no `__overridden_<word>` is there.
pub fn labels(model: &Model, base: &Model) -> String {
    let mut out = String::new();
    let mut words = SortedMap::default();
    for index in model.own_units() {
        let unit = &model.units[index];
        for symbol in unit.symbols.iter().filter(|symbol| !has_operator(symbol)) {
            words.insert(symbol.clone(), model.marker(index));
            if unit.entry.overrides && built_in_meaning(base, symbol).is_some() {
                put!(
                    out,
                    "#[doc(hidden)] pub const __overridden_{}: rt::OverriddenLabelNeedsItsModulePath = rt::OverriddenLabelNeedsItsModulePath;",
                    mangle(symbol)
                );
            }
            for power in [2, 3] {
                let word = format!("{symbol}{power}");
                if model.find(&word) == Some(((index, 0), power)) && unit.role == Role::Plain {
                    words.insert(
                        word,
                        format!("rt::WithPower<rt::units::Scalar, {}, {power}>", model.marker(index)),
                    );
                }
            }
        }
        let stems = model.stems_of(index);
        for (_, prefix) in (1..).zip(&model.prefixes).filter(|(number, _)| model.takes((index, *number))) {
            for word in prefix.forms(&stems) {
                if let Some(Ok(product)) = model.find(&word).map(|(atom, _)| model.product_of(atom)) {
                    words.get_or(word, model.product_type(&product));
                }
            }
        }
    }
    for (word, unit) in words.iter() {
        out += &crate::literal::label::declare(word, unit);
    }
    out
}
