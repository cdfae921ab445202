//! Every reading of a text as a quantity: a number with its unit, or several such parts.

use std::ops::Range;

use units_core::limits::MAX_PARTS;
use units_core::{AnyQuantity, AnyUnit, Catalog, DecimalMark, Dimension};

use super::numbers::Plain;
use super::spelling::{loose, single_spaces};
use super::unit::{Grammar, LONGEST, Reading};
use super::words::Standing;
use crate::error::Error;
use crate::mixed::ratio;

/// A unit's name holds two numbers at most, as `m2 per 100 km` does.
const MOST_NUMBERS: usize = 3;

#[derive(Clone)]
pub(super) struct Part<'a> {
    /// `None` where the unit's word says it.
    pub number: Option<&'a str>,
    pub reading: Reading,
}

impl Part<'_> {
    pub fn quantity(&self) -> Result<AnyQuantity, Error> {
        let unit = self.reading.unit;
        match self.number {
            Some(number) => {
                Ok(Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Point).parse_or(number, unit)?)
            }
            None => Ok(AnyQuantity::new(self.reading.count.unwrap_or(1).into(), unit)),
        }
    }
}

#[derive(Clone)]
pub(super) struct Amount<'a> {
    pub is_negative: bool,
    /// One at least.
    pub parts: Vec<Part<'a>>,
}

impl Amount<'_> {
    /// The unit of its last part.
    pub fn unit(&self) -> AnyUnit {
        self.parts[self.parts.len() - 1].reading.unit
    }

    pub fn readings(&self) -> impl Iterator<Item = &Reading> {
        self.parts.iter().map(|part| &part.reading)
    }
}

pub(super) struct Search<'a> {
    pub grammar: Grammar<'a>,
    pub plain: &'a Plain,
    pub dimension: Option<Dimension>,
}

