//! What was read for each distinct pair of texts, mistakes included.

use foldhash::HashMap;

use crate::error::Cause;

/// A column whose distinct units take more bytes than this is garbage, and must not fill the memory.
const MAX_BYTES: usize = 8 << 20;

pub(crate) struct Memo<T> {
    places: HashMap<Box<[u8]>, usize>,
    entries: Vec<Result<T, Cause>>,
    bytes: usize,
    key: Vec<u8>,
}

impl<T> Memo<T> {
    pub fn new() -> Self {
        Self { places: HashMap::default(), entries: Vec::new(), bytes: 0, key: Vec::new() }
    }

    pub fn get(&mut self, pair: [&str; 2], read: impl FnOnce() -> Result<T, Cause>) -> Result<&T, Cause> {
        self.key.clear();
        self.key.extend(pair[0].as_bytes());
        // No text has this byte.
        self.key.push(0xFF);
        self.key.extend(pair[1].as_bytes());
        let place = match self.places.get(self.key.as_slice()) {
            Some(place) => *place,
            None => self.add(read()),
        };
        self.entries[place].as_ref().map_err(Cause::clone)
    }

    #[cold]
    fn add(&mut self, entry: Result<T, Cause>) -> usize {
        if self.bytes > MAX_BYTES {
            self.places.clear();
            self.entries.clear();
            self.bytes = 0;
        }
        self.bytes += self.key.len() + size_of_val(&entry);
        self.places.insert(self.key.as_slice().into(), self.entries.len());
        self.entries.push(entry);
        self.entries.len() - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_pair_is_read_once() {
        let (mut memo, mut reads) = (Memo::new(), 0);
        for pair in [["m", "ft"], ["mf", "t"], ["m", "ft"], ["bad", "t"], ["bad", "t"], ["mf", "t"]] {
            let found = memo.get(pair, || {
                reads += 1;
                if pair[0] == "bad" { Err("unknown".into()) } else { Ok(pair[0]) }
            });
            assert_eq!(found.ok().copied(), Some(pair[0]).filter(|text| *text != "bad"));
        }
        assert_eq!(reads, 3);
    }

    #[test]
    fn garbage_is_forgotten() {
        let mut memo = Memo::new();
        for row in 0..3000 {
            assert_eq!(memo.get([&format!("{row:10000}"), "m"], || Ok(row)).ok(), Some(&row));
        }
        assert!(memo.entries.len() <= MAX_BYTES / 10_000 + 1);
    }
}
