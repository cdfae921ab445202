//! Texts that give a whole number, in 64-bit arithmetic.

use units_model::number::ratio::Ratio;
use units_model::table::Role;

use super::digits::{FIVES, MAX_DIGITS, decimal, digits, eat, reach_symbol};
use super::unit::core_symbol;
use crate::lexicon::Lexicon;
use crate::read::evaluate::{TEMPERATURE, Target};

/// `top / bottom * 10^-places` of `size`, counted in `target`, if that is whole and small.
#[inline(always)]
fn count((top, bottom, places): Written, size: &Ratio, target: &Ratio) -> Option<u64> {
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
type Written = (u64, u64, usize);

/// Takes `2.5`, `3/4` or `1 3/4`.
#[inline(always)]
fn amount(text: &mut &[u8]) -> Option<Written> {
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
pub(super) fn integer(lexicon: &Lexicon, text: &str, target: &Target) -> Option<(bool, u64)> {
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
        && let Some(def) = core_symbol(lexicon, text)
            .filter(|def| def.dimension_key() == target.dimension && def.plays(Role::Plain))
    {
        return Some((negative, count(next, &def.ratio(), &target.ratio)?));
    }
    let (mut total, mut larger) = (0u64, i32::MAX);
    for part in 0..3 {
        let symbol;
        (symbol, text) = text
            .split_at(text.iter().position(|next| matches!(next, b' ' | b'0'..=b'9')).unwrap_or(text.len()));
        let def = core_symbol(lexicon, symbol)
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
