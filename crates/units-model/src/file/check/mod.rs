//! Step two: every name is resolved, and every rule holds.
//!
//! `declare` enters the entries under their words, and `collisions` refuses a word with two meanings.
//! `order` then calls `define` for each entry after those that it uses, and `verify` and `shadows` check
//! what needs all of them. `inherit` hands the prefixes of a unit to one that overrides it.
//!
//! `expression` takes one expression apart. `reading` finds its units, `dimension` its dimension, and
//! `size` and `amount` its value.

mod amount;
pub mod collisions;
pub mod declare;
mod define;
pub mod dimension;
pub mod expression;
pub mod inherit;
pub mod naming;
mod order;
pub mod reading;
mod shadows;
pub mod size;
mod verify;

use alloc::vec::Vec;

use super::problem::{Problem, Result, problem};
use super::{Setting, table_of};
use crate::number::Scale;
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
    pub offset: (bool, Scale),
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
    named: dimension::Named<'a>,
    /// The entry that is being defined.
    current: Option<Node>,
    pub units: Vec<Option<Meaning<'a>>>,
    pub dimensions: Vec<Option<Tally<'a>>>,
    pub constants: Vec<Option<Constant<'a>>>,
    pub prefixes: Vec<Scale>,
}

impl<'a> Meanings<'a> {
    /// For reading expressions with finished tables alone. `nothing` is a file with no table, most often an empty one.
    pub fn of_tables(scope: Scope<'a, 'a>, nothing: &'a Declared) -> Self {
        let (units, dimensions, constants, prefixes) = Default::default();
        Self {
            scope,
            declared: nothing,
            own: None,
            family: 0,
            named: Default::default(),
            current: None,
            units,
            dimensions,
            constants,
            prefixes,
        }
    }

    pub fn of(
        declared: &'a Declared,
        setting: Setting<'_, 'a>,
        scope: Scope<'a, 'a>,
        draft: &'a Table<'a>,
    ) -> Result<Self> {
        let named = dimension::Named::in_scope(setting.parents);
        let mut meanings =
            Self { own: Some(draft), family: setting.family, named, ..Self::of_tables(scope, declared) };
        for prefix in &declared.prefixes {
            let number =
                Meanings::of_tables(Scope(&[]), &Declared::default()).scale(&prefix.scale)?.size.scale;
            meanings.prefixes.push(number);
        }
        (meanings.units, meanings.dimensions, meanings.constants) = (
            unknown(declared.units.len()),
            unknown(declared.dimensions.len()),
            unknown(declared.constants.len()),
        );
        order::define_all(&mut meanings)?;
        verify::all(&mut meanings)?;
        Ok(meanings)
    }

    /// The index of a unit of this file.
    fn own_index(&self, def: Def<'_>) -> Option<usize> {
        match self.own {
            Some(own) if own.id == def.table.id => Some(def.index.into()),
            _ => None,
        }
    }

    /// The record of a unit of this file or of another.
    pub fn def(&self, place: declare::Place) -> Step<Def<'a>> {
        match table_of(self.scope, place.table) {
            Some(table) => Ok(table.def(place.index)),
            None => Err(Stop::Needs(Node::Unit(place.index.into()))),
        }
    }

    /// The meaning of a unit, if it is this file's.
    fn own_meaning(&self, def: Def<'_>) -> Step<Option<&Meaning<'a>>> {
        let Some(index) = self.own_index(def) else { return Ok(None) };
        match self.units.get(index) {
            Some(Some(meaning)) => Ok(Some(meaning)),
            _ => Err(Stop::Needs(Node::Unit(index))),
        }
    }

    pub fn constant_values(&self) -> Vec<f64> {
        let mut values = Vec::new();
        for constant in &self.constants {
            values.push(if let Some(constant) = constant { constant.value } else { 0.0 });
        }
        values
    }

    /// The units that are only other names for their products.
    pub fn aliases(&self) -> Vec<usize> {
        let mut aliases = Vec::new();
        for index in 0..self.units.len() {
            if let Some(Meaning { is_alias: true, .. }) = self.units[index] {
                aliases.push(index);
            }
        }
        aliases
    }
}

fn unknown<T>(count: usize) -> Vec<Option<T>> {
    let mut all = Vec::with_capacity(count);
    while all.len() < count {
        all.push(None);
    }
    all
}
