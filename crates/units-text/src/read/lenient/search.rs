//! Finds the meanings of a word in a catalog.
//!
//! The first of these to fit gives the word's own meanings: a symbol, a name, a symbol in another
//! letter case. Each may have a prefix. What a catalog lists as shared, and two symbols run together,
//! are reserves.

use core::ops::RangeInclusive;

use units_model::buffer::Buffer;
use units_model::syntax::chars::{is_capitals, is_digit, is_letter, piece};
use units_model::syntax::limits::MAX_SYMBOL;
use units_model::table::layout::flag;
use units_model::table::{Layer, Prefix, Role, Spelling, Usage, Word, same};
use units_model::unit::{Def, Table};

use super::case;
use super::context::{Case, Context};
use super::meanings::{Meaning, Meanings, Standing};
use crate::lexicon::Lexicon;

/// The bytes in the name of a prefix.
const PREFIX_NAMES: RangeInclusive<usize> = 3..=6;

/// A built-in name of up to this many bytes may be a prefix and a symbol too.
const SHORT_NAME: usize = 5;

const RESERVES: [Usage; 4] = [Usage::Shared, Usage::Mistaken, Usage::Implied, Usage::Terse];

/// The most bytes in a word that is tried as two symbols.
const MAX_SPLIT: usize = 8;

/// Finds the meanings of a word, and says whether it has any. The reserves of a plain symbol or name
/// are left to [`reserves`], since most units never need them.
pub(super) fn look_up(context: &Context<'_>, text: &str, found: &mut Meanings) -> bool {
    found.own = 0;
    let is_plain = context.lexicon.is_built_in() && context.case == Case::Meant;
    if is_plain && let Some((def, standing)) = plain(context.lexicon.core(), text.as_bytes()) {
        found.add(Meaning::new((def, 0), standing));
        return true;
    }
    if !is_listed(context, text.as_bytes()) {
        return false;
    }
    let has_symbol = names(context, text.as_bytes(), found);
    let is_long_name = is_plain && found.own != 0 && !has_symbol && text.len() > SHORT_NAME;
    if is_long_name && text.bytes().skip(1).all(|next| next.is_ascii_lowercase()) {
        return true;
    }
    if !is_long_name && !symbol(context, text, has_symbol, found) && found.own == 0 {
        unusual(context, text, found);
    }
    reserves(context, text, found);
    found.searched |= found.own;
    found.own != 0
}

/// Whether a table has the word in any usage and letter case, or has it without a prefix or a last digit.
/// Every meaning needs that, so any other word is spared the search.
fn is_listed(context: &Context<'_>, text: &[u8]) -> bool {
    let core = context.lexicon.core();
    let has = |text: &[u8]| context.scope().0.iter().any(|table| table.like(text).next().is_some());
    let is_prefix = |text| core.like(text).used_as(&[Usage::PrefixSymbol]).next().is_some();
    has(text)
        || Prefix::lengths(text).any(|len| is_prefix(&text[..len]) && has(&text[len..]))
        || cut_prefix_name(core, text).is_some_and(|(_, rest)| has(rest))
        || matches!(text, [stem @ .., b'2'..=b'9'] if !stem.last().is_some_and(u8::is_ascii_digit) && is_listed(context, stem))
}

/// A symbol of the core as it stands, or a name there in small letters. With no file and no convention,
/// nothing comes before those.
#[inline(always)]
pub(in crate::read) fn plain(core: &'static Table, text: &[u8]) -> Option<(Def, Standing)> {
    let (index, standing) = match text.len() <= Word::SHORT {
        true => (core.symbol(text)?.index, Standing::Symbol),
        false => long_plain(core, text)?,
    };
    Some((core.def(index), standing))
}

/// It gives the index of the record, which fits in a register.
fn long_plain(core: &'static Table, text: &[u8]) -> Option<(u16, Standing)> {
    // A product that ends in a group is spared the probe.
    (text.last() != Some(&b')')).then_some(())?;
    // Symbols come first in their bucket.
    for word in core.like(text).used_as(&[Usage::Symbol, Usage::Name]) {
        match word.usage {
            Usage::Symbol if same(word.text, text) => return Some((word.def.index, Standing::Symbol)),
            Usage::Name if text.iter().all(u8::is_ascii_lowercase) && text.starts_with(word.text) => {
                return Some((word.def.index, Standing::Name));
            }
            _ => {}
        }
    }
    None
}

