//! The hidden traits that the operators call, and their impls for any [`Storage`].

use core::ops::{Add, Sub};

use units_model::convert::fast::FastPlan;
use units_model::convert::plan::Plan;
use units_model::number::primitive::Raw;

use super::open::{Arithmetic, Promote};
use crate::{Float, Storage};

/// A primitive number or a [`Storage`]. The operators of `core` are calls in a debug build, so
/// these stand in for them.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot hold a `{Self}`",
    note = "use a primitive number, or implement `units_core::Storage` for the type"
)]
pub trait Value: Sums<Self, Self> {
    type Scalar: Copy;
    /// What stands for this type when it divides an `A`. A primitive leaves the result to `A`.
    type Under<A>;
    fn scaled(a: Self, factor: Self::Scalar) -> Self;
    fn divided(a: Self, divisor: Self::Scalar) -> Self;
    /// The value, if it is a primitive number.
    fn primitive(_value: &Self) -> Option<Raw> {
        None
    }
}

/// The result of a sum of an `A` and a `B`.
pub trait Sums<A, B>: Sized + Add<Output = Self> + Sub<Output = Self> {
    fn both(a: A, b: B) -> (Self, Self);

    #[inline]
    fn plus(a: A, b: B) -> Self {
        let (a, b) = Self::both(a, b);
        a + b
    }

    #[inline]
    fn minus(a: A, b: B) -> Self {
        let (a, b) = Self::both(a, b);
        a - b
    }
}

/// The type in which an `A` and a `B` meet. It is a trait of `()`, so that either infers the other.
#[diagnostic::on_unimplemented(
    message = "cannot combine a quantity of `{A}` with one of `{B}`",
    label = "both sides must hold the same type",
    note = "give both the same number type, with `cast`, `try_cast` or `widen`"
)]
pub trait Meet<A, B> {
    type Common;
}

#[diagnostic::do_not_recommend]
impl<T> Meet<T, T> for () {
    type Common = T;
}

/// A value that converts with rounding, and so cannot fail to.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` does not convert with `to` or `convert`",
    note = "an integer converts exactly or fails: use `try_to`, `to_floor`, `to_ceil` or `to_nearest`"
)]
pub trait Continuous: Sized {
    fn converted(value: Self, plan: &Plan) -> Self;
    fn scaled_by(value: Self, factor: f64) -> Self;
    fn converted_fast(value: Self, plan: &FastPlan) -> Self;
}

#[diagnostic::on_unimplemented(
    message = "cannot multiply a quantity of `{Self}` by one of `{B}`",
    note = "give both the same number type, with `cast`, `try_cast` or `widen`",
    note = "a vector of glam must be of version 0.34 (feature `glam`) or 0.33 (`glam033`), and one of nalgebra of 0.35"
)]
pub trait Multiplies<B> {
    type Product;
    fn multiply(a: Self, b: B) -> Self::Product;
}

#[diagnostic::on_unimplemented(
    message = "cannot divide a quantity of `{Self}` by one of `{B}`",
    note = "give both the same number type, with `cast`, `try_cast` or `widen`"
)]
pub trait Divides<B, Quotient = Self> {
    fn divide(a: Self, b: B) -> Quotient;
}

#[diagnostic::do_not_recommend]
impl<S: Storage> Value for S {
    type Scalar = S::Scalar;
    type Under<A> = S;

    #[inline]
    fn scaled(a: S, factor: S::Scalar) -> S {
        a.map(|component| component * factor)
    }

    #[inline]
    fn divided(a: S, divisor: S::Scalar) -> S {
        a.map(|component| component / divisor)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Storage> Continuous for S {
    #[inline]
    fn converted(value: S, plan: &Plan) -> S {
        S::map_with_offset(
            value,
            |component| Continuous::converted(component, plan),
            |component| Continuous::converted(component, &plan.without_offset()),
        )
    }

    #[inline]
    fn scaled_by(value: S, factor: f64) -> S {
        Value::scaled(value, scalar::<S::Scalar>(factor))
    }

    #[inline]
    fn converted_fast(value: S, plan: &FastPlan) -> S {
        S::map_with_offset(
            value,
            |component| Continuous::converted_fast(component, plan),
            |component| Continuous::converted_fast(component, &plan.without_offset()),
        )
    }
}

#[diagnostic::do_not_recommend]
impl<S: Storage> Sums<S, S> for S {
    #[inline]
    fn both(a: S, b: S) -> (S, S) {
        (a, b)
    }
}

/// An `f64` on one side.
macro_rules! promotions {
    ($($left:ty, $right:ty, |$a:ident, $b:ident| $both:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: Storage> Meet<$left, $right> for () where f64: Promote<S> {
            type Common = S;
        }

        #[diagnostic::do_not_recommend]
        impl<S: Storage> Sums<$left, $right> for S where f64: Promote<S> {
            #[inline]
            fn both($a: $left, $b: $right) -> (S, S) {
                $both
            }
        }
    )*};
}

promotions! {
    S, f64, |a, b| (a, f64::promote(b));
    f64, S, |a, b| (f64::promote(a), b);
}

#[diagnostic::do_not_recommend]
impl<S: Arithmetic> Multiplies<S> for S {
    type Product = S;

    #[inline]
    fn multiply(a: S, b: S) -> S {
        a * b
    }
}

#[diagnostic::do_not_recommend]
impl<S: Arithmetic> Divides<S> for S {
    #[inline]
    fn divide(a: S, b: S) -> S {
        a / b
    }
}

#[diagnostic::do_not_recommend]
impl<S: Arithmetic> Divides<S, S> for f64
where
    f64: Promote<S>,
{
    #[inline]
    fn divide(a: f64, b: S) -> S {
        f64::promote(a) / b
    }
}

/// Factories give `f64`, so a vector of `f32` takes either float as a factor.
macro_rules! with_floats {
    ($($float:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: Storage> Multiplies<$float> for S {
            type Product = S;

            #[inline]
            fn multiply(a: S, b: $float) -> S {
                Value::scaled(a, scalar::<S::Scalar>(b.into()))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: Storage> Multiplies<S> for $float {
            type Product = S;

            #[inline]
            fn multiply(a: $float, b: S) -> S {
                Multiplies::multiply(b, a)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: Storage> Divides<$float> for S {
            #[inline]
            fn divide(a: S, b: $float) -> S {
                Value::divided(a, scalar::<S::Scalar>(b.into()))
            }
        }
    )*};
}

with_floats!(f32 f64);

#[inline]
fn scalar<T: Float>(value: f64) -> T {
    T::of_f64(value)
}
