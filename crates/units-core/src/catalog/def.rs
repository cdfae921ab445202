//! Everything known about one named unit.

use crate::AnyUnit;
use crate::catalog::words::Table;
use crate::unit::product::{Product, Term};
use units_model::number::Scale;
use units_model::number::wide::Signed;

/// One unit of a units.toml.
pub struct Def {
    /// Tells units apart in `const` code, where addresses cannot be compared.
    pub id: u64,
    pub label: &'static str,
    pub unicode: &'static str,
    /// The symbol that follows a prefix: `F` for the unit labelled `farad`.
    pub stem: &'static str,
    pub name: &'static str,
    pub plural: &'static str,
    /// The sum of each base dimension's key times its exponent. See `any::dimension`.
    pub dimension: u128,
    /// The exponents of base dimensions that are not built in.
    pub own_bases: &'static [(&'static Base, i32)],
    /// Where the unit stands in a printed product: the lowest rank comes first.
    pub rank: u8,
    pub scale: Scale,
    pub shape: Shape,
    pub role: Role,
    /// One bit for each built-in prefix that the unit takes.
    pub prefixes: u64,
    /// The prefix and the unit that this one is declared from.
    pub prefixed: Option<(u8, &'static Def)>,
    /// The named units made from this one, by a prefix or as a product.
    pub relatives: &'static [&'static Def],
    /// The user's file that defines the unit. It is a function so that the compiler, when it
    /// evaluates one unit, need not walk through all the others.
    pub table: Option<fn() -> &'static Table>,
    pub overrides: bool,
}

/// How a unit enters a product.
pub enum Shape {
    /// A built-in base unit, with its position.
    Base(u8),
    /// A factor of its own.
    Atom,
    /// Other factors. If `lead` is given, a prefix goes on that factor: GWh is GW*h.
    Product { product: &'static Product, lead: Option<&'static Def> },
}

/// Whether a unit counts from an offset.
pub enum Role {
    Plain,
    Point(&'static Point),
    Difference,
}

/// The origin of a unit with an offset.
pub struct Point {
    pub negative: bool,
    pub offset: Scale,
    pub difference: &'static Def,
}

impl Point {
    pub(crate) const fn signed_offset(&self) -> Signed {
        Signed::of(self.negative, self.offset.wide)
    }
}

/// A base dimension from a user's file.
pub struct Base {
    pub name: &'static str,
    pub key: u128,
}

/// A built-in prefix. Prefixes are numbered from one; zero means none.
pub struct Prefix {
    pub symbol: &'static str,
    pub unicode: &'static str,
    pub name: &'static str,
    /// Every accepted symbol.
    pub symbols: &'static [&'static str],
    /// Every accepted name.
    pub names: &'static [&'static str],
    pub scale: Scale,
}

impl Prefix {
    pub const NONE: Self =
        Self { symbol: "", unicode: "", name: "", symbols: &[], names: &[], scale: Scale::ONE };

    pub(crate) const fn get(number: u8) -> &'static Self {
        &super::built_in::defs::PREFIXES[number as usize]
    }

    /// Each prefix with its number.
    pub(crate) fn all() -> impl Iterator<Item = (u8, &'static Self)> {
        (0..).zip(&super::built_in::defs::PREFIXES).skip(1)
    }
}

/// The customary way to write a product of base units, such as `W/(m*K)`.
pub struct Spelling {
    pub(crate) base: i64,
    pub(crate) terms: &'static [Term],
}

impl Spelling {
    pub const fn of(terms: &'static [Term]) -> Self {
        Self { base: Product::of(terms).base, terms }
    }
}

impl Def {
    /// The fields that most units share.
    pub const PLAIN: Self = Self {
        id: 0,
        label: "",
        unicode: "",
        stem: "",
        name: "",
        plural: "",
        dimension: 0,
        own_bases: &[],
        rank: 0,
        scale: Scale::ONE,
        shape: Shape::Atom,
        role: Role::Plain,
        prefixes: 0,
        prefixed: None,
        relatives: &[],
        table: None,
        overrides: false,
    };

    pub const fn unit(&'static self) -> AnyUnit {
        AnyUnit::named(self)
    }

    #[inline(always)]
    pub(crate) const fn is_point(&self) -> bool {
        matches!(self.role, Role::Point(_))
    }

    pub(crate) const fn takes(&self, prefix: u8) -> bool {
        self.prefixes >> prefix & 1 == 1
    }

    /// The unit declared as `prefix` and this unit, if there is one.
    pub(crate) fn with_prefix(&self, prefix: u8) -> Option<&'static Def> {
        let declares =
            |def: &&Def| matches!(def.prefixed, Some((own, root)) if own == prefix && root.id == self.id);
        self.relatives.iter().copied().find(declares)
    }
}
