//! Quantities with serde. This needs the feature `serde`.
//!
//! In a human-readable format a quantity is a string such as `"5 km"`. In a binary format it is the
//! pair of its number and its label. Both are checked and converted on reading, so a field can
//! change its unit. NaN is refused both ways. The modules here give a field another form, and
//! [the manual](crate::manual::serde) has the rules for all of them.
//!
//! ```
//! use serde::{Deserialize, Serialize};
//! use units_core::prelude::*;
//!
//! #[derive(Serialize, Deserialize)]
//! struct Pump {
//!     lift: Length,
//!     #[serde(with = "units_core::serde::value_unit")]
//!     power: Quantity<Kilowatt>,
//!     #[serde(with = "units_core::serde::bare")]
//!     delay: Time,
//! }
//!
//! let pump: Pump = serde_json::from_str(r#"{"lift": "30 ft", "power": {"value": 500, "unit": "W"}, "delay": 2}"#)?;
//! assert_eq!(
//!     serde_json::to_string(&pump)?,
//!     r#"{"lift":"9.144 m","power":{"value":0.5,"unit":"kW"},"delay":2.0}"#,
//! );
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! # Formats
//!
//! - **JSON** is read with serde_json's `arbitrary_precision` too.
//! - **Infinity** is `"inf m"`, or the value `"inf"`. `bare` does as a float does: JSON gets `null`.
//! - **XML:** `<a>5 km</a>`, `<a unit="km">5</a>` and `<a value="5" unit="km"/>` are all read. quick-xml's `None`
//!   is not, so add `skip_serializing_if = "Option::is_none"`.
//! - **csv:** `value_unit` is two columns, which csv writes only with no headers.
//! - **Under `flatten`, `untagged` or `tag`**, serde buffers the data. An integer beyond 64 bits then fails in most
//!   formats: use text. The buffer also hides that a format is binary, so `value_unit` and `AnyUnit` are read as
//!   text, unless they come from CBOR or MessagePack.

// `form` has the two traits that every field goes through. `containers` and `collections` pass them
// on to their items, and `measured` says what an item is. `visit`, `parts` and `number` take apart what a
// format offers, and `reading` alone calls the parser.
pub mod bare;
#[cfg(feature = "alloc")]
mod collections;
mod containers;
pub mod duration;
pub(crate) mod form;
mod level;
mod measured;
mod number;
pub mod number_or_text;
mod parts;
mod quirks;
mod reading;
mod seed;
pub(crate) mod text;
pub mod value_unit;
mod visit;
mod wrappers;

pub use seed::Seed;
pub use wrappers::{Bare, DurationText, NumberOrText, ValueUnit};
