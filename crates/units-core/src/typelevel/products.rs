//! Which units multiply, with the sentence that the compiler prints when they do not.

use super::exponent::{Exponent, InHalves, InRange, Int};
use super::repr::Repr;
use super::unit::{Linear, Meets, Scales, Spec, Strict};

type ReprOf<U> = <U as Spec>::Repr;
type Named<R> = <R as Repr>::Name;
type RaisedRepr<U, const N: i32> = <Int<N> as Exponent>::Raise<ReprOf<U>>;

/// `U * V^(N/2)` as `unit!` means it: a point stands for its difference.
pub type WithPower<U, V, const N: i32> =
    Named<<ReprOf<U> as Repr>::Mul<<InHalves<N> as Exponent>::Raise<ReprOf<V>>>>;

/// The unit `U` times the unit `V`.
pub type Product<U, V> = <U as Times<V>>::Output;
/// The unit `U` over the unit `V`.
pub type Quotient<U, V> = <U as Per<V>>::Output;
/// The unit `U` to the power `N`.
pub type Raised<U, const N: i32> = <U as Pow<N>>::Output;
/// The square root of the unit `U`.
pub type Sqrt<U> = <U as SquareRoot>::Output;
/// The cube root of the unit `U`.
pub type Cbrt<U> = <U as CubeRoot>::Output;

/// An impl must name this type, which no other crate can. A supertrait would seal as well, but the
/// compiler would have more to prove in each formula.
pub struct Seal;

/// Holds if neither unit has an offset. Asked of the right side, it cannot fail before that side is
/// known, when the compiler would print its own message in place of ours.
pub trait Joins<U>: Spec {}

impl<U: Scales, V: Scales> Joins<U> for V {}

/// A unit that multiplies with `V`: neither has an offset, and no exponent passes ±16.
///
/// ```
/// use units_core::algebra::{Product, Times};
/// use units_core::prelude::*;
///
/// fn square<U: Times<U>>(x: Quantity<U>) -> Quantity<Product<U, U>> { x * x }
/// assert_eq!(square(ft(3.0)), ft2(9.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot multiply `{Self}` by `{V}`",
    label = "this needs `{Self}: Times<{V}>`, which rules out points and exponents past ±16",
    note = "in generic code, add that bound, from `units_core::algebra`",
    note = "a point such as `Celsius` has no product: use a difference or convert first, as in `.to(K)`"
)]
pub trait Times<V> {
    /// The unit of the product.
    type Output: Linear;
    #[doc(hidden)]
    const SEAL: Seal;
}

#[diagnostic::do_not_recommend]
impl<U: Spec, V: Joins<U>, Output: Meets<Strict>> Times<V> for U
where
    <U::Repr as Repr>::Mul<V::Repr>: Repr<Name = Output>,
{
    type Output = Output;
    const SEAL: Seal = Seal;
}

/// A unit that divides by `V`: neither has an offset, and no exponent passes ±16.
///
/// ```
/// use units_core::algebra::{Per, Quotient};
/// use units_core::prelude::*;
///
/// fn rate<U: Per<Second>>(change: Quantity<U>, dt: Time) -> Quantity<Quotient<U, Second>> { change / dt }
/// assert_eq!(rate(J(6.0), s(2.0)), W(3.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot divide `{Self}` by `{V}`",
    label = "this needs `{Self}: Per<{V}>`, which rules out points and exponents past ±16",
    note = "in generic code, add that bound, from `units_core::algebra`",
    note = "two differences need `DifferenceOf<U>: Per<DifferenceOf<U>>`; for a plain number, `a.ratio(b)` needs no bound",
    note = "a point such as `Celsius` has no quotient: use a difference or convert first, as in `.to(K)`"
)]
pub trait Per<V> {
    /// The unit of the quotient.
    type Output: Linear;
    #[doc(hidden)]
    const SEAL: Seal;
}

#[diagnostic::do_not_recommend]
impl<U: Spec, V: Joins<U>, Output: Meets<Strict>> Per<V> for U
where
    <U::Repr as Repr>::Mul<<V::Repr as Repr>::Inverse>: Repr<Name = Output>,
{
    type Output = Output;
    const SEAL: Seal = Seal;
}

/// A unit that has an `N`th power: it has no offset, and no exponent passes ±16.
///
/// ```
/// use units_core::algebra::{Pow, Raised};
/// use units_core::prelude::*;
///
/// fn cube<U: Pow<3>>(side: Quantity<U>) -> Quantity<Raised<U, 3>> { side.pow::<3>() }
/// assert_eq!(cube(cm(2.0)), cm3(8.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot raise `{Self}` to the power {N}",
    label = "this needs `{Self}: Pow<{N}>`, which rules out points and exponents past ±16",
    note = "in generic code, add that bound, from `units_core::algebra`",
    note = "a point such as `Celsius` has no power: convert first, as in `.to(K)`"
)]
pub trait Pow<const N: i32> {
    /// The unit of the power.
    type Output: Linear;
    #[doc(hidden)]
    const SEAL: Seal;
}

#[diagnostic::do_not_recommend]
impl<U: Scales, const N: i32> Pow<N> for U
where
    Int<N>: InRange,
    Named<RaisedRepr<U, N>>: Meets<Strict>,
{
    type Output = Named<RaisedRepr<U, N>>;
    const SEAL: Seal = Seal;
}

/// A unit whose exponents are all even.
///
/// ```
/// use units_core::algebra::{Product, SquareRoot, Times};
/// use units_core::prelude::*;
///
/// fn geometric_mean<U: Times<U>>(a: Quantity<U>, b: Quantity<U>) -> Quantity<U>
/// where
///     Product<U, U>: SquareRoot<Output = U>,
/// {
///     (a * b).sqrt()
/// }
/// assert_eq!(geometric_mean(Hz(20.0), Hz(80.0)), Hz(40.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no square root",
    label = "each factor of the unit needs an even exponent",
    note = "convert to a unit that is a square first, as in `.to(m2)`",
    note = "in generic code, add the bound `{Self}: units_core::algebra::SquareRoot`"
)]
pub trait SquareRoot {
    /// The unit of the root.
    type Output: Linear;
    #[doc(hidden)]
    const SEAL: Seal;
}

#[diagnostic::do_not_recommend]
impl<U: Meets<Strict>> SquareRoot for U
where
    Named<<U::Repr as Repr>::Half>: Meets<Strict>,
{
    type Output = Named<<U::Repr as Repr>::Half>;
    const SEAL: Seal = Seal;
}

/// A unit whose exponents are all multiples of three.
///
/// ```
/// use units_core::algebra::{Cbrt, CubeRoot};
/// use units_core::prelude::*;
///
/// fn side<U: CubeRoot>(volume: Quantity<U>) -> Quantity<Cbrt<U>> { volume.cbrt() }
/// assert_eq!(side(cm3(8.0)), cm(2.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no cube root",
    label = "each exponent of the unit must be a multiple of three",
    note = "convert to a unit that is a cube first, as in `.to(m3)`",
    note = "in generic code, add the bound `{Self}: units_core::algebra::CubeRoot`"
)]
pub trait CubeRoot {
    /// The unit of the root.
    type Output: Linear;
    #[doc(hidden)]
    const SEAL: Seal;
}

#[diagnostic::do_not_recommend]
impl<U: Meets<Strict>> CubeRoot for U
where
    Named<<U::Repr as Repr>::Third>: Meets<Strict>,
{
    type Output = Named<<U::Repr as Repr>::Third>;
    const SEAL: Seal = Seal;
}
