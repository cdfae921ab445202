//! Shortcuts for the commonest text: short decimals or fractions, and whole symbols.
//!
//! Each gives what the full reader would, or `None` to leave the text to it.

use super::evaluate::{TEMPERATURE, Target};
use crate::catalog::def::Role;
use crate::catalog::words::same;
use crate::{AnyQuantity, Catalog, Number};
use units_model::number::ratio::Ratio;
use units_model::number::wide::Wide;

/// The digits that fit in a `u64`.
const MAX_DIGITS: usize = 19;

const fn powers<const N: usize>(base: u64) -> [u64; N] {
    let mut table = [1; N];
    let mut n = 1;
    while n < N {
        table[n] = table[n - 1] * base;
        n += 1;
    }
    table
}

static TENS: [u64; 20] = powers(10);
static FIVES: [u64; 28] = powers(5);

#[inline(always)]
fn eat(text: &mut &[u8], wanted: u8) -> bool {
    match text {
        [first, rest @ ..] if *first == wanted => {
            *text = rest;
            true
        }
        _ => false,
    }
}

/// Appends digits to `total`, and counts them.
#[inline(always)]
fn digits(text: &mut &[u8], total: &mut u64) -> usize {
    let before = text.len();
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        *total = total.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        *text = rest;
    }
    before - text.len()
}

/// The digits of a decimal as a whole number, and its places.
#[inline(always)]
fn decimal(text: &mut &[u8]) -> Option<(u64, usize)> {
    let mut total = 0;
    let whole = digits(text, &mut total);
    let places = if eat(text, b'.') { digits(text, &mut total).checked_sub(1)? + 1 } else { 0 };
    (1..=MAX_DIGITS).contains(&(whole + places)).then_some((total, places))
}

/// Moves from a number to its symbol. With no space, an `e` may start an exponent.
#[inline(always)]
fn reach_symbol(text: &mut &[u8]) -> Option<()> {
    (eat(text, b' ') || !matches!(text, [b'e' | b'E' | b'_', ..])).then_some(())
}

/// The sign, the digits, the power of ten and the symbol of a text such as `-12.5e3 km`.
#[inline(always)]
fn split(text: &str) -> Option<(bool, u64, i32, &[u8])> {
    let mut text = text.as_bytes();
    let negative = eat(&mut text, b'-');
    let (leading, places) = decimal(&mut text)?;
    let mut exponent = -(places as i32);
    if eat(&mut text, b'e') {
        let (sign, mut size) = (if eat(&mut text, b'-') { -1 } else { 1 }, 0);
        (1..=2).contains(&digits(&mut text, &mut size)).then(|| exponent += sign * size as i32)?;
    }
    reach_symbol(&mut text)?;
    Some((negative, leading, exponent, text))
}

/// The nearest float, unless that takes exact arithmetic to tell.
#[inline(always)]
fn rounded<T: Number>(negative: bool, size: Wide) -> Option<T> {
    let format = T::FLOAT?;
    (size.mantissa == 0 || !size.is_hard_to_round(format)).then(|| T::of_bits(negative, size.to_bits(format)))
}

#[inline(always)]
pub(super) fn any(catalog: &Catalog, text: &str) -> Option<AnyQuantity> {
    let (negative, digits, exponent, symbol) = split(text)?;
    let size = match TENS.get(exponent.wrapping_neg() as usize) {
        // Both are exact, so this rounds once.
        Some(divisor) if digits >> 53 == 0 => digits as i64 as f64 / *divisor as f64,
        _ => rounded(false, Wide::whole(digits.into()).mul(Wide::power_of_ten(exponent)))?,
    };
    Some(AnyQuantity::new(if negative { -size } else { size }, catalog.sole_symbol(symbol)?.unit()))
}

#[inline(always)]
pub(super) fn number<T: Number>(catalog: &Catalog, text: &str, target: &Target) -> Option<T> {
    match T::FLOAT {
        Some(_) => float(catalog, text, target),
        None => integer(catalog, text, target).and_then(|(negative, size)| T::join(negative, size.into())),
    }
}

#[inline]
fn float<T: Number>(catalog: &Catalog, text: &str, target: &Target) -> Option<T> {
    let (negative, digits, exponent, symbol) = split(text)?;
    let mut size = Wide::whole(digits.into()).mul(Wide::power_of_ten(exponent));
    if symbol.is_empty() || !same(symbol, target.label.as_bytes()) {
        let def = catalog.sole_symbol(symbol).filter(|def| def.dimension == target.dimension)?;
        if !matches!(def.role, Role::Plain) || target.unit.point().is_some() {
            return None;
        }
        size = size.mul(def.scale.wide.mul(target.inverse));
    }
    rounded(negative, size)
}

