//! The traits of `number` and `storage`, for each primitive float and integer.

use core::cmp::Ordering;

use super::number::{Float, Floating, Integer, Number, Primitive, Whole};
use super::storage::{Continuous, Divides, Multiplies, Raw, Value};
use crate::convert::fast::FastPlan;
use crate::convert::plan::Plan;
use crate::convert::rational::truncate_float;
use units_model::number::fraction::Truncated;
use units_model::number::wide::Format;

macro_rules! arithmetic {
    ($number:ident, |$value:ident| $plain:expr) => {
        impl Number for $number {}

        #[diagnostic::do_not_recommend]
        impl Value for $number {
            type Scalar = Self;

            #[inline(always)]
            fn plus(a: Self, b: Self) -> Self {
                a + b
            }

            #[inline(always)]
            fn minus(a: Self, b: Self) -> Self {
                a - b
            }

            #[inline(always)]
            fn scaled(a: Self, factor: Self) -> Self {
                a * factor
            }

            #[inline(always)]
            fn divided(a: Self, divisor: Self) -> Self {
                a / divisor
            }

            #[inline(always)]
            fn primitive($value: &Self) -> Option<Raw> {
                Some($plain)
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

/// The items of `Primitive` that read the same for every number.
macro_rules! common_items {
    ($number:ident) => {
        const ZERO: Self = 0 as $number;
        const MIN: Self = $number::MIN;
        const MAX: Self = $number::MAX;
        const NAME: &'static str = stringify!($number);

        #[inline]
        fn lesser(a: Self, b: Self) -> Self {
            a.min(b)
        }

        #[inline]
        fn greater(a: Self, b: Self) -> Self {
            a.max(b)
        }

        #[inline(always)]
        fn as_f64(x: Self) -> f64 {
            x as f64
        }

        #[inline(always)]
        fn of_float(x: f64) -> Self {
            x as $number
        }

        #[inline(always)]
        fn as_f32(x: Self) -> f32 {
            x as f32
        }
    };
}

macro_rules! floats {
    ($($float:ident $format:ident $apply:ident $cast:ident;)*) => {$(
        arithmetic!($float, |value| Raw::$format(*value));

        impl Float for $float {}

        impl Primitive for $float {
            common_items!($float);
            const FLOAT: Option<Format> = Some(Format::$format);

            #[inline]
            fn of_bits(negative: bool, size: u64) -> Self {
                Self::from_bits((size | u64::from(negative) << (size_of::<Self>() * 8 - 1)) as _)
            }

            #[inline]
            fn absolute(x: Self) -> Self {
                x.abs()
            }

            #[inline]
            fn truncated(x: Self) -> Option<Truncated> {
                truncate_float(x.into())
            }

        }

        #[diagnostic::do_not_recommend]
        impl Continuous for $float {
            #[inline(always)]
            fn converted(value: Self, plan: &Plan) -> Self {
                plan.$apply(value)
            }

            #[inline(always)]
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

            #[inline(always)]
            fn of_f64(x: f64) -> Self {
                x as $float
            }

            #[inline(always)]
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

            #[inline]
            fn shortest(x: Self, buffer: &mut zmij::Buffer) -> &str {
                buffer.format_finite(x)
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
        arithmetic!($integer, |value| {
            let (negative, size) = Self::split(*value);
            Raw::Whole(negative, size)
        });

        impl Integer for $integer {}

        impl Primitive for $integer {
            common_items!($integer);

            #[inline(always)]
            fn join(negative: bool, size: u128) -> Option<Self> {
                match negative {
                    true => 0i128.checked_sub_unsigned(size)?.try_into().ok(),
                    false => size.try_into().ok(),
                }
            }

            #[inline]
            fn absolute(x: Self) -> Self {
                if x < Self::ZERO { Self::ZERO - x } else { x }
            }

            #[inline]
            fn truncated(x: Self) -> Option<Truncated> {
                let (negative, whole) = Self::split(x);
                Some(Truncated { negative, whole, rest: None })
            }

        }

        impl Whole for $integer {
            #[inline(always)]
            fn split(x: Self) -> (bool, u128) {
                (x < Self::ZERO, x.abs_diff(0) as u128)
            }

            #[inline]
            fn sum(a: Self, b: Self) -> (Option<Self>, Self) {
                (a.checked_add(b), a.saturating_add(b))
            }

            #[inline]
            fn difference(a: Self, b: Self) -> (Option<Self>, Self) {
                (a.checked_sub(b), a.saturating_sub(b))
            }

            #[inline]
            fn product(a: Self, b: Self) -> (Option<Self>, Self) {
                (a.checked_mul(b), a.saturating_mul(b))
            }

            #[inline]
            fn quotient(a: Self, b: Self) -> Option<Self> {
                a.checked_div(b)
            }

            #[inline(always)]
            fn widened(x: Self) -> u128 {
                x as u128
            }

            #[inline(always)]
            fn narrowed(x: u128) -> Self {
                x as $integer
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
