//! A quantity that holds an ndarray, beside the bare array.

use std::cell::RefCell;
use std::hint::black_box;

use bytemuck::TransparentWrapper;
use ndarray::Array1;
use units_core::prelude::*;

use crate::race::{Race, values};

const COUNT: usize = 10_000;

type Bare = Array1<f64>;
type Lengths = Quantity<Foot, Bare>;
type Times = Quantity<Second, Bare>;

/// Both sides work on the same memory.
fn pair<A, B>(
    race: &mut Race,
    name: &str,
    typed: impl Fn(&mut Lengths, &Lengths, &Times) -> A,
    bare: impl Fn(&mut Bare, &Bare, &Bare) -> B,
) {
    let [a, b, t] = [5, 6, 7].map(|seed| Bare::from(values(seed, COUNT)));
    let a = RefCell::new(a);
    let ours = || {
        let mut a = a.borrow_mut();
        black_box(typed(black_box(Lengths::wrap_mut(&mut a)), Lengths::wrap_ref(&b), Times::wrap_ref(&t)));
    };
    let theirs = || _ = black_box(bare(black_box(&mut a.borrow_mut()), &b, &t));
    race.pair(&format!("ndarray: {name}"), COUNT, Some(1.1), ours, ("bare array", theirs));
}

pub fn run(race: &mut Race) {
    pair(race, "add references", |a, b, _| &*a + b, |a, b, _| &*a + b);
    pair(race, "formula", |a, b, t| (&*a - b) / t * 0.5, |a, b, t| (&*a - b) / t * 0.5);
    pair(race, "divide by one quantity", |a, _, _| &*a / s(3.0), |a, _, _| &*a / 3.0);
    pair(race, "add in place", |a, b, _| (*a += b, *a -= b), |a, b, _| (*a += b, *a -= b));
    pair(race, "sum and mean", |a, b, _| (a.sum(), b.mean()), |a, b, _| (a.sum(), b.mean()));
    pair(race, "convert by a whole factor", |a, _, _| (&*a).to(inch), |a, _, _| &*a * 12.0);
}
