//! Takes a text apart into a plain quantity and its uncertainty.
//!
//! ```text
//! text    = concise | shared | pair
//! concise = number "(" number ")" [power] [unit]       2.000(10) m
//! shared  = "(" pair ")" [power] [unit]                (6.67430 ± 0.00015)e-11 m
//! pair    = quantity sign number [power] [unit]        1.2 m ± 3 mm; 2.000 ± 0.010 m; 5 kg ± 2 %
//! sign    = "±" | "+/-" | "+-"
//! ```

use units_core::limits::MAX_TEXT;
use units_core::prelude::{AnyQuantity, AnyUnit, Scalar, Unit, percent};
use units_core::{Catalog, ErrorKind};

use super::numeral::{exponent, joined, mantissa, ungrouped};
use crate::{Error, number};

/// A text with an uncertainty, taken apart. It is for a program that learns its units at run time, or
/// reads them in its own way. Others use [`parse`](crate::parse).
///
/// ```
/// use units_core::Catalog;
/// use units_uncertain::Written;
///
/// let written = Written::split(&Catalog::BUILT_IN, "1.2 m ± 3 mm")?.unwrap();
/// assert_eq!((written.nominal(), written.unit()), ("1.2 m", Some("mm")));
/// assert_eq!(written.std_dev(written.nominal().parse()?, "mm".parse()?)?, 0.003);
/// # Ok::<(), units_uncertain::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Written<'a> {
    nominal: String,
    /// The number of the uncertainty, in `unit`.
    size: f64,
    unit: &'a str,
    /// Whether that is the value's unit too.
    is_shared: bool,
}

impl<'a> Written<'a> {
    /// It is `None` for a text with no uncertainty. Fails if one is malformed or has two readings. The
    /// catalog gives the decimal mark.
    ///
    /// ```
    /// # use units_core::Catalog;
    /// # use units_uncertain::Written;
    /// assert!(matches!(Written::split(&Catalog::BUILT_IN, "5 m"), Ok(None)));
    /// assert!(Written::split(&Catalog::BUILT_IN, "5 ± m").is_err());
    /// ```
    pub fn split(catalog: &Catalog, text: &'a str) -> Result<Option<Self>, Error> {
        // units-core refuses such a text, and says why.
        if text.len() > MAX_TEXT {
            return Ok(None);
        }
        let text = text.trim_matches(|next: char| next.is_whitespace() || next == '\u{FEFF}');
        let Some((left, right)) = around_sign(text) else { return Self::concise(catalog, text) };
        if around_sign(right).is_some() {
            return Err(syntax("there are two uncertainties: combine them into one"));
        }
        match left.strip_prefix('(').zip(around_closing(right)) {
            Some((left, (right, tail))) => Self::pair(catalog, left.trim(), right.trim(), tail).map(Some),
            None => Self::pair(catalog, left, right, "").map(Some),
        }
    }

    /// The quantity with its uncertainty left out.
    ///
    /// ```
    /// let written = units_uncertain::Written::split(&units_core::Catalog::BUILT_IN, "1.23(4)e5 m");
    /// assert_eq!(written.unwrap().unwrap().nominal(), "1.23e5 m");
    /// ```
    pub fn nominal(&self) -> &str {
        &self.nominal
    }

