//! A field as `{ "value": 5.0, "unit": "km" }`: `#[serde(with = "units_core::serde::value_unit")]`.
//!
//! It is for a `Quantity`, an `AnyQuantity`, or a container of them. In a human-readable format an
//! infinite value is the string `"inf"` or `"-inf"`, since JSON has no such number.

use serde_core::ser::SerializeStruct;
use serde_core::{Deserializer, Serializer};
use units_model::number::primitive::Primitive;

use super::form::{Fields, Load, Save};
use super::measured::Measured;
use super::visit::Reader;
use crate::Catalog;

/// Writes the two fields. Fails for NaN.
///
/// ```
/// use units_core::{prelude::*, serde::value_unit};
///
/// let written = value_unit::serialize(&km(1.5), serde_json::value::Serializer)?;
/// assert_eq!(written, serde_json::json!({"value": 1.5, "unit": "km"}));
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn serialize<F: Save<Fields>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    field.save(serializer)
}

/// Reads the two fields. Fails if one is missing, or if they do not convert to the type.
///
/// ```
/// use units_core::{prelude::*, serde::value_unit};
///
/// let way: Length = value_unit::deserialize(serde_json::json!({"value": 1.5, "unit": "km"}))?;
/// assert_eq!(way, m(1500.0));
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn deserialize<'de, F: Load<'de, Fields>, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
    F::load(&Catalog::BUILT_IN, deserializer)
}

impl<Q: Measured> Save<Fields> for Q {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (value, unit) = self.pair()?;
        let is_text = serializer.is_human_readable();
        let mut fields = serializer.serialize_struct("Quantity", 2)?;
        match Primitive::as_f64(value) {
            f64::INFINITY if is_text => fields.serialize_field("value", "inf")?,
            f64::NEG_INFINITY if is_text => fields.serialize_field("value", "-inf")?,
            _ => fields.serialize_field("value", &value)?,
        }
        fields.serialize_field("unit", &unit)?;
        fields.end()
    }
}

impl<'de, Q: Measured> Load<'de, Fields> for Q {
    fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        Reader::fields(catalog, deserializer)
    }
}
