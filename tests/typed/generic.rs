//! Code that is generic over its units, with the bounds of `algebra`.

use units_core::algebra::{HasDifference, Per, Product, Quotient, Times};
use units_core::prelude::*;
use units_core::{Float, Storage};

fn integrate<X: Linear, Y: Linear + Times<X>>(
    xs: &[Quantity<X>],
    ys: &[Quantity<Y>],
) -> Quantity<Product<Y, X>> {
    xs.windows(2).zip(ys.windows(2)).map(|(x, y)| (y[0] + y[1]) * (x[1] - x[0]) / 2.0).sum()
}

#[test]
fn a_product_adds_scales_and_has_its_name() {
    assert_eq!(integrate(&[h(0.0), h(1.0), h(3.0)], &[kW(0.0), kW(2.0), kW(2.0)]), kWh(5.0));
    assert_eq!(integrate(&[m(0.0), m(2.0)], &[N(1.0), N(3.0)]), J(4.0));
}

#[test]
fn a_bound_does_not_capture_other_products() {
    fn mean_power<U: Linear + Per<Second>>(
        change: Quantity<U>,
        dt: Time,
    ) -> (Quantity<Quotient<U, Second>>, Area) {
        (-(change * 2.0 / dt) * 0.5, m(2.0) * m(3.0))
    }

    assert_eq!(mean_power(J(6.0), s(2.0)), (W(-3.0), m2(6.0)));
}

#[cfg(any(feature = "std", feature = "libm"))]
#[test]
fn the_spread_of_points_is_a_difference() {
    use units_core::algebra::{DifferenceOf, Pow, Raised, Sqrt, SquareRoot};

    fn deviation<U: HasDifference>(values: &[Quantity<U>]) -> Quantity<DifferenceOf<U>>
    where
        DifferenceOf<U>: Pow<2>,
        Raised<DifferenceOf<U>, 2>: SquareRoot,
        Sqrt<Raised<DifferenceOf<U>, 2>>: units_core::ConvertsTo<DifferenceOf<U>>,
    {
        let mean = Quantity::mean(values).unwrap();
        Quantity::mean(values.iter().map(|value| (value - mean).pow::<2>())).unwrap().sqrt().convert()
    }

    let values = [2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0];
    assert_eq!(deviation(&values.map(ft)), ft(2.0));
    assert_eq!(deviation(&values.map(C)), delta_C(2.0));
    crate::support::assert_near(deviation(&values.map(F)).to(K).value(), 10.0 / 9.0, 1e-15);
}

#[test]
fn a_difference_moves_any_unit() {
    fn reflect<U: HasDifference, T: Float>(
        mut point: Quantity<U, T>,
        mirror: Quantity<U, T>,
    ) -> Quantity<U, T> {
        let step = mirror - point;
        point += step.scaled_by(4.0);
        point -= step;
        point - step
    }

    assert_eq!(reflect(F(50.0), F(60.0)), F(70.0));
    assert_eq!(reflect(quantity!(1_f32 m), quantity!(3_f32 m)), quantity!(5_f32 m));
}

#[test]
fn a_constant_scales_any_storage() {
    #[derive(Debug, PartialEq)]
    struct Cell(f32);

    impl std::ops::Add for Cell {
        type Output = Self;

        fn add(self, other: Self) -> Self {
            Self(self.0 + other.0)
        }
    }

    impl std::ops::Sub for Cell {
        type Output = Self;

        fn sub(self, other: Self) -> Self {
            Self(self.0 - other.0)
        }
    }

    impl Storage for Cell {
        type Scalar = f32;

        fn map(self, change: impl Fn(f32) -> f32) -> Self {
            Self(change(self.0))
        }
    }

    fn half<U: Linear, S: Storage>(whole: Quantity<U, S>) -> Quantity<U, S> {
        whole.scaled_by(0.5)
    }

    assert_eq!(half(Quantity::<Meter, _>::new(Cell(3.0))).into_value(), Cell(1.5));
}
