//! The commonest text: a short decimal, and a word of the core or a plain product of its symbols, which no
//! file or convention could change.
//!
//! Each function gives what the whole reader would, or `None` to leave the text to it. Those that are forced
//! in line take twice as long if they are not, since a unit is large to return.

use units_model::number::primitive::Primitive;
use units_model::number::ratio::Ratio;
use units_model::number::wide::Wide;
use units_model::syntax::cursor::Cursor;
use units_model::syntax::decimal::Decimal;
use units_model::table::Role;
use units_model::unit::{Compound, Def, RawUnit};

use super::lenient::{Standing, is_mistaken, is_usual, plain};
use super::target::Target;
use crate::lexicon::Lexicon;
use crate::limits::MAX_TEXT;

const TEMPERATURE: i128 = RawUnit::KELVIN.dimension_key();

/// The sign, the number and the unit of a text such as `-12.5e3 km`.
#[inline(always)]
fn split<'a>(lexicon: &Lexicon, text: &'a str) -> Option<(bool, Decimal<'a>, &'a [u8])> {
    (text.len() <= MAX_TEXT && lexicon.is_built_in()).then_some(())?;
    let unsigned = text.as_bytes().strip_prefix(b"-");
    let rest = unsigned.unwrap_or(text.as_bytes());
    let mut decimal = Decimal::plain(rest);
    let mut rest = rest.get(decimal.written.len()..)?;
    if let [b'e' | b'E', ..] = rest {
        let mut cursor = Cursor::new(text.get(text.len() - rest.len()..)?);
        decimal.exponent += cursor.letter_exponent().filter(|exponent| exponent.abs() < 100)?;
        rest = cursor.bytes();
    }
    let ([b' ', unit @ ..] | unit) = rest;
    (decimal.count > 0).then_some((unsigned.is_some(), decimal, unit))
}

/// Symbols with a small power or none, joined by `*` and `/`, with a group only at the end: `kJ/(kg*K)`.
pub fn product(lexicon: &Lexicon, mut rest: &[u8]) -> Option<RawUnit> {
    let (mut total, mut sign, mut is_open, mut words) = (Compound::ONE, 1, false, 0);
    loop {
        let word;
        (word, rest) = rest.split_at(rest.iter().take_while(|next| next.is_ascii_alphabetic()).count());
        let (def, prefix) = match plain(lexicon.core(), word) {
            Some((def, standing)) => (standing == Standing::Symbol).then_some((def, 0))?,
            // A longer word may be a name, and a rare multiple a slip.
            None if word.len() > 4 => return None,
            None => lexicon
                .scope()
                .find_unit(word)
                .map(|found| (found.def, found.prefix))
                .filter(|unit| is_usual(*unit))?,
        };
        let power;
        (power, rest) = match rest {
            [b'^', digit @ b'2'..=b'9', after @ ..] => (digit - b'0', after),
            [0xC2, digit @ (0xB2 | 0xB3), after @ ..] if word.len() == 1 => (digit - 0xB0, after),
            _ => (1, rest),
        };
        (def.plays(Role::Plain) && words < 8 && !is_mistaken(lexicon, word)).then_some(())?;
        total.multiply(&Compound::named(def, prefix), sign * power as i8)?;
        (rest, sign, is_open, words) = match (rest, is_open) {
            ([], false) if words == 0 && power == 1 => return Some(RawUnit::written((def, prefix))),
            ([], false) | ([b')'], true) => return Some(RawUnit::from_product(total)),
            ([b'*', after @ ..] | [0xC2, 0xB7, after @ ..], _) if is_open || sign > 0 => {
                (after, sign, is_open, words + 1)
            }
            ([b'/', b'(', after @ ..], false) => (after, -1, true, words + 1),
            ([b'/', after @ ..], false) => (after, -1, false, words + 1),
            _ => return None,
        };
    }
}

/// A unit with no number. `wanted` is a unit of the dimension that it must have.
#[inline(never)]
pub(super) fn unit(lexicon: &Lexicon, text: &str, wanted: Option<&RawUnit>) -> Option<RawUnit> {
    let unit = match lexicon.is_built_in().then(|| plain(lexicon.core(), text.as_bytes()))? {
        Some((def, _)) => RawUnit::named(def),
        None => product(lexicon, text.as_bytes())?,
    };
    wanted.is_none_or(|wanted| wanted.dimension_key() == unit.dimension_key()).then_some(unit)
}

