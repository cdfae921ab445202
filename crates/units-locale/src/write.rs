//! Writes quantities. The patterns of a unit are found once, and kept.

use std::collections::HashMap;
use std::sync::{Arc, PoisonError, RwLock};

use fixed_decimal::{Decimal, Sign};
use units_core::{AnyQuantity, AnyUnit};

use crate::digits::{Digits, OTHER, PLURALS};
use crate::error::Error;
use crate::mixed::Rounding;
use crate::patterns::{Composer, NUMBER, fill};
use crate::texts::{Texts, Width};
use crate::units::Identifier;

/// Units from a user's text must not fill the memory.
const MOST_KEPT: usize = 1024;

/// A unit, a width, and the identifier to use if it is not the unit's own.
pub(crate) type Key = (AnyUnit, Width, Option<&'static str>);

/// The patterns of one unit in one width.
pub(crate) struct Forms {
    /// For each plural form, the text around the number, or all of it if it says the number itself.
    patterns: [(String, Option<String>); PLURALS.len()],
    /// Whether the minus stands before all of it, as in Turkish `-%5`.
    sign_leads: bool,
}

impl Forms {
    fn new(patterns: [String; PLURALS.len()], sign_leads: bool) -> Self {
        let around = |pattern: String| match pattern.split_once(NUMBER) {
            Some((before, after)) => (before.into(), Some(after.into())),
            None => (pattern, None),
        };
        Self { patterns: patterns.map(around), sign_leads }
    }

    /// The number, and a word that never changes.
    pub fn of_symbol(symbol: &str) -> Self {
        Self::new(PLURALS.map(|_| format!("{NUMBER} {symbol}").trim_end().into()), false)
    }

    /// `None` if CLDR has no name for the unit.
    pub fn of_unit(composer: &Composer<'_>, unit: &AnyUnit, id: Option<&str>) -> Option<Self> {
        let (identifier, texts) = (Identifier::of(unit)?, composer.texts);
        let id = id.map_or_else(|| identifier.id(), str::to_owned);
        // ICU writes a short percentage with the locale's pattern for numbers.
        let sign = texts.entry("signs", Width::Short)?.get(&id).filter(|_| composer.width != Width::Long);
        let whole = texts.entry(&id, composer.width);
        let pattern = |plural| match sign.or(whole.map(|entry| entry.form("", "", plural))) {
            Some(pattern) => Some(pattern.to_owned()),
            None => composer.pattern(&identifier, plural),
        };
        let patterns: Vec<_> = PLURALS.into_iter().map(pattern).collect::<Option<_>>()?;
        // "{0}0 years" for decades would make 5.50 years of 5.5.
        let has_number = |(_, after): (&str, &str)| !after.starts_with(|next: char| next.is_ascii_digit());
        patterns[OTHER]
            .split_once(NUMBER)
            .is_some_and(has_number)
            .then_some(Self::new(patterns.try_into().ok()?, sign.is_some()))
    }
}

#[derive(Default)]
pub(crate) struct Kept(RwLock<HashMap<Key, Arc<Forms>>>);

impl Kept {
    pub fn get(&self, key: &Key, make: impl FnOnce() -> Result<Forms, Error>) -> Result<Arc<Forms>, Error> {
        if let Some(forms) = self.0.read().unwrap_or_else(PoisonError::into_inner).get(key) {
            return Ok(Arc::clone(forms));
        }
        let forms = Arc::new(make()?);
        let mut kept = self.0.write().unwrap_or_else(PoisonError::into_inner);
        if kept.len() == MOST_KEPT {
            kept.clear();
        }
        kept.insert(*key, Arc::clone(&forms));
        Ok(forms)
    }
}

pub(crate) struct Writer<'a> {
    pub texts: &'a Texts,
    pub digits: &'a Digits,
}

impl Writer<'_> {
    pub fn quantity(&self, forms: &Forms, value: f64, rounding: Rounding) -> String {
        let number = rounding.digits(value);
        let mut plural = number.as_ref().map_or(OTHER, |number| self.digits.plural(number));
        // Arabic has a word for "two hours", which would not say that they are -2.
        if forms.patterns[plural].1.is_none() && (plural > 2 || number != Some(Decimal::from(plural))) {
            plural = OTHER;
        }
        let (before, Some(after)) = &forms.patterns[plural] else { return forms.patterns[plural].0.clone() };

        let is_negative = number.as_ref().map_or(value < 0.0, |number| number.sign == Sign::Negative);
        let minus = if is_negative { self.digits.minus.as_str() } else { "" };
        let mut text = String::with_capacity(before.len() + after.len() + 24);
        text.extend(if forms.sign_leads { [minus, before] } else { [before.as_str(), minus] });
        match number {
            Some(number) => self.digits.write(&number.with_sign(Sign::None), &mut text),
            None if value.is_nan() => text += self.texts.field("number", Width::Short, "nan"),
            None => text.push('∞'),
        }
        text + after
    }

    /// Parts that `mixed::split` has made, as a list. Only the first shows the sign.
    pub fn parts(
        &self,
        parts: &[AnyQuantity],
        width: Width,
        forms: impl Fn(AnyUnit) -> Result<Arc<Forms>, Error>,
    ) -> Result<String, Error> {
        let mut text = String::new();
        for (at, part) in parts.iter().enumerate() {
            let value = if at == 0 { part.value() } else { part.value().abs() };
            // The values are rounded already.
            let next = self.quantity(&*forms(part.unit())?, value, Rounding::Significant(u8::MAX));
            let joint = match (at, parts.len()) {
                (0, _) => None,
                (_, 2) => Some("2"),
                (1, _) => Some("start"),
                (_, length) => Some(if at + 1 == length { "end" } else { "middle" }),
            };
            text =
                joint.map(|joint| fill(self.texts.field("list", width, joint), &text, &next)).unwrap_or(next);
        }
        Ok(text)
    }
}
