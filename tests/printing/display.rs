//! `Display`, its options, and mixed units.

use units_core::prelude::*;

#[test]
fn precision_is_for_the_number_and_width_for_the_whole() {
    let x = m(3.14259);
    assert_eq!(
        format!("{x:.2}|{x:9.1}|{x:<9.1}|{x:*^9.1}|{x:+.0}|{:08.1}", -x),
        "3.14 m|    3.1 m|3.1 m    |**3.1 m**|+3 m|-003.1 m"
    );
    assert_eq!(format!("{:#8}|{:>8.1}", m2(2.0), AnyQuantity::from(x)), "    2 m²|   3.1 m");
    assert_eq!(
        format!("{:e}|{:.1e}|{:6}", m(1500.0), m(-1540.0), quantity!(-5_i16 V)),
        "1.5e3 m|-1.5e3 m|  -5 V"
    );
}

#[test]
fn an_exponent_is_used_outside_the_plain_range() {
    let cases = [
        (0.0, "0"),
        (-0.0, "-0"),
        (1e-7, "0.0000001"),
        (9.9e-8, "9.9e-8"),
        (1e-5, "0.00001"),
        (123456789012345680.0, "123456789012345680"),
        (9.99e20, "999000000000000000000"),
        (1e21, "1e21"),
        (-1.5e300, "-1.5e300"),
        (f64::INFINITY, "inf"),
        (f64::NAN, "NaN"),
    ];
    for (value, text) in cases {
        assert_eq!(m(value).to_string(), format!("{text} m"));
    }
    assert_eq!(format!("{:.2}", kg(5.972e24)), "5.97e24 kg");
    assert_eq!(
        [quantity!(0.1_f32 m), quantity!(1e-7_f32 m), quantity!(1e15_f32 m)].map(|x| x.to_string()),
        ["0.1 m", "0.0000001 m", "1000000000000000 m"]
    );
}

#[test]
fn long_names_agree_with_the_number() {
    let cases = [
        ("1 ft", "1 foot"),
        ("2 ft", "2 feet"),
        ("0.5 km/h", "0.5 kilometers per hour"),
        ("20 C", "20 degrees Celsius"),
        ("3 N*mm", "3 newton millimeters"),
        ("2 kg/m3", "2 kilograms per cubic meter"),
        ("2 Mm", "2 megameters"),
        ("2 km/s2", "2 kilometers per second squared"),
        ("2 /m", "2 per meter"),
        ("2 J/(kg*K)", "2 joules per kilogram per kelvin"),
    ];
    for (text, long) in cases {
        assert_eq!(parse(text).unwrap().display().long().to_string(), long);
    }
}

#[test]
fn the_best_prefix_keeps_the_number_between_one_and_a_thousand() {
    let cases = [
        ("1500 m", "1.5 km"),
        ("2000 kg", "2 t"),
        ("2e6 kg", "2 kt"),
        ("0.5 kg", "500 g"),
        ("0.002 t", "2 kg"),
        ("0.0011 m", "1.1 mm"),
        ("-0.02 A", "-20 mA"),
        ("250 cm", "2.5 m"),
        ("4.7e-6 farad", "4.7 uF"),
        ("5000 kWh", "5 MWh"),
        ("2048 KiB", "2 MiB"),
        ("1500 B", "1.5 kB"),
        ("5e6 b/s", "5 Mbit/s"),
        ("0.002 Mm", "2 km"),
        ("0 km", "0 km"),
        ("5280 ft", "5280 ft"),
        ("2000 C", "2000 C"),
        ("2000 km/h", "2000 km/h"),
        ("1e40 m", "10000000000 Qm"),
        ("1e-33 m", "0.001 qm"),
        ("2000 m2", "2000 m2"),
    ];
    for (text, best) in cases {
        assert_eq!(parse(text).unwrap().display().best_prefix().to_string(), best);
    }
    assert_eq!(format!("{:.1}", m(999.96).display().best_prefix()), "1.0 km");
    assert_eq!(format!("{:.1}", m(999.94).display().best_prefix()), "999.9 m");
    assert_eq!(quantity!(1100.1_f32 m).display().best_prefix().to_string(), "1.1001 km");
}

#[test]
fn mixed_units_carry_what_rounding_fills() {
    assert_eq!(m(1.8034).mixed(ft, inch).to_string(), "5 ft 11 in");
    assert_eq!(ft(4.0f64.next_down()).mixed(ft, inch).to_string(), "4 ft 0 in");
    assert_eq!(
        format!("{:.1}|{:.2}", inch(47.96).mixed(ft, inch), inch(47.96).mixed(inch, ft)),
        "4 ft 0.0 in|3 ft 11.96 in"
    );
    assert_eq!(
        format!("{:>12}|{}", oz(-134.0).mixed(lb, oz), inch(-1.0).mixed(ft, inch)),
        "  -8 lb 6 oz|-1 in"
    );
    assert_eq!(format!("{:#}", deg(12.5).mixed(deg, arcmin)), "12° 30 arcmin");
    assert_eq!(m(f64::INFINITY).mixed(ft, inch).to_string(), "inf in");

    let clock = [AnyUnit::of(h), AnyUnit::of(min), AnyUnit::of(s)];
    assert_eq!(format!("{:.0}", parse("7199.6 s").unwrap().mixed(clock).unwrap()), "2 h 0 min 0 s");
    assert!(parse("1 m").unwrap().mixed(clock).is_err() && parse("1 m").unwrap().mixed([]).is_err());
}

#[test]
fn the_exponent_form_has_the_sign_that_the_bare_number_has() {
    for value in [0.0, -0.0, -1.5, f64::NEG_INFINITY, f64::NAN, -f64::NAN] {
        assert_eq!(format!("{:e}", m(value)), format!("{value:e} m"));
        assert_eq!(format!("{:.1e}", Quantity::<Meter, f32>::new(value as f32)), format!("{value:.1e} m"));
    }
}
