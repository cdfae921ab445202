//! Whole numbers from -16 to 16 as types, and `Int<99>` for anything else.

use super::key::{Greater, Key, Less, Order};
use super::list::{Atom, End, Factor, List};
use super::names::{NoName, Tree};
use super::repr::{Fixed, One, Repr};

/// The exponent `N`.
pub struct Int<const N: i32>;

/// An exponent that is not the poison value.
pub trait InRange: Exponent {}

// The trait `Exponent` and its table of sums are too regular to write out.
units_macros::exponent_table!();
