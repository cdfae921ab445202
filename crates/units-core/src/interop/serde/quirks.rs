//! What particular formats, and serde itself, do to data on its way here.
//!
//! [`is_buffer`] and [`is_binary`] alone go by the name of a type, which Rust does not keep stable. Released
//! data needs them, and tests/crates/newest tries them on the newest version of each crate that they name.

use core::any::type_name;

use serde_core::de::{Error as _, Visitor, value};
use serde_core::{Deserialize, Deserializer, forward_to_deserialize_any};

use super::number::AnyNumber;

/// quick-xml offers an element as a map, with its text under this key.
pub(super) const XML_TEXT: &str = "$text";

/// With `arbitrary_precision`, serde_json offers a number as a map, with its digits under this key.
pub(super) const JSON_DIGITS: &str = "$serde_json::private::Number";

/// Whether `D` replays what serde has buffered for `flatten`, `untagged` or `tag`.
///
/// The buffer claims to be human-readable whatever the format is, and fails when it is asked for a
/// 128-bit integer. A deserializer can be asked only once, so its name is all that can tell.
pub(super) fn is_buffer<D>() -> bool {
    let name = type_name::<D>();
    name.starts_with("serde::") && name.contains("::Content")
}

/// Whether the data comes from a binary format. In the buffer, only the format's error type is left.
pub(super) fn is_binary<'de, D: Deserializer<'de>>(deserializer: &D) -> bool {
    let is_from = |format: &&str| type_name::<D::Error>().contains(format);
    !deserializer.is_human_readable()
        || (is_buffer::<D>() && ["ciborium", "cbor", "rmp_serde"].iter().any(is_from))
}

/// How to get a `T` out of serde's buffer, if what it asks a format for is a primitive number.
pub(super) fn primitive<'de, T: Deserialize<'de>>() -> Option<AnyNumber> {
    let mut asked = None;
    _ = T::deserialize(Question(&mut asked));
    asked
}

/// A format with no data, which notes the number that it is asked for.
struct Question<'a>(&'a mut Option<AnyNumber>);

macro_rules! numbers {
    ($wide:expr => $($method:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, _: V) -> Result<V::Value, value::Error> {
            *self.0 = Some(AnyNumber { wide: $wide, takes_strings: false });
            Err(value::Error::custom(""))
        }
    )*};
}

impl<'de> Deserializer<'de> for Question<'_> {
    type Error = value::Error;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, value::Error> {
        Err(value::Error::custom(""))
    }

    numbers!(None => deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_f32);
    numbers!(None => deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_f64);
    numbers!(Some(true) => deserialize_i128);
    numbers!(Some(false) => deserialize_u128);

    forward_to_deserialize_any! {
        bool char str string bytes byte_buf option unit unit_struct newtype_struct seq tuple tuple_struct
        map struct enum identifier ignored_any
    }
}
