//! `AnyQuantity`, beside runtime_units.

use std::hint::black_box;

use runtime_units::traits::ArbitraryQuantity;
use runtime_units::units::{LengthUnit, TimeUnit};
use units_core::prelude::*;

use crate::race::{Race, random, values};

const COUNT: usize = 100;

fn pairwise<'a, T: Copy, R>(
    lefts: &'a [T],
    rights: &'a [T],
    work: impl Fn(T, T) -> R + 'a,
) -> impl FnMut() + 'a {
    #[inline(never)]
    fn each<T: Copy, R>(lefts: &[T], rights: &[T], work: &impl Fn(T, T) -> R) {
        lefts.iter().zip(rights).for_each(|(left, right)| _ = black_box(&work(*left, *right)));
    }
    move || each(black_box(lefts), black_box(rights), &work)
}

/// The same quantities for both libraries, each in one of four units.
fn quantities<P>(seed: u64, labels: [&str; 4], peer: impl Fn(f64, usize) -> P) -> (Vec<AnyQuantity>, Vec<P>) {
    let choices = values(seed, COUNT).into_iter().zip(random(seed).map(|bits| (bits >> 32) as usize % 4));
    choices
        .map(|(value, index)| (AnyQuantity::new(value, labels[index].parse().unwrap()), peer(value, index)))
        .unzip()
}

fn like<P>(_sample: P, quantity: impl Into<P>) -> P {
    quantity.into()
}

pub fn run(race: &mut Race) {
    let units = [LengthUnit::meter, LengthUnit::kilometer, LengthUnit::foot, LengthUnit::mile];
    // The peer's run-time type has no public name, but is what a product gives.
    let sample = runtime_units::Length::meter(1.0) * runtime_units::Length::meter(1.0);
    let length = |value, index: usize| like(sample, runtime_units::Length::new(value, units[index]));
    let [lengths, others] = [7, 8].map(|seed| quantities(seed, ["m", "km", "ft", "mi"], length));
    let units = [TimeUnit::second, TimeUnit::minute, TimeUnit::hour, TimeUnit::millisecond];
    let time = |value, index: usize| like(sample, runtime_units::Time::new(value, units[index]));
    let times = quantities(9, ["s", "min", "h", "ms"], time);

    let ours = pairwise(&lengths.0, &lengths.0, |a, b| a.checked_add(b).unwrap());
    let theirs = pairwise(&lengths.1, &lengths.1, |a, b| a + b);
    race.pair("AnyQuantity: add", COUNT, Some(0.5), ours, ("runtime_units", theirs));

    let ours = pairwise(&lengths.0, &times.0, |a, b| a.checked_mul(b).unwrap());
    let theirs = pairwise(&lengths.1, &times.1, |a, b| a * b);
    race.pair("AnyQuantity: multiply", COUNT, Some(1.0), ours, ("runtime_units", theirs));

    let ours = pairwise(&lengths.0, &others.0, |a, b| a.to(b.unit()).unwrap());
    let theirs = pairwise(&lengths.1, &others.1, |a, b| a.try_convert(b.unit()).unwrap());
    race.pair("AnyQuantity: convert", COUNT, Some(1.2), ours, ("runtime_units", theirs));
}
