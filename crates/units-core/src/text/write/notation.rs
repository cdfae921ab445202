//! How a number and its unit are spelt: the words and the marks of a catalog.

use core::fmt::{self, Formatter, Write};

use super::numeral::Numeral;
use super::{pad, respell};
use crate::unit::buffer::Buffer;
use crate::unit::label::{LONG, Label, symbols};
use crate::{AnyUnit, Catalog};
use units_model::table::Spelling;

type Respell = fn(&Catalog, &AnyUnit, Spelling) -> Option<Buffer<LONG>>;

#[derive(Clone, Copy, Debug)]
pub(super) struct Notation {
    catalog: Catalog,
    /// A pointer, so that only a program with long names or a catalog's words links the reader.
    respell: Option<Respell>,
    pub(super) unicode: bool,
    pub(super) long: bool,
    pub(super) grouped: bool,
}

impl Notation {
    pub(super) const PLAIN: Self =
        Self { catalog: Catalog::BUILT_IN, respell: None, unicode: false, long: false, grouped: false };

    pub(super) const fn in_catalog(self, catalog: Catalog) -> Self {
        Self { catalog, respell: Some(respell::text), ..self }
    }

    pub(super) const fn with_names(self) -> Self {
        Self { long: true, ..self.in_catalog(self.catalog) }
    }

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
        match self.respelled(unit, style) {
            Some(Some(text)) => pad::label(out, text.as_str()),
            _ => Label::with(unit, style, |label| pad::label(out, label)),
        }
    }

    /// Whether the catalog reads some text as `unit`.
    pub(super) fn has_word_for(&self, unit: &AnyUnit) -> bool {
        !matches!(self.respelled(unit, Spelling::Ascii), Some(None))
    }

    /// It is `None` where the unit's own text is sure to read back.
    fn respelled(&self, unit: &AnyUnit, style: Spelling) -> Option<Option<Buffer<LONG>>> {
        let is_phrase = matches!(style, Spelling::Singular | Spelling::Plural) && unit.def().is_none();
        let respell = self.respell.filter(|_| is_phrase || !self.catalog.is_built_in())?;
        Some(respell(&self.catalog, unit, style))
    }
}
