//! `Catalog::load` beside the parse of the same text by toml.

use std::hint::black_box;

use toml::de::DeTable;
use units_core::Catalog;

use crate::race::Race;

/// Units with a dimension, a name, and for one in ten some prefixes. Half are defined by another.
fn file(count: usize) -> String {
    let unit = |index: usize| {
        let scale =
            if index.is_multiple_of(2) { format!("{index}.5 lb") } else { format!("12 x{}", index - 1) };
        let prefixes = if index.is_multiple_of(10) { "prefixes = [\"kilo\", \"milli\"]\n" } else { "" };
        format!(
            "[units.box_{index}]\nlabel = \"x{index}\"\ndimension = \"mass\"\nscale = \"{scale}\"\n{prefixes}\n"
        )
    };
    (0..count).map(unit).collect()
}

fn parse(text: &str) -> impl FnMut() {
    move || _ = black_box(DeTable::parse(black_box(text)).unwrap())
}

/// Loads the text under a comment that it never had, since a known text is only looked up.
fn load_anew(text: &str) -> impl FnMut() {
    let mut version = 0;
    move || {
        version += 1;
        black_box(Catalog::BUILT_IN.load(&format!("# {version}\n{text}")).unwrap());
    }
}

/// The resident memory of this process in kB, where Linux tells it.
fn resident() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?.split_whitespace().next()?.parse().ok()
}

pub fn run(race: &mut Race) {
    let (thousand, ten_thousand) = (file(1000), file(10_000));
    race.pair("load 1,000 units", 1000, Some(20.0), load_anew(&thousand), ("toml's parse", parse(&thousand)));
    let beside = ("toml's parse of 1,000", parse(&thousand));
    race.pair("load 10,000 units", 1, Some(200.0), load_anew(&ten_thousand), beside);

    let small = file(20);
    let mut again = || _ = black_box(Catalog::BUILT_IN.load(black_box(&small)).unwrap());
    again();
    let before = resident();
    (0..10_000).for_each(|_| again());
    if let Some((before, after)) = before.zip(resident()) {
        println!("10,000 more loads of one text hold {} kB more", after.saturating_sub(before));
    }
    race.pair("load a known text", 1, None, &mut again, ("toml's parse", parse(&small)));
}
