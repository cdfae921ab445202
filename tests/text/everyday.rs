//! The kinds of text that people have reported against other libraries. The cases are model-labelled.

use std::f64::consts::TAU;

use units_core::ErrorKind::*;

use crate::support::reading::{UNAIDED, WANTED, check, refuse_into};
use crate::support::refuse;

#[test]
fn a_gauge_pressure_counts_from_the_atmosphere() {
    for gauge in
        ["2 barg", "2 BARG", "2 bar(g)", "2 bar g", "2000 mbarg", "200 kPa (g)", "200 kPaG", "0.2 MPa-g"]
    {
        check(UNAIDED, &[(gauge, 301325.0, "Pa"), (gauge, 2.0, "barg"), (gauge, 3.01325, "bara")]);
    }
    check(UNAIDED, &[("0 psig", 1.0, "atm"), ("5 psig/s", 5.0, "psi/s")]);
    check(WANTED, &[("3 bara", 1.98675, "barg"), ("300 kPa(a)", 1.98675, "barg"), ("3 bar abs", 3e5, "Pa")]);
    refuse_into(Ambiguous, &[("32 psi", "psig"), ("1 atm", "barg"), ("200 kPa", "kPa(g)")]);
}

#[test]
fn the_trades_have_their_units() {
    check(
        UNAIDED,
        &[
            ("75 KVA", 75e3, "V*A"),
            ("20 mVA", 0.02, "V*A"),
            ("4 MVAR", 4e6, "V*A"),
            ("9 kVArh", 9e3, "V*A*h"),
            ("36 kBtu/h", 3.0, "TR"),
            ("24 MBH", 2.0, "TR"),
            ("4 in. w.c.", 101.6, "mmH2O"),
            ("4 inH₂O", 101.6, "mmH2O"),
            ("30\"Hg", 762.0, "mmHg"),
            ("3 imperial tons", 6720.0, "lb"),
            ("3 US tons", 6000.0, "lb"),
            ("20 mcL", 0.02, "ml"),
            ("250 nM", 0.25, "umol/l"),
            ("60 Ncm", 0.6, "N*m"),
            ("20 mAs", 0.02, "A*s"),
            ("40 µas", 4e-5, "arcsec"),
            ("66 Myr", 66e6, "yr"),
            ("12 ky", 12e3, "yr"),
            ("72 BPM", 1.2, "Hz"),
            ("3 rps", 3.0 * TAU, "rad/s"),
            ("30 degrees_north", 30.0, "deg"),
            ("250 mdegC", 273.4, "K"),
        ],
    );
}

#[test]
fn a_qualifier_picks_the_country() {
    let km_per_l = 1.609344 / 4.54609;
    check(
        UNAIDED,
        &[
            ("2 gal (UK)", 9.09218, "l"),
            ("2 gal (US)", 7.570823568, "l"),
            ("20 fl oz (UK)", 1.0, "imp_pt"),
            ("50 mpg (UK)", 50.0 * km_per_l, "km/l"),
            ("50 miles per imperial gallon", 50.0 * km_per_l, "kmpl"),
            ("1 cal (IT)", 4.1868, "J"),
            ("1 Cal (IT)", 4186.8, "J"),
        ],
    );
}

#[test]
fn a_normal_cubic_meter_is_no_torque_cubed() {
    refuse(Ambiguous, &["250 Nm3/h", "250 Nm³/min", "250 Nm3", "250 Nm³"]);
    check(WANTED, &[("60 Nm3/h", 1.0, "normal_m3/min"), ("500 Nl", 0.5, "normal_m3")]);
}

#[test]
fn what_trades_disagree_on_is_refused() {
    refuse(Ambiguous, &["5 MBtu", "500 Mo"]);
    refuse(UnknownUnit, &["5 scfm", "5 sccm", "400 IU", "4 mEq", "5 grad"]);
}

