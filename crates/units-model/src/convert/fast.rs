//! Conversion as one would write it by hand: a multiply and an add, in the number's own precision.

use super::offset;
use super::plan::Plan;
use crate::number::wide::{Format, Signed};
use crate::unit::RawUnit;

/// The factor and the shift in each precision, unless one of them is out of its range.
#[derive(Clone, Copy, Debug)]
pub struct FastPlan {
    pub double: Option<(f64, f64)>,
    pub single: Option<(f32, f32)>,
    pub exact: Plan,
}

impl FastPlan {
    pub const fn new(from: &RawUnit, to: &RawUnit) -> Self {
        let factor = from.wide(1).mul(to.wide(-1)).snapped();
        let Signed { negative, size } = offset::shift(from, to);
        let (shift, has_shift) = (size.snapped(), size.mantissa != 0);
        // Adding -0 changes no number, not even -0, so the compiler drops that addition.
        let negative = negative || !has_shift;

        let (a, b) = (factor.to_f64(), shift.to_f64());
        let is_normal = a.is_normal() && b.is_normal() == has_shift;
        let double = if is_normal { Some((a, if negative { -b } else { b })) } else { None };

        let a = f32::from_bits(factor.to_bits(Format::F32) as u32);
        let b = f32::from_bits(shift.to_bits(Format::F32) as u32);
        let is_normal = a.is_normal() && b.is_normal() == has_shift;
        let single = if is_normal { Some((a, if negative { -b } else { b })) } else { None };

        Self { double, single, exact: Plan::new(from, to) }
    }

    /// The plan for the difference of two numbers.
    #[inline(always)]
    pub fn without_offset(&self) -> Self {
        Self {
            double: self.double.map(|(factor, _)| (factor, -0.0)),
            single: self.single.map(|(factor, _)| (factor, -0.0)),
            exact: self.exact.without_offset(),
        }
    }

    #[inline(always)]
    pub const fn apply(&self, x: f64) -> f64 {
        match self.double {
            Some((factor, shift)) => x * factor + shift,
            None => self.exact.apply(x),
        }
    }

    #[inline(always)]
    pub const fn apply_f32(&self, x: f32) -> f32 {
        match self.single {
            Some((factor, shift)) => x * factor + shift,
            None => self.exact.apply_f32(x),
        }
    }
}
