//! The parts of a stored quantity: its value, its label, and the keys that they stand under.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde_core::de::{self, DeserializeSeed, Error as _, MapAccess, Unexpected, Visitor};
use serde_core::{Deserialize, Deserializer};

use super::measured::Measured;
use super::number::{AnyNumber, Written};
use super::quirks::{JSON_DIGITS, XML_TEXT, is_binary, is_buffer};
use super::reading::Reading;

pub(super) const FIELDS: &[&str] = &["value", "unit"];

pub(super) enum Key {
    Value,
    Unit,
    /// [`XML_TEXT`]
    Text,
    /// [`JSON_DIGITS`]
    Digits,
}

impl Key {
    /// Reads the value of the key just read, which must be the last.
    pub(super) fn last<'de, A: MapAccess<'de>, S: DeserializeSeed<'de>>(
        mut entries: A,
        seed: S,
    ) -> Result<S::Value, A::Error> {
        let value = entries.next_value_seed(seed)?;
        match entries.next_key::<Self>()? {
            Some(_) => Err(A::Error::custom("found both text and fields: keep one of them")),
            None => Ok(value),
        }
    }

    /// Reads a text that the format has wrapped in a map. It is `None` for any other map.
    pub(super) fn unwrap_text<'de, A: MapAccess<'de>, S: DeserializeSeed<'de>>(
        mut entries: A,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        match entries.next_key() {
            Ok(Some(Self::Text | Self::Digits)) => Self::last(entries, seed).map(Some),
            _ => Ok(None),
        }
    }
}

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_identifier(KeyName)
    }
}

struct KeyName;

impl Visitor<'_> for KeyName {
    type Value = Key;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("`value` or `unit`")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Key, E> {
        // quick-xml puts @ before the name of an attribute.
        match name {
            "value" | "@value" => Ok(Key::Value),
            "unit" | "@unit" => Ok(Key::Unit),
            XML_TEXT => Ok(Key::Text),
            JSON_DIGITS => Ok(Key::Digits),
            _ => Err(E::unknown_field(name, FIELDS)),
        }
    }

    /// csv gives its headers as bytes.
    fn visit_bytes<E: de::Error>(self, name: &[u8]) -> Result<Key, E> {
        let name =
            core::str::from_utf8(name).map_err(|_| E::invalid_value(Unexpected::Bytes(name), &self))?;
        self.visit_str(name)
    }
}

/// Reads the number of a `Q`.
pub(super) struct Value<Q>(pub(super) PhantomData<Q>);

impl<'de, Q: Measured> DeserializeSeed<'de> for Value<Q> {
    type Value = Written<Q::Number>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        match deserializer.is_human_readable() && (!Q::IS_WIDE || is_buffer::<D>()) {
            true => AnyNumber::of::<Q::Number>().deserialize(deserializer).map(Written::Found),
            false => Q::Number::deserialize(deserializer).map(Written::Own),
        }
    }
}

/// Reads the unit of a `Q`.
pub(super) struct Label<'a, Q>(pub(super) Reading<'a>, pub(super) PhantomData<Q>);

impl<'de, Q: Measured> DeserializeSeed<'de> for Label<'_, Q> {
    type Value = Q::Unit;

    fn deserialize<D: Deserializer<'de>>(mut self, deserializer: D) -> Result<Q::Unit, D::Error> {
        self.0.is_binary |= is_binary(&deserializer);
        // The buffer holds an XML element as a map, and would not give that for a string.
        if is_buffer::<D>() { deserializer.deserialize_any(self) } else { deserializer.deserialize_str(self) }
    }
}

impl<'de, Q: Measured> Visitor<'de> for Label<'_, Q> {
    type Value = Q::Unit;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a unit, as in \"km/h\"")
    }

    fn visit_str<E: de::Error>(self, label: &str) -> Result<Q::Unit, E> {
        Q::read_unit(self.0, label).map_err(E::custom)
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> Result<Q::Unit, A::Error> {
        Key::unwrap_text(entries, Self(self.0, PhantomData))?
            .ok_or_else(|| A::Error::invalid_type(Unexpected::Map, &self))
    }
}
