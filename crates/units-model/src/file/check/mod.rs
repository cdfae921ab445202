//! Step two: every name is resolved, and every rule holds.
//!
//! `declare` enters the entries under their words, and `collisions` refuses a word with two meanings.
//! `order` then calls `define` for each entry after those that it uses, and `verify` checks what needs
//! all of them. `expression`, `reading` and `size` give one expression its meaning.

pub mod collisions;
pub mod declare;
mod define;
pub mod expression;
mod further;
pub mod inherit;
pub mod naming;
mod order;
pub mod reading;
pub mod size;
mod spell;
mod verify;

use alloc::vec::Vec;

use super::Setting;
use super::problem::{Problem, Result, problem};
use crate::table::{Compound, Def, Scope, Table, Tally};
use declare::Declared;
use size::Size;

/// Something that is defined through other things.
#[derive(Clone, Copy, PartialEq)]
pub enum Node {
    Unit(usize),
    Dimension(usize),
    Constant(usize),
}

/// Why a definition cannot be finished now.
pub enum Stop {
    /// That must be defined first.
    Needs(Node),
    Wrong(Problem),
}

impl From<Problem> for Stop {
    fn from(problem: Problem) -> Self {
        Self::Wrong(problem)
    }
}

/// For where everything is defined.
impl From<Stop> for Problem {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Wrong(problem) => problem,
            Stop::Needs(_) => problem!(0, "a unit is used before it is defined"),
        }
    }
}

pub type Step<T> = core::result::Result<T, Stop>;

/// What the definition of a unit comes to.
pub struct Meaning<'a> {
    pub size: Size<'a>,
    /// Whether it is below zero, and its size.
    pub offset: (bool, crate::number::Scale),
    pub product: Compound<'a>,
    /// The factor that a prefix goes on.
    pub lead: Option<Def<'a>>,
    /// Whether it is only another name for its product, and has no marker type of its own.
    pub is_alias: bool,
}

pub struct Constant<'a> {
    pub size: Size<'a>,
    /// In its own unit.
    pub value: f64,
    /// It is not if it is zero or a point.
    pub is_factor: bool,
}

/// The meanings of a file's entries, as far as they are known, and the tables that give the rest.
pub struct Meanings<'a> {
    pub scope: Scope<'a, 'a>,
    pub declared: &'a Declared,
    /// The draft of the file's own table, if there is a file.
    own: Option<&'a Table<'a>>,
    family: u64,
    /// The entry that is being defined.
    current: Option<Node>,
    pub units: Vec<Option<Meaning<'a>>>,
    pub dimensions: Vec<Option<Tally<'a>>>,
    pub constants: Vec<Option<Constant<'a>>>,
    pub prefixes: Vec<Size<'a>>,
}

impl<'a> Meanings<'a> {
    /// For reading expressions with finished tables alone. `nothing` is an empty file.
    pub fn of_tables(scope: Scope<'a, 'a>, nothing: &'a Declared) -> Self {
        let (units, dimensions, constants, prefixes) = Default::default();
        Self {
            scope,
            declared: nothing,
            own: None,
            family: 0,
            current: None,
            units,
            dimensions,
            constants,
            prefixes,
        }
    }

    pub fn of(
        declared: &'a Declared,
        setting: Setting<'_, '_>,
        scope: Scope<'a, 'a>,
        draft: &'a Table<'a>,
    ) -> Result<Self> {
        let mut meanings =
            Self { own: Some(draft), family: setting.family, ..Self::of_tables(scope, declared) };
        for prefix in &declared.prefixes {
            meanings
                .prefixes
                .push(Meanings::of_tables(Scope(&[]), &Declared::default()).number(&prefix.scale)?);
        }
        meanings.units.resize_with(declared.units.len(), || None);
        meanings.dimensions.resize_with(declared.dimensions.len(), || None);
        meanings.constants.resize_with(declared.constants.len(), || None);
        order::define_all(&mut meanings)?;
        verify::all(&mut meanings)?;
        Ok(meanings)
    }

    /// The index of a unit of this file.
    fn own_index(&self, def: Def<'_>) -> Option<usize> {
        self.own.filter(|own| own.id == def.table.id).map(|_| def.index.into())
    }

    /// The record of a unit of this file or of another.
    pub fn def(&self, place: declare::Place) -> Step<Def<'a>> {
        let table = self.scope.0.iter().find(|table| table.id == place.table);
        table.map(|table| table.def(place.index)).ok_or(Stop::Needs(Node::Unit(place.index.into())))
    }

    /// The meaning of a unit, if it is this file's.
    fn own_meaning(&self, def: Def<'_>) -> Step<Option<&Meaning<'a>>> {
        let Some(index) = self.own_index(def) else { return Ok(None) };
        self.units.get(index).and_then(Option::as_ref).map(Some).ok_or(Stop::Needs(Node::Unit(index)))
    }

    pub fn constant_values(&self) -> Vec<f64> {
        self.constants.iter().flatten().map(|constant| constant.value).collect()
    }

    pub fn aliases(&self) -> Vec<bool> {
        self.units.iter().flatten().map(|unit| unit.is_alias).collect()
    }
}
