//! The words that a text may use, and the marks of its numbers.

use units_model::table::{Layer, Role, Scope};
use units_model::unit::{Def, RawUnit, Table};

use crate::error::{Error, causes};
use crate::label::Namer;
use crate::limits::MAX_FILES;

/// The character between a number's whole part and its decimals. The other one groups digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `4,500.25`
    Point,
    /// `4.500,25`
    Comma,
}

/// The most conventions in one lexicon.
pub const MAX_CONVENTIONS: usize = 3;
const BUILT_IN_TABLES: usize = 2;
const MAX_TABLES: usize = MAX_FILES + MAX_CONVENTIONS + BUILT_IN_TABLES;

/// What a `Catalog` holds.
#[derive(Clone, Copy)]
pub struct Lexicon {
    pub namer: &'static Namer,
    /// In the order of their layers, as far as `len`.
    tables: [&'static Table; MAX_TABLES],
    len: u8,
    pub mark: Option<DecimalMark>,
}

impl Lexicon {
    /// The core table alone.
    pub const fn new(namer: &'static Namer) -> Self {
        Self { namer, tables: [namer.core; MAX_TABLES], len: 1, mark: None }
    }

    #[inline]
    pub fn core(&self) -> &'static Table {
        self.namer.core
    }

    /// Adds a table, unless it is there. The caller has seen to it that there is room.
    pub const fn insert(&mut self, table: &'static Table) {
        let mut at = 0;
        while at < self.len as usize && self.tables[at].layer as u8 <= table.layer as u8 {
            if self.tables[at].id == table.id {
                return;
            }
            at += 1;
        }
        let mut to = self.len as usize;
        while to > at {
            self.tables[to] = self.tables[to - 1];
            to -= 1;
        }
        (self.tables[at], self.len) = (table, self.len + 1);
    }

    fn add_table(&mut self, table: &'static Table) -> Result<(), Error> {
        let others = self.scope().layer(Layer::File).filter(|file| file.id != table.id).count();
        if table.layer == Layer::File && others == MAX_FILES {
            return Err(Error::new(&causes::TOO_MANY_CATALOGS, &[&MAX_FILES]));
        }
        self.insert(table);
        Ok(())
    }

    pub fn with_table(mut self, table: &'static Table) -> Result<Self, Error> {
        self.add_table(table).map(|()| self)
    }

    /// In place, which takes less stack than `with_files_of`.
    pub fn add_files_of(&mut self, unit: &RawUnit) -> Result<(), Error> {
        unit.defs().try_for_each(|def| self.add_table(def.table))
    }

    pub fn with_files_of(mut self, unit: &RawUnit) -> Result<Self, Error> {
        self.add_files_of(unit).map(|()| self)
    }

    /// Whether it has no file and no convention.
    #[inline]
    pub fn is_built_in(&self) -> bool {
        self.tables[0].layer == Layer::Core
    }

    #[inline]
    pub fn scope(&self) -> Scope<'_, 'static> {
        Scope(self.tables.get(..self.len.into()).unwrap_or(&[]))
    }

    pub fn tables(&self) -> impl Iterator<Item = &'static Table> + use<> {
        self.tables.into_iter().take(self.len.into())
    }

    /// The units that it lists.
    pub fn units(&self) -> impl Iterator<Item = Def> + use<> {
        self.tables().flat_map(|table| table.defs()).filter(|def| def.is_listed())
    }

    pub fn levels(&self) -> impl Iterator<Item = Def> + use<> {
        self.tables().flat_map(|table| table.defs()).filter(|def| def.plays(Role::Level))
    }

    pub fn without_conventions(&self) -> Self {
        let mut plain = Self { len: 0, ..*self };
        self.tables().filter(|table| table.layer != Layer::Convention).for_each(|table| plain.insert(table));
        plain
    }

    #[inline]
    pub fn has_decimal_point(&self) -> bool {
        self.mark != Some(DecimalMark::Comma)
    }

    /// The decimal mark, and what stands between groups of digits. Unless the decimal mark is
    /// stated, `1,250` has two readings, so a space groups.
    pub(crate) fn marks(&self, unicode: bool) -> (char, char) {
        match self.mark {
            Some(DecimalMark::Point) => ('.', ','),
            Some(DecimalMark::Comma) => (',', '.'),
            None => ('.', if unicode { '\u{202F}' } else { ' ' }),
        }
    }
}
