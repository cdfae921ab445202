//! How a level follows its quantity, with the zeros and infinities at the ends.

use super::logarithm::{ALL_TERMS, FEW_TERMS, log10, near_whole, signed, ten_to, whole};
use crate::convert::rational::WideMap;
use crate::number::primitive::Primitive;
use crate::number::wide::{Signed, Wide};
use crate::unit::{Def, RawUnit};

/// A number before its one rounding.
#[derive(Clone, Copy)]
pub enum Extended {
    Finite(Signed),
    /// With whether it is negative.
    Infinite(bool),
    Undefined,
}

impl Extended {
    pub const fn of(value: f64) -> Self {
        match value {
            _ if value.is_finite() => Self::Finite(Signed::from_f64(value)),
            _ if value.is_nan() => Self::Undefined,
            _ => Self::Infinite(value < 0.0),
        }
    }

    /// The nearest `T`, which is a float.
    pub fn round<T: Primitive>(self) -> T {
        match (self, T::FLOAT) {
            (Self::Finite(Signed { negative, size }), Some(format)) => {
                T::of_bits(negative && size.mantissa != 0, size.snapped().to_bits(format))
            }
            (Self::Infinite(negative), Some(format)) => T::of_bits(negative, format.infinity()),
            _ => T::of_float(f64::NAN),
        }
    }

    pub const fn through(self, map: &WideMap) -> Self {
        if let Self::Finite(value) = self { Self::Finite(map.apply(value)) } else { self }
    }
}

/// A level, or a gain, against the ratio that it stands for.
#[derive(Clone, Copy)]
pub struct Slope {
    per_decade: Signed,
    inverse: Wide,
}

impl Slope {
    pub const fn new(per_decade: Signed) -> Self {
        Self { per_decade, inverse: per_decade.size.recip() }
    }

    pub const fn of(level: Def) -> Self {
        Self::new(signed(level.per_decade() as i32))
    }

    const fn times(&self, decades: Signed) -> Signed {
        Signed::of(decades.negative != self.per_decade.negative, decades.size.mul(self.per_decade.size))
    }

    const fn decades(&self, level: Signed) -> Signed {
        Signed::of(level.negative != self.per_decade.negative, level.size.mul(self.inverse))
    }

    pub fn ratio(&self, level: Extended) -> Extended {
        match level {
            Extended::Finite(level) => Extended::Finite(Signed::of(false, ten_to(self.decades(level)))),
            Extended::Infinite(negative) if negative == self.per_decade.negative => Extended::Infinite(false),
            Extended::Infinite(_) => Extended::Finite(signed(0)),
            Extended::Undefined => level,
        }
    }

    pub fn level(&self, ratio: Extended) -> Extended {
        match ratio {
            Extended::Finite(ratio) if ratio.size.mantissa == 0 => {
                Extended::Infinite(!self.per_decade.negative)
            }
            Extended::Finite(Signed { negative: false, size }) => {
                Extended::Finite(self.times(log10(size, FEW_TERMS)))
            }
            Extended::Infinite(false) => Extended::Infinite(self.per_decade.negative),
            _ => Extended::Undefined,
        }
    }
}

/// A level against the number of one unit.
#[derive(Clone, Copy)]
pub struct Curve {
    slope: Slope,
    to_ratio: WideMap,
    from_ratio: WideMap,
}

impl Curve {
    /// `reference` is a unit of the size at which the level is zero.
    pub const fn with(slope: Slope, reference: &RawUnit, unit: &RawUnit) -> Self {
        Self { slope, to_ratio: WideMap::new(unit, reference), from_ratio: WideMap::new(reference, unit) }
    }

    pub const fn new(level: Def, unit: &RawUnit) -> Self {
        Self::with(Slope::of(level), &RawUnit::named(level), unit)
    }

    pub fn linear(&self, level: Extended) -> Extended {
        self.slope.ratio(level).through(&self.from_ratio)
    }

    pub fn level(&self, linear: Extended) -> Extended {
        self.slope.level(linear.through(&self.to_ratio))
    }

    /// The number of the unit that has this level.
    pub fn to_linear<T: Primitive>(&self, level: T) -> T {
        self.linear(Extended::of(T::as_f64(level))).round()
    }

    /// The float nearest to a whole decade stands for that decade, so that 0.001 W is 0 dBm.
    pub fn level_of_float<T: Primitive>(&self, linear: T) -> Extended {
        let level = self.level(Extended::of(T::as_f64(linear)));
        if let Extended::Finite(near) = level
            && let Some(decades) = near_whole(self.slope.decades(near), 6)
            && let exact = Extended::Finite(self.slope.times(signed(decades)))
            && self.linear(exact).round::<T>() == linear
        {
            return exact;
        }
        level
    }
}

/// One level against another of its dimension: a factor, then an offset.
#[derive(Clone, Copy)]
pub struct Shift {
    factor: Signed,
    offset: Signed,
    /// The offset as the sum of two floats, if the factor is one.
    pub plain: Option<(f64, f64)>,
}

impl Shift {
    pub const fn new(from: Def, to: Def) -> Self {
        let (source, target) = (Slope::of(from), Slope::of(to));
        let decades = log10(from.wide(1).mul(to.wide(-1)), ALL_TERMS);
        let offset = target.times(if let Some(whole) = whole(decades) { signed(whole) } else { decades });
        let high = offset.to_f64();
        let low = offset.add_cancelling(Signed::from_f64(-high)).to_f64();
        let plain = if from.per_decade() == to.per_decade() { Some((high, low)) } else { None };
        Self { factor: source.decades(target.per_decade), offset, plain }
    }

    pub fn apply(&self, level: Extended) -> Extended {
        match level {
            Extended::Finite(Signed { negative, size }) => {
                let scaled = Signed::of(negative != self.factor.negative, size.mul(self.factor.size));
                Extended::Finite(scaled.add_cancelling(self.offset))
            }
            Extended::Infinite(negative) => Extended::Infinite(negative != self.factor.negative),
            Extended::Undefined => level,
        }
    }
}
