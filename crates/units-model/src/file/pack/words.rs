//! The hash table of spellings, which `table::words` describes.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::Starts;
use super::pool::{Pool, offset};
use crate::file::check::declare::{Declared, Place};
use crate::file::check::naming::has;
use crate::file::problem::{Result, refuse};
use crate::file::read::Text;
use crate::file::{Map, Setting, bounds, table_of};
use crate::table::{Usage, Word};

struct Packed {
    bytes: [u8; Word::BYTES],
    /// Where its text starts in `Words::texts`.
    start: usize,
    at: usize,
}

struct Words<'p> {
    pool: &'p mut Pool,
    /// The text of each, end to end.
    texts: Vec<u8>,
    packed: Vec<Packed>,
    /// The first words of phrases, in lower case.
    openers: Map,
    /// The flags of the entry whose words are being added.
    flags: u8,
    /// Where that entry stands in the file.
    at: usize,
}

impl Words<'_> {
    fn add_bytes(&mut self, text: &[u8], start: [u8; 3], usage: u8, place: Place) {
        let [link, low, high] = self.pool.def(place);
        let [a, b, c] = if text.len() <= Word::SHORT { offset(Word::ends(text) as usize) } else { start };
        let bytes = [usage | self.flags, text.len() as u8, low, high, a, b, c, link];
        self.packed.push(Packed { bytes, start: self.texts.len(), at: self.at });
        self.texts.extend_from_slice(text);
    }

    fn add_flagged(&mut self, text: &str, usage: u8, place: Place) {
        if text.len() <= u8::MAX.into() {
            let [a, b, c, _] = if text.len() > Word::SHORT { self.pool.text(text) } else { [0; 4] };
            self.add_bytes(text.as_bytes(), [a, b, c], usage, place);
            if let Some((first, _)) = text.split_once([' ', '_'])
                && text.contains(' ')
                && self.openers.insert(first.to_ascii_lowercase().as_bytes(), 0).is_none()
            {
                self.add_bytes(first.as_bytes(), [a, b, c], Usage::Opener as u8, place);
            }
        }
    }

    fn add(&mut self, text: &str, usage: Usage, place: Place) {
        self.add_flagged(text, usage as u8, place);
    }

    fn add_all(&mut self, texts: &[Text], usage: Usage, place: Place) {
        for text in texts {
            self.add(&text.text, usage, place);
        }
    }

    /// A name and its plural are one word, if an `s` is all that tells them apart.
    fn add_names(&mut self, names: &[String], place: Place) {
        let are_pair = |name: &str, plural: &str| {
            name.len() + 1 == plural.len()
                && !name.ends_with('s')
                && Word::singular(plural.as_bytes()) == name.as_bytes()
        };
        'names: for name in names {
            let mut has_plural = false;
            for other in names {
                if are_pair(other, name) {
                    continue 'names;
                }
                has_plural |= are_pair(name, other);
            }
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
) -> Result<(Vec<u8>, Vec<u8>)> {
    let starts = Starts::of(declared, setting.layer);
    let mut words =
        Words { pool, texts: Vec::new(), packed: Vec::new(), openers: Map::default(), flags: 0, at: 0 };
    let flags = |overrides| if overrides { Word::OVERRIDES } else { 0 };
    for (index, unit) in declared.units.iter().enumerate() {
        let place = declared.place(index);
        (words.flags, words.at) = (flags(unit.entry.words.overrides), unit.entry.key.at);
        for symbol in &unit.symbols {
            words.add(symbol, Usage::Symbol, place);
        }
        words.add_names(&unit.names, place);
        words.add_all(&unit.entry.words.shared, Usage::Shared, place);
        if unit.entry.stem.is_some() && !has(&unit.symbols, &unit.stem) {
            words.add(&unit.stem, Usage::Stem, place);
        }
    }
    let mut addition = starts.additions;
    for further in &declared.further {
        let (entry, place) = (&further.entry, further.unit);
        (words.flags, words.at) = (flags(entry.words.overrides), entry.unit.at);
        words.add_all(&entry.words.aliases, Usage::Symbol, place);
        words.add_names(&further.names, place);
        words.add_all(&entry.words.shared, Usage::Shared, place);
        words.add_all(&entry.implied, Usage::Implied, place);
        words.add_all(&entry.mistaken, Usage::Mistaken, place);
        words.add_all(&entry.terse, Usage::Terse, place);
        if further.is_addition() {
            let label = match table_of(setting.parents, place.table) {
                Some(table) => table.def(place.index).label(),
                None => &declared.units[usize::from(place.index)].entry.label.text,
            };
            words.add(label, Usage::Addition, declared.place(addition));
            for stem in &further.stems {
                words.add(stem, Usage::Stem, declared.place(addition));
            }
            addition += 1;
        }
    }
    words.flags = 0;
    for index in 0..starts.constants - starts.prefixes {
        let (prefix, place) = (&declared.prefixes[index], declared.place(starts.prefixes + index));
        for symbol in prefix.symbols() {
            words.add(&symbol.text, Usage::PrefixSymbol, place);
        }
        words.add(&prefix.name.text, Usage::PrefixName, place);
        words.add_all(&prefix.names, Usage::PrefixName, place);
    }
    for index in 0..declared.constants.len() {
        let name = &declared.constants[index].name;
        words.at = name.at;
        words.add(&name.text, Usage::Constant, declared.place(starts.constants + index));
    }
    // Only the first name of a dimension is ever looked up.
    let mut seen = Map::default();
    for (index, key) in kinds.iter().enumerate() {
        if seen.insert(&key.to_le_bytes(), 0).is_none() {
            words.add_bytes(&Word::fingerprint(*key), [0; 3], Usage::Kind as u8, declared.place(index));
        }
    }
    words.into_buckets(setting.bound(bounds::ALIKE))
}

