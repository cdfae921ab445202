//! Formulas with units, differentiated. Each expected derivative is worked out by hand.

use std::f64::consts::{LN_2, LN_10, PI};

use dual::Dual;
use units_core::prelude::*;

fn variable<U>(quantity: Quantity<U>) -> Quantity<U, Dual> {
    Quantity::new(Dual::variable(quantity.value()))
}

#[track_caller]
fn check(found: Dual, value: f64, derivative: f64) {
    let is_near = |a: f64, b: f64| (a - b).abs() <= 1e-14 * b.abs().max(1.0);
    assert!(is_near(found.0.re, value) && is_near(found.0.eps, derivative), "{found:?}");
}

#[test]
fn the_period_of_a_pendulum_grows_with_half_its_length() {
    let period: Quantity<Second, Dual> = 2.0 * PI * (variable(cm(250.0)).to(m) / m_s2(10.0)).sqrt();
    check(period.into_value(), PI, PI / 2.0 / 250.0);
}

#[test]
fn the_derivative_of_a_fall_is_its_speed() {
    let time = variable(s(3.0));
    let height: Quantity<Meter, Dual> = m(100.0) + mps(2.0) * &time - 0.5 * m_s2(10.0) * (&time * &time);
    check(height.into_value(), 61.0, -28.0);
}

#[test]
fn only_the_value_takes_an_offset() {
    check(variable(C(20.0)).to(F).into_value(), 68.0, 1.8);
    check(variable(C(20.0)).to_fast(K).into_value(), 293.15, 1.0);
    check((C(30.0) - variable(C(20.0))).to(delta_F).into_value(), 18.0, -1.8);
}

#[test]
fn a_plain_operand_stands_on_either_side() {
    let x = variable(m(2.0));
    check((&x + m(1.0)).into_value(), 3.0, 1.0);
    check((&x - m(1.0)).into_value(), 1.0, 1.0);
    check((m(6.0) / &x).number(), 3.0, -1.5);
    check((1.0 / &x).into_value(), 0.5, -0.25);
    check(1.0 - &x / km(1.0), 0.998, -0.001);
    check(&x / km(1.0) + 1.0, 1.002, 0.001);
    let mut total = -&x;
    total += m(5.0);
    total -= &x;
    total *= 2.0;
    check(total.into_value(), 2.0, -4.0);
}

#[test]
fn powers_and_roots_change_the_unit() {
    check(variable(m(2.0)).pow::<3>().to(m3).into_value(), 8.0, 12.0);
    check(variable(s(2.0)).recip().to(Hz).into_value(), 0.5, -0.25);
    check(variable(m3(8.0)).cbrt().to(m).into_value(), 2.0, 1.0 / 12.0);
    check(variable(m3(-8.0)).pow_ratio::<2, 3>().to(m2).into_value(), 4.0, -1.0 / 3.0);
    check(variable(m2(4.0)).pow_ratio::<3, 2>().to(m3).into_value(), 8.0, 3.0);
    check(variable(m(3.0)).hypot(Quantity::new(4.0.into())).into_value(), 5.0, 0.6);
}

#[test]
fn an_angle_arrives_in_radians() {
    let degree = PI / 180.0;
    let (sine, cosine) = variable(deg(30.0)).sin_cos();
    check(sine, 0.5, 0.75_f64.sqrt() * degree);
    check(cosine, 0.75_f64.sqrt(), -0.5 * degree);
    check(variable(deg(45.0)).tan(), 1.0, 2.0 * degree);
    check(variable(m(1.0)).atan2(Quantity::new(1.0.into())).into_value(), PI / 4.0, 0.5);
    check(variable(percent(60.0)).asin().into_value(), 0.6_f64.asin(), 0.0125);
    check(variable(percent(60.0)).acos().into_value(), 0.6_f64.acos(), -0.0125);
    check(variable(percent(100.0)).atan().into_value(), PI / 4.0, 0.005);
}

#[test]
fn a_ratio_has_its_scale_applied() {
    let ratio = |kilometers| variable(km(kilometers)) / m(1000.0);
    check(ratio(0.0).exp(), 1.0, 1.0);
    check(ratio(0.0).exp_m1(), 0.0, 1.0);
    check(ratio(0.0).tanh(), 0.0, 1.0);
    check(ratio(2.0).ln(), LN_2, 0.5);
    check(ratio(1.0).ln_1p(), LN_2, 0.5);
    check(ratio(10.0).log10(), 1.0, 0.1 / LN_10);
    check(ratio(2.0).log2(), 1.0, 0.5 / LN_2);
    check(ratio(4.0).powf(1.5), 8.0, 3.0);
}

#[test]
fn it_prints_with_its_unit_and_a_width_for_the_whole() {
    assert_eq!(format!("{:>12}|{:#}", variable(m(2.0)), variable(C(5.0))), "    2 + 1ε m|5 + 1ε °C");
}
