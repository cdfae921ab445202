//! Units that are in no doubt: one symbol, one name, or a plain product such as `kJ/(kg*K)`.

use units_model::table::{Role, Usage};
use units_model::unit::{Compound, Def, RawUnit, Table};

use super::digits::eat;
use crate::lexicon::Lexicon;
use crate::read::lenient::{self, Meanings};

/// Longer units are rare, and some are past a limit.
const MAX_BYTES: usize = 64;

/// A name of up to this many bytes may be a prefix and a symbol too.
const SHORT_NAME: usize = 5;

/// What else a product could be, if it is read leniently.
#[derive(Default)]
struct Doubt {
    /// Whether it has several words or an exponent.
    is_compound: bool,
    /// Another reading, which counts only if this one has a dimension with no name.
    has_rival: bool,
    /// A rare multiple in capitals, which may be a slip.
    has_capitals: bool,
}

/// The unit of a whole symbol of the core, if no file or convention could give it another meaning.
#[inline(always)]
pub(super) fn core_symbol(lexicon: &Lexicon, text: &[u8]) -> Option<Def> {
    let word = lexicon.is_built_in().then(|| lexicon.core().word_in_line(text, Usage::Symbol))??;
    Some(word.def)
}

/// What the strict reader makes of a text.
#[inline(never)]
pub(super) fn strict(lexicon: &Lexicon, text: &str) -> Option<RawUnit> {
    product(lexicon, text, &mut Doubt::default())
}

/// What the lenient reader makes of a text.
#[inline(never)]
pub(in crate::read) fn unit(lexicon: &Lexicon, text: &str, wanted: Option<&RawUnit>) -> Option<RawUnit> {
    let mut doubt = Doubt::default();
    let is_name = text.len() > 3 && text.bytes().skip(1).all(|next| matches!(next, b'a'..=b'z' | b' '));
    let unit = match (is_name && lexicon.is_built_in())
        .then(|| core_word(lexicon.core(), text.as_bytes()))
        .flatten()
    {
        Some(def) => RawUnit::written((def, 0)),
        None if is_name && text.len() > SHORT_NAME => long_name(lexicon, text)?,
        None => product(lexicon, text, &mut doubt)?,
    };
    let is_sure = match wanted {
        Some(wanted) => wanted.dimension_key() == unit.dimension_key(),
        None if !doubt.is_compound => true,
        None => {
            lexicon.core().has_kind(unit.dimension_key()) || !(doubt.has_rival || has_mistaken(lexicon, text))
        }
    };
    (is_sure && !doubt.has_capitals).then_some(unit)
}

/// A whole symbol of the core, or a name there that nothing else is like.
#[inline(always)]
fn core_word(core: &'static Table, text: &[u8]) -> Option<Def> {
    let mut words = core.like(text);
    let first = words.find(|word| matches!(word.usage, Usage::Symbol | Usage::Name))?;
    let is_own = match first.usage {
        Usage::Name => text.len() > SHORT_NAME || core.prefixed(text).is_none(),
        _ => first.text == text,
    };
    (is_own && words.all(|other| other.def == first.def)).then_some(first.def)
}

/// Any other name, such as one with a prefix.
#[inline(never)]
fn long_name(lexicon: &Lexicon, text: &str) -> Option<RawUnit> {
    let mut found = Meanings::default();
    lenient::names(lexicon.scope(), text.as_bytes(), &mut found);
    let sole = found.sole().filter(|(def, _)| !def.plays(Role::Level));
    sole.filter(|_| lexicon.scope().find(text).is_none()).map(RawUnit::written)
}

#[inline(always)]
fn word<'a>(text: &mut &'a [u8]) -> &'a [u8] {
    let whole = *text;
    // The two signs for micro may lead.
    if let [0xC2, 0xB5, rest @ ..] | [0xCE, 0xBC, rest @ ..] = text {
        *text = rest;
    }
    while let [b'a'..=b'z' | b'A'..=b'Z', rest @ ..] = text {
        *text = rest;
    }
    &whole[..whole.len() - text.len()]
}

