//! What `Catalog::display` writes, the same catalog reads back.

use proptest::prelude::*;
use units_core::Convention::{DecimalBytes, Household, Imperial};
use units_core::prelude::*;
use units_core::{Catalog, DecimalMark};

use crate::compounds;
use crate::support::seeded;

const CONTESTED: &str =
    "gal qt pt floz ton cwt mpg gpm imp_gal KB MB GB MB_dec t T c gr Mg ML tsp cup mg s h m";

/// Each combination of the conventions.
fn catalogs() -> Vec<Catalog> {
    let with =
        |all: Vec<Catalog>, one| all.into_iter().flat_map(|catalog| [catalog, catalog.with(one)]).collect();
    [DecimalBytes, Imperial, Household].into_iter().fold(vec![Catalog::BUILT_IN], with)
}

/// `must_read` is false where the catalog may refuse a long name.
#[track_caller]
fn check(catalog: Catalog, unit: AnyUnit, must_read: bool) {
    let quantity = AnyQuantity::new(2.5, unit);
    let styled = catalog.display(quantity);
    for (styled, must_read) in [(styled, true), (styled.unicode(), true), (styled.long(), must_read)] {
        let text = styled.to_string();
        match catalog.parse_lenient(&text) {
            Ok(read) => {
                let ratio = read.to(unit).map(|read| read.value() / 2.5);
                assert!(
                    ratio.is_ok_and(|ratio| (ratio - 1.0).abs() < 1e-12),
                    "{quantity} as {text} is {read}"
                );
            }
            Err(error) => assert!(!must_read, "{quantity} as {text}: {error}"),
        }
    }
}

#[test]
fn a_convention_prints_its_own_words() {
    let metric = Catalog::BUILT_IN.with(DecimalBytes);
    assert_eq!(metric.display(B(2e6)).best_prefix().to_string(), "2 MB");
    assert_eq!(metric.display(B(2e3)).best_prefix().to_string(), "2 kB");
    assert_eq!(metric.display(B(2e9)).best_prefix().long().to_string(), "2 gigabytes");
    assert_eq!(metric.display(B(3e6) / s(2.0)).best_prefix().to_string(), "1.5 MB/s");
    let british = Catalog::BUILT_IN.with(Imperial);
    assert_eq!(british.display(imp_gal(2.0)).to_string(), "2 gal");
    assert_eq!(british.display(lton(2.0)).to_string(), "2 ton");
    assert_eq!(british.display(imp_pt(11.0).mixed(imp_gal, imp_pt)).long().to_string(), "1 gallon 3 pints");
    assert_eq!(Catalog::BUILT_IN.with(Household).display(mg(2.0)).to_string(), "2 mg");
}

#[test]
fn a_unit_whose_symbol_is_taken_gets_another() {
    let all = Catalog::BUILT_IN.with(DecimalBytes).with(Imperial).with(Household);
    assert_eq!(all.display(MB(2.0)).to_string(), "2 MB_bin");
    assert_eq!(all.display(MB(2.0)).long().to_string(), "2 mebibytes");
    assert_eq!(all.display(gal(2.0) / h(1.0)).to_string(), "2 us_gal/h");
    assert_eq!(all.display(gal(2.0)).long().to_string(), "2 US gallons");
    assert_eq!(all.display(kg(2000.0)).best_prefix().to_string(), "2 tonne");
}

#[test]
fn every_unit_reads_back_with_no_convention_and_with_all() {
    let [plain, .., all] = catalogs()[..] else { unreachable!() };
    for catalog in [plain, all] {
        for unit in catalog.units() {
            check(catalog, unit, true);
            let prefixed = ["m", "k", "M", "T"].map(|prefix| unit.with_prefix(prefix));
            prefixed.into_iter().flatten().for_each(|unit| check(catalog, unit, false));
        }
    }
}

mod own {
    units_core::units!("tests/printing/units.toml");
}

#[test]
fn a_file_that_overrides_a_word_is_heeded() {
    assert_eq!(own::CATALOG.display(own::pt(2.0)).to_string(), "2 pt");
    assert_eq!(own::CATALOG.display(pt_liq(2.0)).to_string(), "2 us_pt");
    // No word is left for the built-in smidge.
    assert_eq!(own::CATALOG.display(smidge(9e4)).to_string(), "1 K");
    assert_eq!(own::CATALOG.display(K(1.5).mixed(K, smidge)).to_string(), "1.5 K");
    own::CATALOG.units().for_each(|unit| check(own::CATALOG, unit, false));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn products_read_back(unit in compounds(Catalog::BUILT_IN, CONTESTED), which in 0..8usize, has_file: bool) {
        let catalog = catalogs()[which].with_decimal_mark(DecimalMark::Comma);
        check(if has_file { catalog.join(own::CATALOG).unwrap() } else { catalog }, unit, false);
    }
}
