//! Reads what people type: the locale's words as they are spelled, then those words loosely, and then
//! whatever the core reads.

mod numbers;
mod parts;
mod spelling;
mod unit;
mod words;

use std::sync::OnceLock;

use icu_locale::Locale;
use icu_locale::subtags::Language;

use units_core::limits::MAX_TEXT;
use units_core::{AnyQuantity, AnyUnit, Catalog, Converter, DecimalMark, Dimension, ErrorKind};

use crate::digits::{Digits, formatter};
use crate::error::{Error, quoted};
use crate::mixed::converted;
use crate::texts::{Texts, Width};
use crate::units::same_size;
use numbers::{Marks, Plain};
use parts::{Amount, Part, Search};
use unit::Grammar;
use words::{Standing, Words};

/// What is prepared for reading, which an app that only writes never pays for.
pub(crate) struct Prepared {
    language: Language,
    /// Sets of ten digits: the locale's, those of its script, and Arabic's, which some of CLDR's names hold.
    numerals: Vec<char>,
    marks: Marks,
    /// As spelled, and loosely.
    words: [OnceLock<Words>; 2],
}

impl Prepared {
    pub fn new(locale: &Locale, texts: &Texts, digits: &Digits) -> Self {
        let systems = [texts.field("number", Width::Short, "native"), "arab"];
        let [native, arabic] = systems.map(|system| formatter(locale, system));
        let ten = |formatter: &icu_decimal::DecimalFormatter| {
            (0..10).filter_map(|digit| formatter.format(&digit.into()).to_string().pop()).collect::<Vec<_>>()
        };
        // Chinese numerals are not written by place, and are parts of names.
        let is_digit = |digit: &char| digit.is_numeric() && !digit.is_alphabetic();
        let native = Some(ten(&native)).filter(|digits| digits.iter().all(is_digit)).unwrap_or_default();
        let numerals = [ten(&digits.formatter), native, ten(&arabic)].concat();
        Self {
            language: locale.id.language,
            marks: Marks::new(digits, &numerals),
            numerals,
            words: Default::default(),
        }
    }
}

pub(crate) struct Reader<'a> {
    pub prepared: &'a Prepared,
    pub texts: &'a Texts,
    pub catalog: Catalog,
}

impl Reader<'_> {
    pub fn quantity(&self, text: &str, wanted: Option<AnyUnit>) -> Result<AnyQuantity, Error> {
        let plain = self.plain(text)?;
        let dimension = wanted.map(|unit| unit.dimension());
        let catalog = self.catalog.with_decimal_mark(DecimalMark::Point);
        let by_core = || {
            wanted.map_or_else(
                || catalog.parse_lenient(&plain.text),
                |unit| catalog.parse_to(&plain.text, unit),
            )
        };
        match self.local(text, &plain, wanted, dimension)? {
            Found::Fit(amount) => evaluate(&amount, wanted.unwrap_or(amount.unit())),
            Found::Misfit(error) => by_core().map_err(|_| error),
            Found::Nothing => Ok(by_core()?),
        }
    }

    /// A quantity in the unit that the text has, where the dimension is known.
    pub fn quantity_of(&self, text: &str, wanted: Dimension) -> Result<AnyQuantity, Error> {
        let plain = self.plain(text)?;
        if let Found::Fit(amount) = self.local(text, &plain, None, Some(wanted))? {
            return evaluate(&amount, amount.unit());
        }
        let as_typed = self.catalog.with_decimal_mark(DecimalMark::Point).parse_lenient(&plain.text);
        match as_typed {
            Ok(quantity) if quantity.unit().dimension() == wanted => Ok(quantity),
            _ => self.quantity(text, Some(wanted.coherent_unit())),
        }
    }

    pub fn unit(&self, text: &str, wanted: Option<Dimension>) -> Result<AnyUnit, Error> {
        // A unit is read as the unit of a quantity.
        let name = self.plain(text)?.text;
        let plain = Plain { text: format!("0 {name}"), numbers: std::iter::once(0..1).collect() };
        let by_core = || {
            wanted.map_or_else(
                || self.catalog.parse_unit(&name),
                |wanted| self.catalog.parse_unit_for(&name, wanted),
            )
        };
        match self.local(text, &plain, None, wanted)? {
            Found::Fit(amount) if amount.parts.len() == 1 => Ok(amount.unit()),
            Found::Misfit(error) => by_core().map_err(|_| error),
            _ => Ok(by_core()?),
        }
    }

    /// Whether the locale has this word for another size of the unit's dimension.
    pub fn misreads(&self, word: &str, unit: &AnyUnit) -> bool {
        let readings = self.grammar(false, None).word(&spelling::clean(word, &self.prepared.numerals));
        readings
            .iter()
            .any(|other| other.unit.dimension() == unit.dimension() && !same_size(&other.unit, unit))
    }

    fn plain(&self, text: &str) -> Result<Plain, Error> {
        if text.len() > MAX_TEXT {
            let message =
                format!("the text has {} bytes, and at most {MAX_TEXT} are read: shorten it", text.len());
            return Err(Error::quantity(ErrorKind::Limit, message));
        }
        self.prepared.marks.respell(&spelling::clean(text, &self.prepared.numerals))
    }

    fn grammar(&self, is_loose: bool, wanted: Option<AnyUnit>) -> Grammar<'_> {
        let Prepared { language, numerals, words, .. } = self.prepared;
        let words = words[usize::from(is_loose)]
            .get_or_init(|| Words::new(language.as_str(), self.texts, numerals, is_loose));
        Grammar { words, catalog: &self.catalog, wanted }
    }

    fn local<'a>(
        &'a self,
        text: &str,
        plain: &'a Plain,
        wanted: Option<AnyUnit>,
        dimension: Option<Dimension>,
    ) -> Result<Found<'a>, Error> {
        let mut found = Found::Nothing;
        for is_loose in [false, true] {
            let mut amounts = Search { grammar: self.grammar(is_loose, wanted), plain, dimension }.amounts();
            if let (Found::Nothing, Some(first), Some(dimension)) = (&found, amounts.first(), dimension) {
                let (unit, text) = (first.unit(), quoted(text));
                let message = format!(
                    "{text} is {}, in {}: write a unit of {dimension}",
                    unit.dimension(),
                    unit.name()
                );
                found = Found::Misfit(Error::quantity(ErrorKind::DimensionMismatch, message));
            }
            amounts.retain(|amount| dimension.is_none_or(|dimension| amount.unit().dimension() == dimension));
            keep_likely(&mut amounts, if dimension.is_some() { Standing::Doubtful } else { Standing::Usual });
            if !amounts.is_empty() {
                return only(text, amounts).map(Found::Fit);
            }
        }
        Ok(found)
    }
}

