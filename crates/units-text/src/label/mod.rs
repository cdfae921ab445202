//! What a unit and a dimension are called.
//!
//! `factors` chooses the factors of a product, with the help of `customary`, `derived` and `roots`, and
//! `spell` writes them.

mod customary;
mod derived;
pub mod factors;
mod numbers;
mod roots;
pub mod spell;

use core::fmt::{self, Display, Formatter, Write};

use units_model::buffer::Buffer;
use units_model::number::ratio::Ratio;
use units_model::table::layout::List;
use units_model::table::{BASES, Prefix, Spelling};
use units_model::unit::{Compound, RawUnit, Table, dimension};

use spell::Label;

/// The largest power of 1000 that has a prefix.
pub(crate) const TOP_RUNG: i32 = 10;
const RUNGS: usize = 2 * TOP_RUNG as usize + 1;

/// The core table, with the indexes that choose a label. They are made at compile time.
pub struct Namer {
    pub core: &'static Table,
    /// The record of each base unit.
    bases: [u16; BASES],
    /// The number of the prefix for each power of 1000 from the least, and for each of 1024. It is zero for none.
    pub(crate) ladders: [[u8; RUNGS]; 2],
    index: customary::Index,
    candidates: derived::Candidates,
}

impl Namer {
    pub const fn new(core: &'static Table) -> Self {
        let (mut bases, mut list, mut lane) = ([0; BASES], core.list(List::Bases), 0);
        while let Some(base) = list.pop() {
            bases[lane] = base.def.index;
            lane += 1;
        }
        let (mut ladders, mut prefixes) = ([[0; RUNGS]; 2], core.list(List::Prefixes));
        while let Some(prefix) = prefixes.pop() {
            let (Ratio { two, five, .. }, number) = (prefix.def.ratio(), Prefix::number(prefix.def));
            if five == 0 && two % 10 == 0 {
                ladders[1][(TOP_RUNG + two / 10) as usize] = number;
            } else if two == five && five % 3 == 0 {
                ladders[0][(TOP_RUNG + five / 3) as usize] = number;
            }
        }
        Self { core, bases, ladders, index: customary::index(core), candidates: derived::candidates(core) }
    }

    /// The ASCII label of a unit.
    pub fn label<'a>(&'a self, unit: &'a RawUnit) -> Spelled<'a> {
        self.spelled(unit, Spelling::Ascii)
    }

    pub fn spelled<'a>(&'a self, unit: &'a RawUnit, style: Spelling) -> Spelled<'a> {
        Spelled { namer: self, unit, style }
    }

    /// The name of the dimension of a product.
    pub fn dimension<'a>(&'a self, product: &'a Compound) -> impl Display {
        DimensionName(self.core, product)
    }
}

pub struct Spelled<'a> {
    namer: &'a Namer,
    unit: &'a RawUnit,
    style: Spelling,
}

impl Display for Spelled<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Label::with(self.namer, self.unit, self.style, |label| f.pad(label))
    }
}

struct DimensionName<'a>(&'static Table, &'a Compound);

/// A name that the core has for it, or else its bases, as in `screen/length`.
impl Display for DimensionName<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(core, product) = *self;
        if let Some(kind) = core.kind_of(product.dimension_key()) {
            let mut name = Buffer::<64>::EMPTY;
            kind.name.chars().try_for_each(|next| name.write_char(if next == '_' { ' ' } else { next }))?;
            return f.pad(name.as_str());
        }
        let mut is_first = true;
        for (sign, first, later) in [(1, "", "*"), (-1, "1/", "/")] {
            for (name, halves) in dimension::bases(core, *product) {
                if halves.signum() != sign {
                    continue;
                }
                let joint = if core::mem::take(&mut is_first) { first } else { later };
                match halves.abs() {
                    2 => write!(f, "{joint}{name}")?,
                    size if size % 2 == 0 => write!(f, "{joint}{name}^{}", size / 2)?,
                    size => write!(f, "{joint}{name}^({size}/2)")?,
                }
            }
        }
        Ok(())
    }
}
