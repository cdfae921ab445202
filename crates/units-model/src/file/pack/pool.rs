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
use crate::number::wide::Wide;
use crate::table::layout::{LISTS, SHORT_SCALE};
use crate::table::{BASES, Layer, Tally, Term, Word};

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

/// The start of the short form of a rational scale, if that gives back every bit.
fn short_scale(Scale { wide, inverse, ratio }: &Scale) -> Option<[u8; 5]> {
    let byte = |number: i128| (number as i8 as i128 == number).then_some(number as u8);
    let lack = |stored: &Wide, sign| {
        let derived = ratio.wide(sign);
        byte(stored.mantissa.wrapping_sub(derived.mantissa) as i128)
            .filter(|_| derived.exponent == stored.exponent)
    };
    let (two, five) = (byte(ratio.two.into())?, byte(ratio.five.into())?);
    Some([SHORT_SCALE, lack(wide, 1)?, lack(inverse, -1)?, two, five])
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
        }
        let [low, middle, high] = offset(start);
        [low, middle, high, text.len() as u8]
    }

    /// The four texts of a record. A name is most often the start of its plural.
    pub fn texts(&mut self, texts: [&str; 4]) -> [u8; 8] {
        let [low, middle, high] = offset(self.text.len());
        let (mut packed, mut last) = ([low, middle, high, 0, 0, 0, 0, 0], "");
        for index in 0..texts.len() {
            let (text, rest) = (texts[index], texts[index].strip_prefix(last));
            self.text += rest.unwrap_or(text);
            if text.len() > Word::SHORT {
                self.starts.insert(text.as_bytes(), self.text.len() - text.len());
            }
            packed[7] |= u8::from(rest.is_none()) << index;
            (packed[3 + index], last) = (text.len() as u8, text);
        }
        packed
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
        let may_be_short = self.layer == Layer::Wider && ratio.is_rational();
        let mut item = match if may_be_short { short_scale(scale) } else { None } {
            Some(start) => joined(&[&start]),
            None => joined(&[
                &[0],
                &wide.mantissa.to_le_bytes(),
                &short(wide.exponent),
                &inverse.mantissa.to_le_bytes(),
                &short(inverse.exponent),
                &short(ratio.two),
                &short(ratio.five),
                &short(ratio.pi),
            ]),
        };
        for number in &[ratio.numerator, ratio.denominator] {
            let len = 16 - number.leading_zeros() as usize / 8;
            item.push(len as u8);
            item.extend_from_slice(&number.to_le_bytes()[..len]);
        }
        self.add(&item)
    }
}
