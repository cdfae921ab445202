//! What a quantity can hold.

use core::ops::{Add, Sub};

use units_model::convert::fast::FastPlan;
use units_model::convert::plan::Plan;
use units_model::number::primitive::Raw;

use crate::Float;

/// A vector, or any other type made of floats, that a [`Quantity`](crate::Quantity) can hold.
///
/// Such a quantity adds, subtracts, scales and converts, and multiplies or divides by a quantity
/// that holds a float.
///
/// ```
/// use std::ops::{Add, Sub};
/// use units_core::{Storage, prelude::*};
///
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Pair(f64, f64);
/// # impl Add for Pair { type Output = Self; fn add(self, o: Self) -> Self { Pair(self.0 + o.0, self.1 + o.1) } }
/// # impl Sub for Pair { type Output = Self; fn sub(self, o: Self) -> Self { Pair(self.0 - o.0, self.1 - o.1) } }
///
/// impl Storage for Pair {
///     type Scalar = f64;
///
///     fn map(self, change: impl Fn(f64) -> f64) -> Self {
///         Pair(change(self.0), change(self.1))
///     }
/// }
///
/// let step = Quantity::<Kilometer, _>::new(Pair(3.0, 4.0));
/// assert_eq!((step.to(m) / s(2.0)).value(), Pair(1500.0, 2000.0));
/// ```
pub trait Storage: Sized + Add<Output = Self> + Sub<Output = Self> {
    /// The type of each component.
    type Scalar: Float;

    /// Applies `change` to each component.
    fn map(self, change: impl Fn(Self::Scalar) -> Self::Scalar) -> Self;

    /// Converts, given the change of a component with and without the offset between two scales.
    #[doc(hidden)]
    #[inline(always)]
    fn map_with_offset(
        value: Self,
        with: impl Fn(Self::Scalar) -> Self::Scalar,
        _without: impl Fn(Self::Scalar) -> Self::Scalar,
    ) -> Self {
        value.map(with)
    }
}

/// A primitive number or a [`Storage`]. The operators of `core` are calls in a debug build, so
/// these stand in for them.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot hold a `{Self}`",
    note = "use a primitive number, or implement `units_core::Storage` for the type"
)]
pub trait Value: Sized {
    type Scalar: Copy;
    fn plus(a: Self, b: Self) -> Self;
    fn minus(a: Self, b: Self) -> Self;
    fn scaled(a: Self, factor: Self::Scalar) -> Self;
    fn divided(a: Self, divisor: Self::Scalar) -> Self;
    /// The value, if it is a primitive number.
    fn primitive(_value: &Self) -> Option<Raw> {
        None
    }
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
pub trait Divides<B> {
    fn divide(a: Self, b: B) -> Self;
}

#[diagnostic::do_not_recommend]
impl<S: Storage> Value for S {
    type Scalar = S::Scalar;

    #[inline(always)]
    fn plus(a: S, b: S) -> S {
        a + b
    }

    #[inline(always)]
    fn minus(a: S, b: S) -> S {
        a - b
    }

    #[inline(always)]
    fn scaled(a: S, factor: S::Scalar) -> S {
        a.map(|component| component * factor)
    }

    #[inline(always)]
    fn divided(a: S, divisor: S::Scalar) -> S {
        a.map(|component| component / divisor)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Storage> Continuous for S {
    #[inline(always)]
    fn converted(value: S, plan: &Plan) -> S {
        S::map_with_offset(
            value,
            |component| Continuous::converted(component, plan),
            |component| Continuous::converted(component, &plan.without_offset()),
        )
    }

    #[inline(always)]
    fn scaled_by(value: S, factor: f64) -> S {
        Value::scaled(value, scalar::<S::Scalar>(factor))
    }

    #[inline(always)]
    fn converted_fast(value: S, plan: &FastPlan) -> S {
        S::map_with_offset(
            value,
            |component| Continuous::converted_fast(component, plan),
            |component| Continuous::converted_fast(component, &plan.without_offset()),
        )
    }
}

/// Factories give `f64`, so a vector of `f32` takes either float as a factor.
macro_rules! with_floats {
    ($($float:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: Storage> Multiplies<$float> for S {
            type Product = S;

            #[inline(always)]
            fn multiply(a: S, b: $float) -> S {
                Value::scaled(a, scalar::<S::Scalar>(b.into()))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: Storage> Multiplies<S> for $float {
            type Product = S;

            #[inline(always)]
            fn multiply(a: $float, b: S) -> S {
                Multiplies::multiply(b, a)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: Storage> Divides<$float> for S {
            #[inline(always)]
            fn divide(a: S, b: $float) -> S {
                Value::divided(a, scalar::<S::Scalar>(b.into()))
            }
        }
    )*};
}

with_floats!(f32 f64);

#[inline(always)]
fn scalar<T: Float>(value: f64) -> T {
    T::of_f64(value)
}
