//! The one kind of map that is used here. Each further kind would add to every user's build.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// From bytes to an index.
#[derive(Clone, Default)]
pub struct Map(BTreeMap<Vec<u8>, usize>);

impl Map {
    pub fn get(&self, key: &[u8]) -> Option<usize> {
        self.0.get(key).copied()
    }

    /// Gives the index that the key had.
    pub fn insert(&mut self, key: &[u8], index: usize) -> Option<usize> {
        self.0.insert(key.to_vec(), index)
    }

    /// The index of the key, which is `first` if it had none.
    pub fn get_or(&mut self, key: &[u8], first: usize) -> usize {
        self.get(key).or_else(|| self.insert(key, first)).unwrap_or(first)
    }

    /// In the order of the keys.
    pub fn iter(&self) -> impl Iterator<Item = (&[u8], usize)> {
        self.0.iter().map(|(key, index)| (key.as_slice(), *index))
    }
}
