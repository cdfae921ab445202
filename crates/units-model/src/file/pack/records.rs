//! The records: units, then the core's prefixes, then constants, then additions.

use alloc::string::String;
use alloc::vec::Vec;

use super::pool::{Placed, Pool, joined, placed};
use crate::file::check::declare::{Declared, Place, Prefixing, Unit};
use crate::file::check::dimension::bases;
use crate::file::check::size::Size;
use crate::file::check::{Meaning, Meanings};
use crate::file::problem::Result;
use crate::table::layout::{self, RECORD, flag};
use crate::table::{Layer, Role, Tally};

/// Where each built-in base stands in a printed product: kg*m, m*K, mol*K, A*s.
const PRINT_ORDER: [u8; 9] = [1, 0, 8, 2, 7, 3, 4, 5, 6];

struct Record([u8; RECORD]);

#[derive(Default)]
struct Rare<'r> {
    prefixes: u64,
    unusual: u64,
    stem: &'r str,
    offset: [u8; 3],
    lead: Option<Place>,
    relatives: &'r [Placed],
}

impl Rare<'_> {
    fn add_to(&self, pool: &mut Pool) -> [u8; 3] {
        let lead = self.lead.map(|lead| (lead, 0, 2));
        let (lead, relatives) = (pool.terms(lead.as_slice()), pool.terms(self.relatives));
        let (prefixes, unusual) = (self.prefixes.to_le_bytes(), self.unusual.to_le_bytes());
        let item = joined(&[&prefixes, &pool.text(self.stem), &self.offset, &lead, &relatives, &unusual]);
        pool.add(&item)
    }
}

impl Record {
    fn new(role: Role, flags: u8, rare: Rare<'_>, pool: &mut Pool) -> Self {
        let mut record = Self([0; RECORD]);
        (record.0[layout::ROLE], record.0[layout::FLAGS]) = (role as u8, flags);
        let is_empty =
            matches!(rare, Rare { prefixes: 0, stem: "", offset: [0, 0, 0], lead: None, relatives: [], .. });
        let offset = match pool.nothing_rare {
            Some(known) if is_empty => known,
            _ => rare.add_to(pool),
        };
        if is_empty {
            pool.nothing_rare = Some(offset);
        }
        record.set(layout::RARE, &offset);
        record
    }

    fn set(&mut self, place: usize, bytes: &[u8]) {
        self.0[place..place + bytes.len()].copy_from_slice(bytes);
    }

    fn flag(&mut self, flag: u8, is_set: bool) {
        self.0[layout::FLAGS] |= if is_set { flag } else { 0 };
    }

    fn set_texts(&mut self, texts: [&str; 4], pool: &mut Pool) {
        self.set(layout::TEXTS, &pool.texts(texts));
    }

    fn set_size<'a>(&mut self, meanings: &Meanings<'a>, size: &Size<'a>, pool: &mut Pool) -> Result<()> {
        self.set(layout::SCALE, &pool.scale(&size.scale));
        self.set(layout::DIMENSION, &pool.dimension(meanings, &size.dimension)?);
        Ok(())
    }
}

pub fn all(declared: &Declared, meanings: Option<&Meanings<'_>>, pool: &mut Pool) -> Result<Vec<u8>> {
    let mut records = Vec::new();
    let relatives = relatives(declared, meanings);
    for (index, relatives) in relatives.iter().enumerate() {
        records.extend_from_slice(&unit(declared, index, meanings, relatives, pool)?.0);
    }
    for index in 0..if pool.layer == Layer::Core { declared.prefixes.len() } else { 0 } {
        let prefix = &declared.known_prefixes[index];
        // Its stem lists its symbols, its plural lists its groups, and its rank is its number.
        let mut record =
            Record::new(Role::Prefix, 0, Rare { stem: &spaced(&prefix.symbols), ..Rare::default() }, pool);
        record.set_texts([&prefix.symbols[0], &prefix.unicode, &prefix.name, &spaced(&prefix.groups)], pool);
        record.set(layout::RANK, &[index as u8 + 1]);
        if let Some(meanings) = meanings {
            record.set(layout::SCALE, &pool.scale(&meanings.prefixes[index]));
        }
        records.extend_from_slice(&record.0);
    }
    for index in 0..declared.constants.len() {
        let mut record = Record::new(Role::Constant, 0, Rare::default(), pool);
        if let Some(meanings) = meanings
            && let Some(constant) = &meanings.constants[index]
        {
            record.set_size(meanings, &constant.size, pool)?;
            record.flag(flag::NEGATIVE, constant.size.negative);
            record.flag(flag::NO_FACTOR, !constant.is_factor);
        }
        records.extend_from_slice(&record.0);
    }
    for further in &declared.further {
        if !further.is_addition() {
            continue;
        }
        let rare = Rare { prefixes: further.prefixes, lead: further.minor, ..Rare::default() };
        let mut record = Record::new(Role::Addition, further.entry.flags, rare, pool);
        record.set(layout::PARENT, &pool.def(further.unit));
        let [label, name, plural] = &further.printed;
        record.set_texts([label, label, name, plural], pool);
        records.extend_from_slice(&record.0);
    }
    Ok(records)
}

