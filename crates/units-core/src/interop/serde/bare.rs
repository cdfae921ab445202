//! A field as a bare number in its type's unit: `#[serde(with = "units_core::serde::bare")]`.
//!
//! It is for a `Quantity` with any storage, vectors too, or a container of them. The data does not
//! say what the unit is, so changing the field's unit changes what old data means.

use serde_core::de::{self, DeserializeSeed, IntoDeserializer};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::form::{Load, Plain, Save};
use super::measured::Typed;
use super::number::Found;
use super::quirks::{is_buffer, primitive};
use crate::Catalog;

/// Writes the number. Fails only if the format does.
///
/// ```
/// use units_core::{prelude::*, serde::bare};
///
/// assert_eq!(bare::serialize(&km(1.5), serde_json::value::Serializer)?, 1.5);
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn serialize<F: Save<Plain>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    field.save(serializer)
}

/// Reads the number. Fails where the storage type alone would.
///
/// ```
/// use units_core::{prelude::*, serde::bare};
///
/// let way: Length = bare::deserialize(serde_json::json!(1.5))?;
/// assert_eq!(way, m(1.5));
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn deserialize<'de, F: Load<'de, Plain>, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
    F::load(&Catalog::BUILT_IN, deserializer)
}

impl<Q: Typed<Storage: Serialize>> Save<Plain> for Q {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.storage().serialize(serializer)
    }
}

impl<'de, Q: Typed<Storage: Deserialize<'de>>> Load<'de, Plain> for Q {
    fn load<D: Deserializer<'de>>(_: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        let storage = match is_buffer::<D>().then(primitive::<Q::Storage>).flatten() {
            Some(number) => {
                number.deserialize(deserializer).and_then(|found| replay(found, number.wide.is_some()))
            }
            None => Q::Storage::deserialize(deserializer),
        };
        storage.map(Q::of)
    }
}

/// Hands a number to a primitive. Only those of 128 bits take an integer of that width.
fn replay<'de, T: Deserialize<'de>, E: de::Error>(found: Found, is_wide: bool) -> Result<T, E> {
    fn offer<'de, T: Deserialize<'de>, E: de::Error>(number: impl IntoDeserializer<'de, E>) -> Result<T, E> {
        T::deserialize(number.into_deserializer())
    }
    match found {
        Found::Float(value, _) => offer(value),
        Found::Signed(value) if is_wide => offer(value),
        Found::Unsigned(value) if is_wide => offer(value),
        Found::Signed(value) => i64::try_from(value).map_or_else(|_| offer(value as f64), offer),
        Found::Unsigned(value) => u64::try_from(value).map_or_else(|_| offer(value as f64), offer),
    }
}
