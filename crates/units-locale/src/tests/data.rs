//! The packed data, and our table of CLDR's units, agree with each other.

use units_core::AnyQuantity;

use crate::languages::LINKED;
use crate::texts::ROOT;
use crate::units::{Identifier, is_vague, unit_of};
use crate::{Localizer, Width};

#[test]
fn each_unit_has_the_size_that_cldr_gives_it() {
    let mut checked = 0;
    for row in include_str!("../../data/simple-units.tsv").lines().skip(1) {
        let [id, _, size, base] = *row.split('\t').collect::<Vec<_>>() else { panic!("{row}") };
        // CLDR counts a cycle as an angle, and a steradian as none in its units of light.
        let Some(unit) = unit_of(id).filter(|_| !is_vague(id) && !["hertz", "lumen", "lux"].contains(&id))
        else {
            continue;
        };
        let base = unit_of(base).inspect(|base| assert_eq!(base.dimension(), unit.dimension(), "{id}"));
        let expected = size.parse::<f64>().unwrap() * base.map_or(1.0, |base| base.scale());
        // CLDR's solar mass comes from an older value of G.
        let tolerance = if id == "solar-mass" { 1e-4 } else { 1e-6 };
        assert!(
            (unit.scale() / expected - 1.0).abs() < tolerance,
            "{id}: {} is not {expected}",
            unit.scale()
        );
        checked += 1;
    }
    assert!(checked > 125, "{checked}");
}

#[test]
fn each_line_of_our_table_is_a_unit() {
    for line in include_str!("../units.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        assert!(unit_of(line.split(' ').next().unwrap()).is_some(), "{line}");
    }
}

#[test]
fn each_everyday_word_is_of_a_unit_that_cldr_names() {
    for line in include_str!("../read/everyday.txt").lines().filter(|line| line.contains('|')) {
        assert!(ROOT.keys().any(|id| line.starts_with(&format!("{id} | "))), "{line}");
    }
}

#[test]
fn each_unit_of_cldr_finds_its_own_entry() {
    let named = ROOT.keys().filter(|id| !is_vague(id) && *id != "foodcalorie");
    let units: Vec<_> = named.filter_map(|id| Some((id, unit_of(id)?))).collect();
    let other = |(id, unit): &(&str, _)| Identifier::of(unit).is_none_or(|found| found.id() != *id);
    assert_eq!(units.iter().filter(|unit| other(unit)).collect::<Vec<_>>(), Vec::<&(_, _)>::new());
    assert!(units.len() > 200, "{}", units.len());
}

#[test]
fn each_unit_of_the_preferences_is_known() {
    for row in include_str!("../../data/preferences.tsv").lines().skip(1) {
        let mixes =
            row.rsplit('\t').next().unwrap().split(' ').map(|ranked| ranked.split(':').next().unwrap());
        mixes.flat_map(|mix| mix.split("-and-")).for_each(|id| assert!(unit_of(id).is_some(), "{id}"));
    }
}

#[test]
#[cfg(feature = "all-languages")]
fn each_packed_language_is_linked_and_all_are_small() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/data/languages")).unwrap();
    assert_eq!(files.count(), LINKED.len() + 1);
    assert!(LINKED.iter().map(|(_, packed)| packed.len()).sum::<usize>() < 1_000_000);
}

#[test]
fn each_language_reads_what_it_writes() {
    let ids = ["kilometer", "hour", "celsius", "gallon", "megabyte", "mile-per-hour", "gram-per-liter"];
    let (mut read, mut all) = (0, 0);
    for (language, _) in LINKED {
        let localizer = Localizer::new(language).unwrap();
        for unit in ids.map(|id| unit_of(id).unwrap()) {
            for (value, width) in [(2.0, Width::Long), (-12345.5, Width::Long), (21.0, Width::Short)] {
                let text = localizer.format(AnyQuantity::new(value, unit), width).unwrap();
                if let Ok(found) = localizer.parse_to(&text, unit) {
                    assert_eq!(found.value(), value, "{language}: {text}");
                    read += 1;
                }
                all += 1;
            }
        }
    }
    assert!(read * 100 >= all * 98, "{read} of {all}");
}

#[test]
fn no_everyday_word_takes_a_text_of_cldr_for_another_unit() {
    let mut read = 0;
    for (language, _) in LINKED {
        let localizer = Localizer::new(language).unwrap();
        for unit in ["grain", "ton", "cup-metric", "pint-metric"].map(|id| unit_of(id).unwrap()) {
            for width in [Width::Long, Width::Short] {
                let text = localizer.format(AnyQuantity::new(5.0, unit), width).unwrap();
                if let Ok(found) = localizer.parse_to(&text, unit) {
                    assert_eq!(found.value(), 5.0, "{language}: {text}");
                    read += 1;
                }
            }
        }
    }
    assert!(read >= 6 * LINKED.len(), "{read}");
}
