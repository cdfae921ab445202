//! Shortcuts for the commonest text: short decimals or fractions, and units that are in no doubt.
//!
//! Each gives what the full reader would, or `None` to leave the text to it.

mod digits;
mod integer;
mod unit;

use digits::{TENS, split};
use integer::integer;
use unit::core_symbol;
pub(super) use unit::unit;
use units_model::number::wide::Wide;
use units_model::table::{Role, same};

use super::evaluate::Target;
use crate::unit::Def;
use crate::{AnyQuantity, AnyUnit, Catalog, Number};

/// The nearest float, unless that takes exact arithmetic to tell.
#[inline(always)]
fn rounded<T: Number>(negative: bool, size: Wide) -> Option<T> {
    let format = T::FLOAT?;
    (size.mantissa == 0 || !size.is_hard_to_round(format)).then(|| T::of_bits(negative, size.to_bits(format)))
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
        None => unit::strict(catalog, rest)?,
    };
    Some(AnyQuantity::new(if negative { -size } else { size }, unit))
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
