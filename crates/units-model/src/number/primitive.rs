//! The primitive numbers, as what a conversion or a text starts from and ends in.

use core::cmp::Ordering;
use core::fmt::LowerExp;

use super::fraction::Truncated;
use super::wide::{Format, Signed};

/// A primitive number of any type.
#[derive(Clone, Copy, Debug)]
pub enum Raw {
    F32(f32),
    F64(f64),
    /// Whether it is negative, and its size.
    Whole(bool, u128),
}

/// Any primitive integer or float.
pub trait Primitive: Copy + PartialOrd + LowerExp {
    const ZERO: Self;
    const MIN: Self;
    const MAX: Self;
    const NAME: &'static str;
    /// The format, if this is a float.
    const FLOAT: Option<Format> = None;
    fn raw(x: Self) -> Raw;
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

/// Any primitive integer.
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

/// Cuts a float. `None` if it is not finite, or outgrows 128 bits.
fn truncate_float(value: f64) -> Option<Truncated> {
    let Signed { negative, size } = Signed::from_f64(value);
    let dropped_bits = u32::try_from(-size.exponent).ok()?;
    let whole = size.mantissa.unbounded_shr(dropped_bits);
    let is_whole = whole.unbounded_shl(dropped_bits) == size.mantissa;
    // Only exact casts use this, so the size of the rest does not matter.
    Some(Truncated { negative, whole, rest: (!is_whole).then_some(Ordering::Less) })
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

        #[inline]
        fn as_f64(x: Self) -> f64 {
            x as f64
        }

        #[inline]
        fn of_float(x: f64) -> Self {
            x as $number
        }

        #[inline]
        fn as_f32(x: Self) -> f32 {
            x as f32
        }
    };
}

macro_rules! floats {
    ($($float:ident $format:ident)*) => {$(
        impl Primitive for $float {
            common_items!($float);
            const FLOAT: Option<Format> = Some(Format::$format);

            #[inline]
            fn of_bits(negative: bool, size: u64) -> Self {
                Self::from_bits((size | u64::from(negative) << (size_of::<Self>() * 8 - 1)) as _)
            }

            #[inline]
            fn raw(x: Self) -> Raw {
                Raw::$format(x)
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
    )*};
}

floats!(f32 F32 f64 F64);

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl Primitive for $integer {
            common_items!($integer);

            #[inline]
            fn join(negative: bool, size: u128) -> Option<Self> {
                match negative {
                    true => 0i128.checked_sub_unsigned(size)?.try_into().ok(),
                    false => size.try_into().ok(),
                }
            }

            #[inline]
            fn raw(x: Self) -> Raw {
                let (negative, size) = Self::split(x);
                Raw::Whole(negative, size)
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
            #[inline]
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

            #[inline]
            fn widened(x: Self) -> u128 {
                x as u128
            }

            #[inline]
            fn narrowed(x: u128) -> Self {
                x as $integer
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
