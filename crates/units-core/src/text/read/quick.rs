//! Shortcuts for the commonest text: short decimals or fractions, and units that are in no doubt.
//!
//! Each gives what the full reader would, or `None` to leave the text to it.

use units_model::number::ratio::Ratio;
use units_model::number::wide::Wide;
use units_model::syntax::cursor::Cursor;
use units_model::table::{Found, Role, Usage, same};

use super::evaluate::{TEMPERATURE, Target};
use super::lenient::{self, Meanings};
use super::strict;
use crate::catalog::built_in::CORE;
use crate::limits::MAX_TEXT;
use crate::unit::{Def, Table};
use crate::{AnyQuantity, AnyUnit, Catalog, Number};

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
fn split(text: &str) -> Option<(bool, u64, i32, &str)> {
    let (whole, mut text) = (text, text.as_bytes());
    let negative = eat(&mut text, b'-');
    let (leading, places) = decimal(&mut text)?;
    let mut exponent = -(places as i32);
    if eat(&mut text, b'e') {
        let (sign, mut size) = (if eat(&mut text, b'-') { -1 } else { 1 }, 0);
        (1..=2).contains(&digits(&mut text, &mut size)).then(|| exponent += sign * size as i32)?;
    }
    reach_symbol(&mut text)?;
    Some((negative, leading, exponent, whole.get(whole.len() - text.len()..)?))
}

/// The nearest float, unless that takes exact arithmetic to tell.
#[inline(always)]
fn rounded<T: Number>(negative: bool, size: Wide) -> Option<T> {
    let format = T::FLOAT?;
    (size.mantissa == 0 || !size.is_hard_to_round(format)).then(|| T::of_bits(negative, size.to_bits(format)))
}

/// The unit of a whole symbol of the core, if no file or convention could give it another meaning.
#[inline(always)]
fn core_symbol(catalog: &Catalog, text: &[u8]) -> Option<Def> {
    // As a constant, the table has addresses and lengths that need no loading.
    let word = catalog.is_built_in().then(|| const { &Table { ..CORE } }.word(text, Usage::Symbol))??;
    Some(CORE.def(word.def.index))
}

/// A unit that is in the strict grammar or is one name, and of which a lenient reader has no doubt.
#[inline(never)]
pub(super) fn unit(catalog: &Catalog, text: &str, wanted: Option<&AnyUnit>) -> Option<AnyUnit> {
    let is_long_word = text.len() > 5 && text.bytes().all(|next| next.is_ascii_lowercase() || next == b' ');
    let unit = match core_symbol(catalog, text.as_bytes()) {
        Some(def) => AnyUnit::named(def),
        None if is_long_word && catalog.is_built_in() => name(catalog, text)?,
        None => return product(catalog, text, wanted),
    };
    wanted.is_none_or(|wanted| wanted.dimension_key() == unit.dimension_key()).then_some(unit)
}

fn name(catalog: &Catalog, text: &str) -> Option<AnyUnit> {
    let mut found = Meanings::default();
    lenient::names(catalog.scope(), text.as_bytes(), &mut found);
    found.sole().map(AnyUnit::written).filter(|unit| unit.level().is_none())
}

fn product(catalog: &Catalog, text: &str, wanted: Option<&AnyUnit>) -> Option<AnyUnit> {
    // A digit may start a part, a space a name, and capitals may be a slip.
    let admits = |word: &str, found: &Found<'_>| {
        let is_first = core::ptr::eq(word.as_ptr(), text.as_ptr());
        !(is_first && word.ends_with(|last: char| last.is_ascii_digit()))
            && (found.prefix == 0 || word.contains(char::is_lowercase))
            && !found.def.plays(Role::Level)
    };
    let is_plain =
        text.len() < MAX_TEXT / 2 && text.starts_with(char::is_alphabetic) && !text.contains([' ', ',']);
    let unit = is_plain.then(|| strict::read(catalog, Cursor::new(text), &admits).ok())??;
    let is_sure = match wanted {
        Some(wanted) => wanted.dimension_key() == unit.dimension_key(),
        None => {
            unit.head.is_some() && !text.contains(['/', '*']) || CORE.kind_of(unit.dimension_key()).is_some()
        }
    };
    is_sure.then_some(unit)
}

