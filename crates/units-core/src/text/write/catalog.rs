//! Printing as a catalog reads.

use crate::{AnyQuantity, Catalog, Mixed, Number, Quantity, Styled, Unit};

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
        styled.notation = styled.notation.in_catalog(catalog);
        styled
    }
}

impl<const N: usize> Printable for Mixed<N> {
    type Text = Self;

    fn in_catalog(mut mixed: Self, catalog: Catalog) -> Self {
        mixed.notation = mixed.notation.in_catalog(catalog);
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
