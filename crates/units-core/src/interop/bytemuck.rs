//! Slices of numbers as slices of quantities, with no copy.
#![allow(unsafe_code)]

use bytemuck::{Pod, TransparentWrapper, Zeroable};

use crate::{Level, Quantity};

// SAFETY, for all three: `Quantity` is `repr(transparent)` over `T`, its other field is a
// `PhantomData`, and every `T` is a valid quantity.
unsafe impl<U, T: Zeroable> Zeroable for Quantity<U, T> {}
unsafe impl<U: 'static, T: Pod> Pod for Quantity<U, T> {}
unsafe impl<U, T> TransparentWrapper<T> for Quantity<U, T> {}

// SAFETY, for all three: the same holds of `Level`.
#[diagnostic::do_not_recommend]
unsafe impl<L, T: Zeroable> Zeroable for Level<L, T> {}
#[diagnostic::do_not_recommend]
unsafe impl<L: 'static, T: Pod> Pod for Level<L, T> {}
#[diagnostic::do_not_recommend]
unsafe impl<L, T> TransparentWrapper<T> for Level<L, T> {}