/// Puts the meaning of a symbol in the place of any names, and says whether there is one.
fn symbol(context: &Context<'_>, text: &str, is_whole: bool, found: &mut Meanings) -> bool {
    // Most words that are no whole symbol have neither a prefix nor a power.
    let has_affix =
        || text.ends_with(is_digit) || context.lexicon.core().prefix_cuts(text.as_bytes()).next().is_some();
    if !is_whole && !has_affix() {
        return false;
    }
    let Some(symbol) = context.scope().find_word(text.as_bytes()) else { return false };
    found.remove(found.own);
    let meaning = Meaning::of_symbol(&symbol);
    found.add(meaning);
    if let Some((def, prefix)) = symbol.rival {
        found.add(Meaning { def, prefix, ..meaning });
    } else if !symbol.overrides {
        case::doubt_capitals(context, text, !is_whole && !case::is_usual(meaning.unit()), found);
    }
    true
}

/// Reads a word that is no symbol and no name as it stands.
fn unusual(context: &Context<'_>, text: &str, found: &mut Meanings) {
    if case::fold(context, text, found) != 0 {
        return;
    }
    match text.as_bytes() {
        [.., digit @ b'2'..=b'9'] if piece(text, ..text.len() - 1).ends_with(is_letter) => {
            let stem = piece(text, ..text.len() - 1);
            names(context, stem.as_bytes(), found);
            if found.own == 0 {
                case::fold(context, stem, found);
            }
            found.raise(digit - b'0');
        }
        _ => coined(context, text, found),
    }
}

/// Adds the units that have `text` as a name, with a prefix or none. It says whether that is a whole symbol too.
pub(super) fn names(context: &Context<'_>, text: &[u8], found: &mut Meanings) -> bool {
    let (scope, is_built_in, mut has_symbol) = (context.scope(), context.lexicon.is_built_in(), false);
    for table in scope.0 {
        // A new word of the wider catalog takes no text from an old one, even one with a prefix.
        if table.layer == Layer::Wider && found.own == 0 && !is_built_in {
            prefixed_names(context, Layer::Core, text, found);
        }
        let is_taken =
            table.layer == Layer::Wider && (found.own != 0 || (!is_built_in && scope.file_reads(text)));
        for word in table.like(text).used_as(&[Usage::Name, Usage::Symbol]) {
            match word.usage {
                Usage::Name if !is_taken => found.add(Meaning::of_word(&word, 0, Standing::Name)),
                Usage::Symbol => has_symbol |= same(word.text, text),
                _ => {}
            }
        }
    }
    if found.own == 0 && (is_built_in || !scope.file_reads(text)) {
        prefixed_names(context, Layer::Wider, text, found);
    }
    if !is_built_in {
        found.heed_override();
        heed_files(context, text, found);
    }
    has_symbol
}

/// The number of the prefix whose name starts `text`, and the rest.
pub(super) fn cut_prefix_name<'t>(core: &'static Table, text: &'t [u8]) -> Option<(u8, &'t [u8])> {
    for len in PREFIX_NAMES {
        let (first, rest) = text.split_at_checked(len)?;
        // The name of each prefix ends in a vowel.
        if matches!(first[len - 1] | 0x20, b'a' | b'i' | b'o')
            && let Some(prefix) = core.like(first).used_as(&[Usage::PrefixName]).next()
        {
            // In "milli enzyme unit" the prefix is a word of its own.
            return Some((Prefix::number(prefix.def), rest.strip_prefix(b" ").unwrap_or(rest)));
        }
    }
    None
}

/// Tries the name of a prefix before the names of the tables up to `last`.
fn prefixed_names(context: &Context<'_>, last: Layer, text: &[u8], found: &mut Meanings) {
    let Some((prefix, rest)) = cut_prefix_name(context.lexicon.core(), text) else { return };
    for table in context.scope().0.iter().filter(|table| table.layer <= last) {
        for word in table.like(rest) {
            let is_allowed = || {
                word.def.takes(prefix) || (last == Layer::Wider && context.scope().allows(word.def, prefix))
            };
            if word.usage == Usage::Name && is_allowed() {
                found.add(Meaning::of_word(&word, prefix, Standing::Name));
            }
        }
    }
}

