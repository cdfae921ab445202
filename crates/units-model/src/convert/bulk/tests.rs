use std::vec::Vec;

use super::super::line::Line;
use super::super::vectors::Width;
use super::*;
use crate::number::wide::{Signed, Wide};

fn affine(a: i128, b: i128, c: i128) -> Affine {
    let over = |top: i128, bottom: i128| {
        Signed::of(top < 0, Wide::whole(top.unsigned_abs()).mul(Wide::whole(bottom as u128).recip()))
    };
    Affine::new(over(a, c).size, over(b, c), over(-b, a), Some(Line { a, b, c }))
}

/// Runs of short decimals, of other numbers, of both, and of the floats around `zero`.
fn column(zero: f64) -> Vec<f64> {
    let number = |index: u64| {
        let bits = index.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        match if index < 3000 { index / 500 } else { index % 6 } {
            0 => (bits >> 40) as f64 / 100.0 - 500.0,
            1 => (bits >> (14 + index % 40)) as f64 / 1e6,
            2 => (bits >> 11) as f64 / 1e13 - 450.0,
            3 => f64::from_bits(zero.to_bits() + index % 41 - 20),
            4 => f64::from_bits(bits),
            _ => [0.0, -0.0, f64::INFINITY, f64::NEG_INFINITY, f64::MAX][index as usize / 6 % 5],
        }
    };
    (0..9001).map(number).filter(|x| !x.is_nan()).collect()
}

#[test]
fn every_width_that_this_processor_has_gives_the_bits_of_one_number() {
    let widths: Vec<_> = Width::ALL.into_iter().filter(|width| width.is_there()).collect();
    assert!(widths.contains(&Width::Plain));
    // Celsius to Fahrenheit and back, and kelvins to both.
    for (a, b, c) in [(9, 160, 5), (5, -160, 9), (20, -5463, 20), (180, -45967, 100)] {
        let (affine, given) = (affine(a, b, c), column(-b as f64 / a as f64));
        let single = affine.single.expect("these have the short way for an f32");
        assert!(affine.is_plain);
        for width in &widths {
            let (mut doubles, mut singles): (Vec<_>, Vec<_>) = given.iter().map(|x| (*x, *x as f32)).unzip();
            width.run(Shifting(affine, &mut doubles));
            width.run(Mapping(|x| single.apply(x), &mut singles));
            for ((x, double), single) in given.iter().zip(doubles).zip(singles) {
                assert_eq!(double.to_bits(), affine.apply(*x).to_bits(), "{x:e} with {width:?}");
                assert_eq!(single.to_bits(), affine.apply_f32(*x as f32).to_bits(), "{x:e} with {width:?}");
            }
        }
    }
}
