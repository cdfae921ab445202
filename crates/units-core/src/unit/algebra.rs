//! Products, powers, roots and prefixes of run-time units.

use super::product::{Excess, Product};
use crate::catalog::def::{Def, Prefix, Shape};
use crate::error::causes;
use crate::{AnyUnit, Error};

impl AnyUnit {
    /// The product of two units. Fails for a point such as Celsius, or past the
    /// [limits](crate::limits).
    #[inline(always)]
    pub fn checked_mul(self, other: Self) -> Result<Self, Error> {
        self.combine_quickly(other, 1, "multiply")
    }

    /// The quotient of two units. Fails as [`checked_mul`](Self::checked_mul) does.
    #[inline(always)]
    pub fn checked_div(self, other: Self) -> Result<Self, Error> {
        self.combine_quickly(other, -1, "divide")
    }

    /// This unit to a whole power. Fails as [`checked_mul`](Self::checked_mul) does.
    pub fn checked_pow(self, exponent: i32) -> Result<Self, Error> {
        Self::from_product(Product::ONE).combine(self, exponent, "take a power of")
    }

    /// This unit with a prefix, given by symbol or name. Fails unless the unit takes that prefix.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(m).with_prefix("kilo")?, AnyUnit::of(km));
    /// assert_eq!(AnyUnit::of(W).with_prefix("P")?.to_string(), "PW");
    /// assert!(AnyUnit::of(kg).with_prefix("k").is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn with_prefix(self, prefix: &str) -> Result<Self, Error> {
        let (number, _) = Prefix::all()
            .find(|(_, known)| known.symbols.contains(&prefix) || known.names.contains(&prefix))
            .ok_or_else(|| Error::new(&causes::UNKNOWN_PREFIX, &[&prefix]))?;
        (self.def().and_then(|def| Self::prefixed(def, number)))
            .ok_or_else(|| Error::new(&causes::PREFIX_REFUSED, &[&self, &prefix]))
    }

    /// The canonical form of a prefix and a unit, if the unit takes that prefix.
    pub(crate) fn prefixed(def: &'static Def, prefix: u8) -> Option<Self> {
        if let Some(declared) = def.with_prefix(prefix) {
            return Some(Self::named(declared));
        }
        if !def.takes(prefix) {
            return None;
        }
        let Shape::Product { product, lead: Some(lead) } = def.shape else {
            return Some(Self::from_product(Product::named(def, prefix)));
        };
        let mut product = *product;
        product.multiply(&Product::named(lead, 0), -1).ok()?;
        product.multiply(&Self::prefixed(lead, prefix)?.product, 1).ok()?;
        Some(Self::from_product(product))
    }

    #[cfg(any(feature = "std", feature = "libm"))]
    pub(crate) fn root(&self, degree: i8, name: &str) -> Result<Self, Error> {
        self.refuse_point("take a root of")?;
        let root = self.product.root(degree).map(Self::from_product);
        root.ok_or_else(|| Error::new(&causes::ODD_ROOT, &[&name, self]))
    }

    #[inline(always)]
    fn combine_quickly(self, other: Self, sign: i8, verb: &str) -> Result<Self, Error> {
        if self.point().is_none()
            && other.point().is_none()
            && let Some(product) = self.product.simple_product(&other.product, sign)
        {
            return Ok(Self::from_product(product));
        }
        core::hint::cold_path();
        self.combine(other, sign.into(), verb)
    }

    #[inline(never)]
    fn combine(self, other: Self, exponent: i32, verb: &str) -> Result<Self, Error> {
        self.refuse_point(verb)?;
        other.refuse_point(verb)?;
        let mut product = self.product;
        product.multiply(&other.product, exponent).map_err(Excess::error)?;
        Ok(Self::from_product(product))
    }

    #[inline]
    pub(crate) fn refuse_point(&self, verb: &str) -> Result<(), Error> {
        match (self.head, self.point()) {
            (Some(def), Some(point)) => {
                Err(Error::new(&causes::POINT_ARITHMETIC, &[&verb, &def.label, &point.difference.label]))
            }
            _ => Ok(()),
        }
    }
}
