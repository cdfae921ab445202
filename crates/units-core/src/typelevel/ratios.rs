//! Which units have a fractional power, with the sentence that the compiler prints when they do not.

use super::exponent::{Count, Exponent, Halves, InHalves, Int};
use super::key::{Greater, Less};
use super::products::{Joins, Seal};
use super::repr::Repr;
use super::unit::{Linear, Meets, Spec, Strict};

type Power<U, Top, Bottom> = <<<U as Spec>::Repr as Repr>::Scaled<Top, Bottom> as Repr>::Name;

/// The unit `U` to the power `N / D`.
pub type RaisedRatio<U, const N: i32, const D: i32> = <U as PowRatio<N, D>>::Output;

pub trait NotZero {}

impl NotZero for Less {}
impl NotZero for Greater {}

/// A unit that has the power `N / D`: it has no offset, and each exponent of the result is whole or a
/// half, within ±16. `N` and `D` are within ±32, and `D` is not zero.
///
/// ```
/// use units_core::algebra::{PowRatio, RaisedRatio};
/// use units_core::prelude::*;
///
/// fn root<U: PowRatio<1, 2>>(x: Quantity<U>) -> Quantity<RaisedRatio<U, 1, 2>> { x.pow_ratio::<1, 2>() }
/// assert_eq!(root(Hz(9.0)), quantity!(3 Hz^(1/2)));
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot raise `{Self}` to the power {N}/{D}",
    label = "each exponent of the result must be whole or a half, and within ±16",
    note = "the two numbers must be within ±32, and the second is not zero",
    note = "for any other power, divide by a reference quantity and use `.powf(..)`",
    note = "a point such as `Celsius` has no power: convert first, as in `.to(K)`",
    note = "in generic code, add the bound `{Self}: units_core::algebra::PowRatio<{N}, {D}>`"
)]
pub trait PowRatio<const N: i32, const D: i32> {
    /// The unit of the power.
    type Output: Linear;
    #[doc(hidden)]
    const SEAL: Seal;
}

#[diagnostic::do_not_recommend]
impl<U: Spec, const N: i32, const D: i32> PowRatio<N, D> for U
where
    Halves<N>: Count,
    Halves<D>: Count,
    <InHalves<D> as Exponent>::Sign: NotZero,
    Power<U, InHalves<N>, InHalves<D>>: Meets<Strict> + Joins<U>,
{
    type Output = Power<U, InHalves<N>, InHalves<D>>;
    const SEAL: Seal = Seal;
}

/// A unit that `unit!` may raise to a half. There a point stands for its difference.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no half power",
    label = "an exponent would be neither whole nor a half",
    note = "this unit holds a half power already: give it a whole exponent"
)]
pub trait HasHalfPowers {}

#[diagnostic::do_not_recommend]
impl<U: Spec> HasHalfPowers for U where Power<U, Int<1>, Int<2>>: Spec {}
