//! Powers, roots, rounding and trigonometry.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_4, PI};

use units_core::prelude::*;

use crate::support::assert_near;

#[test]
fn powers_and_roots_carry_the_unit() {
    assert_eq!(
        (m(3.0).pow::<2>(), m(3.0).pow::<0>(), s(2.0).pow::<-1>(), Hz(4.0).recip()),
        (m2(9.0), scalar(1.0), Hz(0.5), s(0.25))
    );
    assert_eq!(
        (km2(16.0).sqrt(), in3(27.0).cbrt(), quantity!(4 J/kg).sqrt()),
        (km(4.0), inch(3.0), mps(2.0))
    );
    assert_eq!((H(4.0) * farad(9.0)).sqrt(), s(6.0));
    assert_near(m(1e160).pow::<-2>().value(), 1e-320, 1e-3);
    assert_eq!((m(3.0).hypot(m(4.0)), m(-2.0).abs()), (m(5.0), m(2.0)));
    assert_eq!(quantity!(9_f32 m2).sqrt().value(), 3.0);
}

#[test]
fn rounding_is_in_the_own_unit() {
    let x = km(-2.5);
    assert_eq!([x.floor(), x.ceil(), x.round(), x.trunc()], [km(-3.0), km(-2.0), km(-3.0), km(-2.0)]);
}

#[test]
fn bounds_and_order_handle_nan() {
    let nan = m(f64::NAN);
    assert_eq!((m(1.0).min(nan), nan.max(m(1.0)), m(5.0).clamp(m(3.0), m(1.0))), (m(1.0), m(1.0), m(3.0)));
    assert!(nan.clamp(m(0.0), m(1.0)).is_nan() && !Length::INFINITY.is_finite() && Length::MAX.is_finite());
    let mut lengths = [nan, Length::EPSILON, Length::MIN, Length::ZERO];
    lengths.sort_by(Length::total_cmp);
    assert_eq!(lengths[..3], [m(f64::MIN), m(0.0), m(f64::EPSILON)]);
}

#[test]
fn quarter_turns_are_exact_in_any_angle_unit() {
    for quarter in -8..=8 {
        let (sine, cosine) = [(0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)][(quarter & 3) as usize];
        let count = f64::from(quarter);
        assert_eq!((deg(90.0 * count).sin(), deg(90.0 * count).cos()), (sine, cosine));
        assert_eq!((turn(count / 4.0).sin(), gon(100.0 * count).cos()), (sine, cosine));
    }
    assert_eq!(
        (deg(180.0).sin().to_bits(), deg(45.0).sin(), deg(45.0).cos()),
        (0, FRAC_1_SQRT_2, FRAC_1_SQRT_2)
    );
    assert_eq!((deg(45.0).tan(), deg(135.0).tan(), deg(60.0).cos()), (1.0, -1.0, 0.5));
    assert_eq!((deg(90.0).tan(), deg(-90.0).tan()), (f64::INFINITY, f64::NEG_INFINITY));
    assert_near(deg(360e12 + 45.0).sin(), FRAC_1_SQRT_2, 2e-16);
    assert!(deg(f64::INFINITY).sin().is_nan());
}

#[test]
fn other_angles_agree_with_radians() {
    for degrees in (-720..720).map(|whole| f64::from(whole) + 0.3) {
        let radians = degrees * PI / 180.0;
        assert_near(deg(degrees).sin(), radians.sin(), 1e-12);
        assert_near(arcmin(degrees * 60.0).cos(), radians.cos(), 1e-12);
        assert_near(deg(degrees).tan(), radians.tan(), 1e-12);
        assert_near(mrad(radians * 1000.0).sin(), radians.sin(), 1e-12);
    }
}

#[test]
fn inverses_give_angles() {
    assert_eq!(
        (Angle::acos(-1.0), Angle::atan(1.0), ft(2.0).atan2(ft(2.0))),
        (rad(PI), rad(FRAC_PI_4), rad(FRAC_PI_4))
    );
    assert_near(Angle::asin(m(500.0) / km(1.0)).to(deg).value(), 30.0, 3e-16);
}
