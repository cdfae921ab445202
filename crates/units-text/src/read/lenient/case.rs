//! Symbols in another letter case. Case never puts a prefix on a unit that people do not write with it.

use units_model::syntax::chars::is_capitals;
use units_model::table::{Layer, Prefix, Spelling, Usage, Word};
use units_model::unit::{Def, Table};

use super::context::{Case, Context};
use super::meanings::{Meaning, Meanings, Set, Standing};

/// Whether a unit counts bits or bytes.
pub(super) fn is_data(def: Def) -> bool {
    const DATA_LANE: usize = 7;
    def.dimension().lanes[DATA_LANE] != 0
}

/// The number of the prefix that is exactly `text`.
#[inline(never)]
pub(super) fn prefix_number(core: &'static Table, text: &[u8]) -> Option<u8> {
    Some(Prefix::number(core.word(text, Usage::PrefixSymbol)?.def))
}

/// Whether people write a unit in this way, which is with a prefix before its symbol.
pub(in crate::read) fn is_usual((def, prefix): (Def, u8)) -> bool {
    let symbol = |prefix| Prefix::get(def.table, prefix).spelled(Spelling::Ascii);
    match (prefix, def.prefixed()) {
        // An entry is usual under its own symbol, and that of `Mg` is `t`.
        (0, Some((own, root))) => def.label().starts_with(symbol(own)) || root.is_usual_with(own),
        (0, None) => true,
        // A prefix that was added to an old unit is too rare to be guessed: "grad" is no gigaradian.
        _ => symbol(prefix) == "k" || (def.takes(prefix) && def.is_usual_with(prefix)),
    }
}

/// Adds the symbols that are `text` in another letter case, and gives them.
pub(super) fn fold(context: &Context<'_>, text: &str, found: &mut Meanings) -> Set {
    // Nobody types µM or kG by accident: those are other units.
    if let [b'a'..=b'z', b'A'..=b'Z'] | [0xC2 | 0xCE, _, b'A'..=b'Z'] = text.as_bytes() {
        return 0;
    }
    let (text, before) = (text.as_bytes(), core::mem::take(&mut found.own));
    for table in context.scope().0 {
        // A new word of the wider catalog takes no text from an old one.
        if table.layer == Layer::Wider
            && (found.has(found.own, Standing::Folded)
                || (!context.lexicon.is_built_in() && context.scope().file_reads(text)))
        {
            break;
        }
        let earlier = found.own;
        if !fold_in(context, table, text, found) {
            found.remove(found.own ^ earlier);
        }
    }
    found.heed_override();
    // One doubt alone is no meaning, but may be cast on the one that the word has.
    let is_twin = || before != 0 && found.first(found.own).is_some_and(|doubt| is_wanted(context, doubt));
    if found.own.is_power_of_two() && !found.has(found.own, Standing::Folded) && !is_twin() {
        found.remove(found.own);
    }
    let folded = found.own;
    found.own |= before;
    folded
}

/// Says whether any of the meanings that it adds is likely.
fn fold_in(context: &Context<'_>, table: &'static Table, text: &[u8], found: &mut Meanings) -> bool {
    let core = table.core();
    let is_swapped = |prefix: u8, len: usize| {
        text.get(..len).and_then(|typed| prefix_number(core, typed)).is_some_and(|typed| typed != prefix)
    };
    let (mut is_likely, mut has_label) = (false, false);
    for word in table.like(text).used_as(&[Usage::Symbol]) {
        if !swaps_bits_and_bytes(table, text, &word) {
            let prefix = word.def.prefixed().map(|(own, _)| own);
            let is_swapped = prefix
                .is_some_and(|own| prefix_number(core, &word.text[..1]) == Some(own) && is_swapped(own, 1));
            found.add(Meaning::of_word(
                &word,
                0,
                if is_swapped { Standing::Swapped } else { Standing::Folded },
            ));
            (is_likely, has_label) = (true, has_label || prefix.is_none());
        }
    }
    for len in Prefix::lengths(text) {
        let (first, rest) = text.split_at(len);
        let prefixes = || core.like(first).used_as(&[Usage::PrefixSymbol]);
        if prefixes().next().is_none() {
            continue;
        }
        for word in table.like(rest).used_as(&[Usage::Symbol, Usage::Stem]) {
            if word.def.prefixes() == 0 || swaps_bits_and_bytes(table, rest, &word) {
                continue;
            }
            for prefix in prefixes() {
                if !word.def.takes(Prefix::number(prefix.def)) {
                    continue;
                }
                let mut meaning = Meaning::of_word(&word, Prefix::number(prefix.def), Standing::Folded);
                let (is_usual, is_swapped) =
                    (is_usual(meaning.unit()), is_swapped(Prefix::number(prefix.def), len));
                // What is wanted casts doubt on its twin, however rare it is: `Pg` into picograms.
                let is_twin = is_swapped && is_wanted(context, &meaning);
                // A whole label wins over a prefixed form that has no entry: FT is feet, not femtoteslas.
                if !is_twin && ((has_label && meaning.prefix != 0) || (is_swapped && !is_usual)) {
                    continue;
                }
                if is_swapped || !is_usual {
                    meaning.standing = Standing::Swapped;
                }
                // Two letters nearly always spell some form: "Hg" is not the hectogram.
                is_likely |=
                    is_twin || is_usual && (meaning.prefix == 0 || rest.len() > 1 || prefix.text == b"k");
                found.add(meaning);
            }
        }
    }
    is_likely
}

/// Whether case alone tells `word` from `text`, as it does bps from Bps. A word that is a name too has no case.
fn swaps_bits_and_bytes(table: &'static Table, text: &[u8], word: &Word<'static>) -> bool {
    matches!((text, word.text), ([b'b', ..], [b'B', ..]) | ([b'B', ..], [b'b', ..]))
        && is_data(word.def.unit())
        && !table.like(word.text).any(|other| other.usage == Usage::Name)
}

/// Doubts a symbol, which is the one meaning so far, that may be another one typed with a capital.
///
/// It is that other one if the case of the unit says nothing. Otherwise it is in doubt if it is a rare
/// multiple, and the other is wanted: `ML` or `Ml` into milliliters.
pub(super) fn doubt_capitals(context: &Context<'_>, text: &str, is_rare: bool, found: &mut Meanings) {
    let symbol = found.own;
    if context.case != Case::Meant && is_capitals(text) {
        if fold(context, text, found) != 0 {
            found.remove(symbol);
        }
    } else if context.wanted.is_some() && is_rare && text.as_bytes()[0].is_ascii_uppercase() {
        let (others, own) = (fold(context, text, found), found.first(symbol).map(Meaning::unit));
        let is_twin = |other: &Meaning| Some(other.unit()) != own && is_wanted(context, other);
        found.remove(others ^ found.such(others, &is_twin));
    }
}

/// Whether a meaning is the wanted unit, or one of its factors.
fn is_wanted(context: &Context<'_>, meaning: &Meaning) -> bool {
    context.wanted.is_some_and(|unit| {
        unit.as_word(context.lexicon.core()) == Some(meaning.unit())
            || unit.product.terms().any(|term| (term.def, term.prefix) == meaning.unit())
    })
}
