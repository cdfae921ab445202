//! The visitors that read a quantity in each shape that a format may give it.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde_core::de;
use serde_core::de::{DeserializeSeed, Deserializer, Error as _, MapAccess, SeqAccess, Unexpected, Visitor};

use super::measured::Measured;
use super::number::{AnyNumber, Found, Written};
use super::parts::{FIELDS, Key, Label, Value};
use super::quirks::{is_binary, is_buffer};
use super::reading::Reading;
use crate::{Catalog, Error};

pub(super) struct Reader<'a, Q: Measured> {
    reading: Reading<'a>,
    is_buffered: bool,
    /// The unit of a number that comes with none. Without it, such a number is refused.
    implied: Option<Q::Unit>,
    expected: &'static str,
}

impl<'a, Q: Measured> Reader<'a, Q> {
    fn new<'de, D: Deserializer<'de>>(
        catalog: &'a Catalog,
        deserializer: &D,
        expected: &'static str,
    ) -> Self {
        let reading = Reading { catalog, is_binary: is_binary(deserializer) };
        Self { reading, is_buffered: is_buffer::<D>(), implied: None, expected }
    }

    /// Asks a human-readable format for whatever it has, and a binary one for a pair.
    pub(super) fn text<'de, D: Deserializer<'de>>(
        catalog: &'a Catalog,
        implied: Option<Q::Unit>,
        deserializer: D,
    ) -> Result<Q, D::Error> {
        let expected = match implied {
            Some(_) => "a number, or a number with its unit, as in 5 or \"5 km\"",
            None => "a number with its unit, as in \"5 km\"",
        };
        let reader = Self { implied, ..Self::new(catalog, &deserializer, expected) };
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(reader),
            false => deserializer.deserialize_tuple(2, reader),
        }
    }

    pub(super) fn fields<'de, D: Deserializer<'de>>(
        catalog: &'a Catalog,
        deserializer: D,
    ) -> Result<Q, D::Error> {
        let reader =
            Self::new(catalog, &deserializer, "a value and a unit, as in { value = 5, unit = \"km\" }");
        deserializer.deserialize_struct("Quantity", FIELDS, reader)
    }

    fn labelled(&self, (digits, label): (&str, &str)) -> Result<Q, Error> {
        Q::from_parts(Written::Found(Found::of_digits(digits)?), Q::read_unit(self.reading, label)?)
    }

    fn lone<E: de::Error>(&self, number: Result<Found, E>, found: Unexpected<'_>) -> Result<Q, E> {
        let unit = self.implied.ok_or_else(|| E::invalid_type(found, self))?;
        Q::from_parts(Written::Found(number?), unit).map_err(E::custom)
    }
}

/// For the text of an XML element.
impl<'de, Q: Measured> DeserializeSeed<'de> for &Reader<'_, Q> {
    type Value = Q;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Q, D::Error> {
        deserializer.deserialize_str(Reader { ..*self })
    }
}

macro_rules! lone_numbers {
    ($($method:ident $number:ty => $found:expr;)*) => {$(
        fn $method<E: de::Error>(self, value: $number) -> Result<Q, E> {
            self.lone(AnyNumber::of::<Q::Number>().$method(value), $found(value))
        }
    )*};
}

impl<'de, Q: Measured> Visitor<'de> for Reader<'_, Q> {
    type Value = Q;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    lone_numbers! {
        visit_f64 f64 => Unexpected::Float;
        visit_i64 i64 => Unexpected::Signed;
        visit_u64 u64 => Unexpected::Unsigned;
        visit_i128 i128 => |_| Unexpected::Other("integer");
        visit_u128 u128 => |_| Unexpected::Other("integer");
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Q, E> {
        let unit = self.implied.filter(|_| self.reading.reads_as_written(text));
        let quantity = match unit.and_then(|unit| Some((Found::of_digits(text).ok()?, unit))) {
            Some((number, unit)) => Q::from_parts(Written::Found(number), unit),
            // serde writes text to any format for an enum under `flatten`.
            None if self.reading.is_binary => {
                let parts = text.split_once(' ');
                self.labelled(parts.ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))?)
            }
            None => Q::from_text(self.reading, text),
        };
        quantity.map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Q, A::Error> {
        // serde's buffer hides the format, but a pair in it is what a binary format wrote.
        let reading = Reading { is_binary: self.reading.is_binary || self.is_buffered, ..self.reading };
        let value = items.next_element_seed(Value::<Q>(PhantomData))?;
        let value = value.ok_or_else(|| A::Error::invalid_length(0, &self))?;
        let unit = items.next_element_seed(Label::<Q>(reading, PhantomData))?;
        let unit = unit.ok_or_else(|| A::Error::invalid_length(1, &self))?;
        Q::from_parts(value, unit).map_err(A::Error::custom)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Q, A::Error> {
        let (mut value, mut unit) = (None, None);
        while let Some(key) = entries.next_key()? {
            let is_first = value.is_none() && unit.is_none();
            let repeated = match key {
                Key::Text if is_first => return Key::last(entries, &self),
                Key::Digits if is_first => {
                    let number = Key::last(entries, AnyNumber::of::<Q::Number>());
                    return self.lone(number, Unexpected::Other("number"));
                }
                Key::Unit => {
                    let label = Label::<Q>(self.reading, PhantomData);
                    unit.replace(entries.next_value_seed(label)?).map(|_| "unit")
                }
                _ => value.replace(entries.next_value_seed(Value::<Q>(PhantomData))?).map(|_| "value"),
            };
            if let Some(name) = repeated {
                return Err(A::Error::duplicate_field(name));
            }
        }
        let value = value.ok_or_else(|| A::Error::missing_field("value"))?;
        Q::from_parts(value, unit.ok_or_else(|| A::Error::missing_field("unit"))?).map_err(A::Error::custom)
    }
}
