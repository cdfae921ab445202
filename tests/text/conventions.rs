//! `Convention::Imperial` and `Convention::Household`, alone and with the others.

use units_core::Convention::*;
use units_core::prelude::*;
use units_core::{Catalog, Convention};

use crate::support::reading::{UNAIDED, WANTED, check, check_in};

const BRITISH: Catalog = Catalog::BUILT_IN.with(Imperial);
const KITCHEN: Catalog = Catalog::BUILT_IN.with(Household);
const ALL: [Convention; 3] = [DecimalBytes, Imperial, Household];

#[test]
fn imperial_measures_are_british_in_every_spelling() {
    for gallon in [
        "1 gal",
        "1 Gal",
        "1 GAL",
        "1 gals",
        "1 gallon",
        "4 qt",
        "4 qts",
        "4 quarts",
        "8 pt",
        "8 Pints",
        "32 gills",
        "160 floz",
        "160 fl. oz.",
        "160 fluid ounces",
    ] {
        check_in(&BRITISH, UNAIDED, &[(gallon, 4.54609, "l")]);
    }
    for ton in ["1 ton", "1 tons", "1 tn", "20 cwt", "20 hundredweight"] {
        check_in(&BRITISH, UNAIDED, &[(ton, 2240.0, "lb")]);
    }
    for economy in ["1 mpg", "1 MPG", "1 mi/gal", "1 miles per gallon"] {
        check_in(&BRITISH, UNAIDED, &[(economy, 1.609344 / 4.54609, "km/l")]);
    }
    for flow in ["1 gpm", "60 gph", "1440 gpd", "1 gallon per minute"] {
        check_in(&BRITISH, UNAIDED, &[(flow, 4.54609, "l/min")]);
    }
    check_in(&BRITISH, UNAIDED, &[("1 tonf", 2240.0, "lbf"), ("1 gal 2 pt", 5.6826125, "l")]);
    check_in(&BRITISH, WANTED, &[("72 pt", 1.0, "in"), ("2 Gal", 0.02, "m/s^2")]);
    assert_eq!(BRITISH.parse("8 pt").unwrap().to(AnyUnit::of(l)).unwrap().value(), 4.54609);
}

#[test]
fn a_us_measure_can_still_be_written() {
    for gallon in ["1 us_gal", "1 US gallon", "1 gal (US)", "4 us_qt", "8 us_pt", "32 us_gi", "128 us_floz"] {
        check_in(&BRITISH, UNAIDED, &[(gallon, 3.785411784, "l")]);
    }
    for ton in ["1 us_ton", "1 short ton", "1 US ton", "20 us_cwt"] {
        check_in(&BRITISH, UNAIDED, &[(ton, 2000.0, "lb")]);
    }
    let economy = 1.609344 / 3.785411784;
    check_in(&BRITISH, UNAIDED, &[("1 us_mpg", economy, "km/l"), ("1 mpg (US)", economy, "km/l")]);
    check_in(&BRITISH, UNAIDED, &[("1 metric ton", 1000.0, "kg"), ("1 ton of TNT", 4.184, "GJ")]);
}

#[test]
fn household_abbreviations_are_those_of_recipes() {
    let cases = [
        ("200 gr", 200.0, "g"),
        ("200 GR", 200.0, "g"),
        ("330 ML", 330.0, "ml"),
        ("330 Ml", 330.0, "ml"),
        ("400 Mg", 0.4, "g"),
        ("90 MG/dl", 0.9, "g/l"),
        ("1 1/2 c", 1.5, "cup"),
        ("4 T", 0.25, "cup"),
        ("4 Tb", 0.25, "cup"),
        ("6 t.", 2.0, "tbsp"),
    ];
    check_in(&KITCHEN, UNAIDED, &cases);
    check_in(&KITCHEN, WANTED, &cases);
}

#[test]
fn household_leaves_names_and_multiples_alone() {
    check_in(
        &KITCHEN,
        UNAIDED,
        &[
            ("7000 grains", 1.0, "lb"),
            ("2 tonnes", 2000.0, "kg"),
            ("1 kt", 1e6, "kg"),
            ("1 tesla", 1000.0, "mT"),
            ("1 megaliter", 1000.0, "m^3"),
            ("180 C", 356.0, "°F"),
        ],
    );
}

#[test]
fn conventions_combine_in_any_order_and_change_no_other_catalog() {
    let cases =
        [("1 pint", 568.26125, "ML"), ("3 t", 1.0, "T"), ("1 TB", 8e12, "bit"), ("1 MB", 1000.0, "kB")];
    check_in(&ALL.into_iter().fold(Catalog::BUILT_IN, Catalog::with), WANTED, &cases);
    check_in(&ALL.into_iter().rev().fold(BRITISH, Catalog::with), WANTED, &cases);
    check(UNAIDED, &[("1 pint", 473.176473, "ml"), ("3 t", 3000.0, "kg"), ("7000 gr", 1.0, "lb")]);
}

#[test]
fn what_a_catalog_prints_it_reads_back() {
    for catalog in [BRITISH, KITCHEN, ALL.into_iter().fold(Catalog::BUILT_IN, Catalog::with)] {
        for unit in Catalog::BUILT_IN.units() {
            let quantity = AnyQuantity::new(2.5, unit);
            let text = catalog.display(quantity).to_string();
            assert_eq!(catalog.parse(&text), Ok(quantity), "{text}");
        }
    }
}
