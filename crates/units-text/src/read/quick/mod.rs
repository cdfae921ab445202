//! Shortcuts for the commonest text: short decimals or fractions, and units that are in no doubt.
//!
//! Each gives what the full reader would, or `None` to leave the text to it.

mod digits;
mod integer;
mod unit;

use units_model::number::primitive::Primitive;
use units_model::number::wide::Wide;
use units_model::table::{Role, same};
use units_model::unit::{Def, RawUnit};

use super::evaluate::Target;
use crate::lexicon::Lexicon;
use digits::{TENS, split};
use integer::integer;
use unit::core_symbol;

pub(super) use unit::unit;

/// The nearest float, unless that takes exact arithmetic to tell.
#[inline(always)]
fn rounded<T: Primitive>(negative: bool, size: Wide) -> Option<T> {
    let format = T::FLOAT?;
    (size.mantissa == 0 || !size.is_hard_to_round(format)).then(|| T::of_bits(negative, size.to_bits(format)))
}

#[inline(always)]
pub(super) fn any(lexicon: &Lexicon, text: &str, is_lenient: bool) -> Option<(f64, RawUnit)> {
    let (negative, digits, exponent, rest) = split(text)?;
    let size = match TENS.get(exponent.wrapping_neg() as usize) {
        // Both are exact, so this rounds once.
        Some(divisor) if digits >> 53 == 0 => digits as i64 as f64 / *divisor as f64,
        _ => rounded(false, Wide::whole(digits.into()).mul(Wide::power_of_ten(exponent)))?,
    };
    let unit = match core_symbol(lexicon, rest.as_bytes()) {
        Some(def) => RawUnit::named(def),
        None if is_lenient => unit(lexicon, rest, None)?,
        None => unit::strict(lexicon, rest)?,
    };
    Some((if negative { -size } else { size }, unit))
}

#[inline(always)]
pub(super) fn number<T: Primitive>(lexicon: &Lexicon, text: &str, target: &Target) -> Option<T> {
    match T::FLOAT {
        Some(_) => float(lexicon, text, target),
        None => integer(lexicon, text, target).and_then(|(negative, size)| T::join(negative, size.into())),
    }
}

#[inline]
fn float<T: Primitive>(lexicon: &Lexicon, text: &str, target: &Target) -> Option<T> {
    let (negative, digits, exponent, symbol) = split(text)?;
    let mut size = Wide::whole(digits.into()).mul(Wide::power_of_ten(exponent));
    if symbol.is_empty() || !same(symbol.as_bytes(), target.label.as_bytes()) || !lexicon.is_built_in() {
        let is_plain = |def: &Def| def.plays(Role::Plain) && def.dimension_key() == target.dimension;
        let scale = match core_symbol(lexicon, symbol.as_bytes()).filter(is_plain) {
            _ if !target.is_linear => return None,
            Some(def) => def.wide(1),
            None => linear_scale(lexicon, symbol, target)?,
        };
        size = size.mul(scale.mul(target.inverse));
    }
    rounded(negative, size)
}

#[inline(never)]
fn linear_scale(lexicon: &Lexicon, text: &str, target: &Target) -> Option<Wide> {
    let unit = (text != target.label).then(|| unit(lexicon, text, Some(&target.unit)))??;
    (!unit.is_point()).then(|| unit.wide(1))
}
