//! A stored value is its text with every digit, in any format. It is read back as a new input.

use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use units_core::prelude::{Quantity, Scalar, Unit};
use units_core::storage::Stored;

use crate::{Uncertain, parse};

fn save<S: Serializer>(value: &Uncertain, label: &str, serializer: S) -> Result<S::Ok, S::Error> {
    let value = value.clone().checked().map_err(ser::Error::custom)?;
    serializer.serialize_str(format!("{value:?} {label}").trim_end())
}

impl Stored for Uncertain {
    fn serialize_quantity<U: Unit, S: Serializer>(
        quantity: &Quantity<U, Self>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        save(quantity.value_ref(), U::LABEL, serializer)
    }

    fn deserialize_quantity<'de, U: Unit, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Quantity<U, Self>, D::Error> {
        parse(&String::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

impl Serialize for Uncertain {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        save(self, "", serializer)
    }
}

impl<'de> Deserialize<'de> for Uncertain {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::deserialize_quantity::<Scalar, D>(deserializer).map(Quantity::into_value)
    }
}
