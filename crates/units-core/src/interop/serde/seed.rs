//! Reading with any catalog.

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use serde_core::Deserializer;
use serde_core::de::DeserializeSeed;

use super::form::Load;
use crate::Catalog;

impl Catalog {
    /// Deserializes with this catalog's units and decimal mark. This needs the feature `serde`.
    ///
    /// `F` is a `Quantity`, an `AnyQuantity`, an `AnyUnit`, a `Duration`, a wrapper such as
    /// [`ValueUnit`](super::ValueUnit), or a container of those. Fails if the data has another
    /// shape, if a unit is unknown, or if a quantity does not convert to its type.
    ///
    /// ```
    /// use units_core::{Catalog, DecimalMark, prelude::*};
    ///
    /// let german = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
    /// let loads: [Mass; 2] = german.deserialize(serde_json::json!(["4,500 kg", "1.200 g"]))?;
    /// assert_eq!(loads, [kg(4.5), kg(1.2)]);
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    pub fn deserialize<'de, F: Load<'de>, D: Deserializer<'de>>(
        &self,
        deserializer: D,
    ) -> Result<F, D::Error> {
        F::load(self, deserializer)
    }

    /// [`deserialize`](Self::deserialize) as a `DeserializeSeed`, for a visitor of your own. The
    /// seed fails as that method does.
    ///
    /// ```
    /// use serde::de::DeserializeSeed;
    /// use units_core::prelude::*;
    ///
    /// mod my { units_core::units!("examples/units.toml"); }
    ///
    /// # fn main() -> Result<(), serde_json::Error> {
    /// let seed = my::CATALOG.seed::<Length>();
    /// assert_eq!(seed.deserialize(serde_json::json!("1 smoot"))?, m(1.7018));
    /// # Ok(()) }
    /// ```
    pub const fn seed<F>(&self) -> Seed<F> {
        Seed { catalog: *self, field: PhantomData }
    }
}

/// Reads an `F` with a catalog. [`Catalog::seed`] makes it.
#[must_use]
pub struct Seed<F> {
    catalog: Catalog,
    field: PhantomData<fn() -> F>,
}

impl<'de, F: Load<'de>> DeserializeSeed<'de> for Seed<F> {
    type Value = F;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<F, D::Error> {
        self.catalog.deserialize(deserializer)
    }
}

impl<F> Clone for Seed<F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F> Copy for Seed<F> {}

impl<F> Debug for Seed<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Seed").field(&self.catalog).finish()
    }
}
