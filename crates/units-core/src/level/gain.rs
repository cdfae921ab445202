//! Gains, which are ordinary quantities, and the ratios that they stand for.

use core::ops::Add;

use units_model::level::curve::{Curve, Slope};
use units_model::level::logarithm::signed;

use super::rules::{Decibels, Moves, Steps};
use crate::catalog::built_in::wider::dimensions;
use crate::catalog::built_in::wider::units::Decibel;
use crate::units::Scalar;
use crate::{Float, Level, Quantity, Unit, UnitOf};

pub(super) type Gain<T> = Quantity<Decibel, T>;

/// The decibels in a decade.
const POWER: i32 = 10;
const AMPLITUDE: i32 = 20;

const fn curve<U: Unit>(decibels: i32) -> Curve {
    Curve::with(Slope::new(signed(decibels).mul(U::ANY.0.wide(-1))), &Scalar::ANY.0, &Scalar::ANY.0)
}

impl<U: UnitOf<dimensions::Gain>, T: Float> Quantity<U, T> {
    /// The ratio of two powers that this gain stands for.
    ///
    /// ```
    /// assert_eq!(units_core::more::dB(20.0).power_ratio(), 100.0);
    /// ```
    #[inline]
    pub fn power_ratio(self) -> T {
        const { &curve::<U>(POWER) }.to_linear(self.value)
    }

    /// The ratio of two amplitudes, such as voltages, that this gain stands for.
    ///
    /// ```
    /// use units_core::more::{Np, dB};
    ///
    /// assert_eq!(dB(20.0).amplitude_ratio(), 10.0);
    /// assert_eq!(Np(1.0).amplitude_ratio(), std::f64::consts::E);
    /// ```
    #[inline]
    pub fn amplitude_ratio(self) -> T {
        const { &curve::<U>(AMPLITUDE) }.to_linear(self.value)
    }

    /// The gain for a ratio of two powers. That of zero is minus infinity, and that of a negative ratio NaN.
    ///
    /// ```
    /// use units_core::more::{Gain, dB};
    ///
    /// assert_eq!(Gain::from_power_ratio(0.001), dB(-30.0));
    /// ```
    #[inline]
    pub fn from_power_ratio(ratio: T) -> Self {
        Self::new(const { &curve::<U>(POWER) }.level_of_float(ratio).round())
    }

    /// The gain for a ratio of two amplitudes. That of zero is minus infinity, and that of a negative ratio NaN.
    ///
    /// ```
    /// use units_core::more::{Gain, dB};
    ///
    /// assert_eq!(Gain::from_amplitude_ratio(100.0), dB(40.0));
    /// ```
    #[inline]
    pub fn from_amplitude_ratio(ratio: T) -> Self {
        Self::new(const { &curve::<U>(AMPLITUDE) }.level_of_float(ratio).round())
    }
}

impl<T> Steps<T> for Decibels {
    type Step = Gain<T>;

    #[inline]
    fn step(value: T) -> Gain<T> {
        Quantity::new(value)
    }
}

#[diagnostic::do_not_recommend]
impl<L, T: Float> Add<Level<L, T>> for Gain<T>
where
    Self: Moves<L, T>,
{
    type Output = Level<L, T>;

    #[inline]
    fn add(self, level: Level<L, T>) -> Level<L, T> {
        level + self
    }
}
