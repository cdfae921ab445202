//! First order beside the scatter of the same formula on plain numbers, drawn from a fixed seed.

use std::f64::consts::TAU;

use units_uncertain::prelude::*;

use crate::assert_near;

const DRAWS: usize = 40_000;
/// Four times the relative error of a deviation from that many draws.
const TOLERANCE: f64 = 0.015;
const INPUTS: [(f64, f64); 2] = [(0.6, 0.002), (1.7, 0.005)];
const CORRELATION: f64 = -0.6;

/// Normal pairs, by the method of Box and Muller on a linear congruential generator.
fn draws() -> Vec<(f64, f64)> {
    let mut state = 2008_u64;
    let mut uniform = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((state >> 11) + 1) as f64 / (1_u64 << 53) as f64
    };
    let draw = |_| {
        let (radius, (sine, cosine)) = ((-2.0 * uniform().ln()).sqrt(), (TAU * uniform()).sin_cos());
        let mixed = CORRELATION * cosine + (1.0 - CORRELATION * CORRELATION).sqrt() * sine;
        (INPUTS[0].0 + INPUTS[0].1 * radius * cosine, INPUTS[1].0 + INPUTS[1].1 * radius * mixed)
    };
    (0..DRAWS).map(draw).collect()
}

fn covariance(a: &[f64], b: &[f64]) -> f64 {
    let [a_mean, b_mean] = [a, b].map(|values| values.iter().sum::<f64>() / DRAWS as f64);
    a.iter().zip(b).map(|(a, b)| (a - a_mean) * (b - b_mean)).sum::<f64>() / (DRAWS - 1) as f64
}

#[test]
fn each_function_scatters_as_predicted() {
    let draws = draws();
    let xs: Vec<_> = draws.iter().map(|(x, _)| *x).collect();
    let inputs = Uncertain::correlated(&INPUTS, &[1.0, CORRELATION, CORRELATION, 1.0]).unwrap();
    macro_rules! check {
        ($x:ident, $y:ident: $($formula:expr),*) => {$(
            #[allow(unused_variables)]
            let (predicted, sampled) = {
                let ($x, $y) = (inputs[0].clone(), inputs[1].clone());
                ($formula, draws.iter().map(|&($x, $y)| $formula).collect::<Vec<f64>>())
            };
            let deviation = covariance(&sampled, &sampled).sqrt();
            assert_near(predicted.std_dev(), deviation, TOLERANCE);
            assert_near(predicted.nominal(), sampled.iter().sum::<f64>() / DRAWS as f64, 1e-3);
            // This one has the derivative's sign.
            let correlation = covariance(&sampled, &xs) / deviation / INPUTS[0].1;
            assert!((predicted.correlation(&inputs[0]) - correlation).abs() < 0.02, stringify!($formula));
        )*};
    }
    check!(x, y: x + y, x - y, x * y, x / y, y % x, -x, (-x).abs(), x.powi(-3), x.powf(y), x.hypot(y), x.atan2(y));
    check!(x, y: x.sqrt(), x.cbrt(), x.sin(), x.cos(), x.tan(), x.asin(), x.acos(), x.atan(), x.tanh());
    check!(x, y: x.exp(), x.exp_m1(), x.ln(), x.ln_1p(), x.log10(), x.log2(), (2.0 * y.sin() - x).exp());
}

#[test]
fn a_formula_with_units_scatters_as_predicted() {
    let plain =
        |&(x, y): &(f64, f64)| (C(20.0) + (kWh(x) * y / quantity!(90 kJ/K)).to(delta_C)).to(F).value();
    let sampled: Vec<_> = draws().iter().map(plain).collect();
    let inputs = Uncertain::correlated(&INPUTS, &[1.0, CORRELATION, CORRELATION, 1.0]).unwrap();
    let rise = (kWh(1.0) * &inputs[0] * &inputs[1] / quantity!(90 kJ/K)).to(delta_C);
    assert_near((C(20.0) + rise).to(F).std_dev().value(), covariance(&sampled, &sampled).sqrt(), TOLERANCE);
}
