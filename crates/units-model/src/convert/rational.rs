//! Conversion in exact fractions, for integers and for decimal text.

use core::cmp::Ordering;

use super::line::Line;
use super::offset;
use crate::number::big::Big;
use crate::number::fraction::{Fraction, Natural, Truncated};
use crate::number::primitive::Primitive;
use crate::number::ratio::Ratio;
use crate::number::wide::{Format, Signed, Wide};
use crate::unit::RawUnit;

/// Whether a unit measures temperatures that end at absolute zero, as a difference does not.
pub const fn has_absolute_zero(unit: &RawUnit) -> bool {
    unit.dimension_key() == const { RawUnit::KELVIN.dimension_key() } && !unit.is_difference()
}

/// A conversion as a factor and the two offsets, all in units of the target.
#[derive(Clone, Copy)]
pub struct ExactMap {
    factor: Ratio,
    /// Each with whether it is subtracted.
    offsets: [Option<(bool, Ratio)>; 2],
}

impl ExactMap {
    /// `None` if the conversion is not rational, as that from degrees to radians is not.
    pub const fn new(from: &RawUnit, to: &RawUnit) -> Option<Self> {
        let factor = match from.product.same(&to.product) {
            true => Ratio::ONE,
            false => from.ratio().div(to.ratio()),
        };
        let (mut offsets, zeros) = ([None; 2], offset::zeros(from, to));
        let mut rational = factor.is_rational();
        let mut end = 0;
        while end < 2 {
            if let Some((negative, size)) = zeros[end] {
                let offset = size.ratio.div(to.ratio());
                rational &= offset.is_rational();
                offsets[end] = Some((negative, offset));
            }
            end += 1;
        }
        if rational { Some(Self { factor, offsets }) } else { None }
    }

    /// Converts `value` in place. `spare` is room to work in.
    #[inline]
    pub fn convert<N: Natural>(&self, value: &mut Fraction<N>, spare: &mut Fraction<N>) -> Option<()> {
        value.scale(&self.factor)?;
        for (negative, offset) in self.offsets.iter().flatten() {
            spare.set(*negative, 1);
            spare.scale(offset)?;
            value.add(spare)?;
        }
        Some(())
    }

    #[inline]
    pub fn apply<N: Natural>(&self, value: &Fraction<N>) -> Option<Fraction<N>> {
        let (mut total, mut spare) = (value.clone(), Fraction::BLANK);
        self.convert(&mut total, &mut spare).map(|()| total)
    }

    /// `None` if the terms outgrow [`Big`], and `Some(None)` if the result outgrows 128 bits.
    #[inline(never)]
    fn apply_large(&self, negative: bool, size: u128) -> Option<Option<Truncated>> {
        let [value, spare] = &mut [Fraction::<Big>::BLANK; 2];
        value.set(negative, size);
        self.convert(value, spare).map(|()| value.truncate())
    }
}

/// A conversion to about 120 bits, for where there is no [`ExactMap`].
#[derive(Clone, Copy, Debug)]
pub struct WideMap {
    factor: Wide,
    shift: Signed,
}

impl WideMap {
    pub const fn new(from: &RawUnit, to: &RawUnit) -> Self {
        Self { factor: from.wide(1).mul(to.wide(-1)), shift: offset::shift(from, to) }
    }

    /// Whether the shift cancelled so much of `result` that its last bits are noise.
    pub const fn spoils(&self, result: Wide) -> bool {
        self.shift.size.mantissa != 0
            && (result.mantissa == 0 || result.magnitude() < self.shift.size.magnitude() - 12)
    }

    /// The float nearest to the image of `digits * 10^exponent`, if that is sure.
    #[inline]
    pub fn apply_decimal(&self, digits: i64, exponent: i32) -> Option<f64> {
        let power = (exponent.unsigned_abs() < 400).then(|| Wide::power_of_ten(exponent))?;
        let result = self.apply(Signed::of(digits < 0, Wide::whole(digits.unsigned_abs().into()).mul(power)));
        match result.size {
            size if self.spoils(size) => None,
            Wide { mantissa: 0, .. } => Some(if result.negative { -0.0 } else { 0.0 }),
            size => (!size.is_hard_to_round(Format::F64)).then(|| result.to_f64()),
        }
    }

