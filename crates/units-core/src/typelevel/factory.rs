//! A factory such as `km` as the argument that names a unit.
//!
//! The argument may be an `f64` factory, one of `prelude_f32`, or a bare `Quantity::new`. The last
//! leaves its number type open, and that is inferred only while a single [`Signature`] takes and
//! gives the same type. So the `f32` factories are generic over their argument, and are asked here
//! for a [`Probe`]. An `f32` is the only [`Single`] that a caller has, so literals infer it.

/// The type of an argument that names the unit `$unit`.
///
/// The factory's own argument type is anonymous, so that callers name only the unit after `::<`.
/// Rust lets one `impl Trait` stand in another only within the bound of an associated type.
macro_rules! factory {
    ($unit:ty) => {
        impl $crate::typelevel::factory::Factory<Function: $crate::typelevel::factory::Makes<$unit, impl Sized>>
    };
}

pub(crate) use factory;

/// `Copy` lets a `const fn` take one.
pub trait Factory: Copy {
    type Function;
}

impl<F: Copy> Factory for F {
    type Function = F;
}

#[diagnostic::on_unimplemented(
    message = "expected a factory such as `m` or `km`, found `{Self}`",
    label = "this must name a unit",
    note = "pass the factory without calling it, as in `.to(km)`, and check that no variable hides it",
    note = "to name the unit by its type, use `.convert::<Kilometer>()` or `.convert::<unit!(l/min)>()`"
)]
pub trait Makes<U, Argument> {}

/// What a factory takes and what it stores.
#[diagnostic::on_unimplemented(
    message = "this function cannot name a unit",
    note = "pass a factory such as `km`, or name the unit by its type, as in `.convert::<Kilometer>()`"
)]
pub trait Signature {}

#[diagnostic::do_not_recommend]
impl Signature for (f64, f64) {}
#[diagnostic::do_not_recommend]
impl Signature for (Probe, f32) {}

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Probe(f32);

/// An `f32`.
#[diagnostic::on_unimplemented(
    message = "this factory takes an `f32`, not `{Self}`",
    note = "the factories of `prelude_f32` take an `f32`, and those of `prelude` an `f64`"
)]
pub trait Single: Copy {}

#[diagnostic::do_not_recommend]
impl Single for f32 {}
#[diagnostic::do_not_recommend]
impl Single for Probe {}
