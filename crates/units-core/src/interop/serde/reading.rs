//! Which reader gets a stored text. No other file of this folder calls the parser.

pub(super) use crate::text::read::exactly;
use crate::text::read::{strict, units as lenient};
use crate::{AnyQuantity, AnyUnit, Catalog, Error, Number, Quantity, Unit, units};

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

    pub(super) fn any_unit(self, label: &str) -> Result<AnyUnit, Error> {
        match self.strict_unit(self.catalog, label) {
            Err(_) if !self.is_binary => self.catalog.parse_unit(label),
            strict => strict,
        }
    }

    /// The unit of a number that is to be converted to `U`.
    pub(super) fn unit_for<U: Unit>(self, label: &str) -> Result<AnyUnit, Error> {
        if label == U::LABEL {
            return Ok(U::ANY);
        }
        let catalog = self.catalog.with_files_of(&U::ANY)?;
        match self.is_binary {
            true => self.strict_unit(&catalog, label),
            false => lenient::unit(&catalog, label, Some(&U::ANY)),
        }
    }

    /// A convention speaks of what people write, so it has no say on a binary format.
    fn strict_unit(self, catalog: &Catalog, label: &str) -> Result<AnyUnit, Error> {
        strict::whole_text(&if self.is_binary { catalog.without_conventions() } else { *catalog }, label)
    }

    /// Whether a plain number in `text` means what it means in Rust. With a decimal comma, a point
    /// groups digits.
    pub(super) fn reads_as_written(self, text: &str) -> bool {
        self.catalog.has_decimal_point() || !text.contains('.')
    }
}

/// A plain number. Unlike `f64::from_str`, this refuses what would overflow or round to zero.
pub(super) fn float(digits: &str) -> Result<f64, Error> {
    crate::parse_as(digits, units::m).map(Quantity::value)
}
