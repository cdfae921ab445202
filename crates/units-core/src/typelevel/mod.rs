//! Units as types. Only the traits of [`unit`] and [`rules`] are public; the rest is hidden so that
//! it can change.
//!
//! A unit's `Repr` holds the exponents of the first four base units in fixed slots, and every
//! other factor in a list sorted by `Key`. Multiplying merges two of them, and a generated
//! decision tree turns the result back into a marker type if it has one.
//!
//! Each step is a generic associated type that is defined for all inputs. That leaves the
//! compiler no `where` clauses to prove on the way, which is what makes checking fast. An
//! exponent that overflows becomes a poison value, refused once at the end.
//!
//! A half exponent has types of its own, so a program with no half never meets them.
#![allow(missing_docs, reason = "what is `pub` here for generated code is no part of the API")]

mod conversions;
pub(crate) mod exponent;
pub(crate) mod exports;
pub(crate) mod factory;
mod fraction;
pub(crate) mod half;
pub(crate) mod key;
pub(crate) mod labels;
pub(crate) mod list;
pub(crate) mod names;
mod products;
pub(crate) mod ratios;
pub(crate) mod repr;
pub(crate) mod rules;
mod sums;
pub(crate) mod unit;
