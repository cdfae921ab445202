//! The size of a product of units, in coherent units.

use super::dimension::{bases, multiply};
use super::reading::Written;
use super::{Meanings, Step, Stop};
use crate::file::problem::{Problem, Result, refuse};
use crate::number::Scale;
use crate::table::{Def, Prefix, Shape, Tally};

/// The range within which a scale and its reciprocal are normal `f64` values.
const RANGE: core::ops::RangeInclusive<f64> = 1e-307..=1e307;
/// The bits by which one factor may pass that range, which keeps binary exponents far from overflow.
const MAX_FACTOR_BITS: u64 = 33_220;

#[derive(Clone)]
pub struct Size<'a> {
    pub negative: bool,
    pub scale: Scale,
    /// As a product of base units.
    pub dimension: Tally<'a>,
    /// Whether the scale is one factor as it was given, or the result of multiplying. A lone factor
    /// is kept as it is, down to its last bit.
    is_lone: Option<bool>,
}

impl Default for Size<'_> {
    fn default() -> Self {
        Self { negative: false, scale: Scale::ONE, dimension: Tally::ONE, is_lone: None }
    }
}

fn out_of_range<T>() -> Result<T> {
    refuse!(0, "the value would be zero or not finite as an f64: keep it between 1e-307 and 1e307")
}

impl<'a> Size<'a> {
    pub fn push(&mut self, factor: &Scale, halves: i32) -> Result<()> {
        if u64::from(factor.wide.magnitude().unsigned_abs()) * u64::from(halves.unsigned_abs())
            > 2 * MAX_FACTOR_BITS
        {
            return out_of_range();
        }
        self.scale = match self.is_lone {
            None if halves == 2 => *factor,
            Some(true) => Scale::ONE.times(&self.scale, 2).times(factor, halves),
            _ => self.scale.times(factor, halves),
        };
        self.is_lone = Some(self.is_lone.is_none() && halves == 2);
        Ok(())
    }

    /// The same size as one factor, for a further product.
    pub fn settled(&self) -> Self {
        Self { is_lone: Some(true), ..self.clone() }
    }

    fn check_range(&self) -> Result<()> {
        if !RANGE.contains(&self.scale.to_f64()) {
            return out_of_range();
        }
        bases(&self.dimension).map(drop)
    }

    pub fn is_like(&self, other: &Self) -> bool {
        (self.scale.to_f64() / other.scale.to_f64() - 1.0).abs() < 2.4e-12
    }
}

impl<'a> Meanings<'a> {
    /// The size of a unit or a constant, of any file.
    pub fn size_of_def(&self, def: Def<'a>) -> Step<Size<'a>> {
        Ok(match self.own_meaning(def)? {
            Some(own) => own.size.clone(),
            None => {
                Size { scale: def.scale(), dimension: Tally::of_bases(def.dimension()), ..Size::default() }
            }
        })
    }

    /// Multiplies a size by units.
    pub fn apply(&self, size: &mut Size<'a>, terms: &[Written<'a>]) -> Step<()> {
        for &(def, prefix, halves) in terms {
            let own = self.size_of_def(def)?;
            if self.own_base(def).is_none() && !matches!(def.shape(), Shape::Base(_)) {
                size.push(&own.scale, halves)?;
            }
            multiply(&mut size.dimension, &own.dimension, halves)?;
            match Prefix::get(def.table, prefix) {
                Prefix::None => {}
                Prefix::Named(named) if self.own_index(named).is_some() => {
                    size.push(&self.prefixes[usize::from(prefix) - 1], halves)?
                }
                prefix => size.push(&prefix.scale(), halves)?,
            }
        }
        Ok(size.check_range()?)
    }

    pub fn size_of(&self, terms: &[Written<'a>], at: usize) -> Step<Size<'a>> {
        let mut size = Size::default();
        located(self.apply(&mut size, terms), at)?;
        Ok(size)
    }
}

/// Moves a problem to an offset.
pub fn located<T>(step: Step<T>, at: usize) -> Step<T> {
    match step {
        Err(Stop::Wrong(problem)) => Err(Stop::Wrong(Problem { at, ..problem })),
        other => other,
    }
}
