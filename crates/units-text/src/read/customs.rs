//! How people write the amounts of a unit, as `[words]` entries state it.

use units_model::number::ratio::gcd;
use units_model::table::layout::flag;
use units_model::unit::{Def, RawUnit};

use crate::lexicon::Lexicon;

/// The unit of a last part that has none: the inch in `6'2`.
pub(super) fn minor(lexicon: &Lexicon, major: Def) -> Option<Def> {
    lexicon.scope().additions(major).find_map(Def::lead)
}

/// Whether `top/bottom` before a unit is a fraction, and not a pair of values such as `120/80`.
///
/// It is if the top is one. Otherwise it must be in lowest terms, with a bottom that people divide
/// into. A unit's entry can allow more, as for `12/16 in`, or less, as for `5/12 V`.
#[inline(never)]
pub(super) fn is_fraction(lexicon: &Lexicon, (top, bottom): (u64, u64), unit: &RawUnit) -> bool {
    let named = unit.def(lexicon.core()).or(unit.product.term(0).map(|term| term.def));
    let roots = core::iter::successors(named, |def| Some(def.prefixed()?.1));
    let mut additions = roots.flat_map(|def| lexicon.scope().additions(def));
    let custom = additions.find(|addition| addition.has(flag::ANY_FRACTION | flag::NO_FRACTION));

    let is_round = (bottom.is_power_of_two() && bottom <= 256) || matches!(bottom, 100 | 1000);
    let is_usual = if top < bottom { is_round || bottom <= 12 } else { top < 10 && bottom <= 4 };
    match custom {
        _ if top <= 1 => true,
        Some(custom) => custom.has(flag::ANY_FRACTION) && (is_usual || is_round),
        None => is_usual && gcd(top.into(), bottom.into()) == 1,
    }
}
