//! The visitors that read a quantity in each of its forms.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde_core::de::{DeserializeSeed, Deserializer, Error as _, MapAccess, SeqAccess, Visitor};
use serde_core::{Deserialize, de};

use super::stored::Measured;
use crate::text::read::exactly;
use crate::{AnyUnit, Catalog, Error, Number};

pub(super) const FIELDS: &[&str] = &["value", "unit"];

/// What a human-readable format is asked for. Each takes the other too, if it finds it.
#[derive(Clone, Copy)]
pub(super) enum Form {
    Text,
    Fields,
}

pub(super) struct Reader<'a, Q> {
    pub(super) catalog: &'a Catalog,
    pub(super) form: Form,
    pub(super) quantity: PhantomData<Q>,
}

/// A number as the format holds it. In text, `1.5` km can fill an integer field of meters.
pub enum Written<T> {
    Own(T),
    Float(f64),
    Signed(i128),
    Unsigned(u128),
}

impl<T: Number> Written<T> {
    pub(super) fn convert(self, from: &AnyUnit, to: &AnyUnit) -> Result<T, Error> {
        match self {
            Self::Own(value) if from == to && value.partial_cmp(&value).is_some() => Ok(value),
            Self::Own(value) => exactly(value, from, to),
            Self::Float(value) => exactly(value, from, to),
            Self::Signed(value) => {
                T::of_whole(value).filter(|_| from == to).map_or_else(|| exactly(value, from, to), Ok)
            }
            Self::Unsigned(value) => exactly(value, from, to),
        }
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Written<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // A format may read a number beyond 64 bits as a float unless it is told the type.
        match deserializer.is_human_readable() && size_of::<T>() <= size_of::<u64>() {
            true => deserializer.deserialize_any(AnyNumber(PhantomData)),
            false => T::deserialize(deserializer).map(Self::Own),
        }
    }
}

struct AnyNumber<T>(PhantomData<T>);

macro_rules! numbers {
    ($($method:ident $number:ty => $variant:ident;)*) => {$(
        fn $method<E: de::Error>(self, value: $number) -> Result<Written<T>, E> {
            Ok(Written::$variant(value.into()))
        }
    )*};
}

impl<T> Visitor<'_> for AnyNumber<T> {
    type Value = Written<T>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    numbers! {
        visit_f64 f64 => Float;
        visit_i64 i64 => Signed;
        visit_i128 i128 => Signed;
        visit_u64 u64 => Unsigned;
        visit_u128 u128 => Unsigned;
    }
}

impl<'de, Q: Measured> DeserializeSeed<'de> for Reader<'_, Q> {
    type Value = Q;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Q, D::Error> {
        match self.form {
            Form::Text if deserializer.is_human_readable() => deserializer.deserialize_any(self),
            Form::Text => deserializer.deserialize_tuple(2, self),
            Form::Fields => deserializer.deserialize_struct("Quantity", FIELDS, self),
        }
    }
}

impl<'de, Q: Measured> Visitor<'de> for Reader<'_, Q> {
    type Value = Q;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self.form {
            Form::Text => "a number with its unit, as in \"5 km\"",
            Form::Fields => "a value and a unit, as in { value = 5, unit = \"km\" }",
        })
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Q, E> {
        Q::from_text(self.catalog, text).map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Q, A::Error> {
        let value = items.next_element()?.ok_or_else(|| A::Error::invalid_length(0, &self))?;
        let unit = items.next_element_seed(UnitText(self.catalog, self.quantity))?;
        Q::from_parts(value, unit.ok_or_else(|| A::Error::invalid_length(1, &self))?)
            .map_err(A::Error::custom)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Q, A::Error> {
        let (mut value, mut unit) = (None, None);
        while let Some(Key(key)) = entries.next_key()? {
            let is_repeated = match key {
                "value" => value.replace(entries.next_value()?).is_some(),
                _ => unit.replace(entries.next_value_seed(UnitText(self.catalog, self.quantity))?).is_some(),
            };
            if is_repeated {
                return Err(A::Error::duplicate_field(key));
            }
        }
        let value = value.ok_or_else(|| A::Error::missing_field("value"))?;
        Q::from_parts(value, unit.ok_or_else(|| A::Error::missing_field("unit"))?).map_err(A::Error::custom)
    }
}

/// One of [`FIELDS`].
struct Key(&'static str);

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_identifier(Self(""))
    }
}

impl Visitor<'_> for Key {
    type Value = Self;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("`value` or `unit`")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Self, E> {
        FIELDS
            .iter()
            .find(|known| **known == name)
            .map(|known| Self(known))
            .ok_or_else(|| E::unknown_field(name, FIELDS))
    }
}

/// Reads the unit of a `Q`.
pub(super) struct UnitText<'a, Q>(pub(super) &'a Catalog, pub(super) PhantomData<Q>);

impl<'de, Q: Measured> DeserializeSeed<'de> for UnitText<'_, Q> {
    type Value = AnyUnit;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<AnyUnit, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<Q: Measured> Visitor<'_> for UnitText<'_, Q> {
    type Value = AnyUnit;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a unit, as in \"km/h\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<AnyUnit, E> {
        Q::read_unit(self.0, text).map_err(E::custom)
    }
}

/// Reads an `Option` of what the seed reads.
pub(super) struct Optional<S>(pub(super) S);

impl<'de, S: DeserializeSeed<'de>> Visitor<'de> for Optional<S> {
    type Value = Option<S::Value>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a quantity or nothing")
    }

    fn visit_none<E: de::Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        self.0.deserialize(deserializer).map(Some)
    }
}
