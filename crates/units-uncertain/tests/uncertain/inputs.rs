//! Bad inputs, means and budgets.

use units_uncertain::{mean, prelude::*, weighted_mean};

use crate::assert_near;

#[test]
fn a_bad_uncertainty_is_an_error_and_never_a_nan() {
    for bad in [-0.1, f64::INFINITY, f64::NEG_INFINITY, f64::NAN] {
        assert!(Uncertain::new(1.0, bad).is_err() && Uncertain::correlated(&[(1.0, bad)], &[1.0]).is_err());
        assert!(m(1.0).try_plus_minus(m(bad)).unwrap_err().to_string().contains("not negative"));
        let x = m(1.0).plus_minus(m(bad));
        for result in [&x - &x, &x * 0.0, &x + m(1.0)] {
            assert_eq!((result.std_dev(), result.correlation(&x)), (Length::INFINITY, 0.0));
            assert!(result.to_string().ends_with("± inf m") && result.checked().is_err());
        }
    }
    assert!(Uncertain::new(f64::NAN, 0.1).is_err());
}

#[test]
fn an_infinite_derivative_gives_an_infinite_uncertainty() {
    let at = |value| Uncertain::new(value, 0.1).unwrap();
    for result in [at(0.0).sqrt(), at(1.0).asin(), at(0.0).hypot(at(0.0)), at(-1.0).ln(), 1.0 / at(0.0)] {
        assert_eq!(result.std_dev(), f64::INFINITY);
        assert!(result.checked().is_err());
    }
    let x = at(2.0);
    assert_eq!((&x - &x).sqrt().to_string(), "0 ± 0");
    assert_eq!(at(-2.0).powf(2.0.into()).to_string(), "4.00 ± 0.40");
}

#[test]
fn a_matrix_that_no_data_could_have_is_refused() {
    let refusal = |count, matrix: &[f64]| {
        Uncertain::correlated(&vec![(1.0, 0.1); count], matrix).unwrap_err().to_string()
    };
    assert!(refusal(2, &[1.0, 0.5, 0.5]).contains("square"));
    assert!(refusal(2, &[1.0, 0.5, 0.4, 1.0]).contains("symmetric"));
    assert!(refusal(2, &[0.01, 0.0, 0.0, 0.01]).contains("diagonal"));
    assert!(refusal(2, &[1.0, 1.1, 1.1, 1.0]).contains("from -1 to 1"));
    assert!(refusal(2, &[1.0, 0.0, f64::NAN, 1.0]).contains("from -1 to 1"));
    assert!(refusal(3, &[1.0, 0.9, 0.9, 0.9, 1.0, -0.9, 0.9, -0.9, 1.0]).contains("semidefinite"));
    assert!(refusal(3, &[1.0, 1.0, 0.0, 1.0, 1.0, 0.001, 0.0, 0.001, 1.0]).contains("semidefinite"));
    assert!(Uncertain::correlated(&[], &[]).unwrap().is_empty());
}

#[test]
fn results_are_made_again_from_their_singular_matrix() {
    let (x, y) = (Uncertain::new(1.0, 0.3).unwrap(), Uncertain::new(2.0, 0.4).unwrap());
    let results = [&x + &y, &x - &y, x];
    let figures = results.each_ref().map(|result| (result.nominal(), result.std_dev()));
    let again = Uncertain::correlated(&figures, &Uncertain::correlation_matrix(&results)).unwrap();
    assert_near(again[0].covariance(&again[1]), 0.09 - 0.16, 1e-14);
    assert!((&again[0] + &again[1] - 2.0 * &again[2]).std_dev() < 1e-7);
}

#[test]
fn a_mean_needs_data_and_keeps_a_shared_error() {
    assert!(mean([m(1.0)]).is_err() && mean([m(1.0), m(f64::NAN)]).is_err());
    assert!(weighted_mean(Vec::<Quantity<Meter, Uncertain>>::new()).is_err());
    assert!(weighted_mean([m(1.0).exact(), m(1.0).plus_minus(m(0.1))]).is_err());
    let offset = delta_C(0.0).plus_minus(K(0.4));
    let readings = [19.0, 20.0, 21.0, 22.0].map(|reading| C(reading).plus_minus(K(0.6)) + &offset);
    assert_eq!(weighted_mean(&readings).unwrap().to_string(), "20.50 ± 0.50 C");
}

#[test]
fn the_shares_of_correlated_inputs_add_up() {
    let pair = Uncertain::correlated(&[(1.0, 1.0), (1.0, 3.0)], &[1.0, 0.5, 0.5, 1.0]).unwrap();
    let budget = (pair[0].clone().named("a") - pair[1].clone().named("b")).budget();
    // The variance is 1 + 9 - 3.
    let [b, a] = budget.shares() else { panic!("{budget:?}") };
    assert_eq!((b.name.as_deref(), b.std_dev.value()), (Some("b"), 3.0));
    assert_near(b.fraction, 7.5 / 7.0, 1e-14);
    assert_near(a.fraction, -0.5 / 7.0, 1e-14);
}
