//! From text to quantities.
//!
//! `parts` cuts a text into numbers (`numeral`) and units (`strict` or `lenient`), and `evaluate`
//! turns the parts into one number. `quick` is a shortcut for common text, and decides no error.

mod between;
pub mod by_name;
mod customs;
pub mod entry;
pub mod evaluate;
mod faults;
mod lenient;
mod level_words;
pub mod levels;
mod numeral;
mod outline;
mod parts;
mod quick;
mod strict;
mod suggest;
mod sum;
pub mod units;
