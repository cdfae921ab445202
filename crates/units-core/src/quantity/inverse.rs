//! The angle that has a given sine, cosine or tangent.

use super::functions::Real;
use crate::Quantity;
use crate::typelevel::rules::Dimensionless;
use crate::units::Radian;

/// These need the feature `std` or `libm`. Each takes a plain number or a dimensionless quantity.
impl<T: Real> Quantity<Radian, T> {
    /// The angle with this sine, from -π/2 to π/2. It is NaN if there is none.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Angle::asin(1.0).to(deg), deg(90.0));
    /// ```
    #[inline]
    pub fn asin(sine: impl Into<T>) -> Self {
        Self::new(T::arcsine(sine.into()))
    }

    /// The angle with this cosine, from 0 to π. It is NaN if there is none.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Angle::acos(-1.0).to(deg), deg(180.0));
    /// ```
    #[inline]
    pub fn acos(cosine: impl Into<T>) -> Self {
        Self::new(T::arccosine(cosine.into()))
    }

    /// The angle with this tangent, from -π/2 to π/2.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Angle::atan(m(1000.0) / km(1.0)).to(deg), deg(45.0));
    /// ```
    #[inline]
    pub fn atan(tangent: impl Into<T>) -> Self {
        Self::new(T::arctangent(tangent.into()))
    }
}

/// `asin`, `acos` and `atan` as methods of a dimensionless quantity, with its scale applied. The
/// preludes bring them into scope. It needs the feature `std` or `libm`, and is sealed.
// As inherent methods, they would make the path `Quantity::asin` ambiguous.
pub trait InverseTrigonometry<U, T>: Sealed {
    /// The angle with this sine, from -π/2 to π/2. It is NaN if there is none.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((cm(100.0) / m(1.0)).asin().to(deg), deg(90.0));
    /// ```
    fn asin(&self) -> Quantity<Radian, T>
    where
        U: Dimensionless;

    /// The angle with this cosine, from 0 to π. It is NaN if there is none.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((W(1000.0) / kW(1.0)).acos(), rad(0.0));
    /// ```
    fn acos(&self) -> Quantity<Radian, T>
    where
        U: Dimensionless;

    /// The angle with this tangent, from -π/2 to π/2.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(percent(100.0).atan().to(deg), deg(45.0));
    /// ```
    fn atan(&self) -> Quantity<Radian, T>
    where
        U: Dimensionless;
}

pub trait Sealed {}

impl<U, T> Sealed for Quantity<U, T> {}

macro_rules! methods {
    ($($name:ident)*) => {$(
        #[inline]
        fn $name(&self) -> Quantity<Radian, T>
        where
            U: Dimensionless,
        {
            Quantity::$name(self.clone().number())
        }
    )*};
}

impl<U, T: Real> InverseTrigonometry<U, T> for Quantity<U, T> {
    methods!(asin acos atan);
}
