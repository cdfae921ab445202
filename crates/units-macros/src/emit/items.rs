//! What a user names: markers, factories, kinds and constants.

use units_model::file::check::declare::Unit;
use units_model::file::check::naming;
use units_model::file::problem::Result;
use units_model::file::read::Form;
use units_model::table::Layer;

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
                "#[inline] pub const fn {factory}(value: f64) -> rt::Quantity<{marker}> {{ rt::Quantity::new(value) }}"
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
                "#[inline] pub const fn {factory}(value: impl Single) -> rt::Quantity<{}, f32> {{ single(value) }}",
                unit.marker
            );
        }
    }
    out
}

/// The most factories that the page of a kind names.
const MAX_FACTORIES: usize = 40;

const HALF_A_RISE: &str = "This is an amount of kelvins, which may be a point or a difference. A product has no \
    memory of which it was: half of a rise of 60 °C is a `Temperature` of 30 K, and `to(C)` makes that -243.15 °C. \
    Convert a difference to `delta_C`. For a type that only a point converts to, use `more::AbsoluteTemperature`.";

const AN_INTERVAL: &str = "**This is the type `Temperature`, so a point converts to it:** `C(5.0).convert()` is \
    278.15 K, where uom's interval of 5 °C is 5 K. Write `delta_C(5.0).convert()`, or better hold an interval as a \
    `Quantity<DeltaCelsius>`, to which no point converts.";

pub fn kinds(source: &Source<'_>, storage: &str) -> Result<String> {
    let mut out = String::new();
    let factories: Vec<_> = source
        .units()
        .filter_map(|(unit, def)| Some((def.dimension_key(), unit.factories.first()?)))
        .collect();
    // The table lists the bases first, and then the kinds in their order.
    let keys = source.table.kinds().filter(|kind| !kind.is_base).map(|kind| kind.dimension.key);
    for (kind, key) in source.declared().dimensions.iter().filter(|kind| kind.form == Form::Kind).zip(keys) {
        let (name, unit) = (naming::type_name(&kind.name)?, source.type_of(&kind.definition)?);
        let mut page = format!(
            "\n`{name}::new(1.0)` makes one, and so do `quantity!` and parsing a text. [`{name}::ZERO`](rt::Quantity::ZERO), \
             [`value`](rt::Quantity::value), [`to`](rt::Quantity::to), [`display`](rt::Quantity::display) and all \
             other methods are those of [`Quantity`](rt::Quantity). A quantity in another unit of this dimension \
             becomes one by [`convert`](rt::Quantity::convert)."
        );
        let own = factories.iter().filter(|(own, _)| *own == key).take(MAX_FACTORIES);
        for (index, (_, factory)) in own.enumerate() {
            put!(page, "{} `{factory}`", if index == 0 { "\n\nFactories of this dimension:" } else { "," });
        }
        match (source.table.layer, name.as_str()) {
            (Layer::Core, "Temperature") => put!(page, "\n\n{HALF_A_RISE}"),
            (Layer::Wider, "TemperatureInterval") => page = format!("\n{AN_INTERVAL}\n{page}"),
            _ => {}
        }
        out += &doc(&format!("A quantity in {}.", kind.definition.text));
        put!(out, "#[doc = {page:?}] pub type {name} = rt::Quantity<{unit}, {storage}>;");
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
