//! Levels with serde.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use units_core::Level;
use units_core::more::{self, *};
use units_core::prelude::*;
use units_core::serde::NumberOrText;

type Dbm = Level<DecibelMilliwatt>;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Radio {
    power: Dbm,
    #[serde(with = "units_core::serde::value_unit")]
    floor: Level<DecibelMilliwattPerHertz, f32>,
    #[serde(with = "units_core::serde::bare")]
    readings: Vec<Dbm>,
    #[serde(with = "units_core::serde::number_or_text")]
    water: Level<Acidity>,
    gain: Gain,
}

fn read<T: DeserializeOwned>(value: Value) -> Option<T> {
    serde_json::from_value(value).ok()
}

#[test]
fn each_form_reads_back() {
    let floor = dBm_Hz(-173.5).cast();
    let radio = Radio {
        power: dBm(f64::NEG_INFINITY),
        floor,
        readings: vec![dBm(-80.1)],
        water: pH(7.2),
        gain: dB(3.0),
    };
    let stored = json!({
        "power": "-inf dBm",
        "floor": { "value": -173.5, "unit": "dBm/Hz" },
        "readings": [-80.1],
        "water": "7.2 pH",
        "gain": "3 dB",
    });
    assert_eq!(serde_json::to_value(&radio).unwrap(), stored);
    assert_eq!(postcard::from_bytes::<Radio>(&postcard::to_stdvec(&radio).unwrap()).unwrap(), radio);
    assert_eq!(read(stored), Some(radio));
    assert_eq!(
        (read(json!(-3)), read(json!("-3.5"))),
        (Some(NumberOrText(dBm(-3.0))), Some(NumberOrText(dBm(-3.5))))
    );
    assert!(serde_json::to_string(&dBm(f64::NAN)).is_err());
}

#[test]
fn a_field_can_change_between_a_level_and_a_quantity() {
    for (value, unit) in [(20.0, "dBm"), (-10.0, "dBW"), (0.1, "W")] {
        for stored in [json!(format!("{value} {unit}")), json!({ "value": value, "unit": unit })] {
            assert_eq!(
                (read(stored.clone()), read(stored.clone())),
                (Some(dBm(20.0)), Some(quantity!(100_u8 mW)))
            );
            assert_eq!(read(stored), Some(AnyQuantity::from(W(0.1))));
        }
        let bytes = postcard::to_stdvec(&(value, unit)).unwrap();
        assert_eq!(
            (postcard::from_bytes(&bytes), postcard::from_bytes(&bytes)),
            (Ok(dBm(20.0)), Ok(mW(100.0)))
        );
    }
    let bytes = postcard::to_stdvec(&W(0.001).cast::<f32>()).unwrap();
    assert_eq!(postcard::from_bytes(&bytes), Ok(dBm(0.0).cast::<f32>()));
}

#[test]
fn what_does_not_fit_is_refused() {
    for (value, unit) in [(3.0, "dBV"), (3.0, "dB"), (-1.0, "W"), (3.0, "dBm*s"), (f64::NAN, "dBm")] {
        assert_eq!(read::<Dbm>(json!({ "value": value, "unit": unit })), None);
        assert!(postcard::from_bytes::<Dbm>(&postcard::to_stdvec(&(value, unit)).unwrap()).is_err());
    }
    assert_eq!((read::<Dbm>(json!(3)), read::<AnyUnit>(json!("dBm"))), (None, None));
    assert!(postcard::from_bytes::<AnyUnit>(&postcard::to_stdvec("dBm").unwrap()).is_err());
}

#[test]
#[cfg(feature = "schemars")]
fn a_schema_names_the_level() {
    let schema = schemars::schema_for!(Dbm).to_value();
    assert_eq!(
        [&schema["x-unit"], &schema["x-dimension"], &schema["examples"][0]],
        ["dBm", "power", "5 dBm"]
    );
    let schema = schemars::schema_for!(units_core::serde::ValueUnit<Level<Acidity>>).to_value();
    assert_eq!(read(schema["examples"][0].clone()), Some(pH(5.0)));
}

#[test]
fn a_value_and_a_unit_follow_the_rules_of_text() {
    for unit in ["psi", "dB SPL", "psia", "psig"] {
        let text = read::<Quantity<unit!(more::psig)>>(json!(format!("30 {unit}")));
        assert_eq!(read(json!({ "value": 30, "unit": unit })), text);
        assert_eq!(text.is_some(), matches!(unit, "psia" | "psig"), "{unit}");
    }
}
