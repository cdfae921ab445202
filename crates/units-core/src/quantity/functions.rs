//! The functions of a number, from `std` or `libm` for a float and from [`Elementary`] for other storage.

use units_model::number::power::power;

use super::open::Arithmetic;
use super::storage::Continuous;
use crate::Storage;

/// A function of floats: its name here, in `std`, and in `libm`.
macro_rules! of_floats {
    ($float:ident: $($name:ident($($argument:ident),+) $std:ident $libm:ident;)*) => {$(
        #[cfg(any(feature = "std", feature = "libm"))]
        #[inline]
        fn $name($($argument: Self),+) -> Self {
            #[cfg(feature = "std")]
            return $float::$std($($argument),+);
            #[cfg(not(feature = "std"))]
            return libm::$libm($($argument),+);
        }
    )*};
}

/// Each row has a function's name here, in `std`, and in `libm` for `f32` and for `f64`. A bound on `Float`
/// brings these names into a user's scope, so they are none that another trait of numbers has.
macro_rules! functions {
    (
        any: $($name:ident($first:ident $(, $more:ident)*) $std:ident $single:ident $double:ident $what:literal;)*
        @floats: $($only:ident($($argument:ident),+) $only_std:ident $only_single:ident $only_double:ident;)*
    ) => {
        /// Storage that has powers, roots, and trigonometric and exponential functions. A quantity of it
        /// has the methods of the same names, and `pow`, `pow_ratio`, `recip` and `sin_cos`.
        ///
        /// Each means what the method of `f64` does. A quantity applies its unit first, so an angle arrives
        /// in radians. The module [`storage`](crate::storage) has an example.
        pub trait Elementary: Arithmetic + Clone + From<<Self as Storage>::Scalar> {
            /// A whole power.
            fn powi(self, exponent: i32) -> Self;
            $(#[doc = $what] fn $std(self $(, $more: Self)*) -> Self;)*
        }

        #[diagnostic::on_unimplemented(
            message = "a quantity of `{Self}` has no powers, roots or other functions",
            note = "for an integer, use `cast` first; for other storage, implement `units_core::storage::Elementary`"
        )]
        pub trait Real: Continuous + Clone {
            /// Applies the first to a float, and the second to anything else.
            fn either(x: Self, float: impl Fn(f64) -> f64, other: impl Fn(Self) -> Self) -> Self;
            fn whole_power(x: Self, exponent: i32) -> Self;
            fn of_constant(number: f64) -> Self;
            $(#[cfg(any(feature = "std", feature = "libm"))] fn $name($first: Self $(, $more: Self)*) -> Self;)*
        }

        pub trait Rounds: Sized {
            $(#[cfg(any(feature = "std", feature = "libm"))] fn $only($($argument: Self),+) -> Self;)*
        }

        #[diagnostic::do_not_recommend]
        impl<S: Elementary> Real for S {
            fn either(x: S, _: impl Fn(f64) -> f64, other: impl Fn(S) -> S) -> S {
                other(x)
            }

            fn whole_power(x: S, exponent: i32) -> S {
                x.powi(exponent)
            }

            fn of_constant(number: f64) -> S {
                S::from(Real::of_constant(number))
            }

            $(#[cfg(any(feature = "std", feature = "libm"))]
            fn $name($first: S $(, $more: S)*) -> S {
                $first.$std($($more),*)
            })*
        }

        functions!(@for f32 [$($name($first $(, $more)*) $std $single;)*] [$($only($($argument),+) $only_std $only_single;)*]);
        functions!(@for f64 [$($name($first $(, $more)*) $std $double;)*] [$($only($($argument),+) $only_std $only_double;)*]);
    };
    (@for $float:ident [$($any:tt)*] [$($only:tt)*]) => {
        #[diagnostic::do_not_recommend]
        impl Real for $float {
            #[inline]
            fn either(x: Self, float: impl Fn(f64) -> f64, _: impl Fn(Self) -> Self) -> Self {
                float(x.into()) as $float
            }

            #[inline]
            fn whole_power(x: Self, exponent: i32) -> Self {
                (if exponent == -1 { 1.0 / f64::from(x) } else { power(x.into(), exponent) }) as $float
            }

            #[inline]
            fn of_constant(number: f64) -> Self {
                number as $float
            }

            of_floats!($float: $($any)*);
        }

        impl Rounds for $float {
            of_floats!($float: $($only)*);
        }
    };
}

functions! {
    any:
    square_root(x) sqrt sqrtf sqrt "The square root.";
    cube_root(x) cbrt cbrtf cbrt "The cube root.";
    hypotenuse(x, other) hypot hypotf hypot "The root of the sum of two squares.";
    raised(x, exponent) powf powf pow "Any power.";
    sine(x) sin sinf sin "The sine.";
    cosine(x) cos cosf cos "The cosine.";
    tangent(x) tan tanf tan "The tangent.";
    arcsine(x) asin asinf asin "The angle with this sine.";
    arccosine(x) acos acosf acos "The angle with this cosine.";
    arctangent(x) atan atanf atan "The angle with this tangent.";
    direction(y, x) atan2 atan2f atan2 "The direction of the point whose y is `self`.";
    hyperbolic_tangent(x) tanh tanhf tanh "The hyperbolic tangent.";
    exponential(x) exp expf exp "e to this power.";
    exponential_less_one(x) exp_m1 expm1f expm1 "e to this power, less one.";
    natural_logarithm(x) ln logf log "The natural logarithm.";
    logarithm_of_one_more(x) ln_1p log1pf log1p "The natural logarithm of one more than this.";
    decimal_logarithm(x) log10 log10f log10 "The logarithm to base 10.";
    binary_logarithm(x) log2 log2f log2 "The logarithm to base 2.";
    @floats:
    rounded_down(x) floor floorf floor;
    rounded_up(x) ceil ceilf ceil;
    rounded(x) round roundf round;
    rounded_inward(x) trunc truncf trunc;
    fused(x, y, z) mul_add fmaf fma;
}
