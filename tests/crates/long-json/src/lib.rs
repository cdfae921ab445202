//! Each form with serde_json's `arbitrary_precision`, which offers a number as a map of its digits.
#![cfg(test)]

use std::fmt::Debug;
use std::time::Duration;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units_core::exact;
use units_core::prelude::*;
use units_core::serde::{Bare, DurationText, NumberOrText, ValueUnit};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Row<F> {
    field: F,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened<F> {
    #[serde(flatten)]
    row: Row<F>,
}

fn json<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    serde_json::from_str(text).map_err(|error| error.to_string())
}

#[track_caller]
fn survives<F: Serialize + DeserializeOwned + PartialEq + Debug + Copy>(field: F) {
    let text = serde_json::to_string(&Row { field }).unwrap();
    assert_eq!(json(&text), Ok(Row { field }));
    assert_eq!(json(&text), Ok(Flattened { row: Row { field } }));
    assert_eq!(serde_json::from_value::<F>(serde_json::to_value(field).unwrap()).unwrap(), field);
}

#[test]
fn every_form_reads_back() {
    for quantity in [0.1 + 0.2, -40.0, 5e-324, 1e30, f64::MAX].map(km) {
        survives((quantity, Bare(quantity), ValueUnit(quantity), NumberOrText(quantity)));
        survives(ValueUnit(AnyQuantity::from(quantity)));
    }
    for length in [5, i128::MIN, i128::MAX].map(exact::Length::<i128>::new) {
        survives((length, Bare(length), ValueUnit(length)));
    }
    survives((ValueUnit(m(f64::INFINITY)), ValueUnit(quantity!(0.1_f32 m)), DurationText(Duration::MAX)));
}

#[test]
fn digits_are_converted_and_checked() {
    assert_eq!(json(r#"{"value": 1.5, "unit": "km"}"#), Ok(quantity!(1500_i32 m)));
    assert_eq!(json("[30, 0.5]"), Ok(NumberOrText([s(30.0), s(0.5)])));
    assert!(json::<Length>("1.5").unwrap_err().contains("expected a number with its unit"));
    assert!(json::<Length>(r#"{"value": 1e999, "unit": "m"}"#).unwrap_err().contains("does not fit"));
}
