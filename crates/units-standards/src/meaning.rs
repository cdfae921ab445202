//! What a code stands for, and the algebra that the grammars share.

use units_core::{AnyUnit, Catalog};

use crate::error::Cause;
use crate::factor::{Factor, ONE, agree};
use crate::vocabulary::prefix::Prefix;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Meaning {
    Unit(AnyUnit),
    /// A scale that no `AnyUnit` need be: `x` of it is `x * slope + zero` in `base`.
    Shifted {
        base: AnyUnit,
        slope: f64,
        zero: f64,
    },
    /// `x` of it is `10^(x / per_decade)` of `reference`.
    Level {
        reference: AnyUnit,
        per_decade: f64,
        is_gain: bool,
    },
    /// A time since an instant, which is in whole seconds from 1970 and their fraction.
    Axis {
        step: AnyUnit,
        epoch: (i64, f64),
    },
    /// A valid code that has no conversion.
    Opaque,
}

impl Meaning {
    pub(crate) const ONE: Self = Self::Unit(ONE);

    pub(crate) fn number(factor: Factor) -> Result<Self, Cause> {
        factor.apply(ONE).map(Self::Unit)
    }

    /// The unit that it is, or why there is none.
    #[inline]
    pub(crate) fn unit(&self) -> Result<AnyUnit, Cause> {
        match *self {
            Self::Unit(unit) => Ok(unit),
            Self::Shifted { base, slope, zero } => known_point(base, slope, zero).ok_or(Cause::Shifted),
            Self::Level { per_decade, is_gain: true, .. } if per_decade > 0.0 => gain(per_decade),
            Self::Level { .. } => Err(Cause::Level),
            Self::Axis { .. } => Err(Cause::Axis),
            Self::Opaque => Err(Cause::Opaque),
        }
    }

    /// Whether it is a plain multiple of the base units.
    pub(crate) fn is_proper(&self) -> bool {
        matches!(self, Self::Unit(unit) if !unit.is_point())
    }

    /// Its size, if it is a plain number.
    pub(crate) fn as_number(&self) -> Option<f64> {
        match *self {
            Self::Unit(unit) if unit.dimension().is_dimensionless() => Some(unit.scale()),
            Self::Shifted { base, slope, zero: 0.0 } => Some(Self::Unit(base).as_number()? * slope),
            _ => None,
        }
    }

    /// With steps of `top / bottom` times the size, and the same zero.
    pub(crate) fn stretched(&self, top: f64, bottom: f64) -> Result<Self, Cause> {
        let stretched = match *self {
            _ if top == bottom => *self,
            Self::Unit(base) => Self::Shifted { base, slope: top / bottom, zero: 0.0 },
            Self::Shifted { base, slope, zero } => Self::Shifted { base, slope: slope * top / bottom, zero },
            Self::Level { reference, per_decade, is_gain } => {
                Self::Level { reference, per_decade: per_decade * bottom / top, is_gain }
            }
            Self::Axis { .. } => return Err(Cause::Algebra),
            Self::Opaque => Self::Opaque,
        };
        match stretched {
            Self::Shifted { slope: size, .. } | Self::Level { per_decade: size, .. } if !size.is_normal() => {
                Err(Cause::Limit)
            }
            _ => Ok(stretched),
        }
    }

    #[inline]
    pub(crate) fn prefixed(&self, prefix: &Prefix) -> Result<Self, Cause> {
        match self {
            Self::Unit(unit) if !unit.is_point() => match unit.with_prefix(prefix.symbol) {
                Ok(unit) => Ok(Self::Unit(unit)),
                Err(_) => prefix.factor.apply(*unit).map(Self::Unit),
            },
            _ if prefix.factor.exponent < 0 => {
                self.stretched(1.0, Factor::power_of_ten(-prefix.factor.exponent).value())
            }
            _ => self.stretched(prefix.factor.value(), 1.0),
        }
    }

    /// Multiplies it by another, or divides it. A point counts as its difference, and a level takes
    /// only a number.
    #[inline]
    pub(crate) fn combine(&mut self, other: &Self, divides: bool) -> Result<(), Cause> {
        if let (Self::Unit(own), Self::Unit(other)) = (&mut *self, other)
            && let Ok(product) = if divides { own.checked_div(*other) } else { own.checked_mul(*other) }
        {
            *own = product;
            return Ok(());
        }
        self.combined(other, divides).map(|product| *self = product)
    }

    #[cold]
    fn combined(&self, other: &Self, divides: bool) -> Result<Self, Cause> {
        if matches!(self, Self::Level { .. }) || matches!(other, Self::Level { .. }) {
            return self.scaled(other, divides);
        }
        let ((own, sign), (other, other_sign)) = (self.step()?, other.step()?);
        let product = if divides { own.checked_div(other) } else { own.checked_mul(other) };
        Self::Unit(product.map_err(|_| Cause::Limit)?).stretched(sign * other_sign, 1.0)
    }

    /// The product or quotient of a number and a unit that takes no other algebra.
    pub(crate) fn scaled(&self, other: &Self, divides: bool) -> Result<Self, Cause> {
        match (self.as_number(), other.as_number()) {
            (_, Some(number)) if divides => self.stretched(1.0, number),
            (_, Some(number)) => self.stretched(number, 1.0),
            (Some(number), _) if !divides => other.stretched(number, 1.0),
            _ => Err(Cause::Algebra),
        }
    }

    pub(crate) fn raised(&self, exponent: i32) -> Result<Self, Cause> {
        if exponent == 1 {
            return Ok(*self);
        }
        let (step, sign) = self.step()?;
        let power = Self::Unit(step.checked_pow(exponent).map_err(|_| Cause::Limit)?);
        power.stretched(if exponent % 2 == 0 { 1.0 } else { sign }, 1.0)
    }

    /// The size and the direction of one step.
    pub(crate) fn step(&self) -> Result<(AnyUnit, f64), Cause> {
        match *self {
            Self::Unit(unit) => Ok((unit.difference(), 1.0)),
            Self::Shifted { base, slope, .. } => {
                Ok((Factor::nearest(slope.abs()).apply(base.difference())?, slope.signum()))
            }
            _ => Err(Cause::Algebra),
        }
    }
}

/// The unit of the catalog with that scale and zero, as Celsius is for `K @ 273.15`.
fn known_point(base: AnyUnit, slope: f64, zero: f64) -> Option<AnyUnit> {
    let (scale, offset) = (base.scale() * slope, base.scale() * zero + base.offset());
    Catalog::BUILT_IN
        .units_of(base.dimension())
        .find(|unit| unit.is_point() && agree(unit.scale(), scale) && agree(unit.offset(), offset))
}

fn gain(per_decade: f64) -> Result<AnyUnit, Cause> {
    let named = |label| Catalog::BUILT_IN.parse_unit(label).map_err(|_| Cause::Level);
    match per_decade {
        1.0 => named("bel"),
        _ => Factor::nearest(10.0 / per_decade).apply(named("dB")?),
    }
}
