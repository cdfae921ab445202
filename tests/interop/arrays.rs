//! ndarray: arrays of quantities, and quantities of arrays.

use ndarray::{Array1, Array2, Axis, array, s};
use units_core::prelude::*;

type Row<U> = Quantity<U, Array1<f64>>;

fn row<U>(a: f64, b: f64) -> Row<U> {
    Quantity::new(array![a, b])
}

#[test]
fn an_array_of_quantities_has_zeros_and_sums() {
    let mut grid = Array2::<Length>::zeros((2, 3));
    grid[[0, 1]] = m(2.0);
    grid[[1, 1]] = m(3.0);
    assert_eq!(grid.sum(), m(5.0));
    assert_eq!(grid.sum_axis(Axis(0)), array![m(0.0), m(5.0), m(0.0)]);
    assert!(num_traits::Zero::is_zero(&grid[[0, 0]]) && !num_traits::Zero::is_zero(&grid[[0, 1]]));
}

#[test]
fn arrays_combine_by_value_and_by_reference() {
    let (a, b, t) = (row::<Meter>(6.0, 8.0), row::<Meter>(1.0, 2.0), row::<Second>(2.0, 4.0));
    for sum in [&a + &b, a.clone() + &b, &a + b.clone(), a.clone() + b.clone(), &a.view() + &b.view()] {
        assert_eq!(sum, row(7.0, 10.0));
    }
    for difference in [&a - &b, a.clone() - &b, &a - b.clone(), -&b + &a] {
        assert_eq!(difference, row(5.0, 6.0));
    }
    assert_eq!(&a * &b, row::<SquareMeter>(6.0, 16.0));
    assert_eq!([&a / &t, &a / t.clone(), a / t], [(); 3].map(|()| row::<MeterPerSecond>(3.0, 2.0)));
}

#[test]
fn one_quantity_or_number_meets_every_element() {
    let a = row::<Meter>(6.0, 8.0);
    assert_eq!((&a + m(1.0), a.clone() - m(1.0)), (row(7.0, 9.0), row(5.0, 7.0)));
    assert_eq!([&a * 2.0, 2.0 * &a, a.clone() / 0.5], [(); 3].map(|()| row(12.0, 16.0)));
    assert_eq!((&a * N(2.0), N(2.0) * &a), (row::<Joule>(12.0, 16.0), row::<Joule>(12.0, 16.0)));
    assert_eq!((&a / s(2.0), J(24.0) / &a), (row::<MeterPerSecond>(3.0, 4.0), row::<Newton>(4.0, 3.0)));
    assert_eq!(1.0 / row::<Second>(2.0, 4.0), row::<Hertz>(0.5, 0.25));

    let single = Quantity::<Meter, _>::new(array![6.0_f32]);
    assert_eq!((&single / s(2.0) * quantity!(2_f32 s) * 0.5).sum(), quantity!(3_f32 m));
}

#[test]
fn shapes_broadcast_and_slices_take_part() {
    let mut grid = Quantity::<Meter, _>::new(array![[1.0, 2.0], [3.0, 4.0]]);
    grid += &row::<Meter>(10.0, 20.0);
    let mut column = Quantity::<Meter, _>::new(grid.value_mut().slice_mut(s![.., 0]));
    column -= m(1.0);
    assert_eq!((&grid / &row::<Second>(2.0, 4.0)).into_value(), array![[5.0, 5.5], [6.0, 6.0]]);
}

#[test]
fn points_convert_subtract_and_have_a_mean() {
    let water = row::<Celsius>(0.0, 100.0);
    assert_eq!((&water).to(F), row(32.0, 212.0));
    assert_eq!([water.view().to(F), water.clone().to_fast(F)], [(); 2].map(|()| row(32.0, 212.0)));
    assert_eq!(&water - C(20.0), row::<DeltaCelsius>(-20.0, 80.0));
    assert_eq!(water.mean(), Some(C(50.0)));
    assert_eq!(format!("{water:.1}"), "[0.0, 100.0] C");
    assert_eq!(Row::<Celsius>::new(array![]).mean(), None);
    assert_eq!(Quantity::mean([C(0.0), C(100.0)]), water.mean());
    assert_eq!((row::<Kilometer>(1.0, 2.0) / m(4.0)).number(), array![250.0, 500.0]);
}

#[test]
fn an_owned_array_keeps_its_buffer() {
    let (mut a, b) = (row::<Kilometer>(6.0, 8.0), row::<Kilometer>(1.0, 2.0));
    let buffer = a.value_ref().as_ptr();
    a += &b;
    assert_eq!(a.value_ref().as_ptr(), buffer);
    a -= km(1.0);
    assert_eq!(a.value_ref().as_ptr(), buffer);
    a *= 4.0;
    assert_eq!(a.value_ref().as_ptr(), buffer);
    let speed = (-(&b - a) / s(2.0)).scaled_by(2.0).to(mps);
    assert_eq!((speed.value_ref().as_ptr(), &speed), (buffer, &row(23_000.0, 34_000.0)));
}
