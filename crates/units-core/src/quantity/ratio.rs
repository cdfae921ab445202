//! Plain numbers from quantities of one unit, and quantities scaled by a ratio.

use core::ops::{DivAssign, MulAssign};

use super::storage::Continuous;
use crate::typelevel::rules::{Dimensionless, Scales};
use crate::{Float, Quantity};

impl<U, T: Float> Quantity<U, T> {
    /// This over a quantity of the same unit, as a plain number. Generic code needs no bound for it but
    /// `Linear`, and none at all for two differences. A divisor of zero gives an infinity or NaN.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// fn gain<U: Unit>(from: [Quantity<U>; 2], to: [Quantity<U>; 2]) -> f64 {
    ///     (to[1] - to[0]).ratio(from[1] - from[0])
    /// }
    /// assert_eq!(gain([C(20.0), C(24.0)], [C(50.0), C(60.0)]), 2.5);
    /// assert_eq!(km(3.0).ratio(km(4.0)), 0.75);
    /// ```
    #[inline]
    pub fn ratio(self, other: Self) -> T
    where
        U: Scales,
    {
        self.value / other.value
    }

    /// The fraction of the way from `start` to `end` at which this lies, in any unit, points too. It undoes
    /// [`lerp`](Self::lerp), and goes on past 0 and 1. If the two ends are equal, it is an infinity or NaN.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(C(12.5).inverse_lerp(C(10.0), C(20.0)), 0.25);
    /// assert_eq!(C(0.0).inverse_lerp(C(10.0), C(20.0)), -1.0);
    /// ```
    #[inline]
    pub fn inverse_lerp(self, start: Self, end: Self) -> T {
        let (gone, way) = (self.value - start.value, end.value - start.value);
        if T::absolute(gone) < T::INFINITY && T::absolute(way) < T::INFINITY {
            return gone / way;
        }
        // The halves of two finite numbers have a finite difference.
        let [own, start, end] = [self, start, end].map(|quantity| quantity.value * T::of_f64(0.5));
        (own - start) / (end - start)
    }
}

macro_rules! by_ratios {
    ($($name:ident $method:ident;)*) => {$(
        /// Takes the plain number that a dimensionless quantity stands for, so `percent(50.0)` is a half.
        impl<U, T, V: Dimensionless, B: Continuous> $name<Quantity<V, B>> for Quantity<U, T>
        where
            Self: $name<B>,
        {
            #[inline]
            fn $method(&mut self, ratio: Quantity<V, B>) {
                self.$method(ratio.number());
            }
        }
    )*};
}

by_ratios! { MulAssign mul_assign; DivAssign div_assign; }
