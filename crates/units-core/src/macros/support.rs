//! What `quantity!` and `unit!` expand to. `literal/label.rs` in units-macros shows how the parts fit.
#![allow(missing_docs, reason = "what is `pub` here for generated code is no part of the API")]

use crate::Quantity;
use crate::typelevel::exponent::{Count, Halves};
use crate::typelevel::ratios::HasHalfPowers;
use crate::typelevel::rules::WithPower;
use crate::typelevel::unit::Spec;

/// `U`, once the checks in the constant have compiled.
pub type Checked<U, const CHECKS: usize> = <[(); CHECKS] as Second>::Of<U>;

/// The factory of `U`. It shares the name of the alias, so that `unit!` is a type and a value.
#[allow(non_snake_case)]
#[inline(always)]
pub const fn Checked<U, const CHECKS: usize>(value: f64) -> Quantity<U> {
    Quantity::new(value)
}

/// The same for `U * V^(M/2) * W^(N/2)`. It is flat, or Clippy would call the user's type too complex.
pub type CheckedProduct<U, V, const M: i32, W, const N: i32, const CHECKS: usize> =
    Checked<WithPower<WithPower<U, V, M>, W, N>, CHECKS>;

#[allow(non_snake_case)]
#[inline(always)]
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

/// A value that stands for the unit `U`. A constant of this type can be a pattern, whatever `U` is.
pub use core::marker::PhantomData as Probe;

/// The types that have the trait of a word for `U`: its probe, and `()` for use in a type.
pub trait Asks<U> {}

impl<U> Asks<U> for Probe<U> {}
impl<U> Asks<U> for () {}

/// The unit of a word that is not in scope.
pub struct UnknownUnit;

pub trait Lookup {
    const IS_KNOWN: bool;
}

impl<U: Spec> Lookup for U {
    const IS_KNOWN: bool = true;
}

impl Lookup for UnknownUnit {
    const IS_KNOWN: bool = false;
}

/// Runs only in a constant, where the panic is a compile error.
#[track_caller]
pub const fn require<U: Lookup>(_lookup: fn() -> Probe<U>, message: &str) -> usize {
    assert!(U::IS_KNOWN, "{}", message);
    0
}

/// If the check has failed, the compiler says nothing more about the result.
#[inline(always)]
pub const fn found<U, const CHECK: usize>(_lookup: fn() -> Probe<U>) -> Probe<Checked<U, CHECK>> {
    Probe
}

#[inline(always)]
pub const fn with_power<U: Spec, V: Spec, const N: i32>(_: Probe<U>, _: Probe<V>) -> Probe<WithPower<U, V, N>>
where
    Halves<N>: Count,
{
    Probe
}

#[inline(always)]
pub const fn with_root<U: HasHalfPowers>(unit: Probe<U>) -> Probe<U> {
    unit
}

#[inline(always)]
pub const fn quantity_of<U, T>(_unit: Probe<U>, value: T) -> Quantity<U, T> {
    Quantity::new(value)
}
