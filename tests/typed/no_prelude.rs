//! The macros name nothing from the standard prelude.
#![no_implicit_prelude]

mod my {
    ::units_core::units!("tests/typed/halves.toml");
}

use self::my::*;
use ::units_core::{Dimensioned, Quantity, quantity, unit};

#[derive(Dimensioned)]
struct Width(Quantity<unit!(px)>);

type NoiseDensity = Quantity<unit!(nV / Hz ^ (1 / 2))>;

#[derive(Dimensioned)]
struct Probe<T> {
    noise: NoiseDensity,
    #[dimensioned(unit = "px/s")]
    speed: f64,
    #[dimensioned(skip)]
    _tag: T,
}

#[test]
fn every_macro_expands() {
    let warm = degRe(8.0) + (degRe(10.0) - degRe(2.0));
    ::core::assert_eq!(warm.to(unit!(degC)), quantity!(20 degC));
    ::core::assert_eq!((Width(quantity!(2 my::px)) + Width(px(3.0))).0, px(5.0));
    let probe = Probe { noise: constants::JOHNSON, speed: 3.0, _tag: () };
    ::core::assert_eq!(probe.get("speed"), my::parse("3 px/s").ok());
    ::core::assert_eq!(probe.noise * quantity!(2 rtHz), quantity!(8 nV));
}
