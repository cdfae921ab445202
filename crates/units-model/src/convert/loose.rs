//! Conversion between units whose dimensions differ.

use super::plan::Multiplier;
use super::printed::Printed;
use super::rational::WideMap;
use crate::number::wide::{Signed, Wide};
use crate::unit::RawUnit;

const TURN: Wide = Wide { exponent: Wide::PI.exponent + 1, ..Wide::PI };
const ANGLE: i128 = RawUnit::RADIAN.dimension_key();
const TIME: i128 = RawUnit::SECOND.dimension_key();
const FREQUENCY: i128 = TIME.wrapping_neg();
const ROTATION: i128 = ANGLE.wrapping_sub(TIME);

/// Converts between reciprocal dimensions, and between turns and cycles per time.
pub fn by_reciprocal(value: f64, from: &RawUnit, to: &RawUnit) -> Option<f64> {
    if from.is_point() || to.is_point() {
        return None;
    }
    let (source, source_size) = in_cycles(from, to);
    let (target, target_size) = in_cycles(to, from);
    if source == target {
        return Some(Multiplier::new(source_size.mul(target_size.recip())).apply(value));
    }
    if source != target.wrapping_neg() {
        return None;
    }
    if value == 0.0 || !value.is_finite() {
        return Some(1.0 / value);
    }
    let Signed { negative, size } = Signed::from_f64(value);
    Some(Signed::of(negative, size.mul(source_size).mul(target_size).recip().snapped()).to_f64())
}

/// A unit's dimension and scale, with a turn counted as one cycle if it is a rate of rotation
/// and `other` is a frequency or a period.
fn in_cycles(unit: &RawUnit, other: &RawUnit) -> (i128, Wide) {
    match (unit.dimension_key(), other.dimension_key()) {
        (ROTATION, FREQUENCY | TIME) => (FREQUENCY, unit.wide(1).mul(const { TURN.recip() })),
        (dimension, _) => (dimension, unit.wide(1)),
    }
}

/// Converts a finite number times a bridge to the `power` 1 or -1, with one rounding.
pub fn by_bridge(value: f64, (from, to): (&RawUnit, &RawUnit), bridge: (f64, &RawUnit), power: i32) -> f64 {
    let Signed { negative, size } = Printed::of(bridge.0).to_wide();
    let factor = if power == 1 { size } else { size.recip() }.mul(bridge.1.wide(power));
    let value = Printed::of(value).to_wide().mul(factor);
    let result = WideMap::new(from, to).apply(if negative { value.neg() } else { value });
    Signed::of(result.negative, result.size.snapped()).to_f64()
}
