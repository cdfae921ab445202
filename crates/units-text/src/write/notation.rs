//! How a number and its unit are spelt: the words and the marks of a catalog.

use core::fmt::{self, Formatter, Write};

use units_model::buffer::Buffer;
use units_model::table::Spelling;
use units_model::unit::RawUnit;

use super::numeral::Numeral;
use super::{pad, respell};
use crate::label::spell::{LONG, Label, symbols};
use crate::lexicon::Lexicon;

pub(super) type Respell = fn(&Lexicon, &RawUnit, Spelling) -> Option<Buffer<LONG>>;

#[derive(Clone, Copy)]
pub struct Notation {
    pub(super) lexicon: Lexicon,
    /// A pointer, so that only a program with long names or a catalog's words links the reader.
    pub(super) respell: Option<Respell>,
    pub unicode: bool,
    pub long: bool,
    pub grouped: bool,
    pub has_label: bool,
}

impl Notation {
    /// `built_in` has no file and no convention.
    pub const fn plain(built_in: Lexicon) -> Self {
        Self {
            lexicon: built_in,
            respell: None,
            unicode: false,
            long: false,
            grouped: false,
            has_label: true,
        }
    }

    pub const fn in_lexicon(self, lexicon: Lexicon) -> Self {
        Self { lexicon, respell: Some(respell::text), ..self }
    }

    pub const fn with_names(self) -> Self {
        Self { long: true, ..self.in_lexicon(self.lexicon) }
    }

    /// Adds the formatter's flags. Groups after leading zeros would not read back.
    pub(super) fn with_flags(self, f: &Formatter<'_>) -> Self {
        let grouped = self.grouped && !f.sign_aware_zero_pad();
        Self { unicode: self.unicode || f.alternate(), grouped, ..self }
    }

    /// Writes a number with no sign, and its unit.
    pub(super) fn write(&self, out: &mut dyn Write, numeral: &Numeral, unit: &RawUnit) -> fmt::Result {
        let (mark, separator) = self.lexicon.marks(self.unicode);
        numeral.write(out, mark, self.grouped.then_some(separator))?;
        if !self.has_label {
            return Ok(());
        }
        let style = match self.long {
            true if numeral.is_one() => Spelling::Singular,
            true => Spelling::Plural,
            false => symbols(self.unicode),
        };
        self.with_text(unit, style, |label| pad::label(out, label))
    }

    /// Lends the text of a unit to `work`.
    pub fn with_text<R>(&self, unit: &RawUnit, style: Spelling, work: impl FnOnce(&str) -> R) -> R {
        match self.respelled(unit, style) {
            Some(Some(text)) => work(text.as_str()),
            _ => Label::with(self.lexicon.namer, unit, style, work),
        }
    }

    /// Whether the catalog reads some text as `unit`.
    pub fn has_word_for(&self, unit: &RawUnit) -> bool {
        !self.has_label || !matches!(self.respelled(unit, Spelling::Ascii), Some(None))
    }

    /// It is `None` where the unit's own text is sure to read back.
    fn respelled(&self, unit: &RawUnit, style: Spelling) -> Option<Option<Buffer<LONG>>> {
        let is_phrase =
            matches!(style, Spelling::Singular | Spelling::Plural) && unit.def(self.lexicon.core()).is_none();
        let respell = self.respell.filter(|_| is_phrase || !self.lexicon.is_built_in())?;
        Some(respell(&self.lexicon, unit, style))
    }
}
