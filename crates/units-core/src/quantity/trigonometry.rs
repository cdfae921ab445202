//! Functions of angles in any unit.
//!
//! No float is exactly π, so an angle in degrees or turns loses its whole quarter turns before it
//! becomes radians. That makes the sine of 180° zero.

use super::convert::Between;
use super::real::Real;
use crate::convert::plan::{Factor, Plan};
use crate::scale::wide::Signed;
use crate::types::rules::Angular;
use crate::units::{Radian, Turn};
use crate::{Float, Linear, Quantity, Unit};

/// An angle as quarter turns and radians. `low` is what the rounding of `radians` lost.
struct Reduced {
    quarters: i64,
    radians: f64,
    low: f64,
}

impl Reduced {
    #[inline]
    fn new<U: Unit>(angle: f64) -> Self {
        let Plan::Factor(Factor::Single(turn)) = Between::<Turn, U>::PLAN else {
            return Self { quarters: 0, radians: Between::<U, Radian>::PLAN.apply(angle), low: 0.0 };
        };
        let within_turn = angle % turn;
        let quarters = f64::rounded(4.0 * within_turn / turn);
        let rest = within_turn - quarters * turn / 4.0;
        if rest == 0.0 || rest.is_nan() {
            return Self { quarters: quarters as i64, radians: rest, low: 0.0 };
        }
        let exact = Signed::from_f64(rest).mul(const { U::ANY.wide(1) });
        let radians = exact.to_f64();
        Self { quarters: quarters as i64, radians, low: exact.add(Signed::from_f64(-radians)).to_f64() }
    }

    /// The sine of this angle plus some quarter turns.
    #[inline]
    fn sine(&self, more: i64) -> f64 {
        let (quarters, x) = (self.quarters + more, self.radians);
        let value = match (quarters & 1, self.low == 0.0) {
            (0, true) => f64::sine(x),
            (0, false) => f64::sine(x) + self.low * f64::cosine(x),
            (_, true) => f64::cosine(x),
            (_, false) => f64::cosine(x) - self.low * f64::sine(x),
        };
        if quarters & 2 == 0 { value } else { 0.0 - value }
    }

    #[inline]
    fn tangent(&self) -> f64 {
        let mut value = f64::tangent(self.radians);
        if self.low != 0.0 {
            value += self.low * (1.0 + value * value);
        }
        match self.quarters & 1 {
            0 => value,
            _ if value == 0.0 => self.sine(0) * f64::INFINITY,
            _ => -1.0 / value,
        }
    }
}

/// These need the feature `std` or `libm`.
impl<U, T: Float> Quantity<U, T> {
    /// The sine of an angle in any unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((deg(30.0).sin(), deg(180.0).sin(), turn(0.25).sin()), (0.5, 0.0, 1.0));
    /// ```
    #[inline]
    pub fn sin(self) -> T
    where
        U: Angular,
    {
        T::of_f64(Reduced::new::<U>(T::as_f64(self.value)).sine(0))
    }

    /// The cosine of an angle in any unit.
    #[inline]
    pub fn cos(self) -> T
    where
        U: Angular,
    {
        T::of_f64(Reduced::new::<U>(T::as_f64(self.value)).sine(1))
    }

    /// The tangent of an angle in any unit. That of a right angle is infinite.
    #[inline]
    pub fn tan(self) -> T
    where
        U: Angular,
    {
        T::of_f64(Reduced::new::<U>(T::as_f64(self.value)).tangent())
    }

    /// The direction of the point whose y is `self`, from -π to π.
    #[inline]
    pub fn atan2(self, x: Self) -> Quantity<Radian, T>
    where
        U: Linear,
    {
        Quantity::new(T::direction(self.value, x.value))
    }
}

/// These need the feature `std` or `libm`. Each takes a plain number or a dimensionless quantity.
impl<T: Float> Quantity<Radian, T> {
    /// The angle with this sine, from -π/2 to π/2. It is NaN if there is none.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Angle::asin(1.0).to(deg), deg(90.0));
    /// assert_eq!(Angle::atan(m(1000.0) / km(1.0)).to(deg), deg(45.0));
    /// ```
    #[inline]
    pub fn asin(sine: impl Into<T>) -> Self {
        Self::new(T::arcsine(sine.into()))
    }

    /// The angle with this cosine, from 0 to π. It is NaN if there is none.
    #[inline]
    pub fn acos(cosine: impl Into<T>) -> Self {
        Self::new(T::arccosine(cosine.into()))
    }

    /// The angle with this tangent, from -π/2 to π/2.
    #[inline]
    pub fn atan(tangent: impl Into<T>) -> Self {
        Self::new(T::arctangent(tangent.into()))
    }
}
