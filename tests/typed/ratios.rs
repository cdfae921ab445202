//! Dimensionless quantities, and formulas that count the radian as 1.

use std::f64::consts::{PI, TAU};

use units_core::prelude::*;

use crate::support::assert_near;

#[test]
fn the_number_has_the_scale_applied() {
    let reynolds = quantity!(998 kg/m^3) * mps(1.5) * mm(50.0) / cP(1.0);
    assert_near(reynolds.number(), 74_850.0, 1e-15);
    assert_eq!((quantity!(1_f32 km) / quantity!(4_f32 m)).number(), 250.0_f32);
}

#[cfg(any(feature = "std", feature = "libm"))]
#[test]
fn each_function_sees_the_number() {
    use std::f64::consts::{LN_2, LOG10_2};

    let half = m(500.0) / km(1.0);
    assert_near(half.ln(), -LN_2, 1e-15);
    assert_near(half.log10(), -LOG10_2, 1e-15);
    assert_eq!(half.log2(), -1.0);
    assert_near(half.exp().powi(2), std::f64::consts::E, 1e-15);
    assert_eq!((half.powf(-2.0), half.powf(percent(300.0))), (4.0, 0.125));
    assert_near(half.asin().value(), PI / 6.0, 1e-15);
    assert_near(half.acos().value(), PI / 3.0, 1e-15);
    assert_near(percent(100.0).atan().value(), PI / 4.0, 1e-15);
    assert_eq!(half.cast::<f32>().powf(2.0), 0.25_f32);
    assert!((-half).ln().is_nan() && percent(101.0).asin().is_nan());
}

#[test]
fn the_radian_drops_out_of_any_unit_of_angle() {
    let power: Power = (Nm(10.0) * rpm(3000.0)).via_radians();
    assert_near(power.value(), 1000.0 * PI, 1e-15);
    let rim: Velocity = (deg(180.0) / s(1.0) * cm(50.0)).via_radians();
    assert_near(rim.value(), PI / 2.0, 1e-15);
    let stored: Energy = (0.5 * quantity!(2 kg*m^2) * rpm(60.0) * rpm(60.0)).via_radians();
    assert_near(stored.value(), TAU * TAU, 1e-15);
    assert_eq!((sr(2.0) * m2(3.0)).via_radians(), m2(6.0));
}

#[test]
fn the_radian_comes_in_where_the_target_has_it() {
    assert_eq!((Nm(6.0) / quantity!(2 kg*m^2)).via_radians(), quantity!(3 rad/s^2));
    assert_near((m(PI) / m(2.0)).via_radians::<Degree>().value(), 90.0, 1e-15);
    let torque: Torque = (kW(1.0) / rpm(60.0)).via_radians();
    assert_near(torque.value(), 1000.0 / TAU, 1e-15);
    assert_eq!(quantity!(2_f32 km).via_radians::<Meter>().value(), 2000.0_f32);
}
