//! The hash table of spellings, which `table::words` describes.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::Starts;
use super::pool::{Pool, offset};
use crate::file::Setting;
use crate::file::check::declare::{Declared, Place};
use crate::file::read::Text;
use crate::table::{Layer, Usage, Word};

struct Words<'p> {
    pool: &'p mut Pool,
    /// Each after its text.
    packed: Vec<(Vec<u8>, [u8; Word::BYTES])>,
    /// The flags of the entry whose words are being added.
    flags: u8,
}

impl Words<'_> {
    fn add_bytes(&mut self, text: &[u8], start: [u8; 3], usage: u8, place: Place) {
        let [link, low, high] = self.pool.def(place);
        let [a, b, c] = if text.len() <= Word::SHORT { offset(Word::ends(text) as usize) } else { start };
        self.packed.push((text.to_vec(), [usage | self.flags, text.len() as u8, low, high, a, b, c, link]));
    }

    fn add_flagged(&mut self, text: &str, usage: u8, place: Place) {
        if text.len() <= u8::MAX.into() {
            let [a, b, c, _] = if text.len() > Word::SHORT { self.pool.text(text) } else { [0; 4] };
            self.add_bytes(text.as_bytes(), [a, b, c], usage, place);
        }
    }

    fn add(&mut self, text: &str, usage: Usage, place: Place) {
        self.add_flagged(text, usage as u8, place);
    }

    fn add_all(&mut self, texts: &[Text], usage: Usage, place: Place) {
        texts.iter().for_each(|text| self.add(&text.text, usage, place));
    }

    /// A name and its plural are one word, if an `s` is all that tells them apart.
    fn add_names(&mut self, names: &[String], place: Place) {
        let are_pair = |name: &str, plural: &str| {
            name != plural && !name.ends_with('s') && Word::singular(plural.as_bytes()) == name.as_bytes()
        };
        for name in names.iter().filter(|name| !names.iter().any(|other| are_pair(other, name))) {
            let has_plural = names.iter().any(|other| are_pair(name, other));
            self.add_flagged(name, Usage::Name as u8 | if has_plural { Word::HAS_PLURAL } else { 0 }, place);
        }
    }
}

/// The words and the buckets. `kinds` are the keys of the table's kinds.
pub fn all(
    declared: &Declared,
    setting: Setting<'_, '_>,
    kinds: &[i128],
    pool: &mut Pool,
) -> (Vec<u8>, Vec<u8>) {
    let starts = Starts::of(declared, setting.layer);
    let mut words = Words { pool, packed: Vec::new(), flags: 0 };
    let flags = |overrides| if overrides { Word::OVERRIDES } else { 0 };
    for (index, unit) in declared.units.iter().enumerate() {
        let place = declared.place(index);
        words.flags = flags(unit.entry.words.overrides);
        unit.symbols.iter().for_each(|symbol| words.add(symbol, Usage::Symbol, place));
        words.add_names(&unit.all_names(), place);
        words.add_all(&unit.entry.words.shared, Usage::Shared, place);
        if unit.entry.stem.is_some() && !unit.symbols.contains(&unit.stem) {
            words.add(&unit.stem, Usage::Stem, place);
        }
    }
    let mut addition = starts.additions;
    for further in &declared.further {
        let (entry, place) = (&further.entry, further.unit);
        words.flags = flags(entry.words.overrides);
        words.add_all(&entry.words.aliases, Usage::Symbol, place);
        words.add_names(&further.names, place);
        words.add_all(&entry.words.shared, Usage::Shared, place);
        words.add_all(&entry.implied, Usage::Implied, place);
        words.add_all(&entry.mistaken, Usage::Mistaken, place);
        words.add_all(&entry.terse, Usage::Terse, place);
        if further.is_addition() {
            let table = setting.parents.0.iter().find(|table| table.id == place.table);
            let own = || declared.units[usize::from(place.index)].entry.label.text.as_str();
            words.add(
                table.map_or_else(own, |table| table.def(place.index).label()),
                Usage::Addition,
                declared.place(addition),
            );
            further.stems.iter().for_each(|stem| words.add(stem, Usage::Stem, declared.place(addition)));
            addition += 1;
        }
    }
    words.flags = 0;
    for (index, prefix) in declared.prefixes.iter().enumerate().filter(|_| setting.layer == Layer::Core) {
        let place = declared.place(starts.prefixes + index);
        prefix.symbols().for_each(|symbol| words.add(&symbol.text, Usage::PrefixSymbol, place));
        words.add(&prefix.name.text, Usage::PrefixName, place);
        words.add_all(&prefix.names, Usage::PrefixName, place);
    }
    for (index, constant) in declared.constants.iter().enumerate() {
        words.add(&constant.name.text, Usage::Constant, declared.place(starts.constants + index));
    }
    for (index, key) in kinds.iter().enumerate() {
        words.add_bytes(&Word::fingerprint(*key), [0; 3], Usage::Kind as u8, declared.place(index));
    }
    into_buckets(&words.packed)
}

fn into_buckets(words: &[(Vec<u8>, [u8; Word::BYTES])]) -> (Vec<u8>, Vec<u8>) {
    let mut sizes = [0; Word::CLASSES];
    words.iter().for_each(|(text, _)| sizes[Word::class(text)] += 1);
    let mut starts = vec![0];
    sizes.iter().for_each(|size| starts.push(starts[starts.len() - 1] + size / 2 + 1));
    let mut buckets = vec![Vec::<u8>::new(); starts[Word::CLASSES]];
    // Symbols come first, since they are asked for most.
    for are_symbols in [true, false] {
        let is_symbol = |word: &[u8; Word::BYTES]| word[0] & !Word::OVERRIDES == Usage::Symbol as u8;
        for (text, word) in words.iter().filter(|(_, word)| is_symbol(word) == are_symbols) {
            let (first, end) = (starts[Word::class(text)], starts[Word::class(text) + 1]);
            buckets[first + Word::bucket(text, end - first)].extend(word);
        }
    }
    let mut packed = Vec::new();
    starts.push(0);
    for bucket in buckets {
        packed.extend(bucket);
        starts.push(packed.len() / Word::BYTES);
    }
    (packed, starts.into_iter().flat_map(|start| (start as u32).to_le_bytes()).collect())
}
