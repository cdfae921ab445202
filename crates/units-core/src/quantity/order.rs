//! The order of run-time quantities in different units.

use core::cmp::Ordering;

use units_model::convert::{order, plan};
use units_text::error::causes;

use crate::catalog::NAMER;
use crate::{AnyQuantity, Error};

impl AnyQuantity {
    /// Compares across units, with no rounding. Within one dimension this is a total order, so it is
    /// safe to sort by.
    ///
    /// A value counts as the decimal that it prints as, so `0.1 km` equals `100 m`. Fails if the
    /// dimensions differ, between a point and a difference, or if a value is NaN.
    ///
    /// ```
    /// use std::cmp::Ordering;
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(parse("1 mi")?.compare(parse("1600 m")?)?, Ordering::Greater);
    /// assert_eq!(parse("98.6 F")?.compare(parse("37 C")?)?, Ordering::Equal);
    /// assert!(parse("1 m")?.compare(parse("1 s")?).is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn compare(self, other: Self) -> Result<Ordering, Error> {
        if !plan::fits(&self.unit.0, &other.unit.0) {
            return Err(NAMER.mismatch("compare", &self.unit.0, &other.unit.0));
        }
        let order = order::compare(self.value, other.value, (&self.unit.0, &other.unit.0));
        order.ok_or_else(|| causes::UNORDERED.error(&[]))
    }
}
