//! A resistor, a coil and a capacitor in series on an AC supply. It needs the feature `num-complex`.

use num_complex::Complex64;
use units_core::prelude::*;

type Phasor<U> = Quantity<U, Complex64>;

fn impedance(frequency: Frequency) -> Phasor<Ohm> {
    let omega = frequency * turn(1.0);
    let coil: Resistance = (omega * quantity!(100 mH)).via_radians();
    let capacitor: Resistance = (omega * quantity!(100 uF)).recip().via_radians();
    Quantity::from_parts(ohm(30.0), coil - capacitor)
}

/// The current, and the complex power: its real part is in watts, and its imaginary part in vars.
fn load(frequency: Frequency) -> (Phasor<Ampere>, Phasor<Watt>) {
    let supply = Quantity::from_polar(V(230.0), deg(0.0));
    let current = supply / impedance(frequency);
    (current, supply * current.conj())
}

fn main() {
    let (current, power) = load(Hz(60.0));
    println!("{:.2} at {:#.1}", current.norm(), current.arg().to(deg));
    println!("{:.0} with a power factor of {:.3}", power.re(), (power.re() / power.norm()).number());
}

#[test]
fn the_current_lags_where_the_coil_outweighs_the_capacitor() {
    // At 500 rad/s the reactances are 50 and 20 ohms, so the impedance is 30 + 30j ohms.
    let (current, power) = load((rad_s(500.0) / turn(1.0)).convert());
    assert!((current.norm() - A(230.0 / 30.0 / 2.0_f64.sqrt())).abs() < A(1e-12));
    assert!((current.arg().to(deg) - deg(-45.0)).abs() < deg(1e-12));
    assert!((power - Quantity::from_parts(W(1.0), W(1.0)) * (230.0 * 230.0 / 60.0)).norm() < W(1e-9));
}
