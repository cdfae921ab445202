//! A shortcut for the common cell: a plain number, in a unit that has been met before. It decides no error.
//!
//! The digits are converted as a whole number, which a float holds exactly, and the decimal mark is put
//! back in the text. So 12.3 mi is 19.7949312 km, as the library reads it, with no noise from 12.3.

use units_core::units::Scalar;
use units_core::{AnyLevelUnit, AnyQuantity, AnyUnit, Catalog, Converter, Unit};

use crate::number::Style;
use crate::target::Target;
use crate::words::{self, Piece};

/// `digits / 10^places`
#[derive(Clone, Copy)]
pub struct Plain {
    digits: i64,
    places: i32,
}

impl Plain {
    /// The number at the start of a cell, and the rest.
    #[inline(always)]
    pub fn read(cell: &[u8], mark: u8) -> Option<(Self, &[u8])> {
        let unsigned = cell.strip_prefix(b"-").unwrap_or(cell);
        let (mut rest, mut digits) = (unsigned, 0);
        let mut count = take_digits(&mut rest, &mut digits);
        let group = if mark == b'.' { b',' } else { b'.' };
        if rest.first() == Some(&group) && (1..=3).contains(&count) && unsigned[0] != b'0' {
            while let Some(after) = rest.strip_prefix(&[group]) {
                rest = after;
                count += Some(take_digits(&mut rest, &mut digits)).filter(|count| *count == 3)?;
            }
        }
        let mut places = 0;
        if let Some(after) = rest.strip_prefix(&[mark]) {
            rest = after;
            places = take_digits(&mut rest, &mut digits);
        }
        if !(1..=18).contains(&(count + places)) {
            return None;
        }
        if let [b'e' | b'E', after @ ..] = rest {
            let mut exponent = 0;
            rest = after.strip_prefix(b"-").or(after.strip_prefix(b"+")).unwrap_or(after);
            (1..=2).contains(&take_digits(&mut rest, &mut exponent)).then_some(())?;
            places += if after[0] == b'-' { exponent as i32 } else { -(exponent as i32) };
        }
        Some((Self { digits: if unsigned.len() < cell.len() { -digits } else { digits }, places }, rest))
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Option<Self> {
        let places = self.places.max(other.places);
        let aligned =
            |number: Self| number.digits.checked_mul(10_i64.checked_pow((places - number.places) as u32)?);
        Some(Self { digits: aligned(self)?.checked_sub(aligned(other)?)?, places })
    }

    fn value(self) -> f64 {
        self.digits as f64 / 10_f64.powi(self.places)
    }
}

#[inline(always)]
fn take_digits(text: &mut &[u8], total: &mut i64) -> i32 {
    let before = text.len();
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        *total = total.wrapping_mul(10).wrapping_add(i64::from(digit - b'0'));
        *text = rest;
    }
    (before - text.len()) as i32
}

/// A number that has so few digits that they are all of it.
fn short(value: f64) -> Option<Plain> {
    Plain::read(value.to_string().as_bytes(), b'.')
        .map(|(plain, _)| plain)
        .filter(|plain| plain.digits.abs() < 1_000_000_000)
}

pub enum Plan {
    Factor(Converter),
    /// The source's value at the target's zero, such as 32 from °F to °C, and the factor after that.
    Offset(Plain, Converter),
    /// Between points where that value is no short decimal, as from psig to kPa.
    Points(Converter),
    /// This over the number, as from mpg to l/100km.
    Reciprocal(f64),
    /// With the conversion from the unit of the level's reference.
    FromLevel(AnyLevelUnit, Converter),
    ToLevel(AnyUnit, AnyLevelUnit),
}

impl Plan {
    /// For numbers that `suffix` follows. A plan is taken only if it gives what the library reads.
    pub fn new(catalog: &Catalog, suffix: &str, target: &Target) -> Option<Self> {
        let read = |number| target.read(catalog, Piece::new(&format!("{number}{suffix}"))).ok();
        let [one, seven, many] = [read(1)?, read(7)?, read(3000)?].map(|answer| answer.value);
        let agrees = |plan: &Self| {
            [(1, one), (7, seven), (3000, many)].into_iter().all(|(digits, expected)| {
                let found = plan
                    .apply(Plain { digits, places: 0 })
                    .map(|(value, places)| value / 10_f64.powi(places));
                found.is_some_and(|found| (found - expected).abs() <= expected.abs() * 4.0 * f64::EPSILON)
            })
        };
        let unit = suffix.trim();
        let by_target = target.unit().and_then(|to| Self::between(words::unit_like(catalog, unit, to)?, to));
        let by_source = || {
            let from = catalog.parse_unit(unit).ok()?;
            Self::between(from, words::unit_like(catalog, target.text(), from)?)
        };
        let plans = [
            by_target.or_else(by_source),
            Self::of_levels(catalog, unit, target),
            Some(Self::Reciprocal(one)),
        ];
        plans.into_iter().flatten().find(agrees)
    }

    fn of_levels(catalog: &Catalog, unit: &str, target: &Target) -> Option<Self> {
        Some(match (catalog.parse_level_unit(unit).ok(), target.level()) {
            (Some(_), Some(_)) => {
                let zero = short(catalog.convert(0.0, target.text(), unit).ok()?)?;
                Self::Offset(zero, Converter::new(Scalar::ANY, Scalar::ANY).ok()?)
            }
            (Some(from), None) => {
                Self::FromLevel(from, Converter::new(from.reference().unit(), target.unit()?).ok()?)
            }
            (None, to) => Self::ToLevel(catalog.parse_unit(unit).ok()?, to?),
        })
    }

    fn between(from: AnyUnit, to: AnyUnit) -> Option<Self> {
        let whole = Converter::new(from, to).ok()?;
        let zero = short(Converter::new(to, from).ok()?.convert(0.0));
        Some(match (zero, Converter::new(words::difference(from), words::difference(to))) {
            (Some(Plain { digits: 0, .. }), _) => Self::Factor(whole),
            (Some(zero), Ok(factor)) => Self::Offset(zero, factor),
            _ => Self::Points(whole),
        })
    }

    /// A logarithm or a power takes longer than looking up a cell that was met before.
    pub fn is_slow(&self) -> bool {
        matches!(self, Self::FromLevel(..) | Self::ToLevel(..))
    }

    /// A value, and the places by which to move its decimal mark.
    #[inline(always)]
    fn apply(&self, number: Plain) -> Option<(f64, i32)> {
        Some(match self {
            Self::Factor(factor) => (factor.convert(number.digits as f64), number.places),
            Self::Offset(zero, factor) => {
                let number = number.minus(*zero)?;
                (factor.convert(number.digits as f64), number.places)
            }
            Self::Points(whole) => (whole.convert(number.value()), 0),
            Self::Reciprocal(one) => (one / number.digits as f64, -number.places),
            Self::FromLevel(level, factor) => (
                Some(factor.convert(level.linear(number.value()).value())).filter(|value| *value != 0.0)?,
                0,
            ),
            Self::ToLevel(unit, level) => (AnyQuantity::new(number.value(), *unit).level(*level).ok()?, 0),
        })
    }

    /// Writes the converted number, or nothing and `None`.
    #[inline(always)]
    pub fn write(&self, number: Plain, style: Style, out: &mut Vec<u8>) -> Option<()> {
        // Near the ends of a float's range, the library says whether the result fits.
        let is_ordinary = |(value, _): &(f64, i32)| (1e-150..1e150).contains(&value.abs()) || *value == 0.0;
        self.apply(number).filter(is_ordinary).map(|(value, places)| style.write(value, places, out))
    }
}
