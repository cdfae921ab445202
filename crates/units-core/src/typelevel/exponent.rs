//! The exponents from -16 to 16 in steps of a half as types, and `Int<99>` for anything else.

use super::fraction::Amount;
use super::half::FactorRatio;
use super::key::{Equal, Greater, Less, Order};
use super::list::{Atom, End, Factor, List};
use super::names::{NoName, Tree};
use super::repr::{Fixed, One, Repr};

/// The exponent `N`.
pub struct Int<const N: i32>;

/// The exponent `N / 2`, where `N` is odd.
pub struct Halves<const N: i32>;

pub type Poison = Int<99>;

/// A whole exponent that is not the poison value.
pub trait InRange: Exponent {}

/// A number of halves that is in range, odd or even.
pub trait Count {
    type Exponent: Exponent;
}

/// The exponent `N / 2`.
pub type InHalves<const N: i32> = <Halves<N> as Count>::Exponent;

// The trait `Exponent` and its table of sums are too regular to write out. `Half` is for `sqrt`, so
// it poisons all but even exponents. `Repeat` adds up one amount for each half, whatever the sign.
units_macros::exponent_table!();
