//! The least-squares line through quantities in any two units. Either may be a point, such as Celsius.

use units_core::algebra::{DifferenceOf, HasDifference};
use units_core::prelude::*;

/// A line through `center`. Its slope is kept as a rise and a run, so it needs no bound for a quotient.
struct Line<X: Unit, Y: Unit> {
    center: (Quantity<X>, Quantity<Y>),
    rise: Quantity<DifferenceOf<Y>>,
    run: Quantity<DifferenceOf<X>>,
}

impl<X: Unit, Y: HasDifference> Line<X, Y> {
    /// It is `None` unless two samples differ in their first value.
    fn fit(samples: &[(Quantity<X>, Quantity<Y>)]) -> Option<Self> {
        let x0 = Quantity::mean(samples.iter().map(|(x, _)| *x))?;
        let y0 = Quantity::mean(samples.iter().map(|(_, y)| *y))?;
        // Both sums are divided by one step of x, which keeps them in the units of a rise and a run.
        let weight = |x: Quantity<X>| (x - x0).ratio(Quantity::new(1.0));
        let rise = samples.iter().map(|&(x, y)| (y - y0) * weight(x)).sum();
        let run = samples.iter().map(|&(x, _)| (x - x0) * weight(x)).sum();
        (run > Quantity::ZERO).then_some(Self { center: (x0, y0), rise, run })
    }

    fn at(&self, x: Quantity<X>) -> Quantity<Y> {
        self.center.1 + self.rise * (x - self.center.0).ratio(self.run)
    }
}

const BALLOON: [(Quantity<Kilometer>, Quantity<Celsius>); 4] =
    [(km(0.0), C(15.0)), (km(1.0), C(9.0)), (km(2.0), C(2.0)), (km(3.0), C(-4.0))];

fn main() {
    if let Some(air) = Line::fit(&BALLOON) {
        println!("the air changes by {:.1}, and has {:#.1} at 5 km", air.rise / air.run, air.at(km(5.0)));
    }
}

#[test]
fn celsius_serves_on_either_axis() {
    let air = Line::fit(&BALLOON).unwrap();
    assert_eq!((air.rise / air.run, air.at(km(1.5))), (quantity!(-6.4 K/km), C(5.5)));

    let sensor = Line::fit(&[(C(0.0), ohm(100.0)), (C(100.0), ohm(138.5))]).unwrap();
    assert!((sensor.at(C(200.0)) - ohm(177.0)).abs() < ohm(1e-12));
    assert!(Line::fit(&[(C(20.0), F(68.0)); 2]).is_none());
}
