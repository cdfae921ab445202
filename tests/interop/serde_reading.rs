//! What each form takes and refuses, beyond what it writes.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::time::Duration;

use serde::de::{DeserializeOwned, DeserializeSeed};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use units_core::prelude::*;
use units_core::serde::{Bare, DurationText, NumberOrText, ValueUnit};
use units_core::{Catalog, DecimalMark};

use crate::serde_round_trips::{Flattened, Format, Row};

mod my {
    units_core::units!("examples/units.toml");
}

fn read<T: DeserializeOwned>(value: Value) -> T {
    serde_json::from_value(value).unwrap()
}

#[track_caller]
fn refuses<T: DeserializeOwned + Debug>(value: Value, reason: &str) {
    let error = serde_json::from_value::<T>(value).unwrap_err().to_string();
    assert!(error.contains(reason), "{error}");
}

#[test]
fn a_container_has_the_shape_that_serde_gives_it() {
    let ways = BTreeMap::from([(1, vec![Some([km(1.0), km(2.5)]), None])]);
    assert_eq!(json!(Bare(ways)), json!({"1": [[1.0, 2.5], null]}));
    assert_eq!(json!(Bare(&[km(1.0)][..])), json!([1.0]));
    assert_eq!(postcard::to_stdvec(&Bare([km(1.0); 2])), postcard::to_stdvec(&[1.0; 2]));
    refuses::<Bare<[Length; 2]>>(json!([1]), "invalid length 1, expected an array of length 2");
    refuses::<Bare<[Length; 2]>>(json!([1, 2, 3]), "invalid length 3");
    refuses::<ValueUnit<Vec<Length>>>(json!([{"value": 1, "unit": "s"}]), "time is not length");
}

#[test]
fn a_binary_label_is_never_reinterpreted() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Inline<F> {
        #[serde(flatten)]
        field: F,
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    enum Tagged<F> {
        Size { field: F },
    }
    let bits = Row { field: b(2.0) };
    for format in [Format::Postcard, Format::Bincode, Format::Cbor, Format::MessagePack] {
        let error = format.pass::<_, Row<Area>>(&bits).map(|_| ());
        assert!(error.is_err(), "{format:?}");
        assert!(format.pass::<_, ValueUnit<Capacitance>>(&ValueUnit(F(2.0))).is_err(), "{format:?}");
        assert!(format.pass::<_, AnyQuantity>(&(2.0, "miles")).is_err(), "{format:?}");
        assert!(format.pass::<_, AnyUnit>(&"KM").is_err(), "{format:?}");
        assert_eq!(format.pass::<_, Quantity<Byte>>(&b(2.0)).unwrap(), B(0.25));
    }
    for format in [Format::Cbor, Format::MessagePack] {
        let error = format.pass::<_, Flattened<Area>>(&Flattened { row: bits.clone() }).unwrap_err();
        assert!(error.to_string().contains("data is not area"), "{error}");
        let fields = Flattened { row: Row { field: ValueUnit(b(2.0)) } };
        assert!(format.pass::<_, Flattened<ValueUnit<Area>>>(&fields).is_err(), "{format:?}");
        assert!(
            format.pass::<_, Inline<ValueUnit<Area>>>(&Inline { field: ValueUnit(b(2.0)) }).is_err(),
            "{format:?}"
        );
        let variant = Inline { field: Tagged::Size { field: b(2.0) } };
        assert!(format.pass::<_, Inline<Tagged<Area>>>(&variant).is_err(), "{format:?}");
        assert_eq!(format.pass::<_, Inline<Tagged<Data>>>(&variant).unwrap(), variant);
    }
}

#[test]
fn an_untagged_enum_keeps_its_variant_only_in_a_binary_format() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Size {
        Type(Quantity<Inch>),
        Drink(Quantity<Pint>),
    }
    let drink = Size::Drink(us_pt(72.0));
    assert_eq!(Format::Json.pass::<_, Size>(&drink).unwrap(), Size::Type(inch(1.0)));
    assert_eq!(Format::Cbor.pass::<_, Size>(&drink).unwrap(), drink);
}

