//! Conversion of integer quantities: exact, or with a named rounding.

use units_model::convert::rational::{Misfit, Rounding, WholeMap, round};
use units_text::error::causes;

use crate::typelevel::factory::factory;
use crate::{ConvertsTo, Error, Integer, Number, Quantity, Unit};

impl<U: Unit, T: Integer> Quantity<U, T> {
    /// Converts exactly. Fails with [`Inexact`](crate::ErrorKind::Inexact) if the result is not
    /// whole, and with [`Overflow`](crate::ErrorKind::Overflow) if it does not fit in `T`.
    ///
    /// ```
    /// use units_core::{ErrorKind, prelude::*};
    ///
    /// assert_eq!(quantity!(5_i32 in).try_to(mm)?.value(), 127);
    /// assert_eq!(quantity!(1_i32 in).try_to(mm).unwrap_err().kind(), ErrorKind::Inexact);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn try_to<V: Unit>(self, _unit: factory!(V)) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        explained(self.rounded(Rounding::Exact))
    }

    /// The same as [`try_to`](Self::try_to), with the unit given by its type, or inferred.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(5_i32 in).try_convert(), Ok(quantity!(127_i32 mm)));
    /// ```
    #[inline]
    pub fn try_convert<V: Unit>(self) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        explained(self.rounded(Rounding::Exact))
    }

    /// Converts, rounding down. Fails if the result does not fit in `T`.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(-1500_i16 mV).to_floor(V), Ok(quantity!(-2_i16 V)));
    /// ```
    #[inline]
    pub fn to_floor<V: Unit>(self, _unit: factory!(V)) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        explained(self.rounded(Rounding::Floor))
    }

    /// Converts, rounding up. Fails if the result does not fit in `T`.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(1001_i16 mV).to_ceil(V), Ok(quantity!(2_i16 V)));
    /// ```
    #[inline]
    pub fn to_ceil<V: Unit>(self, _unit: factory!(V)) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        explained(self.rounded(Rounding::Ceil))
    }

    /// Converts, rounding to the nearest, and a half away from zero. Fails if the result does not
    /// fit in `T`.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(2500_i16 mV).to_nearest(V), Ok(quantity!(3_i16 V)));
    /// ```
    #[inline]
    pub fn to_nearest<V: Unit>(self, _unit: factory!(V)) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        explained(self.rounded(Rounding::Nearest))
    }

    /// Converts exactly, or gives `None` where [`try_to`](Self::try_to) fails. It links no error
    /// message, so it suits [firmware](crate::manual::firmware).
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(3_i16 V).checked_to(mV), Some(quantity!(3000_i16 mV)));
    /// assert_eq!(quantity!(33_i16 V).checked_to(mV), None);
    /// ```
    #[inline]
    pub fn checked_to<V: Unit>(self, _unit: factory!(V)) -> Option<Quantity<V, T>>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Exact).ok()
    }

    /// The same as [`checked_to`](Self::checked_to), with the unit given by its type, or inferred.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(3300_i16 mV).checked_convert::<Volt>(), None);
    /// ```
    #[inline]
    pub fn checked_convert<V: Unit>(self) -> Option<Quantity<V, T>>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Exact).ok()
    }

    /// Converts as [`to_floor`](Self::to_floor) does, or gives `None` if the result does not fit.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(-1500_i16 mV).checked_to_floor(V), Some(quantity!(-2_i16 V)));
    /// ```
    #[inline]
    pub fn checked_to_floor<V: Unit>(self, _unit: factory!(V)) -> Option<Quantity<V, T>>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Floor).ok()
    }

    /// Converts as [`to_ceil`](Self::to_ceil) does, or gives `None` if the result does not fit.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(1001_i16 mV).checked_to_ceil(V), Some(quantity!(2_i16 V)));
    /// ```
    #[inline]
    pub fn checked_to_ceil<V: Unit>(self, _unit: factory!(V)) -> Option<Quantity<V, T>>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Ceil).ok()
    }

    /// Converts as [`to_nearest`](Self::to_nearest) does, or gives `None` if the result does not fit.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(2500_i16 mV).checked_to_nearest(V), Some(quantity!(3_i16 V)));
    /// ```
    #[inline]
    pub fn checked_to_nearest<V: Unit>(self, _unit: factory!(V)) -> Option<Quantity<V, T>>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Nearest).ok()
    }

    #[inline(always)]
    fn rounded<V: Unit>(self, rounding: Rounding) -> Result<Quantity<V, T>, Misfit> {
        let (negative, size) = T::split(self.value);
        let map =
            const { &WholeMap::new(&U::ANY.0, &V::ANY.0).up_to(u128::MAX >> (128 - 8 * size_of::<T>())) };
        round(map.apply(negative, size), rounding).map(Quantity::new)
    }
}

impl<U: Unit, T: Number> Quantity<U, T> {
    /// The same quantity in an integer type. Fails if the value is not whole or does not fit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(V(3.3).to(mV).round().try_cast::<i16>()?.value(), 3300);
    /// assert!(mV(40000.0).try_cast::<i16>().is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn try_cast<I: Integer>(self) -> Result<Quantity<U, I>, Error> {
        explained(round(T::truncated(self.value), Rounding::Exact).map(Quantity::new))
    }

    /// The same quantity in an integer type, or `None` where [`try_cast`](Self::try_cast) fails.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(300_i32 mV).checked_cast(), Some(quantity!(300_u16 mV)));
    /// assert_eq!(quantity!(300_i32 mV).checked_cast::<u8>(), None);
    /// ```
    #[inline]
    pub fn checked_cast<I: Integer>(self) -> Option<Quantity<U, I>> {
        round(T::truncated(self.value), Rounding::Exact).ok().map(Quantity::new)
    }
}

#[inline(always)]
pub(super) fn explained<U: Unit, T: Number>(
    result: Result<Quantity<U, T>, Misfit>,
) -> Result<Quantity<U, T>, Error> {
    match result {
        Ok(quantity) => Ok(quantity),
        Err(Misfit::Overflow) => Err(const { causes::OVERFLOW.constant(&[U::LABEL, T::NAME]) }),
        Err(Misfit::Inexact) => Err(const { causes::INEXACT.constant(&[U::LABEL]) }),
    }
}
