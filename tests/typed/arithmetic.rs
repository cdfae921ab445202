//! Construction, operators and conversion.

use units_core::prelude::*;
use units_core::{Float, Number};

#[test]
fn a_quantity_is_the_size_of_its_number() {
    assert_eq!(
        (size_of::<Length>(), size_of::<Quantity<Meter, f32>>(), size_of::<Quantity<Volt, i16>>()),
        (8, 4, 2)
    );
}

#[test]
fn construction_and_conversion_are_const() {
    const RUN: Quantity<Kilometer> = km(42.195);
    const METERS: f64 = RUN.to(m).value();
    const BOILING: Quantity<Fahrenheit> = C(100.0).convert();
    assert_eq!((METERS, BOILING.value()), (42195.0, 212.0));
}

#[test]
fn conversions_give_the_nearest_float() {
    assert_eq!((ft(3.0).to(m), mm(9.0).to(m), inch(12.0).to(ft)), (m(0.9144), m(0.009), ft(1.0)));
    assert!(crate::support::ulps(ft(1e306).to(m).value(), 3.048e305) <= 1);
    assert_eq!(quantity!(3_f32 ft).to(m).value(), 0.9144_f32);
    assert_eq!(quantity!(1e-30_f32 pc).to(pl).value(), 1.909_152_7e21_f32);
}

#[test]
#[allow(clippy::op_ref)]
fn operators_take_values_and_references() {
    let (a, b) = (m(6.0), m(2.0));
    assert_eq!([a + b, &a + b, a + &b, &a + &b], [m(8.0); 4]);
    assert_eq!([a - b, &a - b, a - &b, &a - &b], [m(4.0); 4]);
    assert_eq!([a * b, &a * b, a * &b, &a * &b], [m2(12.0); 4]);
    assert_eq!([a / b, &a / b, a / &b, &a / &b], [scalar(3.0); 4]);
    assert_eq!([a * 2.0, 2.0 * a, &a * 2.0, 2.0 * &a, a * &2.0, a / 0.5, &a / 0.5], [m(12.0); 7]);
    assert_eq!([-a, -&a], [m(-6.0); 2]);
    assert_eq!((1.0 / s(4.0), 1.0 / &s(4.0), m(7.0) % b), (Hz(0.25), Hz(0.25), m(1.0)));
}

#[test]
fn assigning_forms_change_the_value() {
    let mut x = m(1.0);
    x += m(4.0);
    x -= &m(1.0);
    x *= 6.0;
    x /= &2.0;
    x %= m(7.0);
    assert_eq!(x, m(5.0));
}

#[test]
fn comparisons_sums_and_defaults_act_as_numbers_do() {
    assert!(m(1.0) < m(2.0) && m(2.0) >= m(2.0) && m(f64::NAN) != m(f64::NAN));
    let legs = [km(1.5), km(2.5)];
    assert_eq!((legs.iter().sum(), legs.into_iter().sum()), (km(4.0), km(4.0)));
    assert_eq!(std::iter::empty::<Length>().sum::<Length>().to_string(), "0 m");
    assert_eq!(format!("{:?}", Velocity::default()), "0.0 m/s");
}

#[test]
fn a_dimensionless_result_is_a_number_with_its_scale_applied() {
    let ratio: f64 = (km(1.0) / m(1.0)).into();
    assert_eq!(ratio, 1000.0);
    assert_eq!(km(1.0) / m(1.0), 1000.0);
    assert!(percent(50.0) < 0.6);
    assert_eq!((1.0 + percent(50.0), percent(50.0) - 0.25), (1.5, 0.25));
    assert_eq!(f32::from(quantity!(2_f32 h/min)), 120.0);
}

#[test]
fn code_can_be_generic_over_units_and_storage() {
    fn area<U: UnitOf<dim::Length>>(side: Quantity<U>) -> Area {
        side.to(m) * side.to(m)
    }
    fn perimeter<U: UnitOf<dim::Length>>(side: Quantity<U>) -> Quantity<U> {
        (side + side) * 3.0 - 2.0 * side
    }
    fn kelvins<U: UnitOf<dim::Temperature>>(temperature: Quantity<U>) -> Temperature {
        temperature.to(K)
    }
    fn speed<T: Float>(way: Quantity<Kilometer, T>, time: Quantity<Hour, T>) -> Quantity<MeterPerSecond, T> {
        (way / time).convert()
    }
    fn scaled<U: Linear, T: Number>(x: Quantity<U, T>, factor: T) -> Quantity<U, T> {
        x * factor + x
    }
    assert_eq!((area(cm(200.0)), perimeter(ft(1.0))), (m2(4.0), ft(4.0)));
    assert_eq!((kelvins(C(0.0)), kelvins(R(9.0))), (K(273.15), K(5.0)));
    assert_eq!(speed(quantity!(72_f32 km), quantity!(2_f32 h)).value(), 10.0);
    assert_eq!(scaled(quantity!(3_u8 V), 2).value(), 9);
}

#[test]
fn markers_describe_their_units() {
    assert_eq!(
        (Kilometer::LABEL, Kilometer::NAME, Kilometer::SCALE, Kilometer::OFFSET),
        ("km", "kilometer", 1000.0, 0.0)
    );
    assert_eq!((Joule::DIMENSION.to_string().as_str(), Celsius::OFFSET), ("energy", 273.15));
    assert_eq!(<unit!(kg * m ^ 2 / s ^ 5)>::DIMENSION.to_string(), "length^2*mass/time^5");
    assert_eq!(<unit!(l / min)>::NAME, "liter per minute");
}