impl<'a> Search<'a> {
    /// A word that fits leaves no room for a compound unit, nor that for parts.
    pub fn amounts(&self) -> Vec<Amount<'a>> {
        let fits =
            |amount: &Amount<'_>| self.dimension.is_none_or(|wanted| amount.unit().dimension() == wanted);
        let Some(mut amounts) = self.whole(|text| self.grammar.word(text)) else { return Vec::new() };
        if !amounts.iter().any(fits) {
            amounts.extend(self.whole(|text| self.grammar.compound(text)).unwrap_or_default());
        }
        if !amounts.iter().any(fits) {
            let whole = 0..self.plain.text.len();
            self.extend(&Amount { is_negative: false, parts: Vec::new() }, whole, &mut amounts);
        }
        amounts
    }

    /// The text as one part. It is `None` for a unit with its number left out, such as `l/100 km`.
    fn whole(&self, read: impl Fn(&str) -> Vec<Reading>) -> Option<Vec<Amount<'a>>> {
        let (span, numbers) = (0..self.plain.text.len(), &self.plain.numbers);
        let starts_with_number = numbers.first().is_some_and(|number| number.start == 0);
        let mut amounts = if starts_with_number { Vec::new() } else { self.part(span.clone(), None, &read) };
        if amounts.iter().flat_map(Amount::readings).any(|reading| reading.count.is_none()) {
            return None;
        }
        if amounts.is_empty() {
            for number in numbers.iter().take(MOST_NUMBERS) {
                amounts.extend(self.part(span.clone(), Some(number), &read));
            }
        }
        Some(amounts)
    }

    /// The readings of a span as `number` and the unit around it.
    fn part(
        &self,
        span: Range<usize>,
        number: Option<&Range<usize>>,
        read: impl Fn(&str) -> Vec<Reading>,
    ) -> Vec<Amount<'a>> {
        let text = self.plain.text.as_str();
        let (mut before, after) = match number {
            Some(number) => (&text[span.start..number.start], &text[number.end..span.end]),
            None => ("", &text[span.clone()]),
        };
        // The sign touches the number, or leads the text as in -%5. Only the first part has one.
        let unsigned = before.strip_suffix(['-', '+']).or(before.strip_prefix(['-', '+']));
        let unsigned = unsigned.filter(|_| span.start == 0);
        let is_negative =
            unsigned.is_some_and(|rest| rest.matches('-').count() < before.matches('-').count());
        before = unsigned.unwrap_or(before);

        let unit = single_spaces(&format!("{before} {after}"));
        let unit = if self.grammar.words.is_loose { loose(&unit) } else { unit };
        let number = number.map(|number| &text[number.clone()]);
        // Beside "two hours" only a 2 can stand.
        let agrees = |reading: &Reading| match (number, reading.count) {
            (Some(number), Some(count)) => number == count.to_string(),
            _ => true,
        };
        let is_spaced = after.starts_with(' ') || before.ends_with(' ');
        let amount = |mut reading: Reading| {
            if !is_spaced {
                reading.standing = reading.standing.max(Standing::Doubtful);
            }
            Amount { is_negative, parts: vec![Part { number, reading }] }
        };
        read(&unit).into_iter().filter(agrees).map(amount).collect()
    }

    /// Adds to `found` each way to read `rest` as the parts that follow those of `start`.
    fn extend(&self, start: &Amount<'a>, rest: Range<usize>, found: &mut Vec<Amount<'a>>) {
        let text = &self.plain.text[..rest.end];
        let ends = text[rest.start..].char_indices().filter(|(_, last)| *last != ' ');
        let ends = ends.map(|(at, last)| rest.start + at + last.len_utf8());
        for end in ends.take_while(|end| end - rest.start <= LONGEST && start.parts.len() < MAX_PARTS) {
            let mut numbers =
                self.plain.numbers.iter().filter(|number| number.end > rest.start && number.start < end);
            let number = numbers.next();
            if numbers.next().is_some() {
                break;
            }
            if number.is_some_and(|number| number.end > end) {
                continue;
            }
            for next in self.part(rest.start..end, number, |text| self.grammar.single(text)) {
                let part = &next.parts[0];
                let has_number = part.number.is_some() || part.reading.count.is_some();
                if !has_number || !start.parts.last().is_none_or(|earlier| may_follow(earlier, part)) {
                    continue;
                }
                let parts = [&start.parts[..], &next.parts].concat();
                let amount = Amount { is_negative: start.is_negative || next.is_negative, parts };
                if end == rest.end {
                    found.extend(Some(amount).filter(|amount| amount.parts.len() > 1));
                    continue;
                }
                for later in self.after_joint(&text[end..]) {
                    self.extend(&amount, rest.end - later.len()..rest.end, found);
                }
            }
        }
    }

    /// What is left of a text after each joint of a list that it may start with.
    fn after_joint(&self, text: &'a str) -> Vec<&'a str> {
        let joints = self.grammar.words.lists.iter().map(|joint| joint.between.trim());
        let mut rests: Vec<_> = joints.filter_map(|joint| text.trim_start().strip_prefix(joint)).collect();
        rests.sort_unstable();
        rests.dedup();
        rests
    }
}

/// Parts add up within one system, and only if the later does not say the earlier again: `1 h 60 min`.
fn may_follow(earlier: &Part<'_>, later: &Part<'_>) -> bool {
    let (Ok(major), Ok(minor)) = (earlier.quantity(), later.quantity()) else { return false };
    let (large, small) = (major.unit(), minor.unit());
    let is_time = large.dimension() == AnyUnit::of(units_core::units::s).dimension();
    let calendar =
        || Some(large.scale() / small.scale()).filter(|_| is_time && small.dimension() == large.dimension());
    let ratio = ratio(&large, &small).or_else(calendar);
    major.value().fract() == 0.0 && ratio.is_some_and(|ratio| ratio > 1.0 && minor.value() < ratio)
}