/// `top / bottom * 10^-places` of `size`, counted in `target`, if that is whole and small.
#[inline(always)]
fn count((top, bottom, places): Amount, size: &Ratio, target: &Ratio) -> Option<u64> {
    let terms = size.numerator | size.denominator | target.numerator | target.denominator;
    let two = size.two.checked_sub(target.two.checked_add(places as i32)?)?;
    let five = size.five.checked_sub(target.five.checked_add(places as i32)?)?;
    if terms >> 32 != 0 || !size.is_rational() || !target.is_rational() {
        return None;
    }
    let raise = |term: u64, two: i32, five: i32| {
        let term = term.checked_mul(*FIVES.get(five.max(0) as usize)?)?;
        (two < (term | 1).leading_zeros() as i32).then(|| term << two.max(0))
    };
    let top = raise(top.checked_mul(size.numerator as u64 * target.denominator as u64)?, two, five)?;
    let mut bottom = bottom.checked_mul(size.denominator as u64 * target.numerator as u64)?;
    if (two | five) < 0 {
        bottom = raise(bottom, two.checked_neg()?, five.checked_neg()?)?;
    }
    if bottom == 1 { Some(top) } else { top.checked_div(bottom).filter(|_| top % bottom == 0) }
}

/// A numerator, a denominator and decimal places.
type Amount = (u64, u64, usize);

/// Takes `2.5`, `3/4` or `1 3/4`.
#[inline(always)]
fn amount(text: &mut &[u8]) -> Option<Amount> {
    let (mut whole, places) = decimal(text)?;
    let top = match **text {
        [b'/', ..] if places == 0 => core::mem::take(&mut whole),
        [b' ', b'0'..=b'9', ..] if places == 0 => eat(text, b' ').then(|| integer_part(text))??,
        _ => return Some((whole, 1, places)),
    };
    let bottom = eat(text, b'/').then(|| integer_part(text))?.filter(|bottom| top < *bottom)?;
    Some((whole.checked_mul(bottom)?.checked_add(top)?, bottom, 0))
}

#[inline(always)]
fn integer_part(text: &mut &[u8]) -> Option<u64> {
    let mut total = 0;
    (1..=MAX_DIGITS).contains(&digits(text, &mut total)).then_some(total)
}

/// The sign and the size of a text such as `5' 11 1/2"`, if each of its parts is whole in `target`.
#[inline(always)]
fn integer(catalog: &Catalog, text: &str, target: &Target) -> Option<(bool, u64)> {
    if catalog.has_files() || target.unit.point().is_some() {
        return None;
    }
    let mut text = text.as_bytes();
    let negative = eat(&mut text, b'-');
    let mut next = amount(&mut text)?;
    reach_symbol(&mut text)?;
    // Most texts have one part and a short symbol.
    if text.len() <= 3
        && target.dimension != TEMPERATURE
        && let Some(def) =
            catalog.sole_symbol(text).filter(|def| def.dimension == target.dimension && !def.is_point())
    {
        return Some((negative, count(next, &def.scale.ratio, &target.ratio)?));
    }
    let (mut total, mut larger) = (0u64, i32::MAX);
    for part in 0..3 {
        let symbol;
        (symbol, text) = text
            .split_at(text.iter().position(|next| matches!(next, b' ' | b'0'..=b'9')).unwrap_or(text.len()));
        let def = catalog
            .sole_symbol(symbol)
            .filter(|def| def.dimension == target.dimension && def.scale.wide.exponent < larger)?;
        total = total.checked_add(count(next, &def.scale.ratio, &target.ratio)?)?;
        match def.role {
            Role::Plain if text.is_empty() => {
                return (!negative || target.dimension != TEMPERATURE).then_some((negative, total));
            }
            Role::Plain => {}
            Role::Point(point)
                if text.is_empty() && part == 0 && !point.negative && !target.unit.is_difference() =>
            {
                let offset = count((1, 1, 0), &point.offset.ratio, &target.ratio)?;
                return Some((
                    false,
                    if negative { offset.checked_sub(total)? } else { offset.checked_add(total)? },
                ));
            }
            _ => return None,
        }
        // A digit that touches a symbol may be a power or a group, unless it is the inches of 5'11".
        let is_inches = symbol == b"'" && !matches!(text, [_, b'0'..=b'9', b'0'..=b'9', ..]);
        if !(eat(&mut text, b' ') || is_inches) || !text.first()?.is_ascii_digit() {
            return None;
        }
        // Less one, so that two units of one size with different noise cannot pass.
        larger = def.scale.wide.exponent - 1;
        next = amount(&mut text)?;
        reach_symbol(&mut text)?;
    }
    None
}
