//! The pool and the text of a table. What is written twice is kept once.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use crate::file::check::Meanings;
use crate::file::check::declare::Place;
use crate::file::check::size::bases;
use crate::file::problem::Result;
use crate::file::{Map, Setting};
use crate::number::Scale;
use crate::number::ratio::Ratio;
use crate::table::layout::LISTS;
use crate::table::{BASES, Layer, Tally, Term};

/// A unit, its prefix, and twice its exponent.
pub type Placed = (Place, u8, i8);

pub fn placed(term: Term<'_>) -> Placed {
    (term.def.into(), term.prefix, term.halves)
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
}

pub fn offset(value: usize) -> [u8; 3] {
    let [low, middle, high, _] = (value as u32).to_le_bytes();
    [low, middle, high]
}

impl Pool {
    pub fn new(setting: Setting<'_, '_>) -> Self {
        let links: Vec<u64> = setting.links().iter().map(|table| table.id).collect();
        let (offsets, text, starts) = Default::default();
        Self {
            layer: setting.layer,
            links_used: links.len().min(1),
            links,
            bytes: vec![0; 3 * LISTS],
            offsets,
            text,
            starts,
        }
    }

    pub fn add(&mut self, item: &[u8]) -> [u8; 3] {
        let start = self.offsets.get_or(item, self.bytes.len());
        if start == self.bytes.len() {
            self.bytes.extend(item);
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
        let mut item = start.to_vec();
        item.extend((terms.len() as u16).to_le_bytes());
        for &(place, prefix, halves) in terms {
            item.extend(self.def(place));
            item.extend([prefix, halves as u8]);
        }
        self.add(&item)
    }

    pub fn terms(&mut self, terms: &[Placed]) -> [u8; 3] {
        self.terms_after(&[], terms)
    }

    pub fn dimension<'a>(&mut self, meanings: &Meanings<'a>, dimension: &Tally<'a>) -> Result<[u8; 3]> {
        let (lanes, others): ([u8; BASES], _) = bases(dimension)?;
        let others: Vec<Placed> = others.into_iter().map(placed).collect();
        Ok(self.terms_after(&[&meanings.key(dimension).to_le_bytes()[..], &lanes].concat(), &others))
    }

    pub fn scale(&mut self, scale: &Scale) -> [u8; 3] {
        let mut item = Vec::new();
        for wide in [scale.wide, scale.inverse] {
            item.extend(wide.mantissa.to_le_bytes());
            item.extend((wide.exponent as i16).to_le_bytes());
        }
        let powers = |ratio: Ratio| [ratio.two, ratio.five, ratio.pi];
        let fits = powers(scale.ratio).iter().all(|power| i16::try_from(*power).is_ok());
        let ratio = if fits { scale.ratio } else { Ratio::LOST };
        powers(ratio).into_iter().for_each(|power| item.extend((power as i16).to_le_bytes()));
        for number in [ratio.numerator, ratio.denominator] {
            let len = 16 - number.leading_zeros() as usize / 8;
            item.push(len as u8);
            item.extend(&number.to_le_bytes()[..len]);
        }
        self.add(&item)
    }
}
