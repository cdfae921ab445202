//! Shortcuts for the commonest text: short decimals or fractions, and whole symbols.
//!
//! Each gives what the full reader would, or `None` to leave the text to it.

use super::evaluate::{TEMPERATURE, Target};
use crate::scale::fraction::Natural;
use crate::scale::ratio::{Ratio, with_powers};
use crate::scale::wide::Wide;
use crate::table::def::Role;
use crate::table::words::same;
use crate::{AnyQuantity, Catalog, Float};

/// The digits that fit in a `u64`.
const MAX_DIGITS: usize = 19;

static TENS: [u64; MAX_DIGITS + 1] = {
    let mut table = [1; _];
    let mut n = 1;
    while n < table.len() {
        table[n] = table[n - 1] * 10;
        n += 1;
    }
    table
};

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

/// The sign, the digits, the places and the symbol of a text such as `-12.5 km`.
#[inline(always)]
fn split(text: &str) -> Option<(bool, u64, usize, &[u8])> {
    let mut text = text.as_bytes();
    let negative = eat(&mut text, b'-');
    let (digits, places) = decimal(&mut text)?;
    reach_symbol(&mut text)?;
    Some((negative, digits, places, text))
}

#[inline(always)]
pub(super) fn any(catalog: &Catalog, text: &str) -> Option<AnyQuantity> {
    let (negative, digits, places, symbol) = split(text).filter(|(_, digits, ..)| digits >> 53 == 0)?;
    // Both are exact, so this rounds once.
    let size = digits as i64 as f64 / TENS[places] as f64;
    Some(AnyQuantity::new(if negative { -size } else { size }, catalog.sole_symbol(symbol)?.unit()))
}

#[inline]
pub(crate) fn float<T: Float>(catalog: &Catalog, text: &str, target: &Target) -> Option<T> {
    let (negative, digits, places, symbol) = split(text)?;
    let mut size = Wide::whole(digits.into()).mul(Wide::power_of_ten(-(places as i32)));
    if symbol.is_empty() || !same(symbol, target.label.as_bytes()) {
        let def = catalog.sole_symbol(symbol).filter(|def| def.dimension == target.dimension)?;
        if !matches!(def.role, Role::Plain) || target.unit.point().is_some() {
            return None;
        }
        size = size.mul(def.scale.wide.mul(target.inverse));
    }
    (digits == 0 || !size.is_hard_to_round(T::FORMAT)).then(|| T::of_bits(negative, size.to_bits(T::FORMAT)))
}

/// `top / bottom`, if that is whole.
#[inline(always)]
fn whole_quotient(top: u128, bottom: u64) -> Option<u128> {
    if bottom == 1 {
        return Some(top);
    }
    top.divide(&bottom.into()).and_then(|(quotient, rest)| (rest == 0).then_some(quotient))
}

/// How many of `target` make `size`, if that is a small whole number.
#[inline(always)]
fn count(size: &Ratio, target: &Ratio) -> Option<u64> {
    let (two, five) = (size.two.checked_sub(target.two)?, size.five.checked_sub(target.five)?);
    let terms = size.numerator | size.denominator | target.numerator | target.denominator;
    if (two | five) < 0 || terms >> 32 != 0 || !size.is_rational() || !target.is_rational() {
        return None;
    }
    let top = with_powers((size.numerator as u64 * target.denominator as u64).into(), two, five)?;
    whole_quotient(top, size.denominator as u64 * target.numerator as u64)?.try_into().ok()
}

/// The numerator and the denominator of `2.5`, `3/4` or `1 3/4`.
#[inline(always)]
fn amount(text: &mut &[u8]) -> Option<(u64, u64)> {
    let (mut whole, places) = decimal(text)?;
    if places > 0 {
        return Some((whole, TENS[places]));
    }
    let top = match **text {
        [b'/', ..] => core::mem::take(&mut whole),
        [b' ', b'0'..=b'9', ..] => {
            eat(text, b' ').then(|| decimal(text))?.filter(|(_, places)| *places == 0)?.0
        }
        _ => return Some((whole, 1)),
    };
    let (bottom, places) = eat(text, b'/').then(|| decimal(text))??;
    (places == 0 && top < bottom).then_some((whole.checked_mul(bottom)?.checked_add(top)?, bottom))
}

/// The sign and the size of a text such as `5' 11 1/2"`, if each of its parts is whole in `target`.
#[inline]
pub(crate) fn integer(catalog: &Catalog, text: &str, target: &Target) -> Option<(bool, u128)> {
    if catalog.files().next().is_some() || target.unit.point().is_some() || text.len() > 64 {
        return None;
    }
    let mut text = text.as_bytes();
    let negative = eat(&mut text, b'-');
    let (mut total, mut larger) = (0u128, None);
    for _ in 0..3 {
        let (top, bottom) = amount(&mut text)?;
        reach_symbol(&mut text)?;
        let symbol;
        (symbol, text) = text
            .split_at(text.iter().position(|next| matches!(next, b' ' | b'0'..=b'9')).unwrap_or(text.len()));
        let def = catalog.sole_symbol(symbol).filter(|def| def.dimension == target.dimension)?;
        let size = count(&def.scale.ratio, &target.ratio)
            .filter(|size| larger.is_none_or(|larger| *size < larger))?;
        total = total.checked_add(whole_quotient(u128::from(top) * u128::from(size), bottom)?)?;
        match def.role {
            Role::Plain if text.is_empty() => {
                return (!negative || target.dimension != TEMPERATURE).then_some((negative, total));
            }
            Role::Plain => {}
            Role::Point(point)
                if text.is_empty() && larger.is_none() && !point.negative && !target.unit.is_difference() =>
            {
                let offset = u128::from(count(&point.offset.ratio, &target.ratio)?);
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
        larger = Some(size);
    }
    None
}
