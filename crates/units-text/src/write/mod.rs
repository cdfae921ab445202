//! From quantities to text.
//!
//! Plain `Display` needs only `number` and `pad`. With options, `styled` and `mixed` hold a `subject`.
//! It is put in one unit (`choice`, among those of `prefix`) or in several (`split`), each number is
//! rounded to a `numeral`, and `notation` writes that with its label, in the words that `respell` finds
//! for a lexicon. `exact` prints integers with no float and no table.

mod choice;
mod decimal;
pub mod exact;
pub mod mixed;
pub mod notation;
pub mod number;
mod numeral;
pub mod pad;
mod prefix;
mod respell;
mod split;
pub mod styled;
pub mod subject;
