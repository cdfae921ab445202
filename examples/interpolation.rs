//! Reads between the rows of a table. Either column may hold points, such as degrees Celsius.

use units_core::prelude::*;

/// The rows are sorted by their first column. It is `None` outside them.
fn look_up<X, Y>(rows: &[(Quantity<X>, Quantity<Y>)], x: Quantity<X>) -> Option<Quantity<Y>> {
    let pair = rows.windows(2).find(|pair| (pair[0].0..=pair[1].0).contains(&x))?;
    let ((x0, y0), (x1, y1)) = (pair[0], pair[1]);
    Some(y0.lerp(y1, x.inverse_lerp(x0, x1)))
}

/// The vapour pressure of water.
const STEAM: [(Quantity<Celsius>, Quantity<Kilopascal>); 4] =
    [(C(40.0), kPa(7.4)), (C(60.0), kPa(19.9)), (C(80.0), kPa(47.4)), (C(100.0), kPa(101.4))];

fn boiling_point(pressure: Quantity<Kilopascal>) -> Option<Quantity<Celsius>> {
    look_up(&STEAM.map(|(temperature, pressure)| (pressure, temperature)), pressure)
}

fn main() {
    if let (Some(pressure), Some(boiling)) = (look_up(&STEAM, F(158.0).to(C)), boiling_point(kPa(74.4))) {
        println!("at 158 °F the vapour has about {pressure:.0}");
        println!("at 74.4 kPa water boils at about {boiling:#.0}");
    }
}

#[test]
fn celsius_serves_as_either_column() {
    assert!((look_up(&STEAM, C(70.0)).unwrap() - kPa(33.65)).abs() < kPa(1e-12));
    assert!((boiling_point(kPa(74.4)).unwrap() - C(90.0)).abs() < delta_C(1e-12));
    assert_eq!(
        [C(39.0), C(40.0), C(100.0)].map(|x| look_up(&STEAM, x)),
        [None, Some(kPa(7.4)), Some(kPa(101.4))]
    );
}
