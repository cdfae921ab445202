//! The one place where the text of a unit is read and written: in expressions, headers and cells.
//!
//! That is the catalog's lenient text, unless a flag names a [`Vocabulary`].

use std::fmt::{self, Display};
use std::ops::Range;

use units_core::units::Scalar;
use units_core::{AnyLevelUnit, AnyQuantity, AnyUnit, Catalog, Converter, Dimension, Error, ErrorKind, Unit};

use crate::number::Decimal;
use crate::words;

pub type Reading<T> = Result<T, Misread>;

#[derive(Clone)]
pub enum Misread {
    Library(Error),
    /// A vocabulary's error, with its place in the text. An empty one stands for all of it.
    Other(ErrorKind, String, Range<usize>),
}

/// Other words for units than the catalog's, such as the codes of a standard. Nothing falls back to the catalog.
pub trait Vocabulary: Sync {
    /// `wanted` decides between the meanings of a word. A unit of another dimension is no error.
    fn unit(&self, text: &str, wanted: Option<Dimension>) -> Reading<AnyUnit>;

    /// A text that [`unit`](Self::unit) reads back.
    fn label(&self, unit: AnyUnit) -> Reading<String>;

    /// Also serves what is no `AnyUnit`, such as a level.
    fn convert(&self, value: f64, from: &str, to: &str) -> Reading<f64> {
        let to = self.unit(to, None)?;
        Ok(AnyQuantity::new(value, self.unit(from, Some(to.dimension()))?).to(to)?.value())
    }

    /// Whether its words are codes, in which digits and spaces have a meaning of their own.
    fn is_code(&self) -> bool {
        false
    }

    /// A number and its unit. `catalog` knows the decimal mark.
    fn quantity(&self, catalog: &Catalog, text: &str, wanted: Option<Dimension>) -> Reading<AnyQuantity> {
        let (number, unit) = split_before_code(text, self.is_code());
        let shifted = |misread: Misread| {
            let (start, span) = (text.trim_end().len() - unit.len(), misread.span());
            Misread::Other(misread.kind(), misread.to_string(), start + span.start..start + span.end)
        };
        let value = catalog.parse_to(number, Scalar::ANY)?.value();
        if unit.is_empty() {
            return Err(Misread::Other(
                ErrorKind::MissingUnit,
                "the number has no unit: add one".into(),
                0..0,
            ));
        }
        Ok(AnyQuantity::new(value, self.unit(unit, wanted).map_err(shifted)?))
    }
}

/// A code may start as a number does, so a space ends the number: `6.2 10*3/uL`.
/// Before a code it is the first space, since CF has such as `1e-3 kg`.
fn split_before_code(text: &str, is_code: bool) -> (&str, &str) {
    let cut = if is_code { str::split_once } else { str::rsplit_once };
    match cut(text.trim(), char::is_whitespace) {
        Some((number, code)) if words::is_number(number) => (number.trim_end(), code.trim_start()),
        _ => words::split_number(text),
    }
}

#[derive(Clone, Copy)]
pub struct Notation {
    pub catalog: Catalog,
    pub vocabulary: Option<&'static dyn Vocabulary>,
}

impl Notation {
    pub fn is_code(&self) -> bool {
        self.vocabulary.is_some_and(|own| own.is_code())
    }

    /// Whether a text is a code that converts, be it a unit or not.
    pub fn is_valid_code(&self, text: &str) -> bool {
        self.is_code() && self.convert(1.0, text, text).is_ok()
    }

    pub fn number(&self, text: &str) -> Result<f64, Error> {
        self.catalog.parse_to(text, Scalar::ANY).map(|number| number.value())
    }

