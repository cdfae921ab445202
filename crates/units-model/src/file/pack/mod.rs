//! Step three: entries and their meanings become the bytes that `table::layout` describes.

mod lists;
mod pool;
mod records;
mod words;

use alloc::string::String;
use alloc::vec::Vec;

use super::Setting;
use super::check::Meanings;
use super::check::declare::Declared;
use super::problem::{Result, refuse};
use crate::table::layout::{PADDING, RECORD};
use crate::table::{Layer, Table};
use pool::Pool;

/// What an offset and a record's index can reach.
const MAX_BYTES: usize = 1 << 24;
const MAX_RECORDS: usize = 1 << 16;

/// The parts of a [`Table`].
pub struct Packed {
    pub id: u64,
    pub layer: Layer,
    /// How many of the links it refers to.
    pub links_used: usize,
    pub records: Vec<u8>,
    pub pool: Vec<u8>,
    pub text: String,
    pub words: Vec<u8>,
    pub buckets: Vec<u8>,
}

impl Packed {
    /// `links` are those of the [`Setting`] in which it was checked.
    pub fn table<'a>(&'a self, links: &'a [&'a Table<'a>]) -> Table<'a> {
        let Self { id, layer, records, pool, text, words, buckets, .. } = self;
        Table { id: *id, layer: *layer, links, records, pool, text, words, buckets }
    }
}

/// With no meanings the table is a draft, which holds only what finds a word.
pub fn pack<'a>(
    declared: &Declared,
    setting: Setting<'_, '_>,
    meanings: Option<&Meanings<'a>>,
) -> Result<Packed> {
    let mut pool = Pool::new(setting);
    let records = records::all(declared, meanings, &mut pool)?;
    let kinds = lists::all(declared, meanings, &mut pool)?;
    let (words, buckets) = words::all(declared, setting, &kinds, &mut pool)?;
    let Pool { mut bytes, text, links_used, .. } = pool;
    bytes.extend_from_slice(&[0; PADDING]);
    if bytes.len().max(text.len()) >= MAX_BYTES
        || (records.len() / RECORD).max(declared.dimensions.len()) >= MAX_RECORDS
    {
        refuse!(0, "the file has too many entries for one table: split it");
    }
    Ok(Packed {
        id: setting.id,
        layer: setting.layer,
        links_used,
        records,
        pool: bytes,
        text,
        words,
        buckets,
    })
}

/// The index of the first record of each sort that follows the units.
struct Starts {
    prefixes: usize,
    constants: usize,
    additions: usize,
}

impl Starts {
    fn of(declared: &Declared, layer: Layer) -> Self {
        let prefixes = declared.units.len();
        let constants = prefixes + if layer == Layer::Core { declared.prefixes.len() } else { 0 };
        Self { prefixes, constants, additions: constants + declared.constants.len() }
    }
}
