//! A number with its uncertainty.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::Error;
use crate::input::{self, Details, Term};
use crate::spread::Spread;

/// A number and its derivatives by each input that it was worked out from. A clone is the same
/// value, not a second measurement, and is cheap.
///
/// It has the operators and the [functions](units_core::storage::Elementary) of an `f64`, and mixes
/// with one. In a quantity, its methods are those of [`Measurement`](crate::Measurement).
///
/// ```
/// use units_uncertain::prelude::*;
///
/// let (x, y) = (Uncertain::new(3.0, 0.1)?, Uncertain::new(3.0, 0.1)?);
/// assert_eq!(format!("{}, {}, {}", &x - &x, &x * &x, &x * &y), "0 ± 0, 9.00 ± 0.60, 9.00 ± 0.42");
/// assert!(x == x.clone() && x != y);
/// # Ok::<(), units_uncertain::Error>(())
/// ```
#[derive(Clone)]
pub struct Uncertain {
    pub(crate) value: f64,
    pub(crate) spread: Spread,
}

pub(crate) fn check(value: f64, std_dev: f64) -> Result<(), Error> {
    if !value.is_finite() {
        return Err(Error::out_of_range(format_args!("the value is {value}: give a finite one")));
    }
    if !(0.0..f64::INFINITY).contains(&std_dev) {
        let message = format!("the uncertainty is {std_dev}: give a finite one that is not negative");
        return Err(Error::out_of_range(message));
    }
    Ok(())
}

impl Uncertain {
    /// A new input, independent of all others, with its standard uncertainty. Fails if that is
    /// negative, or if either number is not finite.
    ///
    /// ```
    /// # use units_uncertain::Uncertain;
    /// assert_eq!(Uncertain::new(2.0, 0.01)?.to_string(), "2.000 ± 0.010");
    /// assert!(Uncertain::new(2.0, f64::INFINITY).is_err());
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    #[inline]
    pub fn new(value: f64, std_dev: f64) -> Result<Self, Error> {
        check(value, std_dev).map(|()| Self::input(value, std_dev, input::new_ids(1), None))
    }

    #[inline]
    pub(crate) const fn input(value: f64, std_dev: f64, id: u64, details: Option<Arc<Details>>) -> Self {
        Self { value, spread: Spread::of_input(Term { id, weight: 1.0, details }, std_dev) }
    }

    /// The best estimate.
    ///
    /// ```
    /// assert_eq!(units_uncertain::Uncertain::from(2.0).nominal(), 2.0);
    /// ```
    #[inline]
    pub fn nominal(&self) -> f64 {
        self.value
    }

    /// The combined standard uncertainty. It is never NaN, and is infinite where
    /// [`checked`](Self::checked) fails.
    ///
    /// ```
    /// # use units_uncertain::Uncertain;
    /// assert_eq!((Uncertain::new(1.0, 3.0)? + Uncertain::new(1.0, 4.0)?).std_dev(), 5.0);
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn std_dev(&self) -> f64 {
        if self.value.is_finite() { input::std_dev(&self.spread.terms()) } else { f64::INFINITY }
    }

    /// The same value, or an error if it or its uncertainty is not finite.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert!(Uncertain::new(4.0, 0.1)?.sqrt().checked().is_ok());
    /// assert!(Uncertain::new(0.0, 0.1)?.sqrt().checked().is_err());
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn checked(self) -> Result<Self, Error> {
        if !self.value.is_finite() {
            return Err(Error::out_of_range(
                "the result is no finite number: look for a division by zero, an overflow, or a root or \
                 logarithm of a negative value",
            ));
        }
        if self.std_dev().is_infinite() {
            return Err(Error::out_of_range(
                "the uncertainty has no bound: look for an input whose own is negative or not finite, or \
                 for an infinite derivative, as at the root of zero",
            ));
        }
        Ok(self)
    }

    /// Names an input, for a [`Budget`](crate::Budget). On a result of several inputs, it names
    /// those that have no name yet.
    ///
    /// ```
    /// # use units_uncertain::Uncertain;
    /// let gain = Uncertain::new(10.0, 0.1)?.named("gain");
    /// assert_eq!(gain.budget().shares()[0].name.as_deref(), Some("gain"));
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn named(self, name: &str) -> Self {
        let (name, terms) = (Arc::from(name), self.spread.terms());
        let keeps_name = |term: &Term| terms.len() > 1 && term.name().is_some();
        let named = terms.iter().map(|term| if keeps_name(term) { term.clone() } else { term.named(&name) });
        Self { value: self.value, spread: Spread::of_list(named.collect()) }
    }

    /// The correlation coefficient, from -1 to 1. It is 0 if an uncertainty is zero or infinite.
    ///
    /// ```
    /// # use units_uncertain::Uncertain;
    /// let x = Uncertain::new(2.0, 0.1)?;
    /// assert_eq!(x.correlation(&(1.0 / &x)), -1.0);
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn correlation(&self, other: &Self) -> f64 {
        let (a, b) = (self.spread.terms(), other.spread.terms());
        let correlation = input::covariance((&a, input::std_dev(&a)), (&b, input::std_dev(&b)));
        if correlation.is_finite() { correlation.clamp(-1.0, 1.0) + 0.0 } else { 0.0 }
    }

    /// The covariance. With itself, it is the variance. It is infinite if an uncertainty is.
    ///
    /// ```
    /// # use units_uncertain::Uncertain;
    /// let x = Uncertain::new(2.0, 0.5)?;
    /// assert_eq!(x.covariance(&(3.0 * &x)), 0.75);
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn covariance(&self, other: &Self) -> f64 {
        let covariance = self.correlation(other) * self.std_dev() * other.std_dev();
        if covariance.is_nan() { f64::INFINITY } else { covariance }
    }
}

/// An exact number.
impl From<f64> for Uncertain {
    #[inline]
    fn from(value: f64) -> Self {
        Self { value, spread: Spread::EXACT }
    }
}

/// An exact zero.
impl Default for Uncertain {
    fn default() -> Self {
        Self::from(0.0)
    }
}

/// Two are equal if their difference is 0 ± 0. Two measurements with the same figures are not.
impl PartialEq for Uncertain {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value && (self - other).std_dev() == 0.0
    }
}

/// The order of the nominal values. Two that have the same one and are not equal have no order.
impl PartialOrd for Uncertain {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value).filter(|order| order.is_ne() || self == other)
    }
}
