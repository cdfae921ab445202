//! JSON, TOML and postcard. The literal texts and bytes are the stored format: they must not change.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units_core::exact;
use units_core::prelude::*;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Trip {
    way: Quantity<Kilometer>,
    supply: Quantity<Millivolt, i16>,
    extra: AnyQuantity,
    shown_in: AnyUnit,
    #[serde(with = "units_core::serde::bare")]
    time: Quantity<Minute, f32>,
    #[serde(with = "units_core::serde::value_unit")]
    load: Mass,
    #[serde(default, with = "units_core::serde::value_unit")]
    heat: Option<AnyQuantity>,
}

fn trip() -> Trip {
    Trip {
        way: km(5.0),
        supply: quantity!(-3300_i16 mV),
        extra: quantity!(2 J/(kg*K)).into(),
        shown_in: AnyUnit::of(mph),
        time: quantity!(0.1_f32 min),
        load: kg(1.5),
        heat: Some(C(20.0).into()),
    }
}

fn json<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    serde_json::from_str(text).map_err(|error| error.to_string())
}

fn through_bytes<A: Serialize, B: DeserializeOwned>(value: A) -> Option<B> {
    postcard::from_bytes(&postcard::to_stdvec(&value).unwrap()).ok()
}

#[test]
fn json_holds_text() {
    let text = concat!(
        r#"{"way":"5 km","supply":"-3300 mV","extra":"2 J/(kg*K)","shown_in":"mph","time":0.1,"#,
        r#""load":{"value":1.5,"unit":"kg"},"heat":{"value":20.0,"unit":"C"}}"#,
    );
    assert_eq!(serde_json::to_string(&trip()).unwrap(), text);
    assert_eq!(json(text), Ok(trip()));
}

#[test]
fn toml_is_converted_on_reading() {
    let text = r#"
        way = "5000 metres"
        supply = "-3.3 V"
        extra = "2 J/kg/K"
        shown_in = "miles per hour"
        time = 0.1
        load = { unit = "g", value = 1500 }
        heat = { value = 20, unit = "°C" }
    "#;
    assert_eq!(toml::from_str(text), Ok(trip()));
    assert_eq!(toml::from_str(&toml::to_string(&trip()).unwrap()), Ok(trip()));
}

#[test]
fn a_binary_format_holds_the_number_and_the_label() {
    assert_eq!(postcard::to_stdvec(&km(5.0)).unwrap(), b"\0\0\0\0\0\0\x14\x40\x02km");
    assert_eq!(through_bytes(trip()), Some(trip()));
    assert_eq!(
        (through_bytes(km(1.1)), through_bytes(quantity!(2_i32 in))),
        (Some(m(1100.0)), Some(quantity!(50800_i32 um)))
    );
    assert_eq!(through_bytes(km(5.0)), Some(AnyQuantity::from(km(5.0))));
    assert_eq!(through_bytes::<_, Time>(km(5.0)), None);
}

#[test]
fn every_value_but_nan_round_trips() {
    fn check<Q: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug + Copy>(quantity: Q) {
        assert_eq!(json(&serde_json::to_string(&quantity).unwrap()), Ok(quantity));
        assert_eq!(through_bytes(quantity), Some(quantity));
    }
    [0.1 + 0.2, 5e-324, f64::MAX, f64::NEG_INFINITY].map(F).into_iter().for_each(check);
    [exact::Length::<i128>::MIN, exact::Length::MAX].into_iter().for_each(check);
    check(-exact::KELVIN);
    assert!(serde_json::to_string(&m(f64::NAN)).is_err() && postcard::to_stdvec(&m(f64::NAN)).is_err());
    assert_eq!(through_bytes::<_, Length>((f64::NAN, "m")), None);
}

#[test]
fn a_bare_number_or_a_wrong_unit_is_an_error() {
    let cases = [
        ("5", r#"invalid type: integer `5`, expected a number with its unit, as in "5 km""#),
        (r#""5""#, r#""5" has no unit"#),
        (r#""5 kg""#, r#"cannot convert "kg" to "m": mass is not length"#),
        (r#"{"value": 5}"#, "missing field `unit`"),
        (r#"{"value": 5, "unit": "m", "unit": "km"}"#, "duplicate field `unit`"),
        (r#"{"value": 5, "units": "m"}"#, "unknown field `units`"),
    ];
    for (text, message) in cases {
        assert!(json::<Length>(text).unwrap_err().starts_with(message), "{:?}", json::<Length>(text));
    }
    assert_eq!(json(r#"{"value": 1.5, "unit": "km"}"#), Ok(quantity!(1500_i32 m)));
    assert!(json::<Quantity<Meter, i32>>(r#""1.5 m""#).unwrap_err().contains("not a whole number"));
}

#[test]
fn flattened_and_untagged_containers_work() {
    #[derive(Debug, PartialEq, Deserialize)]
    #[serde(untagged)]
    enum Limit {
        Way(Length),
        Time(Time),
    }
    #[derive(Debug, PartialEq, Deserialize)]
    struct Outer {
        #[serde(flatten)]
        trip: Trip,
    }
    assert_eq!(json(r#"["1 km", "1 min"]"#), Ok([Limit::Way(m(1000.0)), Limit::Time(s(60.0))]));
    assert_eq!(json(&serde_json::to_string(&trip()).unwrap()), Ok(Outer { trip: trip() }));
}
