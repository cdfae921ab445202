//! A locale's patterns, turned into what a reader looks up.

use std::collections::HashMap;
use std::sync::LazyLock;

use units_core::AnyUnit;

use super::spelling::{clean, loose, single_spaces};
use crate::digits::PLURALS;
use crate::patterns::NUMBER;
use crate::texts::{ROOT, Texts, Width};
use crate::units::{PREFIXES, is_vague, unit_of};

/// A unit that CLDR has an entry for.
pub(super) struct Named {
    pub id: &'static str,
    /// `None` for one that only a user's file can define, such as the pixel.
    pub unit: Option<AnyUnit>,
    pub is_vague: bool,
}

static NAMED: LazyLock<Vec<Named>> = LazyLock::new(|| {
    let is_unit = |id: &&str| {
        !id.starts_with("power")
            && ROOT.entry(id, Width::Short).is_some_and(|entry| entry.get("name").is_some())
    };
    ROOT.keys().filter(is_unit).map(|id| Named { id, unit: unit_of(id), is_vague: is_vague(id) }).collect()
});

fn named(id: &str) -> Option<&'static Named> {
    NAMED.iter().find(|named| named.id == id)
}

/// The words of everyday.txt that a language has, each with its unit.
fn everyday(language: &str) -> impl Iterator<Item = (&'static str, &'static Named)> {
    let is_own =
        move |listed: &str| listed == language || (listed == "*" && !["en", "und"].contains(&language));
    let rows = include_str!("everyday.txt").lines().filter_map(move |line| {
        let mut cells = line.split(" | ");
        let (unit, words) = (named(cells.next()?)?, cells.next()?);
        cells.next()?.split(' ').any(is_own).then(|| words.split(' ').map(move |word| (word, unit)))
    });
    rows.flatten()
}

static METRIC_HORSEPOWER: LazyLock<Named> =
    LazyLock::new(|| Named { id: "horsepower-metric", unit: "hp_metric".parse().ok(), is_vague: false });

/// The unit that people mean by a pattern which CLDR has for an American one: the pint and the ton where a plain
/// gallon is imperial, and the horsepower under any name but the English one.
fn rival(texts: &Texts, id: &str, pattern: &str) -> Option<&'static Named> {
    let is_british =
        || texts.entry("gallon-imperial", Width::Long).and_then(|entry| entry.get("name")) == Some("gallons");
    let is_english = || ["hp", "horsepower"].iter().any(|word| pattern.to_lowercase().contains(word));
    match id {
        "pint" if is_british() => named("pint-imperial"),
        "ton" if is_british() && pattern.contains("ton") && !pattern.contains("US") => named("tonne"),
        "horsepower" if !is_english() => Some(&METRIC_HORSEPOWER),
        _ => None,
    }
}

/// How likely it is that a word has one of its meanings.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Standing {
    /// A narrow form that touches its number. In Spanish `30s` may be centuries, but `30 s` is seconds.
    Touching,
    /// A narrow form, or a word with no size.
    Doubtful,
    Usual,
}

#[derive(Clone, Copy)]
pub(super) struct Meaning {
    pub named: &'static Named,
    /// The number that the word says itself, as Arabic's dual does.
    pub count: Option<u8>,
    pub standing: Standing,
}

/// The text of a pattern before and after its one place.
#[derive(Clone, PartialEq)]
pub(super) struct Around(String, String);

impl Around {
    /// What stands in the place, if a text has this pattern.
    pub fn strip<'a>(&self, text: &'a str) -> Option<&'a str> {
        text.strip_prefix(&self.0)?.strip_suffix(&self.1)
    }

    fn trimmed(self) -> Self {
        Self(self.0.trim().into(), self.1.trim().into())
    }
}

/// A pattern with two places.
#[derive(PartialEq)]
pub(super) struct Joint {
    pub around: Around,
    pub between: String,
    /// Whether `{1}` comes first.
    pub is_reversed: bool,
}

