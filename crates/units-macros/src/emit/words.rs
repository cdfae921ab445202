//! The hash table of spellings. The core's `table::words` describes and reads it.

use super::defs::def_list;
use super::put;
use crate::check::model::Model;

const SYMBOL: u64 = 0;
const NAME: u64 = 1;
const SHARED: u64 = 2;
const STEM: u64 = 3;

/// The same function as in the core.
fn hash(text: &str) -> usize {
    let mix = |hash: u32, byte: u8| (hash ^ u32::from(byte | 0x20)).wrapping_mul(0x9E37_79B1);
    (text.bytes().fold(0, mix) >> 12) as usize
}

pub fn table(model: &Model) -> String {
    let mut words = Vec::new();
    for (index, unit) in (0u64..).zip(&model.units[model.own_units()]) {
        words.extend(unit.symbols.iter().map(|symbol| (symbol.clone(), SYMBOL, index)));
        words.extend(unit.all_names().into_iter().map(|name| (name, NAME, index)));
        words.extend(unit.entry.shared.iter().map(|symbol| (symbol.text.clone(), SHARED, index)));
        words.extend((!unit.symbols.contains(&unit.stem)).then(|| (unit.stem.clone(), STEM, index)));
    }
    let mut buckets = vec![Vec::new(); words.len().next_power_of_two()];
    let mut text = String::new();
    for (word, usage, index) in &words {
        let bucket = hash(word) & (buckets.len() - 1);
        let place = if *usage == SYMBOL { 0 } else { buckets[bucket].len() };
        buckets[bucket]
            .insert(place, usage | (word.len() as u64) << 8 | index << 16 | (text.len() as u64) << 32);
        text += word;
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