/// The `f64` of a short decimal, where one division gives it.
#[inline]
pub(super) fn nearest(decimal: &Decimal<'_>) -> Option<f64> {
    const TENS: [f64; 16] =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    // Both are exact, so this rounds once.
    let digits = decimal.short().filter(|digits| digits >> f64::MANTISSA_DIGITS == 0)?;
    Some(digits as i64 as f64 / TENS.get(decimal.exponent.wrapping_neg() as usize)?)
}

/// The nearest float to a decimal times `scale`, unless that takes exact arithmetic to tell.
#[inline]
fn rounded<T: Primitive>(negative: bool, decimal: &Decimal<'_>, scale: Wide) -> Option<T> {
    let size = Wide::whole(decimal.short()?.into()).mul(Wide::power_of_ten(decimal.exponent)).mul(scale);
    let format = T::FLOAT?;
    (size.mantissa == 0 || !size.is_hard_to_round(format)).then(|| T::of_bits(negative, size.to_bits(format)))
}

/// The number of a text, and what follows it.
#[inline(always)]
pub fn any<'a>(lexicon: &Lexicon, text: &'a str) -> Option<(f64, &'a [u8])> {
    let (negative, decimal, unit) = split(lexicon, text)?;
    let size = nearest(&decimal).or_else(|| rounded(false, &decimal, Wide::ONE))?;
    Some((if negative { -size } else { size }, unit))
}

/// A unit that is one word.
#[inline(always)]
pub fn word(lexicon: &Lexicon, text: &[u8], is_lenient: bool) -> Option<Def> {
    let (def, standing) = plain(lexicon.core(), text)?;
    (is_lenient || standing == Standing::Symbol).then_some(def)
}

#[inline(always)]
pub fn number<T: Primitive>(lexicon: &Lexicon, text: &str, target: &Target) -> Option<T> {
    let (negative, decimal, unit) = split(lexicon, text).filter(|_| target.is_linear)?;
    let fits = |def: &Def| def.plays(Role::Plain) && def.dimension_key() == target.dimension;
    let Some(def) = plain(lexicon.core(), unit).map(|(def, _)| def).filter(fits) else {
        return rounded(negative, &decimal, T::FLOAT.and_then(|_| scale_of(lexicon, unit, target))?);
    };
    match T::FLOAT {
        Some(_) => rounded(negative, &decimal, def.wide(1).mul(target.inverse)),
        // It may be below absolute zero.
        None if negative && target.dimension == TEMPERATURE => None,
        None => T::join(negative, count(&decimal, &def.ratio(), &target.ratio)?.into()),
    }
}

/// The size of a product in `target`, if it has that dimension.
#[inline(never)]
fn scale_of(lexicon: &Lexicon, text: &[u8], target: &Target) -> Option<Wide> {
    let unit = product(lexicon, text).filter(|unit| unit.dimension_key() == target.dimension)?;
    Some(unit.wide(1).mul(target.inverse))
}

/// A decimal of `size`, counted in `target`, if that is whole and small.
#[inline]
fn count(decimal: &Decimal<'_>, size: &Ratio, target: &Ratio) -> Option<u64> {
    let terms = size.numerator | size.denominator | target.numerator | target.denominator;
    (terms >> 32 == 0 && size.is_rational() && target.is_rational()).then_some(())?;
    let two = size.two.checked_sub(target.two)?.checked_add(decimal.exponent)?;
    let five = size.five.checked_sub(target.five)?.checked_add(decimal.exponent)?;
    let raise = |term: u64, two: i32, five: i32| {
        let term = term.checked_mul(5u64.checked_pow(five.max(0) as u32)?)?;
        (two < (term | 1).leading_zeros() as i32).then(|| term << two.max(0))
    };
    let top =
        raise(decimal.short()?.checked_mul(size.numerator as u64 * target.denominator as u64)?, two, five)?;
    let bottom =
        raise(size.denominator as u64 * target.numerator as u64, two.checked_neg()?, five.checked_neg()?)?;
    if bottom == 1 { Some(top) } else { top.checked_div(bottom).filter(|_| top % bottom == 0) }
}
