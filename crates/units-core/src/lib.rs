#![cfg_attr(doctest, doc = include_str!("../../../README.md"))]
#![cfg_attr(all(doc, not(doctest)), doc = units_macros::page!("README.md"))]
//!
//! In this documentation, the pages of the manual are in the module [`manual`].
#![no_std]

#[cfg(feature = "std")]
extern crate std;

// From the bottom up: a module imports only those before it.
pub mod limits;

mod unit;

mod typelevel;

mod catalog;

mod converter;

mod quantity;

mod level;

mod text;

pub mod exact;

mod interop;

#[cfg(feature = "load")]
mod load;
#[cfg(feature = "more")]
pub mod more;

pub mod algebra;
mod macros;
#[cfg(any(doc, doctest))]
pub mod manual;
pub mod storage;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[doc(inline)]
pub use catalog::built_in::{constants, dimensions as dim, kinds, units};
pub use catalog::{Catalog, Convention};
pub use converter::Converter;
#[cfg(feature = "ndarray")]
pub use interop::ndarray::ArrayMean;
#[cfg(feature = "serde")]
pub use interop::serde;
pub use level::{Level, any::AnyLevelUnit, rules::LevelUnit};
pub use quantity::Quantity;
pub use quantity::any::AnyQuantity;
pub use quantity::convert::Convert;
pub use quantity::dimensioned::Dimensioned;
#[cfg(any(feature = "std", feature = "libm"))]
pub use quantity::inverse::InverseTrigonometry;
pub use quantity::number::{Float, Integer, Number};
pub use quantity::open::Storage;
pub use text::parse::{convert, parse, parse_as, parse_lenient};
pub use text::{mixed::Mixed, pair::UnitPair, styled::Styled};
pub use unit::{any::AnyUnit, dimension::Dimension};
#[doc(inline)]
pub use units_text::{
    error::{Error, ErrorKind},
    lexicon::DecimalMark,
};
// Named here so that the compiler prints `Factor<Meter, 2>` with no path.
pub use typelevel::rules::ConvertsTo;
pub use typelevel::unit::{Linear, Unit, UnitOf};
#[doc(hidden)]
pub use typelevel::{
    half::FactorRatio,
    list::{Factor, Prefixed},
};
pub use units_macros::Dimensioned;

/// Traits whose methods the preludes bring into scope. With no name, they clash with none of a user's.
mod methods {
    #[cfg(feature = "ndarray")]
    pub use crate::ArrayMean as _;
    #[cfg(any(feature = "std", feature = "libm"))]
    pub use crate::InverseTrigonometry as _;
}

/// What most programs need: `use units_core::prelude::*`.
pub mod prelude {
    #[doc(no_inline)]
    #[allow(unused_imports, reason = "with no features there are none")]
    pub use crate::methods::*;
    #[doc(no_inline)]
    pub use crate::{
        AnyQuantity, AnyUnit, Convert, Dimensioned, Linear, Quantity, Unit, UnitOf, convert, dim, kinds::*,
        parse, parse_as, parse_lenient, quantity, unit, units, units::*,
    };
}

// After `prelude`, since the compiler names a type in its messages by the first path that it finds.
pub mod prelude_f32;
