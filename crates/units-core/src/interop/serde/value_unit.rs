//! A field as `{ "value": 5.0, "unit": "km" }`: `#[serde(with = "units_core::serde::value_unit")]`.
//!
//! It is for a `Quantity`, an `AnyQuantity`, or an `Option` of either.

use core::marker::PhantomData;

use serde_core::de::DeserializeSeed;
use serde_core::ser::SerializeStruct;
use serde_core::{Deserializer, Serialize, Serializer};

use super::stored::Measured;
use super::visit::{Form, Optional, Reader};
use crate::Catalog;

/// Writes the two fields.
pub fn serialize<F: sealed::Field, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    field.save(serializer)
}

/// Reads the two fields, and checks and converts the unit.
pub fn deserialize<'de, F: sealed::Field, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
    F::load(deserializer)
}

mod sealed {
    use serde_core::{Deserializer, Serializer};

    pub trait Field: Sized {
        fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
        fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
    }
}

struct Fields<'a, Q>(&'a Q);

impl<Q: Measured> Serialize for Fields<'_, Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (value, unit) = self.0.pair()?;
        let mut fields = serializer.serialize_struct("Quantity", 2)?;
        fields.serialize_field("value", &value)?;
        fields.serialize_field("unit", &unit)?;
        fields.end()
    }
}

fn reader<Q>() -> Reader<'static, Q> {
    Reader { catalog: &Catalog::BUILT_IN, form: Form::Fields, quantity: PhantomData }
}

impl<Q: Measured> sealed::Field for Q {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Fields(self).serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        reader().deserialize(deserializer)
    }
}

impl<Q: Measured> sealed::Field for Option<Q> {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Fields).serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_option(Optional(reader()))
    }
}