#[test]
fn in_text_the_wanted_dimension_decides() {
    assert_eq!(read::<[Capacitance; 2]>(json!(["2 F", {"value": 2, "unit": "F"}])), [farad(2.0); 2]);
    let flattened: Flattened<ValueUnit<Capacitance>> = read(json!({"field": {"value": 2, "unit": "F"}}));
    assert_eq!(flattened.row.field.0, farad(2.0));
    assert_eq!(Format::Csv.pass::<_, ValueUnit<Capacitance>>(&(2, "F")).unwrap().0, farad(2.0));
}

#[test]
fn a_file_reads_its_units_into_containers() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Bridge {
        #[serde(deserialize_with = "my::deserialize")]
        spans: BTreeMap<String, Vec<Option<Length>>>,
        #[serde(deserialize_with = "my::deserialize")]
        shown_in: [AnyUnit; 1],
        #[serde(deserialize_with = "my::deserialize")]
        either: NumberOrText<Vec<Quantity<Inch>>>,
    }
    let bridge: Bridge =
        read(json!({"spans": {"a": ["1 smoot", null]}, "shown_in": ["smoots"], "either": [3, "1 smoot"]}));
    assert_eq!(bridge.spans["a"], [Some(m(1.7018)), None]);
    assert_eq!((bridge.shown_in, bridge.either.0), ([AnyUnit::of(my::smoot)], vec![inch(3.0), inch(67.0)]));

    let bytes = postcard::to_stdvec(&ValueUnit(vec![my::smoot(1.0)])).unwrap();
    let seed = my::CATALOG.seed::<ValueUnit<Vec<Length>>>();
    assert_eq!(seed.deserialize(&mut postcard::Deserializer::from_bytes(&bytes)).unwrap().0, [m(1.7018)]);
}

#[test]
fn a_decimal_comma_holds_for_text_alone() {
    let german = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
    let texts = json!(["1.234 kg", "1,5 kg", {"value": 1.234, "unit": "kg"}]);
    let expected = [kg(1234.0), kg(1.5), kg(1.234)];
    assert_eq!(german.deserialize::<[Mass; 3], _>(&texts).unwrap(), expected);
    assert_eq!(german.deserialize::<[AnyQuantity; 3], _>(&texts).unwrap(), expected.map(Into::into));
    assert!(german.deserialize::<NumberOrText<Mass>, _>(json!("1.234")).is_err());
}

#[test]
fn a_number_alone_is_in_the_unit_of_the_field() {
    type Delay = NumberOrText<Quantity<Millisecond, u32>>;
    for given in [json!(30), json!(30.0), json!(" 30"), json!("0.03 s"), json!({"value": 30, "unit": "ms"})] {
        assert_eq!(read::<Delay>(given).0.value(), 30);
    }
    assert_eq!(Format::Xml.pass::<_, Row<Delay>>(&Row { field: 30 }).unwrap().field.0.value(), 30);
    assert_eq!(read::<NumberOrText<Duration>>(json!(1.5)).0, Duration::from_millis(1500));
    refuses::<Delay>(json!(1.5), "not a whole number");
    refuses::<Delay>(json!(-1), "does not fit in u32");
    refuses::<Delay>(json!("1 s 30"), "has no unit");
    refuses::<Delay>(json!("30 kg"), "mass is not time");
    refuses::<Delay>(json!(true), "expected a number, or a number with its unit");
    assert!(toml::from_str::<Row<NumberOrText<Time>>>("field = nan").is_err());
}

#[test]
fn a_duration_is_any_time_that_fits() {
    for given in [json!("1 h 30 min"), json!("5400000 ms"), json!({"value": 1.5, "unit": "hours"})] {
        assert_eq!(read::<DurationText>(given).0, Duration::from_secs(5400));
    }
    assert_eq!(json!(DurationText(Duration::new(3, 1_020_000))), "3.00102 s");
    refuses::<DurationText>(json!(30), "expected a number with its unit");
    refuses::<DurationText>(json!("-1 s"), "cannot be negative");
    refuses::<DurationText>(json!("1e20 s"), "too long for a Duration");
    refuses::<DurationText>(json!("inf s"), "too long for a Duration");
    refuses::<DurationText>(json!("0.5 ns"), "not a whole number");
    refuses::<DurationText>(json!("5 kg"), "mass is not time");
}