enum Found<'a> {
    Fit(Amount<'a>),
    /// The locale's reading has another dimension.
    Misfit(Error),
    Nothing,
}

/// Beside a usual reading, drops those that stand lower than `least`. With no dimension to go by, `5 m` is
/// meters, though a narrow `m` is also a minute.
fn keep_likely(amounts: &mut Vec<Amount<'_>>, least: Standing) {
    let reaches = |amount: &Amount<'_>, least| amount.readings().all(|reading| reading.standing >= least);
    if amounts.iter().any(|amount| reaches(amount, Standing::Usual)) {
        amounts.retain(|amount| reaches(amount, least));
    }
}

/// The one value that all of `amounts` have.
fn only<'a>(text: &str, mut amounts: Vec<Amount<'a>>) -> Result<Amount<'a>, Error> {
    let first = amounts.swap_remove(0);
    let is_same = |other: &&Amount<'_>| {
        let mut pairs = first.parts.iter().zip(&other.parts);
        first.parts.len() == other.parts.len()
            && pairs.all(|(a, b)| {
                let (left, right) = (&a.reading, &b.reading);
                let same_number = a.number == b.number && (a.number.is_some() || left.count == right.count);
                same_number && left.vague == right.vague && same_size(&left.unit, &right.unit)
            })
    };
    let text = quoted(text);
    let message = match amounts.iter().find(|other| !is_same(other)) {
        Some(other) => {
            format!("{text} could be in {} or {}: write the unit in full", name(&first), name(other))
        }
        None if first.readings().all(|reading| reading.vague.is_none()) => return Ok(first),
        None => format!("{text} is in {}, which has no fixed size: write another unit", name(&first)),
    };
    Err(Error::quantity(ErrorKind::Ambiguous, message))
}

fn name(amount: &Amount<'_>) -> String {
    let names = amount.readings().map(|reading| match reading.vague {
        Some("generic") => "a degree of no stated scale (°C or °F)".into(),
        Some(id) => id.into(),
        None => format!("{} ({:#})", reading.unit.name(), reading.unit),
    });
    names.collect::<Vec<String>>().join(" and ")
}

fn evaluate(amount: &Amount<'_>, wanted: AnyUnit) -> Result<AnyQuantity, Error> {
    let sign = if amount.is_negative { -1.0 } else { 1.0 };
    // Where a difference is wanted, people write it in degrees Celsius too.
    let unit = if wanted.is_difference() { amount.unit().difference() } else { amount.unit() };
    if wanted.is_point() && !unit.is_point() {
        // The core knows which units do not say where their zero is, as psi does not beside psig.
        let doubt = Catalog::BUILT_IN.parse_to(&format!("1 {unit}"), wanted).err();
        doubt.filter(|error| error.kind() == ErrorKind::Ambiguous).map_or(Ok(()), Err)?;
    }
    let parts = amount.parts.iter().map(Part::quantity).collect::<Result<Vec<_>, _>>()?;
    let size = if let [part] = parts[..] { part } else { AnyQuantity::sum_in(unit, parts)? };
    let rounded_twice = converted(AnyQuantity::new(sign * size.value(), unit), wanted)?;
    // The number counts as the decimal that was typed, as it does in the core.
    let exact = as_decimal(sign * size.value())
        .and_then(|(digits, exponent)| Converter::new(unit, wanted).ok()?.convert_decimal(digits, exponent));
    Ok(exact.map_or(rounded_twice, |value| AnyQuantity::new(value, wanted)))
}

/// The digits of a value, and its power of ten, unless it is a fraction such as a third.
fn as_decimal(value: f64) -> Option<(i64, i32)> {
    let text = format!("{value:e}");
    let (mantissa, exponent) = text.split_once('e')?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits =
        format!("{whole}{fraction}").parse().ok().filter(|_| fraction.len() < f64::DIGITS as usize)?;
    Some((digits, exponent.parse::<i32>().ok()? - fraction.len() as i32))
}
