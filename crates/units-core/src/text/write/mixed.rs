//! A quantity in several units, such as `5 ft 11 in`.

use core::fmt::{self, Display, Formatter, Write};

use super::{number, pad};
use crate::convert::plan::{self, Plan};
use crate::error::causes;
use crate::quantity::math::power;
use crate::typelevel::factory::factory;
use crate::unit::buffer::Buffer;
use crate::unit::label::{Label, Style};
use crate::{AnyQuantity, AnyUnit, ConvertsTo, Error, Float, Linear, Quantity};

/// The digits of the whole value that are shown when no precision is given.
const SIGNIFICANT_DIGITS: i32 = 15;

/// A quantity to be printed in `N` units. [`Quantity::mixed`] and [`AnyQuantity::mixed`] make one.
///
/// Precision applies to the last part, and what it rounds up is carried. Leading parts that are
/// zero are left out.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(inch(71.0).mixed(ft, inch).to_string(), "5 ft 11 in");
/// assert_eq!(format!("{:.0}", inch(47.9).mixed(ft, inch)), "4 ft 0 in");
///
/// let clock = [AnyUnit::of(h), AnyUnit::of(min), AnyUnit::of(s)];
/// assert_eq!(parse("3725.5 s")?.mixed(clock)?.to_string(), "1 h 2 min 5.5 s");
/// # Ok::<(), units_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Mixed<const N: usize> {
    quantity: AnyQuantity,
    /// From large to small.
    units: [AnyUnit; N],
}

impl<const N: usize> Mixed<N> {
    fn new(quantity: AnyQuantity, mut units: [AnyUnit; N]) -> Self {
        units.sort_unstable_by(|a, b| b.scale().total_cmp(&a.scale()));
        Self { quantity, units }
    }
}

impl<const N: usize> Display for Mixed<N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Some((last, larger)) = self.units.split_last() else { return Ok(()) };
        let total = Plan::new(&self.quantity.unit, last).apply(self.quantity.value);
        let (style, precision) = (Style::symbols(f.alternate()), f.precision());
        // Beyond these sizes an `f64` has no digits to share between the parts.
        if total != 0.0 && !(1e-7..1e15).contains(&total.abs()) {
            return Label::with(last, style, |label| number::float(f, total, label));
        }
        let whole_digits = (-6..SIGNIFICANT_DIGITS).find(|digits| total.abs() < power(10.0, *digits));
        let places =
            precision.unwrap_or((SIGNIFICANT_DIGITS - whole_digits.unwrap_or(SIGNIFICANT_DIGITS)) as usize);
        let half_tick = 0.5 * power(0.1, places.min(300) as i32);
        pad::signed(f, total < 0.0, |out| {
            let (mut rest, mut has_started) = (total.abs(), false);
            for unit in larger.iter().filter(|unit| *unit != last) {
                let size = Plan::new(unit, last).apply(1.0);
                let left = rest % size;
                let carries = left + half_tick >= size;
                let count = ((rest - left) / size + 0.5) as u64 + u64::from(carries);
                rest = if carries { 0.0 } else { left };
                has_started |= count != 0;
                if has_started {
                    write!(out, "{count}")?;
                    Label::with(unit, style, |label| pad::label(out, label))?;
                    out.write_char(' ')?;
                }
            }
            match precision {
                Some(places) => write!(out, "{rest:.places$}")?,
                None => trimmed(out, rest, places)?,
            }
            Label::with(last, style, |label| pad::label(out, label))
        })
    }
}

/// Writes a number rounded to `places`, with no zeros at the end of its decimals.
fn trimmed(out: &mut dyn Write, size: f64, places: usize) -> fmt::Result {
    let mut text = Buffer::<48>::EMPTY;
    write!(text, "{size:.places$}")?;
    match places {
        0 => out.write_str(text.as_str()),
        _ => out.write_str(text.as_str().trim_end_matches('0').trim_end_matches('.')),
    }
}

impl<U: Linear, T: Float> Quantity<U, T> {
    /// Prints in two units, as in `5 ft 11 in`. For more, use [`AnyQuantity::mixed`].
    pub fn mixed<A: Linear, B: Linear>(self, major: factory!(A), minor: factory!(B)) -> Mixed<2>
    where
        U: ConvertsTo<A> + ConvertsTo<B>,
    {
        Mixed::new(self.with_own_digits(), [AnyUnit::of(major), AnyUnit::of(minor)])
    }
}

impl AnyQuantity {
    /// Prints in several units, as in `1 h 2 min 5 s`. Fails if there is none, if one has another
    /// dimension, or for a point such as 20 °C.
    pub fn mixed<const N: usize>(self, units: [AnyUnit; N]) -> Result<Mixed<N>, Error> {
        if N == 0 {
            return Err(Error::new(&causes::NO_MIXED_UNITS, &[]));
        }
        for unit in units.iter().chain([&self.unit]) {
            plan::check(&self.unit, unit)?;
            unit.refuse_point("split")?;
        }
        Ok(Mixed::new(self, units))
    }
}