/// Takes `^2`, `^-2`, `²` or `³`.
#[inline(always)]
fn exponent(text: &mut &[u8]) -> i8 {
    let (power, rest) = match *text {
        [b'^', b'-', digit @ b'1'..=b'9', rest @ ..] => (-((digit - b'0') as i8), rest),
        [b'^', digit @ b'1'..=b'9', rest @ ..] => ((digit - b'0') as i8, rest),
        [0xC2, digit @ (0xB2 | 0xB3), rest @ ..] => ((digit - 0xB0) as i8, rest),
        rest => (1, rest),
    };
    *text = rest;
    power
}

/// Whether a catalog says that people write a word of this product for another unit, as `H` for the hour.
#[inline(never)]
fn has_mistaken(lexicon: &Lexicon, text: &str) -> bool {
    let is_mistaken =
        |word| lexicon.scope().0.iter().any(|table| table.word(word, Usage::Mistaken).is_some());
    let mut rest = text.as_bytes();
    while let [_, after @ ..] = rest {
        let (start, letters) = (rest, word(&mut rest));
        if letters.is_empty() {
            rest = after;
            continue;
        }
        if !eat_power_digit(&mut rest) {
            exponent(&mut rest);
        }
        let written = &start[..start.len() - rest.len()];
        if is_mistaken(letters) || (written.len() > letters.len() && is_mistaken(written)) {
            return true;
        }
    }
    false
}

/// Takes the digit of `m2`.
#[inline(always)]
fn eat_power_digit(text: &mut &[u8]) -> bool {
    let [b'2'..=b'9', rest @ ..] = *text else { return false };
    *text = rest;
    true
}

/// The unit of a symbol, its prefix, and the power of its last digit.
#[inline(always)]
fn symbol(lexicon: &Lexicon, text: &[u8]) -> Option<(Def, u8, i8)> {
    if let Some(def) = core_symbol(lexicon, text) {
        return Some((def, 0, 1));
    }
    let found = lexicon.scope().find_word(text)?;
    let is_unit = found.rival.is_none() && !found.def.plays(Role::Level);
    is_unit.then_some((found.def, found.prefix, found.power as i8))
}

/// Reads symbols with their exponents, joined by `*` and `/`, with groups only after a slash.
fn product(lexicon: &Lexicon, text: &str, doubt: &mut Doubt) -> Option<RawUnit> {
    let mut rest = Some(text.as_bytes()).filter(|text| text.len() <= MAX_BYTES)?;
    let (mut total, mut sign, mut is_open) = (Compound::ONE, 1, false);
    loop {
        let (start, letters) = (rest, word(&mut rest));
        let has_digit = eat_power_digit(&mut rest);
        let (def, prefix, digit) = symbol(lexicon, start.get(..start.len() - rest.len())?)?;
        doubt.has_capitals |= prefix != 0 && !letters.iter().any(u8::is_ascii_lowercase);
        let power = if has_digit { digit } else { exponent(&mut rest) };
        if start.len() - rest.len() == text.len() && (power == 1 || has_digit) {
            // In 5ft4 the digit may be a part of its own.
            return (power == 1).then(|| RawUnit::written((def, prefix)));
        }
        def.plays(Role::Plain).then(|| total.multiply(&Compound::named(def, prefix), sign * power))??;
        // The power of `ms^-1` may be on the s alone.
        (doubt.is_compound, doubt.has_rival) = (true, doubt.has_rival || power < 0);
        is_open = is_open && !eat(&mut rest, b')');
        match rest {
            [] => return (!is_open).then(|| RawUnit::from_product(total)),
            [b'*', after @ ..] | [0xC2, 0xB7, after @ ..] => {
                // The K of `W/m*K` may be meant to stand below the line.
                doubt.has_rival |= sign < 0 && !is_open;
                (rest, sign) = (after, if is_open { -1 } else { 1 });
            }
            [b'/', after @ ..] if !is_open => {
                (rest, sign) = (after, -1);
                is_open = eat(&mut rest, b'(');
            }
            _ => return None,
        }
    }
}
