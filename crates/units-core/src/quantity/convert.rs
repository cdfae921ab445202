//! Conversion of floats and vectors, planned at compile time.

use core::marker::PhantomData;

use units_model::convert::plan::Plan;

use super::storage::{Continuous, Value};
use crate::typelevel::factory::factory;
use crate::typelevel::rules::Dimensionless;
use crate::units::Scalar;
use crate::{ConvertsTo, Float, Number, Quantity, Unit};

pub(crate) struct Between<U, V>(PhantomData<(U, V)>);

impl<U: Unit, V: Unit> Between<U, V> {
    pub(crate) const PLAN: Plan = Plan::new(&U::ANY.0, &V::ANY.0);
}

impl<U: Unit> Quantity<U> {
    /// Converts to the unit of a factory. The result is within 1 ulp of the true one, or 1.25 ulp
    /// below 1e-300: see [accuracy](crate::manual::guide#accuracy).
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// const YARD: Length = ft(3.0).to(m);
    /// assert_eq!(YARD.value(), 0.9144);
    /// ```
    #[inline]
    pub const fn to<V: Unit>(self, _unit: factory!(V)) -> Quantity<V>
    where
        U: ConvertsTo<V>,
    {
        self.convert()
    }

    /// Converts to a unit given by its type, or inferred.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(kmh(36.0).convert::<unit!(m/min)>().value(), 600.0);
    /// let speed: Velocity = kmh(36.0).convert();
    /// assert_eq!(speed, mps(10.0));
    /// ```
    #[inline]
    pub const fn convert<V: Unit>(self) -> Quantity<V>
    where
        U: ConvertsTo<V>,
    {
        Quantity::new(Between::<U, V>::PLAN.apply(self.value))
    }
}

/// `to` and `convert` for `f32`, for vectors, and in code that is generic over its storage. It is
/// in the prelude, and sealed.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(quantity!(2.5_f32 km).to(m).value(), 2500.0_f32);
/// ```
pub trait Convert<U: Unit, T>: Sized + Sealed {
    /// Converts to a unit given by its type, or inferred.
    ///
    /// ```
    /// use units_core::prelude_f32::*;
    ///
    /// let way: Length = km(2.5).convert();
    /// assert_eq!(way, m(2500.0));
    /// ```
    fn convert<V: Unit>(self) -> Quantity<V, T>
    where
        U: ConvertsTo<V>,
        T: Continuous;

    /// Converts to the unit of a factory.
    ///
    /// ```
    /// use units_core::prelude_f32::*;
    ///
    /// assert_eq!(C(100.0).to(F), F(212.0));
    /// ```
    #[inline]
    fn to<V: Unit>(self, _unit: factory!(V)) -> Quantity<V, T>
    where
        U: ConvertsTo<V>,
        T: Continuous,
    {
        self.convert()
    }
}

pub trait Sealed {}

impl<U, T> Sealed for Quantity<U, T> {}

/// The compiler prints this sentence for a method only if the bound is on the receiver.
#[diagnostic::on_unimplemented(
    message = "`{Self}` holds a type that is not supported, or one of another version of its crate",
    note = "glam must be version 0.34 (feature `glam`) or 0.33 (`glam033`), nalgebra 0.35, and ndarray 0.17",
    note = "for a type of your own, implement `units_core::Storage`"
)]
pub trait HoldsValue {}

#[diagnostic::do_not_recommend]
impl<U, T: Value> HoldsValue for Quantity<U, T> {}

impl<U: Unit, T> Convert<U, T> for Quantity<U, T>
where
    Self: HoldsValue,
{
    #[inline]
    fn convert<V: Unit>(self) -> Quantity<V, T>
    where
        U: ConvertsTo<V>,
        T: Continuous,
    {
        Quantity::new(T::converted(self.value, &Between::<U, V>::PLAN))
    }
}

impl<U, T: Number> Quantity<U, T> {
    /// The same quantity in a float type, rounded to the nearest. For an integer type, use
    /// [`try_cast`](Self::try_cast).
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(quantity!(3300_i16 mV).cast::<f64>().to(V), V(3.3));
    /// ```
    #[inline]
    pub fn cast<F: Float>(self) -> Quantity<U, F> {
        Quantity::new(F::of_number(self.value))
    }

    /// The same quantity in a number type that holds every value of this one.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(quantity!(200_u8 mV).widen::<i32>() * 1000, quantity!(200_000_i32 mV));
    /// ```
    #[inline]
    pub fn widen<N: Number + From<T>>(self) -> Quantity<U, N> {
        Quantity::new(self.value.into())
    }
}

macro_rules! plain_numbers {
    ($($float:ident)*) => {$(
        /// The plain number that a dimensionless quantity stands for, with its scale applied.
        impl<U: Dimensionless> From<Quantity<U, $float>> for $float {
            #[inline]
            fn from(quantity: Quantity<U, $float>) -> Self {
                Self::converted(quantity.value, &Between::<U, Scalar>::PLAN)
            }
        }
    )*};
}

plain_numbers!(f32 f64);
