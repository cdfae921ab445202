//! A file for each mistake, with the message that it must get.

use units_core::{Catalog, ErrorKind};
use units_model::file::{self, Setting};
use units_model::table::{Layer, Scope};

use crate::{load, many};

/// The message that was given, and the one that is right.
pub type Case = (String, String);

fn case(catalog: Catalog, text: &str, expected: &str) -> Case {
    let Err(error) = catalog.load(text) else { return (format!("{text:.200} loads"), expected.into()) };
    assert_eq!(error.kind(), ErrorKind::InvalidFile);
    (error.to_string(), expected.into())
}

/// The notation is explained at the top of the file.
pub fn listed() -> Vec<Case> {
    let lines =
        include_str!("mistakes.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let entry = |line: &str| match line.split_once('{') {
        Some((key, rest)) if !key.contains(' ') => format!("{key} = {{ label = {key:?}, {rest}\n"),
        _ => format!("{line}\n"),
    };
    let read = |pair: &[&str]| {
        let is_unit = pair[0].starts_with(char::is_lowercase) && !pair[0].starts_with("format");
        let text = String::from(if is_unit { "[units]\n" } else { "" })
            + &pair[0].split('|').map(entry).collect::<String>();
        case(Catalog::BUILT_IN, &text, pair[1].strip_prefix("=> ").unwrap())
    };
    lines.collect::<Vec<_>>().chunks(2).map(read).collect()
}

pub fn on_other_files() -> Vec<Case> {
    let (light, heavy) = (load("[units]\npallet = '48 kg'"), load("[units]\npallet = '50 kg'"));
    vec![
        case(
            light,
            "[units]\npallet = '50 kg'",
            "line 2: the label `pallet` collides with the pallet of an earlier file: choose another, add `overrides = true`, \
             or load this file on a catalog without that one",
        ),
        case(
            light.join(heavy).unwrap(),
            "[units]\nx = '2 pallet'",
            "line 2: in \"2 pallet\", two files of the catalog define `pallet`: use another of the unit's symbols",
        ),
    ]
}

pub fn large() -> Vec<Case> {
    let aliases = |unit, count| (0..count).map(|index| format!("'x{unit}_{index}',")).collect::<String>();
    let unit = |index, rest: &str| format!("x{index} = {{ label = 'x{index}_', scale = '1 m', {rest} }}");
    let long = "1*".repeat(600);
    let cases = [
        (
            format!("[units]\nx = '{long}m'"),
            format!("line 2: in \"{long:.60}\", the expression is longer than 1024 bytes: define it in steps"),
        ),
        (
            format!("[units]\n{}", unit(0, &format!("aliases = [{}]", aliases(0, 129)))),
            "line 2: `aliases` has more than 128 items, which is too many to load: list fewer".into(),
        ),
        (
            format!("[prefixes]\n{}", many(129, |index| format!("p{index} = {{ symbol = 'p{index}', scale = 2 }}"))),
            "line 130: the prefixes have more than 128 symbols and groups, which is too many to load: define fewer".into(),
        ),
        (
            format!("[units]\n{}", many(2049, |index| unit(index, "name = 'thing'"))),
            "line 2050: more than 2048 words are spelled like `thing`, which is too many to load: give the entries words of their own".into(),
        ),
        (
            // Each unit has 125 symbols, under 8 prefixes.
            format!("[units]\n{}", many(1001, |index| unit(index, &format!("aliases = [{}], prefixes = {EIGHT}", aliases(index, 124))))),
            "line 1002: the file has more than 1000000 symbols and prefixed forms, which is too many to load: allow fewer prefixes".into(),
        ),
        (
            format!("[units]\n{}", many(60_001, |index| format!("u{index} = '1 m'"))),
            "line 60002: the file has more than 60000 units: split it".into(),
        ),
        (
            format!("[dimensions]\n{}", many(65_536, |index| format!("d{index} = 1"))),
            "line 1: the file has too many entries for one table: split it".into(),
        ),
    ];
    cases.iter().map(|(text, expected)| case(Catalog::BUILT_IN, text, expected)).collect()
}

const EIGHT: &str = "['k', 'M', 'G', 'T', 'P', 'm', 'n', 'p']";

/// Mistakes that only the root units.toml can hold.
pub fn in_the_core() -> Vec<Case> {
    let cases = [
        (
            "[prefixes]\nbig = { symbol = 'huge', scale = 7 }",
            "line 2: the core has room for 63 prefixes, each like k, da, Ki or µ: remove or respell one",
        ),
        (
            "[dimensions]\nlength = { base = 'm' }\n[units]\nm = 1\nft = '0.3048 m'\n[labels]\nderived = ['ft']",
            "line 7: `ft` is no product of base units: write it in coherent SI units",
        ),
    ];
    let setting = Setting { parents: Scope(&[]), layer: Layer::Core, id: 0, family: 0 };
    let check = |(text, expected): (&str, &str)| {
        let problem = file::check(&[text], setting).err().unwrap();
        (format!("line {}: {}", problem.line(text), problem.message), expected.into())
    };
    cases.map(check).into()
}
