//! Operators with plain operands, and long formulas.

use units_uncertain::prelude::*;

use crate::assert_near;

#[test]
fn a_plain_operand_stands_on_either_side() {
    let x = m(4.0).plus_minus(m(0.2));
    let texts = [
        &x + m(1.0),
        m(1.0) + &x,
        &x - m(1.0),
        m(1.0) - &x,
        &x % m(3.0),
        m(9.0) % &x,
        &x * 2.0,
        2.0 * &x,
        &x / 2.0,
    ];
    let expected = [
        "5.00(20)",
        "5.00(20)",
        "3.00(20)",
        "-3.00(20)",
        "1.00(20)",
        "1.00(40)",
        "8.00(40)",
        "8.00(40)",
        "2.00(10)",
    ];
    assert_eq!(texts.map(|q| q.value_ref().display().concise().to_string()), expected);
    assert_eq!((s(2.0) * &x).to_string(), (&x * s(2.0)).to_string());
    assert_eq!((&x / s(2.0)).to_string(), "2.00 ± 0.10 m/s");
    assert_eq!((J(8.0) / &x).to_string(), "2.00 ± 0.10 N");
    assert_eq!((1.0 / &x).recip().to_string(), "4.00 ± 0.20 m");
    assert_eq!((1.0 - &x / km(1.0)).to_string(), "0.99600 ± 0.00020");
    assert_eq!((C(30.0) - C(20.0).plus_minus(K(0.1))).to(delta_F).to_string(), "18.00 ± 0.18 delta_F");
}

#[test]
fn assignments_take_plain_and_uncertain_operands() {
    let (x, factor) = (m(4.0).plus_minus(m(0.2)), Uncertain::new(2.0, 0.1).unwrap());
    let mut y = x.clone();
    y += m(1.0);
    y -= &m(1.0);
    y *= 2.0;
    y *= percent(50.0);
    y *= &factor;
    y /= scalar(1.0) * &factor;
    y %= m(5.0);
    y -= &x;
    assert_eq!(y.to_string(), "0 ± 0 m");
}

#[test]
fn an_input_cancels_with_itself() {
    let x = m(0.3).plus_minus(m(0.07));
    assert_eq!((&x / &x).number(), Uncertain::from(1.0));
    assert_eq!(&x + &x, &x * 2.0);
    assert_eq!(&x * &x, x.clone().pow::<2>());
    assert_ne!(x, m(0.3).plus_minus(m(0.07)));
    assert!(x < m(0.4).exact());
}

#[test]
fn a_right_angle_has_no_noise() {
    let right = deg(90.0).plus_minus(deg(1.0));
    assert_eq!(right.clone().sin().to_string(), "1 ± 0");
    assert_eq!(right.clone().cos().to_string(), "0.000 ± 0.017");
    assert!(right.tan().checked().is_err());
}

#[test]
fn a_long_sum_is_right_and_drops_on_a_small_stack() {
    let inputs: Vec<_> = (0..100_000).map(|_| m(1.0).plus_minus(m(0.5))).collect();
    let forward: Quantity<Meter, Uncertain> = inputs.iter().sum();
    let backward = inputs.iter().rev().fold(m(0.0).exact(), |sum, input| input + &sum);
    assert_near(forward.std_dev().value(), 0.5 * 100_000_f64.sqrt(), 1e-12);
    assert_near(forward.correlation(&inputs[7]), 1.0 / 100_000_f64.sqrt(), 1e-12);
    let elsewhere =
        std::thread::Builder::new().stack_size(64 << 10).spawn(move || (forward - backward).to_string());
    assert_eq!(elsewhere.unwrap().join().unwrap(), "0 ± 0 m");
}

#[test]
fn a_value_that_is_used_twice_in_each_step_is_visited_once() {
    let start: Uncertain = (0..400).map(|_| Uncertain::new(1.0, 0.05).unwrap()).sum();
    let end = (0..1000).fold(start, |x, _| (&x + &x) * 0.5);
    assert_near(end.std_dev(), 1.0, 1e-12);
}

#[test]
fn sizes_whose_squares_are_out_of_range_keep_their_uncertainty() {
    for size in [1e-200, 1e200] {
        let sum = Uncertain::new(size, 3.0 * size).unwrap() + Uncertain::new(size, 4.0 * size).unwrap();
        assert_near(sum.std_dev(), 5.0 * size, 1e-15);
        assert_near(sum.correlation(&sum), 1.0, 1e-15);
    }
}
