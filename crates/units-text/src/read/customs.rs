//! How people write the amounts of a unit, as `[words]` entries state it.

use units_model::number::ratio::gcd;
use units_model::table::layout::flag;
use units_model::unit::{Def, RawUnit};

use crate::lexicon::Lexicon;

pub(super) const TIME: i128 = RawUnit::SECOND.dimension_key();

/// The unit of a last part that has none: the inch in `6'2`.
pub(super) fn minor(lexicon: &Lexicon, major: Def) -> Option<Def> {
    lexicon.scope().addition(major, &|addition| addition.lead().is_some())?.lead()
}

/// Whether a dash may lead from a part in this unit to the next, as in `5'-11"`. In a time it makes a range.
pub(super) fn takes_dash(lexicon: &Lexicon, major: Def) -> bool {
    major.dimension_key() != TIME && minor(lexicon, major).is_some()
}

/// Whether `top/bottom` before a unit is a fraction, and not a pair of values such as `120/80`.
///
/// It is if the top is one. Otherwise it must be in lowest terms, with a bottom that people divide
/// into. A unit's entry can allow more, as for `12/16 in`, or less, as for `5/12 V`.
pub(super) fn is_fraction(lexicon: &Lexicon, top: u64, bottom: u64, unit: &RawUnit) -> bool {
    let (mut named, mut custom) =
        (unit.def(lexicon.core()).or(unit.product.term(0).map(|term| term.def)), None);
    while let (Some(def), None) = (named, custom) {
        custom =
            lexicon.scope().addition(def, &|addition| addition.has(flag::ANY_FRACTION | flag::NO_FRACTION));
        named = def.prefixed().map(|(_, root)| root);
    }
    let is_round = (bottom.is_power_of_two() && bottom <= 256) || matches!(bottom, 100 | 1000);
    let is_usual = if top < bottom { is_round || bottom <= 12 } else { top < 10 && bottom <= 4 };
    match custom {
        _ if top <= 1 => true,
        Some(custom) => custom.has(flag::ANY_FRACTION) && (is_usual || is_round),
        None => is_usual && gcd(top.into(), bottom.into()) == 1,
    }
}
