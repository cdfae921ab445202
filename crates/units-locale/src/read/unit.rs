//! Every reading of the text of a unit. Each quoted word stands for the locale's own patterns.
//!
//! ```text
//! unit     = product | product "per" divisor | "per" divisor | product "per hour"
//! divisor  = [number] product
//! product  = single | single "times" product
//! single   = word | "square" prefixed | "cubic" prefixed | prefixed | an international symbol
//! prefixed = word | "kilo" word
//! ```

use units_core::{AnyUnit, Catalog};

use super::words::{Joint, Meaning, Standing, Words};
use crate::units::{Identifier, symbol};

/// The most factors on each side of "per". Some languages join them with nothing between.
const MOST_FACTORS: usize = 4;
/// No name is longer, in bytes. This keeps the search short.
pub(super) const LONGEST: usize = 400;

#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub unit: AnyUnit,
    /// The number that the text says itself.
    pub count: Option<u8>,
    pub standing: Standing,
    /// The identifier of a word that has no size.
    pub vague: Option<&'static str>,
}

impl Reading {
    fn of(unit: AnyUnit) -> Self {
        Self { unit, count: None, standing: Standing::Usual, vague: None }
    }

    fn map(&self, change: impl FnOnce(AnyUnit) -> Result<AnyUnit, units_core::Error>) -> Option<Self> {
        Some(Self { unit: change(self.unit).ok().filter(|_| self.vague.is_none())?, ..*self })
    }

    /// Inside a compound unit, a degree Celsius is a difference.
    fn combine(&self, other: &Self, exponent: i32) -> Option<Self> {
        let factor = other.map(|unit| unit.difference().checked_pow(exponent))?.unit;
        let product = self.map(|unit| unit.difference().checked_mul(factor))?;
        // The number of a product is said by its last factor.
        let count = if exponent > 0 { other.count } else { self.count };
        Some(Self { count, standing: self.standing.min(other.standing), ..product })
    }
}

pub(super) struct Grammar<'a> {
    pub words: &'a Words,
    pub catalog: &'a Catalog,
    pub wanted: Option<AnyUnit>,
}

impl Grammar<'_> {
    /// The readings of the text as one word.
    pub fn word(&self, text: &str) -> Vec<Reading> {
        let meanings = self.words.units.get(text).into_iter().flatten();
        let mut readings: Vec<_> = meanings.filter_map(|meaning| self.reading(meaning)).collect();
        // With its case lost, "mpa" is MPa or mPa, though CLDR lists only one.
        if self.words.is_loose && !readings.is_empty() {
            readings.extend(self.with_prefix(text, true));
        }
        readings
    }

    fn reading(&self, meaning: &Meaning) -> Option<Reading> {
        let named = meaning.named;
        // "mg/dL" does not say that it is of glucose, unless that is what is wanted.
        let unit = named.unit.filter(|_| !named.id.contains("ofglucose")).or_else(|| {
            self.wanted.filter(|wanted| Identifier::of(wanted).is_some_and(|found| found.id() == named.id))
        })?;
        let vague = named.is_vague.then_some(named.id);
        Some(Reading { unit, count: meaning.count, standing: meaning.standing, vague })
    }

    /// The readings of the text as several words.
    pub fn compound(&self, text: &str) -> Vec<Reading> {
        if text.len() > LONGEST {
            return Vec::new();
        }
        let mut readings = self.product(text, MOST_FACTORS);
        let one = || vec![Reading::of(AnyUnit::of(units_core::units::scalar))];
        let top = |text: &str| if text.is_empty() { one() } else { self.product(text, MOST_FACTORS) };
        for (rate, divisor) in &self.words.rates {
            let tops = rate.strip(text).map(|inner| top(inner.trim())).unwrap_or_default();
            readings.extend(tops.iter().filter_map(|top| top.combine(&Reading::of(*divisor), -1)));
        }
        for (left, right) in self.words.quotients.iter().flat_map(|joint| sides(joint, text)) {
            readings.extend(pairs(top(left), || self.divisor(right), -1));
        }
        readings
    }

    fn divisor(&self, text: &str) -> Vec<Reading> {
        let name = text.trim_start_matches(|next: char| next.is_ascii_digit());
        let leading = Some((&text[..text.len() - name.len()], name));
        let trailing = text.rsplit_once(' ').map(|(name, number)| (number, name));
        let counted =
            |(number, name): (&str, &str)| Some((number.parse::<u64>().ok()?, name.trim().to_owned()));
        let Some((number, name)) = leading.and_then(counted).or_else(|| trailing.and_then(counted)) else {
            return self.product(text, MOST_FACTORS);
        };
        let scaled = |reading: &Reading| reading.map(|unit| unit.difference().checked_scale(number, 1, 0));
        self.product(&name, MOST_FACTORS).iter().filter_map(scaled).collect()
    }

    fn product(&self, text: &str, most: usize) -> Vec<Reading> {
        let mut readings = self.single(text);
        // A word is not also a product of its letters.
        if readings.is_empty() && most > 1 {
            for (left, right) in self.words.products.iter().flat_map(|joint| sides(joint, text)) {
                readings.extend(pairs(self.single(left), || self.product(right, most - 1), 1));
            }
        }
        readings
    }

    pub fn single(&self, text: &str) -> Vec<Reading> {
        let mut readings = self.prefixed(text);
        if readings.is_empty() {
            for (around, power) in &self.words.powers {
                let roots = around.strip(text).map(|inner| self.prefixed(inner.trim())).unwrap_or_default();
                let raised = |root: &Reading| root.map(|unit| unit.difference().checked_pow(*power));
                readings.extend(roots.iter().filter_map(raised));
            }
        }
        let may_be_symbol = !self.words.is_loose && !text.is_empty() && !text.contains([' ', '/', '*', '⋅']);
        if readings.is_empty() && may_be_symbol && !text.starts_with(|next: char| next.is_ascii_digit()) {
            readings.extend(symbol(self.catalog, text).map(Reading::of));
        }
        readings
    }

    fn prefixed(&self, text: &str) -> Vec<Reading> {
        let readings = self.word(text);
        // Folding case must not make a prefix of a letter.
        if readings.is_empty() { self.with_prefix(text, !self.words.is_loose) } else { readings }
    }

    fn with_prefix(&self, text: &str, letters_too: bool) -> Vec<Reading> {
        let mut readings = Vec::new();
        for (around, symbol, _) in self.words.prefixes.iter().filter(|prefix| prefix.2 || letters_too) {
            let meanings = around.strip(text).and_then(|inner| self.words.units.get(inner));
            let stems = meanings.into_iter().flatten().filter_map(|meaning| self.reading(meaning));
            readings.extend(stems.filter_map(|stem| stem.map(|unit| unit.with_prefix(symbol))));
        }
        readings
    }
}

/// Each way to fill the two places of a pattern so that it is the text.
fn sides<'a>(joint: &'a Joint, text: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
    let inner = joint.around.strip(text).unwrap_or_default();
    inner.match_indices(&joint.between).map(move |(at, between)| {
        let (first, second) = (inner[..at].trim(), inner[at + between.len()..].trim());
        if joint.is_reversed { (second, first) } else { (first, second) }
    })
}

/// Each of `left` with each of `right`, which is read only if need be.
fn pairs(left: Vec<Reading>, right: impl FnOnce() -> Vec<Reading>, exponent: i32) -> Vec<Reading> {
    let right = if left.is_empty() { Vec::new() } else { right() };
    left.iter().flat_map(|left| right.iter().filter_map(move |right| left.combine(right, exponent))).collect()
}
