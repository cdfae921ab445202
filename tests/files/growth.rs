//! A user's file wins over every word that the catalog has gained.

use std::collections::BTreeSet;

use units_core::__private::WIDER;
use units_core::prelude::*;
use units_core::{Catalog, Convention};
use units_model::table::{Scope, Usage};

use crate::load;

mod my {
    units_core::units!("tests/files/clashes.toml");
}
use my::*;

#[test]
fn its_labels_win_in_macros() {
    assert_eq!(
        (quantity!(1 ch).to(ft), quantity!(1 kVA).to(l), quantity!(1 psig).to(kg)),
        (ft(100.0), l(2e5), kg(80.0))
    );
    assert_eq!((ft(50.0).to(unit!(ch)), quantity!(1 ch2).to(ft2)), (ch(0.5), ft2(1e4)));
    assert_eq!((quantity!(1 dBm) * s(2.0)).to(dB), quantity!(6 dB));
    let flow: MassFlow = lb(6.0) / h(2.0);
    assert_eq!(flow.to_string(), "3 lb/h");
}

#[test]
fn a_prefix_that_an_old_unit_has_gained_changes_no_type() {
    assert_eq!(Catalog::BUILT_IN.convert(1.0, "Myr", "year"), Ok(1e6));
    assert_eq!((Megayear::NAME, Myr(2.0).to_string()), ("megayear", "2 Myr".into()));
    assert_eq!(quantity!(1 kMyr).to(year), year(1e9));
}

#[test]
fn its_words_win_in_text() {
    assert_eq!(convert_with(Catalog::BUILT_IN, "1 chain", "ft"), 66.0);
    for catalog in [CATALOG, load(include_str!("clashes.toml"))] {
        for (text, unit, value) in [
            ("1 ch", "ft", 100.0),
            ("2 chains", "ft", 200.0),
            ("1 Chain", "ft", 100.0),
            ("1 CH", "ft", 100.0),
            ("1 sq ch", "ft2", 1e4),
            ("1 rod", "ft", 200.0),
            ("1 kVA", "l", 2e5),
            ("2 dBm", "dB/s", 6.0),
            ("1 kdB", "dB", 1000.0),
            ("1 psig", "kg", 80.0),
        ] {
            assert_eq!(convert_with(catalog, text, unit), value, "{text}");
        }
        assert_eq!(catalog.dimension("gain"), Some(catalog.parse("1 kdB").unwrap().unit().dimension()));
        assert_ne!(catalog.dimension("gain"), Catalog::BUILT_IN.dimension("gain"));
    }
    assert_eq!(("1 ch".parse(), "1 chain".parse()), (Ok(stick(0.5)), Ok(stick(0.5))));
}

#[track_caller]
fn convert_with(catalog: Catalog, text: &str, unit: &str) -> f64 {
    let unit = catalog.parse(&format!("1 {unit}")).unwrap().unit();
    catalog.parse_lenient(text).unwrap().to(unit).unwrap().value()
}

#[test]
fn any_word_of_the_wider_catalog_can_be_a_label() {
    let core = [WIDER.core()];
    let is_core = |word: &str| {
        Scope(&core).find(word).is_some()
            || core[0].like(word.as_bytes()).any(|word| word.usage == Usage::Name)
    };
    let words = WIDER
        .all_words()
        .filter(|word| word.usage != Usage::Kind)
        .map(|word| str::from_utf8(word.text).unwrap());
    let is_plain = |word: &&str| {
        word.starts_with(char::is_alphabetic)
            && word.chars().all(|next| next.is_ascii_alphanumeric() || next == '_')
    };
    let mut words: Vec<&str> = words.filter(is_plain).filter(|word| !is_core(word)).collect();
    words.sort_unstable();
    words.dedup();
    assert!(words.len() > 500);
    let entry = |index| {
        format!("own{index} = {{ label = {:?}, scale = '{} ft', factory = false }}", words[index], index + 1)
    };
    let catalog = load(&format!("[units]\n{}", crate::many(words.len(), entry)));
    for (feet, word) in (1..).zip(&words) {
        let text = format!("1 {word}");
        assert_eq!(catalog.parse(&text).unwrap().to(Foot::ANY).unwrap().value(), f64::from(feet), "{word}");
        assert_eq!(catalog.parse_quantity(&text), Ok(ft(feet.into())), "{word}");
    }
}

#[test]
fn any_kind_of_the_wider_catalog_can_name_a_base() {
    let is_new = |name: &&str| WIDER.core().kinds().all(|kind| kind.name != *name);
    let names = Vec::from_iter(BTreeSet::from_iter(WIDER.kinds().map(|kind| kind.name).filter(is_new)));
    let dimensions =
        crate::many(names.len(), |index| format!("{} = {{ base = 'own{index}' }}", names[index]));
    let units = crate::many(names.len(), |index| {
        format!("own{index} = {{ label = 'own{index}', dimension = '{}', scale = 1 }}", names[index])
    });
    let catalog = load(&format!("[dimensions]\n{dimensions}[units]\n{units}"));
    assert!(!names.is_empty());
    for (index, name) in names.iter().enumerate() {
        assert_eq!(catalog.parse(&format!("1 own{index}")).unwrap().unit().dimension().to_string(), *name);
    }
}

#[test]
fn it_wins_over_a_convention_too() {
    let british = Catalog::BUILT_IN.with(Convention::Imperial);
    assert_eq!(british.load("[units]\ngph = '7 kg'").unwrap().parse_quantity("1 gph"), Ok(kg(7.0)));
    let with_constant = british.load("[units]\nx = 'gph*s'\n[constants.gph]\nvalue = 3\nunit = 'm/s'");
    assert_eq!(with_constant.unwrap().parse_quantity("1 x"), Ok(m(3.0)));
}
