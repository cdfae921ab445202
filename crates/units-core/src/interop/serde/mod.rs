//! Quantities with serde. This needs the feature `serde`.
//!
//! In a human-readable format a quantity is a string such as `"5 km"`, read as its `FromStr`
//! reads. In a binary format it is the pair of its number and its label. Both are checked and
//! converted on reading, so a field can change its unit. NaN is refused both ways.
//!
//! ```
//! use serde::{Deserialize, Serialize};
//! use units_core::prelude::*;
//!
//! #[derive(Serialize, Deserialize)]
//! struct Pump {
//!     lift: Length,
//!     #[serde(with = "units_core::serde::value_unit")]
//!     power: Quantity<Kilowatt>,
//!     #[serde(with = "units_core::serde::bare")]
//!     delay: Time,
//! }
//!
//! let pump: Pump = serde_json::from_str(r#"{"lift": "30 ft", "power": {"value": 500, "unit": "W"}, "delay": 2}"#)?;
//! assert_eq!(
//!     serde_json::to_string(&pump)?,
//!     r#"{"lift":"9.144 m","power":{"value":0.5,"unit":"kW"},"delay":2.0}"#,
//! );
//! # Ok::<(), serde_json::Error>(())
//! ```

pub mod bare;
pub(crate) mod stored;
pub mod value_unit;
mod visit;

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use crate::unit::label::{Label, Style};
use crate::{AnyQuantity, AnyUnit, Catalog, Number, Quantity, Unit};
use stored::{Measured, Stored};

fn save<Q: Measured, S: Serializer>(quantity: &Q, serializer: S) -> Result<S::Ok, S::Error> {
    let pair = quantity.pair()?;
    if serializer.is_human_readable() { serializer.collect_str(quantity) } else { pair.serialize(serializer) }
}

impl<U: Unit, T: Number + Serialize + for<'de> Deserialize<'de>> Serialize for Quantity<U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        save(self, serializer)
    }
}

impl<'de, U: Unit, T: Number + Serialize + for<'any> Deserialize<'any>> Deserialize<'de> for Quantity<U, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::load(&Catalog::BUILT_IN, deserializer)
    }
}

impl Serialize for AnyQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        save(self, serializer)
    }
}

impl<'de> Deserialize<'de> for AnyQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::load(&Catalog::BUILT_IN, deserializer)
    }
}

impl Serialize for AnyUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Label::with(self, Style::Ascii, |label| serializer.serialize_str(label))
    }
}

impl<'de> Deserialize<'de> for AnyUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::load(&Catalog::BUILT_IN, deserializer)
    }
}
