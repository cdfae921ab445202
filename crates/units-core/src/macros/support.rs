//! What `quantity!` and `unit!` expand to. `literal/label.rs` in units-macros shows how the parts fit.
#![allow(missing_docs, reason = "what is `pub` here for generated code is no part of the API")]

use units_model::convert::rational::WholeMap;
use units_model::number::fraction::Truncated;

use crate::quantity::convert::Between;
use crate::typelevel::exponent::{Count, Halves};
use crate::typelevel::ratios::HasHalfPowers;
use crate::typelevel::rules::WithPower;
use crate::typelevel::unit::Spec;
use crate::{ConvertsTo, Quantity, Unit};

/// `U` itself and no projection, so that impls for two units do not overlap. The constant only has to compile.
pub type Checked<U, const CHECKS: usize> = U;

/// `U`, once the constant has compiled. If it has not, the compiler says nothing more of the type.
pub type After<U, const CHECKS: usize> = <[(); CHECKS] as Second>::Of<U>;

/// The factory of `U`. It shares the name of the alias, so that `unit!` is a type and a value.
#[allow(non_snake_case)]
#[inline]
pub const fn Checked<U, const CHECKS: usize>(value: f64) -> Quantity<U> {
    Quantity::new(value)
}

/// The same for `U * V^(M/2) * W^(N/2)`. It is flat, or Clippy would call the user's type too complex.
pub type CheckedProduct<U, V, const M: i32, W, const N: i32, const CHECKS: usize> =
    After<WithPower<WithPower<U, V, M>, W, N>, CHECKS>;

#[allow(non_snake_case)]
#[inline]
pub const fn CheckedProduct<U: Spec, V: Spec, const M: i32, W: Spec, const N: i32, const CHECKS: usize>(
    value: f64,
) -> Quantity<CheckedProduct<U, V, M, W, N, CHECKS>>
where
    Halves<M>: Count,
    Halves<N>: Count,
    WithPower<U, V, M>: Spec,
{
    Quantity::new(value)
}

pub trait Second {
    type Of<U>;
}

impl<T> Second for T {
    type Of<U> = U;
}

/// `quantity!` binds this to a name for each built-in label that it uses. A file that overrides
/// the label makes that name a constant of the next type, so the binding fails to compile.
pub struct BuiltInLabel;

#[derive(PartialEq, Eq)]
pub struct OverriddenLabelNeedsItsModulePath;

/// A value that stands for the unit `U`.
pub use core::marker::PhantomData as Probe;

/// How the derive learns the unit of a word.
pub trait Word {
    type Unit;
}

#[inline]
pub const fn with_power<U: Spec, V: Spec, const N: i32>(_: Probe<U>, _: Probe<V>) -> Probe<WithPower<U, V, N>>
where
    Halves<N>: Count,
{
    Probe
}

#[inline]
pub const fn with_root<U: HasHalfPowers>(unit: Probe<U>) -> Probe<U> {
    unit
}

#[inline]
pub const fn quantity_of<U, T>(_unit: Probe<U>, value: T) -> Quantity<U, T> {
    Quantity::new(value)
}

#[inline]
pub const fn in_unit<U, T: Copy>(_unit: Probe<U>, quantity: Quantity<U, T>) -> Quantity<U, T> {
    quantity
}

/// `convert` is a trait's method for an `f32`, so a constant cannot call it.
#[inline]
pub const fn convert_f32<U: ConvertsTo<V>, V: Unit>(
    _: Probe<U>,
    _: Probe<V>,
    value: f32,
) -> Quantity<V, f32> {
    Quantity::new(Between::<U, V>::PLAN.apply_f32(value))
}

/// Converts an integer of the range `min..=max`. It comes and goes as its bits, widened with its sign.
/// This runs only in a constant, where a panic is a compile error.
#[track_caller]
pub const fn exactly<U, V: Unit>(_: Probe<U>, _: Probe<V>, bits: u128, min: i128, max: u128) -> u128
where
    U: ConvertsTo<V>,
{
    let negative = min < 0 && bits.cast_signed() < 0;
    let size = if negative { bits.wrapping_neg() } else { bits };
    match WholeMap::new(&U::ANY.0, &V::ANY.0).up_to(size).by_line(negative, size) {
        None if size == 0 && !U::ANY.0.is_point() && !V::ANY.0.is_point() => 0,
        Some(Some(Truncated { negative: false, whole, rest: None })) if whole <= max => whole,
        Some(Some(Truncated { negative: true, whole, rest: None })) if whole <= min.unsigned_abs() => {
            whole.wrapping_neg()
        }
        None | Some(Some(Truncated { rest: Some(_), .. })) => {
            panic!("the value is not a whole number of the unit after `as`: use a smaller unit")
        }
        Some(_) => panic!("the value does not fit in its type after `as`: use a wider type or a larger unit"),
    }
}
