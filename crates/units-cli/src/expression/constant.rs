//! The names of an expression: `pi`, and the constants of the catalog.

use units_core::units::Scalar;
use units_core::{AnyQuantity, Unit};

use crate::notation::Notation;

/// The constant that is the first word of a text, and that word's bytes.
///
/// A symbol comes first, so a user's constant `g` leaves the gram alone. Small letters do where they are no unit.
pub fn at_start(notation: &Notation, text: &str) -> Option<(usize, AnyQuantity)> {
    let word = text.split(|next: char| !next.is_alphanumeric() && next != '_').next()?;
    let as_written = || notation.catalog.constant(word).filter(|_| notation.symbol(word).is_none());
    let in_capitals =
        || notation.catalog.constant(&word.to_uppercase()).filter(|_| notation.unit(word).is_err());
    let value = match word {
        "pi" | "PI" | "π" => AnyQuantity::new(std::f64::consts::PI, Scalar::ANY),
        _ => as_written().or_else(in_capitals)?,
    };
    Some((word.len(), value))
}
