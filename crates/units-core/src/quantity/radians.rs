//! Conversion for formulas that count the radian as 1.

use super::convert::Between;
use super::storage::Continuous;
use crate::typelevel::rules::ViaRadians;
use crate::{Quantity, Unit};

impl<U, T> Quantity<U, T> {
    /// Converts to a unit given by its type, or inferred, with the radian as 1. That is what
    /// torque × speed, torque / inertia and ω·r mean, in any unit of angle. It compiles only if the
    /// dimensions differ by nothing but angle.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let power: Power = (Nm(10.0) * rpm(3000.0)).via_radians();
    /// assert_eq!(format!("{power:.1}"), "3141.6 W");
    /// let spin: AngularVelocity = (mps(3.0) / m(0.5)).via_radians();
    /// assert_eq!(spin, rad_s(6.0));
    /// ```
    ///
    /// It does not count cycles: 60 rpm is 6.28 per second. For a frequency, divide by `turn(1.0)`.
    #[inline]
    pub fn via_radians<V: Unit>(self) -> Quantity<V, T>
    where
        U: ViaRadians<V>,
        T: Continuous,
    {
        // The radian is the base unit of angle, so the ratio of the scales is the whole factor.
        Quantity::new(T::converted(self.value, &Between::<U, V>::PLAN))
    }
}
