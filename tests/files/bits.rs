//! Scales keep their last bit: from release to release, and between `units!` and `load`.

use units_core::__private::CORE;
use units_core::{AnyQuantity, Catalog};
use units_model::table::{Prefix, Spelling};

use crate::load;

#[test]
fn every_released_unit_and_prefix_has_its_released_scale() {
    let rows = include_str!("released-scales.tsv").lines().filter(|line| !line.starts_with('#'));
    let units = CORE.defs().filter(|def| def.is_listed()).map(|def| (def.label(), def.scale()));
    let prefixes = Prefix::all(&CORE).map(|(_, def)| (def.spelled(Spelling::Singular), def.scale()));
    let scales: Vec<_> = units.chain(prefixes).collect();
    let mut count = 0;
    for (label, released) in rows.map(|row| row.split_once('\t').unwrap()) {
        let (_, scale) = scales.iter().find(|(known, _)| *known == label).expect(label);
        let (ratio, [wide, inverse]) = (
            scale.ratio,
            [scale.wide, scale.inverse].map(|wide| format!("{:x} {}", wide.mantissa, wide.exponent)),
        );
        // The power of pi is counted in halves.
        let pi = f64::from(ratio.pi) / 2.0;
        let bits = format!(
            "{} {} {} {} {pi} {wide} {inverse}",
            ratio.numerator, ratio.denominator, ratio.two, ratio.five
        );
        assert_eq!(bits, released, "{label}");
        count += 1;
    }
    assert!(count > 300);
}

macro_rules! compiled {
    ($($name:ident $path:literal)*) => {
        $(mod $name { units_core::units!($path); })*
        const COMPILED: &[(Catalog, &str)] = &[$(($name::CATALOG, include_str!(concat!("../../", $path)))),*];
    };
}

compiled! {
    studio "tests/crates/studio/units.toml"
    market "tests/crates/market/units.toml"
    clashes "tests/files/clashes.toml"
    variants "tests/files/variants.toml"
}

#[test]
fn a_loaded_file_has_the_words_and_the_bits_of_a_compiled_one() {
    let describe = |catalog: Catalog| {
        let own: Vec<_> =
            catalog.units().take(catalog.units().count() - Catalog::BUILT_IN.units().count()).collect();
        let each = own.iter().map(|unit| {
            let converted =
                catalog.units_of(unit.dimension()).map(|other| AnyQuantity::new(0.7, *unit).to(other).ok());
            let bits: Vec<_> =
                converted.map(|quantity| quantity.map(|quantity| quantity.value().to_bits())).collect();
            (
                format!("{unit} {unit:#} {} {}", unit.name(), unit.dimension()),
                unit.scale().to_bits(),
                unit.offset().to_bits(),
                bits,
            )
        });
        each.collect::<Vec<_>>()
    };
    for (catalog, text) in COMPILED {
        assert!(!describe(*catalog).is_empty());
        assert_eq!(describe(load(text)), describe(*catalog));
    }
}
