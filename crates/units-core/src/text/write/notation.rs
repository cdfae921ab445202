//! How a number and its unit are spelt: the words and the marks of a catalog.

use core::fmt::{self, Formatter, Write};

use super::numeral::Numeral;
use super::pad;
use crate::unit::label::{Label, symbols};
use crate::{AnyUnit, Catalog};
use units_model::table::Spelling;

#[derive(Clone, Copy, Debug)]
pub(super) struct Notation {
    pub(super) catalog: Catalog,
    pub(super) unicode: bool,
    pub(super) long: bool,
    pub(super) grouped: bool,
}

impl Notation {
    pub(super) const PLAIN: Self =
        Self { catalog: Catalog::BUILT_IN, unicode: false, long: false, grouped: false };

    /// Adds the formatter's flags. Groups after leading zeros would not read back.
    pub(super) fn with_flags(self, f: &Formatter<'_>) -> Self {
        let grouped = self.grouped && !f.sign_aware_zero_pad();
        Self { unicode: self.unicode || f.alternate(), grouped, ..self }
    }

    /// Writes a number with no sign, and its unit.
    pub(super) fn write(&self, out: &mut dyn Write, numeral: &Numeral, unit: &AnyUnit) -> fmt::Result {
        let (mark, separator) = self.catalog.marks(self.unicode);
        numeral.write(out, mark, self.grouped.then_some(separator))?;
        let style = match self.long {
            true if numeral.is_one() => Spelling::Singular,
            true => Spelling::Plural,
            false => symbols(self.unicode),
        };
        label(out, &self.catalog, unit, style)
    }
}

/// Writes each label of a [`Styled`](crate::Styled) or a [`Mixed`](crate::Mixed).
fn label(out: &mut dyn Write, _catalog: &Catalog, unit: &AnyUnit, style: Spelling) -> fmt::Result {
    Label::with(unit, style, |label| pad::label(out, label))
}