    /// The number at the start of a quantity, and the rest.
    pub fn split<'a>(&self, text: &'a str) -> (&'a str, &'a str) {
        if self.vocabulary.is_some() {
            split_before_code(text, self.is_code())
        } else {
            words::split_number(text)
        }
    }

    pub fn unit(&self, text: &str) -> Reading<AnyUnit> {
        self.vocabulary.map_or_else(|| Ok(self.catalog.parse_unit(text)?), |own| own.unit(text, None))
    }

    /// The unit that a text means in one dimension, as `m` means minutes in that of time.
    pub fn unit_in(&self, text: &str, wanted: Dimension) -> Option<AnyUnit> {
        let unit = match self.vocabulary {
            Some(vocabulary) => vocabulary.unit(text, Some(wanted)).ok(),
            None => self.catalog.parse_unit_for(text, wanted).ok(),
        };
        unit.filter(|unit| unit.dimension() == wanted)
    }

    /// The unit that a text names in symbols, with no guess.
    pub fn symbol(&self, text: &str) -> Option<AnyUnit> {
        let is_strict = |unit: &AnyUnit| {
            self.vocabulary.is_some()
                || self.catalog.parse(&format!("1 {text}")).is_ok_and(|one| one.unit() == *unit)
        };
        self.unit(text).ok().filter(is_strict)
    }

    /// A vocabulary's levels are reached through [`convert`](Self::convert) alone.
    pub fn level(&self, text: &str) -> Option<AnyLevelUnit> {
        self.vocabulary.is_none().then(|| self.catalog.parse_level_unit(text).ok())?
    }

    pub fn quantity(&self, text: &str) -> Reading<AnyQuantity> {
        match self.vocabulary {
            Some(vocabulary) => vocabulary.quantity(&self.catalog, text, None),
            None => Ok(self.catalog.parse_lenient(text)?),
        }
    }

    /// Reads and converts with one rounding.
    pub fn quantity_in(&self, text: &str, unit: AnyUnit) -> Reading<AnyQuantity> {
        let Some(vocabulary) = self.vocabulary else { return Ok(self.catalog.parse_to(text, unit)?) };
        let quantity = vocabulary.quantity(&self.catalog, text, Some(unit.dimension()))?;
        let converter = Converter::new(quantity.unit(), unit)?;
        let decimal = Decimal::of(quantity.value());
        let exact = decimal.and_then(|decimal| converter.convert_decimal(decimal.digits, decimal.exponent));
        Ok(AnyQuantity::new(exact.unwrap_or_else(|| converter.convert(quantity.value())), unit))
    }

    /// This alone converts reciprocals, and counts a turn as a cycle.
    pub fn convert(&self, value: f64, from: &str, to: &str) -> Reading<f64> {
        match self.vocabulary {
            Some(vocabulary) => vocabulary.convert(value, from, to),
            None => Ok(self.catalog.convert(value, from, to)?),
        }
    }

    /// As [`convert`](Self::convert), for a unit that has been read already.
    pub fn convert_quantity(&self, quantity: AnyQuantity, to: &str) -> Reading<f64> {
        let unit = quantity.unit();
        // A lone symbol such as `pt` could be read back as another unit.
        let is_lone = self.vocabulary.is_none() && unit.factors().map(|(_, power)| power).eq([1.0]);
        let from = match self.catalog.name(unit).filter(|_| is_lone) {
            Some(name) => name.to_string(),
            None => self.label(unit, false)?,
        };
        self.convert(quantity.value(), &from, to)
    }

    /// The symbol that is read back as this unit, which a convention may change.
    pub fn label(&self, unit: AnyUnit, is_unicode: bool) -> Reading<String> {
        match (self.vocabulary, self.catalog.label(unit)) {
            (Some(vocabulary), _) => vocabulary.label(unit),
            (None, Some(label)) => Ok(if is_unicode { format!("{label:#}") } else { label.to_string() }),
            (None, None) => {
                let message =
                    format!("your units give each word for \"{unit}\" another meaning: name a target");
                Err(Misread::Other(ErrorKind::Ambiguous, message, 0..0))
            }
        }
    }

    /// How a unit that was typed is written in an answer.
    ///
    /// Symbols stay. For other words, the label shows how they were taken, unless it is made of other units.
    pub fn spelling(&self, typed: &str, unit: AnyUnit) -> Reading<String> {
        let is_in_label = |word: AnyUnit| {
            word.factors().all(|(own, _)| unit.factors().any(|(factor, _)| factor == own.difference()))
        };
        let mut parts = typed.split([' ', '/', '*', '·']).filter_map(|word| self.unit(word).ok());
        let is_product =
            unit.factors().count() > 1 || typed.split(' ').all(|word| self.symbol(word).is_some());
        let is_respelled = is_product && !parts.all(is_in_label);
        match self.symbol(typed) == Some(unit) || is_respelled {
            true => Ok(typed.into()),
            false => self.label(unit, !typed.is_ascii()),
        }
    }
}

impl Misread {
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Library(error) => error.kind(),
            Self::Other(kind, ..) => *kind,
        }
    }

    pub fn span(&self) -> Range<usize> {
        match self {
            Self::Library(error) => error.span(),
            Self::Other(.., span) => span.clone(),
        }
    }
}

impl From<Error> for Misread {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

impl Display for Misread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Library(error) => error.fmt(f),
            Self::Other(_, message, _) => f.write_str(message),
        }
    }
}
