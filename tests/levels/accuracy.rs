//! Whole decades are exact, and every other value is within an ulp.

use num_rational::BigRational as Exact;
use proptest::prelude::*;
use units_core::more::*;
use units_core::prelude::*;
use units_core::{Catalog, Level, LevelUnit};

use crate::oracle::{exact, fraction, log10, miss, miss_of_power};
use crate::support::seeded;

/// A level, a unit, the square of the reference in that unit, and the steps in a decade.
fn definitions() -> [(&'static str, &'static str, Exact, f64); 6] {
    [
        ("dBm", "W", fraction(1, 1_000_000), 10.0),
        ("dBW", "kW", fraction(1, 1_000_000), 10.0),
        ("dBV", "V", fraction(1, 1), 20.0),
        ("dBu", "V", fraction(6, 10), 20.0),
        ("dB SPL", "Pa", fraction(4, 10_000_000_000), 20.0),
        ("pH", "mol/l", fraction(1, 1), -1.0),
    ]
}

/// Everyday, tiny and huge numbers of decades.
fn decades() -> impl Strategy<Value = f64> {
    prop_oneof![-15.0..15.0, (-1.0..1.0, 0..80).prop_map(|(x, down)| x / 2f64.powi(down)), -280.0..280.0]
}

fn level_of(value: f64, square: &Exact, steps: f64) -> Exact {
    log10(&(exact(value).pow(2) / square)) * exact(steps / 2.0)
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_level_gives_its_quantity(decades in decades()) {
        for (level, unit, square, steps) in definitions() {
            let value = decades * steps;
            let found = convert(value, level, unit).unwrap();
            prop_assert!(miss_of_power(found, &square, &(exact(value) / exact(steps)), 53) < 0.51, "{value} {level}");
        }
        let value = decades * 10.0;
        prop_assert_eq!(dBm(value).linear().value(), convert(value, "dBm", "W").unwrap());
        prop_assert!(miss_of_power(dB(value).power_ratio(), &exact(1.0), &(exact(value) / exact(10.0)), 53) < 0.51);
    }

    #[test]
    fn a_quantity_gives_its_level(decades in -280.0..280.0, everyday in 1e-6..1e3) {
        for value in [10f64.powf(decades), everyday] {
            for (level, unit, square, steps) in definitions() {
                let found = convert(value, unit, level).unwrap();
                prop_assert!(miss(found, &level_of(value, &square, steps), 53) < 0.51, "{value} {level}");
            }
            prop_assert_eq!(V(value).level(dBu).value(), convert(value, "V", "dBu").unwrap());
            prop_assert_eq!(Gain::from_amplitude_ratio(value).value(), V(value).level(dBV).value());
        }
    }

    #[test]
    fn f32_is_rounded_once(value in -300.0_f32..300.0) {
        let (power, square) = (Level::<DecibelMilliwatt, f32>::new(value).linear(), fraction(1, 1_000_000));
        let decades = exact(value.into()) / exact(10.0);
        prop_assert!(miss_of_power(power.value().into(), &square, &decades, 24) < 0.51);
        let expected = level_of(power.value().into(), &square, 10.0);
        prop_assert!(miss(power.level(dBm).value().into(), &expected, 24) < 0.51);
    }

    #[test]
    fn a_neper_is_a_factor_of_e(value in -600.0..600.0_f64) {
        prop_assert!(crate::support::ulps(Np(value).amplitude_ratio(), value.exp()) <= 1);
        let back = Quantity::<Neper>::from_amplitude_ratio(value.abs());
        prop_assert!(crate::support::ulps(back.value(), value.abs().ln()) <= 1);
    }
}

fn neighbors(of: f64) -> impl Iterator<Item = f64> {
    [-1_000_000, -3, -1, 1, 2, 1000]
        .into_iter()
        .map(move |step| f64::from_bits(of.to_bits().wrapping_add_signed(step)))
}

#[test]
fn nothing_cancels_beside_the_reference() {
    for (level, unit, square, steps) in definitions() {
        for value in neighbors(convert(0.0, level, unit).unwrap()) {
            let found = convert(value, unit, level).unwrap();
            assert!(miss(found, &level_of(value, &square, steps), 53) < 0.51, "{value} {level}");
        }
    }
}

