//! num-complex.

use num_complex::{Complex32, Complex64};
use units_core::prelude::*;

fn complex<U>(re: f64, im: f64) -> Quantity<U, Complex64> {
    Quantity::new(Complex64::new(re, im))
}

#[test]
#[allow(clippy::op_ref)]
fn phasors_multiply_and_divide_by_each_other_and_by_reals() {
    let (current, impedance) = (complex::<Ampere>(1.0, 2.0), complex::<Ohm>(3.0, 4.0));
    let voltage = complex::<Volt>(-5.0, 10.0);
    assert_eq!([current * impedance, &current * &impedance], [voltage; 2]);
    assert_eq!([voltage / impedance, &voltage / &impedance], [current; 2]);
    assert_eq!([current * ohm(2.0), ohm(2.0) * current], [complex::<Volt>(2.0, 4.0); 2]);
    assert_eq!(voltage / ohm(5.0), complex::<Ampere>(-1.0, 2.0));
    assert_eq!([V(25.0) / impedance, &V(25.0) / &impedance], [complex::<Ampere>(3.0, -4.0); 2]);
    assert_eq!([current * 2.0, 2.0 * current, current / 0.5, current + current], [complex(2.0, 4.0); 4]);
    assert_eq!(25.0 / impedance, complex::<Siemens>(3.0, -4.0));
    assert_eq!([current, -current, current].iter().sum::<Quantity<_, _>>(), current);
}

#[test]
fn a_plain_complex_number_turns_a_quantity() {
    let j = Complex64::I;
    assert_eq!([ohm(2.0) * j, j * ohm(2.0), -ohm(2.0) / j], [complex::<Ohm>(0.0, 2.0); 3]);
    assert_eq!(j / ohm(2.0), complex::<Siemens>(0.0, 0.5));
    let mut current = complex::<Ampere>(1.0, 2.0) * j;
    assert_eq!(current, complex(-2.0, 1.0));
    current /= j;
    current *= 2.0;
    assert_eq!(current, complex(2.0, 4.0));
}

#[test]
fn the_parts_keep_the_unit() {
    let current = Quantity::<Milliampere, _>::new(Complex32::new(-3000.0, 4000.0)).to(A);
    assert_eq!([current.re(), current.im(), current.norm()].map(Quantity::value), [-3.0_f32, 4.0, 5.0]);
    assert_eq!(current.conj().arg().value(), (-4.0_f32).atan2(-3.0));
    assert_eq!(Quantity::from_polar(V(2.0), turn(0.5)), complex(-2.0, 0.0));
    assert_eq!((complex::<Millivolt>(500.0, -250.0) / V(1.0)).number(), Complex64::new(0.5, -0.25));
}

#[test]
fn only_the_real_part_of_a_temperature_has_an_offset() {
    assert_eq!(complex::<Celsius>(100.0, 5.0).to(F), complex(212.0, 9.0));
    assert_eq!(complex::<Celsius>(100.0, 5.0).to_fast(F), complex(212.0, 9.0));
    assert_eq!(complex::<Celsius>(20.0, 0.0).to(K), complex(293.15, 0.0));
    assert_eq!(
        Quantity::<Kelvin, _>::new(Complex32::new(273.15, 2.0)).to(C).value(),
        Complex32::new(0.0, 2.0)
    );
}
