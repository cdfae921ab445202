//! Which reader gets a stored text. No other file of this folder calls the parser.

use units_text::lexicon::Lexicon;
use units_text::read::{entry, levels, units};

use crate::catalog::NAMER;
use crate::{AnyLevelUnit, AnyQuantity, AnyUnit, Catalog, Error, Number, Quantity, Unit};

#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub(super) catalog: &'a Catalog,
    /// No person edits a binary format, so its labels are ours and need no guess.
    pub(super) is_binary: bool,
}

impl Reading<'_> {
    pub(super) fn quantity<U: Unit, T: Number>(self, text: &str) -> Result<Quantity<U, T>, Error> {
        self.catalog.parse_quantity(text)
    }

    /// The strict reader is first, since the lenient one finds some of our own labels ambiguous.
    pub(super) fn any_quantity(self, text: &str) -> Result<AnyQuantity, Error> {
        let strict = self.reads_as_written(text).then(|| self.catalog.parse(text).ok());
        strict.flatten().map_or_else(|| self.catalog.parse_lenient(text), Ok)
    }

    /// A unit, or a level.
    pub(super) fn any_unit(self, label: &str) -> Result<AnyUnit, Error> {
        match self.strict_unit(&self.catalog.0, label) {
            Err(_) if !self.is_binary => units::unit_or_level(&self.catalog.0, label, None).map(AnyUnit),
            strict => strict,
        }
    }

    /// The unit or the level of a number that is to be converted to `target`, whose label is `own`.
    pub(super) fn unit_for(self, target: &AnyUnit, own: &str, label: &str) -> Result<AnyUnit, Error> {
        if label == own {
            return Ok(*target);
        }
        let catalog = self.catalog.0.with_files_of(&target.0)?;
        match self.is_binary {
            true => self.strict_unit(&catalog, label),
            false => units::convertible(&catalog, label, &target.0).map(AnyUnit),
        }
    }

    /// A convention speaks of what people write, so it has no say on a binary format.
    fn strict_unit(self, catalog: &Lexicon, label: &str) -> Result<AnyUnit, Error> {
        units::strict_unit_or_level(
            &if self.is_binary { catalog.without_conventions() } else { *catalog },
            label,
        )
        .map(AnyUnit)
    }

    /// Whether a plain number in `text` means what it means in Rust. With a decimal comma, a point
    /// groups digits.
    pub(super) fn reads_as_written(self, text: &str) -> bool {
        self.catalog.0.has_decimal_point() || !text.contains('.')
    }
}

/// A plain number. Unlike `f64::from_str`, this refuses what would overflow or round to zero.
pub(super) fn float(digits: &str) -> Result<f64, Error> {
    crate::parse_as(digits, crate::units::m).map(Quantity::value)
}

/// Converts a number as the decimal that it prints as.
pub(super) fn exactly<A: Number, B: Number>(value: A, from: &AnyUnit, to: &AnyUnit) -> Result<B, Error> {
    entry::exactly(&NAMER, value, &from.0, &to.0)
}

/// A number of a unit or of a level, as a number of `level`.
pub(super) fn level<T: Number>(value: f64, from: &AnyUnit, level: AnyLevelUnit) -> Result<T, Error> {
    levels::of_number(&NAMER, value, &from.0, level.0)
}
