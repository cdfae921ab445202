//! The statics that describe units at run time. Their types are in the core's `table::def`.

use super::put;
use crate::check::model::{Model, Node, Product, Role};
use crate::check::naming::{self, hash};
use crate::read::Form;

/// As in the core's `any::dimension`.
const LANE_BITS: usize = 14;

/// Where each built-in base stands in a printed product: kg*m, m*K, mol*K, A*s.
const PRINT_ORDER: [u8; 9] = [1, 0, 8, 2, 7, 3, 4, 5, 6];

pub fn all(model: &Model) -> String {
    let mut out = String::new();
    if model.is_built_in() {
        prefixes(model, &mut out);
        label_tables(model, &mut out);
    }
    // The compiler evaluates statics in this order, so a long chain of definitions never nests.
    for node in &model.order {
        match *node {
            Node::Unit(index) => unit(model, index, &mut out),
            Node::Constant(index) => put!(
                out,
                "pub static K{index}: rt::Scale = {};",
                model.scale_value(&model.constants[index].size.factors)
            ),
            Node::Dimension(_) => {}
        }
    }
    out
}

fn dimension_key(model: &Model, dimension: &Product) -> u128 {
    let mut key = 0u128;
    for ((unit, _), exponent) in dimension.iter() {
        let base = match model.lane(*unit) {
            Some(lane) => 1 << (lane * LANE_BITS),
            None => {
                u128::from(hash(model.id(*unit), "high")) << 64 | u128::from(hash(model.id(*unit), "low") | 1)
            }
        };
        key = key.wrapping_add(base.wrapping_mul(*exponent as u128));
    }
    key
}

/// Factors with a richer dimension are printed first: kN*m, lbf*ft.
fn rank(model: &Model, dimension: &Product) -> u8 {
    match dimension.keys().next().filter(|_| dimension.len() == 1) {
        Some((unit, _)) => {
            40 + model.lane(*unit).and_then(|lane| PRINT_ORDER.get(lane)).map_or(0, |order| order + 1)
        }
        None => 32 - dimension.values().map(|exponent| exponent.abs()).sum::<i32>().min(32) as u8,
    }
}

pub fn def_list(model: &Model, units: &mut dyn Iterator<Item = usize>) -> String {
    format!("&[{}]", units.map(|unit| format!("&{},", model.def(unit))).collect::<String>())
}

fn unit(model: &Model, index: usize, out: &mut String) {
    let unit = &model.units[index];
    let dimension = &unit.size.dimension;
    put!(
        out,
        "pub static D{index}: rt::Def = rt::Def {{ id: {}, label: {:?}, unicode: {:?}, stem: {:?}, name: {:?}, plural: {:?}, \
         dimension: {}, rank: {}, scale: {}, prefixes: {},",
        model.id(index),
        unit.entry.label.text,
        unit.unicode,
        unit.stem,
        unit.name,
        unit.plural,
        dimension_key(model, dimension),
        rank(model, dimension),
        model.scale_value(&unit.size.factors),
        unit.prefixes,
    );
    if let Some(lane) = model.lane(index) {
        put!(out, "shape: rt::Shape::Base({lane}),");
    } else if !model.is_atom(index) {
        let lead = unit.lead.map_or("None".into(), |lead| format!("Some(&{})", model.def(lead)));
        put!(
            out,
            "shape: rt::Shape::Product {{ product: &{}, lead: {lead} }},",
            model.product_value(&unit.product)
        );
    }
    match unit.role {
        Role::Plain => {}
        Role::Difference => put!(out, "role: rt::Role::Difference,"),
        Role::Point(difference) => put!(
            out,
            "role: rt::Role::Point(&rt::Origin {{ negative: {}, offset: {}, difference: &{} }}),",
            unit.offset.negative,
            model.scale_value(&unit.offset.factors),
            model.def(difference),
        ),
    }
    if let Some((root, prefix)) = unit
        .prefixed
        .filter(|(root, prefix)| *root >= model.own.units && *prefix <= model.built_in_prefixes())
    {
        put!(out, "prefixed: Some(({prefix}, &{})),", model.def(root));
    }
    if !unit.relatives.is_empty() {
        put!(out, "relatives: {},", def_list(model, &mut unit.relatives.iter().copied()));
    }
    if !model.is_built_in() {
        put!(out, "table: Some(table), overrides: {}, own_bases: &[", unit.entry.overrides);
        for (atom, exponent) in dimension.iter().filter(|((base, _), _)| !model.bases.contains(base)) {
            let name = model.base_name(atom.0);
            put!(
                out,
                "(&rt::Base {{ name: {name:?}, key: {} }}, {exponent}),",
                dimension_key(model, &crate::check::model::only(*atom))
            );
        }
        put!(out, "],");
    }
    put!(out, "..rt::Def::PLAIN }};");
}