/// Reads the symbol of a prefix and a name as that prefix and the name's symbol: `kohms`, `MBytes`.
#[inline(never)]
fn coined(context: &Context<'_>, text: &str, found: &mut Meanings) {
    for len in Prefix::lengths(text.as_bytes()) {
        let Some((prefix, name)) = text.split_at_checked(len).filter(|(_, name)| name.len() > 2) else {
            continue;
        };
        if case::prefix_number(context.lexicon.core(), if prefix == "K" { b"k" } else { prefix.as_bytes() })
            .is_none()
        {
            continue;
        }
        names(context, name.as_bytes(), found);
        let root = found.first(found.own).filter(|root| root.prefix == 0).map(|root| root.def);
        found.remove(found.own);
        let Some(root) = root else { continue };
        let stem = root.stem().unwrap_or(root.label());
        // The plural of a symbol is no guess, however rare its prefix: Ebits.
        if let Some(symbol) = text.strip_suffix('s').and_then(|symbol| context.scope().find(symbol))
            && symbol.def.dimension_key() == root.dimension_key()
        {
            return found.add(Meaning { standing: Standing::Name, ..Meaning::of_symbol(&symbol) });
        }
        for prefix in [prefix, if prefix == "K" { "k" } else { prefix }] {
            let mut symbol = Buffer::<MAX_SYMBOL>::EMPTY;
            if symbol.push(prefix)
                && symbol.push(stem)
                && let Some(unit) = context.scope().find_unit(symbol.as_str().as_bytes())
                && unit.def.dimension_key() == root.dimension_key()
                && case::is_usual((unit.def, unit.prefix))
                // In "MWATTS" the M may be milli. Data has no such prefix.
                && !(is_capitals(text) && matches!(prefix, "M" | "P") && !case::is_data(root))
            {
                return found.add(Meaning { standing: Standing::Coined, ..Meaning::of_symbol(&unit) });
            }
        }
    }
}

/// Keeps the names of a built-in unit from slipping past a file that overrides its label.
#[inline(never)]
fn heed_files(context: &Context<'_>, text: &[u8], found: &mut Meanings) {
    let is_core = |sole: &&Meaning| {
        found.own.is_power_of_two() && sole.prefix == 0 && sole.def.table.layer == Layer::Core
    };
    let Some(named) = found.first(found.own).filter(is_core).map(|sole| sole.def) else { return };
    // "Tons" is the plural of the symbol; "gallons" may mean either gallon.
    let ([singular @ .., b's' | b'S'] | singular) = text;
    for table in context.scope().layer(Layer::File) {
        let mut words = table.like(text).chain(table.like(singular));
        if let Some(own) = words.find(|word| word.usage == Usage::Symbol && word.overrides) {
            found.remove(found.own);
            return found.add(Meaning::of_word(&own, 0, Standing::Name));
        }
    }
    let is_spelled = |form| named.spelled(form).as_bytes().eq_ignore_ascii_case(text);
    if let Some(own) = context.scope().find_word(named.label().as_bytes())
        && (own.overrides && own.source.layer == Layer::File)
        && (is_spelled(Spelling::Singular) || is_spelled(Spelling::Plural))
        && own.def.dimension_key().wrapping_mul(own.power.into()) == named.dimension_key()
    {
        found.add(Meaning { standing: Standing::Name, overrides: false, ..Meaning::of_symbol(&own) });
    }
}

/// Whether people write a word for another unit, as `H` for the hour. Each such built-in word has a capital.
#[inline(never)]
pub(in crate::read) fn is_mistaken(lexicon: &Lexicon, word: &[u8]) -> bool {
    (word.iter().any(u8::is_ascii_uppercase) || !lexicon.is_built_in())
        && lexicon.scope().0.iter().any(|table| table.word(word, Usage::Mistaken).is_some())
}

