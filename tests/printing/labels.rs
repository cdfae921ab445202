//! The labels and the long names of products.

use proptest::prelude::*;
use units_core::Catalog;
use units_core::prelude::*;

use crate::compounds;
use crate::support::seeded;

fn label(text: &str) -> String {
    text.parse::<AnyUnit>().unwrap().to_string()
}

#[test]
fn customary_spellings_are_printed_as_they_are_written() {
    let customary = "W/m W/m^2 W/m^3 S/m T/m coulomb/m coulomb/m^2 coulomb/m^3 coulomb*m coulomb/mol A*m^2 A/m A/m^2 \
        farad/m H/m ohm*m V*m V/s m^2/(V*s) kg/s kg/(m^2*s) kg*m^2 m^3/s N/m N*m/rad J/kg J/(m^2*K) J/(m^3*K) W/K K/W \
        W/(m^2*K) m^2*K/W W/(m^2*sr) lm/W cd/m^2 mol/(m^2*s) \
        MHz/T Wh/m^2 kWh/m^2 W/(m^2*R) kg*km/s^2 km/s^2 V/rpm psi/ft N*mm/s Pa*l/s";
    for text in customary.split_whitespace() {
        assert_eq!(label(text), text);
    }
}

#[test]
fn the_spellings_of_the_first_release_still_read() {
    let pairs = [
        ("N/s", "W/m"),
        ("Pa/s", "W/m^3"),
        ("ohm^-1*m^-1", "S/m"),
        ("Pa/A", "T/m"),
        ("kg/(Wb*s)", "coulomb/m^2"),
        ("Pa*s/m", "kg/(m^2*s)"),
    ];
    for (old, customary) in pairs {
        assert_eq!(label(old), customary);
    }
}

#[test]
fn typed_products_print_as_run_time_ones_do() {
    assert_eq!((W(6.0) / m(2.0)).to_string(), "3 W/m");
    assert_eq!(format!("{:#}", W(8.0) / m2(2.0) / K(2.0)), "2 W/(m²·K)");
    assert_eq!((S(6.0) / m(2.0)).to_string(), "3 S/m");
    assert_eq!((A(2.0) * m2(3.0)).to_string(), "6 A*m^2");
    assert_eq!((W(2.0) / m2(1.0) * h(3.0)).to_string(), "6 Wh/m^2");
}

#[test]
fn a_long_name_holds_no_name_with_a_per() {
    let long = |text| parse(text).unwrap().display().long().to_string();
    assert_eq!(long("2 V/rpm"), "2 volt minutes per turn");
    assert_eq!(long("2 kWh/m^2"), "2 kilowatt-hours per square meter");
    assert_eq!(long("2 rpm"), "2 revolutions per minute");
    assert_eq!(long("2 K/ppm"), "2 kelvins per (part per million)");
}

fn quantities() -> impl Strategy<Value = AnyQuantity> {
    let delicate = "rpm mph psi gpm mpg kn V N m s min h in ft lb oz lbf deg ppm K g cal";
    (prop_oneof![Just(1.0), Just(2.5)], compounds(Catalog::BUILT_IN, delicate))
        .prop_map(|(value, unit)| AnyQuantity::new(value, unit))
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_long_name_reads_back_into_its_unit_and_alone(quantity in quantities()) {
        let text = quantity.display().long().to_string();
        prop_assert!(!text.contains('*') && !text.replace("/2)", "").contains('/'), "{} has symbols", text);
        prop_assert_eq!(Catalog::BUILT_IN.parse_to(&text, quantity.unit()), Ok(quantity), "{}", text);
        prop_assert_eq!(parse_lenient(&text).and_then(|read| read.to(quantity.unit())), Ok(quantity), "{}", text);
    }
}

#[test]
fn a_count_stays_on_the_whole_of_its_unit() {
    for (text, ascii, unicode) in [
        ("g/100m2", "g/100m2", "g/100m2"),
        ("mg/10cm3", "mg/10cm3", "mg/10cm3"),
        ("l/100mps", "l/(100m/s)", "l/(100m/s)"),
        ("W/1000bps", "W/(1000b/s)", "W/(1000b/s)"),
        ("ug/100um", "ug/100um", "µg/100µm"),
    ] {
        let unit = parse(&format!("1 {text}")).unwrap().unit();
        for (label, expected) in [(format!("{unit}"), ascii), (format!("{unit:#}"), unicode)] {
            assert_eq!(label, expected);
            assert_eq!(parse(&format!("1 {label}")).unwrap().to(unit).unwrap().value(), 1.0, "{label}");
        }
    }
}

#[test]
fn names_that_would_not_read_back_give_way_to_symbols() {
    for (text, expected) in [("3 g/100ppm", "3 g/100ppm"), ("3 g/100km", "3 grams per 100 kilometers")] {
        assert_eq!(parse(text).unwrap().display().long().to_string(), expected);
    }
}