    /// The unit of the uncertainty, unless it is a plain number.
    ///
    /// ```
    /// let written = units_uncertain::Written::split(&units_core::Catalog::BUILT_IN, "5 kg ± 2 %");
    /// assert_eq!(written.unwrap().unwrap().unit(), Some("%"));
    /// ```
    pub fn unit(&self) -> Option<&'a str> {
        Some(self.unit).filter(|unit| !unit.is_empty())
    }

    /// The standard uncertainty in the unit of `nominal`, given what [`nominal`](Self::nominal) and
    /// [`unit`](Self::unit) were read as. Fails if the dimensions differ, for a share of a point, and as
    /// [`Uncertain::new`](crate::Uncertain::new) does.
    ///
    /// ```
    /// # use units_core::{Catalog, prelude::*};
    /// let written = units_uncertain::Written::split(&Catalog::BUILT_IN, "5 kg ± 2 %")?.unwrap();
    /// assert_eq!(written.std_dev(g(5000.0).into(), AnyUnit::of(percent))?, 100.0);
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn std_dev(&self, nominal: AnyQuantity, unit: AnyUnit) -> Result<f64, Error> {
        number::check(nominal.value(), self.size)?;
        let (own, size) = (nominal.unit(), AnyQuantity::new(self.size, unit.difference()));
        let is_share = match own.dimension().is_dimensionless() {
            true => unit == AnyUnit::of(percent),
            false => unit.dimension().is_dimensionless(),
        };
        let std_dev = match is_share && !self.is_shared {
            true if own.is_point() => return Err(share_of_point(self.unit)),
            true => size.to(Scalar::ANY)?.value() * nominal.value().abs(),
            false => size.to(own.difference())?.value(),
        };
        number::check(nominal.value(), std_dev).map(|()| std_dev)
    }

    fn concise(catalog: &Catalog, text: &'a str) -> Result<Option<Self>, Error> {
        let (value, rest) = mantissa(text);
        let (early, rest) = power_and_unit(rest);
        let inner = rest.strip_prefix('(').and_then(around_closing).map(|(inner, tail)| (inner.trim(), tail));
        let is_number =
            |inner: &str| inner.contains(|next: char| next.is_ascii_digit()) && mantissa(inner).1.is_empty();
        let Some((size, tail)) = inner.filter(|(inner, _)| !value.is_empty() && is_number(inner)) else {
            return Ok(None);
        };
        let (value, size, (power, unit)) = (ungrouped(value), ungrouped(size), power_and_unit(tail));
        if early.is_some()
            || format!("{value}{size}")
                .contains(|next: char| !next.is_ascii_digit() && !"+-−.,".contains(next))
        {
            return Err(syntax(
                "parentheses count in the last decimal before them: write as in 1.23(4)e5, or use ±",
            ));
        }
        // With a mark of its own, as in 12.3(1.5), the uncertainty is written out.
        let places = if size.contains(['.', ',']) { 0 } else { places(catalog, &value)? };
        let size = read(catalog, &joined(&size, Some(power.unwrap_or(0) - places)))?;
        Ok(Some(Self { nominal: spaced(&joined(&value, power), unit), size, unit, is_shared: true }))
    }

    /// `tail` follows the parentheses, if there are any.
    fn pair(catalog: &Catalog, left: &'a str, right: &'a str, tail: &'a str) -> Result<Self, Error> {
        let ((value, after_value), (size, after_size)) = (mantissa(left), mantissa(right));
        if size.is_empty() || left.is_empty() {
            return Err(syntax("± needs a finite number on each side: write as in 2.0 ± 0.1 m"));
        }
        let ((value_power, value_unit), (size_power, size_unit)) =
            (power_and_unit(after_value), power_and_unit(after_size));
        let (power, outer_unit) = power_and_unit(tail);
        // Nobody writes one number as 0.00015e-11.
        let is_own_power = after_size.starts_with(['e', 'E']) && !size.starts_with(['0', '.', ',']);
        if value_unit.is_empty() && value_power.is_none() && size_power.is_some() && !is_own_power {
            return Err(Error::new(ErrorKind::Ambiguous, DOUBTFUL_POWER));
        }
        let is_percent = size_unit == "%";
        if power.is_some() && (value_power.or(size_power).is_some() || !value_unit.is_empty())
            || !outer_unit.is_empty() && !(value_unit.is_empty() && (size_unit.is_empty() || is_percent))
        {
            return Err(syntax(
                "a unit or a power of ten stands inside the parentheses and after them: keep one",
            ));
        }
        if value_unit.is_empty() && size_unit.strip_prefix('%').is_some_and(|rest| rest.starts_with(' ')) {
            return Err(Error::new(ErrorKind::Ambiguous, DOUBTFUL_PERCENT));
        }
        let first = |units: [&'a str; 3]| units.into_iter().find(|unit| !unit.is_empty()).unwrap_or("");
        let (own_unit, unit) =
            (first([value_unit, outer_unit, size_unit]), first([size_unit, outer_unit, value_unit]));
        let nominal = match value_unit {
            "" if power.is_some() => spaced(&joined(value, power), own_unit),
            "" => spaced(left, own_unit),
            _ => left.into(),
        };
        let is_shared = unit == own_unit;
        let size = read(catalog, &joined(size, size_power.or(power.filter(|_| is_shared))))?;
        Ok(Self { nominal, size, unit, is_shared })
    }
}

const DOUBTFUL_POWER: &str = "the power of ten may be that of both numbers or of the second: write as in \
    (1.2 ± 0.1)e3, or give each its own";
const DOUBTFUL_PERCENT: &str = "the % may be a share of the value or part of its unit: write as in \
    5 kg ± 2 %, or put both numbers in parentheses";

fn syntax(message: &str) -> Error {
    Error::new(ErrorKind::Syntax, message)
}

fn share_of_point(unit: &str) -> Error {
    let message = format!("a point on a scale has no share in {unit}: give the uncertainty as a difference");
    Error::new(ErrorKind::Point, message)
}

fn around_sign(text: &str) -> Option<(&str, &str)> {
    let (left, right) = ["±", "+/-", "+/−", "+-"].iter().find_map(|sign| text.split_once(sign))?;
    Some((left.trim(), right.trim()))
}

/// What stands before and after the first parenthesis that closes one from before the text.
fn around_closing(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0;
    let (at, _) = text.char_indices().find(|&(_, next)| {
        depth += i32::from(next == '(') - i32::from(next == ')');
        depth < 0
    })?;
    Some((&text[..at], &text[at + 1..]))
}

fn power_and_unit(text: &str) -> (Option<i64>, &str) {
    exponent(text).map_or((None, text.trim()), |(power, unit)| (Some(power), unit.trim()))
}

fn spaced(number: &str, unit: &str) -> String {
    format!("{number} {unit}").trim_end().into()
}

fn read(catalog: &Catalog, number: &str) -> Result<f64, Error> {
    Ok(catalog.parse_to(number, Scalar::ANY)?.value())
}

/// The digits after the decimal mark. Only the catalog knows whether `1,234` has one.
fn places(catalog: &Catalog, value: &str) -> Result<i64, Error> {
    let Some(at) = value.rfind(['.', ',']) else { return Ok(0) };
    let places = value.len() - at - 1;
    let whole = value.replace(['.', ','], "");
    let is_group = places == 3
        && whole.contains(|next| ('1'..='9').contains(&next))
        && read(catalog, value)? == read(catalog, &whole)?;
    Ok(if is_group { 0 } else { places as i64 })
}
