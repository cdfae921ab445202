//! The advice of docs/from-uom.md, on what uom 0.38 stores for 2 of each unit.
//! tests/crates/from-uom writes the data.

use serde::de::DeserializeOwned;
use units_core::prelude::*;
use units_core::serde::Bare;

fn stored<Q>(name: &str) -> Q
where
    Bare<Q>: DeserializeOwned,
{
    let data: serde_json::Value = serde_json::from_str(include_str!("from_uom.json")).unwrap();
    serde_json::from_value::<Bare<Q>>(data[name].clone()).unwrap().0
}

/// The stored quantity is `text` to this relative error.
#[track_caller]
fn assert_is<U: Unit>(quantity: Quantity<U>, text: &str, error: f64) {
    let expected: Quantity<U> = text.parse().unwrap();
    assert!((quantity.value() / expected.value() - 1.0).abs() <= error, "{quantity} is not {text}");
}

const ROUNDING: f64 = 1e-15;
const SEVEN_DIGITS: f64 = 5e-7;

#[test]
fn a_kind_reads_what_uom_stored() {
    assert_is(stored::<Length>("Length kilometer"), "2 km", ROUNDING);
    assert_is(stored::<Mass>("Mass gram"), "2 g", ROUNDING);
    assert_is(stored::<Voltage>("ElectricPotential millivolt"), "2 mV", ROUNDING);
    assert_is(stored::<Energy>("Energy kilowatt_hour"), "2 kWh", ROUNDING);
    assert_is(stored::<Area>("Area hectare"), "2 ha", ROUNDING);
    assert_is(stored::<Velocity>("Velocity kilometer_per_hour"), "2 km/h", ROUNDING);
    assert_is(stored::<Angle>("Angle degree"), "2 deg", ROUNDING);
    assert_is(stored::<AngularVelocity>("AngularVelocity revolution_per_minute"), "2 rpm", ROUNDING);
    assert_is(stored::<Quantity<Scalar>>("Ratio percent"), "2 %", ROUNDING);
    assert_is(stored::<Mass>("Mass pound"), "2 lb", SEVEN_DIGITS);
}

#[test]
fn information_is_stored_in_bytes() {
    assert_eq!(stored::<Quantity<Byte>>("Information bit").to(b), b(2.0));
    assert_eq!(stored::<Quantity<Byte>>("Information byte"), B(2.0));
    assert_eq!(stored::<Quantity<Byte>>("Information mebibyte").to(MiB), MiB(2.0));
    assert_is(stored::<Quantity<unit!(B / s)>>("InformationRate megabit_per_second"), "2 Mbps", ROUNDING);
    assert_eq!(stored::<Data>("Information byte").to(B), B(2.0) / 8.0);
}

#[test]
fn temperatures_are_stored_in_kelvins() {
    assert_is(stored::<Temperature>("ThermodynamicTemperature degree_celsius"), "2 degC", ROUNDING);
    assert_is(stored::<Quantity<DeltaCelsius>>("TemperatureInterval degree_celsius"), "2 delta_C", ROUNDING);
}

#[test]
fn the_units_that_differ_are_as_listed() {
    assert_is(stored::<Mass>("Mass ton"), "2 t", ROUNDING);
    assert_is(stored::<Mass>("Mass ton_short"), "2 ton", SEVEN_DIGITS);
    assert_is(stored::<Quantity<Byte>>("Information kilobyte"), "2 kB", ROUNDING);
    assert_is(stored::<Quantity<Byte>>("Information megabyte"), "2 MB_dec", ROUNDING);
    assert_is(stored::<Time>("Time year"), "730 d", ROUNDING);
    assert_is(stored::<Energy>("Energy btu"), "2108.7 J", ROUNDING);
    assert_is(stored::<Energy>("Energy btu_it"), "2 BTU", SEVEN_DIGITS);
    assert_is(stored::<Area>("Area acre"), "8093.746 m^2", ROUNDING);
    let acres = stored::<Area>("Area acre").to(ac).value();
    assert!((acres / 2.0 - 1.000_004).abs() < SEVEN_DIGITS, "{acres}");
}
