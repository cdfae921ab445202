//! Parts of a text, and what the library makes of a number or a unit alone.

use std::ops::Range;

use units_core::units::Scalar;
use units_core::{AnyLevelUnit, AnyQuantity, AnyUnit, Catalog, Error, Unit};

/// A part of a text that knows its place, so that an error can point at it.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub whole: &'a str,
    start: usize,
    end: usize,
}

impl<'a> Piece<'a> {
    pub fn new(whole: &'a str) -> Self {
        Self { whole, start: 0, end: whole.len() }
    }

    pub fn text(&self) -> &'a str {
        &self.whole[self.range()]
    }

    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    pub fn part(self, inner: Range<usize>) -> Self {
        Self { start: self.start + inner.start, end: self.start + inner.end, ..self }
    }

    pub fn split_at(self, at: usize) -> (Self, Self) {
        (self.part(0..at), self.part(at..self.text().len()))
    }

    /// From the start of this piece to the end of a later one.
    pub fn through(self, later: Self) -> Self {
        Self { end: later.end, ..self }
    }

    pub fn trim(self) -> Self {
        let start = self.text().len() - self.text().trim_start().len();
        self.part(start..start + self.text().trim().len())
    }

    /// What stands between white space.
    pub fn words(self) -> impl Iterator<Item = Self> {
        let parts = self.text().split_inclusive(char::is_whitespace).scan(0, move |at, word| {
            *at += word.len();
            Some(self.part(*at - word.len()..*at).trim())
        });
        parts.filter(|word| !word.text().is_empty())
    }
}

pub fn starts_number(text: &str) -> bool {
    let text = text.trim_start_matches(['(', '+', '-', '−', '–', '.', ',', ' ']);
    text.starts_with(char::is_numeric) || text == "inf" || text.starts_with("inf ")
}

/// The characters at the start that may make up a number, and the rest.
pub fn split_number(text: &str) -> (&str, &str) {
    let is_exponent = |at: usize| {
        let digits = text[at..].strip_prefix(['e', 'E']).map(|rest| rest.trim_start_matches(['+', '-']));
        at > 0 && digits.is_some_and(|digits| digits.starts_with(char::is_numeric))
    };
    let belongs = |&(at, next): &(usize, char)| {
        next.is_numeric() || next.is_whitespace() || ".,_+-−–/⁄^⁻".contains(next) || is_exponent(at)
    };
    let end = text.char_indices().find(|next| !belongs(next)).map_or(text.len(), |(at, _)| at);
    let (number, rest) = text.split_at(end);
    (number.trim(), rest.trim_end())
}

pub fn is_number(text: &str) -> bool {
    (starts_number(text) && split_number(text).1.is_empty()) || text.trim_start_matches(['+', '-']) == "inf"
}

pub fn read_number(catalog: &Catalog, text: &str) -> Result<f64, Error> {
    catalog.parse_to(text, Scalar::ANY).map(|number| number.value())
}

/// The level that a text names, unless it is a unit too, as `pH` is, and that is what is wanted.
pub fn level(catalog: &Catalog, text: &str, wanted: Option<AnyUnit>) -> Option<AnyLevelUnit> {
    let is_wanted = |level: &AnyLevelUnit| wanted.is_some_and(|unit| unit.dimension() == level.dimension());
    catalog.parse_level_unit(text).ok().filter(|level| is_wanted(level) || catalog.parse_unit(text).is_err())
}

/// The unit that a word means where the dimension of `like` is wanted, as `m` does beside `h`.
pub fn unit_like(catalog: &Catalog, word: &str, like: AnyUnit) -> Option<AnyUnit> {
    let one = format!("1{word}");
    let plain = catalog.parse_unit(word).ok().filter(|unit| unit.dimension() == like.dimension());
    let is_meant = |unit: &AnyUnit| catalog.parse_to(&one, *unit).is_ok_and(|read| read.value() == 1.0);
    plain.or_else(|| catalog.units_of(like.dimension()).find(is_meant))
}

/// The unit in which two values differ. Only for a point such as °C is that another one.
pub fn difference(unit: AnyUnit) -> AnyUnit {
    let zero = AnyQuantity::new(0.0, unit);
    zero.checked_sub(zero).map_or(unit, |difference| difference.unit())
}

pub fn is_point(unit: AnyUnit) -> bool {
    difference(unit) != unit
}

/// The symbol that the catalog reads back, which a convention may change.
pub fn label(catalog: &Catalog, unit: AnyUnit, unicode: bool) -> String {
    let one = catalog.display(AnyQuantity::new(1.0, unit));
    without_one(if unicode { one.unicode() } else { one })
}

pub fn long_name(catalog: &Catalog, unit: AnyUnit) -> String {
    without_one(catalog.display(AnyQuantity::new(1.0, unit)).long())
}

fn without_one(one: units_core::Styled) -> String {
    let text = one.to_string();
    text.strip_prefix('1').unwrap_or(&text).trim_start().into()
}
