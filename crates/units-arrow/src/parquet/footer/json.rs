//! Entries in JSON: Spark's schema, pandas's columns and `attrs`, and people's own.
//!
//! A unit is found in three shapes: `{"name": "depth", "unit": "m"}`, also with the unit under
//! `metadata`; `{"depth": {"unit": "m"}}`; and `{"units": {"depth": "m"}}`.

use serde_json::{Map, Value};

use super::{Edit, RANGES, has_word};
use crate::field::KEYS;

type Object = Map<String, Value>;

/// Spark's nested fields stand under this key, and may share a name with a column.
const NESTED: &str = "type";

fn parsed(text: &str) -> Option<Value> {
    text.trim_start().starts_with(['{', '[']).then(|| serde_json::from_str(text).ok()).flatten()
}

pub fn is_json(text: &str) -> bool {
    parsed(text).is_some()
}

fn is_map_of_units(key: &str) -> bool {
    let key = key.to_ascii_lowercase();
    KEYS.iter().any(|last| key.ends_with(last))
}

/// Calls `visit` with each object and the key that it stands under.
fn walk(key: &str, value: &mut Value, visit: &mut impl FnMut(&str, &mut Object)) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| walk("", item, visit)),
        Value::Object(object) => {
            visit(key, object);
            let is_field = object.contains_key("nullable");
            for (key, value) in object.iter_mut().filter(|(key, _)| !is_field || *key != NESTED) {
                walk(key, value, visit);
            }
        }
        _ => {}
    }
}

/// The column that an object describes, if it describes one.
fn subject<'a>(key: &'a str, object: &'a Object) -> &'a str {
    ["field_name", "name"].iter().find_map(|key| object.get(*key)?.as_str()).unwrap_or(key)
}

pub fn units(key: &str, text: &str) -> Vec<(String, String)> {
    let mut all = Vec::new();
    walk(key, &mut parsed(text).unwrap_or_default(), &mut |key, object| {
        if is_map_of_units(key) {
            all.extend(
                object.iter().filter_map(|(column, unit)| Some((column.clone(), unit.as_str()?.into()))),
            );
        }
        // pandas's own `metadata` has the unit of a timestamp, which is part of its type.
        let metadata =
            object.get("metadata").and_then(Value::as_object).filter(|_| !object.contains_key("pandas_type"));
        for attributes in metadata.into_iter().chain([&*object]) {
            let texts = KEYS.iter().filter_map(|key| attributes.get(*key)?.as_str());
            all.extend(texts.map(|text| (subject(key, object).into(), text.into())));
        }
    });
    all
}

pub fn edited(key: &str, text: &str, edit: &Edit, dropped: &mut Vec<String>) -> Option<String> {
    let old = parsed(text)?;
    let (mut new, mut is_described) = (old.clone(), false);
    let mut drop = |what: &str| dropped.push(format!("its {what:?} in the footer's {key:?}"));
    walk(key, &mut new, &mut |key, object| {
        if is_map_of_units(key) && object.get(&edit.column).is_some_and(Value::is_string) {
            restate(object, &edit.column, edit, &mut drop);
        }
        if subject(key, object) == edit.column {
            describe(object, edit, &mut drop);
            is_described = true;
        }
    });
    if new == old {
        // An entry with units in a known shape has none for this column.
        let is_unknown = !is_described && units(key, text).is_empty();
        let is_stale = is_unknown && has_word(text, &edit.column) && edit.has_old_unit(key, text);
        return (!is_stale).then(|| text.into());
    }
    walk(key, &mut new, &mut |key, object| rename(key, object, edit));
    Some(new.to_string())
}

fn restate(object: &mut Object, key: &str, edit: &Edit, drop: &mut impl FnMut(&str)) {
    match &edit.own {
        Some(unit) => object[key] = unit.as_str().into(),
        None => {
            object.shift_remove(key);
            drop("unit");
        }
    }
}

fn describe(object: &mut Object, edit: &Edit, drop: &mut impl FnMut(&str)) {
    let (is_spark, is_pandas) = (object.contains_key("nullable"), object.contains_key("pandas_type"));
    update_attributes(object, edit, drop);
    if let Some(metadata) = object.get_mut("metadata").and_then(Value::as_object_mut) {
        update_attributes(metadata, edit, drop);
        if let Some(unit) = edit.own.as_ref().filter(|_| is_spark) {
            metadata.insert(KEYS[0].into(), unit.as_str().into());
        }
    }
    for key in ["name", "field_name"] {
        if let Some(name) = object.get_mut(key).filter(|name| **name == *edit.column) {
            *name = edit.name.as_str().into();
        }
    }
    // Both engines trust these types over the file's own.
    if is_spark && object.contains_key(NESTED) {
        object[NESTED] = edit.type_name(["float", "double"]).into();
        object["nullable"] = true.into();
    }
    if is_pandas {
        let old = object.get("numpy_type").and_then(Value::as_str).unwrap_or_default();
        let new = match old {
            _ if old.ends_with("[pyarrow]") => ["float[pyarrow]", "double[pyarrow]"],
            _ if old.starts_with(char::is_uppercase) => ["Float32", "Float64"],
            _ => ["float32", "float64"],
        };
        object.insert("numpy_type".into(), edit.type_name(new).into());
        object.insert("pandas_type".into(), edit.type_name(["float32", "float64"]).into());
        object.insert("metadata".into(), Value::Null);
    }
}

fn update_attributes(attributes: &mut Object, edit: &Edit, drop: &mut impl FnMut(&str)) {
    for key in KEYS {
        if attributes.get(key).is_some_and(Value::is_string) {
            restate(attributes, key, edit, drop);
        }
    }
    for key in RANGES {
        if attributes.shift_remove(*key).is_some() {
            drop(key);
        }
    }
}

/// Renames the column where it is a key, or one of pandas's index columns.
fn rename(key: &str, object: &mut Object, edit: &Edit) {
    if edit.name != edit.column
        && object.get(&edit.column).is_some_and(|value| value.is_object() || is_map_of_units(key))
    {
        object.shift_remove(&edit.column).and_then(|value| object.insert(edit.name.clone(), value));
    }
    let index = object.get_mut("index_columns").and_then(Value::as_array_mut);
    for name in index.into_iter().flatten().filter(|name| **name == *edit.column) {
        *name = edit.name.as_str().into();
    }
}
