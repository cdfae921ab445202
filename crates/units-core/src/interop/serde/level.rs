//! Levels, in the forms of a quantity.

use serde_core::de::DeserializeOwned;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::form::{Save, Text};
use super::measured::{Measured, Typed};
use super::number::Written;
use super::reading::{self, Reading};
use crate::units::Scalar;
use crate::{AnyUnit, Catalog, Error, Float, Level, LevelUnit, Unit};

impl<L, T> Typed for Level<L, T> {
    type Storage = T;

    fn storage(&self) -> &T {
        &self.value
    }

    fn of(storage: T) -> Self {
        Self::new(storage)
    }
}

impl<L: LevelUnit, T: Float + Serialize + DeserializeOwned> Measured for Level<L, T> {
    type Number = T;
    type Unit = AnyUnit;

    fn parts(&self) -> (T, AnyUnit) {
        (self.value, AnyUnit::named(L::ANY.0))
    }

    fn from_text(reading: Reading<'_>, text: &str) -> Result<Self, Error> {
        reading.catalog.parse_level(text)
    }

    fn read_unit(reading: Reading<'_>, label: &str) -> Result<AnyUnit, Error> {
        reading.unit_for(&AnyUnit::named(L::ANY.0), L::LABEL, label)
    }

    fn from_parts(value: Written<T>, unit: AnyUnit) -> Result<Self, Error> {
        let number = match unit.0.level() == Some(L::ANY.0) {
            true => value.convert(&Scalar::ANY, &Scalar::ANY),
            false => reading::level(value.to_f64()?, &unit, L::ANY),
        };
        number.map(Self::new)
    }
}

#[diagnostic::do_not_recommend]
impl<L: LevelUnit, T: Float + Serialize + DeserializeOwned> Serialize for Level<L, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Save::<Text>::save(self, serializer)
    }
}

#[diagnostic::do_not_recommend]
impl<'de, L: LevelUnit, T: Float + Serialize + DeserializeOwned> Deserialize<'de> for Level<L, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Catalog::BUILT_IN.deserialize(deserializer)
    }
}
