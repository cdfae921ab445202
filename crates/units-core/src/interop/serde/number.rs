//! A number as a format holds it, which need not be as the field holds it.

use core::fmt::{self, Formatter, Write};

use serde_core::Deserializer;
use serde_core::de::{self, DeserializeSeed, Error as _, MapAccess, Unexpected, Visitor};
use units_model::buffer::Buffer;
use units_text::error::causes;

use super::parts::Key;
use super::reading::{self, exactly};
use crate::units::Scalar;
use crate::{AnyUnit, Error, Number, Unit};

/// From here on, several whole numbers have one `f64`.
const CROWDED: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

/// A number as the format chose to offer it.
#[derive(Clone, Copy)]
pub enum Found {
    /// With whether it prints as the digits that were written, if the format has shown those.
    Float(f64, Option<bool>),
    Signed(i128),
    Unsigned(u128),
}

impl Found {
    pub(super) fn of_digits(digits: &str) -> Result<Self, Error> {
        let digits = digits.trim();
        match (digits.parse(), digits.parse()) {
            (Ok(size), _) => Ok(Self::Unsigned(size)),
            // "-0" is a float.
            (_, Ok(whole @ ..0)) => Ok(Self::Signed(whole)),
            _ => reading::float(digits).map(|value| {
                Self::Float(value, Some(significant(digits).eq(significant(printed(value).as_str()))))
            }),
        }
    }
}

fn printed(value: f64) -> Buffer<32> {
    let mut text = Buffer::EMPTY;
    _ = write!(text, "{value:e}");
    text
}

/// The digits of a number from the first to the last that is not zero.
fn significant(number: &str) -> impl Iterator<Item = char> {
    let digits = number.split(['e', 'E']).next().unwrap_or_default();
    digits.trim_matches(|digit| !matches!(digit, '1'..='9')).chars().filter(char::is_ascii_digit)
}

/// Converts a float. An integer is exact or an error, so it refuses one that may stand for another integer.
fn of_float<T: Number>(
    value: f64,
    is_faithful: Option<bool>,
    from: &AnyUnit,
    to: &AnyUnit,
) -> Result<T, Error> {
    let result = exactly(value, from, to)?;
    // A short decimal is taken at its word, or no `Duration` could be given as 0.5 years.
    let is_short = || significant(printed(value).as_str()).count() <= f64::DIGITS as usize;
    // Up to here, a step between floats is less than half a step between results, in any unit.
    let is_fine = from == to || T::as_f64(result).abs() < CROWDED / 4.0;
    let is_sure = || value.abs() < CROWDED && (is_fine || is_short());
    match T::FLOAT.is_some() || is_faithful.unwrap_or_else(is_sure) {
        true => Ok(result),
        false => Err(causes::LOST_DIGITS.error(&[&printed(value).as_str()])),
    }
}

/// In text, `1.5` km can fill an integer field of meters, so the number keeps its own type.
pub enum Written<T> {
    Own(T),
    Found(Found),
}

impl<T: Number> Written<T> {
    pub(super) fn convert(self, from: &AnyUnit, to: &AnyUnit) -> Result<T, Error> {
        match self {
            Self::Own(value) if from == to && value.partial_cmp(&value).is_some() => Ok(value),
            Self::Own(value) => exactly(value, from, to),
            Self::Found(Found::Float(value, is_faithful)) => of_float(value, is_faithful, from, to),
            Self::Found(Found::Signed(value)) => {
                T::of_whole(value).filter(|_| from == to).map_or_else(|| exactly(value, from, to), Ok)
            }
            Self::Found(Found::Unsigned(value)) => exactly(value, from, to),
        }
    }

    /// The `f64` that prints as this number does.
    pub(super) fn to_f64(&self) -> Result<f64, Error> {
        let one = &Scalar::ANY;
        match *self {
            Self::Own(value) => exactly(value, one, one),
            Self::Found(found) => Written::Found(found).convert(one, one),
        }
    }
}

/// Takes a number in any shape that a self-describing format gives it.
#[derive(Clone, Copy)]
pub(super) struct AnyNumber {
    /// For a field of 128 bits, whether it is signed.
    pub(super) wide: Option<bool>,
    pub(super) takes_strings: bool,
}

impl AnyNumber {
    pub(super) fn of<T: Number>() -> Self {
        Self { wide: (size_of::<T>() > size_of::<u64>()).then(|| T::MIN < T::ZERO), takes_strings: true }
    }
}

impl<'de> DeserializeSeed<'de> for AnyNumber {
    type Value = Found;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Found, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! integers {
    ($($method:ident $number:ty => $variant:ident;)*) => {$(
        fn $method<E: de::Error>(self, value: $number) -> Result<Found, E> {
            Ok(Found::$variant(value.into()))
        }
    )*};
}

impl<'de> Visitor<'de> for AnyNumber {
    type Value = Found;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    integers! {
        visit_i64 i64 => Signed;
        visit_i128 i128 => Signed;
        visit_u64 u64 => Unsigned;
        visit_u128 u128 => Unsigned;
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Found, E> {
        Ok(Found::Float(value, None))
    }

    fn visit_str<E: de::Error>(self, digits: &str) -> Result<Found, E> {
        match self.takes_strings {
            true => Found::of_digits(digits).map_err(E::custom),
            false => Err(E::invalid_type(Unexpected::Str(digits), &self)),
        }
    }

    /// MessagePack holds a 128-bit integer as its bytes.
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Found, E> {
        match (self.wide, bytes.try_into()) {
            (Some(true), Ok(bytes)) => Ok(Found::Signed(i128::from_be_bytes(bytes))),
            (Some(false), Ok(bytes)) => Ok(Found::Unsigned(u128::from_be_bytes(bytes))),
            _ => Err(E::invalid_type(Unexpected::Bytes(bytes), &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> Result<Found, A::Error> {
        let digits = Self { takes_strings: true, ..self };
        Key::unwrap_text(entries, digits)?.ok_or_else(|| A::Error::invalid_type(Unexpected::Map, &self))
    }
}
