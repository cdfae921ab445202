//! Functions of angles in any unit.
//!
//! No float is exactly π, so an angle in degrees or turns loses its whole quarter turns before it
//! becomes radians. That makes the sine of 180° zero.

use core::f64::consts::FRAC_1_SQRT_2;

use units_model::convert::plan::{Multiplier, Plan};

use super::convert::Between;
use super::functions::{Real, Rounds};
use crate::typelevel::rules::Angular;
use crate::units::{Radian, Turn};
use crate::{Linear, Quantity, Unit};

/// An angle as quarter turns and radians.
struct Reduced {
    quarters: i64,
    radians: f64,
    /// Whether `radians` stands for exactly an eighth of a turn, either way.
    is_diagonal: bool,
}

impl Reduced {
    #[inline]
    fn new<U: Unit>(angle: f64) -> Self {
        let to_radians = Between::<U, Radian>::PLAN;
        let Plan::Multiply(Multiplier::Single(turn)) = Between::<Turn, U>::PLAN else {
            return Self { quarters: 0, radians: to_radians.apply(angle), is_diagonal: false };
        };
        let within_turn = angle % turn;
        let quarters = f64::rounded(4.0 * within_turn / turn);
        let rest = within_turn - quarters * turn / 4.0;
        Self {
            quarters: quarters as i64,
            radians: to_radians.apply(rest),
            is_diagonal: 8.0 * rest.abs() == turn,
        }
    }

    /// The sine of this angle plus some quarter turns.
    #[inline]
    fn sine(&self, more: i64) -> f64 {
        let quarters = self.quarters + more;
        let value = match (quarters & 1, self.is_diagonal) {
            (0, false) => f64::sine(self.radians),
            (_, false) => f64::cosine(self.radians),
            (0, true) => FRAC_1_SQRT_2.copysign(self.radians),
            (_, true) => FRAC_1_SQRT_2,
        };
        if quarters & 2 == 0 { value } else { 0.0 - value }
    }

    #[inline]
    fn tangent(&self) -> f64 {
        let value = if self.is_diagonal { self.radians.signum() } else { f64::tangent(self.radians) };
        match self.quarters & 1 {
            0 => value,
            _ if value == 0.0 => self.sine(0) * f64::INFINITY,
            _ => -1.0 / value,
        }
    }
}

/// A float is reduced first. Other storage takes its own function of the radians.
#[inline]
fn of_angle<U: Unit, T: Real>(
    angle: Quantity<U, T>,
    float: impl Fn(&Reduced) -> f64,
    other: impl Fn(T) -> T,
) -> T {
    T::either(
        angle.value,
        |angle| float(&Reduced::new::<U>(angle)),
        |angle| other(T::converted(angle, &Between::<U, Radian>::PLAN)),
    )
}

/// These need the feature `std` or `libm`. An infinite angle gives NaN.
impl<U, T: Real> Quantity<U, T> {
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
        of_angle(self, |angle| angle.sine(0), T::sine)
    }

    /// The cosine of an angle in any unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((deg(90.0).cos(), turn(0.5).cos()), (0.0, -1.0));
    /// ```
    #[inline]
    pub fn cos(self) -> T
    where
        U: Angular,
    {
        of_angle(self, |angle| angle.sine(1), T::cosine)
    }

    /// The sine and the cosine of an angle in any unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(deg(90.0).sin_cos(), (1.0, 0.0));
    /// ```
    #[inline]
    pub fn sin_cos(self) -> (T, T)
    where
        U: Angular,
    {
        (self.clone().sin(), self.cos())
    }

    /// The tangent of an angle in any unit. That of a right angle is infinite.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((deg(45.0).tan(), deg(90.0).tan()), (1.0, f64::INFINITY));
    /// ```
    #[inline]
    pub fn tan(self) -> T
    where
        U: Angular,
    {
        of_angle(self, Reduced::tangent, T::tangent)
    }

    /// The direction of the point whose y is `self`, from -π to π.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(m(2.0).atan2(m(-2.0)).to(deg), deg(135.0));
    /// ```
    #[inline]
    pub fn atan2(self, x: Self) -> Quantity<Radian, T>
    where
        U: Linear,
    {
        Quantity::new(T::direction(self.value, x.value))
    }
}
