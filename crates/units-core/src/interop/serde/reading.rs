//! Which reader gets a stored text. No other file of this folder calls the parser.

use crate::text::read::units;
pub(super) use crate::text::read::{exactly, levels::of_number as level};
use crate::{AnyQuantity, AnyUnit, Catalog, Error, Number, Quantity, Unit};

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
        match self.strict_unit(self.catalog, label) {
            Err(_) if !self.is_binary => units::unit_or_level(self.catalog, label, None),
            strict => strict,
        }
    }

    /// The unit or the level of a number that is to be converted to `target`, whose label is `own`.
    pub(super) fn unit_for(self, target: &AnyUnit, own: &str, label: &str) -> Result<AnyUnit, Error> {
        if label == own {
            return Ok(*target);
        }
        let catalog = self.catalog.with_files_of(target)?;
        match self.is_binary {
            true => self.strict_unit(&catalog, label),
            false => units::convertible(&catalog, label, target),
        }
    }

    /// A convention speaks of what people write, so it has no say on a binary format.
    fn strict_unit(self, catalog: &Catalog, label: &str) -> Result<AnyUnit, Error> {
        units::strict_unit_or_level(
            &if self.is_binary { catalog.without_conventions() } else { *catalog },
            label,
        )
    }

    /// Whether a plain number in `text` means what it means in Rust. With a decimal comma, a point
    /// groups digits.
    pub(super) fn reads_as_written(self, text: &str) -> bool {
        self.catalog.has_decimal_point() || !text.contains('.')
    }
}

/// A plain number. Unlike `f64::from_str`, this refuses what would overflow or round to zero.
pub(super) fn float(digits: &str) -> Result<f64, Error> {
    crate::parse_as(digits, crate::units::m).map(Quantity::value)
}
