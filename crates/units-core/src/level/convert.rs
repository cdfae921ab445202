//! Between a level and its quantity, and between two levels.

use units_model::level::curve::{Curve, Extended, Shift};

use super::rules::{Has, Names, Shares};
use crate::{Float, Level, LevelUnit, Linear, Quantity, Unit};

impl<L: LevelUnit, T: Float> Level<L, T> {
    /// The quantity that has this level, in coherent units. A whole decade gives the nearest float.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::{more::{dB_SPL, dBm}, prelude::*};
    ///
    /// assert_eq!(dBm(20.0).linear(), W(0.1));
    /// assert_eq!(dB_SPL(80.0).linear(), Pa(0.2));
    /// # }
    /// ```
    #[inline]
    pub fn linear(self) -> Quantity<L::Linear, T> {
        Quantity::new(const { &Curve::new(L::ANY.0, &<L::Linear as Unit>::ANY.0) }.to_linear(self.value))
    }

    /// The level of a quantity. It is [`Quantity::level`] for code that has the type and no factory.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::{Level, more::DecibelVolt, prelude::*};
    ///
    /// assert_eq!(Level::<DecibelVolt>::of(mV(100.0)).value(), -20.0);
    /// # }
    /// ```
    #[inline]
    pub fn of<U: Linear + Has<L>>(quantity: Quantity<U, T>) -> Self {
        Self::new(const { &Curve::new(L::ANY.0, &U::ANY.0) }.level_of_float(quantity.value).round())
    }

    /// The same level in the unit of a factory. It does not compile if that has another dimension.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::more::{dBW, dBm};
    ///
    /// assert_eq!(dBm(30.0).to(dBW), dBW(0.0));
    /// # }
    /// ```
    #[inline]
    pub fn to<M: LevelUnit, Made: Names<M>>(self, _unit: impl FnOnce(f64) -> Made) -> Level<M, T>
    where
        L: Shares<M>,
    {
        self.convert()
    }

    /// As [`to`](Self::to), where the unit is inferred or named by its type.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::more::{DecibelMicrovolt, dBV, dBuV};
    ///
    /// assert_eq!(dBV(-60.0).convert::<DecibelMicrovolt>(), dBuV(60.0));
    /// # }
    /// ```
    #[inline]
    pub fn convert<M: LevelUnit>(self) -> Level<M, T>
    where
        L: Shares<M>,
    {
        let (value, shift) = (T::as_f64(self.value), const { &Shift::new(L::ANY.0, M::ANY.0) });
        Level::new(match shift.plain {
            Some((high, 0.0)) => T::of_f64(value + high),
            // Where the first sum cancels, it is exact.
            Some((high, low)) => T::of_f64(value + high + low),
            None => shift.apply(Extended::of(value)).round(),
        })
    }
}

impl<U: Linear, T: Float> Quantity<U, T> {
    /// The level of this quantity, in the unit of a factory such as `dBm`. As with `log10`, that of
    /// zero is infinite and that of a negative quantity is NaN.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::{more::dBm, prelude::*};
    ///
    /// assert_eq!(W(0.1).level(dBm), dBm(20.0));
    /// assert_eq!(W(0.0).level(dBm), dBm(f64::NEG_INFINITY));
    /// assert!(W(-1.0).level(dBm).value().is_nan());
    /// # }
    /// ```
    #[inline]
    pub fn level<L: LevelUnit, Made: Names<L>>(self, _unit: impl FnOnce(f64) -> Made) -> Level<L, T>
    where
        U: Has<L>,
    {
        Level::of(self)
    }
}
