//! Means of readings and of measurements.

use std::borrow::Borrow;

use units_core::Quantity;

use crate::{Error, Uncertain, number};

/// The mean of repeated readings, as a new input whose uncertainty is the standard error, s/√n. That
/// is the GUM's type A evaluation. Fails for fewer than two readings, or if one is not finite.
///
/// ```
/// use units_uncertain::prelude::*;
///
/// let room = units_uncertain::mean([C(20.1), C(20.4), C(19.8), C(20.3)])?;
/// assert_eq!(room.to_string(), "20.15 ± 0.13 C");
/// # Ok::<(), units_uncertain::Error>(())
/// ```
pub fn mean<U>(
    readings: impl IntoIterator<Item: Borrow<Quantity<U>>>,
) -> Result<Quantity<U, Uncertain>, Error> {
    let readings: Vec<Quantity<U>> = readings.into_iter().map(|reading| *reading.borrow()).collect();
    readings.iter().try_for_each(|reading| number::check(reading.value(), 0.0))?;
    let Some(mean) = Quantity::mean(&readings).filter(|_| readings.len() > 1) else {
        return Err(Error::out_of_range("a standard error needs two readings or more: take another"));
    };
    let scatter = readings.iter().fold(0.0, |root, reading| (reading.value() - mean.value()).hypot(root));
    let count = readings.len() as f64;
    Uncertain::new(mean.value(), scatter / (count * (count - 1.0)).sqrt()).map(Quantity::new)
}

/// The mean of measurements of one thing, each weighted by one over its variance. It depends on their
/// inputs, so an error that they share does not shrink.
///
/// Fails if there is none, or if an uncertainty is zero or infinite.
///
/// ```
/// use units_uncertain::prelude::*;
///
/// let results = [m(10.0).plus_minus(m(0.1)), m(10.5).plus_minus(m(0.2))];
/// assert_eq!(units_uncertain::weighted_mean(&results)?.to_string(), "10.100 ± 0.089 m");
/// # Ok::<(), units_uncertain::Error>(())
/// ```
pub fn weighted_mean<U>(
    measurements: impl IntoIterator<Item: Borrow<Quantity<U, Uncertain>>>,
) -> Result<Quantity<U, Uncertain>, Error> {
    let mut values = Vec::new();
    for measurement in measurements {
        let value = measurement.borrow().value_ref().clone().checked()?;
        values.push((value.std_dev(), value));
    }
    let least = match values.iter().map(|(std_dev, _)| *std_dev).reduce(f64::min) {
        None => return Err(Error::out_of_range("there is nothing to take the mean of: give a measurement")),
        Some(0.0) => {
            return Err(Error::out_of_range(
                "an exact value would have all the weight: give it an uncertainty",
            ));
        }
        Some(least) => least,
    };
    let weight = |std_dev: f64| (least / std_dev).powi(2);
    let total: f64 = values.iter().map(|(std_dev, _)| weight(*std_dev)).sum();
    // Counting from one of them keeps the digits of values that lie close together.
    let origin = values[0].1.nominal();
    let steps = values.into_iter().map(|(std_dev, value)| (value - origin) * (weight(std_dev) / total));
    Ok(Quantity::new(steps.sum::<Uncertain>() + origin))
}
