//! What a symbol means among several tables. Macros, files and `parse` all ask here.
//!
//! The layers are asked in turn: users' files, conventions, the core, the wider catalog. In each, a
//! whole symbol wins over a prefix and a symbol. A last digit is a power, unless the word is a symbol
//! as it stands in the same layer or an earlier one: a file that overrides `ft` gets `ft2` too.

use super::{Compound, Def, Layer, Prefix, Role, Table, Usage, Word, same};
use crate::syntax::chars::{is_letter, is_space};
use crate::syntax::limits::MAX_SYMBOL;

/// Tables, in the order of their layers.
#[derive(Clone, Copy)]
pub struct Scope<'s, 'a>(pub &'s [&'a Table<'a>]);

/// The meaning of a symbol.
#[derive(Clone, Copy)]
pub struct Found<'a> {
    pub def: Def<'a>,
    /// The number of the prefix, unless the prefixed unit has an entry of its own.
    pub prefix: u8,
    /// The digit that ends the word, as in `m4`, or else one.
    pub power: u8,
    /// The table that has the word.
    pub source: &'a Table<'a>,
    pub overrides: bool,
    /// What another user's file makes of the same symbol.
    pub rival: Option<(Def<'a>, u8)>,
}

impl<'a> Found<'a> {
    /// The unit and its prefix, with no power.
    #[inline]
    pub fn product(&self) -> Compound<'a> {
        Compound::named(self.def, self.prefix)
    }
}

impl<'a> Table<'a> {
    #[inline]
    fn found(&'a self, word: Word<'a>, (def, prefix): (Def<'a>, u8)) -> Found<'a> {
        Found { def, prefix, power: 1, source: self, overrides: word.overrides, rival: None }
    }

    #[inline]
    fn whole(&'a self, text: &[u8]) -> Option<Found<'a>> {
        self.word(text, Usage::Symbol).map(|word| self.found(word, (word.def, 0)))
    }

    /// The meaning of a prefix and a symbol.
    #[inline(never)]
    pub fn prefixed(&'a self, text: &[u8]) -> Option<Found<'a>> {
        for (prefix, rest) in self.prefix_cuts(text) {
            for word in self.like(rest).used_as(&[Usage::Symbol, Usage::Stem]) {
                if same(word.text, rest) && word.follows(prefix) {
                    return Some(self.found(word, word.def.unit().declared(prefix)));
                }
            }
        }
        None
    }

    /// Each way to cut the symbol of a prefix off `text`: the prefix's number, and the rest.
    pub fn prefix_cuts<'t>(&'a self, text: &'t [u8]) -> impl Iterator<Item = (u8, &'t [u8])> + use<'a, 't> {
        Prefix::lengths(text).filter_map(move |len| {
            let (first, rest) = text.split_at(len);
            Some((Prefix::number(self.core().word(first, Usage::PrefixSymbol)?.def), rest))
        })
    }

    /// Whether it was checked on top of `other`.
    pub fn builds_on(&self, other: &Self) -> bool {
        self.links.iter().any(|link| link.id == other.id)
    }
}

impl<'a> Word<'a> {
    /// Whether it is a symbol that can follow this prefix.
    #[inline]
    pub fn follows(&self, prefix: u8) -> bool {
        matches!(self.usage, Usage::Symbol | Usage::Stem) && self.def.takes(prefix)
    }
}

impl Def<'_> {
    /// The unit that an addition is for, or else this unit.
    #[inline]
    pub const fn unit(self) -> Self {
        if self.plays(Role::Addition) { self.parent() } else { self }
    }
}

impl<'s, 'a> Scope<'s, 'a> {
    /// The core table. The scope is not empty.
    #[inline]
    pub fn core(self) -> &'a Table<'a> {
        self.0[0].core()
    }

    /// The tables of each layer in turn.
    pub fn layers(self) -> impl Iterator<Item = &'s [&'a Table<'a>]> {
        self.0.chunk_by(|a, b| a.layer == b.layer)
    }

    pub fn layer(self, layer: Layer) -> impl Iterator<Item = &'a Table<'a>> + use<'s, 'a> {
        self.0.iter().copied().filter(move |table| table.layer == layer)
    }

    /// The meaning of a symbol. Its words may have any white space between them.
    pub fn find(self, text: &str) -> Option<Found<'a>> {
        if text.bytes().all(|next| next.is_ascii_graphic()) {
            return self.find_word(text.as_bytes());
        }
        let (mut buffer, mut len) = ([b' '; MAX_SYMBOL + 8], 0);
        for word in text.split(is_space).filter(|word| !word.is_empty()) {
            buffer.get_mut(len..len + word.len())?.copy_from_slice(word.as_bytes());
            len += word.len() + 1;
        }
        self.find_word(buffer.get(..len.checked_sub(1)?)?)
    }