#[test]
fn the_wanted_dimension_settles_a_letter() {
    check(
        WANTED,
        &[
            ("0.5 M", 500.0, "mol/m^3"),
            ("8 M", 8.0, "m"),
            ("250 G", 250.0, "g"),
            ("980 Gal", 9.8, "m/s^2"),
            ("100 PS", 73549.875, "W"),
            ("18 c", 18.0, "degC"),
            ("20 KT", 20.0, "kn"),
            ("45′", 0.75, "deg"),
            ("90 L/H", 1.5, "l/min"),
            ("3 KM/S", 3000.0, "m/s"),
            ("256Mi", 268435456.0, "B"),
            ("2.5 Ga", 2.5e9, "yr"),
        ],
    );
    refuse(Ambiguous, &["0.5 M", "4G", "20 ka", "5 mb/s"]);
    refuse_into(Ambiguous, &[("330 ML", "ml"), ("22 PF", "pF"), ("2.5G", "B")]);
}

#[test]
fn letter_case_never_swaps_a_prefix() {
    check(
        WANTED,
        &[("2 Mrad/s", 2e6, "rad/s"), ("2 mDa", 2e-3, "Da"), ("2 mpc", 2e-3, "pc"), ("2 MA", 2e6, "A")],
    );
    check(UNAIDED, &[("50 mbps", 5e7, "bit/s"), ("2 kBps", 2000.0, "B/s"), ("10 Kohm", 1e4, "ohm")]);
}

#[test]
fn parts_are_summed() {
    check(
        WANTED,
        &[
            ("1h45m", 105.0, "min"),
            ("3m 10s", 190.0, "s"),
            ("45m", 2700.0, "s"),
            ("6mo", 0.5, "yr"),
            ("2 hours and 5 minutes", 125.0, "min"),
            ("4' - 2 1/4\"", 50.25, "in"),
            ("5'9", 69.0, "in"),
            ("5ft9", 69.0, "in"),
            ("-00° 15' 00\"", -0.25, "deg"),
        ],
    );
}

#[test]
fn a_pair_of_values_is_no_fraction() {
    for (text, unit) in [("110/70 mmHg", "mmHg"), ("110/220 V", "V"), ("16/24°C", "degC"), ("6 330-ml", "ml")]
    {
        assert!(WANTED(&units_core::Catalog::BUILT_IN, text, unit).is_err(), "{text}");
    }
    check(WANTED, &[("10/16 in", 0.625, "in"), ("1/125 s", 0.008, "s"), ("5/2 cup", 2.5, "cup")]);
}

#[test]
fn what_follows_a_slash_goes_by_the_wanted_dimension() {
    for text in ["5 W/m-K", "5 W/m·K", "5 W/mK", "5 watts per meter kelvin", "5 W m^-1 K^-1"] {
        check(WANTED, &[(text, 5.0, "W/(m*K)")]);
    }
    check(WANTED, &[("5 J/kgK", 5.0, "J/(kg*K)"), ("5 W/m²K", 5.0, "W/(m^2*K)"), ("5 ms-2", 5.0, "m/s^2")]);
    refuse(Ambiguous, &["5 W/m·K", "5 W/m²·K", "5 kJ/kg·°C"]);
}

#[test]
fn rates_torques_and_the_forms_of_climate_data_are_read() {
    let foot_pound = 0.3048 * 0.45359237 * 9.80665;
    check(WANTED, &[("10 ft-lb", 10.0 * foot_pound, "N*m"), ("12 in-lbs", foot_pound, "N*m")]);
    check(
        UNAIDED,
        &[
            ("8 L/100km", 0.08, "l/km"),
            ("15 kWh/100 km", 540.0, "J/m"),
            ("4 g kg-1", 0.4, "%"),
            ("4 kg m**-2", 4.0, "kg/m^2"),
            ("9.109 383 7139 e-31 kg", 9.1093837139e-31, "kg"),
        ],
    );
}
