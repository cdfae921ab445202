//! Sizes a counterflow heat exchanger in which oil warms water in a tube.

use std::f64::consts::PI;

use units_core::prelude::*;

type FilmCoefficient = Quantity<unit!(W / (m ^ 2 * K))>;

struct Design {
    reynolds: f64,
    duty: Power,
    mean_difference: Quantity<DeltaCelsius>,
    length: Length,
}

fn design() -> Design {
    let (bore, flow) = (mm(25.0), quantity!(12 kg/min));
    let (viscosity, heat, conductivity) = (cP(0.725), quantity!(4.178 kJ/(kg*K)), quantity!(0.625 W/(m*K)));
    let (water_in, water_out, oil_in, oil_out) = (C(30.0), C(40.0), C(100.0), C(60.0));
    let oil_side: FilmCoefficient = quantity!(40 W/(m^2*K));

    // The Dittus-Boelter correlation. Each group is in a mix of units, whose scale is applied.
    let reynolds = 4.0 * flow / (PI * bore * viscosity);
    let prandtl = heat * viscosity / conductivity;
    let nusselt = 0.023 * reynolds.powf(0.8) * prandtl.powf(0.4);
    let water_side: FilmCoefficient = (nusselt * conductivity / bore).convert();
    let overall = (water_side.recip() + oil_side.recip()).recip();

    let (hot_end, cold_end) = (oil_in - water_out, oil_out - water_in);
    let mean_difference = (hot_end - cold_end) / (hot_end / cold_end).ln();
    let duty: Power = (flow * heat * (water_out - water_in)).convert();
    let length = (duty / (overall * mean_difference * PI * bore)).convert();
    Design { reynolds: reynolds.number(), duty, mean_difference, length }
}

fn main() {
    let Design { reynolds, duty, mean_difference, length } = design();
    println!("Re {reynolds:.0}: {:.2} across {mean_difference:#.1} needs {length:.1} of tube", duty.to(kW));
}

#[test]
fn the_design_matches_one_worked_in_si_numbers() {
    let reynolds = 4.0 * 0.2 / (PI * 0.025 * 725e-6);
    let water_side = 0.023 * reynolds.powf(0.8) * (4178.0 * 725e-6 / 0.625_f64).powf(0.4) * 0.625 / 0.025;
    let mean_difference = 30.0 / 2.0_f64.ln();
    let length = 8356.0 * (1.0 / water_side + 1.0 / 40.0) / (mean_difference * PI * 0.025);

    let found = design();
    assert!((found.reynolds - reynolds).abs() < 1e-9);
    assert!((found.duty - W(8356.0)).abs() < W(1e-9));
    assert!((found.mean_difference - delta_C(mean_difference)).abs() < delta_C(1e-12));
    assert!((found.length - m(length)).abs() < m(1e-9));
}
