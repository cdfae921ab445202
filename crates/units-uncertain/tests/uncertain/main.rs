//! Uses the crate as a program does.

mod constants;
mod gum;
mod inputs;
mod monte_carlo;
mod operators;
#[cfg(feature = "serde")]
mod stored;
mod text;

#[track_caller]
fn assert_near(found: f64, expected: f64, relative: f64) {
    assert!((found - expected).abs() <= relative * expected.abs(), "{found} is not {expected}");
}
