//! An order of units and of dimensions, for sorted maps and menus.

use core::cmp::Ordering;

use crate::{AnyUnit, Dimension};

/// By dimension, and then from small to large. Units of one size that are not equal have an order
/// too. It is the same on every run, but may change with a release.
///
/// ```
/// use units_core::prelude::*;
///
/// let mut menu = [AnyUnit::of(km), AnyUnit::of(inch), AnyUnit::of(m)];
/// menu.sort();
/// assert_eq!(menu, [AnyUnit::of(inch), AnyUnit::of(m), AnyUnit::of(km)]);
/// ```
impl Ord for AnyUnit {
    fn cmp(&self, other: &Self) -> Ordering {
        let key = |unit: &Self| {
            // From the product, so that equal units have the same bits however they were reached.
            let size = unit.product.wide(1).snapped();
            (size.exponent, size.mantissa, unit.special_id(), unit.product.lanes())
        };
        let [own, others] =
            [self, other].map(|unit| unit.product.terms().map(|term| (term.order(), term.halves)));
        (self.dimension().cmp(&other.dimension()))
            .then_with(|| key(self).cmp(&key(other)))
            .then_with(|| own.cmp(others))
    }
}

impl PartialOrd for AnyUnit {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// An order with no physical meaning. It is the same on every run, but may change with a release.
impl Ord for Dimension {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key.cmp(&other.key)
    }
}

impl PartialOrd for Dimension {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
