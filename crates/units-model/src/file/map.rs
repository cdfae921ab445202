//! The one kind of map that is used here. It is small to compile and quick without optimization,
//! which std's maps are not, and every user's build pays for both.

use alloc::vec;
use alloc::vec::Vec;

/// From bytes to an index.
#[derive(Clone, Default)]
pub struct Map {
    /// All keys, end to end.
    keys: Vec<u8>,
    entries: Vec<Entry>,
    /// One more than the position of an entry, or zero. At least half are zero.
    slots: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Entry {
    hash: u32,
    /// Of its key.
    start: u32,
    end: u32,
    index: u32,
}

/// Its seed is an address, which the author of a file cannot know.
fn hash(mut key: &[u8]) -> u32 {
    const MIX: u64 = 0x9E37_79B9_7F4A_7C15;
    let mut hash = (hash as fn(_) -> _ as usize ^ key.len()) as u64;
    loop {
        let bytes;
        (bytes, key) = match key {
            &[a, b, c, d, ref rest @ ..] => (u32::from_le_bytes([a, b, c, d]), rest),
            [byte, rest @ ..] => (*byte as u32, rest),
            [] => return (hash >> 32) as u32,
        };
        hash = ((hash ^ hash >> 32).wrapping_mul(MIX) ^ bytes as u64).wrapping_mul(MIX);
    }
}

impl Map {
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    /// The key that was entered at this position.
    pub fn key(&self, position: usize) -> &[u8] {
        let Entry { start, end, .. } = self.entries[position];
        &self.keys[start as usize..end as usize]
    }

    /// The index of the key, or else the empty slot where it belongs.
    fn find(&self, hash: u32, key: Option<&[u8]>) -> Result<usize, usize> {
        let (slots, entries, mut slot) = (&*self.slots, &*self.entries, hash as usize);
        loop {
            slot = slot.wrapping_add(1) & (slots.len() - 1);
            let Some(position) = (slots[slot] as usize).checked_sub(1) else { return Err(slot) };
            if entries[position].hash == hash && key == Some(self.key(position)) {
                return Ok(entries[position].index as usize);
            }
        }
    }

    pub fn get(&self, key: &[u8]) -> Option<usize> {
        if self.slots.is_empty() { None } else { self.find(hash(key), Some(key)).ok() }
    }

    /// Enters a key that is new. One that is not keeps its index, and gives it.
    pub fn insert(&mut self, key: &[u8], index: usize) -> Option<usize> {
        if 2 * self.count() >= self.slots.len() {
            self.slots = vec![0; (4 * self.slots.len()).max(32)];
            for position in 0..self.count() {
                if let Err(slot) = self.find(self.entries[position].hash, None) {
                    self.slots[slot] = position as u32 + 1;
                }
            }
        }
        let (hash, start) = (hash(key), self.keys.len() as u32);
        let slot = match self.find(hash, Some(key)) {
            Ok(known) => return Some(known),
            Err(slot) => slot,
        };
        self.keys.extend_from_slice(key);
        self.entries.push(Entry { hash, start, end: self.keys.len() as u32, index: index as u32 });
        self.slots[slot] = self.count() as u32;
        None
    }

    /// The index of the key, which is `first` if it had none.
    pub fn get_or(&mut self, key: &[u8], first: usize) -> usize {
        self.insert(key, first).unwrap_or(first)
    }
}