/// The words and patterns of all widths, in one spelling.
#[derive(Default)]
pub(super) struct Words {
    pub is_loose: bool,
    pub units: HashMap<String, Vec<Meaning>>,
    /// Each with the symbol of its prefix, and whether it is a long one.
    pub prefixes: Vec<(Around, &'static str, bool)>,
    pub powers: Vec<(Around, i32)>,
    /// Patterns such as "{0} per hour", each with the unit that it divides by.
    pub rates: Vec<(Around, AnyUnit)>,
    pub quotients: Vec<Joint>,
    pub products: Vec<Joint>,
    /// What may stand between the parts of a quantity.
    pub lists: Vec<Joint>,
}

impl Words {
    pub fn new(language: &str, texts: &Texts, numerals: &[char], is_loose: bool) -> Self {
        let mut words = Self { is_loose, ..Self::default() };
        let spell = |text: &str| if is_loose { loose(&clean(text, numerals)) } else { clean(text, numerals) };
        for width in Width::ALL {
            let patterns = |key: &str| {
                let fields = texts.entry(key, width).into_iter().flat_map(|entry| entry.fields());
                fields.map(|(name, text)| (name, spell(text)))
            };
            for named in NAMED.iter() {
                for (field, text) in patterns(named.id) {
                    for named in [named].into_iter().chain(rival(texts, named.id, &text)) {
                        words.add_unit(named, width, field, &text);
                    }
                }
            }
            for (_, symbol, key) in PREFIXES {
                let found = patterns(key).filter_map(|(_, text)| around(&text));
                add(&mut words.prefixes, found.map(|around| (around, symbol, width == Width::Long)));
            }
            for power in [2, 3] {
                let texts = patterns(&format!("power{power}")).map(|(_, text)| text);
                let texts = texts.chain([format!("{NUMBER}^{power}")]);
                add(&mut words.powers, texts.filter_map(|text| Some((around(&text)?, power))));
            }
            let joints = |key, usual: &str| {
                let texts = patterns(key).map(|(_, text)| text).chain([format!("{NUMBER}{usual}{{1}}")]);
                texts.filter_map(|text| joint(&text))
            };
            add(&mut words.quotients, joints("per", "/"));
            add(&mut words.products, joints("times", "⋅"));
            add(&mut words.lists, joints("list", "").chain(joints("list", ",")));
        }
        everyday(language).for_each(|(word, named)| words.add_everyday(word, named));
        words
    }

    /// What CLDR has for the same word is written too, so neither meaning may win over the other.
    fn add_everyday(&mut self, word: &str, named: &'static Named) {
        let meanings = self.units.entry(word.into()).or_default();
        meanings.retain(|known| known.named.id != named.id);
        meanings.push(Meaning { named, count: None, standing: Standing::Usual });
        meanings.iter_mut().for_each(|meaning| meaning.standing = Standing::Usual);
    }

    fn add_unit(&mut self, named: &'static Named, width: Width, field: &str, text: &str) {
        let count = match field {
            "gender" => return,
            "per" => {
                let divisor = named.unit.filter(|_| !named.is_vague);
                return add(&mut self.rates, around(text).map(Around::trimmed).zip(divisor));
            }
            // A heading is no form that follows a number, though people use it so.
            "name" if !self.is_loose => return,
            _ if field == "name" || text.contains(NUMBER) => None,
            _ => (0..3).find(|count| field.ends_with(PLURALS[usize::from(*count)])),
        };
        let word = single_spaces(&text.replace(NUMBER, " "));
        let unspaced = Some(word.replace(' ', "")).filter(|unspaced| self.is_loose && *unspaced != word);
        let standing = match width {
            Width::Narrow if !text.contains("{0} ") && !text.contains(" {0}") => Standing::Touching,
            Width::Narrow => Standing::Doubtful,
            _ => {
                if named.is_vague {
                    Standing::Doubtful
                } else {
                    Standing::Usual
                }
            }
        };
        for word in unspaced.into_iter().chain([word]).filter(|word| !word.is_empty()) {
            let meanings = self.units.entry(word).or_default();
            match meanings.iter_mut().find(|known| known.named.id == named.id && known.count == count) {
                Some(known) => known.standing = known.standing.max(standing),
                None => meanings.push(Meaning { named, count, standing }),
            }
        }
    }
}

fn add<T: PartialEq>(list: &mut Vec<T>, items: impl IntoIterator<Item = T>) {
    for item in items {
        if !list.contains(&item) {
            list.push(item);
        }
    }
}

fn around(pattern: &str) -> Option<Around> {
    pattern
        .split_once(NUMBER)
        .filter(|_| pattern != NUMBER)
        .map(|(before, after)| Around(before.into(), after.into()))
}

fn joint(pattern: &str) -> Option<Joint> {
    let is_reversed = pattern.find("{1}")? < pattern.find(NUMBER)?;
    let (first, second) = if is_reversed { ("{1}", NUMBER) } else { (NUMBER, "{1}") };
    let (before, rest) = pattern.split_once(first)?;
    let (between, after) = rest.split_once(second)?;
    // A space around a sign or a word is optional, but alone it is the joint.
    let between = if between == " " { between } else { between.trim() };
    Some(Joint {
        around: Around(before.into(), after.into()).trimmed(),
        between: between.into(),
        is_reversed,
    })
}
