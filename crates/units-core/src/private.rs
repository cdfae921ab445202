//! What generated code needs. It is not part of the API, and changes with any release.

pub use core::fmt::{Debug, Formatter, Result as Written};
pub use core::prelude::v1::{Clone, Copy, Default, Eq, PartialEq};

pub use units_macros::{expand_quantity, expand_quantity_f32, expand_unit, expand_units};

#[cfg(feature = "more")]
pub use crate::catalog::built_in::wider;
pub use crate::catalog::built_in::{CORE, WIDER, prefixes, units, with_built_in};
pub use crate::catalog::of_file;
pub use crate::macros::support::*;
pub use crate::quantity::dimensioned::{
    Field, Wrapped, is_copy, is_field, is_number, is_quantity, unknown_field,
};
pub use crate::typelevel::exponent::Int;
pub use crate::typelevel::key::{Digit, Key};
pub use crate::typelevel::list::{Atom, End, Factor, List, PrefixSpec, Prefixed};
pub use crate::typelevel::names::{
    Leaf, Lone, NoName, NotFound, OnlyN1, OnlyN2, OnlyN3, OnlyN4, OnlyP0, OnlyP1, OnlyP2, OnlyP3, OnlyP4,
    Tree,
};
pub use crate::typelevel::repr::{Fixed, Listed, Slot0, Slot1, Slot2, Slot3};
pub use crate::typelevel::rules::{Minus, MovedBy, Plus, WithPower};
pub use crate::typelevel::unit::{
    Difference, DimensionSpec, Loose, Meets, Plain, PointFromZero, PointOf, Spec, Strict,
};
pub use crate::unit::any::unit;
pub use crate::{
    __catalog_items as catalog_items, __serde_items as serde_items, __verbatim as verbatim, AnyQuantity,
    AnyUnit, Catalog, Dimensioned, Error, Quantity,
};
pub use units_model::table::{Layer, Table};

#[cfg(feature = "serde")]
pub use {crate::interop::serde::form::Load, serde_core::Deserializer};

pub type Result<T> = core::result::Result<T, Error>;
