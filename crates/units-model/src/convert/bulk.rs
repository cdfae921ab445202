//! Conversion of whole slices, in loops with no branch, which the compiler turns into vector code.
//! Each gives the bits that its plan gives for one number.

use super::affine::{Affine, MILLION, ROUNDER};
use super::plan::{Multiplier, Plan};
use super::vectors::{self, Loop};

/// The numbers that are tried as short decimals at one time.
const BLOCK: usize = 128;
/// A vector that straddles two of these costs two accesses.
const CACHE_LINE: usize = 64;

// These are inline so that only a crate that converts a slice compiles their loops.
#[inline]
pub fn convert(plan: &Plan, values: &mut [f64]) {
    // Each arm is compiled with its kind of arithmetic known.
    match *plan {
        Plan::Multiply(Multiplier::Single(factor)) => {
            map(values, move |x| Multiplier::Single(factor).apply(x))
        }
        Plan::Multiply(Multiplier::Split(high, low)) => {
            map(values, move |x| Multiplier::Split(high, low).apply(x))
        }
        Plan::Affine(affine) if affine.is_plain => vectors::run(Shifting(affine, values)),
        _ => values.iter_mut().for_each(|x| *x = plan.apply(*x)),
    }
}

#[inline]
pub fn convert_f32(plan: &Plan, values: &mut [f32]) {
    match *plan {
        Plan::Multiply(multiplier) if !matches!(multiplier, Multiplier::Extreme(_)) => {
            let factor = multiplier.rounded().apply(1.0);
            map(values, move |x| Plan::Multiply(Multiplier::Single(factor)).apply_f32(x))
        }
        Plan::Affine(Affine { single: Some(single), .. }) => map(values, move |x| single.apply(x)),
        _ => values.iter_mut().for_each(|x| *x = plan.apply_f32(*x)),
    }
}

/// Changes every number in place.
pub fn map<T: Copy>(values: &mut [T], change: impl Fn(T) -> T) {
    vectors::run(Mapping(change, values));
}

struct Mapping<'a, F, T>(F, &'a mut [T]);

impl<F: Fn(T) -> T, T: Copy> Loop for Mapping<'_, F, T> {
    #[inline(always)]
    fn run<const FUSED: bool>(self) {
        let Self(change, values) = self;
        let (before, aligned) =
            values.split_at_mut(values.as_ptr().align_offset(CACHE_LINE).min(values.len()));
        for part in [before, aligned] {
            for x in part {
                *x = change(*x);
            }
        }
    }
}

struct Shifting<'a>(Affine, &'a mut [f64]);

impl Loop for Shifting<'_> {
    #[inline(always)]
    fn run<const FUSED: bool>(self) {
        let Self(affine, values) = self;
        let on_line = OnLine::<FUSED>::new(&affine);
        for block in values.chunks_mut(BLOCK) {
            // A column tends to hold only short decimals or none, and those take a third of the work.
            let (mut results, mut all_hold) = ([0.0; BLOCK], on_line.apply(block[0]).1);
            if all_hold {
                for (result, x) in results.iter_mut().zip(&*block) {
                    let (value, holds) = on_line.apply(*x);
                    (*result, all_hold) = (value, all_hold & holds);
                }
            }
            if all_hold {
                block.copy_from_slice(&results[..block.len()]);
                continue;
            }
            for x in block {
                *x = affine.either(*x, on_line.apply(*x));
            }
        }
    }
}

/// [`Affine::on_line`], with no division where a multiply-add is fused. A vector divides no faster
/// for being wide.
struct OnLine<'a, const FUSED: bool> {
    affine: &'a Affine,
    /// One over a million and over the denominator, each as a high and a low part. A product with one is
    /// off by 2^-104 at most, and no quotient lies within 2^-100 of halfway between two floats.
    reciprocals: [(f64, f64); 2],
}

impl<'a, const FUSED: bool> OnLine<'a, FUSED> {
    #[inline(always)]
    fn new(affine: &'a Affine) -> Self {
        let reciprocal = |whole: f64| (1.0 / whole, vectors::fused(1.0 / whole, -whole, 1.0) / whole);
        Self {
            affine,
            reciprocals: if FUSED { [MILLION, affine.line[2]].map(reciprocal) } else { [(0.0, 0.0); 2] },
        }
    }

    #[inline(always)]
    fn apply(&self, x: f64) -> (f64, bool) {
        if !FUSED {
            return self.affine.on_line(x);
        }
        let divide = |whole: f64, (high, low): (f64, f64)| vectors::fused(whole, high, whole * low);
        let ([a, b, _], [million, denominator]) = (self.affine.line, self.reciprocals);
        // For a short decimal, the product is far nearer to a whole number than to a half.
        let millionths = vectors::fused(x, MILLION, ROUNDER) - ROUNDER;
        let holds = (millionths.abs() < self.affine.line_limit) & (divide(millionths, million) == x);
        (divide(vectors::fused(a, millionths, b), denominator), holds)
    }
}

#[cfg(all(test, feature = "std"))]
mod tests;
