//! Every line of `codes/` is in working order.

use std::collections::HashSet;

use units_standards::Standard;

use crate::unit;

/// The codes, meaning, marks and rounded unit of each line.
fn lines(standard: Standard) -> Vec<[String; 4]> {
    let text =
        std::fs::read_to_string(format!("{}/codes/{standard}.txt", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.map(|line| std::array::from_fn(|at| line.split('|').nth(at).unwrap_or("").trim().into())).collect()
}

#[test]
fn every_code_is_valid_and_has_one_line() {
    for &standard in Standard::ALL {
        let mut seen = HashSet::new();
        for [codes, _, marks, _] in lines(standard) {
            for code in codes.split([',', '~']).map(str::trim).filter(|code| !code.is_empty()) {
                // UDUNITS too reads a last digit as an exponent, so this name has only its plural.
                assert_eq!(standard.check(code).is_ok(), code != "astronomical_unit_BIPM_2006", "{code}");
                assert!(marks.contains("write") || seen.insert(code.to_string()), "{code}");
            }
        }
    }
}

#[test]
fn a_rounded_size_is_near_and_its_code_is_written() {
    for &standard in Standard::ALL {
        for [codes, .., also] in lines(standard).into_iter().filter(|line| !line[3].is_empty()) {
            let usual = codes.split([',', '~']).next().unwrap();
            assert_eq!(standard.code(unit(&also)).as_deref(), Ok(usual));
            // CLDR's solar mass comes from an older value of G.
            let bound = if usual == "solar-mass" { 1e-4 } else { 1e-5 };
            assert!(
                (standard.unit(usual).unwrap().scale() / unit(&also).scale() - 1.0).abs() < bound,
                "{usual}"
            );
        }
    }
}

#[test]
fn ucum_has_all_of_its_atoms() {
    let lines = lines(Standard::Ucum);
    let codes = lines.iter().filter(|line| !line[2].contains("write")).flat_map(|line| line[0].split(", "));
    // Five prefixed columns of liquid have lines of their own, and the grammar has 10* and 10^.
    assert_eq!(codes.count() - 5 + 2, 312);
}

#[test]
fn what_a_unit_prints_as_reads_back_in_its_catalog() {
    for &standard in Standard::ALL {
        for [codes, ..] in lines(standard) {
            if let Ok(quantity) = standard.quantity(2.0, codes.split([',', '~']).next().unwrap()) {
                assert_eq!(standard.catalog().parse(&quantity.to_string()), Ok(quantity), "{codes}");
            }
        }
    }
}

/// There are more words than are remembered, and the standards share some with other meanings.
#[test]
fn a_word_that_is_remembered_reads_as_it_did_at_first() {
    let all = Standard::ALL.iter().flat_map(|standard| lines(*standard));
    for [codes, ..] in all {
        let code = codes.split([',', '~']).next().unwrap();
        let read = || Standard::ALL.iter().map(|standard| standard.unit(code)).collect::<Vec<_>>();
        assert_eq!(read(), read(), "{code}");
    }
}
