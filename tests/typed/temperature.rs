//! Points and differences.

use units_core::prelude::*;

#[test]
fn familiar_temperatures_convert_exactly() {
    assert_eq!((C(100.0).to(F), F(32.0).to(C), C(-40.0).to(F)), (F(212.0), C(0.0), F(-40.0)));
    assert_eq!((F(98.6).to(C), F(98.6).to(K)), (C(37.0), K(310.15)));
    assert_eq!((K(373.15).to(C), C(100.0).to(K), R(491.67).to(F)), (C(100.0), K(373.15), F(32.0)));
    assert_eq!((C(-273.15).to(K), F(-459.67).to(K)), (K(0.0), K(0.0)));
    assert_eq!(quantity!(98.6_f32 F).to(C).value(), 37.0);
}

#[test]
fn points_differ_by_differences() {
    assert_eq!((C(80.0) - C(20.0), F(50.0) - F(32.0)), (delta_C(60.0), delta_F(18.0)));
    assert_eq!([C(20.0) + delta_C(5.0), delta_C(5.0) + C(20.0), C(30.0) - delta_C(5.0)], [C(25.0); 3]);
    assert_eq!(
        (delta_F(18.0).to(delta_C), delta_C(5.0).to(K), K(5.0).to(delta_F)),
        (delta_C(10.0), K(5.0), delta_F(9.0))
    );
    let mut room = C(20.0);
    room += delta_C(2.0);
    room -= delta_C(0.5);
    assert_eq!(room, C(21.5));
}

#[test]
fn a_difference_cancels_against_kelvin() {
    assert_eq!(quantity!(3 J/K) * delta_C(2.0), J(6.0));
    assert_eq!(quantity!(1 W/degC), quantity!(1 W/K));
    assert_eq!(quantity!(1 "BTU/°F"), quantity!(1 BTU/R));
    assert_eq!(K(300.0) + K(10.0) * 2.0, K(320.0));
}

#[test]
fn points_have_a_mean_and_an_order() {
    assert_eq!(Quantity::mean([C(10.0), C(20.0), C(-6.0)]), Some(C(8.0)));
    assert_eq!(Quantity::<Celsius>::mean([]), None);
    assert_eq!(Quantity::mean([K(f64::MAX), K(f64::MAX)]), Some(K(f64::MAX)));
    assert_eq!(Quantity::mean([K(1e100), K(3.0), K(-1e100)]), Some(K(1.0)));
    assert_eq!(C(35.0).clamp(C(16.0), C(30.0)).max(C(0.0)), C(30.0));
}

/// The recipe of docs/from-uom.md. uom's interval of 5 °C is 5 K, and that of 9 °F is too.
#[test]
fn an_interval_from_uom_is_a_difference() {
    let intervals: [Quantity<DeltaCelsius>; 3] = [delta_C(5.0), delta_F(9.0).convert(), K(5.0).convert()];
    assert_eq!(intervals.map(|interval| interval.to(K)), [K(5.0); 3]);
    assert_eq!(intervals.map(|interval| C(20.0) + interval), [C(25.0); 3]);
}

#[cfg(feature = "more")]
#[test]
fn an_absolute_temperature_multiplies_as_its_kelvins() {
    use units_core::more::{AbsoluteTemperature, absolute_K};

    let (cold, mut hot): (_, AbsoluteTemperature) = (absolute_K(250.0), C(226.85).convert());
    let pressure: Pressure = quantity!(2 kg/m^3) * quantity!(287 J/(kg*K)) * cold;
    assert_eq!((pressure, (hot / cold).number(), hot.ratio(cold)), (Pa(143_500.0), 2.0, 2.0));
    assert_eq!((cold.pow::<2>(), 500.0 / cold), (quantity!(62_500 K^2), quantity!(2 K^-1)));
    assert_eq!((cold * scalar(2.0), cold * 2.0, 2.0 * cold), (K(500.0), hot, hot));
    hot *= percent(50.0);
    assert_eq!(hot, cold);

    let at_run_time = AnyQuantity::from(cold);
    assert_eq!(at_run_time.checked_mul(parse("2 J/K").unwrap()), Ok(J(500.0).into()));
    assert_eq!(at_run_time.checked_pow(2), Ok(cold.pow::<2>().into()));
    assert_eq!(at_run_time.checked_scale(2.0), Ok((cold * 2.0).into()));
    assert!(at_run_time.checked_add(at_run_time).is_err());
}
