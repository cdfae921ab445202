use arrow_array::Float32Array;
use arrow_schema::{DataType, Field};
use units_arrow::{Standard, Units, stated_unit};
use units_core::{Catalog, prelude::*};

fn field(metadata: &[(&str, &str)]) -> Field {
    let metadata: arrow_schema::Metadata = metadata.iter().copied().collect();
    Field::new("x", DataType::Float32, true).with_metadata(metadata)
}

#[test]
fn every_built_in_unit_is_read_back_at_its_size() {
    let units = Units::default();
    for unit in Catalog::BUILT_IN.units() {
        let read = units.unit_of(&units.with_unit(field(&[]), unit).unwrap()).unwrap();
        assert_eq!((read.dimension(), read.offset()), (unit.dimension(), unit.offset()), "{unit}");
        assert!((read.scale() / unit.scale() - 1.0).abs() < 1e-15, "{unit} is read as {read}");
    }
}

#[test]
fn both_keys_are_rewritten_and_others_stay() {
    let new = Units::from(Standard::Ucum)
        .with_unit(field(&[("units", "m"), ("note", "m")]), AnyUnit::of(ft))
        .unwrap();
    assert_eq!(new, field(&[("unit", "[ft_i]"), ("units", "[ft_i]"), ("note", "m")]));
    assert_eq!(stated_unit(&field(&[("unit", " "), ("units", "m")])), Some("m"));
}

#[test]
fn quantities_need_one_unit_of_their_dimension() {
    let column = Float32Array::from(vec![0.5]);
    let lengths =
        |metadata| Units::default().quantities::<Meter>(&field(metadata), &column).map(Vec::from_iter);
    assert_eq!(lengths(&[("unit", "km"), ("units", "kilometers")]).unwrap(), [Some(m(500.0))]);
    for (metadata, message) in [
        (&[][..], "states no unit"),
        (&[("unit", "km"), ("units", "mi")], "both km and mi"),
        (&[("unit", "kg")], "mass is not length"),
    ] {
        let error = lengths(metadata).unwrap_err().to_string();
        assert!(error.starts_with("column \"x\": ") && error.contains(message), "{error}");
    }
}
