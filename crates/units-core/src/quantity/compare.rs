//! Equality and order, between quantities of one unit.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::typelevel::rules::Dimensionless;
use crate::{Float, Number, Quantity};

impl<U, T: PartialEq> PartialEq for Quantity<U, T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<U, T: Eq> Eq for Quantity<U, T> {}

macro_rules! comparisons {
    ($($method:ident $operator:tt)*) => {$(
        #[inline]
        fn $method(&self, other: &Self) -> bool {
            self.value $operator other.value
        }
    )*};
}

impl<U, T: PartialOrd> PartialOrd for Quantity<U, T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }

    comparisons!(lt < le <= gt > ge >=);
}

impl<U, T: Ord> Ord for Quantity<U, T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<U, T: Hash> Hash for Quantity<U, T> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

macro_rules! with_plain_numbers {
    ($($float:ident)*) => {$(
        /// Compares the plain number that a dimensionless quantity stands for.
        impl<U: Dimensionless> PartialEq<$float> for Quantity<U, $float> {
            #[inline]
            fn eq(&self, number: &$float) -> bool {
                $float::from(*self) == *number
            }
        }

        impl<U: Dimensionless> PartialOrd<$float> for Quantity<U, $float> {
            #[inline]
            fn partial_cmp(&self, number: &$float) -> Option<Ordering> {
                $float::from(*self).partial_cmp(number)
            }
        }
    )*};
}

with_plain_numbers!(f32 f64);

impl<U, T: Number> Quantity<U, T> {
    /// The smaller of two quantities. If one is NaN, the other.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(C(20.0).min(C(5.0)), C(5.0));
    /// ```
    #[inline]
    pub fn min(self, other: Self) -> Self {
        Self::new(T::lesser(self.value, other.value))
    }

    /// The larger of two quantities. If one is NaN, the other.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(m(f64::NAN).max(m(5.0)), m(5.0));
    /// ```
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Self::new(T::greater(self.value, other.value))
    }

    /// The nearest quantity between two bounds, which may come in either order. NaN stays NaN.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(V(7.0).clamp(V(0.0), V(5.0)), V(5.0));
    /// ```
    #[inline]
    pub fn clamp(self, low: Self, high: Self) -> Self {
        let (low, high) = if low > high { (high, low) } else { (low, high) };
        if self < low {
            low
        } else if self > high {
            high
        } else {
            self
        }
    }
}

impl<U, T: Float> Quantity<U, T> {
    /// An order that includes NaN, for sorting, as [`f64::total_cmp`] gives.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let mut laps = [s(62.0), s(f64::NAN), s(59.5)];
    /// laps.sort_by(Quantity::total_cmp);
    /// assert_eq!(laps[..2], [s(59.5), s(62.0)]);
    /// ```
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        T::order(&self.value, &other.value)
    }
}
