//! Zero, for the sums and the blank arrays of other crates. A quantity has no one, since its square
//! has another unit.

use num_traits::{ConstZero, Zero};

use crate::quantity::storage::Value;
use crate::{Linear, Quantity};

/// A point has none, since it has no sum.
impl<U: Linear, T: Value + Zero> Zero for Quantity<U, T> {
    #[inline]
    fn zero() -> Self {
        Self::new(T::zero())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<U: Linear, T: Value + ConstZero> ConstZero for Quantity<U, T> {
    const ZERO: Self = Self::new(<T as ConstZero>::ZERO);
}
