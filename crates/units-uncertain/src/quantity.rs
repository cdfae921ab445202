//! The methods that this crate adds to a quantity.

use units_core::algebra::{DifferenceOf, HasDifference, Product, Times};
use units_core::{ConvertsTo, Linear, Quantity};

use crate::{Budget, Error, Printed, Uncertain, input};

pub trait Sealed {}

impl<U, T> Sealed for Quantity<U, T> {}

/// Gives a plain quantity its standard uncertainty. It is sealed.
pub trait PlusMinus<U: HasDifference>: Sealed {
    /// A new input, independent of all others. The uncertainty is in any unit of the same dimension.
    /// That of a point is a difference.
    ///
    /// An uncertainty that is negative or not finite is taken as infinite. So is that of every result,
    /// which [`checked`](Measurement::checked) then refuses. For numbers from outside the program, use
    /// [`try_plus_minus`](Self::try_plus_minus).
    ///
    /// ```
    /// use units_uncertain::prelude::*;
    ///
    /// assert_eq!(m(2.0).plus_minus(cm(1.0)).to_string(), "2.000 ± 0.010 m");
    /// assert_eq!(C(20.0).plus_minus(delta_C(0.1)).to(F).to_string(), "68.00 ± 0.18 F");
    /// ```
    fn plus_minus<V>(self, std_dev: Quantity<V>) -> Quantity<U, Uncertain>
    where
        V: Linear + ConvertsTo<DifferenceOf<U>>;

    /// The same, but it fails if the uncertainty is negative, or if either number is not finite.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert!(m(2.0).try_plus_minus(m(0.01)).is_ok() && m(2.0).try_plus_minus(m(-0.01)).is_err());
    /// ```
    fn try_plus_minus<V>(self, std_dev: Quantity<V>) -> Result<Quantity<U, Uncertain>, Error>
    where
        V: Linear + ConvertsTo<DifferenceOf<U>>;

    /// The quantity with no uncertainty, for where a [`Measurement`] is wanted.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert_eq!(m(3.0).plus_minus(m(0.1)).hypot(m(4.0).exact()).to_string(), "5.000 ± 0.060 m");
    /// ```
    fn exact(self) -> Quantity<U, Uncertain>;
}

impl<U: HasDifference> PlusMinus<U> for Quantity<U> {
    #[inline]
    fn plus_minus<V>(self, std_dev: Quantity<V>) -> Quantity<U, Uncertain>
    where
        V: Linear + ConvertsTo<DifferenceOf<U>>,
    {
        let unbounded =
            |_| Quantity::new(Uncertain::input(self.value(), f64::INFINITY, input::new_ids(1), None));
        self.try_plus_minus(std_dev).unwrap_or_else(unbounded)
    }

    #[inline]
    fn try_plus_minus<V>(self, std_dev: Quantity<V>) -> Result<Quantity<U, Uncertain>, Error>
    where
        V: Linear + ConvertsTo<DifferenceOf<U>>,
    {
        Uncertain::new(self.value(), std_dev.convert::<DifferenceOf<U>>().value()).map(Quantity::new)
    }

    #[inline]
    fn exact(self) -> Quantity<U, Uncertain> {
        Quantity::new(self.value().into())
    }
}

/// A quantity that holds an [`Uncertain`]. Each method is that of the number, with its unit. It is sealed.
///
/// Operators, `to`, `sqrt`, `pow`, `sin`, `ln` and their like are those of any quantity.
pub trait Measurement<U: HasDifference>: Sealed + Sized {
    /// The best estimate.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert_eq!(C(20.0).plus_minus(K(0.5)).nominal(), C(20.0));
    /// ```
    fn nominal(&self) -> Quantity<U>;

    /// The combined standard uncertainty. It is infinite where [`checked`](Self::checked) fails.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert_eq!(C(20.0).plus_minus(K(0.5)).std_dev(), delta_C(0.5));
    /// ```
    fn std_dev(&self) -> Quantity<DifferenceOf<U>>;

    /// The correlation coefficient, from -1 to 1. It is 0 if an uncertainty is zero or infinite.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// let side = m(2.0).plus_minus(m(0.01));
    /// assert_eq!(side.correlation(&(&side * &side)), 1.0);
    /// ```
    fn correlation<V>(&self, other: &Quantity<V, Uncertain>) -> f64;

    /// The covariance, in the product of the units. It is infinite if an uncertainty is.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// let side = m(2.0).plus_minus(m(0.5));
    /// assert_eq!(side.covariance(&side), m2(0.25));
    /// ```
    fn covariance<V: HasDifference>(
        &self,
        other: &Quantity<V, Uncertain>,
    ) -> Quantity<Product<DifferenceOf<U>, DifferenceOf<V>>>
    where
        DifferenceOf<U>: Times<DifferenceOf<V>>;

    /// The same quantity, or an error if it or its uncertainty is not finite.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert!(m2(0.0).plus_minus(m2(0.1)).sqrt().checked().is_err());
    /// ```
    fn checked(self) -> Result<Self, Error>;

    /// Names an input, as [`Uncertain::named`] does.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// let side = m(2.0).plus_minus(m(0.01)).named("side");
    /// assert_eq!(side.budget().shares()[0].name.as_deref(), Some("side"));
    /// ```
    fn named(self, name: &str) -> Self;

    /// What each named input adds to the uncertainty.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// let sum = m(1.0).plus_minus(m(0.3)).named("a") + m(1.0).plus_minus(m(0.4)).named("b");
    /// assert_eq!(sum.budget().shares()[0].std_dev, m(0.4));
    /// ```
    fn budget(&self) -> Budget<DifferenceOf<U>>;

    /// Starts to print with the options of [`Printed`].
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert_eq!(m(2.0).plus_minus(m(0.01)).display().concise().to_string(), "2.000(10) m");
    /// ```
    fn display(&self) -> Printed;

    /// The absolute value. The uncertainty stays as it is.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert_eq!(m(-2.0).plus_minus(m(0.1)).abs().nominal(), m(2.0));
    /// ```
    fn abs(self) -> Self
    where
        U: Linear;
}

impl<U: HasDifference> Measurement<U> for Quantity<U, Uncertain> {
    #[inline]
    fn nominal(&self) -> Quantity<U> {
        Quantity::new(self.value_ref().nominal())
    }

    #[inline]
    fn std_dev(&self) -> Quantity<DifferenceOf<U>> {
        Quantity::new(self.value_ref().std_dev())
    }

    fn correlation<V>(&self, other: &Quantity<V, Uncertain>) -> f64 {
        self.value_ref().correlation(other.value_ref())
    }

    fn covariance<V: HasDifference>(
        &self,
        other: &Quantity<V, Uncertain>,
    ) -> Quantity<Product<DifferenceOf<U>, DifferenceOf<V>>>
    where
        DifferenceOf<U>: Times<DifferenceOf<V>>,
    {
        Quantity::new(self.value_ref().covariance(other.value_ref()))
    }

    fn checked(self) -> Result<Self, Error> {
        self.into_value().checked().map(Self::new)
    }

    fn named(self, name: &str) -> Self {
        Self::new(self.into_value().named(name))
    }

    fn budget(&self) -> Budget<DifferenceOf<U>> {
        Budget::new(self.value_ref())
    }

    fn display(&self) -> Printed {
        self.value_ref().display().with_unit(U::ANY)
    }

    fn abs(self) -> Self
    where
        U: Linear,
    {
        Self::new(self.into_value().abs())
    }
}
