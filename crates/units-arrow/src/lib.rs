#![cfg_attr(feature = "parquet", doc = include_str!("../README.md"))]
#![cfg_attr(
    not(feature = "parquet"),
    doc = "Converts and parses Arrow columns. Start at [`Units`]. The feature `parquet` adds Parquet files and the manual."
)]

// From the bottom up: a module imports only those before it.
mod error;

mod floats;
mod numbers;
mod texts;

mod spelling;
mod vocabulary;

mod column;
mod memo;
mod unit_text;

mod batches;
mod units;

mod field;

#[cfg(feature = "parquet")]
pub mod parquet;

pub use batches::Batches;
pub use column::BadRows;
pub use error::{Error, ErrorKind};
pub use field::stated_unit;
pub use unit_text::UnitText;
pub use units::Units;
pub use units_standards::Standard;
