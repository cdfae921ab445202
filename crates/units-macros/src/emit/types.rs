//! The trait impls that make markers into units.

use super::{doc, put, trees};
use crate::check::model::{Model, Role};
use crate::check::naming;
use crate::sorted::SortedMap;

/// Keeps an impl out of the compiler's list of "other types".
const QUIET: &str = "#[diagnostic::do_not_recommend]";

fn key_type(digits: &[u64], end: &str) -> String {
    match digits {
        [] => end.into(),
        [digit, rest @ ..] => format!("rt::Digit<rt::Int<{digit}>, {}>", key_type(rest, end)),
    }
}

pub fn units(model: &Model) -> String {
    let mut out = String::new();
    let trees = trees::all(model, &mut out);
    let mut dimensions = SortedMap::default();
    for index in model.own_units().filter(|index| !model.units[*index].is_alias) {
        let unit = &model.units[index];
        let marker = model.marker(index);
        let dimension = *dimensions.get_or(unit.size.dimension.clone(), index);
        if dimension == index {
            put!(out, "type X{index} = {};", model.repr_type(&unit.size.dimension));
        }
        let class = match unit.role {
            Role::Plain => "rt::Plain".into(),
            Role::Difference => "rt::Difference".into(),
            Role::Point(difference) => format!("rt::PointOf<{}>", model.marker(difference)),
        };
        put!(
            out,
            "impl rt::Spec for {marker} {{ type Repr = {}; type Dimension = X{dimension}; type Class = {class}; \
             const UNIT: rt::AnyUnit = {}.unit(); }}",
            model.repr_type(&unit.product),
            model.def(index),
        );
        // A derive on a struct that is generic over its unit asks these of the marker.
        put!(
            out,
            "impl Clone for {marker} {{ #[inline] fn clone(&self) -> Self {{ *self }} }} impl Copy for {marker} {{}} \
             impl PartialEq for {marker} {{ #[inline] fn eq(&self, _: &Self) -> bool {{ true }} }} impl Eq for {marker} {{}} \
             impl Default for {marker} {{ #[inline] fn default() -> Self {{ Self {{}} }} }} \
             impl rt::Debug for {marker} {{ #[inline] fn fmt(&self, f: &mut rt::Formatter<'_>) -> rt::Written {{ f.write_str({:?}) }} }}",
            unit.marker,
        );
        if let Role::Point(difference) = unit.role {
            let difference = model.marker(difference);
            put!(
                out,
                "{QUIET} impl rt::Plus<{difference}> for {marker} {{ type Output = Self; }} \
                 {QUIET} impl rt::Plus<{marker}> for {difference} {{ type Output = {marker}; }} \
                 {QUIET} impl rt::Minus<{difference}> for {marker} {{ type Output = Self; }} \
                 {QUIET} impl rt::MovedBy<{difference}> for {marker} {{}}",
            );
        } else {
            put!(out, "impl rt::Meets<rt::Strict> for {marker} {{}}");
        }
        if model.is_atom(index) || unit.prefixes != 0 {
            let slot = model.slot((index, 0)).map_or("Listed".into(), |slot| format!("Slot{slot}"));
            let key = key_type(&model.key((index, 0)), "rt::End");
            let names = trees.get(&Some((index, 0))).map_or("rt::NoName", String::as_str);
            put!(
                out,
                "impl rt::Atom for {marker} {{ type Key = {key}; type Names = {names}; type Slot = rt::{slot}; }}"
            );
        }
    }
    if let Some(tree) = trees.get(&None).filter(|_| model.is_built_in()) {
        put!(out, "pub type CoherentNames = {tree};");
        for (slot, base) in model.bases.iter().take(4).enumerate() {
            put!(out, "pub type Base{slot} = {};", model.marker(*base));
        }
    }
    out
}

pub fn dimensions(model: &Model) -> String {
    let mut out = String::new();
    let points: Vec<_> = model.units.iter().filter(|unit| matches!(unit.role, Role::Point(_))).collect();
    for (index, dimension) in model.dimensions.iter().enumerate().skip(model.own.dimensions) {
        let name = naming::snake(&dimension.entry.name.text);
        let Some(bases) =
            dimension.bases.as_ref().filter(|_| model.dimension_names.get(&name) == Some(&index))
        else {
            continue;
        };
        let marker = naming::type_name(&dimension.entry.name).unwrap_or_default();
        let view = if points.iter().any(|point| point.size.dimension == *bases) { "Loose" } else { "Strict" };
        out += &doc(&format!("The dimension {}.", name.replace('_', " ")));
        put!(
            out,
            "pub enum {marker} {{}} impl rt::DimensionSpec for {marker} {{ type Base = {}; type View = rt::{view}; }}",
            model.product_type(bases),
        );
    }
    out
}

pub fn prefixes(model: &Model) -> String {
    let mut out = String::new();
    for number in 1..=model.prefixes.len() {
        let marker = model.prefix_marker(number);
        put!(
            out,
            "pub enum {marker} {{}} impl rt::PrefixSpec for {marker} {{ type Key<K: rt::Key> = {}; const NUMBER: u8 = {number}; }}",
            key_type(&model.key((0, number))[..4], "K"),
        );
    }
    out
}
