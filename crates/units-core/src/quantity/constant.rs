//! Constants whose names are known at run time.

use units_model::number::wide::Signed;
use units_model::table::Usage;
use units_model::table::layout::flag;

use crate::{AnyQuantity, Catalog, Dimension};

impl Catalog {
    /// The constant that has this name in `[constants]`, in coherent units. It is `None` if no file of the
    /// catalog has the name, or if the constant can be no factor, since it is zero or a point.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::BUILT_IN.constant("SPEED_OF_LIGHT"), Some(mps(299_792_458.0).into()));
    /// assert_eq!(Catalog::BUILT_IN.constant("c"), None);
    /// ```
    pub fn constant(&self, name: &str) -> Option<AnyQuantity> {
        let mut latest_first = self.0.scope().layers().flat_map(|tables| tables.iter().rev());
        let def = latest_first.find_map(|table| table.word(name.as_bytes(), Usage::Constant))?.def;
        let value = Signed::of(def.has(flag::NEGATIVE), def.wide(1)).to_f64();
        let unit = Dimension::of_bases(def.dimension())?.coherent_unit();
        (!def.has(flag::NO_FACTOR)).then_some(AnyQuantity::new(value, unit))
    }
}
