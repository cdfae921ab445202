//! The names of an expression: `pi`, and the constants of the catalog.

use std::sync::OnceLock;

use units_core::units::Scalar;
use units_core::{AnyQuantity, Catalog, Unit};

use crate::notation::Notation;

fn first_word(text: &str) -> &str {
    text.split(|next: char| !next.is_alphanumeric() && next != '_').next().unwrap_or(text)
}

/// The constant that is the first word of a text, and that word's bytes. A unit comes first, as in `2 electron_volt`.
pub fn at_start(notation: &Notation, text: &str) -> Option<(usize, AnyQuantity)> {
    let word = first_word(text);
    let may_be_constant = || !word.contains(char::is_lowercase) || notation.unit(word).is_err();
    (word == "pi" || may_be_constant()).then(|| alone(notation, text))?
}

/// The same where no unit can stand. A symbol is still none, so a user's constant `g` leaves the gram alone.
pub fn alone(notation: &Notation, text: &str) -> Option<(usize, AnyQuantity)> {
    let word = first_word(text);
    if !word.starts_with(char::is_alphabetic) {
        return None;
    }
    let (catalog, capitals) = (&notation.catalog, word.to_uppercase());
    let value = match word {
        "pi" | "PI" | "π" => AnyQuantity::new(std::f64::consts::PI, Scalar::ANY),
        _ if notation.symbol(word).is_some() => return None,
        _ => {
            catalog.constant(word).or_else(|| catalog.constant(&capitals)).or_else(|| of_codata(&capitals))?
        }
    };
    Some((word.len(), value))
}

/// Each of these has a name of several words, so most runs need not load them.
fn of_codata(name: &str) -> Option<AnyQuantity> {
    static CODATA: OnceLock<Option<Catalog>> = OnceLock::new();
    name.contains('_')
        .then(|| CODATA.get_or_init(|| Catalog::BUILT_IN.load_codata().ok()).as_ref()?.constant(name))?
}
