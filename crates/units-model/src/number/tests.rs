use core::cmp::Ordering::{Equal, Greater, Less};
use core::f64::consts::{FRAC_1_PI, PI, SQRT_2};

use super::Scale;
use super::big::Big;
use super::fraction::{Fraction, Natural};
use super::multiple::Multiple;
use super::ratio::Ratio;
use super::wide::{Format, Signed, Wide};

fn whole(value: u128) -> Ratio {
    Ratio::decimal(value, 0)
}

#[test]
fn a_ratio_is_in_lowest_terms() {
    let inch = Ratio::decimal(254, -4);
    assert_eq!(inch.to_fraction(), Some((127, 5000)));
    assert_eq!(inch.pow(-2).to_fraction(), Some((25_000_000, 16_129)));
    assert_eq!(inch.mul(whole(12)).div(inch).to_fraction(), Some((12, 1)));
}

#[test]
fn pi_and_roots_cancel_exactly() {
    let degree = Ratio::PI.div(whole(180));
    assert!(!degree.is_rational() && !whole(3).root().is_rational());
    assert_eq!(Ratio::PI.div(degree).to_fraction(), Some((180, 1)));
    assert_eq!(whole(3).root().mul(whole(12).root()).to_fraction(), Some((6, 1)));
}

#[test]
fn a_ratio_that_outgrows_its_terms_stays_lost() {
    // 3^80 is below 2^128, and 3^81 is above.
    assert_eq!(whole(3).pow(80).to_fraction(), Some((3_u128.pow(80), 1)));
    assert!(!whole(3).pow(81).div(whole(3)).is_rational());
}

#[test]
fn rounding_breaks_a_tie_to_even() {
    let above = |added: u128| Wide::whole((1 << 53) + added).to_f64() - 9_007_199_254_740_992.0;
    assert_eq!([1, 2, 3, 5].map(above), [0.0, 2.0, 4.0, 4.0]);
    assert_eq!(Wide::whole((1 << 24) + 3).to_bits(Format::F32), 16_777_220_f32.to_bits().into());
}

#[test]
fn rounding_reaches_both_ends_of_the_range() {
    let ends = [(1, -1075), (3, -1076), (1, -1022), ((1 << 53) - 1, 971), ((1 << 54) - 1, 970)];
    let rounded = ends.map(|(value, exponent)| Wide::new(value, exponent).to_f64());
    assert_eq!(rounded, [0.0, 5e-324, f64::MIN_POSITIVE, f64::MAX, f64::INFINITY]);
}

#[test]
fn constants_round_to_the_nearest_float() {
    assert_eq!(
        [Wide::PI, Wide::PI.recip(), Wide::whole(2).root()].map(Wide::to_f64),
        [PI, FRAC_1_PI, SQRT_2]
    );
    let powers = [-300, -22, -1, 22, 308].map(|exponent| Wide::power_of_ten(exponent).to_f64());
    assert_eq!(powers, [1e-300, 1e-22, 0.1, 1e22, 1e308]);
}

#[test]
fn a_sum_keeps_what_a_float_would_lose() {
    let [large, small] = [1e20, -0.5].map(Signed::from_f64);
    assert_eq!(large.add(small).add(large.neg()).to_f64(), -0.5);
}

#[test]
fn a_chain_of_definitions_is_rounded_once() {
    let (inch, pound) = (Scale::decimal(254, -4), Scale::decimal(45_359_237, -8));
    assert_eq!(Scale::decimal(231, 0).times(&inch, 6).to_f64(), 0.003_785_411_784);
    assert_eq!(pound.times(&Scale::decimal(980_665, -5), 2).to_f64(), 4.448_221_615_260_5);
    assert_eq!(inch.times(&inch, -2).to_f64(), 1.0);
}

#[test]
fn a_fraction_says_how_its_rest_compares_with_a_half() {
    let quarters = |count| {
        let fraction = Fraction::<u128>::whole(false, count).scaled(&Ratio::decimal(25, -2)).unwrap();
        fraction.truncated().map(|cut| (cut.whole, cut.rest)).unwrap()
    };
    assert_eq!(
        [8, 9, 10, 11].map(quarters),
        [(2, None), (2, Some(Less)), (2, Some(Equal)), (2, Some(Greater))]
    );
}

#[test]
fn a_long_number_carries_and_divides_past_128_bits() {
    let largest = Big::of(u128::MAX);
    let mut sum = largest.times(&largest).unwrap().plus(&Big::of(7)).unwrap();
    assert_eq!(sum.take_quotient(&mut largest.clone()), Some(u128::MAX));
    assert!(sum == Big::of(7));
    assert_eq!(u128::MAX.times(&2), None);
}

#[test]
fn the_number_in_a_unit_has_one_form() {
    let terms = |ratio| Multiple::of(ratio).map(|number| (number.top, number.bottom, number.tens));
    assert_eq!([whole(2400), Ratio::decimal(24, 2)].map(terms), [Some((24, 1, 2)); 2]);
    assert_eq!(terms(Ratio::ONE.div(whole(24))), Some((1, 24, 0)));
    assert_eq!([Ratio::PI, Ratio::decimal(1, 301), whole(3).pow(41)].map(terms), [None; 3]);
}
