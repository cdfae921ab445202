//! ndarray's arrays and views as storage, with one unit for all elements.
//!
//! An array is no [`Storage`](crate::Storage), whose operators take values and so would clone.

mod operators;

use core::fmt::{self, Display, Formatter};

use ndarray::{Array, ArrayBase, ArrayView, Data, Dimension, NdIndex};
use num_traits::Zero;
use units_model::convert::fast::FastPlan;
use units_model::convert::plan::Plan;
use units_text::write::pad;

use crate::quantity::convert::{self, Between};
use crate::quantity::storage::Continuous;
use crate::text::display;
use crate::{Convert, ConvertsTo, Float, Linear, Quantity, Unit};

#[diagnostic::do_not_recommend]
impl<A: Continuous + Copy, D: Dimension> Continuous for Array<A, D> {
    #[inline]
    fn converted(array: Self, plan: &Plan) -> Self {
        array.mapv_into(|element| A::converted(element, plan))
    }

    #[inline]
    fn converted_fast(array: Self, plan: &FastPlan) -> Self {
        array.mapv_into(|element| A::converted_fast(element, plan))
    }

    #[inline]
    fn scaled_by(array: Self, factor: f64) -> Self {
        array.mapv_into(|element| A::scaled_by(element, factor))
    }
}

/// An owned array converts in place.
impl<U: Unit, A, D> Convert<U, Array<A, D>> for Quantity<U, Array<A, D>> {
    #[inline]
    fn convert<V: Unit>(self) -> Quantity<V, Array<A, D>>
    where
        U: ConvertsTo<V>,
        Array<A, D>: Continuous,
    {
        Quantity::new(Continuous::converted(self.value, &Between::<U, V>::PLAN))
    }
}

impl<U, S: Data, D> convert::Sealed for &Quantity<U, ArrayBase<S, D>> {}

/// A borrowed array, or a view, gives a new array.
impl<U: Unit, A: Continuous + Copy, S: Data<Elem = A>, D: Dimension> Convert<U, Array<A, D>>
    for &Quantity<U, ArrayBase<S, D>>
{
    #[inline]
    fn convert<V: Unit>(self) -> Quantity<V, Array<A, D>>
    where
        U: ConvertsTo<V>,
    {
        Quantity::new(self.value.mapv(|element| A::converted(element, &Between::<U, V>::PLAN)))
    }
}

/// The array as ndarray prints it, and the label.
impl<U: Unit, S: Data<Elem: Display>, D: Dimension> Display for Quantity<U, ArrayBase<S, D>> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // A width is that of each element, as it is for the bare array.
        self.value.fmt(f)?;
        let label = display::label::<U>(f);
        pad::label(f, label)
    }
}

/// These need the feature `ndarray`.
impl<U, A: Clone, S: Data<Elem = A>, D: Dimension> Quantity<U, ArrayBase<S, D>> {
    /// A view of the whole array, in the same unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let ways = Quantity::<Kilometer, _>::new(ndarray::array![1.0, 2.0]);
    /// assert_eq!(ways.view().to(m).into_value(), ndarray::array![1000.0, 2000.0]);
    /// ```
    #[inline]
    pub fn view(&self) -> Quantity<U, ArrayView<'_, A, D>> {
        Quantity::new(self.value.view())
    }

    /// One element, or `None` if the index is out of bounds.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let grid = Quantity::<Celsius, _>::new(ndarray::array![[18.0, 19.0], [20.0, 21.0]]);
    /// assert_eq!((grid.get([1, 0]), grid.get([2, 0])), (Some(C(20.0)), None));
    /// ```
    #[inline]
    pub fn get(&self, index: impl NdIndex<D>) -> Option<Quantity<U, A>> {
        self.value.get(index).cloned().map(Quantity::new)
    }

    /// The sum of the elements, which is zero if there are none.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::<Meter, _>::new(ndarray::array![1.0, 2.0]).sum(), m(3.0));
    /// ```
    #[inline]
    pub fn sum(&self) -> Quantity<U, A>
    where
        U: Linear,
        A: Zero,
    {
        Quantity::new(self.value.sum())
    }
}

/// `mean` for a quantity that holds an array. The preludes bring it into scope. It needs the
/// feature `ndarray`, and is sealed.
// As an inherent method, it would make the path `Quantity::mean` ambiguous.
pub trait ArrayMean<U, A>: convert::Sealed {
    /// The mean of the elements, or `None` if there are none. Points have one too. As in ndarray,
    /// it is the plain sum over the count, and is infinite if that sum overflows.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::<Celsius, _>::new(ndarray::array![18.0, 22.0]).mean(), Some(C(20.0)));
    /// ```
    fn mean(&self) -> Option<Quantity<U, A>>;
}

impl<U, A: Float + Zero, S: Data<Elem = A>, D: Dimension> ArrayMean<U, A> for Quantity<U, ArrayBase<S, D>> {
    #[inline]
    fn mean(&self) -> Option<Quantity<U, A>> {
        let count = self.value.len();
        (count > 0).then(|| Quantity::new(self.value.sum() / A::of_number(count)))
    }
}
