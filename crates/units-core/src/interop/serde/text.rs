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

impl<U: Unit, T: Number + Serialize + DeserializeOwned> Serialize for Quantity<U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Save::<Text>::save(self, serializer)
    }
}

impl<'de, U: Unit, T: Number + Serialize + DeserializeOwned> Deserialize<'de> for Quantity<U, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Catalog::BUILT_IN.deserialize(deserializer)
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
