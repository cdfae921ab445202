//! How generated code refers to units and their products.

use std::cell::Cell;

use units_model::file::check::naming::{hash, type_name};
use units_model::file::check::reading::Reading;
use units_model::file::problem::{Problem, Result};
use units_model::file::read::Text;
use units_model::table::layout::List;
use units_model::table::{Bases, Compound, Def, Layer, Prefix, Role, Shape, Spelling, Table, Tally, Term};

use super::exponents::exponent;

/// The base units that have a fixed slot in the types.
pub const SLOTS: usize = 4;

/// Where the markers of a table are.
#[derive(Clone, Copy)]
pub struct Home<'a> {
    pub table: &'a Table<'a>,
    /// Their module, or `None` if it is behind a feature that is off.
    pub module: Option<&'a str>,
    pub markers: &'a [String],
}

pub struct Paths<'a> {
    /// The core is first.
    homes: Vec<Home<'a>>,
    /// The offset of the entry that is being written.
    at: Cell<usize>,
    /// The first type that was needed and does not exist.
    missing: Cell<Option<Problem>>,
}

impl<'a> Paths<'a> {
    pub fn new(homes: Vec<Home<'a>>) -> Self {
        Self { homes, at: Cell::new(0), missing: Cell::new(None) }
    }

    pub fn core(&self) -> &'a Table<'a> {
        self.homes[0].table
    }

    pub fn enter(&self, at: usize) {
        self.at.set(at);
    }

    pub fn finish(&self) -> Result<()> {
        self.missing.take().map_or(Ok(()), Err)
    }

    fn lack(&self, message: String) -> String {
        self.missing.set(self.missing.take().or(Some(Problem { at: self.at.get(), message })));
        String::new()
    }

    pub fn marker(&self, def: Def<'_>) -> String {
        let home = self.homes.iter().find(|home| home.table.id == def.table.id);
        match home.and_then(|home| home.module.zip(home.markers.get(usize::from(def.index)))) {
            Some((module, marker)) => format!("{module}::{marker}"),
            None => self.lack(format!(
                "this needs the type of `{}`, which is in `units_core::more`: turn on the feature `more`, or define the unit by a `scale`",
                def.label()
            )),
        }
    }

    pub fn prefix_marker(&self, number: u8) -> String {
        match Prefix::get(self.core(), number) {
            Prefix::Count(zeros) => format!("Count{zeros}"),
            prefix => type_name(&Text { text: prefix.spelled(Spelling::Singular).into(), at: 0 })
                .unwrap_or_default(),
        }
    }

    /// Whether a unit's marker can stand in a list, or after a prefix.
    pub fn is_atom(def: Def<'_>) -> bool {
        def.shape() != Shape::Factors || def.prefixes() != 0
    }

    fn atom(&self, Term { def, prefix, .. }: Term<'_>) -> String {
        match prefix {
            0 => self.marker(def),
            _ if !Self::is_atom(def) => self.lack(format!(
                "a type cannot count `{}`, which is a product: count one of its factors",
                def.label()
            )),
            _ => format!("rt::Prefixed<rt::prefixes::{}, {}>", self.prefix_marker(prefix), self.marker(def)),
        }
    }

    pub fn list(&self, terms: &[Term<'_>]) -> String {
        match terms {
            [] => "rt::End".into(),
            [term, rest @ ..] => match (self.atom(*term), term.halves, self.list(rest)) {
                (atom, halves, rest) if halves % 2 == 0 => {
                    format!("rt::Factor<{atom}, {}, {rest}>", halves / 2)
                }
                (atom, halves, rest) => format!("rt::FactorRatio<{atom}, {halves}, 2, {rest}>"),
            },
        }
    }

    /// The digits, from 0 to 16, by which the types sort an atom. Prefixed units come first, then
    /// users' units, then the wider catalog's, so that a file owns the tree of any product with its
    /// units in it.
    pub fn key(def: Def<'_>, prefix: u8) -> Vec<u64> {
        let mut digits = Vec::new();
        if prefix != 0 {
            digits.extend([0, 0, u64::from(prefix) / 16, u64::from(prefix) % 16]);
        }
        let index = u64::from(def.index) + 1;
        let (start, mut rest, places) = match def.table.layer {
            Layer::Core => (vec![1 + index % 16], index / 16, 2),
            Layer::Wider => (vec![0, 16], index, 3),
            _ => {
                let id = hash(def.table.id, &index.to_string());
                (vec![0, 1 + id % 15], id / 15, 10)
            }
        };
        digits.extend(start);
        for _ in 0..places {
            digits.push(rest % 17);
            rest /= 17;
        }
        digits
    }

    /// The base units that have slots, and the other factors in the order of the types.
    pub fn split(&self, product: &Compound<'a>) -> (Vec<Term<'a>>, Vec<Term<'a>>) {
        let bases = self.core().list(List::Bases).zip(product.lanes());
        let mut slots: Vec<Term<'a>> =
            bases.map(|(base, halves)| Term { halves: halves as i8, ..base }).collect();
        let mut listed: Vec<Term<'a>> = Vec::new();
        for term in slots.split_off(SLOTS.min(slots.len())).into_iter().chain(product.terms()) {
            let key = Self::key(term.def, term.prefix);
            listed.insert(listed.partition_point(|other| Self::key(other.def, other.prefix) < key), term);
        }
        listed.retain(|term| term.halves != 0);
        (slots, listed)
    }

    pub fn repr(&self, product: &Compound<'a>) -> String {
        let (slots, listed) = self.split(product);
        let slots: String =
            slots.iter().map(|term| format!("rt::{}, ", exponent(term.halves.into()))).collect();
        format!("rt::Slots<{slots}{}>", self.list(&listed))
    }

    /// The type that multiplying would give.
    pub fn product(&self, product: &Compound<'a>) -> String {
        if let Some(def) = product.name(self.core()) {
            return self.marker(def);
        }
        let (mut terms, listed) = self.split(product);
        terms.retain(|term| term.halves != 0);
        terms.extend(listed);
        match terms[..] {
            [term @ Term { halves: 2, .. }] => self.atom(term),
            _ => self.list(&terms),
        }
    }

    /// The type of a unit, with a prefix or none.
    pub fn unit(&self, def: Def<'a>, prefix: u8) -> String {
        if def.plays(Role::Plain) { self.product(&Compound::named(def, prefix)) } else { self.marker(def) }
    }

    pub fn reading(&self, reading: &Reading<'a>) -> Result<String> {
        Ok(match reading.head {
            Some(def) => self.unit(def, 0),
            None => self.product(&reading.product()?),
        })
    }

    /// A dimension as the product of its base units.
    pub fn bases(&self, dimension: Bases<'a>) -> Compound<'a> {
        Tally::of_bases(dimension).finish().unwrap_or_else(|_| {
            self.lack("a dimension has more bases of its own than a type can hold: use fewer".into());
            Compound::ONE
        })
    }
}
