//! Conversion between every pair of units of one dimension, against exact arithmetic.

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use units_core::prelude::*;
use units_core::{Catalog, Converter};

use crate::definitions::DEFINITIONS;
use crate::rational::{decimal, offset, scale};
use crate::support::ulps;

struct Pair {
    from: AnyUnit,
    to: AnyUnit,
    factor: BigRational,
    shift: BigRational,
}

impl Pair {
    fn exact(&self, value: &BigRational) -> BigRational {
        // Reducing is the slow part, and `to_f64` does not need it.
        let scaled =
            BigRational::new_raw(value.numer() * self.factor.numer(), value.denom() * self.factor.denom());
        if self.shift == BigRational::default() { scaled } else { scaled + &self.shift }
    }

    fn convert(&self, value: f64) -> f64 {
        let found = AnyQuantity::new(value, self.from).to(self.to).unwrap().value();
        assert_eq!(found.to_bits(), Converter::new(self.from, self.to).unwrap().convert(value).to_bits());
        found
    }
}

fn pairs() -> Vec<Pair> {
    let mut units: Vec<(AnyUnit, _, _, _)> = Vec::new();
    for definition in DEFINITIONS {
        let unit: AnyUnit = definition.label.parse().unwrap();
        if units.iter().all(|(known, ..)| *known != unit) {
            units.push((unit, definition, scale(definition.label), offset(definition.label)));
        }
    }
    let mut pairs = Vec::new();
    for (from, source, size, zero) in &units {
        for (to, target, target_size, target_zero) in
            units.iter().filter(|unit| unit.1.dimension == source.dimension)
        {
            let has_point = from.offset() != 0.0 || to.offset() != 0.0;
            if !(has_point && (source.label.starts_with("delta") || target.label.starts_with("delta"))) {
                pairs.push(Pair {
                    from: *from,
                    to: *to,
                    factor: size / target_size,
                    shift: (zero - target_zero) / target_size,
                });
            }
        }
    }
    assert!(pairs.len() > 3000);
    pairs
}

fn error(found: f64, exact: &BigRational) -> BigRational {
    (BigRational::from_float(found).unwrap() - exact).abs()
}

/// A xorshift generator.
fn random(state: &mut u64) -> u64 {
    *state ^= *state << 13;
    *state ^= *state >> 7;
    *state ^= *state << 17;
    *state
}

#[test]
fn whole_numbers_up_to_a_million_give_the_nearest_float() {
    let mut state = 1;
    for pair in pairs() {
        for value in [1, 3, 9, 12, 76_835, 1_000_000]
            .into_iter()
            .chain((0..25).map(|_| random(&mut state) % 1_000_000))
        {
            let exact = pair.exact(&BigRational::from_integer(value.into()));
            let (found, nearest) = (pair.convert(value as f64), exact.to_f64().unwrap());
            // A result halfway between two floats, as 76835 au is in inches, may be either.
            let is_nearest = found == nearest || error(found, &exact) == error(nearest, &exact);
            assert!(is_nearest, "{value} {} is {found} {}, not {nearest}", pair.from, pair.to);
        }
    }
}

#[test]
fn any_finite_number_is_within_one_ulp() {
    let mut state = 2;
    for pair in pairs() {
        let ordinary: Vec<_> = (0..8).map(|_| (random(&mut state) >> 11) as f64 / 1e13 - 450.0).collect();
        let any = (0..6).map(|_| f64::from_bits(random(&mut state))).filter(|value| value.is_finite());
        for value in any.chain(ordinary).chain([f64::MAX, f64::MIN_POSITIVE, 5e-324]) {
            let exact = pair.exact(&BigRational::from_float(value).unwrap());
            let (found, nearest) = (pair.convert(value), exact.to_f64().unwrap());
            if found != nearest {
                // Here the smaller of the two products is subnormal, and has lost bits.
                let allowed = decimal(if nearest.abs() < 1e-300 { "1.25" } else { "1" });
                let ulp = BigRational::from_float(nearest.abs().next_up() - nearest.abs()).unwrap();
                assert!(
                    error(found, &exact) <= ulp * allowed,
                    "{value:e} {} is {found:e} {}, not {nearest:e}",
                    pair.from,
                    pair.to
                );
            }
        }
    }
}

