//! Which units combine, with the sentence that the compiler prints when they do not.
#![cfg_attr(
    not(any(feature = "std", feature = "libm")),
    allow(dead_code, reason = "roots and angles need them")
)]

use super::exponent::{Exponent, InRange, Int};
use super::repr::Repr;
use super::unit::{Difference, Linear, Meets, Plain, PointOf, Seen, Spec, Strict, Unit};
use crate::units::{Radian, Scalar};

type ReprOf<U> = <U as Spec>::Repr;
type Named<R> = <R as Repr>::Name;
type ClassOf<U> = <U as Seen<Strict>>::SeenClass;

/// `U * V^N` as `unit!` means it: a point stands for its difference.
pub type WithPower<U, V, const N: i32> = Named<<ReprOf<U> as Repr>::Mul<Raised<V, N>>>;
type Raised<U, const N: i32> = <Int<N> as Exponent>::Raise<ReprOf<U>>;

#[diagnostic::on_unimplemented(
    message = "cannot add `{V}` to `{Self}`",
    label = "a sum needs the same unit on both sides, and at most one point",
    note = "if the dimensions agree, convert one side with `.to(unit)`",
    note = "a point such as `Celsius` takes only its difference: `C(20.0) + delta_C(5.0)`"
)]
pub trait Plus<V> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<U: Linear> Plus<U> for U {
    type Output = U;
}

#[diagnostic::on_unimplemented(
    message = "cannot subtract `{V}` from `{Self}`",
    label = "a difference needs the same unit on both sides",
    note = "if the dimensions agree, convert one side with `.to(unit)`"
)]
pub trait Minus<V> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<U: Unit> Minus<U> for U {
    type Output = <U as Seen<Strict>>::SeenDifference;
}

#[diagnostic::on_unimplemented(
    message = "cannot change a `{Self}` by a `{V}`",
    label = "this needs the same unit on both sides",
    note = "if the dimensions agree, convert with `.to(unit)`",
    note = "a point such as `Celsius` moves only by its difference, `delta_C`"
)]
pub trait MovedBy<V> {}

#[diagnostic::do_not_recommend]
impl<U: Linear> MovedBy<U> for U {}

/// Holds if neither unit is a point. Asked of the right side, it cannot fail before that side is
/// known, when the compiler would print its own message in place of ours.
pub trait Joins<U>: Spec {}

impl<U: Meets<Strict>, V: Meets<Strict>> Joins<U> for V {}

#[diagnostic::on_unimplemented(
    message = "cannot multiply `{Self}` by `{V}`",
    label = "a side is a point on a scale, or an exponent would pass ±16",
    note = "for a point such as `Celsius`, use a difference or convert first, as in `.to(K)`"
)]
pub trait Times<V> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<U: Spec, V: Joins<U>, Output: Spec> Times<V> for U
where
    <U::Repr as Repr>::Mul<V::Repr>: Repr<Name = Output>,
{
    type Output = Output;
}

#[diagnostic::on_unimplemented(
    message = "cannot divide `{Self}` by `{V}`",
    label = "a side is a point on a scale, or an exponent would pass ±16",
    note = "for a point such as `Celsius`, use a difference or convert first, as in `.to(K)`"
)]
pub trait Per<V> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<U: Spec, V: Joins<U>, Output: Spec> Per<V> for U
where
    <U::Repr as Repr>::Mul<<V::Repr as Repr>::Inverse>: Repr<Name = Output>,
{
    type Output = Output;
}

#[diagnostic::on_unimplemented(
    message = "cannot raise `{Self}` to the power {N}",
    label = "an exponent would pass ±16, or the unit is a point on a scale",
    note = "use a smaller power; for a point such as `Celsius`, convert first, as in `.to(K)`"
)]
pub trait Power<const N: i32> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<U: Meets<Strict>, const N: i32> Power<N> for U
where
    Int<N>: InRange,
    Named<Raised<U, N>>: Spec,
{
    type Output = Named<Raised<U, N>>;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no square root",
    label = "each factor of the unit needs an even exponent",
    note = "convert to a unit that is a square first, as in `.to(m2)`"
)]
pub trait SquareRoot {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<U: Meets<Strict>> SquareRoot for U
where
    Named<<U::Repr as Repr>::Half>: Spec,
{
    type Output = Named<<U::Repr as Repr>::Half>;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no cube root",
    label = "each exponent of the unit must be a multiple of three",
    note = "convert to a unit that is a cube first, as in `.to(m3)`"
)]
pub trait CubeRoot {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<U: Meets<Strict>> CubeRoot for U
where
    Named<<U::Repr as Repr>::Third>: Spec,
{
    type Output = Named<<U::Repr as Repr>::Third>;
}

/// Holds for a sound unit and itself.
pub trait Same<U> {}

impl<U: Spec> Same<U> for U {}

/// Holds for any two classes but a point and a difference.
pub trait Accepts<Source> {}

impl<Source> Accepts<Source> for Plain {}
impl Accepts<Plain> for Difference {}
impl Accepts<Difference> for Difference {}
impl<D> Accepts<Plain> for PointOf<D> {}
impl<D, E> Accepts<PointOf<E>> for PointOf<D> {}

/// A unit that converts to `V`: the dimensions agree, and they are not a point and a difference.
///
/// ```
/// use units_core::{ConvertsTo, prelude::*};
///
/// fn celsius<U: ConvertsTo<Celsius>>(t: Quantity<U>) -> f64 { t.to(C).value() }
/// assert_eq!(celsius(F(212.0)), 100.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot convert `{Self}` to `{V}`",
    label = "the dimensions differ, or one is a point and the other a difference",
    note = "convert to a unit of the same dimension, or multiply or divide by the missing quantity"
)]
pub trait ConvertsTo<V>: Unit + Sealed<V> {}

pub trait Sealed<V> {}

impl<U: Unit, V: Unit> Sealed<V> for U
where
    U::Base: Same<V::Base>,
    ClassOf<V>: Accepts<ClassOf<U>>,
{
}

#[diagnostic::do_not_recommend]
impl<U: Unit + Sealed<V>, V> ConvertsTo<V> for U {}

#[diagnostic::on_unimplemented(
    message = "a quantity in `{Self}` is not a plain number",
    label = "only a dimensionless quantity stands for a number",
    note = "give the number a unit, as in `m(1.0)`, or take the quantity's `.value()`"
)]
pub trait Dimensionless: ConvertsTo<Scalar> {}

#[diagnostic::do_not_recommend]
impl<U: ConvertsTo<Scalar>> Dimensionless for U {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an angle",
    note = "give the angle a unit such as `rad`, `deg` or `turn`"
)]
pub trait Angular: ConvertsTo<Radian> {}

#[diagnostic::do_not_recommend]
impl<U: ConvertsTo<Radian>> Angular for U {}
