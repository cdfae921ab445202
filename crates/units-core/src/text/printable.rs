//! Printing as a catalog reads.

use core::fmt::{self, Display, Formatter};

use units_model::table::Spelling;
use units_text::write::notation::Notation;

use super::styled::PLAIN;
use crate::{AnyQuantity, AnyUnit, Catalog, Mixed, Number, Quantity, Styled, Unit};

impl Catalog {
    /// Prints in this catalog's words, with its decimal mark and its separator between
    /// [groups](Styled::grouped), so that the catalog reads the text back. It cannot fail.
    ///
    /// A unit whose symbol a convention or a file has given away is written by another of its words,
    /// or as a unit of the same size. If there is none, the quantity is converted to base units.
    ///
    /// A [`Quantity`] or an [`AnyQuantity`] gives a [`Styled`], with all its options. A `Styled` or a
    /// [`Mixed`] stays what it is.
    ///
    /// ```
    /// use units_core::{Catalog, Convention, DecimalMark, prelude::*};
    ///
    /// let german = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
    /// assert_eq!(german.display(kg(1.234)).to_string(), "1,234 kg");
    /// assert_eq!(german.display(kg(1234.5)).grouped().to_string(), "1.234,5 kg");
    /// assert_eq!(german.display(s(90.5).mixed(min, s)).to_string(), "1 min 30,5 s");
    ///
    /// let british = Catalog::BUILT_IN.with(Convention::Imperial).with(Convention::DecimalBytes);
    /// assert_eq!(british.display(B(2e6)).best_prefix().to_string(), "2 MB");
    /// assert_eq!(british.display(gal(2.0)).to_string(), "2 us_gal");
    /// ```
    pub fn display<Q: Printable>(&self, quantity: Q) -> Q::Text {
        Q::in_catalog(quantity, *self)
    }

    /// The label that this catalog reads as `unit`, or as one of the same size; `{:#}` gives its Unicode
    /// form. It is `None` if a convention or a file has given all the unit's words away.
    ///
    /// ```
    /// use units_core::{Catalog, Convention, prelude::*};
    ///
    /// let british = Catalog::BUILT_IN.with(Convention::Imperial);
    /// assert_eq!(british.label(AnyUnit::of(gal)).unwrap().to_string(), "us_gal");
    /// ```
    pub fn label(&self, unit: AnyUnit) -> Option<impl Display + use<>> {
        self.words(unit, [Spelling::Ascii, Spelling::Unicode])
    }

    /// As [`label`](Self::label), for the long name in the singular.
    ///
    /// ```
    /// use units_core::{Catalog, Convention, prelude::*};
    ///
    /// let british = Catalog::BUILT_IN.with(Convention::Imperial);
    /// assert_eq!(british.name(AnyUnit::of(gal)).unwrap().to_string(), "US gallon");
    /// ```
    pub fn name(&self, unit: AnyUnit) -> Option<impl Display + use<>> {
        self.words(unit, [Spelling::Singular; 2])
    }

    fn words(self, unit: AnyUnit, styles: [Spelling; 2]) -> Option<impl Display + use<>> {
        let notation = PLAIN.in_lexicon(self.0);
        notation.has_word_for(&unit.0).then_some(Words { notation, unit, styles })
    }
}

struct Words {
    notation: Notation,
    unit: AnyUnit,
    /// Without and with the flag `#`.
    styles: [Spelling; 2],
}

impl Display for Words {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.notation.with_text(&self.unit.0, self.styles[usize::from(f.alternate())], |text| f.pad(text))
    }
}

/// What [`Catalog::display`] takes.
#[diagnostic::on_unimplemented(
    message = "a catalog cannot print `{Self}`",
    note = "pass a `Quantity` or an `AnyQuantity` by value, or what its `display` or `mixed` gives"
)]
pub trait Printable {
    type Text;
    fn in_catalog(quantity: Self, catalog: Catalog) -> Self::Text;
}

impl Printable for Styled {
    type Text = Self;

    fn in_catalog(mut styled: Self, catalog: Catalog) -> Self {
        styled.0.notation = styled.0.notation.in_lexicon(catalog.0);
        styled
    }
}

impl<const N: usize> Printable for Mixed<N> {
    type Text = Self;

    fn in_catalog(mut mixed: Self, catalog: Catalog) -> Self {
        mixed.notation = mixed.notation.in_lexicon(catalog.0);
        mixed
    }
}

impl Printable for AnyQuantity {
    type Text = Styled;

    fn in_catalog(quantity: Self, catalog: Catalog) -> Styled {
        catalog.display(quantity.display())
    }
}

impl<U: Unit, T: Number> Printable for Quantity<U, T> {
    type Text = Styled;

    fn in_catalog(quantity: Self, catalog: Catalog) -> Styled {
        catalog.display(quantity.display())
    }
}