fn spaced(words: &[String]) -> String {
    let mut text = String::new();
    for word in words {
        text += if text.is_empty() { "" } else { " " };
        text += word;
    }
    text
}

/// The unit under a prefix and the prefix's number, if both are known to the table of `unit`.
fn prefixed(declared: &Declared, unit: &Unit) -> Option<(Place, u8)> {
    match unit.prefixed? {
        (root, Prefixing::BuiltIn(number)) if root.table == declared.id => Some((root, number)),
        _ => None,
    }
}

/// For each unit, its prefixed forms, and the named products of which it is the last atom.
fn relatives(declared: &Declared, meanings: Option<&Meanings<'_>>) -> Vec<Vec<Placed>> {
    let mut relatives = Vec::new();
    while relatives.len() < declared.units.len() {
        relatives.push(Vec::new());
    }
    for index in 0..declared.units.len() {
        let unit = &declared.units[index];
        if let Some((root, prefix)) = prefixed(declared, unit) {
            relatives[usize::from(root.index)].push((declared.place(index), prefix, 2));
        }
        if let (Role::Plain, Some(meanings)) = (unit.role, meanings)
            && let Some(Meaning { is_alias: false, product, .. }) = &meanings.units[index]
            && let Some(&(last, ..)) = placed(&mut product.terms()).last()
            && usize::from(last.index) != index
        {
            relatives[usize::from(last.index)].push((declared.place(index), 0, 2));
        }
    }
    relatives
}

/// Factors with a richer dimension are printed first: kN*m, lbf*ft.
fn rank_and_half(dimension: &Tally<'_>) -> Result<(u8, bool)> {
    let (lanes, others) = bases(dimension)?;
    let (mut count, mut last, mut sum, mut has_half) = (0, 0, 0, false);
    for place in 0..lanes.len() + others.len() {
        let halves =
            if place < lanes.len() { lanes[place] as i8 } else { others[place - lanes.len()].halves };
        if halves != 0 {
            (count, last, sum) = (count + 1, place, sum + u32::from(halves.unsigned_abs()));
            has_half |= halves % 2 != 0;
        }
    }
    let rank = match (count, PRINT_ORDER.get(last)) {
        (1, Some(order)) => 41 + order,
        (1, None) => 40,
        _ => 32 - (sum / 2).min(32) as u8,
    };
    Ok((rank, has_half))
}

fn unit(
    declared: &Declared,
    index: usize,
    meanings: Option<&Meanings<'_>>,
    relatives: &[Placed],
    pool: &mut Pool,
) -> Result<Record> {
    let unit = &declared.units[index];
    let known = meanings.and_then(|meanings| Some((meanings, meanings.units[index].as_ref()?)));
    let mut rare = Rare {
        prefixes: unit.prefixes | unit.inherited,
        unusual: unit.unusual,
        stem: if unit.stem == unit.entry.label.text { "" } else { &unit.stem },
        relatives,
        ..Rare::default()
    };
    if let Some((_, meaning)) = known {
        rare.lead = meaning.lead.map(Place::from);
        if unit.role == Role::Point {
            rare.offset = pool.scale(&meaning.offset.1);
        }
    }
    let mut record = Record::new(unit.role, unit.entry.flags, rare, pool);
    let label = &unit.entry.label.text;
    match known {
        Some((meanings, meaning)) => {
            record.set_texts([label, &meanings.unicode(index, meaning), &unit.name, &unit.plural], pool)
        }
        None => record.set_texts([label, "", "", ""], pool),
    }
    if let Some((parent, prefix)) =
        unit.difference.map(|difference| (difference, 0)).or(prefixed(declared, unit))
    {
        record.set(layout::PARENT, &pool.def(parent));
        record.set(layout::PREFIX, &[prefix]);
    }
    if let Some(steps) = unit.entry.per_decade {
        record.set(layout::PREFIX, &[steps as u8]);
    }
    if let Some(lane) = declared.bases.iter().position(|base| *base == index) {
        record.set(layout::SHAPE, &[2 + lane as u8]);
    }

    let Some((meanings, meaning @ Meaning { size, product, .. })) = known else { return Ok(record) };
    record.set_size(meanings, size, pool)?;
    let (rank, has_half) = rank_and_half(&size.dimension)?;
    record.set(layout::RANK, &[rank]);
    record.flag(flag::NEGATIVE, meaning.offset.0);
    record.flag(flag::HAS_HALF, has_half);
    if !meanings.is_atom(index, meaning) {
        record.set(layout::SHAPE, &[1]);
    }
    if record.0[layout::SHAPE] != 0 {
        let terms = placed(&mut product.terms());
        record.set(layout::PRODUCT, &pool.terms_after(&product.lanes(), &terms));
    }
    Ok(record)
}
