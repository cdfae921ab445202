//! Arithmetic and conversion over slices.

use std::cell::RefCell;
use std::hint::black_box;
use std::ops::{Add, Mul};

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

fn conversion<T: Copy>(
    race: &mut Race,
    (name, target): (&str, Option<f64>),
    from: &[T],
    typed: impl Fn(T) -> T,
    raw: impl Fn(T) -> T,
) {
    fn each<T: Copy>(from: &[T], to: &mut [T], convert: impl Fn(T) -> T) {
        to.iter_mut().zip(black_box(from)).for_each(|(to, from)| *to = convert(*from));
        black_box(to);
    }
    let (count, to) = (from.len(), RefCell::new(from.to_vec()));
    let ours = || each(from, &mut to.borrow_mut(), &typed);
    let theirs = || each(from, &mut to.borrow_mut(), &raw);
    race.pair(&format!("convert {count}: {name}"), count, target, ours, ("by hand", theirs));
}

/// The loop that one would write, built for the baseline of the target.
#[inline(never)]
fn by_hand<T: Copy + Mul<Output = T> + Add<Output = T>>(values: &mut [T], factor: T, shift: T) {
    values.iter_mut().for_each(|value| *value = *value * factor + shift);
}

/// Converts in place. Each side goes there and back, so that its column keeps its kind of numbers.
fn column<T: Copy + Mul<Output = T> + Add<Output = T> + From<f32>>(
    race: &mut Race,
    (name, target): (&str, Option<f64>),
    values: Vec<T>,
    [from, to]: [AnyUnit; 2],
    convert: fn(&Converter, &mut [T]),
) {
    let converters = [(from, to), (to, from)].map(|(from, to)| Converter::new(from, to).unwrap());
    let (count, mut own, mut other) = (values.len(), values.clone(), values);
    let ours = || converters.iter().for_each(|converter| convert(converter, black_box(&mut own)));
    let theirs = || {
        for (factor, shift) in black_box([(2.0, 32.0), (0.5, -16.0)]) {
            by_hand(black_box(&mut other), T::from(factor), T::from(shift));
        }
    };
    race.pair(&format!("slice of {count}: {name}"), 2 * count, target, ours, ("multiply and add", theirs));
}

fn columns(race: &mut Race, count: usize) {
    let (lengths, temperatures) = ([Foot::ANY, Meter::ANY], [Celsius::ANY, Fahrenheit::ANY]);
    let decimals = values(4, count);
    let computed: Vec<f64> = decimals.iter().map(|value| value / 7.1).collect();
    let singles: Vec<f32> = decimals.iter().map(|value| *value as f32).collect();
    let (exact, exact_f32) = (Converter::convert_slice, Converter::convert_slice_f32);
    column(race, ("ft to m", Some(0.7)), decimals.clone(), lengths, exact);
    column(race, ("C to F, short decimals", Some(3.0)), decimals.clone(), temperatures, exact);
    column(race, ("C to F, other numbers", Some(3.0)), computed, temperatures, exact);
    column(race, ("C to F, fast", None), decimals, temperatures, Converter::convert_slice_fast);
    column(race, ("ft to m, f32", None), singles.clone(), lengths, exact_f32);
    column(race, ("C to F, f32", None), singles.clone(), temperatures, exact_f32);
    column(race, ("C to F, f32, fast", None), singles, temperatures, Converter::convert_slice_fast_f32);
}

pub fn run(race: &mut Race) {
    arithmetic(race, "add", raw_add, typed_add);
    arithmetic(race, "multiply", raw_multiply, typed_multiply);
    arithmetic(race, "divide", raw_divide, typed_divide);
    arithmetic(race, "formula", raw_formula, typed_formula);

    let singles: Vec<f32> = values(3, CACHED).iter().map(|value| *value as f32).collect();
    for count in [COUNT, CACHED] {
        let from = values(3, count);
        conversion(race, ("ft to m", None), &from, |x| ft(x).to(m).value(), |x| x * 0.3048);
        conversion(race, ("mi to km", None), &from, |x| mi(x).to(km).value(), |x| x * 1.609344);
        conversion(race, ("C to F", None), &from, |x| C(x).to(F).value(), |x| x * 1.8 + 32.0);
        // Under this prefix the line does not reach every short decimal.
        let nanokelvins = |x| C(x).to(unit!(nK)).value();
        conversion(race, ("C to nK", None), &from, nanokelvins, |x| x * 1e9 + 273.15e9);
        columns(race, count);
    }
    let (feet, celsius) = (Quantity::<Foot, f32>::new, Quantity::<Celsius, f32>::new);
    conversion(race, ("ft to m, f32", Some(3.0)), &singles, |x| feet(x).to(m).value(), |x| x * 0.3048);
    conversion(race, ("C to F, f32", Some(12.0)), &singles, |x| celsius(x).to(F).value(), |x| x * 1.8 + 32.0);
}
