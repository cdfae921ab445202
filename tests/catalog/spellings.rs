//! Every unit has its published size, and every way of printing it reads back.

use num_traits::ToPrimitive;
use units_core::Catalog;
use units_core::prelude::*;

use crate::definitions::DEFINITIONS;
use crate::rational;

const BASES: [&str; 9] =
    ["length", "mass", "time", "current", "temperature", "amount", "luminous_intensity", "data", "angle"];

#[test]
fn each_label_parses_to_its_published_unit() {
    for definition in DEFINITIONS {
        let label = definition.label;
        let quantity =
            parse(&format!(" -2.5e1  {label} ")).unwrap_or_else(|error| panic!("{label}: {error}"));
        let unit = quantity.unit();
        assert_eq!((quantity.value(), unit.scale()), (-25.0, definition.scale), "{label}");
        assert_eq!(unit.offset(), rational::offset(label).to_f64().unwrap(), "{label}");
        assert_eq!(BASES.map(|base| unit.dimension().exponent(base)), definition.dimension, "{label}");
        assert_eq!(definition.typed.unwrap_or(unit), unit, "{label}");
    }
}

#[test]
fn each_label_and_name_reads_back() {
    for unit in Catalog::BUILT_IN.units() {
        for extreme in [f64::NEG_INFINITY, 1e300, -0.0].map(|value| AnyQuantity::new(value, unit)) {
            assert_eq!(
                (parse(&format!("{extreme}")), parse(&format!("{extreme:#}"))),
                (Ok(extreme), Ok(extreme))
            );
        }
        for quantity in [AnyQuantity::new(1.0, unit), AnyQuantity::new(2.5, unit)] {
            assert_eq!(parse(&format!("{quantity}")), Ok(quantity));
            assert_eq!(parse(&format!("{quantity:#}")), Ok(quantity));
            assert_eq!(parse_lenient(&format!("{quantity}").replacen(' ', "", 1)), Ok(quantity));
            assert_eq!(parse_lenient(&quantity.display().long().to_string()), Ok(quantity));
        }
    }
}

#[test]
fn each_prefix_has_its_size_and_reads_back() {
    let si = "q r y z a f p n u m c d da h k M G T P E Z Y R Q".split(' ');
    let powers =
        [-30, -27, -24, -21, -18, -15, -12, -9, -6, -3, -2, -1, 1, 2, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30];
    for (prefix, power) in si.clone().zip(powers) {
        assert_eq!(
            parse(&format!("1 {prefix}W")).unwrap().unit().scale(),
            format!("1e{power}").parse::<f64>().unwrap()
        );
    }
    let binary = "Ki Mi Gi Ti Pi Ei Zi Yi".split(' ');
    for (prefix, power) in binary.clone().zip(1..) {
        assert_eq!(parse(&format!("1 {prefix}bit")).unwrap().unit().scale(), (1u128 << (10 * power)) as f64);
    }
    for unit in Catalog::BUILT_IN.units() {
        for prefixed in si.clone().chain(binary.clone()).filter_map(|prefix| unit.with_prefix(prefix).ok()) {
            assert_eq!(parse(&format!("1 {prefixed}")).unwrap().unit(), prefixed);
            assert_eq!(parse(&format!("1 {prefixed:#}")).unwrap().unit(), prefixed);
        }
    }
}
