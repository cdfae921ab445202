//! Serde. Do not edit the stored text to make a change pass.

use serde::{Deserialize, Serialize};
use units_uncertain::prelude::*;

#[derive(Serialize, Deserialize)]
struct Sample {
    length: Quantity<Meter, Uncertain>,
    heat: Option<Quantity<Celsius, Uncertain>>,
    gain: Uncertain,
}

const STORED: &str = r#"{"length":"0.30000000000000004 ± 1e-9 m","heat":"20.0 ± 0.1 C","gain":"2.0 ± 0.0"}"#;

#[test]
fn every_digit_is_stored() {
    let sample: Sample = serde_json::from_str(STORED).unwrap();
    assert_eq!((sample.length.nominal(), sample.length.std_dev()), (m(0.1 + 0.2), m(1e-9)));
    let sample: Sample = postcard::from_bytes(&postcard::to_stdvec(&sample).unwrap()).unwrap();
    assert_eq!(serde_json::to_string(&sample).unwrap(), STORED);
}

#[test]
fn a_stored_value_is_converted_and_loses_its_correlations() {
    let way = km(2.0).plus_minus(km(0.5));
    let text = serde_json::to_string(&way).unwrap();
    let back: Quantity<Meter, Uncertain> = serde_json::from_str(&text).unwrap();
    assert_eq!((back.nominal(), back.std_dev(), back.correlation(&way)), (m(2000.0), m(500.0), 0.0));
    assert!(serde_json::from_str::<Quantity<Second, Uncertain>>(&text).is_err());
    assert!(serde_json::from_str::<Uncertain>(r#""1 ± -1""#).is_err());
    assert!(serde_json::to_string(&m(1.0).plus_minus(m(-1.0))).is_err());
}
