//! Finds the meanings of a word in a catalog.
//!
//! The first of these to fit gives the word's own meanings: a symbol, a name, a symbol in another
//! letter case. Each may have a prefix. The meanings that a catalog lists as shared come after.

use core::cell::OnceCell;

use units_model::table::{Found, Layer, Prefix, Role, Scope, Spelling, Usage, Word};
use units_model::unit::{Def, RawUnit, Table};

use super::Context;
use super::meanings::{Meaning, Meanings, Standing};

/// The bytes in the name of a prefix.
const PREFIX_NAMES: core::ops::RangeInclusive<usize> = 3..=6;

/// The most bytes in a word that is tried as two symbols.
const MAX_SPLIT: usize = 7;

fn is_capitals(text: &str) -> bool {
    !text.contains(char::is_lowercase)
}

/// Asks the tables up to the core together, and the wider catalog only if they have nothing, so that
/// a new word takes no text from an old one.
fn in_tiers(
    scope: Scope<'_, 'static>,
    text: &[u8],
    found: &mut Meanings,
    ask: &dyn Fn(&'static Table, &mut Meanings),
) {
    for table in scope.0 {
        if table.layer == Layer::Wider
            && (found.has(|standing| standing != Standing::Swapped) || scope.file_reads(text))
        {
            break;
        }
        ask(table, found);
    }
    found.heed_override();
}

#[inline(never)]
fn meaning(word: &Word<'static>, prefix: u8, standing: Standing) -> Meaning {
    Meaning { overrides: word.overrides, ..Meaning::new(word.def.unit().declared(prefix), standing) }
}

/// The meanings that a word has with no wanted dimension.
pub(super) fn own(context: &Context<'_>, text: &str, found: &mut Meanings) {
    found.len = 0;
    let scope = context.lexicon.scope();
    if let Some(symbol) = scope.find(text) {
        found.add(Meaning::of_symbol(&symbol));
        symbol.rival.inspect(|rival| found.add(Meaning { unit: *rival, ..Meaning::of_symbol(&symbol) }));
        if is_capitals(text) && !symbol.overrides && (context.distrusts_case || symbol.prefix != 0) {
            doubt_capitals(context, text, found);
        }
        return;
    }
    let stem = text
        .strip_suffix(|last| matches!(last, '2'..='9'))
        .filter(|stem| stem.ends_with(char::is_alphabetic));
    for word in [Some(text), stem].into_iter().flatten() {
        names(scope, word.as_bytes(), found);
        if found.len == 0 {
            other_case(scope, word, found);
        }
        if found.len > 0 {
            let power = text.as_bytes().get(word.len()).map_or(1, |digit| digit - b'0');
            return found.iter_mut().for_each(|meaning| meaning.power = power);
        }
    }
}

/// A symbol in capitals may be another one typed with the caps lock on. That is so if another word
/// of the unit is, or if it is a rare multiple and the other is wanted: `ML` into milliliters.
#[inline(never)]
fn doubt_capitals(context: &Context<'_>, text: &str, found: &mut Meanings) {
    let mut others = Meanings::default();
    other_case(context.lexicon.scope(), text, &mut others);
    let is_wanted = |other: &Meaning| {
        let is_term = |term: units_model::unit::Term| (term.def, term.prefix) == other.unit;
        let is_whole =
            |wanted: &RawUnit| wanted.def(context.lexicon.core()).map(|def| (def, 0)) == Some(other.unit);
        context.wanted.is_some_and(|wanted| is_whole(wanted) || wanted.product.terms().any(is_term))
    };
    if context.distrusts_case && others.len > 0 {
        *found = others;
    } else if others.iter().any(is_wanted) {
        others.iter().for_each(|other| found.add(Meaning { standing: Standing::Symbol, ..*other }));
    }
}

/// The units that have `text` as a name, with a prefix or none.
pub(in crate::read) fn names(scope: Scope<'_, 'static>, text: &[u8], found: &mut Meanings) {
    let is_name = |word: &Word<'_>| word.usage == Usage::Name;
    let cut = OnceCell::new();
    in_tiers(scope, text, found, &|table, found| {
        table.like(text).filter(is_name).for_each(|word| found.add(meaning(&word, 0, Standing::Name)));
        // An old name with a prefix comes before a new name.
        if found.len == 0 && table.layer >= Layer::Core {
            prefixed_names(
                scope,
                table.layer,
                text,
                *cut.get_or_init(|| cut_prefix_name(table.core(), text)),
                found,
            );
        }
    });
    if scope.0.first().is_some_and(|table| table.layer == Layer::File) {
        heed_overrides(scope, text, found);
    }
}

/// The number of the prefix whose name starts `text`, and the rest.
fn cut_prefix_name<'t>(core: &'static Table, text: &'t [u8]) -> Option<(u8, &'t [u8])> {
    PREFIX_NAMES.filter_map(|len| text.split_at_checked(len)).find_map(|(first, rest)| {
        let prefix = core.like(first).find(|word| word.usage == Usage::PrefixName)?;
        // In "milli enzyme unit" the prefix is a word of its own.
        Some((Prefix::number(prefix.def), rest.strip_prefix(b" ").unwrap_or(rest)))
    })
}

