use units_core::prelude::*;
use units_standards::Standard::Cf;

use crate::{converts, reads, refuses};

#[test]
fn a_code_means_what_udunits_says_and_not_what_we_do() {
    reads(Cf, &[("kt", "kn"), ("C", "coulomb"), ("a", "are"), ("gal", "galileo"), ("cal", "cal_IT")]);
    converts(Cf, &[(1.0, "mph", 10.0, "lx"), (1.0, "nmi", 1.609344, "um"), (1.0, "oz", 29.57353125, "mL")]);
    converts(Cf, &[(1.0, "year", 31_556_925.974_7, "s"), (1.0, "ms-1", 1.0, "kHz")]);
}

#[test]
fn names_have_plurals_and_no_case_and_symbols_have_neither() {
    reads(
        Cf,
        &[("METRES", "m"), ("inches", "in"), ("feet", "ft"), ("henries", "H"), ("degrees_Celsius", "C")],
    );
    reads(Cf, &[("Kilom", "km"), ("kmeters", "km"), ("µm", "um"), ("μm", "um"), ("dekameter", "dam")]);
    converts(Cf, &[(1.0, "kilomegameter", 1.0, "Gm"), (1.0, "kft", 304.8, "m")]);
    refuses(Cf, &["KM", "hrs", "foots", "kkm", "decameter", "deg", "psu", "k%", "Wm-2"]);
}

#[test]
fn every_way_to_multiply_divide_and_raise() {
    for code in
        ["m s-1", "m.s^-1", "m*s**-1", "m·s-1", "m/s", "m / s", "m PER s", "(m)(s)-1", "s-1-m", " m/s "]
    {
        reads(Cf, &[(code, "m/s")]);
    }
    reads(Cf, &[("W/m2 K", "W*K/m^2"), ("(m/s)2", "m^2/s^2"), ("m²s", "m^2*s"), ("m2.s", "m^2*s")]);
    refuses(
        Cf,
        &[
            "/s", "m * s", "m ^2", "m^2^3", "kg/m2s", "m^(1/2)", "( m )", "m.", "m⁻¹", "m^0.5", "m2.5",
            "10-2e3", "m².5", "m%",
        ],
    );
}

#[test]
fn numbers_are_factors() {
    converts(Cf, &[(1.0, "1e-3 kg", 1.0, "g"), (1.0, "10-3", 0.001, "1"), (1.0, "10 3", 30.0, "1")]);
    converts(Cf, &[(1.0, "100km", 1e5, "m"), (1.0, "m/2.5", 0.4, "m"), (1.0, ".5 m", 0.5, "m")]);
    converts(Cf, &[(2.0, "m -1", -2.0, "m"), (2.0, "degree_west", -2.0, "degree_east")]);
    converts(Cf, &[(2.0, "degree_west2", 2.0, "degree2"), (2.0, "degree_west/s", -2.0, "degree/s")]);
    refuses(Cf, &["0 m", "m/0", "1e999 m"]);
}

#[test]
fn an_offset_moves_the_zero_and_a_product_drops_it() {
    reads(Cf, &[("K @ 273.15", "C"), ("degR from 459.67", "F"), ("m@0", "m"), ("degC/m", "delta_C/m")]);
    converts(
        Cf,
        &[(1.0, "2 K @ 10", 22.0, "K"), (1.0, "degC @ 10", 284.15, "K"), (7.0, "m", 2.0, "(m @ 2) @ 3")],
    );
    converts(
        Cf,
        &[(1.0, "s @ 2.5", 3.5, "s"), (1.0, "kilocelsius", 1273.15, "K"), (1.0, "(K @ 5) m", 1.0, "K m")],
    );
    assert_eq!(Cf.quantity(1.0, "km @ 100"), Ok(km(101.0).into()));
    assert!(Cf.unit("km @ 100").is_err());
    refuses(Cf, &["K@5@5", "K @", "m since 2000-01-01", "BW @ 3"]);
}

#[test]
fn logarithms_convert() {
    converts(
        Cf,
        &[(30.0, "0.1 lg(re 1 mW)", 1.0, "W"), (30.0, "dBm", 0.0, "BW"), (20.0, "dBZ", 100.0, "mm6 m-3")],
    );
    converts(Cf, &[(3.0, "lb(re: 1 Hz)", 8.0, "Hz"), (1.0, "ln(re 1 Pa)", std::f64::consts::E, "Pa")]);
    refuses(Cf, &["BW/s", "BW2", "lg(1 W)", "lg(re degC)"]);
}

#[test]
fn the_errors_of_udunits_are_mended() {
    converts(Cf, &[(1.0, "footcandle", 1.0, "lm ft-2"), (20.0, "dBV", 10.0, "V"), (20.0, "dB", 100.0, "1")]);
}

#[test]
fn time_axes_shift() {
    let seconds = |axis: &str| Cf.convert(0.0, axis, "seconds since 1970-01-01T00:00:00Z").unwrap();
    assert_eq!(Cf.convert(1.0, "days since 1970-01-02", "hours since 1970-01-01"), Ok(48.0));
    assert_eq!(seconds("Days Since 2000-1-1"), 946_684_800.0);
    assert_eq!(seconds("d after 20010909T014640"), 1e9);
    assert_eq!(seconds("s @ 1971"), 365.0 * 86400.0);
    assert_eq!(seconds("s since 1970-01-01 0:0:0.25 UTC"), 0.25);
    assert_eq!(seconds("s since 1970-01-01 00:00 -6:00"), 21600.0);
    assert_eq!(seconds("s since 1970-01-01T00:00+0530"), -19800.0);
    assert_eq!(seconds("s since 1970-01-01 00:00 -00:30"), 1800.0);
}

#[test]
fn the_calendar_is_julian_until_1582() {
    let days =
        |from: &str, to: &str| Cf.convert(0.0, &format!("d since {to}"), &format!("d since {from}")).unwrap();
    assert_eq!(days("1582-10-04", "1582-10-15"), 1.0);
    assert_eq!(days("1500-02-28", "1500-03-01"), 2.0);
    assert_eq!(days("1900-02-28", "1900-03-01"), 1.0);
    assert_eq!(days("-1-12-31", "1-1-1"), 1.0);
    // The Julian date of the epoch J2000.
    assert_eq!(days("-4713-01-01 12:00", "2000-01-01 12:00"), 2_451_545.0);
    for date in
        ["1582-10-10", "1900-02-29", "2000-13-01", "2000-01-32", "2000-01-00", "2000-01-01 24:00", "now", ""]
    {
        refuses(Cf, &[&format!("days since {date}")]);
    }
}

#[test]
fn a_time_axis_is_no_unit_and_says_so() {
    assert_eq!(Cf.check("days since 1970-01-01"), Ok(()));
    assert!(Cf.unit("days since 1970-01-01").unwrap_err().to_string().contains("is a time axis"));
    assert!(Cf.quantity(1.0, "days since 1970-01-01").is_err());
    assert!(Cf.convert(1.0, "days since 1970-01-01", "h").unwrap_err().to_string().contains("time axis"));
}
