//! Sums across units, and conversion across dimensions.

use units_model::convert::loose;
use units_text::error::causes;

use super::sum::CompensatedSum;
use crate::{AnyQuantity, AnyUnit, Error};

impl AnyQuantity {
    /// Converts each quantity to `unit` and adds them up, so that small terms are not lost beside
    /// large ones. The sum of none is zero.
    ///
    /// Fails if a quantity has another dimension, for a point such as 20 °C, or if finite values
    /// overflow. Infinity and NaN pass through, as they do in any sum.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let legs = [parse("1.5 km")?, parse("300 m")?, parse("1 mi")?];
    /// assert_eq!(AnyQuantity::sum_in(AnyUnit::of(m), legs)?.to_string(), "3409.344 m");
    /// assert!(AnyQuantity::sum_in(AnyUnit::of(kg), legs).is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn sum_in(unit: AnyUnit, quantities: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        unit.refuse_point("sum in")?;
        let (mut sum, mut are_finite) = (CompensatedSum::default(), true);
        for quantity in quantities {
            let term = quantity.to(unit)?.value;
            quantity.unit.refuse_point("add")?;
            are_finite &= quantity.value.is_finite();
            sum.add(term);
        }
        if are_finite { in_range(sum.total(), unit) } else { Ok(Self::new(sum.total(), unit)) }
    }

    /// Converts to a unit of another dimension, by a `bridge` such as a density, a molar mass or a
    /// price. It multiplies or divides by the bridge, whichever fits, and rounds once. A quantity
    /// that has the dimension of `unit` already is converted with no bridge.
    ///
    /// Fails if neither fits, or if both do, as with a bridge that has no dimension. Also fails if
    /// the bridge is zero or not finite, for a point such as 20 °C, or if the result overflows.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let molar_mass = parse("180.16 g/mol")?;
    /// let glucose = parse("5.5 mmol/l")?.to_via("mg/dl".parse()?, molar_mass)?;
    /// assert_eq!(glucose.to_string(), "99.088 mg/dl");
    /// assert_eq!(glucose.to_via("mmol/l".parse()?, molar_mass)?.value(), 5.5);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn to_via(self, unit: AnyUnit, bridge: Self) -> Result<Self, Error> {
        let gap = unit.0.dimension_key().wrapping_sub(self.unit.0.dimension_key());
        let span = bridge.unit.0.dimension_key();
        let power = match (gap == span, gap == span.wrapping_neg()) {
            (true, true) => return Err(causes::AMBIGUOUS_BRIDGE.error(&[&bridge.unit])),
            (true, false) => 1,
            (false, true) => -1,
            (false, false) if gap == 0 => return self.to(unit),
            (false, false) => return Err(causes::NO_BRIDGE.error(&[&self.unit, &unit, &bridge.unit])),
        };
        self.unit.refuse_offset("multiply or divide")?;
        bridge.unit.refuse_offset("multiply or divide by")?;
        if bridge.value == 0.0 || !bridge.value.is_finite() {
            return Err(causes::BAD_BRIDGE.error(&[&bridge.value]));
        }
        if !self.value.is_finite() {
            return Ok(Self::new(self.value * bridge.value.signum(), unit));
        }
        let units = (&self.unit.0, &unit.0);
        in_range(loose::by_bridge(self.value, units, (bridge.value, &bridge.unit.0), power), unit)
    }
}

fn in_range(value: f64, unit: AnyUnit) -> Result<AnyQuantity, Error> {
    match value.is_finite() {
        true => Ok(AnyQuantity::new(value, unit)),
        false => Err(causes::OVERFLOW.error(&[&unit, &"f64"])),
    }
}
