//! The pool and the text of a table. What is written twice is kept once.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use crate::file::check::Meanings;
use crate::file::check::declare::Place;
use crate::file::check::dimension::bases;
use crate::file::problem::Result;
use crate::file::{Map, Setting};
use crate::number::Scale;
use crate::number::ratio::Ratio;
use crate::table::layout::LISTS;
use crate::table::{BASES, Layer, Tally, Term};

/// A unit, its prefix, and twice its exponent.
pub type Placed = (Place, u8, i8);

pub fn placed(terms: &mut dyn Iterator<Item = Term<'_>>) -> Vec<Placed> {
    let mut placed = Vec::new();
    for term in terms {
        placed.push((term.def.into(), term.prefix, term.halves));
    }
    placed
}

/// Bytes, end to end.
pub fn joined(parts: &[&[u8]]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(64);
    for part in parts {
        bytes.extend_from_slice(part);
    }
    bytes
}

pub struct Pool {
    pub layer: Layer,
    /// The ids of the linked tables.
    links: Vec<u64>,
    pub links_used: usize,
    pub bytes: Vec<u8>,
    offsets: Map,
    pub text: String,
    starts: Map,
    /// The rare fields of a record that has none.
    pub nothing_rare: Option<[u8; 3]>,
}

pub fn offset(value: usize) -> [u8; 3] {
    let [low, middle, high, _] = (value as u32).to_le_bytes();
    [low, middle, high]
}

impl Pool {
    pub fn new(setting: Setting<'_, '_>) -> Self {
        let mut links = Vec::new();
        for table in &setting.links() {
            links.push(table.id);
        }
        let (offsets, text, starts) = Default::default();
        Self {
            layer: setting.layer,
            links_used: links.len().min(1),
            links,
            bytes: vec![0; 3 * LISTS],
            offsets,
            text,
            starts,
            nothing_rare: None,
        }
    }

    pub fn add(&mut self, item: &[u8]) -> [u8; 3] {
        let start = self.offsets.get_or(item, self.bytes.len());
        if start == self.bytes.len() {
            self.bytes.extend_from_slice(item);
        }
        offset(start)
    }

    pub fn text(&mut self, text: &str) -> [u8; 4] {
        let start = self.starts.get_or(text.as_bytes(), self.text.len());
        if start == self.text.len() {
            self.text += text;
            // A name is most often the start of its plural.
            if let Some(singular) = text.strip_suffix('s') {
                self.starts.get_or(singular.as_bytes(), start);
            }
        }
        let [low, middle, high] = offset(start);
        [low, middle, high, text.len() as u8]
    }

    pub fn def(&mut self, place: Place) -> [u8; 3] {
        let link = self.links.iter().position(|id| *id == place.table).map_or(0, |link| link + 1);
        self.links_used = self.links_used.max(link);
        let [low, high] = place.index.to_le_bytes();
        [link as u8, low, high]
    }

    pub fn terms_after(&mut self, start: &[u8], terms: &[Placed]) -> [u8; 3] {
        let mut item = joined(&[start, &(terms.len() as u16).to_le_bytes()]);
        for &(place, prefix, halves) in terms {
            let [link, low, high] = self.def(place);
            item.extend_from_slice(&[link, low, high, prefix, halves as u8]);
        }
        self.add(&item)
    }

    pub fn terms(&mut self, terms: &[Placed]) -> [u8; 3] {
        self.terms_after(&[], terms)
    }

    pub fn dimension<'a>(&mut self, meanings: &Meanings<'a>, dimension: &Tally<'a>) -> Result<[u8; 3]> {
        let (lanes, others): ([u8; BASES], _) = bases(dimension)?;
        let start = joined(&[&meanings.key(dimension).to_le_bytes(), &lanes]);
        Ok(self.terms_after(&start, &placed(&mut others.into_iter())))
    }

    pub fn scale(&mut self, scale: &Scale) -> [u8; 3] {
        let fits = |power| i16::try_from(power).is_ok();
        let Scale { wide, inverse, ratio } = *scale;
        let ratio = if fits(ratio.two) && fits(ratio.five) && fits(ratio.pi) { ratio } else { Ratio::LOST };
        let short = |number: i32| (number as i16).to_le_bytes();
        let mut item = joined(&[
            &wide.mantissa.to_le_bytes(),
            &short(wide.exponent),
            &inverse.mantissa.to_le_bytes(),
            &short(inverse.exponent),
            &short(ratio.two),
            &short(ratio.five),
            &short(ratio.pi),
        ]);
        for number in &[ratio.numerator, ratio.denominator] {
            let len = 16 - number.leading_zeros() as usize / 8;
            item.push(len as u8);
            item.extend_from_slice(&number.to_le_bytes()[..len]);
        }
        self.add(&item)
    }
}