#[test]
fn a_value_in_quotes_is_still_checked() {
    for (value, reason) in
        [("NaN", "NaN"), ("1e999", "does not fit"), ("1e-999", "too small"), ("1 m", "only a number")]
    {
        refuses::<ValueUnit<Length>>(json!({"value": value, "unit": "m"}), reason);
    }
    refuses::<Flattened<Bare<Length>>>(json!({"field": "5"}), "invalid type: string");
}

#[test]
fn xml_holds_a_quantity_in_an_element_or_in_attributes() {
    let elements = [
        "<field>\n  1.5 km\n</field>",
        r#"<field unit="km">1.5</field>"#,
        r#"<field value="1.5" unit="km"/>"#,
        "<field>\n <value> 1.5 </value>\n <unit>km</unit>\n</field>",
    ];
    let xml = |element: &str| quick_xml::de::from_str::<Row<Length>>(&format!("<row>{element}</row>"));
    for element in elements {
        assert_eq!(xml(element).unwrap().field, m(1500.0), "{element}");
    }
    assert!(xml("<field>1.5 km<unit>m</unit></field>").is_err() && xml("<field>1.5</field>").is_err());

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Pipe {
        #[serde(rename = "@length")]
        length: Length,
        #[serde(rename = "@bore", with = "units_core::serde::bare")]
        bore: Quantity<Millimeter>,
        #[serde(rename = "$text")]
        pressure: AnyQuantity,
    }
    let pipe = Pipe { length: m(2.0), bore: mm(15.0), pressure: bar(3.0).into() };
    assert_eq!(Format::Xml.pass::<_, Pipe>(&pipe).unwrap(), pipe);
}

#[test]
fn csv_holds_a_quantity_in_one_column_or_two() {
    fn first<T: DeserializeOwned>(table: &str) -> T {
        csv::Reader::from_reader(table.as_bytes()).deserialize().next().unwrap().unwrap()
    }
    assert_eq!(first::<Row<Length>>("field\n1.5 km").field, m(1500.0));
    assert_eq!(first::<ValueUnit<Length>>("unit,value\nkm,1.5").0, m(1500.0));
    assert_eq!(first::<Flattened<NumberOrText<Length>>>("field\n1.5").row.field.0, m(1.5));
}

#[test]
fn an_integer_refuses_a_float_that_may_have_lost_digits() {
    type Size = Quantity<Byte, u64>;
    fn read<T: DeserializeOwned>(text: &str) -> Result<T, String> {
        serde_json::from_str(text).map_err(|error| error.to_string())
    }
    let field = |number: &str, unit: &str| format!(r#"{{"value": {number}, "unit": "{unit}"}}"#);
    let refused = [
        read::<NumberOrText<Size>>("9007199254740993.0").err(),
        read::<NumberOrText<Size>>("10000000000000001e0").err(),
        read::<NumberOrText<Size>>(r#""1.00000000000000000001""#).err(),
        read::<Size>(&field("9007199254740.993", "kB")).err(),
        read::<Quantity<Meter, i64>>(&field("-9007199254740993.0", "m")).err(),
        read::<NumberOrText<Duration>>("1700000000.123456789").err(),
        read::<NumberOrText<Duration>>("8388608.000000001").err(),
        read::<DurationText>(&field("9007199254740993.0", "ns")).err(),
    ];
    for (index, error) in refused.into_iter().enumerate() {
        assert!(error.is_some_and(|error| error.contains("may have lost digits")), "{index}");
    }

    let size = |number: &str, unit: &str| read::<Size>(&field(number, unit)).unwrap().value();
    assert_eq!(size("9007199254740993", "B"), (1 << 53) + 1);
    assert_eq!(size("9007199254740991.0", "B"), (1 << 53) - 1);
    assert_eq!((size("1.5", "PiB"), size(r#""1.50e18""#, "B")), (3 << 49, 15 * 10_u64.pow(17)));
    assert_eq!(read("31536000.5"), Ok(NumberOrText(Duration::from_millis(31_536_000_500))));
    assert_eq!(read("9007199254740993.0"), Ok(NumberOrText(B(9007199254740992.0))));
}
