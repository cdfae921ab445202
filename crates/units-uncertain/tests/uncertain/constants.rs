//! The constants beside CODATA's table.

use units_core::Catalog;
use units_uncertain::constants::{self, ELECTRON_MASS, GRAVITATIONAL, NEUTRON_MASS, PROTON_MASS};
use units_uncertain::prelude::*;

use crate::assert_near;

#[test]
fn a_constant_is_one_input_in_every_thread_and_by_name() {
    let elsewhere = std::thread::spawn(|| GRAVITATIONAL).join().unwrap();
    assert_eq!(elsewhere.to_string(), "(6.67430 ± 0.00015)e-11 m^3/(kg*s^2)");
    assert_eq!(constants::get("NEWTONIAN_CONSTANT_OF_GRAVITATION"), Ok(elsewhere));
    for (name, mass) in
        [("ELECTRON_MASS", ELECTRON_MASS), ("PROTON_MASS", PROTON_MASS), ("NEUTRON_MASS", NEUTRON_MASS)]
    {
        assert_eq!(constants::get(name), Ok(mass));
    }
    assert_eq!(constants::get("SPEED_OF_LIGHT"), Ok(constants::SPEED_OF_LIGHT.exact()));
}

#[test]
fn related_constants_give_the_published_uncertainty_of_their_relation() {
    assert_near((PROTON_MASS / ELECTRON_MASS).std_dev().value(), 3.2e-8, 0.05);
    assert_near((NEUTRON_MASS - PROTON_MASS).std_dev().value(), 6.7e-37, 0.05);
    let charge_to_mass = constants::get::<unit!(A * s / kg)>("ELECTRON_CHARGE_TO_MASS_QUOTIENT").unwrap();
    assert_eq!(charge_to_mass.correlation(&ELECTRON_MASS), 1.0);
    assert_eq!(constants::get::<Meter>("PLANCK_LENGTH").unwrap().correlation(&GRAVITATIONAL), 1.0);
    assert_eq!(ELECTRON_MASS.correlation(&GRAVITATIONAL), 0.0);
}

#[test]
fn a_wrong_name_or_unit_is_refused() {
    assert!(constants::get::<Meter>("bohr").is_err() && constants::get::<Second>("BOHR_RADIUS").is_err());
    assert!(
        constants::get::<Kilogram>("PROTON_MASS_IN_U").unwrap_err().to_string().contains("only in \"u\"")
    );
}

#[test]
fn the_table_has_the_values_of_units_core() {
    let catalog = Catalog::BUILT_IN.load_codata().unwrap();
    let lines = include_str!("../../src/constants/codata.tsv").lines();
    let rows: Vec<Vec<_>> =
        lines.map(|line| line.split('\t').collect()).filter(|row: &Vec<_>| row.len() > 3).collect();
    assert_eq!(rows.len(), 274);
    for row in rows {
        let expected = catalog.constant(row[0]).unwrap();
        let own = Catalog::BUILT_IN.parse(&format!("{} {}", row[1], row[3])).unwrap();
        assert_near(own.to(expected.unit()).unwrap().value(), expected.value(), 1e-15);
    }
}
