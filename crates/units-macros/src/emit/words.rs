//! The hash table of spellings. The core's `table::words` describes and reads it.

use super::defs::def_list;
use super::put;
use crate::check::model::Model;

const SYMBOL: u64 = 0;
const NAME: u64 = 1;
const SHARED: u64 = 2;
const STEM: u64 = 3;

/// The first, the middle and the last byte of a spelling that has at most three.
fn short(text: &str) -> Option<u32> {
    let bytes = text.as_bytes();
    (1..=3)
        .contains(&bytes.len())
        .then(|| u32::from_le_bytes([bytes[0], bytes[bytes.len() / 2], bytes[bytes.len() - 1], 0]))
}

/// The same function as in the core.
fn hash(text: &str) -> usize {
    let mix = |hash: u32, bytes: u32| (hash ^ (bytes | 0x20_2020)).wrapping_mul(0x9E37_79B1);
    let hash = short(text).map_or_else(|| text.bytes().map(u32::from).fold(0, mix), |ends| mix(0, ends));
    (hash >> 16) as usize
}

pub fn table(model: &Model) -> String {
    let mut words = Vec::new();
    for (index, unit) in (0u64..).zip(&model.units[model.own_units()]) {
        words.extend(unit.symbols.iter().map(|symbol| (symbol.clone(), SYMBOL, index)));
        words.extend(unit.all_names().into_iter().map(|name| (name, NAME, index)));
        words.extend(unit.entry.shared.iter().map(|symbol| (symbol.text.clone(), SHARED, index)));
        words.extend((!unit.symbols.contains(&unit.stem)).then(|| (unit.stem.clone(), STEM, index)));
    }
    let mut buckets = vec![Vec::new(); words.len().next_power_of_two().min(1 << 16)];
    let mut text = String::new();
    for (word, usage, index) in &words {
        let bucket = hash(word) & (buckets.len() - 1);
        let place = if *usage == SYMBOL { 0 } else { buckets[bucket].len() };
        let start = short(word).unwrap_or(text.len() as u32);
        buckets[bucket]
            .insert(place, usage | (word.len() as u64) << 8 | index << 16 | u64::from(start) << 32);
        text += if short(word).is_some() { "" } else { word };
    }
    // Byte strings compile much faster than arrays of numbers.
    let (mut packed, mut starts, mut count) = (String::new(), String::new(), 0u32);
    let write =
        |out: &mut String, bytes: &[u8]| bytes.iter().for_each(|byte| put!(out, "{}", byte.escape_ascii()));
    write(&mut starts, &count.to_le_bytes());
    for bucket in &buckets {
        bucket.iter().for_each(|word| write(&mut packed, &word.to_le_bytes()));
        count += bucket.len() as u32;
        write(&mut starts, &count.to_le_bytes());
    }
    format!(
        "pub static TABLE: rt::Table = rt::Table {{ units: {}, text: {text:?}, words: b\"{packed}\".as_chunks().0, \
         buckets: b\"{starts}\".as_chunks().0 }}; fn table() -> &'static rt::Table {{ &TABLE }}",
        def_list(model, &mut model.own_units()),
    )
}
