//! The multiples of a unit, among which a prefix is chosen.

use units_model::table::Prefix;

use crate::catalog::built_in::CORE;
use crate::unit::{Def, Term};
use crate::units::{Bit, Byte, Gigabyte, Kilobyte, Megabyte, Petabyte, Terabyte};
use crate::{AnyUnit, Unit};

/// These are powers of 1024, and units of their own rather than a prefix and the byte.
static BYTE_MULTIPLES: [AnyUnit; 5] =
    [Kilobyte::ANY, Megabyte::ANY, Gigabyte::ANY, Terabyte::ANY, Petabyte::ANY];

/// Which prefixes to choose from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Series {
    /// Those like the one that the unit has.
    Own,
    Binary,
}

/// Offers each multiple of `unit`, or none if it takes no prefix. Every prefixed unit that is
/// printed comes from here.
pub(super) fn offer_multiples(unit: &AnyUnit, series: Series, offer: &mut dyn FnMut(AnyUnit)) {
    let Some((data, rest)) = data_factor(unit).and_then(|data| Some((data, unit.checked_div(data).ok()?)))
    else {
        return offer_prefixed(unit, series, offer);
    };
    let mut offer = |multiple: AnyUnit| multiple.checked_mul(rest).into_iter().for_each(&mut *offer);
    match series {
        Series::Own if BYTE_MULTIPLES.contains(&data) => {
            [Byte::ANY].iter().chain(&BYTE_MULTIPLES).copied().for_each(offer)
        }
        Series::Binary if !takes_binary(&data) => offer_prefixed(&Byte::ANY, series, &mut offer),
        _ => offer_prefixed(&data, series, &mut offer),
    }
}

/// The factor of `unit` that counts data, as `B` does in `B/s`.
fn data_factor(unit: &AnyUnit) -> Option<AnyUnit> {
    let has_data = |unit: &AnyUnit| unit.dimension().exponent("data");
    if has_data(unit) != 1 {
        return None;
    }
    match unit.product.terms().find(|term| has_data(&AnyUnit::named(term.def)) != 0) {
        None => Some(Bit::ANY),
        Some(Term { def, prefix, halves: 2 }) if def.dimension_key() == Bit::DIMENSION.key => {
            Some(AnyUnit::written((def, prefix)))
        }
        Some(_) => None,
    }
}

fn takes_binary(unit: &AnyUnit) -> bool {
    root(unit).is_some_and(|(root, _)| multiples(root, true).nth(1).is_some())
}

fn offer_prefixed(unit: &AnyUnit, series: Series, offer: &mut dyn FnMut(AnyUnit)) {
    let Some((root, is_binary)) = root(unit).filter(|_| series == Series::Own || takes_binary(unit)) else {
        return;
    };
    let is_binary = is_binary || series == Series::Binary;
    // A multiple that takes prefixes itself goes on with those: after t comes kt, not Gg.
    let families = multiples(root, is_binary).filter_map(|unit| unit.head.filter(|def| def.prefixes() != 0));
    families.flat_map(|def| multiples(def, is_binary)).for_each(offer);
}

/// The unit under all the prefixes of `unit`, and whether one of those is binary.
fn root(unit: &AnyUnit) -> Option<(Def, bool)> {
    let (mut def, mut prefix) = match (unit.def(), unit.product.term(0), unit.product.term(1)) {
        (Some(def), ..) => (def, 0),
        (None, Some(Term { def, prefix, halves: 2 }), None) if !unit.product.has_bases() => (def, prefix),
        _ => return None,
    };
    while let Some((own, under)) = def.prefixed() {
        (def, prefix) = (under, own);
    }
    let ratio = Prefix::get(&CORE, prefix).scale().ratio;
    Some((def, ratio.two != ratio.five))
}

/// A unit and its multiples, by thousands or by 1024s.
fn multiples(def: Def, is_binary: bool) -> impl Iterator<Item = AnyUnit> {
    let prefixes = Prefix::all(&CORE).filter(move |(_, prefix)| match prefix.ratio() {
        ratio if is_binary => ratio.five == 0,
        ratio => ratio.two == ratio.five && ratio.five % 3 == 0,
    });
    [AnyUnit::named(def)]
        .into_iter()
        .chain(prefixes.filter_map(move |(number, _)| AnyUnit::prefixed(def, number)))
}
