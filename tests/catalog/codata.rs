//! The constants of CODATA 2022 against NIST's figures, and against the relations between them.

use std::f64::consts::PI;

use toml::Table;
use units_core::more::constants::*;
use units_core::prelude::*;

use crate::support::assert_near;

const C0: Velocity = SPEED_OF_LIGHT_IN_VACUUM;

#[test]
fn measured_constants_have_their_published_values_and_units() {
    assert_eq!(VACUUM_ELECTRIC_PERMITTIVITY, quantity!(8.8541878188e-12 farad/m));
    assert_eq!(VACUUM_MAGNETIC_PERMEABILITY, quantity!(1.25663706127e-6 N/A^2));
    assert_eq!(ELECTRON_MAGNETIC_MOMENT, quantity!(-9.2847646917e-24 J/T));
    assert_eq!(PROTON_GYROMAGNETIC_RATIO_IN_MHZ_PER_T, quantity!(42.577478461 MHz/T));
    assert_eq!(PROTON_MASS_ENERGY_EQUIVALENT_IN_MEV, MeV(938.27208943));
    assert_eq!(NEUTRON_MASS_IN_U, dalton(1.00866491606));
    assert_eq!(JOULE_HARTREE_RELATIONSHIP, units_core::more::hartree(2.2937122783969e17));
    assert_eq!(FERMI_COUPLING_CONSTANT, quantity!(1.1663787e-5 GeV^-2));
    assert_eq!(FINE_STRUCTURE_CONSTANT.number(), 7.2973525643e-3);
    assert_eq!(STANDARD_GRAVITY, Acceleration::new(9.80665));
}

#[test]
fn exact_constants_go_on_where_the_table_cuts_them_off() {
    let cases = [
        (FARADAY_CONSTANT.value(), 96485.33212),
        (JOSEPHSON_CONSTANT.value(), 483597.8484e9),
        (VON_KLITZING_CONSTANT.value(), 25812.80745),
        (MAGNETIC_FLUX_QUANTUM.value(), 2.067833848e-15),
        (BOLTZMANN_CONSTANT_IN_EV_PER_K.value(), 8.617333262e-5),
        (ELECTRON_VOLT_INVERSE_METER_RELATIONSHIP.value(), 8.065543937e5),
        (KILOGRAM_HERTZ_RELATIONSHIP.value(), 1.356392489e50),
        (FIRST_RADIATION_CONSTANT_FOR_SPECTRAL_RADIANCE.value(), 1.191042972e-16),
        (LOSCHMIDT_CONSTANT_273_15_K_101_325_KPA.value(), 2.686780111e25),
        (MOLAR_VOLUME_OF_IDEAL_GAS_273_15_K_100_KPA.value(), 22.71095464e-3),
        (REDUCED_PLANCK_CONSTANT_TIMES_C_IN_MEV_FM.value(), 197.3269804),
        (WIEN_WAVELENGTH_DISPLACEMENT_LAW_CONSTANT.value(), 2.897771955e-3),
        (WIEN_FREQUENCY_DISPLACEMENT_LAW_CONSTANT.value(), 5.878925757e10),
        (CONVENTIONAL_VALUE_OF_WATT_90.value(), 1.000000195),
    ];
    for (value, cut) in cases {
        assert!(value > cut && value < cut * (1.0 + 1e-9), "{value} does not go on from {cut}");
    }
}

#[test]
fn constants_agree_with_each_other() {
    let (charge, alpha) = (ELEMENTARY_CHARGE, FINE_STRUCTURE_CONSTANT);
    let ratios = [
        (VACUUM_ELECTRIC_PERMITTIVITY * VACUUM_MAGNETIC_PERMEABILITY * C0 * C0).number(),
        (VACUUM_MAGNETIC_PERMEABILITY * C0 / CHARACTERISTIC_IMPEDANCE_OF_VACUUM).number(),
        (charge * charge / (2.0 * VACUUM_ELECTRIC_PERMITTIVITY * PLANCK_CONSTANT * C0) / alpha).number(),
        (alpha * alpha * ELECTRON_MASS * C0 / (2.0 * PLANCK_CONSTANT) / RYDBERG_CONSTANT).number(),
        (alpha / (4.0 * PI * RYDBERG_CONSTANT) / BOHR_RADIUS).number(),
        (charge * REDUCED_PLANCK_CONSTANT / (2.0 * ELECTRON_MASS) / BOHR_MAGNETON).number(),
        (2.0 * RYDBERG_CONSTANT_TIMES_HC_IN_EV / HARTREE_ENERGY).number(),
        (PROTON_MASS / ELECTRON_MASS / PROTON_ELECTRON_MASS_RATIO).number(),
        (PROTON_MASS_IN_U * C0 * C0 / PROTON_MASS_ENERGY_EQUIVALENT_IN_MEV).number(),
        (ELECTRON_MASS * C0 / NATURAL_UNIT_OF_MOMENTUM_IN_MEV_PER_C).number(),
        (KELVIN_HARTREE_RELATIONSHIP / KELVIN_JOULE_RELATIONSHIP).number(),
        (JOSEPHSON_CONSTANT * MAGNETIC_FLUX_QUANTUM).number(),
    ];
    ratios.into_iter().for_each(|ratio| assert_near(ratio, 1.0, 1e-10));
}

#[test]
fn the_whole_table_is_there_with_its_uncertainties() {
    let file: Table = include_str!("../../catalogs/constants.toml").parse().unwrap();
    let constants = file["constants"].as_table().unwrap();
    // Four are in the core, and standard gravity is there under a second name.
    assert_eq!(constants.len() + 4 - 1, 355);
    for (name, entry) in constants {
        let text = entry["description"].as_str().unwrap();
        assert!(text.ends_with("Exact.") || text.contains("Standard uncertainty: "), "{name}");
    }
}

#[test]
fn both_modules_can_be_imported_whole() {
    mod both {
        pub use units_core::{constants::*, more::constants::*};
    }
    assert_eq!(both::ELECTRON_MASS * both::SPEED_OF_LIGHT, both::ATOMIC_UNIT_OF_MASS * C0);
}
