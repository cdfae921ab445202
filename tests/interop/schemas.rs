//! A schema names the dimension, and its examples are data that the field takes.

use std::time::Duration;

use schemars::{JsonSchema, schema_for};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::json;
use units_core::prelude::*;
use units_core::serde::{Bare, DurationText, NumberOrText, ValueUnit};

#[track_caller]
fn check<F: JsonSchema + DeserializeOwned>(dimension: Option<&str>) {
    let schema = schema_for!(F).to_value();
    assert_eq!(schema["x-dimension"].as_str(), dimension);
    let examples = schema["examples"].as_array().unwrap();
    assert!(!examples.is_empty());
    for example in examples {
        assert!(F::deserialize(example).is_ok(), "{example}");
    }
}

#[test]
fn each_form_has_its_dimension_and_examples() {
    check::<Quantity<Kilometer, u8>>(Some("length"));
    check::<Quantity<Celsius>>(Some("temperature"));
    check::<Quantity<Scalar>>(Some(&Scalar::DIMENSION.to_string()));
    check::<Bare<Mass>>(Some("mass"));
    check::<ValueUnit<Quantity<Gram, i32>>>(Some("mass"));
    check::<NumberOrText<Time>>(Some("time"));
    check::<NumberOrText<Duration>>(Some("time"));
    check::<DurationText>(Some("time"));
    check::<AnyQuantity>(None);
    check::<ValueUnit<AnyQuantity>>(None);
    check::<AnyUnit>(None);
}

#[test]
fn fields_have_schemas_of_their_own() {
    #[derive(Deserialize, JsonSchema)]
    #[expect(dead_code, reason = "only the schema is used")]
    struct Pump {
        /// How high it lifts.
        lift: Length,
        weight: Option<Mass>,
        #[serde(with = "units_core::serde::bare")]
        #[schemars(with = "Vec<Bare<Quantity<Millimeter, u8>>>")]
        bores: Vec<Quantity<Millimeter, u8>>,
        #[serde(default, with = "units_core::serde::duration")]
        #[schemars(with = "Option<DurationText>")]
        delay: Option<Duration>,
    }
    let schema = schema_for!(Pump).to_value();
    let fields = &schema["properties"];
    let lift = ["description", "examples", "x-dimension", "x-unit"].map(|key| &fields["lift"][key]);
    assert_eq!(json!(lift), json!(["How high it lifts.", ["5 m"], "length", "m"]));
    assert_eq!(
        fields["weight"]["description"],
        r#"A quantity (mass): a number with its unit, as in "5 kg"."#
    );
    assert_eq!(
        (&fields["bores"]["items"]["maximum"], &fields["bores"]["items"]["x-unit"]),
        (&json!(255), &json!("mm"))
    );
    assert_eq!(schema["required"], json!(["lift", "bores"]));
}