fn prefixes(model: &Model, out: &mut String) {
    put!(out, "pub static PREFIXES: [rt::Prefix; {}] = [rt::Prefix::NONE,", model.prefixes.len() + 1);
    for prefix in &model.prefixes {
        let entry = &prefix.entry;
        put!(
            out,
            "rt::Prefix {{ symbol: {:?}, unicode: {:?}, name: {:?}, symbols: &{:?}, names: &{:?}, scale: {} }},",
            entry.symbol.text,
            entry.unicode.as_ref().unwrap_or(&entry.symbol).text,
            entry.name.text,
            prefix.symbols,
            [&entry.name].into_iter().chain(&entry.names).map(|name| name.text.clone()).collect::<Vec<_>>(),
            model.scale_value(&prefix.size.factors),
        );
    }
    put!(out, "];");
}

/// What the core needs to name dimensions and products of base units.
fn label_tables(model: &Model, out: &mut String) {
    let is_coherent =
        |product: &Product| product.keys().all(|(unit, prefix)| *prefix == 0 && model.bases.contains(unit));
    let coherent = || {
        (0..model.units.len()).filter(|unit| {
            model.named.get(&model.units[*unit].product) == Some(unit)
                && is_coherent(&model.units[*unit].product)
        })
    };
    // Symbols that can shorten a label: N and sr, but not m2 or Hz.
    let mut derived = coherent().filter(|unit| {
        let unit = &model.units[*unit];
        unit.entry.label.text.chars().all(char::is_alphabetic)
            && (unit.product.len() > 1 || unit.product.values().any(|exponent| *exponent > 1))
    });
    put!(out, "pub static BASES: &[&rt::Def] = {};", def_list(model, &mut model.bases.iter().copied()));
    put!(out, "pub static COHERENT: &[&rt::Def] = {};", def_list(model, &mut coherent()));
    put!(out, "pub static DERIVED: &[&rt::Def] = {};", def_list(model, &mut derived));

    put!(out, "pub static SPELLINGS: &[rt::Spelling] = &[");
    for reading in model
        .dimensions
        .iter()
        .map(|kind| &kind.unit)
        .chain(model.constants.iter().map(|constant| &constant.unit))
    {
        if reading.terms.len() > 1
            && is_coherent(&reading.product)
            && !model.named.contains_key(&reading.product)
        {
            put!(out, "rt::Spelling::of({}),", model.terms_value(&mut reading.terms.iter().copied()));
        }
    }
    let names = |form: Form| model.dimensions.iter().filter(move |dimension| dimension.entry.form == form);
    put!(
        out,
        "]; pub static BASE_NAMES: &[&str] = &{:?};",
        names(Form::Base).map(|base| base.entry.name.text.clone()).collect::<Vec<_>>()
    );
    put!(out, "pub static DIMENSION_NAMES: &[(u128, &str)] = &[");
    for dimension in names(Form::Base).chain(names(Form::Kind)).chain(names(Form::Derived)) {
        let key = dimension.bases.as_ref().map_or(0, |bases| dimension_key(model, bases));
        put!(out, "({key}, {:?}),", naming::snake(&dimension.entry.name.text).replace('_', " "));
    }
    put!(out, "];");
}
