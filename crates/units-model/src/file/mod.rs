//! From the text of a units.toml to a table: `read`, `check`, `pack`. `units!` and `Catalog::load`
//! both come here, so they give the same messages and the same bits.

mod bounds;
mod map;
pub mod problem;

pub mod read;

pub mod check;

mod pack;

use alloc::string::String;
use alloc::vec::Vec;

use crate::table::{Layer, Scope, Table};
use check::declare::Declared;
use check::{Meanings, collisions, inherit};
pub use map::Map;
pub use pack::Packed;
use problem::{Problem, Result};

/// What a file is checked on top of, and what tells it from others.
#[derive(Clone, Copy)]
pub struct Setting<'s, 'a> {
    pub parents: Scope<'s, 'a>,
    pub layer: Layer,
    pub id: u64,
    /// Base dimensions are the same if this, their names and their base units' labels are.
    pub family: u64,
}

impl<'a> Setting<'_, 'a> {
    /// The ids of the built-in tables are below this, and those of users' files are not.
    pub const FIRST_ID: u64 = 1 << 63;

    /// The family of all loaded files.
    pub const LOADED: u64 = u64::MAX;

    /// The id of a user's file. `seed` tells it from the same text elsewhere.
    pub fn file_id(seed: u64, text: &str) -> u64 {
        check::naming::hash(seed, text) | Self::FIRST_ID
    }

    /// One of the `bounds`, if it holds for this file.
    fn bound(&self, most: usize) -> usize {
        if self.family == Self::LOADED { most } else { usize::MAX }
    }

    /// The links of the file's table: the core, and then the other parents.
    pub fn links(&self) -> Vec<&'a Table<'a>> {
        let mut links = Vec::new();
        for &table in self.parents.0 {
            links.insert(if table.layer == Layer::Core { 0 } else { links.len() }, table);
        }
        links
    }

    /// The parents and the file's own table, in the order in which they are asked.
    pub fn with<'t>(&self, own: &'t Table<'t>) -> Vec<&'t Table<'t>>
    where
        'a: 't,
    {
        let (mut tables, mut at): (Vec<&'t Table<'t>>, _) = (self.parents.0.to_vec(), 0);
        while at < tables.len() && tables[at].layer <= self.layer {
            at += 1;
        }
        tables.insert(at, own);
        tables
    }
}

/// The tables of a scope, each before those whose words it may have taken.
fn latest_first<'a>(scope: Scope<'_, 'a>) -> Vec<&'a Table<'a>> {
    let (mut tables, mut start) = (Vec::new(), 0);
    for &table in scope.0 {
        if table.layer != scope.0[start].layer {
            start = tables.len();
        }
        tables.insert(start, table);
    }
    tables
}

/// The table that has an id.
fn table_of<'a>(scope: Scope<'_, 'a>, id: u64) -> Option<&'a Table<'a>> {
    scope.0.iter().find(|table| table.id == id).copied()
}

/// A file that has passed every check.
pub struct Checked {
    pub packed: Packed,
    /// Its units are the first records of the table.
    pub declared: Declared,
    /// The value of each constant, in its own unit.
    pub constants: Vec<f64>,
}

/// The text of a file as it is checked: with no byte order mark, and with plain line ends.
pub fn normalized(text: &str) -> String {
    text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n")
}

/// Checks some texts as one file. The offset of a problem counts through all of them.
pub fn check(texts: &[&str], setting: Setting<'_, '_>) -> Result<Checked> {
    check_all(texts, setting).map_err(Problem::shortened)
}

fn check_all(texts: &[&str], setting: Setting<'_, '_>) -> Result<Checked> {
    let mut declared = Declared::new(read::files(texts, setting)?, setting)?;
    let (links, mut has_inherited) = (setting.links(), false);
    loop {
        // The draft has the words and no sizes, so that definitions find units as `parse` does.
        let draft = pack::pack(&declared, setting, None)?;
        let draft = draft.table(&links);
        let tables = setting.with(&draft);
        collisions::check(&declared, setting, &draft)?;
        let meanings = Meanings::of(&declared, setting, Scope(&tables), &draft)?;
        // Inherited prefixes change what words mean, so the file is then checked a second time.
        let inherited =
            if has_inherited { Vec::new() } else { inherit::prefixes(&meanings, setting.parents) };
        if inherited.is_empty() {
            let packed = pack::pack(&declared, setting, Some(&meanings))?;
            let (constants, aliases) = (meanings.constant_values(), meanings.aliases());
            for &index in &aliases {
                declared.units[index].is_alias = true;
            }
            return Ok(Checked { packed, declared, constants });
        }
        for &(index, prefixes) in &inherited {
            declared.units[index].inherited = prefixes;
        }
        has_inherited = true;
    }
}
