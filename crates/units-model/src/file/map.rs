//! The one kind of map that is used here. It is small to compile and quick without optimization,
//! which std's maps are not, and every user's build pays for both.

use alloc::vec;
use alloc::vec::Vec;

/// From bytes to an index.
#[derive(Clone, Default)]
pub struct Map {
    /// All keys, end to end.
    keys: Vec<u8>,
    /// Where each key starts and ends, and its index.
    entries: Vec<[usize; 3]>,
    /// One more than the position of an entry, or zero. At least half are zero.
    slots: Vec<usize>,
}

impl Map {
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    /// The key that was entered at this position.
    pub fn key(&self, position: usize) -> &[u8] {
        let [start, end, _] = self.entries[position];
        &self.keys[start..end]
    }

    /// The slot that holds the key, or the empty one where it belongs.
    fn slot(&self, key: &[u8]) -> usize {
        // The address is a seed that the author of a file cannot know.
        let (slots, mut hash, mut rest) = (&*self.slots, self.slots.as_ptr() as u64, key);
        while let [byte, after @ ..] = rest {
            hash = (hash ^ hash >> 32 ^ *byte as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            rest = after;
        }
        let mut slot = (hash >> 32) as usize % slots.len();
        while slots[slot] != 0 && self.key(slots[slot] - 1) != key {
            slot = (slot + 1) % slots.len();
        }
        slot
    }

    pub fn get(&self, key: &[u8]) -> Option<usize> {
        if self.slots.is_empty() {
            return None;
        }
        match self.slots[self.slot(key)] {
            0 => None,
            taken => Some(self.entries[taken - 1][2]),
        }
    }

    /// Enters a key that is new. One that is not keeps its index, and gives it.
    pub fn insert(&mut self, key: &[u8], index: usize) -> Option<usize> {
        if 2 * self.count() >= self.slots.len() {
            self.slots = vec![0; 8 * self.count() + 32];
            for position in 0..self.count() {
                let slot = self.slot(self.key(position));
                self.slots[slot] = position + 1;
            }
        }
        let slot = self.slot(key);
        if self.slots[slot] != 0 {
            return Some(self.entries[self.slots[slot] - 1][2]);
        }
        self.entries.push([self.keys.len(), self.keys.len() + key.len(), index]);
        self.keys.extend_from_slice(key);
        self.slots[slot] = self.count();
        None
    }

    /// The index of the key, which is `first` if it had none.
    pub fn get_or(&mut self, key: &[u8], first: usize) -> usize {
        self.insert(key, first).unwrap_or(first)
    }
}