impl Words<'_> {
    fn text(&self, word: &Packed) -> &[u8] {
        &self.texts[word.start..word.start + usize::from(word.bytes[1])]
    }

    fn into_buckets(self, most: usize) -> Result<(Vec<u8>, Vec<u8>)> {
        let mut classes = [0; Word::CLASSES + 1];
        for word in &self.packed {
            classes[Word::class(self.text(word)) + 1] += 1;
        }
        for class in 0..Word::CLASSES {
            classes[class + 1] = classes[class] + classes[class + 1] / 2 + 1;
        }
        // First the size of the bucket before each, then where each starts.
        let (mut starts, mut buckets) = (vec![0; classes[Word::CLASSES] + 1], Vec::new());
        for word in &self.packed {
            let text = self.text(word);
            let (first, end) = (classes[Word::class(text)], classes[Word::class(text) + 1]);
            let bucket = first + Word::bucket(text, end - first);
            starts[bucket + 1] += 1;
            if starts[bucket + 1] > most {
                let text = String::from_utf8_lossy(text);
                refuse!(
                    word.at,
                    "more than {most} words are spelled like `{text}`, which is too many to load: give the entries words of their own"
                );
            }
            buckets.push(bucket);
        }
        for bucket in 1..starts.len() {
            starts[bucket] += starts[bucket - 1];
        }
        let mut bounds = Vec::new();
        let width = if self.packed.len() < Word::MANY { 2 } else { 4 };
        for list in &[&classes[..], &starts] {
            for bound in *list {
                bounds.extend_from_slice(&(*bound as u32).to_le_bytes()[..width]);
            }
        }
        let mut words = vec![0; self.packed.len() * Word::BYTES];
        // Symbols come first, since they are asked for most.
        for &are_symbols in &[true, false] {
            for (Packed { bytes, .. }, &bucket) in self.packed.iter().zip(&buckets) {
                if (bytes[0] & !Word::OVERRIDES == Usage::Symbol as u8) == are_symbols {
                    words[starts[bucket] * Word::BYTES..][..Word::BYTES].copy_from_slice(bytes);
                    starts[bucket] += 1;
                }
            }
        }
        Ok((words, bounds))
    }
}