    /// The same for a symbol whose words have one space between them.
    pub fn find_word(self, text: &[u8]) -> Option<Found<'a>> {
        let whole = self.find_unit(text);
        let [stem @ .., digit @ b'2'..=b'9'] = text else { return whole };
        let is_word = core::str::from_utf8(stem).is_ok_and(|stem| stem.ends_with(is_letter));
        let is_earlier =
            |found: &Found<'_>| whole.is_none_or(|whole| found.source.layer < whole.source.layer);
        match is_word.then(|| self.find_unit(stem)).flatten() {
            Some(found) if is_earlier(&found) => Some(Found { power: digit - b'0', ..found }),
            _ => whole,
        }
    }

    /// The meaning of a symbol with no power.
    pub fn find_unit(self, text: &[u8]) -> Option<Found<'a>> {
        for tables in self.layers() {
            let layer = tables.first()?.layer;
            if layer == Layer::Wider && self.file_reads(text) {
                return None;
            }
            let is_free = |found: &Found<'_>| {
                layer >= Layer::Core || found.overrides || found.source.core().whole(text).is_none()
            };
            let found = first(tables, |table| table.whole(text))
                .or_else(|| first(tables, |table| table.prefixed(text)).filter(is_free));
            if found.is_some() {
                return found;
            }
        }
        None
    }

    /// Whether a user's file has `text` as a name, or as a symbol in any letter case. Such a word is
    /// the file's, whatever the wider catalog has come to hold.
    #[inline(never)]
    pub fn file_reads(self, text: &[u8]) -> bool {
        let reads = |word: Word<'_>| matches!(word.usage, Usage::Symbol | Usage::Name);
        self.layer(Layer::File).any(|table| table.like(text).any(reads))
    }

    /// The first of the things that `[words]` entries add to a unit which is `wanted`.
    pub fn addition(self, def: Def<'a>, wanted: &dyn Fn(Def<'a>) -> bool) -> Option<Def<'a>> {
        for table in self.0 {
            for word in table.like(def.label().as_bytes()) {
                if word.usage == Usage::Addition && word.def.parent() == def && wanted(word.def) {
                    return Some(word.def);
                }
            }
        }
        None
    }

    /// Whether a unit takes a prefix, of its own or by an addition.
    pub fn allows(self, def: Def<'a>, prefix: u8) -> bool {
        def.takes(prefix) || self.addition(def, &|addition| addition.takes(prefix)).is_some()
    }

    /// The unit that a point's symbol is shared with, which makes it unclear inside a product.
    pub fn contester(self, text: &str, found: &Found<'a>) -> Option<Def<'a>> {
        let text = text.as_bytes().get(..text.len() - usize::from(found.power != 1))?;
        let shared = found.def.plays(Role::Point).then(|| found.source.word(text, Usage::Shared));
        shared.flatten().filter(|_| found.source.layer == Layer::Core).map(|word| word.def)
    }
}

/// What the first of some tables finds, with its rival if another finds something else.
#[inline]
fn first<'a>(
    tables: &[&'a Table<'a>],
    ask: impl Fn(&'a Table<'a>) -> Option<Found<'a>>,
) -> Option<Found<'a>> {
    let mut answers = tables.iter().filter_map(|table| ask(table));
    let mut best = answers.next()?;
    for other in answers {
        if other.source.builds_on(best.source) {
            best = other;
        } else if best.source.layer == Layer::File
            && !best.source.builds_on(other.source)
            && !Def::is_like(best.def, other.def)
        {
            best.rival = Some((other.def, other.prefix));
        }
    }
    Some(best)
}

impl Def<'_> {
    /// Whether two records are one unit, as two names for a product are.
    #[inline(never)]
    pub fn is_like(self, other: Self) -> bool {
        self == other
            || (self.plays(Role::Plain) && other.plays(Role::Plain) && self.product().same(&other.product()))
    }
}
