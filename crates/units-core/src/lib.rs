#![doc = include_str!("../../../README.md")]
//!
//! In this documentation, the pages of the manual are in the module [`manual`].
#![no_std]

#[cfg(feature = "std")]
extern crate std;

// From the bottom up: scales, the tables and types that `units!` fills, quantities, then text.
mod error;
pub mod limits;
mod scale;

mod table;
mod types;

mod any;
mod convert;
mod quantity;

mod format;
mod parse;

mod dimensioned;
pub mod exact;
mod interop;
mod macros;
#[cfg(any(doc, doctest))]
pub mod manual;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use any::{dimension::Dimension, quantity::AnyQuantity, unit::AnyUnit};
pub use convert::converter::Converter;
pub use dimensioned::Dimensioned;
pub use error::{Error, ErrorKind};
pub use format::{mixed::Mixed, styled::Styled};
#[cfg(feature = "serde")]
pub use interop::serde;
pub use parse::catalog::{Catalog, DecimalMark};
pub use parse::{convert, parse, parse_as, parse_lenient};
pub use quantity::Quantity;
pub use quantity::convert::Convert;
pub use quantity::number::{Float, Integer, Number};
pub use quantity::storage::Storage;
#[doc(inline)]
pub use table::built_in::{constants, dimensions as dim, kinds, units};
// Named here so that the compiler prints `Factor<Meter, 2>` with no path.
#[doc(hidden)]
pub use types::list::{Factor, Prefixed};
pub use types::rules::ConvertsTo;
pub use types::unit::{Linear, Unit, UnitOf};
pub use units_macros::Dimensioned;

/// What most programs need: `use units_core::prelude::*`.
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::{
        AnyQuantity, AnyUnit, Convert, Dimensioned, Linear, Quantity, Unit, UnitOf, convert, dim, kinds::*,
        parse, parse_as, parse_lenient, quantity, unit, units, units::*,
    };
}
