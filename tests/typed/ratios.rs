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

#[test]
fn a_ratio_scales_in_place_by_the_number_that_it_stands_for() {
    let mut way = km(8.0);
    way *= percent(25.0);
    way /= m(500.0) / km(1.0);
    let mut single = quantity!(3_f32 V);
    single *= quantity!(2_f32 km/m);
    assert_eq!((way, single.value()), (km(4.0), 6000.0));
}

#[test]
fn inverse_lerp_undoes_lerp_over_the_whole_range() {
    let ends = (C(-f64::MAX), C(f64::MAX));
    assert_eq!([ends.0, C(0.0), ends.1].map(|point| point.inverse_lerp(ends.0, ends.1)), [0.0, 0.5, 1.0]);
    assert_eq!(F(32.0).lerp(F(212.0), 0.25).inverse_lerp(F(32.0), F(212.0)), 0.25);
    assert_eq!(quantity!(1_f32 m).inverse_lerp(quantity!(4_f32 m), quantity!(2_f32 m)), 1.5);
    assert!(m(1.0).inverse_lerp(m(1.0), m(1.0)).is_nan());
}

#[test]
fn generic_code_takes_a_ratio_with_no_further_bound() {
    fn share<U: Linear>(part: Quantity<U>, rest: Quantity<U>) -> f64 {
        part.ratio(part + rest)
    }
    fn effectiveness<U: Unit>(cold: Quantity<U>, out: Quantity<U>, hot: Quantity<U>) -> f64 {
        (out - cold).ratio(hot - cold)
    }
    assert_eq!((share(kg(1.0), kg(3.0)), effectiveness(C(10.0), C(40.0), C(50.0))), (0.25, 0.75));
}
