//! The primitive numbers. The public traits are sealed by the hidden ones that do the work.

use core::cmp::Ordering;
use core::fmt::{Debug, Display, LowerExp};
use core::hash::Hash;
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

use super::storage::{Continuous, Divides, Multiplies, Raw, Value};
use crate::convert::fast::FastPlan;
use crate::convert::plan::Plan;
use crate::convert::rational::truncate_float;
use units_model::number::fraction::Truncated;
use units_model::number::wide::Format;

/// Any primitive integer or float, for code that is generic over storage. It is sealed.
///
/// ```
/// use units_core::{Number, prelude::*};
///
/// fn area<T: Number>(side: Quantity<Meter, T>) -> Quantity<SquareMeter, T> { side * side }
/// assert_eq!(area(quantity!(3_u8 m)).value(), 9);
/// ```
pub trait Number:
    Primitive
    + Copy
    + Default
    + PartialOrd
    + Debug
    + Display
    + LowerExp
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + Send
    + Sync
    + 'static
{
}

/// `f32` or `f64`. It is sealed.
///
/// ```
/// use units_core::{Float, prelude::*};
///
/// fn is_level<T: Float>(slope: Quantity<Degree, T>) -> bool { slope.abs() < deg(0.5).cast() }
/// assert!(is_level(quantity!(0.2_f32 deg)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `f32` or `f64`",
    note = "to change a quantity's storage to an integer, use `try_cast`"
)]
pub trait Float: Number + Neg<Output = Self> + Floating {}

/// Any primitive integer. It is sealed.
///
/// ```
/// use units_core::{Integer, prelude::*};
///
/// fn room<T: Integer>(used: Quantity<Byte, T>) -> Quantity<Byte, T> { Quantity::<Byte, T>::MAX - used }
/// assert_eq!(room(quantity!(55_u8 B)), quantity!(200_u8 B));
/// ```
pub trait Integer: Number + Ord + Hash + Whole {}

pub trait Primitive: Value<Scalar = Self> + Multiplies<Self, Product = Self> + Divides<Self> {
    const ZERO: Self;
    const MIN: Self;
    const MAX: Self;
    const NAME: &'static str;
    /// The format, if this is a float.
    const FLOAT: Option<Format> = None;
    fn absolute(x: Self) -> Self;
    fn lesser(a: Self, b: Self) -> Self;
    fn greater(a: Self, b: Self) -> Self;
    fn as_f64(x: Self) -> f64;
    fn as_f32(x: Self) -> f32;
    /// `x as Self`.
    fn of_float(x: f64) -> Self;
    /// The float with this sign and the bits of this size. It is zero for an integer type.
    fn of_bits(_negative: bool, _size: u64) -> Self {
        Self::ZERO
    }
    /// The number with this sign and size, if this is an integer type that holds it.
    fn join(_negative: bool, _size: u128) -> Option<Self> {
        None
    }
    /// The same for an `i128`.
    fn of_whole(x: i128) -> Option<Self> {
        Self::join(x < 0, x.unsigned_abs())
    }
    /// `None` if the number is not finite, or outgrows 128 bits.
    fn truncated(x: Self) -> Option<Truncated>;
}

#[cfg(any(feature = "std", feature = "libm"))]
use super::real::Real;

#[cfg(not(any(feature = "std", feature = "libm")))]
pub trait Real {}

#[cfg(not(any(feature = "std", feature = "libm")))]
impl<T> Real for T {}

pub trait Floating: Continuous + Real {
    const EPSILON: Self;
    const FORMAT: Format;
    fn of_f64(x: f64) -> Self;
    fn of_number<N: Number>(x: N) -> Self;
    fn order(a: &Self, b: &Self) -> Ordering;
    fn with_sign(size: Self, sign: Self) -> Self;
    fn shortest(x: Self, buffer: &mut zmij::Buffer) -> &str;
    const INFINITY: Self;
}

pub trait Whole: Sized {
    fn split(x: Self) -> (bool, u128);
    /// The checked and the saturating result of each operation.
    fn sum(a: Self, b: Self) -> (Option<Self>, Self);
    fn difference(a: Self, b: Self) -> (Option<Self>, Self);
    fn product(a: Self, b: Self) -> (Option<Self>, Self);
    fn quotient(a: Self, b: Self) -> Option<Self>;
    /// The same bits in 128, where arithmetic wraps as it does here, and back.
    fn widened(x: Self) -> u128;
    fn narrowed(x: u128) -> Self;
}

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
