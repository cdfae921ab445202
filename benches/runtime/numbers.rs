//! Arithmetic and conversion over slices.

use std::cell::RefCell;
use std::hint::black_box;

use bytemuck::{cast_slice, cast_slice_mut};
use units_core::Converter;
use units_core::prelude::*;
use units_core_benches::*;

use crate::race::{Race, values};

const COUNT: usize = 1_000_000;
/// Few enough to stay in the first-level cache, where arithmetic and not memory sets the pace.
const CACHED: usize = 1_000;

type Loop<A, B, R> = fn(&[A], &[B], &mut [R]);

/// Both sides work on the same memory, since where it lies changes the time by more than they differ.
fn arithmetic<A: 'static, B: 'static, R: 'static>(
    race: &mut Race,
    name: &str,
    raw: Loop<f64, f64, f64>,
    typed: Loop<Quantity<A>, Quantity<B>, Quantity<R>>,
) {
    let (lefts, rights, results) = (values(1, COUNT), values(2, COUNT), RefCell::new(vec![0.0; COUNT]));
    let ours = || typed(cast_slice(&lefts), cast_slice(&rights), cast_slice_mut(&mut results.borrow_mut()));
    let theirs = || raw(&lefts, &rights, &mut results.borrow_mut());
    race.pair(
        &format!("arithmetic: {name}"),
        COUNT,
        cfg!(debug_assertions).then_some(1.5),
        ours,
        ("f64", theirs),
    );
}

fn conversion(race: &mut Race, name: &str, count: usize, factor: f64, convert: impl Fn(f64) -> f64) {
    fn each(from: &[f64], to: &mut [f64], convert: impl Fn(f64) -> f64) {
        to.iter_mut().zip(black_box(from)).for_each(|(to, from)| *to = convert(*from));
        black_box(to);
    }
    let (from, to) = (values(3, count), RefCell::new(vec![0.0; count]));
    let ours = || each(&from, &mut to.borrow_mut(), &convert);
    let theirs = || each(&from, &mut to.borrow_mut(), |value| value * factor);
    race.pair(&format!("convert {count}: {name}"), count, Some(1.3), ours, ("one multiply", theirs));
}

pub fn run(race: &mut Race) {
    arithmetic(race, "add", raw_add, typed_add);
    arithmetic(race, "multiply", raw_multiply, typed_multiply);
    arithmetic(race, "divide", raw_divide, typed_divide);
    arithmetic(race, "formula", raw_formula, typed_formula);

    for count in [COUNT, CACHED] {
        conversion(race, "ft to m", count, 0.3048, |value| ft(value).to(m).value());
        conversion(race, "mi to km", count, 1.609344, |value| mi(value).to(km).value());
    }

    // There and back, so that the column keeps its size however often this runs.
    let converters = black_box([(ft(0.0).into(), m(0.0).into()), (m(0.0).into(), ft(0.0).into())]);
    let converters = converters
        .map(|(from, to): (AnyQuantity, AnyQuantity)| Converter::new(from.unit(), to.unit()).unwrap());
    let column = RefCell::new(values(4, COUNT));
    let ours = || {
        converters.iter().for_each(|converter| converter.convert_slice(black_box(&mut column.borrow_mut())))
    };
    let typed = || {
        black_box(&mut column.borrow_mut()).iter_mut().for_each(|value| *value = ft(*value).to(m).value());
        black_box(&mut column.borrow_mut()).iter_mut().for_each(|value| *value = m(*value).to(ft).value());
    };
    race.pair("Converter: a column", 2 * COUNT, None, ours, ("typed", typed));
}
