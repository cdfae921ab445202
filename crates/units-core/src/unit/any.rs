//! A unit known at run time: what it is and what it is called.

use core::fmt;
use core::hash::{Hash, Hasher};

use units_model::number::ratio::Ratio;
use units_model::number::wide::Wide;
use units_model::table::layout::flag;
use units_model::table::{Layer, Origin, Role, Spelling};

use super::dimension::Dimension;
use super::label::{self, Label};
use super::{Compound, Def, Table};
use crate::catalog::built_in::CORE;

/// A unit known at run time. It follows the rules of the marker types: equal units are equal
/// however they were reached.
///
/// ```
/// use units_core::prelude::*;
///
/// let force: AnyUnit = "kg*m/s^2".parse()?;
/// assert_eq!(force, AnyUnit::of(N));
/// assert_eq!(force.to_string(), "N");
/// assert_eq!(force.with_prefix("k")?.scale(), 1000.0);
/// # Ok::<(), units_core::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyUnit {
    /// The named unit that this is. It is always set for a point or a difference; a product may
    /// have a name that has not been looked up.
    pub(crate) head: Option<Def>,
    pub(crate) product: Compound,
}

impl AnyUnit {
    #[inline(always)]
    pub(crate) const fn named(def: Def) -> Self {
        Self { head: Some(def), product: def.product() }
    }

    /// What a word stands for: a unit, and the number of its prefix or zero.
    #[inline]
    pub(crate) fn written((def, prefix): (Def, u8)) -> Self {
        match prefix == 0 && !def.has(flag::UNLISTED) {
            true => Self::named(def),
            false => Self::from_product(Compound::named(def, prefix)),
        }
    }

    #[inline(always)]
    pub(crate) const fn from_product(product: Compound) -> Self {
        Self { head: product.sole_atom(), product }
    }

    /// The size of this unit in coherent SI units: `SI = value * scale + offset`.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(ft).scale(), 0.3048);
    /// ```
    pub const fn scale(&self) -> f64 {
        self.wide(1).snapped().to_f64()
    }

    /// Where this unit's zero lies, in coherent SI units.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((AnyUnit::of(C).offset(), AnyUnit::of(K).offset()), (273.15, 0.0));
    /// ```
    pub const fn offset(&self) -> f64 {
        match self.point() {
            Some(point) if point.negative => -point.offset.to_f64(),
            Some(point) => point.offset.to_f64(),
            None => 0.0,
        }
    }

    /// What this unit measures.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(kWh).dimension(), Joule::DIMENSION);
    /// ```
    pub const fn dimension(&self) -> Dimension {
        Dimension { key: self.dimension_key(), sample: self.product }
    }

    /// The long name in the singular.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(kmh).name().to_string(), "kilometer per hour");
    /// ```
    pub fn name(&self) -> impl fmt::Display + use<> {
        Name(*self)
    }

    #[inline(never)]
    pub(crate) const fn dimension_key(&self) -> i128 {
        match self.head {
            Some(def) => def.dimension_key(),
            None => self.product.dimension_key(),
        }
    }

    /// The scale raised to `sign`, which is 1 or -1.
    #[inline]
    pub(crate) const fn wide(&self, sign: i32) -> Wide {
        match self.head {
            Some(def) => def.wide(sign),
            None => self.product.wide(sign),
        }
    }

    #[inline]
    pub(crate) const fn ratio(&self) -> Ratio {
        match self.head {
            Some(def) => def.ratio(),
            None => self.product.ratio(),
        }
    }

    #[inline(always)]
    const fn plays(&self, role: Role) -> bool {
        matches!(self.head, Some(def) if def.plays(role))
    }

    #[inline(always)]
    pub(crate) const fn is_point(&self) -> bool {
        self.plays(Role::Point)
    }

    #[inline(always)]
    pub(crate) const fn is_difference(&self) -> bool {
        self.plays(Role::Difference)
    }

    /// The level that a text has named. No unit that leaves the reader is one.
    #[inline]
    pub(crate) const fn level(&self) -> Option<Def> {
        if self.plays(Role::Level) { self.head } else { None }
    }

    /// Where its zero lies, unless that is at the true zero.
    #[inline]
    pub(crate) const fn point(&self) -> Option<Origin> {
        match self.head {
            Some(def) => def.origin(),
            None => None,
        }
    }

    /// The unit in which two of these differ, if this is a point.
    #[inline]
    pub(crate) const fn difference(&self) -> Option<Def> {
        match self.head {
            Some(def) if def.plays(Role::Point) => Some(def.parent()),
            _ => None,
        }
    }

    /// The named units that this one is made of.
    pub(crate) fn defs(&self) -> impl Iterator<Item = Def> + '_ {
        self.head.into_iter().chain(self.product.terms().map(|term| term.def))
    }

    /// Whether no part of this unit comes from a user's file.
    pub(crate) const fn is_built_in(&self) -> bool {
        let mut index = 0;
        while let Some(term) = self.product.term(index) {
            if matches!(term.def.table.layer, Layer::File) {
                return false;
            }
            index += 1;
        }
        !matches!(self.head, Some(def) if matches!(def.table.layer, Layer::File))
    }

    /// The record of a point or a difference, which its product does not tell apart from other units.
    #[inline]
    pub(super) const fn special_id(&self) -> Option<u128> {
        match self.head {
            Some(def) if !def.plays(Role::Plain) => Some(def.order()),
            _ => None,
        }
    }

    /// The named unit that this is, looked up if need be.
    #[inline]
    pub(crate) const fn def(&self) -> Option<Def> {
        if self.head.is_some() { self.head } else { self.product.name(&CORE) }
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, spelling: Spelling) -> fmt::Result {
        Label::with(self, spelling, |label| f.pad(label))
    }
}

/// The unit of a record.
pub const fn unit(table: &'static Table, index: u16) -> AnyUnit {
    AnyUnit::named(table.def(index))
}

struct Name(AnyUnit);

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.write(f, Spelling::Singular)
    }
}

impl PartialEq for AnyUnit {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        (self.head.is_some() && self.head == other.head)
            || (self.product.same(&other.product) && self.special_id() == other.special_id())
    }
}

impl Eq for AnyUnit {}

impl Hash for AnyUnit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.special_id(), self.product.lanes()).hash(state);
        for term in self.product.terms() {
            (term.order(), term.halves).hash(state);
        }
    }
}

/// The label; `{:#}` gives its Unicode form.
impl fmt::Display for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, label::symbols(f.alternate()))
    }
}

impl fmt::Debug for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, Spelling::Ascii)
    }
}
