//! astropy's footer, in YAML. It lists the columns under `datatype`, and states the unit of a `Quantity`
//! a second time under `__serialized_columns__`, which is the one that it reads back.

use super::Edit;
use super::yaml::Node;

pub const KEY: &str = "table_meta_yaml";
const COLUMN: &str = "!astropy.table.SerializedColumn";
const OBJECTS: &str = "__serialized_columns__";

pub fn units(text: &str) -> Vec<(String, String)> {
    let Some(mut root) = Node::parse(text) else { return Vec::new() };
    let pair =
        |column: &mut Node| Some((column.get("name")?.text()?.into(), column.get("unit")?.text()?.into()));
    root.get_mut("datatype").into_iter().flat_map(Node::children).filter_map(pair).collect()
}

pub fn edited(text: &str, edit: &Edit, dropped: &mut Vec<String>) -> Option<String> {
    let mut root = Node::parse(text)?;
    for column in root.get_mut("datatype")?.children().filter(|column| is_named(column, edit)) {
        column.set("name", Node::quoted(&edit.name));
        column.set("datatype", Node::quoted(edit.type_name(["float32", "float64"])));
        match &edit.astropy {
            Some(unit) => column.set("unit", Node::quoted(unit)),
            None => dropped.extend(column.remove("unit").map(|_| "its unit in astropy's footer".into())),
        }
        // One such as `%d` would cut the fractions off.
        dropped.extend(column.remove("format").map(|_| "its format in astropy's footer".into()));
    }
    root.get_mut("meta").map_or(Some(()), |meta| update(meta, edit))?;
    Some(root.to_string())
}

fn is_named(node: &Node, edit: &Edit) -> bool {
    node.get("name").and_then(Node::text) == Some(&edit.column)
}

/// Whether the values of a serialized object are the column, with or without a mask.
fn holds(object: &Node, edit: &Edit) -> bool {
    let mut parts = ["value", "data"].into_iter().filter_map(|key| object.get(key));
    parts.any(|part| part.tag == COLUMN && (is_named(part, edit) || holds(part, edit)))
}

/// Fails if an object needs a unit that astropy has no spelling for.
fn update(node: &mut Node, edit: &Edit) -> Option<()> {
    if holds(node, edit)
        && let Some(unit) = node.get_mut("unit")
    {
        let new = Node::quoted(edit.astropy.as_ref()?);
        if unit.text().is_some() { *unit = new } else { unit.set("unit", new) }
    }
    if node.tag == COLUMN && is_named(node, edit) {
        node.set("name", Node::quoted(&edit.name));
    }
    if edit.name != edit.column
        && let Some(objects) = node.get_mut(OBJECTS)
        && let Some(object) = objects.remove(&edit.column)
    {
        objects.set(&edit.name, object);
    }
    node.children().try_for_each(|child| update(child, edit))
}
