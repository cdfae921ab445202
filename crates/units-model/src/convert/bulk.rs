//! Conversion of whole slices, in loops with no branch, which the compiler turns into vector code.
//! Each gives the bits that its plan gives for one number.

use super::affine::Affine;
use super::lanes::Lanes;
use super::plan::{Multiplier, Plan};
use super::vectors::{self, Arithmetic, Loop};

/// The numbers in one block of a loop with an offset.
const BLOCK: usize = 64;
/// The numbers at the start of a block that decide how it is first tried.
const SAMPLE: usize = 8;
/// So many numbers are converted one by one in less time than a block.
const FEW: u32 = 8;

/// Starts at a cache line, since a vector that straddles two costs two accesses.
#[repr(align(64))]
struct Aligned<T>(T);

/// `f32` or `f64`. Both are converted in `f64`.
pub trait Element: Copy + Into<f64> {
    fn narrowed(x: f64) -> Self;
    /// The number that a conversion with an offset takes this one for.
    fn widened(self, lanes: &Lanes<impl Arithmetic>) -> f64;
}

impl Element for f64 {
    #[inline(always)]
    fn narrowed(x: f64) -> Self {
        x
    }

    #[inline(always)]
    fn widened(self, _: &Lanes<impl Arithmetic>) -> f64 {
        self
    }
}

impl Element for f32 {
    #[inline(always)]
    fn narrowed(x: f64) -> Self {
        x as f32
    }

    #[inline(always)]
    fn widened(self, lanes: &Lanes<impl Arithmetic>) -> f64 {
        lanes.widened(self)
    }
}

pub fn convert<T: Element>(plan: &Plan, values: &mut [T]) {
    // Each arm is compiled with its kind of multiplier known.
    match *plan {
        Plan::Multiply(Multiplier::Single(factor)) => {
            map(values, move |x| T::narrowed(Multiplier::Single(factor).apply(x.into())))
        }
        Plan::Multiply(Multiplier::Split(high, low)) => {
            map(values, move |x| T::narrowed(Multiplier::Split(high, low).apply(x.into())))
        }
        Plan::Multiply(extreme) => {
            values.iter_mut().for_each(|x| *x = T::narrowed(extreme.apply((*x).into())))
        }
        Plan::Affine(affine) => vectors::run(Shifting(affine, values)),
    }
}

/// Changes every number in place.
pub fn map<T: Copy>(values: &mut [T], change: impl Fn(T) -> T) {
    vectors::run(Mapping(change, values));
}

struct Mapping<'a, F, T>(F, &'a mut [T]);

impl<F: Fn(T) -> T, T: Copy> Loop for Mapping<'_, F, T> {
    #[inline(always)]
    fn run<A: Arithmetic>(self) {
        let Self(change, values) = self;
        let to_line = values.as_ptr().align_offset(align_of::<Aligned<T>>());
        let (before, aligned) = values.split_at_mut(to_line.min(values.len()));
        for part in [before, aligned] {
            for x in part {
                *x = change(*x);
            }
        }
    }
}

struct Shifting<'a, T>(Affine, &'a mut [T]);

impl<T: Element> Loop for Shifting<'_, T> {
    #[inline(always)]
    fn run<A: Arithmetic>(self) {
        let Self(affine, values) = self;
        let lanes = Lanes::<A>::new(&affine);
        let (blocks, rest) = values.as_chunks_mut::<BLOCK>();
        for block in blocks {
            convert_block(&affine, &lanes, block);
        }
        if rest.len() > FEW as usize {
            let mut block = [rest[0]; BLOCK];
            block[..rest.len()].copy_from_slice(rest);
            convert_block(&affine, &lanes, &mut block);
            rest.copy_from_slice(&block[..rest.len()]);
        } else {
            rest.iter_mut().for_each(|x| *x = T::narrowed(affine.apply(x.widened(&lanes))));
        }
    }
}

#[inline(always)]
fn convert_block<T: Element>(affine: &Affine, lanes: &Lanes<impl Arithmetic>, block: &mut [T; BLOCK]) {
    let Aligned(inputs) = &mut Aligned([0.0; BLOCK]);
    for (input, x) in inputs.iter_mut().zip(&*block) {
        *input = x.widened(lanes);
    }
    // A column tends to hold only short decimals or none, and either takes less work than both.
    let mut unsettled = match inputs[..SAMPLE].iter().filter(|x| lanes.as_decimal(**x).1).count() {
        SAMPLE => attempt(inputs, block, |x| lanes.as_decimal(x)),
        0 => attempt(inputs, block, |x| lanes.as_it_stands(x)),
        _ => u64::MAX,
    };
    if unsettled.count_ones() > FEW {
        unsettled = attempt(inputs, block, |x| lanes.as_either(x));
    }
    while unsettled != 0 {
        let index = unsettled.trailing_zeros() as usize;
        block[index] = T::narrowed(affine.apply(inputs[index]));
        unsettled &= unsettled - 1;
    }
}

/// Fills `outputs`, and gives a bit for each one that does not hold.
#[inline(always)]
fn attempt<T: Element>(
    inputs: &[f64; BLOCK],
    outputs: &mut [T; BLOCK],
    convert: impl Fn(f64) -> (f64, bool),
) -> u64 {
    let mut unsettled = 0;
    for index in 0..BLOCK {
        let (result, holds) = convert(inputs[index]);
        outputs[index] = T::narrowed(result);
        unsettled |= if holds { 0 } else { 1 << index };
    }
    unsettled
}