/// Adds what the catalogs list for a word besides its own meanings.
pub(super) fn reserves(context: &Context<'_>, text: &str, found: &mut Meanings) {
    shared(context, text, 1, found);
    if let Some(power @ 2..) = found.first(found.own).map(|first| first.power) {
        shared(context, piece(text, ..text.len() - 1), power, found);
    }
}

/// Adds what the catalogs list for exactly this text, with the given power.
pub(super) fn shared(context: &Context<'_>, text: &str, power: u8, found: &mut Meanings) {
    let (mut is_files, mut overrides) = (false, false);
    for (_, own) in found.each(found.own) {
        (is_files, overrides) = (is_files || own.def.table.layer == Layer::File, overrides || own.overrides);
    }
    if overrides && (is_files || context.scope().file_reads(text.as_bytes())) {
        return;
    }
    // The dimension in which what a convention shares takes the place of what the built-in tables do.
    let mut replaced = None;
    for table in context.scope().0.iter().filter(|table| !is_files || table.layer != Layer::Wider) {
        for word in table.like(text.as_bytes()).used_as(&RESERVES) {
            let Some(standing) = standing(context, text, &word, table.layer) else { continue };
            if table.layer == Layer::Convention {
                replaced = Some(word.def.dimension_key());
            } else if replaced
                .is_some_and(|own| own == word.def.dimension_key() || standing != Standing::Shared)
            {
                continue;
            }
            found.add(Meaning { power, ..Meaning::new((word.def, 0), standing) });
        }
    }
}

/// How sure a reserve is, if `word` is one for the typed text.
fn standing(context: &Context<'_>, text: &str, word: &Word<'static>, layer: Layer) -> Option<Standing> {
    let is_exact = same(word.text, text.as_bytes());
    // With the caps lock on, G/L is no cause to think of the gauss, nor Kj/K of the kayser.
    let is_old_symbol = || match context.case {
        Case::Meant => false,
        Case::Careless => context.scope().find(text).is_some(),
        Case::Locked => true,
    };
    Some(match word.usage {
        Usage::Shared if is_exact && !(layer == Layer::Wider && is_old_symbol()) => Standing::Shared,
        Usage::Shared if is_exact => Standing::Remote,
        Usage::Shared if text.len() > 1 && is_capitals(text) => {
            let has_prefix = word.def.has(flag::UNLISTED) || word.def.prefixed().is_some();
            if has_prefix && matches!(word.text[0], b'm' | b'p') {
                Standing::RemoteSwapped
            } else {
                Standing::Remote
            }
        }
        Usage::Mistaken if is_exact => Standing::Mistaken,
        Usage::Implied if is_exact || text.len() > 1 => Standing::Implied,
        Usage::Terse if is_exact => Standing::Terse,
        Usage::Terse => Standing::TerseFolded,
        _ => return None,
    })
}

/// Adds the ways to read `text` as two symbols. A word that is a symbol itself is split only into
/// coherent units, as `ms` is: `cm` is never the speed of light times a meter.
pub(super) fn splits(context: &Context<'_>, text: &str, found: &mut Meanings) {
    let own = found.first(found.own).map(|first| first.standing);
    let piece = |text: &str| {
        let piece = context.scope().find(text)?;
        // A ratio is no factor by accident: mg% is not a hundredth of a milligram.
        let is_factor =
            (piece.def.plays(Role::Plain) || text.starts_with('°')) && piece.def.dimension_key() != 0;
        let is_coherent = || piece.prefix == 0 && piece.def.product().term(0).is_none();
        (is_factor && (own != Some(Standing::Symbol) || is_coherent())).then_some(piece)
    };
    for len in 1..if text.len() <= MAX_SPLIT { text.len() } else { 0 } {
        // A name may end in a symbol, as "kms" does, but "gram" is no grain times an attometer.
        if let Some((first, second)) = text.split_at_checked(len)
            && (own != Some(Standing::Name) || second.len() == 1)
            && let Some(first) = piece(first).filter(|first| first.power == 1)
            && let Some(second) =
                piece(second).filter(|second| second.def.dimension_key() != first.def.dimension_key())
        {
            let before = Some((first.def, first.prefix));
            found.add(Meaning {
                before,
                standing: Standing::Split,
                overrides: false,
                ..Meaning::of_symbol(&second)
            });
        }
    }
}
