//! The default form, which is that of `Serialize` and `Deserialize`.

use core::marker::PhantomData;

use serde_core::de::{DeserializeOwned, DeserializeSeed, Error as _};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};
use units_model::table::Spelling;
use units_text::error::causes;
use units_text::label::spell;

use super::form::{Load, Save, Text};
use super::measured::Measured;
use super::parts::Label;
use super::reading::Reading;
use super::visit::Reader;
use crate::catalog::NAMER;
use crate::{AnyQuantity, AnyUnit, Catalog, Number, Quantity, Unit};

impl<Q: Measured> Save for Q {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let pair = self.pair()?;
        if serializer.is_human_readable() { serializer.collect_str(self) } else { pair.serialize(serializer) }
    }
}

impl<'de, Q: Measured> Load<'de> for Q {
    fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        Reader::text(catalog, None, deserializer)
    }
}

impl<'de> Load<'de> for AnyUnit {
    fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        let unit = Label::<AnyQuantity>(Reading { catalog, is_binary: false }, PhantomData)
            .deserialize(deserializer)?;
        match unit.0.level() {
            Some(_) => Err(D::Error::custom(causes::LEVEL_AS_UNIT.error(&[&unit]))),
            None => Ok(unit),
        }
    }
}

/// Gives a quantity of this type `Serialize` and `Deserialize`, which only this crate may implement for
/// it. It needs the feature `serde`.
///
/// ```
/// use units_core::{prelude::*, storage::Stored};
///
/// fn json<T: Stored>(length: Quantity<Meter, T>) -> String { serde_json::to_string(&length).unwrap() }
/// assert_eq!(json(m(2.0)), r#""2 m""#);
/// ```
pub trait Stored: Sized {
    /// Writes the value and its unit. It fails as the format or the impl decides.
    fn serialize_quantity<U: Unit, S: Serializer>(
        quantity: &Quantity<U, Self>,
        to: S,
    ) -> Result<S::Ok, S::Error>;
    /// Reads them back. It must check the unit, and convert to `U` or fail.
    fn deserialize_quantity<'de, U: Unit, D: Deserializer<'de>>(
        from: D,
    ) -> Result<Quantity<U, Self>, D::Error>;
}

impl<T: Number + Serialize + DeserializeOwned> Stored for T {
    fn serialize_quantity<U: Unit, S: Serializer>(
        quantity: &Quantity<U, T>,
        to: S,
    ) -> Result<S::Ok, S::Error> {
        Save::<Text>::save(quantity, to)
    }

    fn deserialize_quantity<'de, U: Unit, D: Deserializer<'de>>(from: D) -> Result<Quantity<U, T>, D::Error> {
        Catalog::BUILT_IN.deserialize(from)
    }
}

impl<U: Unit, T: Stored> Serialize for Quantity<U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::serialize_quantity(self, serializer)
    }
}

impl<'de, U: Unit, T: Stored> Deserialize<'de> for Quantity<U, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize_quantity(deserializer)
    }
}

impl Serialize for AnyQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Save::<Text>::save(self, serializer)
    }
}

impl<'de> Deserialize<'de> for AnyQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Catalog::BUILT_IN.deserialize(deserializer)
    }
}

impl Serialize for AnyUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        spell::Label::with(&NAMER, &self.0, Spelling::Ascii, |label| serializer.serialize_str(label))
    }
}

impl<'de> Deserialize<'de> for AnyUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Catalog::BUILT_IN.deserialize(deserializer)
    }
}
