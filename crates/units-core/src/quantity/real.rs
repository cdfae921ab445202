//! Roots and rounding, which need `std` or `libm`.

use crate::typelevel::rules::{CubeRoot, SquareRoot};
use crate::{Float, Linear, Quantity};

/// For each function: its name here, in `std`, and in `libm` for `f32` and for `f64`.
macro_rules! real {
    ($($name:ident($($argument:ident),+) $std:ident $single:ident $double:ident;)*) => {
        pub trait Real: Sized {
            $(fn $name($($argument: Self),+) -> Self;)*
        }

        real!(@for f32 $($name($($argument),+) $std $single;)*);
        real!(@for f64 $($name($($argument),+) $std $double;)*);
    };
    (@for $float:ident $($name:ident($($argument:ident),+) $std:ident $libm:ident;)*) => {
        impl Real for $float {$(
            #[inline(always)]
            fn $name($($argument: Self),+) -> Self {
                #[cfg(feature = "std")]
                return $float::$std($($argument),+);
                #[cfg(not(feature = "std"))]
                return libm::$libm($($argument),+);
            }
        )*}
    };
}

real! {
    square_root(x) sqrt sqrtf sqrt;
    cube_root(x) cbrt cbrtf cbrt;
    hypotenuse(x, y) hypot hypotf hypot;
    rounded_down(x) floor floorf floor;
    rounded_up(x) ceil ceilf ceil;
    rounded(x) round roundf round;
    rounded_inward(x) trunc truncf trunc;
    sine(x) sin sinf sin;
    cosine(x) cos cosf cos;
    tangent(x) tan tanf tan;
    arcsine(x) asin asinf asin;
    arccosine(x) acos acosf acos;
    arctangent(x) atan atanf atan;
    direction(y, x) atan2 atan2f atan2;
}

/// These need the feature `std` or `libm`.
impl<U, T: Float> Quantity<U, T> {
    /// The square root. It compiles only if each exponent of the unit is even.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(ft2(9.0).sqrt(), ft(3.0));
    /// assert_eq!(ha(1.0).to(m2).sqrt(), m(100.0));
    /// ```
    #[inline]
    pub fn sqrt<V>(self) -> Quantity<V, T>
    where
        U: SquareRoot<Output = V>,
    {
        Quantity::new(T::square_root(self.value))
    }

    /// The cube root. It compiles only if each exponent of the unit is a multiple of three.
    #[inline]
    pub fn cbrt<V>(self) -> Quantity<V, T>
    where
        U: CubeRoot<Output = V>,
    {
        Quantity::new(T::cube_root(self.value))
    }

    /// The root of the sum of two squares, with no overflow on the way.
    #[inline]
    pub fn hypot(self, other: Self) -> Self
    where
        U: Linear,
    {
        Self::new(T::hypotenuse(self.value, other.value))
    }

    /// Rounds down to a whole number of this unit.
    #[inline]
    pub fn floor(self) -> Self {
        Self::new(T::rounded_down(self.value))
    }

    /// Rounds up to a whole number of this unit.
    #[inline]
    pub fn ceil(self) -> Self {
        Self::new(T::rounded_up(self.value))
    }

    /// Rounds to the nearest whole number of this unit, and a half away from zero.
    #[inline]
    pub fn round(self) -> Self {
        Self::new(T::rounded(self.value))
    }

    /// Rounds toward zero to a whole number of this unit.
    #[inline]
    pub fn trunc(self) -> Self {
        Self::new(T::rounded_inward(self.value))
    }
}
