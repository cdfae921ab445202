//! The worked examples of JCGM 100:2008, to the digits that it prints.

use units_uncertain::{mean, prelude::*};

#[test]
fn twenty_readings_of_a_temperature_4_4_3() {
    let readings = [
        96.90, 98.18, 98.25, 98.61, 99.03, 99.49, 99.56, 99.74, 99.89, 100.07, 100.33, 100.42, 100.68,
        100.95, 101.11, 101.20, 101.57, 101.84, 102.36, 102.72,
    ];
    assert_eq!(format!("{:#.3}", mean(readings.map(C)).unwrap()), "100.145 ± 0.333 °C");
}

#[test]
fn ten_resistors_from_one_standard_5_2_2() {
    let series =
        |values: Vec<Uncertain>| values.into_iter().map(Quantity::<Ohm, _>::new).sum::<Quantity<_, _>>();
    let correlated = Uncertain::correlated(&[(1000.0, 0.1); 10], &[1.0; 100]).unwrap();
    assert_eq!(series(correlated).to_string(), "10000.0 ± 1.0 ohm");
    let independent = (0..10).map(|_| Uncertain::new(1000.0, 0.1).unwrap());
    assert_eq!(series(independent.collect()).to_string(), "10000.00 ± 0.32 ohm");
}

#[test]
fn the_forms_of_a_result_7_2_2() {
    let mass = g(100.02147).plus_minus(mg(0.35));
    assert_eq!(mass.display().concise().to_string(), "100.02147(35) g");
    for text in ["100.021 47(35) g", "100.021 47(0.000 35) g", "(100.021 47 ± 0.000 35) g"] {
        assert_eq!(units_uncertain::parse::<Gram>(text).unwrap().to_string(), "100.02147 ± 0.00035 g");
    }
}

#[test]
fn the_end_gauge_h_1() {
    let standard = mm(50.000623).plus_minus(nm(25.0)).to(nm).named("standard");
    let difference = nm(215.0).plus_minus(nm(9.7)).named("difference");
    let expansion = quantity!(11.5e-6 1/K).plus_minus(quantity!(1.2e-6 1/K));
    let warmth = K(-0.1).plus_minus(K(0.41));
    let expansion_gap = quantity!(0 1/K).plus_minus(quantity!(0.58e-6 1/K)).named("expansion gap");
    let warmth_gap = K(0.0).plus_minus(K(0.029)).named("warmth gap");
    let growth = (expansion_gap * warmth + expansion * warmth_gap).number();
    let length = &standard + difference - &standard * growth;

    let budget = length.budget();
    let rows: Vec<_> = budget
        .shares()
        .iter()
        .map(|row| (row.name.as_deref(), row.std_dev.display().significant(2).to_string()))
        .collect();
    let expected = [
        ("standard", "25 nm"),
        ("warmth gap", "17 nm"),
        ("difference", "9.7 nm"),
        ("expansion gap", "2.9 nm"),
    ];
    assert_eq!(rows[..4], expected.map(|(name, size)| (Some(name), size.to_string())));
    assert_eq!(length.to(mm).display().concise().to_string(), "50.000838(32) mm");
}

#[test]
fn resistance_and_reactance_h_2() {
    let readings = [
        [5.007, 4.994, 5.005, 4.990, 4.999],
        [19.663, 19.639, 19.640, 19.685, 19.678],
        [1.0456, 1.0438, 1.0468, 1.0428, 1.0433],
    ];
    let means = readings.map(|row| mean(row.map(scalar)).unwrap().into_value());
    let texts = means.each_ref().map(|mean| mean.display().concise().to_string());
    assert_eq!(texts, ["4.9990(32)", "19.6610(95)", "1.04446(75)"]);
    // Equation 17 gives the covariance of two means.
    let correlation = |a: usize, b: usize| {
        let product =
            |k: usize| (readings[a][k] - means[a].nominal()) * (readings[b][k] - means[b].nominal());
        (0..5).map(product).sum::<f64>() / 20.0 / means[a].std_dev() / means[b].std_dev()
    };
    let matrix: Vec<_> = (0..9).map(|index| correlation(index / 3, index % 3)).collect();
    let inputs =
        Uncertain::correlated(&means.each_ref().map(|x| (x.nominal(), x.std_dev())), &matrix).unwrap();

    let (voltage, current) = (V(1.0) * &inputs[0], mA(1.0) * &inputs[1]);
    let (sine, cosine) = (rad(1.0) * &inputs[2]).sin_cos();
    let impedance = (voltage / current).to(ohm);
    let (resistance, reactance) = (&impedance * cosine, &impedance * sine);
    assert_eq!(resistance.to_string(), "127.732 ± 0.071 ohm");
    assert_eq!(format!("{impedance:.3}"), "254.260 ± 0.236 ohm");
    assert_eq!(format!("{:.3}", reactance.nominal()), "219.847 ohm");
    assert!((reactance.std_dev() - ohm(0.295)).abs() < ohm(0.001));
    let pairs = [(&resistance, &reactance), (&resistance, &impedance), (&reactance, &impedance)];
    assert_eq!(pairs.map(|(a, b)| format!("{:.3}", a.correlation(b))), ["-0.588", "-0.485", "0.993"]);
}

#[test]
fn the_correction_of_a_thermometer_h_3() {
    let line =
        Uncertain::correlated(&[(-0.1712, 0.0029), (0.00218, 0.00067)], &[1.0, -0.93, -0.93, 1.0]).unwrap();
    let correction = delta_C(1.0) * &line[0] + (C(30.0) - C(20.0)) * &line[1];
    assert_eq!(correction.display().concise().to_string(), "-0.1494(41) delta_C");
}
