//! From the text of a units.toml to a table: `read`, `check`, `pack`. `units!` and `Catalog::load`
//! both come here, so they give the same messages and the same bits.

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
use problem::Result;

/// The ids of the built-in tables are below this.
const FILE_IDS: u64 = 1 << 63;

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
    /// The id of a user's file. `seed` tells it from the same text elsewhere.
    pub fn file_id(seed: u64, text: &str) -> u64 {
        check::naming::hash(seed, text) | FILE_IDS
    }

    /// The links of the file's table: the core, and then the other parents.
    pub fn links(&self) -> Vec<&'a Table<'a>> {
        let others = self.parents.0.iter().copied().filter(|table| table.layer != Layer::Core);
        self.parents.layer(Layer::Core).chain(others).collect()
    }

    /// The parents and the file's own table, in the order in which they are asked.
    pub fn with<'t>(&self, own: &'t Table<'t>) -> Vec<&'t Table<'t>>
    where
        'a: 't,
    {
        let mut tables: Vec<&'t Table<'t>> = self.parents.0.to_vec();
        tables.insert(tables.iter().take_while(|table| table.layer < self.layer).count(), own);
        tables
    }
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
    let mut declared = Declared::new(read::files(texts, setting.layer)?, setting)?;
    let links = setting.links();
    loop {
        // The draft has the words and no sizes, so that definitions find units as `parse` does.
        let draft = pack::pack(&declared, setting, None)?;
        let draft = draft.table(&links);
        let tables = setting.with(&draft);
        collisions::check(&declared, setting, &draft)?;
        let meanings = Meanings::of(&declared, setting, Scope(&tables), &draft)?;
        let inherited = inherit::prefixes(&meanings, setting.parents);
        if inherited.is_empty() {
            let packed = pack::pack(&declared, setting, Some(&meanings))?;
            let (constants, aliases) = (meanings.constant_values(), meanings.aliases());
            declared.units.iter_mut().zip(aliases).for_each(|(unit, is_alias)| unit.is_alias = is_alias);
            return Ok(Checked { packed, declared, constants });
        }
        inherited.into_iter().for_each(|(unit, prefixes)| declared.units[unit].inherited |= prefixes);
    }
}
