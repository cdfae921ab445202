//! A `Duration` field as `"1.5 s"`: `#[serde(with = "units_core::serde::duration")]`.
//!
//! It is for a `Duration` or a container of them, and reads any time, such as `"1 h 30 min"`. No
//! float is involved, so every nanosecond is kept. A binary format holds nanoseconds and their label.

use core::fmt::{self, Display, Formatter};
use core::time::Duration;

use serde_core::{Deserializer, Serializer};
use units_text::error::causes;

use super::form::{Either, Load, Save, Text};
use super::measured::Measured;
use super::number::Written;
use super::reading::Reading;
use super::visit::Reader;
use crate::units::{Nanosecond, Second};
use crate::{AnyUnit, Catalog, Error, ErrorKind, Quantity, Unit};

/// Writes the seconds. Fails only if the format does.
///
/// ```
/// use std::time::Duration;
/// use units_core::serde::duration;
///
/// assert_eq!(duration::serialize(&Duration::from_millis(1500), serde_json::value::Serializer)?, "1.5 s");
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn serialize<F: Save<Text>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    field.save(serializer)
}

/// Reads a time with its unit. Fails if it is negative, too long, or no whole number of nanoseconds.
///
/// ```
/// use std::time::Duration;
/// use units_core::serde::duration;
///
/// let wait: Duration = duration::deserialize(serde_json::json!("1 h 30 min"))?;
/// assert_eq!(wait, Duration::from_secs(5400));
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn deserialize<'de, F: Load<'de, Text>, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
    F::load(&Catalog::BUILT_IN, deserializer)
}

type Nanoseconds = Quantity<Nanosecond, i128>;

struct Span(Duration);

impl Span {
    fn of(read: Result<Nanoseconds, Error>) -> Result<Self, Error> {
        match read {
            // The reader's advice, to use a wider type, cannot be followed here.
            Err(error) if error.kind() == ErrorKind::Overflow => Err(causes::LONG_DURATION.error(&[])),
            read => read?.try_into().map(Self),
        }
    }
}

impl Display for Span {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (seconds, mut decimals, mut places) = (self.0.as_secs(), self.0.subsec_nanos(), 9);
        if decimals == 0 {
            return write!(f, "{seconds} s");
        }
        while decimals % 10 == 0 {
            (decimals, places) = (decimals / 10, places - 1);
        }
        write!(f, "{seconds}.{decimals:0places$} s")
    }
}

impl Measured for Span {
    type Number = i128;
    type Unit = AnyUnit;
    // No text format is given the nanoseconds as a number, and people write `value = 1.5`.
    const IS_WIDE: bool = false;

    fn parts(&self) -> (i128, AnyUnit) {
        (self.0.as_nanos().cast_signed(), Nanosecond::ANY)
    }

    fn from_text(reading: Reading<'_>, text: &str) -> Result<Self, Error> {
        Self::of(Nanoseconds::from_text(reading, text))
    }

    fn read_unit(reading: Reading<'_>, label: &str) -> Result<AnyUnit, Error> {
        Nanoseconds::read_unit(reading, label)
    }

    fn from_parts(value: Written<i128>, unit: AnyUnit) -> Result<Self, Error> {
        Self::of(Nanoseconds::from_parts(value, unit))
    }
}

macro_rules! forms {
    ($($form:ident: $implied:expr;)*) => {$(
        impl Save<$form> for Duration {
            fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                Save::<Text>::save(&Span(*self), serializer)
            }
        }

        impl<'de> Load<'de, $form> for Duration {
            fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
                Reader::text(catalog, $implied, deserializer).map(|Span(duration)| duration)
            }
        }
    )*};
}

forms! {
    Text: None;
    Either: Some(Second::ANY);
}
