//! A checked units.toml. A user's model starts as a copy of the built-in one and adds to it, so
//! that one index names a unit of either.

use std::collections::HashMap;

use crate::read::{ConstantEntry, DimensionEntry, PrefixEntry, Text, UnitEntry};
use crate::sorted::SortedMap;

/// These two are the core's `limits`.
pub const MAX_EXPONENT: i32 = 16;
pub const MAX_FACTORS: usize = 8;

/// A unit's index and its prefix's number, which is its index plus one, or zero for none.
pub type Atom = (usize, usize);

/// Atoms and their exponents, none of which is zero. A dimension is the product of its base units.
pub type Product = SortedMap<Atom, i32>;

pub fn multiply(total: &mut Product, factor: &Product, power: i32) {
    for (atom, exponent) in factor.iter() {
        let sum = total.get_or(*atom, 0);
        *sum = sum.saturating_add(exponent.saturating_mul(power));
        if *sum == 0 {
            total.remove(atom);
        }
    }
}

pub fn only(atom: Atom) -> Product {
    let mut product = Product::default();
    product.insert(atom, 1);
    product
}

#[derive(Clone, Default)]
pub struct Model {
    pub prefixes: Vec<Prefix>,
    pub dimensions: Vec<Dimension>,
    pub units: Vec<Unit>,
    pub constants: Vec<Constant>,
    /// Where this file's own entries start in each list.
    pub own: Starts,
    /// The own units and constants, each after those that define it.
    pub order: Vec<Node>,
    pub seed: u64,
    /// The base units of the built-in file.
    pub bases: Vec<usize>,

    pub symbols: HashMap<String, usize>,
    /// Long names, as `naming::fold` gives them.
    pub names: HashMap<String, usize>,
    /// The units that a word can mean after a prefix.
    pub stems: HashMap<String, Vec<usize>>,
    pub dimension_names: HashMap<String, usize>,
    pub constant_names: HashMap<String, usize>,
    /// The prefixed units that have entries of their own.
    pub declared: SortedMap<Atom, usize>,
    /// The unit whose marker is the type of a product.
    pub named: SortedMap<Product, usize>,
}

#[derive(Clone, Copy, Default)]
pub struct Starts {
    pub prefixes: usize,
    pub dimensions: usize,
    pub units: usize,
    pub constants: usize,
}

/// Something that is defined through other things.
#[derive(Clone, Copy, PartialEq)]
pub enum Node {
    Unit(usize),
    Dimension(usize),
    Constant(usize),
}

/// One factor of a scale. The core does the arithmetic.
#[derive(Clone, Copy)]
pub enum Factor {
    Number(u128, i32),
    Pi,
    Unit(usize),
    Prefix(usize),
    Constant(usize),
}

/// An amount in coherent units.
#[derive(Clone, Default)]
pub struct Size {
    pub negative: bool,
    pub factors: Vec<(Factor, i32)>,
    /// The approximate logarithm in base ten, for checks only.
    pub magnitude: f64,
    pub dimension: Product,
}

#[derive(Clone)]
pub struct Prefix {
    pub entry: PrefixEntry,
    pub symbols: Vec<String>,
    pub size: Size,
}

impl Prefix {
    /// Each of its symbols before each of `stems`.
    pub fn forms(&self, stems: &[String]) -> impl Iterator<Item = String> {
        self.symbols.iter().flat_map(move |symbol| stems.iter().map(move |stem| format!("{symbol}{stem}")))
    }
}

#[derive(Clone)]
pub struct Dimension {
    pub entry: DimensionEntry,
    pub bases: Option<Product>,
    /// The unit of a kind.
    pub unit: Reading,
}

#[derive(Clone)]
pub struct Constant {
    pub entry: ConstantEntry,
    pub defined: bool,
    pub is_zero: bool,
    pub size: Size,
    pub unit: Reading,
}

/// What an expression of units means.
#[derive(Clone, Default)]
pub struct Reading {
    pub product: Product,
    /// The units as they were written.
    pub terms: Vec<(Atom, i32)>,
    /// The unit, if the expression is one word that names it.
    pub head: Option<usize>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Role {
    #[default]
    Plain,
    /// With the index of its difference.
    Point(usize),
    Difference,
}

#[derive(Clone, Default)]
pub struct Unit {
    pub entry: UnitEntry,
    pub marker: String,
    pub factories: Vec<String>,
    pub symbols: Vec<String>,
    pub unicode: String,
    pub stem: String,
    pub name: String,
    pub plural: String,
    pub role: Role,
    /// An offset that is written as zero, and so makes no point. Its unit is still checked.
    pub zero_offset: Option<Text>,
    /// The dimension of which this is the base unit.
    pub base_of: Option<usize>,
    /// One bit for the number of each built-in prefix that it takes.
    pub prefixes: u64,
    /// The unit and the prefix that it is declared from.
    pub prefixed: Option<Atom>,
    /// Whether it is another unit's symbol too, and so unclear inside a product.
    pub is_contested: bool,

    pub defined: bool,
    pub size: Size,
    pub offset: Size,
    pub product: Product,
    /// The factor that a prefix goes on.
    pub lead: Option<usize>,
    /// Whether its type is that of its product, and not a marker of its own.
    pub is_alias: bool,
    pub relatives: Vec<usize>,
}

impl Model {
    pub fn is_built_in(&self) -> bool {
        self.own.units == 0
    }

    pub fn own_units(&self) -> std::ops::Range<usize> {
        self.own.units..self.units.len()
    }

    /// The number of prefixes that the core knows at run time. A user's prefix makes plain units.
    pub fn built_in_prefixes(&self) -> usize {
        if self.is_built_in() { self.prefixes.len() } else { self.own.prefixes }
    }

    pub fn is_atom(&self, unit: usize) -> bool {
        self.units[unit].product.contains_key(&(unit, 0))
    }

    /// The position of a built-in base unit among them.
    pub fn lane(&self, unit: usize) -> Option<usize> {
        self.bases.iter().position(|base| *base == unit)
    }

    /// The name of the dimension of which a unit is the base.
    pub fn base_name(&self, unit: usize) -> &str {
        self.units[unit].base_of.map_or("", |base| &self.dimensions[base].entry.name.text)
    }

    /// Whether a base unit has one of the four fixed slots of the types.
    pub fn slot(&self, atom: Atom) -> Option<usize> {
        self.bases.iter().take(4).position(|base| (*base, 0) == atom)
    }

    /// A product in the words of the file, such as `length/time^2`.
    pub fn describe(&self, dimension: &Product) -> String {
        if let Some(named) = self.dimensions.iter().find(|named| named.bases.as_ref() == Some(dimension)) {
            return super::naming::snake(&named.entry.name.text);
        }
        let mut factors = Vec::new();
        for ((unit, _), exponent) in dimension.iter() {
            let name = self.base_name(*unit);
            factors.push(if *exponent == 1 { name.to_owned() } else { format!("{name}^{exponent}") });
        }
        factors.join("*")
    }
}