#[test]
fn nothing_cancels_between_two_levels() {
    let offset = log10(&fraction(6, 10)) * exact(10.0);
    let zero = dBV(0.0).to(dBu).value();
    for value in neighbors(zero).chain([zero, 4.0, -10.0, 1e-30]) {
        let expected = exact(value) + &offset;
        assert!(miss(dBu(value).to(dBV).value(), &expected, 53) <= 1.0, "{value}");
        assert!(miss(convert(value, "dBu", "dBV").unwrap(), &expected, 53) <= 1.0, "{value}");
    }
}

#[test]
fn whole_decades_are_exact_both_ways() {
    for decade in -320..=308 {
        let (text, level) = (format!("1e{decade}"), f64::from(10 * decade + 30));
        let power: f64 = text.parse().unwrap();
        assert_eq!((dBm(level).linear(), W(power).level(dBm)), (W(power), dBm(level)));
        assert_eq!((convert(level, "dBm", "W"), convert(power, "W", "dBm")), (Ok(power), Ok(level)));
        assert_eq!(
            (format!("{level} dBm").parse(), format!("{text} W").parse()),
            (Ok(W(power)), Ok(dBm(level)))
        );
        let gain = dB(f64::from(20 * decade));
        assert_eq!((gain.amplitude_ratio(), Gain::from_amplitude_ratio(power)), (power, gain));
    }
    for decade in -38..=38 {
        let (power, level) =
            (format!("1e{decade}").parse::<f32>().unwrap(), dBm(f64::from(10 * decade + 30)).cast::<f32>());
        assert_eq!((level.linear().value(), Quantity::<Watt, f32>::new(power).level(dBm)), (power, level));
    }
    for level in Catalog::BUILT_IN.levels() {
        for value in (-20..=20).map(|decade| f64::from(decade * level.per_decade())) {
            assert_eq!(level.linear(value).level(level), Ok(value), "{level}");
        }
    }
}

#[test]
fn the_ends_are_those_of_a_logarithm() {
    const INF: f64 = f64::INFINITY;
    assert_eq!([0.0, -0.0, INF].map(|x| W(x).level(dBm).value()), [-INF, -INF, INF]);
    assert!([-1.0, -5e-324, -INF, f64::NAN].iter().all(|x| W(*x).level(dBm).value().is_nan()));
    assert_eq!(
        [-INF, -1e300, -4000.0, 4000.0, 1e300, INF].map(|x| dBm(x).linear().value()),
        [0.0, 0.0, 0.0, INF, INF, INF]
    );
    assert_eq!([5e-324, -5e-324, -0.0].map(|x| dB(x).power_ratio()), [1.0; 3]);
    assert_eq!([INF, -INF].map(|x| dBu(x).to(dBV).value()), [INF, -INF]);
    assert!(dBm(f64::NAN).linear().value().is_nan());
    assert_eq!((convert(0.0, "mol/l", "pH"), pH(INF).linear().value()), (Ok(INF), 0.0));
    assert!(miss(W(5e-324).level(dBW).value(), &level_of(5e-324, &exact(1.0), 10.0), 53) < 0.51);
    assert!(miss(W(f64::MAX).level(dBW).value(), &level_of(f64::MAX, &exact(1.0), 10.0), 53) < 0.51);
    assert!(
        W(1.0).level(dBW).value().is_sign_positive()
            && convert(1.0, "mol/l", "pH").unwrap().is_sign_positive()
    );
}

fn agrees_with_run_time<L: LevelUnit>(decades: f64) {
    let level = decades * f64::from(L::ANY.per_decade());
    let linear = Level::<L>::new(level).linear();
    assert_eq!(linear.value(), L::ANY.linear(level).value(), "{level} {}", L::LABEL);
    assert_eq!(Ok(Level::<L>::of(linear).value()), AnyQuantity::from(linear).level(L::ANY), "{linear}");
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn typed_code_gives_the_bits_of_run_time(decades in prop_oneof![decades(), -330.0..330.0]) {
        agrees_with_run_time::<DecibelMilliwatt>(decades);
        agrees_with_run_time::<DecibelUnloaded>(decades);
        agrees_with_run_time::<Acidity>(decades);
    }
}
