//! The multiples of a unit, among which a prefix is chosen.

use units_model::table::{Prefix, Usage};
use units_model::unit::{Def, RawUnit, Table, Term, dimension};

/// These are powers of 1024, and units of their own rather than a prefix and the byte.
const BYTE_MULTIPLES: [&str; 5] = ["KB", "MB", "GB", "TB", "PB"];

/// Which prefixes to choose from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Series {
    /// Those like the one that the unit has.
    Own,
    Binary,
}

/// Offers each multiple of `unit`, or none if it takes no prefix. Every prefixed unit that is
/// printed comes from here.
pub(super) fn offer_multiples(
    core: &'static Table,
    unit: &RawUnit,
    series: Series,
    offer: &mut dyn FnMut(RawUnit),
) {
    let Some((data, rest)) =
        data_factor(core, unit).and_then(|data| Some((data, unit.times(&data, -1).ok()?)))
    else {
        return offer_prefixed(core, unit, series, offer);
    };
    let mut offer = |multiple: RawUnit| multiple.times(&rest, 1).into_iter().for_each(&mut *offer);
    let named =
        |symbol: &str| core.word(symbol.as_bytes(), Usage::Symbol).map(|word| RawUnit::named(word.def));
    let Some(byte) = named("B") else { return };
    let bytes = || BYTE_MULTIPLES.into_iter().filter_map(named);
    match series {
        Series::Own if bytes().any(|multiple| multiple == data) => {
            [byte].into_iter().chain(bytes()).for_each(offer)
        }
        Series::Binary if !takes_binary(core, &data) => offer_prefixed(core, &byte, series, &mut offer),
        _ => offer_prefixed(core, &data, series, &mut offer),
    }
}

/// The factor of `unit` that counts data, as `B` does in `B/s`.
fn data_factor(core: &'static Table, unit: &RawUnit) -> Option<RawUnit> {
    let has_data = |unit: &RawUnit| {
        let data = dimension::bases(core, unit.product).find(|(name, _)| *name == "data");
        data.map_or(0, |(_, halves)| halves)
    };
    if has_data(unit) != 2 {
        return None;
    }
    match unit.product.terms().find(|term| has_data(&RawUnit::named(term.def)) != 0) {
        None => Some(RawUnit::BIT),
        Some(Term { def, prefix, halves: 2 }) if def.dimension_key() == RawUnit::BIT.dimension_key() => {
            Some(RawUnit::written((def, prefix)))
        }
        Some(_) => None,
    }
}

fn takes_binary(core: &'static Table, unit: &RawUnit) -> bool {
    root(core, unit).is_some_and(|(root, _)| multiples(root, true).nth(1).is_some())
}

fn offer_prefixed(core: &'static Table, unit: &RawUnit, series: Series, offer: &mut dyn FnMut(RawUnit)) {
    let Some((root, is_binary)) =
        root(core, unit).filter(|_| series == Series::Own || takes_binary(core, unit))
    else {
        return;
    };
    let is_binary = is_binary || series == Series::Binary;
    // A multiple that takes prefixes itself goes on with those: after t comes kt, not Gg.
    let families = multiples(root, is_binary).filter_map(|unit| unit.head.filter(|def| def.prefixes() != 0));
    families.flat_map(|def| multiples(def, is_binary)).for_each(offer);
}

/// The unit under all the prefixes of `unit`, and whether one of those is binary.
fn root(core: &'static Table, unit: &RawUnit) -> Option<(Def, bool)> {
    let (mut def, mut prefix) = unit.as_word(core)?;
    while let Some((own, under)) = def.prefixed() {
        (def, prefix) = (under, own);
    }
    let ratio = Prefix::get(core, prefix).scale().ratio;
    Some((def, ratio.two != ratio.five))
}

/// A unit and its multiples, by thousands or by 1024s.
fn multiples(def: Def, is_binary: bool) -> impl Iterator<Item = RawUnit> {
    let prefixes = Prefix::all(def.table).filter(move |(_, prefix)| match prefix.ratio() {
        ratio if is_binary => ratio.five == 0,
        ratio => ratio.two == ratio.five && ratio.five % 3 == 0,
    });
    [RawUnit::named(def)]
        .into_iter()
        .chain(prefixes.filter_map(move |(number, _)| RawUnit::prefixed(def, number)))
}
