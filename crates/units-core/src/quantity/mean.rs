//! The mean of quantities, or of references to them.

use core::{iter, slice};

use super::sum::CompensatedSum;
use crate::{Float, Quantity};

impl<U, T: Float> Quantity<U, T> {
    /// The mean of quantities, or `None` if there are none. Points such as Celsius have a mean,
    /// though they have no sum.
    ///
    /// It also takes a borrowed collection, or its `iter()` or `values()` with any of `filter`,
    /// `skip`, `take`, `rev`, `step_by` and `chain`. Give other iterators of references `.copied()`.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let readings = [C(18.0), C(20.0), C(25.0)];
    /// assert_eq!(Quantity::mean(&readings), Some(C(21.0)));
    /// assert_eq!(Quantity::mean(readings.iter().take(2)), Some(C(19.0)));
    /// assert_eq!(Quantity::mean(readings.map(|reading| reading.to(K))), Some(K(294.15)));
    /// assert_eq!(Length::mean([]), None);
    /// ```
    pub fn mean<How>(quantities: impl Samples<Self, How>) -> Option<Self> {
        /// A second sum is kept this much smaller, for when the first overflows.
        const SHRINK: f64 = (1u128 << 64) as f64;
        let (mut sum, mut small, mut count) = (CompensatedSum::default(), 0.0, 0.0);
        for value in quantities.samples().map(|quantity| T::as_f64(quantity.value)) {
            sum.add(value);
            (small, count) = (small + value / SHRINK, count + 1.0);
        }
        let mean = if sum.total().is_finite() { sum.total() / count } else { small / count * SHRINK };
        (count > 0.0).then(|| Self::new(T::of_f64(mean)))
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot take the mean of `{Self}`",
    label = "this must yield quantities of one unit, or borrow a collection of them",
    note = "if it yields references, add `.copied()`"
)]
pub trait Samples<Q, How> {
    fn samples(self) -> impl Iterator<Item = Q>;
}

pub struct ByValue;
pub struct ByReference;

#[diagnostic::do_not_recommend]
impl<Q, I: IntoIterator<Item = Q>> Samples<Q, ByValue> for I {
    #[inline]
    fn samples(self) -> impl Iterator<Item = Q> {
        self.into_iter()
    }
}

#[diagnostic::do_not_recommend]
impl<'a, U: 'a, T: Copy + 'a, I> Samples<Quantity<U, T>, ByReference> for I
where
    I: Lends + IntoIterator<Item = &'a Quantity<U, T>>,
{
    #[inline]
    fn samples(self) -> impl Iterator<Item = Quantity<U, T>> {
        self.into_iter().copied()
    }
}

/// A type that plainly yields references. No bound can replace this list: if any iterator might yield
/// them, `[]` and `texts.map(|text| text.parse().unwrap())` would each have two typings, and the compiler
/// would infer neither. The list does not grow, since `.copied()` serves every other iterator.
pub trait Lends {}

impl<C: ?Sized> Lends for &C {}
impl<Q> Lends for slice::Iter<'_, Q> {}
impl<I: Lends, J> Lends for iter::Chain<I, J> {}
impl<I: Lends, P> Lends for iter::Filter<I, P> {}
impl<I: Lends> Lends for iter::Rev<I> {}
impl<I: Lends> Lends for iter::Skip<I> {}
impl<I: Lends, P> Lends for iter::SkipWhile<I, P> {}
impl<I: Lends> Lends for iter::StepBy<I> {}
impl<I: Lends> Lends for iter::Take<I> {}
impl<I: Lends, P> Lends for iter::TakeWhile<I, P> {}
#[cfg(feature = "std")]
impl<K, Q> Lends for std::collections::btree_map::Values<'_, K, Q> {}
#[cfg(feature = "std")]
impl<K, Q> Lends for std::collections::hash_map::Values<'_, K, Q> {}
#[cfg(feature = "std")]
impl<Q> Lends for std::collections::vec_deque::Iter<'_, Q> {}
