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
        self.0.cmp(&other.0)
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
