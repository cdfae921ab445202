//! Levels and gains as types.

use units_core::more::{self, *};
use units_core::prelude::*;
use units_core::{Level, LevelUnit};

#[test]
fn a_gain_moves_a_level_and_two_levels_differ_by_a_gain() {
    assert_eq!(
        (dBm(10.0) - dB(20.0), dBm(10.0) + dB(3.0), dB(3.0) + dBm(10.0)),
        (dBm(-10.0), dBm(13.0), dBm(13.0))
    );
    assert_eq!((dBm(10.0) - dBm(7.0), dBV(10.0) - dBV(7.0)), (dB(3.0), dB(3.0)));
    let mut level = dBm(0.0);
    for stage in &[dB(20.0), dB(-3.0)] {
        level += stage;
    }
    level -= quantity!(0.25 more::dB/km) * km(40.0);
    level += bel(1.0).convert();
    assert_eq!(level, dBm(17.0));
}

#[test]
fn acidity_moves_by_plain_numbers() {
    assert_eq!((pH(7.0) - pH(4.5), pH(7.0) + 0.5, pH(7.0) - 0.5), (2.5, pH(7.5), pH(6.5)));
    assert_eq!(quantity!(1e-7 mol/l).level(pH), pH(7.0));
    assert_eq!(pH(3.0).linear(), quantity!(1 mol/m^3));
}

#[test]
fn each_level_has_its_reference() {
    assert_eq!(
        (dBm(30.0).to(dBW), dBV(0.0).to(dBuV), dBmV(0.0).to(dBuV)),
        (dBW(0.0), dBuV(120.0), dBuV(60.0))
    );
    assert_eq!(dBm_Hz(-174.0).to(dBW_Hz), dBW_Hz(-204.0));
    assert_eq!(dBm_Hz(-170.0).linear(), W(1e-20) / Hz(1.0));
    assert_eq!((dBu(0.0).linear(), dB_SPL(0.0).linear()), (V(0.6_f64.sqrt()), Pa(20e-6)));
    assert_eq!(dBuV_m(120.0).linear(), V(1.0) / m(1.0));
    assert_eq!((bel(2.0).power_ratio(), (dB(20.0) / km(1.0) * m(500.0)).power_ratio()), (100.0, 10.0));
}

#[test]
fn a_level_is_its_number() {
    const FLOOR: Level<DecibelMilliwatt, f32> = Level::new(-90.5);
    assert_eq!((size_of_val(&FLOOR), size_of_val(&dBm(0.0))), (4, 8));
    assert_eq!(FLOOR + dB(0.5).cast::<f32>() - FLOOR, dB(0.5).cast::<f32>());
    assert_eq!(FLOOR.to(dBW).value(), -120.5);
    assert!(dBm(-80.0) < dBm(-70.0) && dBm(f64::NAN) != dBm(f64::NAN));
    assert_eq!((DecibelMilliwatt::LABEL, DecibelMilliwatt::ANY.name()), ("dBm", "decibel-milliwatt"));
}

#[test]
fn it_prints_as_a_quantity_does() {
    let level = dBuV(-3.24159);
    assert_eq!(
        format!("{level}|{level:#.1}|{level:>12.2}|{level:<9.0}|{:+}", dBm(3.0)),
        "-3.24159 dBuV|-3.2 dBµV|  -3.24 dBuV|-3 dBuV  |+3 dBm"
    );
    assert_eq!(format!("{:?} {}", dBm(3.0), W(0.0).level(dBm)), "3.0 dBm -inf dBm");
}
