//! Complex numbers as storage, for phasors and impedances.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use num_complex::Complex;
use num_traits::Num;

use crate::quantity::open::Arithmetic;
use crate::typelevel::rules::{DifferenceOf, Per};
use crate::units::Scalar;
use crate::{Float, Linear, Quantity, Storage, Unit};

/// Only the real part of a point counts from the scale's zero. The imaginary part is a difference.
impl<T: Float + Num> Storage for Complex<T> {
    type Scalar = T;

    #[inline]
    fn map(self, change: impl Fn(T) -> T) -> Self {
        Self::new(change(self.re), change(self.im))
    }

    #[inline]
    fn map_with_offset(value: Self, with: impl Fn(T) -> T, without: impl Fn(T) -> T) -> Self {
        Self::new(with(value.re), without(value.im))
    }
}

impl<T: Float + Num> Arithmetic for Complex<T> {}

/// These need the feature `num-complex`.
impl<U: Unit, T: Float> Quantity<U, Complex<T>> {
    /// A complex quantity from its real and its imaginary part.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::from_parts(ohm(3.0), ohm(4.0)).to_string(), "3+4i ohm");
    /// ```
    #[inline]
    pub fn from_parts(re: Quantity<U, T>, im: Quantity<DifferenceOf<U>, T>) -> Self {
        Self::new(Complex::new(re.value, im.value))
    }

    /// The real part.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::from_parts(ohm(3.0), ohm(4.0)).re(), ohm(3.0));
    /// ```
    #[inline]
    pub fn re(self) -> Quantity<U, T> {
        Quantity::new(self.value.re)
    }

    /// The imaginary part. That of a point is a difference.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let wave = Quantity::from_parts(C(20.0), delta_C(5.0));
    /// assert_eq!((wave.to(F).re(), wave.to(F).im()), (F(68.0), delta_F(9.0)));
    /// ```
    #[inline]
    pub fn im(self) -> Quantity<DifferenceOf<U>, T> {
        Quantity::new(self.value.im)
    }

    /// The complex conjugate.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::from_parts(A(3.0), A(4.0)).conj().im(), A(-4.0));
    /// ```
    #[inline]
    pub fn conj(self) -> Self {
        Self::new(Complex::new(self.value.re, -self.value.im))
    }
}

/// These need the feature `num-complex`, and `std` or `libm`.
#[cfg(any(feature = "std", feature = "libm"))]
impl<U: Linear, T: Float> Quantity<U, Complex<T>> {
    /// A complex quantity from its size and its phase, in any unit of angle.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::from_polar(V(230.0), deg(90.0)), Quantity::from_parts(V(0.0), V(230.0)));
    /// ```
    #[inline]
    pub fn from_polar<A: crate::typelevel::rules::Angular>(
        norm: Quantity<U, T>,
        arg: Quantity<A, T>,
    ) -> Self {
        let (sine, cosine) = arg.sin_cos();
        Self::from_parts(norm * cosine, norm * sine)
    }

    /// The size, in the same unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::from_parts(ohm(3.0), ohm(4.0)).norm(), ohm(5.0));
    /// ```
    #[inline]
    pub fn norm(self) -> Quantity<U, T> {
        self.re().hypot(self.im())
    }

    /// The phase, from -π to π.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::from_parts(V(2.0), V(-2.0)).arg().to(deg), deg(-45.0));
    /// ```
    #[inline]
    pub fn arg(self) -> Quantity<crate::units::Radian, T> {
        self.im().atan2(self.re())
    }
}

/// The operators whose result is complex though the left side is not, and those with a plain
/// complex number.
macro_rules! operators {
    ($($float:ident)*) => {$(
        operators!(@quotient $float, Quantity<U, $float>, Quantity<V, Complex<$float>>);
        operators!(@quotient $float, Quantity<U, $float>, &Quantity<V, Complex<$float>>);
        operators!(@quotient $float, &Quantity<U, $float>, Quantity<V, Complex<$float>>);
        operators!(@quotient $float, &Quantity<U, $float>, &Quantity<V, Complex<$float>>);
        operators!(@plain $float, $float);
        operators!(@plain $float, Complex<$float>);
        operators!(
            @one [U, V] Div div $float, Quantity<U, Complex<$float>>, V, $float, |a, b| a / b.value,
            Scalar: Per<U, Output = V>
        );

        #[diagnostic::do_not_recommend]
        impl<U: Linear> MulAssign<Complex<$float>> for Quantity<U, Complex<$float>> {
            #[inline]
            fn mul_assign(&mut self, number: Complex<$float>) {
                self.value *= number;
            }
        }

        #[diagnostic::do_not_recommend]
        impl<U: Linear> DivAssign<Complex<$float>> for Quantity<U, Complex<$float>> {
            #[inline]
            fn div_assign(&mut self, number: Complex<$float>) {
                self.value /= number;
            }
        }
    )*};
    (@quotient $float:ident, $left:ty, $right:ty) => {
        operators!(@one [U: Per<V>, V] Div div $left, $right, U::Output, $float, |a, b| a.value / b.value);
    };
    (@plain $float:ident, $held:ty) => {
        operators!(@one [U: Linear] Mul mul Quantity<U, $held>, Complex<$float>, U, $float, |a, b| a.value * b);
        operators!(@one [U: Linear] Div div Quantity<U, $held>, Complex<$float>, U, $float, |a, b| a.value / b);
        operators!(@one [U: Linear] Mul mul Complex<$float>, Quantity<U, $held>, U, $float, |a, b| a * b.value);
        operators!(
            @one [U, V] Div div Complex<$float>, Quantity<U, $held>, V, $float, |a, b| a / b.value,
            Scalar: Per<U, Output = V>
        );
    };
    (
        @one [$($generics:tt)*] $name:ident $method:ident $left:ty, $right:ty, $unit:ty, $float:ident,
        |$a:ident, $b:ident| $value:expr $(, $($bounds:tt)*)?
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name<$right> for $left $(where $($bounds)*)? {
            type Output = Quantity<$unit, Complex<$float>>;

            #[inline]
            fn $method(self, $b: $right) -> Self::Output {
                let $a = self;
                Quantity::new($value)
            }
        }
    };
}

operators!(f32 f64);
