//! The records: units, then the core's prefixes, then constants, then additions.

use alloc::vec;
use alloc::vec::Vec;

use super::pool::{Placed, Pool, placed};
use crate::file::check::declare::{Declared, Place, Prefixing, Unit};
use crate::file::check::size::{Size, bases};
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
    stem: &'r str,
    offset: [u8; 3],
    lead: Option<Place>,
    relatives: &'r [Placed],
}

impl Record {
    fn new(role: Role, flags: u8, rare: Rare<'_>, pool: &mut Pool) -> Self {
        let mut record = Self([0; RECORD]);
        (record.0[layout::ROLE], record.0[layout::FLAGS]) = (role as u8, flags);
        let lead = rare.lead.map(|lead| (lead, 0, 2));
        let lists = [rare.offset, pool.terms(lead.as_slice()), pool.terms(rare.relatives)];
        let item = [&rare.prefixes.to_le_bytes()[..], &pool.text(rare.stem), lists.as_flattened()].concat();
        record.set(layout::RARE, &pool.add(&item));
        record
    }

    fn set(&mut self, place: usize, bytes: &[u8]) {
        self.0[place..place + bytes.len()].copy_from_slice(bytes);
    }

    fn set_texts(&mut self, texts: [&str; 4], pool: &mut Pool) {
        for (index, text) in texts.into_iter().enumerate().rev() {
            self.set(layout::TEXTS + 4 * index, &pool.text(text));
        }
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
        records.extend(unit(declared, index, meanings, relatives, pool)?.0);
    }
    let has_prefixes = pool.layer == Layer::Core;
    for (index, prefix) in declared.known_prefixes.iter().enumerate().filter(|_| has_prefixes) {
        // Its stem lists its symbols, its plural lists its groups, and its rank is its number.
        let mut record =
            Record::new(Role::Prefix, 0, Rare { stem: &prefix.symbols.join(" "), ..Rare::default() }, pool);
        record.set_texts([&prefix.symbols[0], &prefix.unicode, &prefix.name, &prefix.groups.join(" ")], pool);
        record.set(layout::RANK, &[index as u8 + 1]);
        meanings.inspect(|meanings| record.set(layout::SCALE, &pool.scale(&meanings.prefixes[index].scale)));
        records.extend(record.0);
    }
    for index in 0..declared.constants.len() {
        let mut record = Record::new(Role::Constant, 0, Rare::default(), pool);
        if let Some((meanings, Some(constant))) =
            meanings.map(|meanings| (meanings, &meanings.constants[index]))
        {
            record.set_size(meanings, &constant.size, pool)?;
            let flags = [(constant.size.negative, flag::NEGATIVE), (!constant.is_factor, flag::NO_FACTOR)];
            record.set(layout::FLAGS, &[set_flags(&flags)]);
        }
        records.extend(record.0);
    }
    for further in declared.further.iter().filter(|further| further.is_addition()) {
        let rare = Rare { prefixes: further.prefixes, lead: further.minor, ..Rare::default() };
        let mut record = Record::new(Role::Addition, further.entry.flags, rare, pool);
        record.set(layout::PARENT, &pool.def(further.unit));
        records.extend(record.0);
    }
    Ok(records)
}

fn set_flags(flags: &[(bool, u8)]) -> u8 {
    flags.iter().filter(|(is_set, _)| *is_set).fold(0, |flags, (_, flag)| flags | flag)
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
    let mut relatives = vec![Vec::new(); declared.units.len()];
    for (index, unit) in declared.units.iter().enumerate() {
        if let Some((root, prefix)) = prefixed(declared, unit) {
            relatives[usize::from(root.index)].push((declared.place(index), prefix, 2));
        }
        if let Some(meaning) = meanings.and_then(|meanings| meanings.units[index].as_ref())
            && unit.role == Role::Plain
            && !meaning.is_alias
            && let Some(last) =
                meaning.product.terms().last().filter(|last| usize::from(last.def.index) != index)
        {
            relatives[usize::from(last.def.index)].push((declared.place(index), 0, 2));
        }
    }
    relatives
}

/// Factors with a richer dimension are printed first: kN*m, lbf*ft.
fn rank_and_half(dimension: &Tally<'_>) -> Result<(u8, bool)> {
    let (lanes, others) = bases(dimension)?;
    let all = lanes.iter().map(|halves| *halves as i8).chain(others.iter().map(|term| term.halves));
    let all: Vec<(usize, i8)> = all.enumerate().filter(|(_, halves)| *halves != 0).collect();
    let rank = match all[..] {
        [(lane, _)] => 40 + PRINT_ORDER.get(lane).map_or(0, |order| order + 1),
        _ => {
            32 - (all.iter().map(|(_, halves)| u32::from(halves.unsigned_abs())).sum::<u32>() / 2).min(32)
                as u8
        }
    };
    Ok((rank, all.iter().any(|(_, halves)| halves % 2 != 0)))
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
    let meaning = known.map(|(_, meaning)| meaning);
    let rare = Rare {
        prefixes: unit.prefixes | unit.inherited,
        stem: if unit.stem == unit.entry.label.text { "" } else { &unit.stem },
        offset: meaning
            .filter(|_| unit.role == Role::Point)
            .map_or([0; 3], |meaning| pool.scale(&meaning.offset.1)),
        lead: meaning.and_then(|meaning| meaning.lead).map(Place::from),
        relatives,
    };
    let mut record = Record::new(unit.role, unit.entry.flags, rare, pool);
    let unicode = known.map_or(unit.unicode.clone(), |(meanings, meaning)| meanings.unicode(index, meaning));
    record.set_texts([&unit.entry.label.text, &unicode, &unit.name, &unit.plural], pool);
    if let Some((parent, prefix)) =
        unit.difference.map(|difference| (difference, 0)).or(prefixed(declared, unit))
    {
        record.set(layout::PARENT, &pool.def(parent));
        record.set(layout::PREFIX, &[prefix]);
    }
    unit.entry.per_decade.inspect(|steps| record.set(layout::PREFIX, &[*steps as u8]));
    declared
        .bases
        .iter()
        .position(|base| *base == index)
        .inspect(|lane| record.set(layout::SHAPE, &[2 + *lane as u8]));

    let Some((meanings, meaning @ Meaning { size, product, .. })) = known else { return Ok(record) };
    record.set_size(meanings, size, pool)?;
    let (rank, has_half) = rank_and_half(&size.dimension)?;
    record.set(layout::RANK, &[rank]);
    record.0[layout::FLAGS] |= set_flags(&[(meaning.offset.0, flag::NEGATIVE), (has_half, flag::HAS_HALF)]);
    if !meanings.is_atom(index, meaning) {
        record.set(layout::SHAPE, &[1]);
    }
    if record.0[layout::SHAPE] != 0 {
        let terms: Vec<Placed> = product.terms().map(placed).collect();
        record.set(layout::PRODUCT, &pool.terms_after(&product.lanes(), &terms));
    }
    Ok(record)
}
