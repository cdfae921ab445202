//! Which units add and subtract, with the sentence that the compiler prints when they do not.

use super::unit::{Linear, Subtracts, Unit};

#[diagnostic::on_unimplemented(
    message = "cannot add `{V}` to `{Self}`",
    label = "a sum needs the same unit on both sides, and at most one point",
    note = "if the dimensions agree, convert one side with `.to(unit)`; if only an angle differs, with `.via_radians()`",
    note = "a point such as `Celsius` takes only its difference: `C(20.0) + delta_C(5.0)`",
    note = "in generic code, add the bound `Linear`, or `units_core::algebra::HasDifference` for a point"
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
    note = "if the dimensions agree, convert one side with `.to(unit)`; if only an angle differs, with `.via_radians()`",
    note = "to subtract a difference in generic code, add the bound `units_core::algebra::HasDifference`"
)]
pub trait Minus<V> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<U: Unit> Minus<U> for U {
    type Output = DifferenceOf<U>;
}

#[diagnostic::on_unimplemented(
    message = "cannot change a `{Self}` by a `{V}`",
    label = "this needs the same unit on both sides",
    note = "if the dimensions agree, convert with `.to(unit)`; if only an angle differs, with `.via_radians()`",
    note = "a point such as `Celsius` moves only by its difference, `delta_C`",
    note = "in generic code, add the bound `Linear`, or `units_core::algebra::HasDifference` for a point"
)]
pub trait MovedBy<V> {}

#[diagnostic::do_not_recommend]
impl<U: Linear> MovedBy<U> for U {}

/// The unit of the difference of two quantities in `U`: `DeltaCelsius` for `Celsius`, and `U` itself
/// unless it is a point.
pub type DifferenceOf<U> = <U as Subtracts>::UnitOfDifference;

/// Every unit. The bound tells generic code that [`DifferenceOf`] the unit moves a quantity in
/// the unit, with `+`, `-`, `+=` and `-=`.
///
/// ```
/// use units_core::algebra::{DifferenceOf, HasDifference};
/// use units_core::prelude::*;
///
/// fn overshoot<U: HasDifference>(from: Quantity<U>, to: Quantity<U>) -> Quantity<U> {
///     let step: Quantity<DifferenceOf<U>> = to - from;
///     to + step * 0.1
/// }
///
/// assert_eq!(overshoot(C(20.0), C(70.0)), C(75.0));
/// assert_eq!(overshoot(m(0.0), m(10.0)), m(11.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a unit with a difference",
    note = "in generic code, add the bound `{Self}: units_core::algebra::HasDifference`"
)]
pub trait HasDifference:
    Unit
    + Minus<Self, Output = DifferenceOf<Self>>
    + Minus<DifferenceOf<Self>, Output = Self>
    + Plus<DifferenceOf<Self>, Output = Self>
    + MovedBy<DifferenceOf<Self>>
{
}

#[diagnostic::do_not_recommend]
impl<U, D: Linear> HasDifference for U where
    U: Unit
        + Subtracts<UnitOfDifference = D>
        + Minus<U, Output = D>
        + Minus<D, Output = U>
        + Plus<D, Output = U>
        + MovedBy<D>
{
}
