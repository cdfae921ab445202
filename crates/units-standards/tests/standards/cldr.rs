use units_standards::Standard::Cldr;

use crate::{converts, reads, refuses};

#[test]
fn all_that_follows_per_divides() {
    reads(Cldr, &[("kilogram-per-cubic-meter", "kg/m^3"), ("kilogram-per-meter-second", "kg/(m*s)")]);
    reads(Cldr, &[("meter-per-second-per-second", "m/s^2"), ("per-second", "Hz"), ("pow4-meter", "m^4")]);
    reads(Cldr, &[("per-meter-per-second", "m^-1*s^-1"), ("square-kilometer", "km^2")]);
}

#[test]
fn the_longest_unit_wins() {
    reads(Cldr, &[("pound-force-foot", "lbf*ft"), ("kilogram-force-meter", "kgf*m"), ("light-year", "ly")]);
    reads(Cldr, &[("british-thermal-unit-it-per-hour", "BTU/h"), ("millimeter-ofhg", "mmHg")]);
    reads(Cldr, &[("mile-per-gallon-imperial", "mi/imp_gal"), ("square-nautical-mile", "nmi^2")]);
}

#[test]
fn a_long_identifier_is_its_core() {
    reads(Cldr, &[("length-meter", "m"), ("light-lux", "lx"), ("speed-light-speed", "c")]);
}

#[test]
fn prefixes_and_constants_are_exact() {
    converts(Cldr, &[(1.0, "megabyte", 1e6, "byte"), (1.0, "kibibyte", 8192.0, "bit")]);
    converts(Cldr, &[(5.0, "liter-per-100-kilometer", 50.0, "milliliter-per-kilometer")]);
    converts(Cldr, &[(1.0, "part-per-1e6", 1e3, "part-per-1e9"), (1.0, "dekameter", 10.0, "meter")]);
    converts(Cldr, &[(180.1557, "milligram-ofglucose-per-deciliter", 10.0, "millimole-per-liter")]);
}

#[test]
fn reciprocals_convert() {
    converts(Cldr, &[(1.0, "mile-per-gallon", 378.5411784 / 1.609344, "liter-per-100-kilometer")]);
    assert!(Cldr.convert(1.0, "meter", "second").is_err());
}

#[test]
fn years_and_temperatures_are_ours() {
    converts(Cldr, &[(1.0, "year", 365.25, "day"), (1.0, "quarter", 3.0, "month")]);
    converts(
        Cldr,
        &[(100.0, "celsius", 212.0, "fahrenheit"), (1.0, "celsius-per-hour", 1.0, "kelvin-per-hour")],
    );
}

#[test]
fn the_solar_mass_has_the_size_of_cldr_and_is_the_code_for_ours() {
    assert_eq!(Cldr.convert(1.0, "solar-mass", "kilogram"), Ok(1.98847e30));
    assert_eq!(Cldr.code("M_sun".parse().unwrap()).unwrap(), "solar-mass");
}

#[test]
fn some_identifiers_have_no_size() {
    for code in ["foot-and-inch", "beaufort", "curr-eur-per-square-meter", "generic"] {
        assert_eq!(Cldr.check(code), Ok(()));
        assert!(Cldr.unit(code).is_err());
    }
    refuses(
        Cldr,
        &["metre", "meters", "Meter", "m", "meter-", "-meter", "meter-per", "per-per-second", "per"],
    );
    refuses(
        Cldr,
        &["pow16-meter", "pow1-meter", "square-", "foot-and-second", "kilokilometer", "per-0-meter"],
    );
}
