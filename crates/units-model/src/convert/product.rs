//! A product or a quotient of whole numbers, converted before it is cut.

use super::line::Line;
use super::rational::{ExactMap, WideMap, truncate_approximate};
use crate::number::big::Big;
use crate::number::fraction::{Fraction, Natural, Truncated};
use crate::number::wide::{Signed, Wide};
use crate::unit::RawUnit;

/// `top[0] * top[1] / bottom`, with a sign. `bottom` is not zero.
#[derive(Clone, Copy)]
pub struct Terms {
    pub negative: bool,
    pub top: [u128; 2],
    pub bottom: u128,
}

impl Terms {
    #[inline]
    fn times<N: Natural>(self, above: u128, below: u128) -> Option<Fraction<N>> {
        let mut product = Fraction { negative: self.negative, top: N::of(above), bottom: N::of(below) };
        self.top.iter().try_for_each(|factor| product.top.scale(*factor, 0))?;
        product.bottom.scale(self.bottom, 0).map(|()| product)
    }
}

/// A conversion of [`Terms`], prepared at compile time.
pub struct ProductMap {
    /// The terms of the factor, if the conversion is no more than that.
    factor: Option<(u128, u128)>,
    /// Whether 128 bits hold every product, so that a program need not link wider arithmetic.
    is_narrow: bool,
    exact: Option<ExactMap>,
    wide: WideMap,
}

impl ProductMap {
    /// For terms of at most so many `bits` each.
    pub const fn new(from: &RawUnit, to: &RawUnit, bits: u32) -> Self {
        let factor = match Line::new(from, to) {
            Some(Line { a, b: 0, c }) => Some((a as u128, c as u128)),
            _ => None,
        };
        let is_narrow = matches!(factor, Some((a, c)) if (a | c).leading_zeros() >= 2 * bits);
        Self { factor, is_narrow, exact: ExactMap::new(from, to), wide: WideMap::new(from, to) }
    }

    /// `None` if the result outgrows 128 bits.
    #[inline]
    pub fn apply(&self, terms: Terms) -> Option<Truncated> {
        match self.factor.and_then(|(above, below)| terms.times::<u128>(above, below)) {
            Some(mut product) => product.truncate(),
            None if self.is_narrow => None,
            None => self.apply_large(terms),
        }
    }

    fn apply_large(&self, terms: Terms) -> Option<Truncated> {
        if let Some(mut product) = self.exact.and_then(|map| map.apply(&terms.times::<Big>(1, 1)?)) {
            return product.truncate();
        }
        let [first, second] = terms.top.map(Wide::whole);
        let size = first.mul(second).mul(Wide::whole(terms.bottom).recip());
        truncate_approximate(self.wide.apply(Signed::of(terms.negative, size)))
    }
}
