//! A conversion prepared once and applied many times.

use super::plan::{self, Multiplier, Plan};
use crate::{AnyUnit, Error};

/// Converts numbers between two units known at run time, at the speed of a typed conversion and
/// with the same bits.
///
/// ```
/// use units_core::Converter;
///
/// let converter = Converter::new("ft".parse()?, "m".parse()?)?;
/// let mut column = [3.0, 10.0];
/// converter.convert_slice(&mut column);
/// assert_eq!(column, [0.9144, 3.048]);
/// # Ok::<(), units_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Converter {
    plan: Plan,
}

impl Converter {
    /// Prepares a conversion. Fails if the dimensions differ, or between a point and a difference.
    pub fn new(from: AnyUnit, to: AnyUnit) -> Result<Self, Error> {
        plan::check(&from, &to)?;
        Ok(Self { plan: Plan::new(&from, &to) })
    }

    /// Converts one number.
    #[inline]
    pub fn convert(&self, value: f64) -> f64 {
        self.plan.apply(value)
    }

    /// Converts every number in place.
    #[inline]
    pub fn convert_slice(&self, values: &mut [f64]) {
        // Each arm is compiled with its kind of plan known, so its loop has no branch and vectorizes.
        match self.plan {
            Plan::Multiply(Multiplier::Single(factor)) => {
                each(values, |x| Multiplier::Single(factor).apply(x))
            }
            Plan::Multiply(Multiplier::Split(high, low)) => {
                each(values, |x| Multiplier::Split(high, low).apply(x))
            }
            plan => values.iter_mut().for_each(|x| *x = plan.apply(*x)),
        }
    }
}

/// Works in blocks, so that the loop's own cost is small beside the arithmetic.
#[inline(always)]
fn each(values: &mut [f64], convert: impl Fn(f64) -> f64) {
    let (blocks, rest) = values.as_chunks_mut::<16>();
    blocks.iter_mut().for_each(|block| block.iter_mut().for_each(|x| *x = convert(*x)));
    rest.iter_mut().for_each(|x| *x = convert(*x));
}
