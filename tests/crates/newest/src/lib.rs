//! The library knows serde's buffer, and the binary formats behind it, by the names of their types. Each
//! test here fails if one of those names changes.
#![cfg(test)]

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units_core::prelude::*;
use units_core::serde::{Bare, ValueUnit};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Row<F> {
    field: F,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened<F> {
    #[serde(flatten)]
    row: Row<F>,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(untagged)]
enum Untagged<F> {
    Only(Row<F>),
}

/// Both of serde's buffers: the one that is given away, and the one that is borrowed.
#[track_caller]
fn buffered<F: DeserializeOwned + PartialEq + Debug>(json: &str) -> F {
    let flattened: Flattened<F> = serde_json::from_str(json).unwrap();
    let Untagged::Only(row) = serde_json::from_str(json).unwrap();
    assert_eq!(flattened.row, row);
    row.field
}

#[test]
fn a_wide_integer_comes_out_of_the_buffer() {
    let way = quantity!(-5_i128 m);
    assert_eq!(buffered::<Bare<_>>(r#"{"field": -5}"#), Bare(way));
    assert_eq!(buffered::<ValueUnit<_>>(r#"{"field": {"value": -5, "unit": "m"}}"#), ValueUnit(way));
}

#[test]
fn an_xml_element_comes_out_of_the_buffer() {
    let xml = "<row><field><value>5</value><unit>km</unit></field></row>";
    let read: Flattened<Length> = quick_xml::de::from_str(xml).unwrap();
    assert_eq!(read.row.field, m(5000.0));
}

#[test]
fn bits_from_a_binary_format_are_no_barns_behind_the_buffer() {
    fn read<F: DeserializeOwned>() -> [bool; 3] {
        let (bits, mut cbor) = (Row { field: ValueUnit(b(2.0)) }, Vec::new());
        ciborium::into_writer(&bits, &mut cbor).unwrap();
        [
            ciborium::from_reader::<Flattened<F>, _>(&cbor[..]).is_ok(),
            serde_cbor::from_slice::<Flattened<F>>(&cbor).is_ok(),
            rmp_serde::from_slice::<Flattened<F>>(&rmp_serde::to_vec_named(&bits).unwrap()).is_ok(),
        ]
    }
    assert_eq!((read::<ValueUnit<Data>>(), read::<ValueUnit<Area>>()), ([true; 3], [false; 3]));
    assert_eq!(buffered::<ValueUnit<Area>>(r#"{"field": {"value": 1, "unit": "b"}}"#).0, m2(1e-28));
}
