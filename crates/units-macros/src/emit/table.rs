//! A table as literals: for its static, and for the macros that later read it.

use units_model::file::Checked;

/// Its id and its parts, as `carried` reads them back.
fn literals(Checked { packed, .. }: &Checked) -> [String; 6] {
    let bytes = |bytes: &[u8]| format!("b\"{}\"", bytes.escape_ascii());
    let [records, pool, words, buckets] = [&packed.records, &packed.pool, &packed.words, &packed.buckets];
    [
        packed.id.to_string(),
        bytes(records),
        bytes(pool),
        format!("{:?}", packed.text),
        bytes(words),
        bytes(buckets),
    ]
}

/// An expression of the type `Table`. `links` are the paths of the tables that it builds on.
pub fn value(checked: &Checked, links: &[&str]) -> String {
    let [id, records, pool, text, words, buckets] = literals(checked);
    // A table that is not referred to stays out of a program that does not parse.
    let links: String =
        links.iter().take(checked.packed.links_used).map(|link| format!("&{link},")).collect();
    format!(
        "rt::Table {{ id: {id}, layer: rt::Layer::{:?}, links: &[{links}], records: {records}, pool: {pool}, \
         text: {text}, words: {words}, buckets: {buckets} }}",
        checked.packed.layer
    )
}

/// The literals, and the names of the markers.
pub fn carried(checked: &Checked) -> String {
    format!("{} {:?}", literals(checked).join(" "), markers(checked).join(" "))
}

/// The marker of each unit, in the order of the records.
pub fn markers(checked: &Checked) -> Vec<String> {
    checked.declared.units.iter().map(|unit| unit.marker.clone()).collect()
}
