//! Products and quotients of integers, converted before they are cut.

use units_model::convert::product::{ProductMap, Terms};
use units_model::convert::rational::{Rounding, round};
use units_text::error::causes;

use super::rounding::explained;
use crate::typelevel::factory::factory;
use crate::typelevel::rules::{Per, Times};
use crate::{ConvertsTo, Error, Integer, Quantity, Unit};

impl<U, T: Integer> Quantity<U, T> {
    /// The quotient in a given unit. It is scaled first and then cut once, toward zero, so nothing is
    /// lost and nothing overflows on the way. Fails with [`Overflow`](crate::ErrorKind::Overflow) if it does
    /// not fit in `T`, and with [`InvalidNumber`](crate::ErrorKind::InvalidNumber) if the divisor is zero.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let (power, voltage) = (quantity!(140_u32 W), quantity!(28_000_u32 mV));
    /// assert_eq!(power.div_to(voltage, mA), Ok(quantity!(5000_u32 mA)));
    /// assert_eq!((power / voltage).value(), 0);
    /// ```
    #[inline]
    pub fn div_to<V, W: Unit>(
        self,
        divisor: Quantity<V, T>,
        _unit: factory!(W),
    ) -> Result<Quantity<W, T>, Error>
    where
        U: Per<V, Output: ConvertsTo<W>>,
    {
        let ((own, top), (other, bottom)) = (T::split(self.value), T::split(divisor.value));
        if bottom == 0 {
            return Err(const { causes::ZERO_DIVISOR.constant(&[]) });
        }
        cut::<U::Output, W, T>(Terms { negative: own != other, top: [top, 1], bottom })
    }

    /// The product in a given unit, scaled and cut as by [`div_to`](Self::div_to). Fails with
    /// [`Overflow`](crate::ErrorKind::Overflow) if it does not fit in `T`.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let (voltage, current) = (quantity!(48_000_u16 mV), quantity!(4990_u16 mA));
    /// assert_eq!(voltage.mul_to(current, W), Ok(quantity!(239_u16 W)));
    /// assert!(voltage.mul_to(current, mW).is_err());
    /// ```
    #[inline]
    pub fn mul_to<V, W: Unit>(
        self,
        factor: Quantity<V, T>,
        _unit: factory!(W),
    ) -> Result<Quantity<W, T>, Error>
    where
        U: Times<V, Output: ConvertsTo<W>>,
    {
        let ((own, first), (other, second)) = (T::split(self.value), T::split(factor.value));
        cut::<U::Output, W, T>(Terms { negative: own != other, top: [first, second], bottom: 1 })
    }
}

#[inline]
fn cut<U: Unit, V: Unit, T: Integer>(terms: Terms) -> Result<Quantity<V, T>, Error> {
    let result = const { &ProductMap::new(&U::ANY.0, &V::ANY.0, 8 * size_of::<T>() as u32) }.apply(terms);
    let inward = if result.is_some_and(|result| result.negative) { Rounding::Ceil } else { Rounding::Floor };
    explained(round(result, inward).map(Quantity::new))
}
