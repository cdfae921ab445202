//! What is written can be read: each form, in each format, alone and in serde's buffers.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::fmt::Debug;
use std::time::Duration;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units_core::exact;
use units_core::prelude::*;
use units_core::serde::{Bare, DurationText, NumberOrText, ValueUnit};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    Toml,
    Yaml,
    Xml,
    Csv,
    Cbor,
    MessagePack,
    Postcard,
    Bincode,
}

use Format::*;

const ALL: [Format; 9] = [Json, Toml, Yaml, Xml, Csv, Cbor, MessagePack, Postcard, Bincode];
const SELF_DESCRIBING: [Format; 6] = [Json, Toml, Yaml, Xml, Cbor, MessagePack];

impl Format {
    pub fn pass<A: Serialize, B: DeserializeOwned>(self, value: &A) -> Result<B, Box<dyn std::error::Error>> {
        let mut bytes = Vec::new();
        Ok(match self {
            Json => serde_json::from_str(&serde_json::to_string(value)?)?,
            Toml => toml::from_str(&toml::to_string(value)?)?,
            Yaml => serde_norway::from_str(&serde_norway::to_string(value)?)?,
            Xml => quick_xml::de::from_str(&quick_xml::se::to_string_with_root("root", value)?)?,
            Csv => {
                csv::WriterBuilder::new().has_headers(false).from_writer(&mut bytes).serialize(value)?;
                let mut rows = csv::ReaderBuilder::new().has_headers(false).from_reader(&bytes[..]);
                rows.deserialize().next().ok_or("no row")??
            }
            Cbor => {
                ciborium::into_writer(value, &mut bytes)?;
                ciborium::from_reader(&bytes[..])?
            }
            MessagePack => rmp_serde::from_slice(&rmp_serde::to_vec(value)?)?,
            Postcard => postcard::from_bytes(&postcard::to_stdvec(value)?)?,
            Bincode => bincode::deserialize(&bincode::serialize(value)?)?,
        })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row<F> {
    pub field: F,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Flattened<F> {
    #[serde(flatten)]
    pub row: Row<F>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged<F> {
    Row(Row<F>),
}

trait Field: Serialize + DeserializeOwned + PartialEq + Debug + Clone {}

impl<F: Serialize + DeserializeOwned + PartialEq + Debug + Clone> Field for F {}

#[track_caller]
fn survives<T: Serialize + DeserializeOwned + PartialEq + Debug>(formats: &[Format], value: T) {
    let faults = formats.iter().filter_map(|format| match format.pass::<T, T>(&value) {
        Ok(read) if read == value => None,
        other => Some(format!("{format:?}: {value:?} gave {other:?}")),
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}

#[track_caller]
fn survives_buffers<F: Field>(formats: &[Format], field: F) {
    survives(formats, Flattened { row: Row { field: field.clone() } });
    survives(formats, Untagged::Row(Row { field }));
}

#[track_caller]
fn survives_everywhere<F: Field>(field: F) {
    survives(&ALL, Row { field: field.clone() });
    survives_buffers(&SELF_DESCRIBING, field);
}

#[track_caller]
fn survives_in_each_form<U: Unit, T: units_core::Number + Field>(quantity: Quantity<U, T>) {
    survives_everywhere(quantity);
    survives_everywhere(Bare(quantity));
    survives_everywhere(ValueUnit(quantity));
    survives_everywhere(NumberOrText(quantity));
}

#[test]
fn floats_survive() {
    [0.1 + 0.2, -40.0, 5e-324, 1e30, f64::MAX].map(F).into_iter().for_each(survives_in_each_form);
    survives_in_each_form(quantity!(0.1_f32 min));
    survives_in_each_form(Quantity::<Scalar>::new(2.5));
}

#[test]
fn integers_survive() {
    survives_in_each_form(Quantity::<Kelvin, i64>::new(i64::MIN));
    survives_in_each_form(exact::Length::<i128>::new(-9_007_199_254_740_993));
    survives_in_each_form(Quantity::<Byte, u128>::new(9_007_199_254_740_993));
}

#[test]
fn run_time_quantities_and_units_survive() {
    let scalar = Quantity::<Scalar>::new(3.0).into();
    for quantity in [parse("5 km/H").unwrap(), parse("5 W/mK").unwrap(), C(20.0).into(), scalar] {
        survives_everywhere(quantity);
        survives_everywhere(ValueUnit(quantity));
        survives_everywhere(quantity.unit());
    }
}

#[test]
fn every_label_reads_back_as_its_unit() {
    let units = || units_core::Catalog::BUILT_IN.units();
    let quotients =
        units().flat_map(|unit| [AnyUnit::of(H), AnyUnit::of(s)].map(|below| unit.checked_div(below)));
    for unit in units().chain(quotients.flatten()) {
        let quantity = AnyQuantity::new(2.5, unit);
        survives(&[Json, Postcard], (quantity, ValueUnit(quantity), unit));
    }
}

#[test]
fn infinity_survives() {
    for quantity in [m(f64::INFINITY), m(f64::NEG_INFINITY)] {
        survives_everywhere(quantity);
        survives_everywhere(ValueUnit(quantity));
        survives_everywhere(ValueUnit(AnyQuantity::from(quantity)));
    }
    let written = serde_json::to_string(&ValueUnit(m(f64::NEG_INFINITY))).unwrap();
    assert_eq!(written, r#"{"value":"-inf","unit":"m"}"#);
    assert_eq!(toml::from_str("value = inf\nunit = 'km'"), Ok(ValueUnit(m(f64::INFINITY))));
}

#[test]
fn the_sign_of_zero_survives() {
    for format in ALL {
        let row: Row<ValueUnit<Length>> = format.pass(&Row { field: ValueUnit(m(-0.0)) }).unwrap();
        assert!(row.field.0.value().is_sign_negative(), "{format:?}");
    }
}

#[test]
fn an_integer_beyond_64_bits_is_exact_or_refused() {
    for value in [i128::MIN, i128::MAX, (1 << 64) + 1] {
        let length = exact::Length::<i128>::new(value);
        survives(&ALL, Row { field: length });
        survives(&ALL, Row { field: (Bare(length), Bare(length)) });
        survives(&ALL, Row { field: ValueUnit(length) });
        survives_buffers(&[Json, Toml, Yaml, Xml, MessagePack], length);
        survives_buffers(&[Xml, MessagePack], ValueUnit(length));

        let written = Flattened { row: Row { field: ValueUnit(length) } };
        let error = Json.pass::<_, Flattened<ValueUnit<exact::Length<i128>>>>(&written).unwrap_err();
        assert!(error.to_string().contains("may have lost digits"), "{error}");
    }
}

#[test]
fn durations_keep_every_nanosecond() {
    for duration in [Duration::ZERO, Duration::from_nanos(1), Duration::new(4_000_000_000, 1_020_000)] {
        survives_everywhere(DurationText(duration));
        survives_everywhere(NumberOrText(duration));
    }
    survives(&ALL, Row { field: DurationText(Duration::MAX) });
}

#[test]
fn containers_survive() {
    let pair = [km(1.5), km(-2.0)];
    survives(&ALL, Row { field: Bare(pair.to_vec()) });
    survives(&ALL, Row { field: ValueUnit(pair) });
    survives(&ALL, Row { field: NumberOrText(VecDeque::from(pair)) });
    survives(&ALL, Row { field: ValueUnit((s(1.0), kg(2.0), Some(AnyQuantity::from(V(3.0))))) });

    let nestable = [Json, Toml, Yaml, Cbor, MessagePack, Postcard, Bincode];
    let nested = BTreeMap::from([("a".to_owned(), Some(vec![pair, pair])), ("b".to_owned(), Some(vec![]))]);
    survives(&nestable, Row { field: Bare(nested.clone()) });
    survives_buffers(&nestable[..5], ValueUnit(nested));
    survives(&nestable, Row { field: ValueUnit(HashMap::from([("a".to_owned(), Box::<[_]>::from(pair))])) });
    survives(&nestable, Row { field: Bare(BTreeSet::from([quantity!(1_u8 m), quantity!(2_u8 m)])) });
    survives(&[Json, Yaml, Cbor, Postcard], ValueUnit(vec![None, Some(km(1.0))]));
}

#[test]
fn none_survives() {
    #[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
    struct Gaps {
        plain: Option<Length>,
        wrapped: Option<ValueUnit<Length>>,
        #[serde(default, with = "units_core::serde::bare")]
        bare: Option<Length>,
        #[serde(default, with = "units_core::serde::value_unit")]
        fields: Option<AnyQuantity>,
        #[serde(default, with = "units_core::serde::number_or_text")]
        either: Option<Time>,
        #[serde(default, with = "units_core::serde::duration")]
        wait: Option<Duration>,
    }
    survives(&[Json, Toml, Yaml, Csv, Cbor, MessagePack, Postcard, Bincode], Gaps::default());

    #[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
    struct Skipped {
        #[serde(default, skip_serializing_if = "Option::is_none", with = "units_core::serde::value_unit")]
        field: Option<Length>,
    }
    survives(&[Xml], Skipped::default());
}
