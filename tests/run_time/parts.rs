//! Taking a unit apart, and units that hold a plain number.

use proptest::prelude::*;
use units_core::prelude::*;
use units_core::{Catalog, Convention, ErrorKind};

fn strict(label: &str) -> AnyUnit {
    parse(&format!("1 {label}")).unwrap().unit()
}

fn rebuilt(unit: AnyUnit) -> AnyUnit {
    let (top, bottom, exponent) = unit.numeric_factor();
    let times = |product: AnyUnit, (factor, power): (AnyUnit, f64)| {
        product.checked_mul(factor.checked_pow_ratio((2.0 * power) as i32, 2).unwrap()).unwrap()
    };
    unit.factors().fold(Scalar::ANY, times).checked_scale(top, bottom, exponent).unwrap()
}

#[test]
fn the_factors_of_every_unit_make_it_again() {
    for unit in Catalog::BUILT_IN.units() {
        if unit.is_point() || unit.is_difference() {
            assert!(unit.factors().eq([(unit, 1.0)]), "{unit}");
        } else {
            assert_eq!(AnyQuantity::new(1.0, rebuilt(unit)).to(unit).unwrap().value(), 1.0, "{unit}");
        }
        if let Some((prefix, root)) = unit.split_prefix() {
            assert_eq!(root.with_prefix(prefix), Ok(unit));
        }
    }
}

#[test]
fn a_product_is_taken_apart_into_words() {
    for (label, factors) in [
        ("kWh", vec![("kW", 1.0), ("h", 1.0)]),
        ("m/s^2", vec![("m", 1.0), ("s", -2.0)]),
        ("V/Hz^(1/2)", vec![("V", 1.0), ("Hz", -0.5)]),
        ("l/100km", vec![("l", 1.0), ("km", -1.0)]),
        ("(1000*Pa)", vec![("Pa", 1.0)]),
        ("1", vec![]),
    ] {
        let expected: Vec<_> = factors.into_iter().map(|(word, power)| (strict(word), power)).collect();
        assert_eq!(strict(label).factors().collect::<Vec<_>>(), expected, "{label}");
    }
    assert_eq!(AnyUnit::of(kg).split_prefix(), Some(("k", AnyUnit::of(g))));
    assert_eq!(strict("Zm").split_prefix(), Some(("Z", AnyUnit::of(m))));
    assert_eq!(strict("km^2").split_prefix(), None);
}

#[test]
fn a_dimension_gives_its_bases_and_its_coherent_unit() {
    let bases: Vec<_> = strict("kV/Hz^(1/2)").dimension().bases().collect();
    assert_eq!(bases, [("length", 2.0), ("mass", 1.0), ("time", -2.5), ("current", -1.0)]);
    for (label, coherent) in [("mph", "m/s"), ("C", "K"), ("MB", "b"), ("deg", "rad"), ("mg/(24 h)", "kg/s")]
    {
        assert_eq!(strict(label).dimension().coherent_unit(), strict(coherent));
    }
}

#[test]
fn a_number_in_a_unit_is_exact_and_is_printed() {
    for (base, (top, bottom, exponent), label, long) in [
        ("mg/h", (1, 24, 0), "mg/(24 h)", "2 milligrams per 24 hours"),
        ("min/m", (2, 1, -3), "min/(500 m)", "2 minutes per 500 meters"),
        ("1/ul", (1, 1, 3), "(1000/ul)", "2 (1000/ul)"),
        ("K", (1, 10, 0), "(0.1*K)", "2 (0.1*K)"),
        ("cm", (254, 100, 0), "(2.54*cm)", "2 (2.54*cm)"),
        ("W", (1, 1, -17), "(1e-17*W)", "2 (1e-17*W)"),
        ("m/s", (4, 6, 0), "(2*m/(3*s))", "2 (2*m/(3*s))"),
        ("1", (1, 3, 0), "(1/3)", "2 (1/3)"),
    ] {
        let unit = strict(base).checked_scale(top, bottom, exponent).unwrap();
        assert_eq!((unit.to_string().as_str(), strict(label)), (label, unit));
        assert_eq!(AnyQuantity::new(2.0, unit).display().long().to_string(), long);
    }
    assert_eq!(parse("48 mg/(24 h)").unwrap().to(strict("mg/d")).unwrap().value(), 48.0);
    assert_eq!(Quantity::<Inch, i32>::try_from(parse("7 (2.54*cm)").unwrap()).unwrap().value(), 7);
    assert_eq!(strict("(3*m)").checked_div(strict("(3*s)")), Ok(AnyUnit::of(mps)));
    assert_eq!(strict("(4*m^2)").checked_pow_ratio(1, 2), Ok(strict("(2*m)")));
    assert_ne!(strict("(1000*m)"), AnyUnit::of(m));
}

#[test]
fn a_number_that_a_unit_cannot_hold_is_refused() {
    let kind = |unit: AnyUnit, top, bottom, tens| unit.checked_scale(top, bottom, tens).unwrap_err().kind();
    for (top, bottom, tens) in [(0, 1, 0), (1, 0, 0), (1, 1, 301), (1, 1, i32::MIN), (u64::MAX, 1, 0)] {
        assert_eq!(kind(strict("(7*m)"), top, bottom, tens), ErrorKind::Limit);
    }
    assert_eq!(kind(AnyUnit::of(C), 1, 10, 0), ErrorKind::Point);
    assert_eq!(strict("(2*m^2)").checked_pow_ratio(1, 2).unwrap_err().kind(), ErrorKind::Limit);
    assert!(parse("5 (0*m)").is_err() && parse("5 2*m").is_err() && parse("5 m/(2*s)").is_err());
}

#[test]
fn a_catalog_gives_the_label_that_it_reads() {
    let decimal = Catalog::BUILT_IN.with(Convention::DecimalBytes);
    assert_eq!(decimal.label(AnyUnit::of(MB)).unwrap().to_string(), "MB_bin");
    assert_eq!(format!("{:#}", decimal.label(strict("um/s^2")).unwrap()), "µm/s²");
    let wanted = |text| Catalog::BUILT_IN.parse_unit_for(text, AnyUnit::of(C).dimension());
    assert_eq!(wanted("delta_F"), Ok(AnyUnit::of(delta_F)));
    assert_eq!(wanted("kg").unwrap_err().kind(), ErrorKind::DimensionMismatch);
}

proptest! {
    #![proptest_config(crate::support::seeded(3000))]

    #[test]
    fn a_unit_with_any_number_reads_back(
        base in prop::sample::select(vec!["1", "N", "1/s", "km/h", "kWh", "l/100km", "W/(m*K)", "Hz^(1/2)"]),
        top in 1..u64::from(u32::MAX), bottom in prop_oneof![Just(1u64), 1..5000u64], exponent in -40..40,
        is_round: bool,
    ) {
        let unit = strict(base).checked_scale(if is_round { 1 } else { top }, bottom, exponent).unwrap();
        let quantity = AnyQuantity::new(1.5, unit);
        prop_assert_eq!(parse(&quantity.to_string()), Ok(quantity));
        prop_assert_eq!(parse(&format!("{quantity:#}")), Ok(quantity));
        prop_assert_eq!(Catalog::BUILT_IN.parse_to(&quantity.to_string(), unit), Ok(quantity));
    }
}
