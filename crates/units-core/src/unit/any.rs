//! A unit known at run time: what it is and what it is called.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::dimension::Dimension;
use super::product::Product;
use crate::Unit;
use crate::catalog::built_in::defs::COHERENT;
use crate::catalog::def::{Def, Point, Role, Shape};
use crate::typelevel::factory::factory;
use crate::unit::label::{Label, Style};
use units_model::number::ratio::Ratio;
use units_model::number::wide::Wide;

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
    pub(crate) head: Option<&'static Def>,
    pub(crate) product: Product,
}

impl AnyUnit {
    /// The unit of a factory: `AnyUnit::of(km)`. For a type, use [`Unit::ANY`].
    pub const fn of<U: Unit>(_factory: factory!(U)) -> Self {
        U::ANY
    }

    #[inline]
    pub(crate) const fn named(def: &'static Def) -> Self {
        Self { head: Some(def), product: Product::named(def, 0) }
    }

    #[inline]
    pub(crate) const fn from_product(product: Product) -> Self {
        let head = match product.atom(0) {
            Some((def, 0, 1)) if product.base == 0 && product.atom(1).is_none() => Some(def),
            _ => None,
        };
        Self { head, product }
    }

    /// The size of this unit in coherent SI units: `SI = value * scale + offset`.
    pub const fn scale(&self) -> f64 {
        self.wide(1).snapped().to_f64()
    }

    /// Where this unit's zero lies, in coherent SI units. It is 273.15 for Celsius.
    pub const fn offset(&self) -> f64 {
        match self.point() {
            Some(point) if point.negative => -point.offset.to_f64(),
            Some(point) => point.offset.to_f64(),
            None => 0.0,
        }
    }

    /// What this unit measures.
    pub const fn dimension(&self) -> Dimension {
        Dimension { key: self.dimension_key(), sample: self.product }
    }

    /// The long name in the singular, such as `kilometer per hour`.
    pub fn name(&self) -> impl fmt::Display + use<> {
        let unit = *self;
        fmt::from_fn(move |f| unit.write(f, Style::Singular))
    }

    #[inline]
    pub(crate) const fn dimension_key(&self) -> u128 {
        match self.head {
            Some(def) => def.dimension,
            None => self.product.dimension_key(),
        }
    }

    /// The scale raised to `sign`, which is 1 or -1.
    #[inline]
    pub(crate) const fn wide(&self, sign: i32) -> Wide {
        match self.head {
            Some(def) => def.scale.wide_pow(sign),
            None => self.product.wide(sign),
        }
    }

    #[inline]
    pub(crate) const fn ratio(&self) -> Ratio {
        match self.head {
            Some(def) => def.scale.ratio,
            None => self.product.ratio(),
        }
    }

    #[inline]
    pub(crate) const fn point(&self) -> Option<&'static Point> {
        match self.head {
            Some(Def { role: Role::Point(point), .. }) => Some(point),
            _ => None,
        }
    }

    #[inline]
    pub(crate) const fn is_difference(&self) -> bool {
        matches!(self.head, Some(Def { role: Role::Difference, .. }))
    }

    /// The named units that this one is made of.
    pub(crate) fn defs(&self) -> impl Iterator<Item = &'static Def> + '_ {
        self.head.into_iter().chain(self.product.atoms().map(|(def, ..)| def))
    }

    /// Whether no part of this unit comes from a user's file.
    pub(crate) const fn is_built_in(&self) -> bool {
        let mut index = 0;
        while let Some((def, ..)) = self.product.atom(index) {
            if def.table.is_some() {
                return false;
            }
            index += 1;
        }
        !matches!(self.head, Some(Def { table: Some(_), .. }))
    }

    /// The id of a point or a difference, which its product does not tell apart from other units.
    #[inline]
    const fn special_id(&self) -> Option<u64> {
        match self.head {
            None | Some(Def { role: Role::Plain, .. }) => None,
            Some(def) => Some(def.id),
        }
    }

    /// The named unit that this is, looked up if need be.
    pub(crate) const fn def(&self) -> Option<&'static Def> {
        if self.head.is_some() {
            return self.head;
        }
        let mut candidates: &[&'static Def] = match self.product.atom(0) {
            None => COHERENT,
            Some(_) => &[],
        };
        let mut index = 0;
        loop {
            while let [def, rest @ ..] = candidates {
                let is_product = !matches!(def.shape, Shape::Atom) && matches!(def.role, Role::Plain);
                if is_product && Product::named(def, 0).same(&self.product) {
                    return Some(def);
                }
                candidates = rest;
            }
            match self.product.atom(index) {
                Some((atom, ..)) => candidates = atom.relatives,
                None => return None,
            }
            index += 1;
        }
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        Label::with(self, style, |label| f.pad(label))
    }
}

impl PartialEq for AnyUnit {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        if let (Some(a), Some(b)) = (self.head, other.head)
            && core::ptr::eq(a, b)
        {
            return true;
        }
        self.product.same(&other.product) && self.special_id() == other.special_id()
    }
}

impl Eq for AnyUnit {}

impl Hash for AnyUnit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.special_id(), self.product.base).hash(state);
        for (def, prefix, exponent) in self.product.atoms() {
            (def.id, prefix, exponent).hash(state);
        }
    }
}

/// The label; `{:#}` gives its Unicode form.
impl fmt::Display for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, Style::symbols(f.alternate()))
    }
}

impl fmt::Debug for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, Style::Ascii)
    }
}