    #[inline]
    pub const fn apply(&self, value: Signed) -> Signed {
        match self.shift.size.mantissa {
            0 => value.mul(self.factor),
            _ => value.mul(self.factor).add_cancelling(self.shift),
        }
    }
}

/// The most bits that a [`WideMap`] can round to a whole number with confidence.
const TRUSTED_BITS: i32 = 100;

/// Cuts an approximate value. Unless it is zero, it is never taken for a whole number.
pub fn truncate_approximate(value: Signed) -> Option<Truncated> {
    let Signed { negative, size } = value;
    if size.mantissa == 0 {
        return Some(Truncated { negative, whole: 0, rest: None });
    }
    let size = size.snapped();
    if size.magnitude() >= TRUSTED_BITS {
        return None;
    }
    let halves = size.mantissa.unbounded_shr((-size.exponent - 1) as u32);
    let rest = if halves & 1 == 1 { Ordering::Greater } else { Ordering::Less };
    Some(Truncated { negative, whole: halves >> 1, rest: Some(rest) })
}

/// A conversion of whole numbers, prepared at compile time.
#[derive(Clone, Copy)]
pub struct WholeMap {
    line: Option<Line>,
    exact: Option<ExactMap>,
    wide: WideMap,
    /// The bits that the line needs for every input, if 128 are enough.
    width: Option<u32>,
    periods: Option<u128>,
}

impl WholeMap {
    pub const fn new(from: &RawUnit, to: &RawUnit) -> Self {
        let (line, exact) = (Line::new(from, to), ExactMap::new(from, to));
        let periods = match line {
            Some(line) => line.periods(),
            None => None,
        };
        Self { line, exact, wide: WideMap::new(from, to), width: None, periods }
    }

    /// The same map for inputs up to the size `largest`. It links no wider arithmetic than they need.
    pub const fn up_to(mut self, largest: u128) -> Self {
        if let Some(line) = self.line {
            self.width = line.width(largest);
        }
        self
    }

    /// What [`apply`](Self::apply) gives, if the conversion is a line that 128 bits can follow.
    #[inline(always)]
    pub const fn by_line(&self, negative: bool, size: u128) -> Option<Option<Truncated>> {
        match (&self.line, self.width, self.periods) {
            (Some(line), Some(width), _) => Some(line.truncated(width, negative, size)),
            (Some(line), _, Some(periods)) => Some(line.truncated_by_periods(periods, negative, size)),
            _ => None,
        }
    }

    /// `None` if the result outgrows 128 bits.
    #[inline(always)]
    pub fn apply(&self, negative: bool, size: u128) -> Option<Truncated> {
        if let Some(result) = self.by_line(negative, size) {
            return result;
        }
        if let Some(map) = &self.exact
            && let Some(result) = map.apply_large(negative, size)
        {
            return result;
        }
        truncate_approximate(self.wide.apply(Signed::of(negative, Wide::whole(size))))
    }
}

#[derive(Clone, Copy)]
pub enum Rounding {
    Exact,
    Floor,
    Ceil,
    Nearest,
}

/// Why a result is not a number of its type.
#[derive(Clone, Copy)]
pub enum Misfit {
    Overflow,
    Inexact,
}

/// Rounds a result into an integer type. `None` stands for a result beyond 128 bits.
#[inline(always)]
pub fn round<T: Primitive>(result: Option<Truncated>, rounding: Rounding) -> Result<T, Misfit> {
    let rounded = result.and_then(|Truncated { negative, whole, rest }| {
        let grows = rest.is_some_and(|rest| match rounding {
            Rounding::Exact => false,
            Rounding::Floor => negative,
            Rounding::Ceil => !negative,
            Rounding::Nearest => rest.is_ge(),
        });
        Some((T::join(negative, whole.checked_add(grows.into())?)?, rest))
    });
    match (rounded, rounding) {
        (None, _) => Err(Misfit::Overflow),
        (Some((_, Some(_))), Rounding::Exact) => Err(Misfit::Inexact),
        (Some((value, _)), _) => Ok(value),
    }
}
