//! What makes a function a factory of quantities. `typelevel::factory` has the bounds.

use crate::Quantity;
use crate::typelevel::factory::{Makes, Signature, Single};

#[diagnostic::do_not_recommend]
impl<F, U, Argument, T> Makes<U, Argument> for F
where
    F: FnOnce(Argument) -> Quantity<U, T>,
    (Argument, T): Signature,
{
}

/// The body of every `f32` factory.
#[inline]
#[allow(unsafe_code, reason = "a `const fn` cannot call a method of `Single`")]
pub const fn single<U, S: Single>(value: S) -> Quantity<U, f32> {
    // SAFETY: no other crate can name `Single`, and both of its types have the layout of an `f32`.
    Quantity::new(unsafe { *(&raw const value).cast::<f32>() })
}
