//! What generated code names of this folder.

pub use super::exponent::{Halves, Int};
pub use super::half::FactorRatio;
pub use super::key::{Digit, Key};
pub use super::list::{Atom, End, Factor, List, PrefixSpec, Prefixed};
pub use super::names::{
    Leaf, Lone, NoName, NotFound, OnlyN1, OnlyN2, OnlyN3, OnlyN4, OnlyP0, OnlyP1, OnlyP2, OnlyP3, OnlyP4,
    Tree,
};
pub use super::repr::{Listed, Slot0, Slot1, Slot2, Slot3, Slots};
pub use super::rules::{Minus, MovedBy, Plus, WithPower};
pub use super::unit::{
    Difference, DimensionSpec, FromOffset, FromZero, Loose, Meets, Plain, Scales, Spec, Strict,
};
