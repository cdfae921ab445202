//! An order of units, for sorted maps and menus.

use core::cmp::Ordering;

use super::RawUnit;

impl Ord for RawUnit {
    fn cmp(&self, other: &Self) -> Ordering {
        let key = |unit: &Self| {
            // From the product, so that equal units have the same bits however they were reached.
            let size = unit.product.wide(1).snapped();
            (size.exponent, size.mantissa, unit.special_id(), unit.product.lanes(), unit.product.multiple)
        };
        let [own, others] =
            [self, other].map(|unit| unit.product.terms().map(|term| (term.order(), term.halves)));
        (self.dimension_key().cmp(&other.dimension_key()))
            .then_with(|| key(self).cmp(&key(other)))
            .then_with(|| own.cmp(others))
    }
}

impl PartialOrd for RawUnit {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
