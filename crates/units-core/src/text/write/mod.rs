//! From quantities to text.
//!
//! Plain `Display` needs only `display`, `number` and `pad`. With options, `styled` and `mixed` hold
//! an `amount`. It is put in one unit (`choice`, among those of `prefix`) or in several (`split`),
//! each number is rounded to a `numeral`, and `notation` writes that with its label, in the words that
//! `respell` finds for a catalog.

mod amount;
mod catalog;
mod choice;
mod decimal;
pub(crate) mod display;
pub(crate) mod mixed;
mod notation;
pub(crate) mod number;
mod numeral;
pub(crate) mod pad;
mod prefix;
mod respell;
mod split;
pub(crate) mod styled;
