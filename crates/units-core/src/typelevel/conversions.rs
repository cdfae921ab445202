//! Which units convert, with the sentence that the compiler prints when they do not.

use super::half::FactorRatio;
use super::list::{End, Factor};
use super::repr::{Fixed, Repr};
use super::unit::{Difference, FromOffset, FromZero, Linear, Plain, Spec, Subtracts, Unit};
use crate::units::{Radian, Scalar};

type ClassOf<U> = <U as Subtracts>::SeenClass;

/// Holds for a sound unit and itself.
pub trait Same<U> {}

impl<U: Spec> Same<U> for U {}

/// Holds for any two classes but a point and a difference.
pub trait Accepts<Source> {}

impl<Source> Accepts<Source> for Plain {}
impl Accepts<Plain> for Difference {}
impl Accepts<Difference> for Difference {}
impl Accepts<Plain> for FromOffset {}
impl Accepts<FromOffset> for FromOffset {}
impl Accepts<FromZero> for FromOffset {}
impl Accepts<FromOffset> for FromZero {}
impl Accepts<FromZero> for FromZero {}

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
    note = "convert to a unit of the same dimension, or multiply or divide by the missing quantity",
    note = "if only an angle differs, as in torque times speed, use `.via_radians()`",
    note = "only a point converts to an `AbsoluteTemperature`: for kelvins above zero, write `more::absolute_K(300.0)`"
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

/// A unit of no dimension, such as `percent` or `km/m`, whose quantities stand for plain numbers.
///
/// ```
/// use units_core::{algebra::Dimensionless, prelude::*};
///
/// fn loss<U: Dimensionless>(efficiency: Quantity<U>) -> f64 { 1.0 - efficiency }
/// assert_eq!(loss(percent(75.0)), 0.25);
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity in `{Self}` is not a plain number",
    label = "only a dimensionless quantity stands for a number",
    note = "give the number a unit, as in `m(1.0)`, or take the quantity's `.value()`",
    note = "if only an angle is left, drop it with `.via_radians::<Scalar>()`"
)]
pub trait Dimensionless: ConvertsTo<Scalar> {}

#[diagnostic::do_not_recommend]
impl<U: ConvertsTo<Scalar>> Dimensionless for U {}

/// A unit of angle.
///
/// ```
/// use units_core::{algebra::Angular, prelude::*};
///
/// fn degrees<U: Angular>(angle: Quantity<U>) -> f64 { angle.to(rad).to(deg).value() }
/// assert_eq!(degrees(turn(0.5)), 180.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an angle",
    note = "give the angle a unit such as `rad`, `deg` or `turn`",
    note = "for a ratio such as an arc over its radius, use `.via_radians::<Radian>()`"
)]
pub trait Angular: ConvertsTo<Radian> {}

#[diagnostic::do_not_recommend]
impl<U: ConvertsTo<Radian>> Angular for U {}

/// A unit whose dimension is that of `V` times a power of angle. Neither is a point. It is sealed.
///
/// ```
/// use units_core::{algebra::ViaRadians, prelude::*};
///
/// fn watts<U: ViaRadians<Watt>>(power: Quantity<U>) -> Power { power.via_radians() }
/// assert_eq!(watts(Nm(2.0) * rad_s(50.0)), W(100.0));
/// assert_eq!(watts(kW(0.1)), W(100.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot convert `{Self}` to `{V}`, even with the radian as 1",
    label = "the dimensions differ by more than an angle, or a side is a point on a scale",
    note = "multiply or divide by the missing quantity",
    note = "in generic code, add the bound `{Self}: units_core::algebra::ViaRadians<{V}>`"
)]
pub trait ViaRadians<V>: Linear + DiffersByAngle<V> {}

#[diagnostic::do_not_recommend]
impl<U: Linear + DiffersByAngle<V>, V> ViaRadians<V> for U {}

pub trait DiffersByAngle<V> {}

impl<U: Spec, V: Linear> DiffersByAngle<V> for U where
    <U::Dimension as Repr>::Mul<<V::Dimension as Repr>::Inverse>: PowerOfAngle
{
}

pub trait PowerOfAngle {}

impl PowerOfAngle for Fixed<0, 0, 0, 0, End> {}
impl<const N: i32> PowerOfAngle for Fixed<0, 0, 0, 0, Factor<Radian, N>> {}
impl<const N: i32> PowerOfAngle for Fixed<0, 0, 0, 0, FactorRatio<Radian, N, 2>> {}
