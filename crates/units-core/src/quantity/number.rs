//! The primitive numbers. The public traits are sealed by the hidden ones that do the work.

use core::cmp::Ordering;
use core::fmt::{Debug, Display, LowerExp};
use core::hash::Hash;
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

use super::storage::{Continuous, Divides, Multiplies, Value};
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