/// Tries the names of the tables up to `last`. `cut` is that of a prefix's name.
fn prefixed_names(
    scope: Scope<'_, 'static>,
    last: Layer,
    text: &[u8],
    cut: Option<(u8, &[u8])>,
    found: &mut Meanings,
) {
    let mut add = |prefix: u8, rest: &[u8], fits: &dyn Fn(&'static Table, Def) -> bool| {
        for table in scope.0.iter().filter(|table| table.layer <= last) {
            for word in table.like(rest).filter(|word| word.usage == Usage::Name && fits(table, word.def)) {
                if word.def.takes(prefix) || (last == Layer::Wider && scope.allows(word.def, prefix)) {
                    found.add(meaning(&word, prefix, Standing::Name));
                }
            }
        }
    };
    if let Some((prefix, rest)) = cut {
        add(prefix, rest, &|_, _| true);
    } else if let Some(singular) = text.strip_suffix(b"s") {
        // A symbol that is also a name has a plural: kohms, Mbits.
        for (prefix, stem) in scope.core().prefix_cuts(singular) {
            let is_symbol = |table: &'static Table, def| {
                table.word(stem, Usage::Symbol).is_some_and(|word| word.def == def)
            };
            add(prefix, &text[singular.len() - stem.len()..], &is_symbol);
        }
    }
}

/// Keeps the names of a built-in unit from slipping past a file that overrides its label.
#[inline(never)]
fn heed_overrides(scope: Scope<'_, 'static>, text: &[u8], found: &mut Meanings) {
    let Some((named, 0)) = found.sole().filter(|(def, _)| def.table.layer == Layer::Core) else { return };
    let is_long_name = [Spelling::Singular, Spelling::Plural]
        .iter()
        .any(|form| named.spelled(*form).as_bytes().eq_ignore_ascii_case(text));
    let singular = text.strip_suffix(b"s").or(text.strip_suffix(b"S"));
    // "Tons" is the plural of the symbol; "gallons" may mean either gallon.
    if let Some(own) = overriding(scope, text).or_else(|| overriding(scope, singular?)) {
        found.len = 0;
        found.add(own);
    } else if let Some(own) =
        scope.find(named.label()).filter(|own| own.overrides && own.source.layer == Layer::File)
        && is_long_name
        && own.def.dimension_key().wrapping_mul(own.power.into()) == named.dimension_key()
    {
        found.add(Meaning { standing: Standing::Name, overrides: false, ..Meaning::of_symbol(&own) });
    }
}

/// The meaning of a file's symbol that is like `text` and overrides a built-in one.
#[inline(never)]
fn overriding(scope: Scope<'_, 'static>, text: &[u8]) -> Option<Meaning> {
    let mut symbols = scope.layer(Layer::File).flat_map(|table| table.like(text));
    let own = symbols.find(|word| word.usage == Usage::Symbol && word.overrides)?;
    Some(meaning(&own, 0, Standing::Name))
}

/// The symbols that are `text` in another letter case.
pub(super) fn other_case(scope: Scope<'_, 'static>, text: &str, found: &mut Meanings) {
    // Nobody types µM or kG by accident: those are other units.
    let mut letters = text.chars();
    if let (Some(first), Some(second), None) = (letters.next(), letters.next(), letters.next())
        && !first.is_uppercase()
        && second.is_uppercase()
    {
        return;
    }
    let text = text.as_bytes();
    in_tiers(scope, text, found, &|table, found| {
        let before = found.len;
        if !table_in_other_case(table, text, found) {
            found.len = before;
        }
    });
    if !found.has(|standing| standing != Standing::Swapped) {
        found.len = 0;
    }
}

/// Says whether any of the meanings that it adds is likely.
fn table_in_other_case(table: &'static Table, text: &[u8], found: &mut Meanings) -> bool {
    let standing = |prefix: u8, len: usize| {
        let typed = text.get(..len).and_then(|typed| table.core().word(typed, Usage::PrefixSymbol));
        if typed.is_some_and(|typed| Prefix::number(typed.def) != prefix) {
            Standing::Swapped
        } else {
            Standing::Folded
        }
    };
    let (mut is_likely, mut has_label) = (false, false);
    for word in table.like(text).filter(|word| word.usage == Usage::Symbol && !swaps_twins(table, text, word))
    {
        let own = word
            .def
            .prefixed()
            .and_then(|(own, _)| table.core().prefix_cuts(word.text).find(|(prefix, _)| *prefix == own));
        let standing =
            own.map_or(Standing::Folded, |(prefix, rest)| standing(prefix, text.len() - rest.len()));
        found.add(meaning(&word, 0, standing));
        (is_likely, has_label) = (true, has_label || word.def.prefixed().is_none());
    }
    for (first, rest) in (1..text.len().min(Word::SHORT)).map(|len| text.split_at(len)) {
        // Most words end in no symbol, and then their prefixes need no looking up.
        if table.like(rest).next().is_none() {
            continue;
        }
        for prefix in table.core().like(first).filter(|word| word.usage == Usage::PrefixSymbol) {
            let number = Prefix::number(prefix.def);
            for word in
                table.like(rest).filter(|word| word.follows(number) && !swaps_twins(table, rest, word))
            {
                // A prefix that was added to an old unit is too rare to be guessed: "grad" is no gigaradian.
                let is_rare = word.def.plays(Role::Addition) && prefix.text != b"k";
                let meaning = meaning(
                    &word,
                    number,
                    if is_rare { Standing::Swapped } else { standing(number, first.len()) },
                );
                // A whole label wins over a prefixed form that has no entry: FT is feet, not femtoteslas.
                if !has_label || meaning.unit.1 == 0 {
                    // Two letters nearly always spell some rare form: "em" is not the exameter.
                    is_likely |= meaning.unit.1 == 0 || rest.len() > 1 || prefix.text == b"k";
                    found.add(meaning);
                }
            }
        }
    }
    is_likely
}

