//! The primitive numbers. The public traits are sealed by the hidden ones that do the work.

use core::cmp::Ordering;
use core::fmt::{Debug, Display, LowerExp};
use core::hash::Hash;
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

use units_model::number::primitive::{Primitive, Whole};
use units_model::number::wide::Format;

use super::functions::{Real, Rounds};
use super::storage::{Divides, Multiplies, Value};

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
    + Operand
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

pub trait Operand:
    Value<Scalar = Self, Under<Self> = Self> + Multiplies<Self, Product = Self> + Divides<Self>
{
}

pub trait Floating: Real + Rounds {
    const EPSILON: Self;
    const FORMAT: Format;
    fn of_f64(x: f64) -> Self;
    fn of_number<N: Number>(x: N) -> Self;
    fn order(a: &Self, b: &Self) -> Ordering;
    fn with_sign(size: Self, sign: Self) -> Self;
    const INFINITY: Self;
}