#[inline(always)]
pub(super) fn any(catalog: &Catalog, text: &str, is_lenient: bool) -> Option<AnyQuantity> {
    let (negative, digits, exponent, rest) = split(text)?;
    let size = match TENS.get(exponent.wrapping_neg() as usize) {
        // Both are exact, so this rounds once.
        Some(divisor) if digits >> 53 == 0 => digits as i64 as f64 / *divisor as f64,
        _ => rounded(false, Wide::whole(digits.into()).mul(Wide::power_of_ten(exponent)))?,
    };
    let unit = match core_symbol(catalog, rest.as_bytes()) {
        Some(def) => AnyUnit::named(def),
        None if is_lenient => unit(catalog, rest, None)?,
        None => strict_unit(catalog, rest)?,
    };
    Some(AnyQuantity::new(if negative { -size } else { size }, unit))
}

#[inline(never)]
fn strict_unit(catalog: &Catalog, text: &str) -> Option<AnyUnit> {
    let is_plain = text.len() < MAX_TEXT / 2 && text.starts_with(char::is_alphabetic);
    is_plain
        .then(|| strict::read(catalog, Cursor::new(text), &|_, found| !found.def.plays(Role::Level)).ok())?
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
    if symbol.is_empty() || !same(symbol.as_bytes(), target.label.as_bytes()) || !catalog.is_built_in() {
        let is_plain = |def: &Def| def.plays(Role::Plain) && def.dimension_key() == target.dimension;
        let scale = match core_symbol(catalog, symbol.as_bytes()).filter(is_plain) {
            _ if !target.is_linear => return None,
            Some(def) => def.wide(1),
            None => linear_scale(catalog, symbol, target)?,
        };
        size = size.mul(scale.mul(target.inverse));
    }
    rounded(negative, size)
}

#[inline(never)]
fn linear_scale(catalog: &Catalog, text: &str, target: &Target) -> Option<Wide> {
    let unit = (text != target.label).then(|| unit(catalog, text, Some(&target.unit)))??;
    (!unit.is_point()).then(|| unit.wide(1))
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
    if !target.is_linear {
        return None;
    }
    let mut text = text.as_bytes();
    let negative = eat(&mut text, b'-');
    // A fraction that stands first may be a pair of values.
    let mut next = amount(&mut text).filter(|(top, bottom, _)| *top == 1 || top >= bottom || *bottom == 1)?;
    reach_symbol(&mut text)?;
    // Most texts have one part and a short symbol.
    if text.len() <= 3
        && target.dimension != TEMPERATURE
        && let Some(def) = core_symbol(catalog, text)
            .filter(|def| def.dimension_key() == target.dimension && def.plays(Role::Plain))
    {
        return Some((negative, count(next, &def.ratio(), &target.ratio)?));
    }
    let (mut total, mut larger) = (0u64, i32::MAX);
    for part in 0..3 {
        let symbol;
        (symbol, text) = text
            .split_at(text.iter().position(|next| matches!(next, b' ' | b'0'..=b'9')).unwrap_or(text.len()));
        let def = core_symbol(catalog, symbol)
            .filter(|def| def.dimension_key() == target.dimension && def.wide(1).exponent < larger)?;
        total = total.checked_add(count(next, &def.ratio(), &target.ratio)?)?;
        match (def.role(), def.origin()) {
            (Role::Plain, _) if text.is_empty() => {
                return (!negative || target.dimension != TEMPERATURE).then_some((negative, total));
            }
            (Role::Plain, _) => {}
            (_, Some(point))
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
        larger = def.wide(1).exponent - 1;
        next = amount(&mut text)?;
        reach_symbol(&mut text)?;
    }
    None
}
