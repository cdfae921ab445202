//! From text to quantities.
//!
//! The strict grammar is that of `units_model::syntax::grammar`. This is the whole of the lenient one.
//! White space may stand between any two items, except where one `touches` the other.
//!
//! ```text
//! quantity = [sign] (parts | form)
//! parts    = number unit { ["," | "and" | "plus" | "-"] number unit } [number]     5' - 11", 1h30
//! form     = whole ("x" | "×") number unit                      2 x 60 g
//!          | whole ":" two digits [":" two digits] [unit]       1:30:00, 5:30 min/km
//!          | "P" { number "YMWD" } ["T" { number "HMS" }]       PT1H30M
//!          | digits letter digits [unit]                        4k7, 6V3
//!          | level number                                       pH 7
//!
//! number   = "inf" | decimal ["e" whole | "×10" exponent] | "10" exponent
//!          | [whole ["-"]] (whole "/" whole | vulgar fraction)
//! decimal  = digits, in groups or not, with a point or a comma   1 200,5   6.626 070 15
//!
//! unit     = [["1"] line] factor { joint factor }
//! line     = "/" | "per"
//! joint    = line | "*" | "·" | "times" | "-" | "." | nothing
//! factor   = [count] [before] word [note] [exponent] | count | note | [before] "(" unit ")" [exponent]
//! count    = decimal | "10" ("^" | "*") whole                   mg/24h, 10*3/uL
//! before   = "square" | "sq" | "cubic" | "cu" | "reciprocal" | "inverse" | "√" | "sqrt" | "root"
//! exponent = ("^" | "**") (whole | half) | superscripts | "squared" | "cubed"
//!          | a digit, or a minus and a digit, that touches the word      m2, s-1
//! note     = "{" text "}"
//! word     = a symbol or a name, of one word or several, with a prefix or none
//! ```
//!
//! The grammar allows more than people write. Five rules refuse the rest:
//!
//! 1. The wanted unit's own label is that unit (`lenient`).
//! 2. Parts add up only within one system, and only if they do not say one amount twice (`between`).
//! 3. Folding case never puts a prefix on a unit that people do not write with it (`lenient::case`).
//! 4. A word beside a unit is a factor only if people use it as one (`lenient::neighbors`).
//! 5. All of a token is accounted for: nothing is dropped, and nothing is a factor by accident
//!    (`lenient::scan`).

// From the bottom up: a module imports only those before it.
mod outline;

mod faults;

mod numeral;

mod customs;

mod strict;

mod lenient;

mod between;

pub mod target;

mod parts;

mod forms;

mod quantity;

mod sum;

pub mod shortcut;

pub mod units;

pub mod levels;

mod evaluate;

pub mod entry;

pub mod by_name;
