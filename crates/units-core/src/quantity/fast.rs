//! Conversion with the arithmetic that one would write by hand.

use units_model::convert::fast::FastPlan;

use super::storage::Continuous;
use crate::typelevel::factory::factory;
use crate::{ConvertsTo, Quantity, Unit};

impl<U: Unit, T> Quantity<U, T> {
    /// Converts as `x * a + b` in the storage's own precision, where `a` and `b` are the floats
    /// nearest to the true factor and shift. Where there is no shift, there is no addition.
    ///
    /// The error is at most `2 * EPSILON * (|x * a| + |b|)`, and at most 1.5 ulp with no shift.
    /// So a result near zero may have few right digits; [`to`](Quantity::to) has them all. It
    /// cannot fail: a result that is too large is infinite. If `a` or `b` is beyond the range of
    /// the storage, as 1e42 is for an `f32`, it does what `to` does.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(quantity!(36.6_f32 C).to_fast(F).value(), 36.6 * 1.8 + 32.0);
    /// assert_eq!(ft(3.0).to_fast(m).value(), 3.0 * 0.3048);
    /// ```
    #[inline]
    pub fn to_fast<V: Unit>(self, _unit: factory!(V)) -> Quantity<V, T>
    where
        U: ConvertsTo<V>,
        T: Continuous,
    {
        self.convert_fast()
    }

    /// The same as [`to_fast`](Self::to_fast), with the unit given by its type, or inferred.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let speed: Quantity<MeterPerSecond, f32> = quantity!(10_f32 mph).convert_fast();
    /// assert_eq!(speed.value(), 10.0 * 0.44704);
    /// ```
    #[inline]
    pub fn convert_fast<V: Unit>(self) -> Quantity<V, T>
    where
        U: ConvertsTo<V>,
        T: Continuous,
    {
        Quantity::new(T::converted_fast(self.value, const { &FastPlan::new(&U::ANY.0, &V::ANY.0) }))
    }
}
