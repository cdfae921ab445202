//! What generated code needs. It is not part of the API, and changes with any release.

pub use core::fmt::{Debug, Formatter, Result as Written};
pub use core::prelude::v1::{Clone, Copy, Default, Eq, PartialEq};

pub use units_macros::{expand_alias, expand_quantity, expand_quantity_f32, expand_unit, expand_units};

#[cfg(feature = "more")]
pub use crate::catalog::built_in::wider;
pub use crate::catalog::built_in::{CORE, WIDER, prefixes, units, with_built_in};
pub use crate::catalog::of_file;
pub use crate::level::any::level_unit;
pub use crate::level::rules::{Decibels, LevelSpec, Numbers};
pub use crate::macros::support::*;
pub use crate::quantity::dimensioned::{
    Field, Wrapped, is_copy, is_field, is_number, is_quantity, unknown_field,
};
pub use crate::typelevel::exports::*;
pub use crate::unit::any::unit;
pub use crate::{
    __catalog_items as catalog_items, __known as known, __serde_items as serde_items, __unknown as unknown,
    __verbatim as verbatim, AnyLevelUnit, AnyQuantity, AnyUnit, Catalog, Convert, Dimensioned, Error, Level,
    Quantity,
};
pub use units_model::table::{Layer, Table};

#[cfg(feature = "serde")]
pub use {crate::interop::serde::form::Load, serde_core::Deserializer};

pub type Result<T> = core::result::Result<T, Error>;
