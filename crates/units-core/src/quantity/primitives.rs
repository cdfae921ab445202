//! The traits of `number` and `storage`, for each primitive float and integer.

use core::cmp::Ordering;

use units_model::convert::fast::FastPlan;
use units_model::convert::plan::Plan;
use units_model::number::primitive::{Primitive, Raw};
use units_model::number::wide::Format;

use super::number::{Float, Floating, Integer, Number, Operand};
use super::storage::{Continuous, Divides, Multiplies, Sums, Value};

macro_rules! arithmetic {
    ($number:ident) => {
        impl Number for $number {}
        impl Operand for $number {}

        #[diagnostic::do_not_recommend]
        impl Sums<Self, Self> for $number {
            #[inline]
            fn both(a: Self, b: Self) -> (Self, Self) {
                (a, b)
            }

            #[inline(always)]
            fn plus(a: Self, b: Self) -> Self {
                a + b
            }

            #[inline(always)]
            fn minus(a: Self, b: Self) -> Self {
                a - b
            }
        }

        #[diagnostic::do_not_recommend]
        impl Value for $number {
            type Scalar = Self;
            type Under<A> = A;

            #[inline(always)]
            fn scaled(a: Self, factor: Self) -> Self {
                a * factor
            }

            #[inline(always)]
            fn divided(a: Self, divisor: Self) -> Self {
                a / divisor
            }

            #[inline]
            fn primitive(value: &Self) -> Option<Raw> {
                Some(Self::raw(*value))
            }
        }

        #[diagnostic::do_not_recommend]
        impl Multiplies<Self> for $number {
            type Product = Self;

            #[inline(always)]
            fn multiply(a: Self, b: Self) -> Self {
                a * b
            }
        }

        #[diagnostic::do_not_recommend]
        impl Divides<Self> for $number {
            #[inline(always)]
            fn divide(a: Self, b: Self) -> Self {
                a / b
            }
        }
    };
}

macro_rules! floats {
    ($($float:ident $format:ident $apply:ident $cast:ident;)*) => {$(
        arithmetic!($float);

        impl Float for $float {}

        #[diagnostic::do_not_recommend]
        impl Continuous for $float {
            #[inline(always)]
            fn converted(value: Self, plan: &Plan) -> Self {
                plan.$apply(value)
            }

            #[inline]
            fn scaled_by(value: Self, factor: f64) -> Self {
                value * factor as $float
            }

            #[inline(always)]
            fn converted_fast(value: Self, plan: &FastPlan) -> Self {
                plan.$apply(value)
            }
        }

        impl Floating for $float {
            const EPSILON: Self = $float::EPSILON;
            const INFINITY: Self = $float::INFINITY;
            const FORMAT: Format = Format::$format;

            #[inline]
            fn of_f64(x: f64) -> Self {
                x as $float
            }

            #[inline]
            fn of_number<N: Number>(x: N) -> Self {
                N::$cast(x)
            }

            #[inline]
            fn order(a: &Self, b: &Self) -> Ordering {
                a.total_cmp(b)
            }

            #[inline]
            fn with_sign(size: Self, sign: Self) -> Self {
                size.copysign(sign)
            }
        }
    )*};
}

floats! {
    f32 F32 apply_f32 as_f32;
    f64 F64 apply as_f64;
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        arithmetic!($integer);

        impl Integer for $integer {}
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