#[test]
fn text_is_rounded_once() {
    let mut state = 3;
    for pair in pairs() {
        for digits in [format!("1.{}", random(&mut state) % 1000), format!("{}e-9", random(&mut state))] {
            let found = Catalog::BUILT_IN.parse_to(&format!("{digits} {}", pair.from), pair.to).unwrap();
            assert_eq!(
                found.value(),
                pair.exact(&decimal(&digits)).to_f64().unwrap(),
                "{digits} {} to {}",
                pair.from,
                pair.to
            );
        }
    }
}

#[test]
fn infinity_nan_and_negative_zero_pass_through() {
    for pair in pairs() {
        assert_eq!(
            (pair.convert(f64::INFINITY), pair.convert(f64::NEG_INFINITY)),
            (f64::INFINITY, f64::NEG_INFINITY)
        );
        assert!(pair.convert(f64::NAN).is_nan());
        assert!(pair.shift != BigRational::default() || pair.convert(-0.0).to_bits() == (-0.0f64).to_bits());
    }
}

#[test]
fn typed_conversion_gives_the_same_bits() {
    macro_rules! check {
        ($($from:ident $to:ident),*) => {$(
            let mut state = 4;
            for value in (0..2000).map(|index| (random(&mut state) >> (index % 60)) as f64 / 1000.0) {
                let at_run_time = AnyQuantity::from($from(value)).to(AnyUnit::of($to)).unwrap();
                assert_eq!(ulps($from(value).to($to).value(), at_run_time.value()), 0);
            }
        )*};
    }
    check!(ft m, mi km, km m, pc ly, psi kPa, deg rad, C F, F K, K C, kWh eV, kmh mph, plv gal, rpm rad_s);
}

#[test]
fn fast_conversion_stays_within_its_stated_error() {
    let mut state = 5;
    let exactly = |value: f64| BigRational::from_float(value).unwrap();
    for pair in pairs() {
        let converter = Converter::new(pair.from, pair.to).unwrap();
        for _ in 0..3 {
            let value = (random(&mut state) >> 11) as f32 / 1e13 - 450.0;
            let (exact, single) = (pair.exact(&exactly(value.into())), converter.convert_fast_f32(value));
            let double = converter.convert_fast(value.into());
            let mut results = vec![(double, f64::EPSILON, double.abs().next_up() - double.abs())];
            if single.is_normal() {
                results.push((
                    single.into(),
                    f32::EPSILON.into(),
                    (single.abs().next_up() - single.abs()).into(),
                ));
            }
            for (found, epsilon, ulp) in results {
                let allowed = match pair.shift == BigRational::default() {
                    true => exactly(1.5 * ulp),
                    false => exactly(2.0 * epsilon) * ((&exact - &pair.shift).abs() + pair.shift.abs()),
                };
                assert!(error(found, &exact) <= allowed, "{value} {} is {found} {}", pair.from, pair.to);
            }
        }
    }
}

/// Celsius and Fahrenheit, each with the kelvin under many prefixes, both ways.
fn prefixed_temperatures() -> Vec<Pair> {
    let prefixes =
        [("q", -30), ("y", -24), ("f", -15), ("p", -12), ("n", -9), ("u", -6), ("k", 3), ("M", 6), ("Q", 30)];
    let mut pairs = Vec::new();
    for (prefix, exponent) in prefixes {
        let (kelvins, size) = (Kelvin::ANY.with_prefix(prefix).unwrap(), decimal(&format!("1e{exponent}")));
        for (point, label) in [(Celsius::ANY, "C"), (Fahrenheit::ANY, "F")] {
            let (step, zero) = (scale(label), offset(label));
            pairs.push(Pair { from: point, to: kelvins, factor: &step / &size, shift: &zero / &size });
            pairs.push(Pair { from: kelvins, to: point, factor: &size / &step, shift: -zero / step });
        }
    }
    pairs
}