/// Whether `word` differs from `text` in a first letter whose case alone tells two units of one
/// dimension apart: Bps is not bps. A word that is a name too, such as "bit", has no case.
fn swaps_twins(table: &'static Table, text: &[u8], word: &Word<'_>) -> bool {
    let unit_of = |text: &[u8]| Some(table.core().word(text.get(..1)?, Usage::Symbol)?.def);
    let are_twins = text.first() != word.text.first()
        && unit_of(text)
            .zip(unit_of(word.text))
            .is_some_and(|(a, b)| a != b && a.dimension_key() == b.dimension_key());
    are_twins && !table.like(word.text).any(|other| other.usage == Usage::Name)
}

/// Adds what the catalogs list for `text` besides its own meanings, with the given power.
pub(super) fn shared(context: &Context<'_>, text: &str, power: u8, found: &mut Meanings) {
    let is_files = found.iter().any(|own| own.unit.0.table.layer == Layer::File);
    if found.iter().any(|own| own.overrides)
        && (is_files || context.lexicon.scope().file_reads(text.as_bytes()))
    {
        return;
    }
    // With the caps lock on, G/L is no cause to think of the gauss, nor Kj/K of the kayser.
    let is_old_symbol =
        context.is_in_capitals || (context.distrusts_case && context.lexicon.scope().find(text).is_some());
    let own = found.len;
    for table in context.lexicon.scope().0.iter().filter(|table| !is_files || table.layer != Layer::Wider) {
        for word in table.like(text.as_bytes()) {
            let is_exact = word.text == text.as_bytes();
            let standing = match word.usage {
                Usage::Shared if is_exact && !(is_old_symbol && table.layer == Layer::Wider) => {
                    Standing::Shared
                }
                Usage::Shared if is_exact || (text.len() > 1 && is_capitals(text)) => Standing::Remote,
                Usage::Mistaken if is_exact => Standing::Mistaken,
                Usage::Implied if is_exact || text.len() > 1 => Standing::Implied,
                Usage::Terse if is_exact => Standing::Terse,
                Usage::Terse => Standing::TerseFolded,
                _ => continue,
            };
            found.add(Meaning { power, overrides: false, ..meaning(&word, 0, standing) });
        }
        // What a convention shares takes the place of what the built-in tables do.
        if table.layer == Layer::Convention && found.len > own {
            let replaced = found.get(found.len - 1).map(|own| own.unit.0.dimension_key());
            return shared_besides(context, text, power, replaced, found);
        }
    }
}

/// Adds the built-in shared meanings of every dimension but one.
fn shared_besides(
    context: &Context<'_>,
    text: &str,
    power: u8,
    dimension: Option<i128>,
    found: &mut Meanings,
) {
    let tables = context.lexicon.scope().0.iter().filter(|table| table.layer >= Layer::Core);
    for word in tables.flat_map(|table| table.like(text.as_bytes())) {
        if word.usage == Usage::Shared
            && word.text == text.as_bytes()
            && Some(word.def.dimension_key()) != dimension
        {
            found.add(Meaning { power, ..meaning(&word, 0, Standing::Shared) });
        }
    }
}

/// Adds the ways to read `text` as two symbols. A word that is a symbol itself is split only into
/// coherent units, as `ms` is: `cm` is never the speed of light times a meter.
pub(super) fn splits(context: &Context<'_>, text: &str, found: &mut Meanings) {
    let is_symbol = found.has(|standing| standing == Standing::Symbol);
    // A name may end in a symbol, as "kms" does, but "gram" is no grain times an attometer.
    let is_name = found.has(|standing| standing == Standing::Name);
    let piece = |text: &str| {
        let is_factor = |piece: &Found<'_>| piece.def.plays(Role::Plain) || text.starts_with('°');
        let piece = context.lexicon.scope().find(text).filter(is_factor)?;
        (!is_symbol || piece.product().term(0).is_none()).then_some(piece)
    };
    for (first, second) in
        (1..text.len()).filter(|_| text.len() <= MAX_SPLIT).filter_map(|len| text.split_at_checked(len))
    {
        if (!is_name || second.len() == 1)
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
