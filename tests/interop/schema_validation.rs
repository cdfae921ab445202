//! A validator accepts what serde reads, and refuses what a schema can tell to be wrong.

use std::time::Duration;

use regex_lite::Regex;
use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use units_core::prelude::*;
use units_core::serde::{Bare, DurationText, NumberOrText, ValueUnit};

/// JSON Schema 2020-12, as far as these schemas use it. A whole validator would add sixty crates to each build.
fn accepts(schema: &Value, data: &Value) -> bool {
    let has_type = |name: &Value| match (name.as_str().unwrap(), data) {
        ("integer", Value::Number(number)) => number.as_f64().unwrap().fract() == 0.0,
        ("number", Value::Number(_)) | ("string", Value::String(_)) | ("null", Value::Null) => true,
        ("object", Value::Object(_)) | ("array", Value::Array(_)) => true,
        _ => false,
    };
    let (text, number, items, fields) = (data.as_str(), data.as_f64(), data.as_array(), data.as_object());
    schema.as_object().unwrap().iter().all(|(keyword, rule)| {
        let (limit, rules) = (rule.as_f64().unwrap_or(f64::NAN), rule.as_array().into_iter().flatten());
        match keyword.as_str() {
            "type" => {
                if rule.is_array() {
                    rules.into_iter().any(has_type)
                } else {
                    has_type(rule)
                }
            }
            "const" => rule == data,
            "not" => !accepts(rule, data),
            "minimum" => number.is_none_or(|number| number >= limit),
            "maximum" => number.is_none_or(|number| number <= limit),
            "minLength" => text.is_none_or(|text| text.chars().count() as f64 >= limit),
            "pattern" => text.is_none_or(|text| Regex::new(rule.as_str().unwrap()).unwrap().is_match(text)),
            "minItems" => items.is_none_or(|items| items.len() as f64 >= limit),
            "maxItems" => items.is_none_or(|items| items.len() as f64 <= limit),
            "prefixItems" => rules.zip(items.into_iter().flatten()).all(|(rule, item)| accepts(rule, item)),
            "required" => {
                fields.is_none_or(|fields| rules.flat_map(Value::as_str).all(|key| fields.contains_key(key)))
            }
            "properties" => fields
                .into_iter()
                .flatten()
                .all(|(key, field)| rule.get(key).is_none_or(|rule| accepts(rule, field))),
            "additionalProperties" if rule == false => {
                fields.into_iter().flatten().all(|(key, _)| schema["properties"].get(key).is_some())
            }
            "$schema" | "title" | "description" | "examples" | "format" | "x-dimension" | "x-unit" => true,
            _ => panic!("teach this test the keyword {keyword}"),
        }
    })
}

fn validator<F: JsonSchema>(settings: SchemaSettings) -> impl Fn(&Value) -> bool {
    let schema = settings.into_generator().into_root_schema_for::<F>().to_value();
    move |data| accepts(&schema, data)
}

/// Numbers and units in every shape, whether or not a field takes them.
fn samples() -> Vec<Value> {
    let numbers = json!([5, 5.0, 0, -1, -10, 1.5, 300, "5", " 1.5", "inf", "-inf", "½"]);
    let mut samples = vec![json!(null), json!("5 ft 3 in"), json!("1:30")];
    for number in numbers.as_array().unwrap() {
        samples.push(number.clone());
        for unit in ["", "m", "km", "mm", "s", "ms", "C", "K", "%", "dBm", "uW"] {
            let digits = number.as_str().map_or(number.to_string(), String::from);
            let text = json!(format!("{digits} {unit}"));
            samples.extend([text, json!({"value": number, "unit": unit}), json!([number, unit])]);
        }
    }
    samples
}

#[track_caller]
fn check<F: JsonSchema + Serialize + DeserializeOwned>(refused: Value) {
    let is_valid = validator::<F>(SchemaSettings::default());
    let is_written = validator::<F>(SchemaSettings::default().for_serialize());
    let read = samples().into_iter().filter_map(|data| Some((F::deserialize(&data).ok()?, data)));
    let checked =
        read.inspect(|(field, data)| assert!(is_valid(data) && is_written(&json!(field)), "{data}"));
    assert!(checked.count() > 1);

    let never = json!(["", " ", true, {}, {"value": 5}, {"value": 5, "unit": "m", "x": 1}, [5], [5, "m", 1]]);
    for data in [refused, never].iter().flat_map(|list| list.as_array().unwrap()) {
        assert!(!is_valid(data) && F::deserialize(data).is_err(), "{data}");
    }
}

#[test]
fn floats_take_every_shape() {
    check::<Length>(json!([5, "5", null, {"value": 5, "unit": ""}, {"value": "", "unit": "m"}]));
    check::<Option<Length>>(json!([5, "5"]));
    check::<Quantity<Percent>>(json!([5]));
    check::<AnyQuantity>(json!([5, ["m", 5]]));
    check::<ValueUnit<Length>>(json!(["5 m"]));
    check::<ValueUnit<AnyQuantity>>(json!(["5 m"]));
    check::<NumberOrText<Time>>(json!([null]));
}

#[test]
fn integers_keep_their_limits_in_their_own_unit() {
    let misfits = json!([{"value": -1, "unit": "m"}, {"value": 256, "unit": "m"}, [1.5, "m"], -1, 256, 1.5]);
    check::<Quantity<Meter, u8>>(misfits.clone());
    check::<Option<Quantity<Meter, u8>>>(misfits.clone());
    check::<ValueUnit<Quantity<Meter, u8>>>(misfits.clone());
    check::<NumberOrText<Quantity<Meter, u8>>>(misfits.clone());
    check::<Bare<Quantity<Meter, u8>>>(misfits);
    check::<NumberOrText<Quantity<Meter, u128>>>(json!([-1, 1.5]));
    check::<NumberOrText<Quantity<Meter, i128>>>(json!([1.5, [1.5, "m"]]));
    check::<Quantity<unit!(uW), u32>>(json!([[-1, "uW"]]));
    check::<DurationText>(json!([5, [-1, "s"]]));
    check::<NumberOrText<Duration>>(json!([-1]));
}
