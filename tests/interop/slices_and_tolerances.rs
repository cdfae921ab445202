//! bytemuck and approx.

use approx::{
    assert_abs_diff_eq, assert_abs_diff_ne, assert_relative_eq, assert_relative_ne, assert_ulps_eq,
};
use units_core::prelude::*;

#[test]
fn numbers_are_seen_as_quantities_with_no_copy() {
    let mut numbers = [1.0_f64, 2.0];
    let address = numbers.as_ptr().addr();
    let lengths: &mut [Length] = bytemuck::cast_slice_mut(&mut numbers);
    lengths[1] += m(0.5);
    assert_eq!((lengths.as_ptr().addr(), numbers), (address, [1.0, 2.5]));
    assert_eq!(bytemuck::cast_slice::<_, i16>(&[quantity!(7_i16 mV)]), [7]);
}

#[test]
fn the_tolerance_is_a_quantity() {
    assert_abs_diff_eq!(m(1.0), m(1.004), epsilon = mm(5.0).to(m));
    assert_abs_diff_ne!(m(1.0), m(1.006), epsilon = mm(5.0).to(m));
    assert_abs_diff_eq!(C(20.0), C(20.05), epsilon = delta_C(0.1));
    assert_relative_eq!(m(0.1) + m(0.2), m(0.3));
    assert_relative_ne!(m(100.0), m(102.0), max_relative = m(0.01));
    assert_ulps_eq!(m(0.1) + m(0.2), m(0.3));
}

#[cfg(feature = "approx07")]
#[test]
fn the_newer_approx_works_beside_the_older() {
    approx07::assert_abs_diff_eq!(C(20.0), C(20.05), epsilon = delta_C(0.1));
    approx07::assert_abs_diff_ne!(m(1.0), m(1.006), epsilon = mm(5.0).to(m));
    approx07::assert_relative_eq!(m(0.1) + m(0.2), m(0.3));
    approx07::assert_ulps_eq!(m(0.1) + m(0.2), m(0.3));
    for (a, b) in [(1e-20, 2e-20), (0.0, 1e-320), (100.0, 102.0)] {
        assert_eq!(approx07::relative_eq!(m(a), m(b)), approx07::relative_eq!(a, b));
    }
}
