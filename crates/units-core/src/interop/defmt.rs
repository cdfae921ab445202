//! Logging with `defmt`: the number is sent as it is, and the host prints it.

use defmt::{Display2Format, Format, Formatter, write};

use crate::{AnyQuantity, AnyUnit, Level, LevelUnit, Quantity, Unit};

/// The number and the ASCII label, as in `3300 mV`.
impl<U: Unit, T: Format> Format for Quantity<U, T> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{} {=str}", self.value, U::LABEL);
    }
}

/// The number and the ASCII label, as in `-87.5 dBm`.
#[diagnostic::do_not_recommend]
impl<L: LevelUnit, T: Format> Format for Level<L, T> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{} {=str}", self.value, L::LABEL);
    }
}

/// The number and the ASCII label. Unlike a [`Quantity`], it links `core::fmt`.
impl Format for AnyQuantity {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{=f64} {}", self.value(), self.unit());
    }
}

/// The ASCII label. It links `core::fmt`.
impl Format for AnyUnit {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{}", Display2Format(self));
    }
}
