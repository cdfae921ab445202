//! VOParquet's footer: a VOTable with no data. Its text is edited in place.

use std::ops::Range;

use roxmltree::{Document, Node};

use super::Edit;

pub const KEY: &str = "IVOA.VOTable-Parquet.content";
pub const VERSION: &str = "IVOA.VOTable-Parquet.version";

/// The fields of the first table, which is the one that describes the file.
fn fields<'a>(document: &'a Document<'a>) -> impl Iterator<Item = Node<'a, 'a>> {
    let table = document.descendants().find(|node| node.has_tag_name("TABLE"));
    table.into_iter().flat_map(|table| table.children()).filter(|node| node.has_tag_name("FIELD"))
}

pub fn units(text: &str) -> Vec<(String, String)> {
    let Ok(document) = Document::parse(text) else { return Vec::new() };
    let pair = |field: Node<'_, '_>| Some((field.attribute("name")?.into(), field.attribute("unit")?.into()));
    fields(&document).filter_map(pair).collect()
}

pub fn edited(text: &str, edit: &Edit, dropped: &mut Vec<String>) -> Option<String> {
    let document = Document::parse(text).ok()?;
    let field = fields(&document).find(|field| field.attribute("name") == Some(&edit.column))?;
    let unit = edit.astropy.as_deref().and_then(vounit);
    if unit.is_none() && field.has_attribute("unit") {
        dropped.push("its unit in the VOTable".into());
    }
    let mut described =
        format!(r#"name="{}" datatype="{}""#, escaped(&edit.name), edit.type_name(["float", "double"]));
    described.extend(unit.map(|unit| format!(r#" unit="{unit}""#)));

    let mut splices: Vec<(Range<usize>, &str)> = Vec::new();
    for attribute in field.attributes() {
        match attribute.name() {
            "name" => splices.push((attribute.range(), &described)),
            "datatype" | "unit" | "arraysize" | "width" | "precision" => {
                splices.push((attribute.range(), ""))
            }
            _ => {}
        }
    }
    for values in field.children().filter(|node| node.has_tag_name("VALUES")) {
        splices.push((values.range(), ""));
        dropped.push("its VALUES in the VOTable".into());
    }
    let mut new = text.to_string();
    for (range, with) in splices.into_iter().rev() {
        new.replace_range(range, with);
    }
    Some(new)
}

/// VOUnit has no spaces, a point for a product, and nothing for a degree Celsius.
fn vounit(spelling: &str) -> Option<String> {
    let text = spelling.replace(' ', "").replace('*', ".").replace('^', "**").replace("ohm", "Ohm");
    text.is_ascii().then_some(text)
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}