#[test]
fn a_short_decimal_converts_as_that_decimal_under_any_prefix() {
    let mut state = 6;
    for pair in prefixed_temperatures() {
        let any = (0..200).map(|index| (random(&mut state) % 10_u64.pow(index % 13)) as i64 - 500);
        for millionths in any.chain([-273_150_000, -273_149_999, -459_670_000, -459_669_990, 20_150_000]) {
            let exact = pair.exact(&BigRational::new(millionths.into(), 1_000_000.into()));
            let (found, nearest) = (pair.convert(millionths as f64 / 1e6), exact.to_f64().unwrap());
            let is_nearest = found == nearest || error(found, &exact) == error(nearest, &exact);
            assert!(is_nearest, "{millionths}e-6 {} is {found} {}, not {nearest}", pair.from, pair.to);
        }
    }
}

#[test]
fn the_zero_of_a_scale_is_zero_under_any_prefix() {
    assert_eq!((C(-273.15).convert(), F(-459.67).convert()), (quantity!(0 nK), quantity!(0 pK)));
    assert_eq!(quantity!(273150000000.1 nK).to(C), C(1e-10));
    // Only the zero of Fahrenheit, in kelvins, is no decimal.
    for pair in prefixed_temperatures().iter().filter(|pair| pair.to != Fahrenheit::ANY) {
        let zero = (-&pair.shift / &pair.factor).to_f64().unwrap();
        let single = Converter::new(pair.from, pair.to).unwrap().convert_f32(zero as f32);
        assert_eq!((pair.convert(zero), single), (0.0, 0.0), "{zero} {} in {}", pair.from, pair.to);
    }
}

#[test]
fn the_floats_around_the_zero_of_a_scale_are_within_one_ulp() {
    let has_shift = |pair: &Pair| pair.shift != BigRational::default();
    for pair in pairs().into_iter().filter(has_shift) {
        let zero = (-&pair.shift / &pair.factor).to_f64().unwrap();
        let converter = Converter::new(pair.from, pair.to).unwrap();
        let is_within = |found: f64, ulp: f64, given: f64| {
            let exact = pair.exact(&BigRational::from_float(given).unwrap());
            assert!(
                error(found, &exact) <= BigRational::from_float(ulp).unwrap(),
                "{given} {} in {}",
                pair.from,
                pair.to
            );
        };
        for step in [-70_001, -3, -2, -1, 0, 1, 2, 3, 1_000_003] {
            // A float that stands for a short decimal is converted as that decimal.
            let double = f64::from_bits(zero.to_bits().wrapping_add_signed(step));
            if (double * 1e6).round() / 1e6 != double {
                let found = pair.convert(double);
                is_within(found, found.abs().next_up() - found.abs(), double);
            }
            let single = f32::from_bits((zero as f32).to_bits().wrapping_add_signed(step as i32));
            let found = converter.convert_f32(single);
            if (single * 100.0).round() / 100.0 != single && found != 0.0 {
                is_within(found.into(), (found.abs().next_up() - found.abs()).into(), single.into());
            }
        }
    }
}

#[test]
fn every_hundredth_in_an_f32_converts_as_that_decimal() {
    // Each line is `(a * hundredths + b) / c`, whose terms are exact in an `f64`.
    for (from, to, [a, b, c]) in [
        (Celsius::ANY, Fahrenheit::ANY, [9.0, 16_000.0, 500.0]),
        (Fahrenheit::ANY, Celsius::ANY, [5.0, -16_000.0, 900.0]),
        (Celsius::ANY, Kelvin::ANY, [1.0, 27_315.0, 100.0]),
        (Kelvin::ANY, Fahrenheit::ANY, [9.0, -229_835.0, 500.0]),
    ] {
        let converter = Converter::new(from, to).unwrap();
        for hundredths in (-50_000..50_000).chain((-999_999..1_000_000).step_by(37)).map(f64::from) {
            let expected = ((a * hundredths + b) / c) as f32;
            assert_eq!(converter.convert_f32((hundredths / 100.0) as f32), expected, "{hundredths} {from}");
        }
    }
}
