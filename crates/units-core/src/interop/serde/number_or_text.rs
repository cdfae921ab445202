//! A field that takes both `30` and `"30 s"`: `#[serde(with = "units_core::serde::number_or_text")]`.
//!
//! It is for a `Quantity`, a `Duration`, or a container of them. A number alone, in quotes or not,
//! is in the type's unit; for a `Duration` that is the second. It is always written with its unit.

use serde_core::{Deserializer, Serializer};

use super::form::{Either, Load, Save, Text};
use super::measured::{Measured, Typed};
use super::visit::Reader;
use crate::Catalog;

/// Writes the default form. Fails for NaN.
///
/// ```
/// use units_core::{prelude::*, serde::number_or_text};
///
/// assert_eq!(number_or_text::serialize(&s(30.0), serde_json::value::Serializer)?, "30 s");
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn serialize<F: Save<Either>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    field.save(serializer)
}

/// Reads a number or the default form. Fails if it does not convert to the type.
///
/// ```
/// use units_core::{prelude::*, serde::number_or_text};
///
/// let times: [Time; 2] = number_or_text::deserialize(serde_json::json!([30, "2 min"]))?;
/// assert_eq!(times, [s(30.0), s(120.0)]);
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn deserialize<'de, F: Load<'de, Either>, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
    F::load(&Catalog::BUILT_IN, deserializer)
}

impl<Q: Measured + Typed> Save<Either> for Q {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Save::<Text>::save(self, serializer)
    }
}

impl<'de, Q: Measured + Typed<Storage: Default>> Load<'de, Either> for Q {
    fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        let (_, own) = Q::of(Default::default()).parts();
        Reader::text(catalog, Some(own), deserializer)
    }
}
