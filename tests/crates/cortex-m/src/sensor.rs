use units_core::prelude::*;

/// The converter's reference, and the count that stands for it.
const REFERENCE: Quantity<Millivolt, i32> = quantity!(3300_i32 mV);
const FULL_SCALE: i32 = 4096;
/// The sensor gives 500 mV at 0 °C, and 10 mV more for each degree.
const AT_FREEZING: Quantity<Microvolt, i32> = quantity!(500_000_i32 uV);
const SLOPE: Quantity<unit!(uV / mK), i32> = quantity!(10_i32 uV/mK);
const FREEZING: Quantity<Millikelvin, i32> = quantity!(273_150_i32 mK);

/// The temperature to the nearest degree, or `None` for a count that the converter cannot give.
pub fn temperature(count: u16) -> Option<Quantity<Celsius, i32>> {
    let count = Some(i32::from(count)).filter(|count| *count < FULL_SCALE)?;
    let voltage = (REFERENCE * count / FULL_SCALE).checked_to(uV)?;
    (FREEZING + (voltage - AT_FREEZING) / SLOPE).checked_to_nearest(C)
}
