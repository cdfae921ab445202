//! Puts the digits, the fraction and the labels of an exact value together.

pub mod layout;
pub mod text;

use core::fmt::{self, Formatter};

use units_model::convert::line::Line;
use units_model::number::fraction::Natural;
use units_model::syntax::chars::is_letter;
use units_model::unit::RawUnit;

use crate::write::pad;
use layout::{Layout, Quotient, SMALL, Scaling};
use text::Text;

/// The ASCII and the Unicode form.
type Label = [&'static str; 2];

/// A unit to print in.
#[derive(Debug)]
pub struct Shown {
    pub scaling: Option<Scaling>,
    label: Label,
    /// A larger unit that comes first: how many of this one make it, and its label.
    major: Option<(u32, Label)>,
    /// Compact labels for the larger unit and this one, which join with no space.
    marks: Option<[Label; 2]>,
}

impl Shown {
    pub const fn new(from: &RawUnit, to: &RawUnit, label: Label) -> Self {
        Self { scaling: Scaling::new(Line::new(from, to)), label, major: None, marks: None }
    }

    /// The same unit as the last of two parts, of which `count` make one of the first.
    pub const fn after(self, count: u32, label: Label, marks: Option<[Label; 2]>) -> Self {
        Self { major: Some((count, label)), marks, ..self }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub max_places: Option<u8>,
    pub grouped: bool,
    pub unicode: bool,
    pub compact: bool,
    pub fractions: bool,
}

impl Options {
    #[inline]
    pub fn lay_out(&self, quotient: Quotient, text: &mut Text) -> Layout {
        if self.fractions { quotient.in_fractions() } else { quotient.in_decimals(self.max_places, text) }
    }

    /// The same code as `write_any`, compiled knowing that every number fits in 64 bits.
    pub fn write_small(
        &self,
        f: &mut Formatter<'_>,
        negative: bool,
        size: u128,
        shown: &Shown,
    ) -> fmt::Result {
        let quotient =
            shown.scaling.as_ref().and_then(|scaling| scaling.small(size)?.apply(negative, size & SMALL));
        self.write(f, quotient.ok_or(fmt::Error)?, shown)
    }

    pub fn write_any(&self, f: &mut Formatter<'_>, quotient: Quotient, shown: &Shown) -> fmt::Result {
        self.write(f, quotient, shown)
    }

    #[inline]
    fn write(&self, f: &mut Formatter<'_>, quotient: Quotient, shown: &Shown) -> fmt::Result {
        let (form, marks) = (usize::from(self.unicode), shown.marks.as_ref().filter(|_| self.compact));
        let separator = self.grouped.then_some([" ", "\u{202F}"][form]);
        let mut text = Text::new();
        let Layout { negative, mut whole, fraction, .. } = self.lay_out(quotient, &mut text);
        let mut major = None;
        if let Some((size, label)) = &shown.major
            && let Some((count @ 1.., rest)) = whole.divide(&(*size).into())
        {
            (major, whole) = (Some((count, marks.map_or(label, |marks| &marks[0])[form])), rest);
        }

        // The decimals are in place; all else goes before them, from the right.
        if let Some((top, bottom)) = fraction {
            text.prepend_number(bottom.into(), None);
            if self.unicode {
                text.prepend("⁄")
            } else {
                text.prepend("/")
            }
            text.prepend_number(top.into(), None);
            if whole > 0 {
                text.prepend(" ");
            }
        }
        if whole > 0 || fraction.is_none() {
            text.prepend_number(whole, separator);
        }
        if let Some((count, label)) = major {
            if marks.is_none() {
                text.prepend(" ");
            }
            text.prepend(label);
            if !self.compact {
                text.prepend(" ");
            }
            text.prepend_number(count, separator);
        }
        let (number, label) = (text.as_str(), marks.map_or(&shown.label, |marks| &marks[1])[form]);
        // "3 250g" would be three packs of 250 g.
        let is_count =
            fraction.is_none() && matches!(number.as_bytes(), [_, .., b' ', _, _, _]) && number.len() < 8;
        pad::signed(f, negative, |out| {
            out.write_str(number)?;
            if self.compact && !(is_count && label.starts_with(is_letter)) {
                out.write_str(label)
            } else {
                pad::label(out, label)
            }
        })
    }
}
