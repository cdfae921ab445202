//! Fourth-order Runge-Kutta steps, written once for a state in any unit.

use units_core::algebra::{Per, Quotient, Times};
use units_core::prelude::*;

fn rk4<U>(y: Quantity<U>, dt: Time, f: impl Fn(Quantity<U>) -> Quantity<Quotient<U, Second>>) -> Quantity<U>
where
    U: Linear + Per<Second>,
    Quotient<U, Second>: Times<Second, Output = U>,
{
    let k1 = f(y);
    let k2 = f(y + k1 * dt / 2.0);
    let k3 = f(y + k2 * dt / 2.0);
    let k4 = f(y + k3 * dt);
    y + (k1 + 2.0 * k2 + 2.0 * k3 + k4) * dt / 6.0
}

const STEPS: u32 = 200;

/// The speed of a body that falls from rest, against a drag that stops it at 50 m/s.
fn fall(time: Time) -> Velocity {
    let (gravity, terminal) = (m_s2(9.81), mps(50.0));
    let slope = |speed: Velocity| gravity * (1.0 - (speed / terminal).pow::<2>());
    (0..STEPS).fold(mps(0.0), |speed, _| rk4(speed, time / f64::from(STEPS), slope))
}

/// The voltage of a capacitor of 100 µF that discharges from 5 V through 10 kΩ.
fn discharge(time: Time) -> Voltage {
    let time_constant: Time = (quantity!(10 kohm) * quantity!(100 uF)).convert();
    (0..STEPS).fold(V(5.0), |voltage, _| rk4(voltage, time / f64::from(STEPS), |now| -now / time_constant))
}

fn main() {
    println!("after 5 s the body falls at {:.2}", fall(s(5.0)).to(kmh));
    println!("after 2 s the capacitor holds {:.1}", discharge(s(2.0)).to(mV));
}

#[test]
fn both_follow_their_closed_forms() {
    assert!((fall(s(5.0)) - mps(50.0) * 0.981_f64.tanh()).abs() < mps(1e-8));
    assert!((discharge(s(2.0)) - V(5.0) * (-2.0_f64).exp()).abs() < V(1e-8));
}
