//! Text of the kinds that other libraries have misread. Model-written; the values come from exact fractions.

use units_core::{AnyUnit, Error, ErrorKind, parse_lenient};

use crate::support::ulps;

fn read(text: &str, unit: &str) -> Result<f64, Error> {
    Ok(parse_lenient(text)?.to(unit.parse::<AnyUnit>()?)?.value())
}

#[test]
fn each_text_gives_its_value_to_one_ulp() {
    for (text, unit, expected) in VALUES {
        let found = read(text, unit).unwrap_or_else(|error| panic!("{text:?}: {error}"));
        assert!(ulps(found, *expected) <= 1, "{text:?} is {found} {unit}, not {expected}");
    }
}

#[test]
fn each_unclear_text_is_refused() {
    for (text, kind) in REFUSED {
        assert_eq!(parse_lenient(text).map_err(|error| error.kind()), Err(*kind), "{text:?}");
    }
}

static VALUES: &[(&str, &str, f64)] = &[
    ("1 mi^2", "m^2", 2589988.110336),
    ("1 au", "m", 149597870700.0),
    ("1 eV", "J", 1.602176634e-19),
    ("9280 m^2", "ft^2", 99889.08866706623),
    ("1 gal", "L", 3.785411784),
    ("1 gal", "in^3", 231.0),
    ("1 inHg", "Pa", 3386.388640341),
    ("1 ly", "m", 9460730472580800.0),
    ("1 MiB", "B", 1048576.0),
    ("1 acre", "ft^2", 43560.0),
    ("1 ft", "in", 12.0),
    ("24 in", "ft", 2.0),
    ("609.6 m", "ft", 2000.0),
    ("1 lb", "oz", 16.0),
    ("1 umol/L", "nmol/L", 1000.0),
    ("7 day", "week", 1.0),
    ("9 mm", "m", 0.009),
    ("5 ns^-1", "Hz", 5000000000.0),
    ("204 furlong/h", "mi/h", 25.5),
    ("1 turn", "deg", 360.0),
    ("2 uV", "uV", 2.0),
    ("50000000000000000 ft", "m", 1.524e16),
    ("1e306 ft", "m", 3.048e305),
    ("1 kcal/(angstrom*g)", "angstrom/ps^2", 418.4),
    ("1 PW", "fW", 1e30),
    ("313150 mK", "dK", 3131.5),
    ("-1 degC", "K", 272.15),
    ("32 degF", "degC", 0.0),
    ("300 degC", "K", 573.15),
    ("1 W/degC", "W/K", 1.0),
    ("10 degC*day", "K*day", 10.0),
    ("6 ft 9 in", "ft", 6.75),
    ("20 min 30 s", "min", 20.5),
    ("-0' 1\"", "in", -1.0),
    ("6' 6\"", "in", 78.0),
    ("5'2\"", "m", 1.5748),
    ("1 1/2\"", "in", 1.5),
    ("2½ tbsp", "tbsp", 2.5),
    ("350 CFM", "ft^3/min", 350.0),
    ("2. mg", "mg", 2.0),
    ("1erg", "J", 1e-7),
    ("1E-8 m", "m", 1e-8),
    ("1 kg²·s⁻²", "kg^2/s^2", 1.0),
    ("100 mm²", "cm^2", 1.0),
    ("1 km/s/Mpc", "km/(s*Mpc)", 1.0),
    ("1 W/K/cm", "W/(m*K)", 100.0),
    ("1 nmi", "m", 1852.0),
    ("3 Mbar", "Pa", 300000000000.0),
    ("1 mAh", "coulomb", 3.6),
    ("8 fl oz", "mL", 236.5882365),
    ("1 μm", "m", 1e-6),
    ("1 rad/s", "rpm", 9.54929658551372),
];

static REFUSED: &[(&str, ErrorKind)] = &[
    ("-1 ft -1 in", ErrorKind::Syntax),
    ("2m,,,1", ErrorKind::Syntax),
    ("2 3 m", ErrorKind::Syntax),
    ("4,500 kg", ErrorKind::Ambiguous),
    ("5", ErrorKind::MissingUnit),
    ("278 lb ft", ErrorKind::Syntax),
    ("1 pinch", ErrorKind::UnknownUnit),
];
