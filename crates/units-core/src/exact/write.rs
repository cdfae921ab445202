//! Puts the digits, the fraction and the labels of an exact value together.

use core::fmt::{self, Formatter};

use super::layout::{Amount, Layout, SMALL, Scaling};
use super::text::Text;
use crate::Unit;
use crate::convert::line::Line;
use crate::text::write::pad;
use crate::typelevel::labels::Labels;
use units_model::number::fraction::Natural;

/// The ASCII and the Unicode form.
type Label = [&'static str; 2];

/// A unit to print in.
#[derive(Debug)]
pub(super) struct Shown {
    pub(super) scaling: Option<Scaling>,
    label: Label,
    /// A larger unit that comes first: how many of this one make it, and its label.
    major: Option<(u32, Label)>,
    /// Compact labels for the larger unit and this one, which join with no space.
    marks: Option<[Label; 2]>,
}

const fn label<U: Unit>() -> Label {
    [U::LABEL, Labels::<U>::UNICODE]
}

impl Shown {
    pub(super) const fn new<U: Unit, V: Unit>() -> Self {
        Self {
            scaling: Scaling::new(Line::new(&U::ANY, &V::ANY)),
            label: label::<V>(),
            major: None,
            marks: None,
        }
    }

    pub(super) const fn mixed<U: Unit, Major: Unit, Minor: Unit>(marks: Option<[Label; 2]>) -> Self {
        let major = match Line::new(&Major::ANY, &Minor::ANY) {
            Some(line) => Some((line.a as u32, label::<Major>())),
            None => None,
        };
        Self { major, marks, ..Self::new::<U, Minor>() }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Options {
    pub(super) max_places: Option<u8>,
    pub(super) grouped: bool,
    pub(super) unicode: bool,
    pub(super) compact: bool,
    pub(super) fractions: bool,
}

impl Options {
    #[inline(always)]
    pub(super) fn lay_out(&self, amount: Amount, text: &mut Text) -> Layout {
        if self.fractions { amount.in_fractions() } else { amount.in_decimals(self.max_places, text) }
    }

    /// The same code as `write_any`, compiled knowing that every number fits in 64 bits.
    pub(super) fn write_small(
        &self,
        f: &mut Formatter<'_>,
        negative: bool,
        size: u128,
        shown: &Shown,
    ) -> fmt::Result {
        let amount =
            shown.scaling.as_ref().and_then(|scaling| scaling.small(size)?.apply(negative, size & SMALL));
        self.write(f, amount.ok_or(fmt::Error)?, shown)
    }

    pub(super) fn write_any(&self, f: &mut Formatter<'_>, amount: Amount, shown: &Shown) -> fmt::Result {
        self.write(f, amount, shown)
    }

    #[inline(always)]
    fn write(&self, f: &mut Formatter<'_>, amount: Amount, shown: &Shown) -> fmt::Result {
        let (form, marks) = (usize::from(self.unicode), shown.marks.as_ref().filter(|_| self.compact));
        let separator = self.grouped.then_some([" ", "\u{202F}"][form]);
        let mut text = Text::new();
        let Layout { negative, mut whole, fraction, .. } = self.lay_out(amount, &mut text);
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
        pad::signed(f, negative, |out| {
            out.write_str(number)?;
            if self.compact { out.write_str(label) } else { pad::label(out, label) }
        })
    }
}
