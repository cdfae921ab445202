//! The budget of a radio link, and the noise of an amplifier.

use std::f64::consts::PI;

use units_core::Level;
use units_core::constants::{BOLTZMANN, SPEED_OF_LIGHT};
use units_core::more::{DecibelMilliwatt, Gain, dB, dBV, dBm};
use units_core::prelude::*;

const ROOM: Temperature = K(290.0);
const TRANSMITTED: Level<DecibelMilliwatt> = dBm(20.0);
const ANTENNA: Gain = dB(12.0);
const NOISE_FIGURE: Gain = dB(5.0);

/// Friis: the amplitude falls by 4π d / λ.
fn path_loss(distance: Length, carrier: Frequency) -> Gain {
    Gain::from_amplitude_ratio(4.0 * PI * (distance * carrier / SPEED_OF_LIGHT).number())
}

fn received(distance: Length) -> Level<DecibelMilliwatt> {
    let cable: Gain = dB(22.0) / m(100.0) * m(5.0);
    TRANSMITTED - cable + ANTENNA - path_loss(distance, GHz(2.4).to(Hz)) + ANTENNA - cable
}

fn noise_floor(bandwidth: Frequency) -> Level<DecibelMilliwatt> {
    (BOLTZMANN * ROOM * bandwidth).level(dBm) + NOISE_FIGURE
}

/// An amplifier's own noise and that of its source are unrelated, so their squares add.
fn output_noise(source: Resistance, bandwidth: Frequency, gain: Gain) -> Voltage {
    let own = quantity!(4 nV/Hz^(1/2)) * bandwidth.pow_ratio::<1, 2>();
    let thermal = (4.0 * BOLTZMANN * ROOM * source * bandwidth).sqrt();
    own.to(V).hypot(thermal.to(V)) * gain.amplitude_ratio()
}

fn main() {
    let (signal, noise) = (received(km(5.0).to(m)), noise_floor(MHz(20.0).to(Hz)));
    println!("{signal:.1} arrives, {:.1} above a floor of {noise:.1}", signal - noise);

    let hiss = output_noise(ohm(1000.0), Hz(1e4), dB(40.0));
    println!("the amplifier puts out {:.1} of noise, which is {:.1}", hiss.to(uV), hiss.level(dBV));
}

#[test]
fn the_link_follows_the_handbook_formulas() {
    // The loss is 92.45 dB + 20 log(d/km) + 20 log(f/GHz), and the floor -173.98 dBm in each hertz.
    assert!((path_loss(m(5000.0), Hz(2.4e9)) - dB(114.03)).abs() < dB(0.01));
    assert!((received(m(5000.0)) - dBm(20.0 + 24.0 - 2.2 - 114.03)).abs() < dB(0.01));
    assert!((noise_floor(Hz(2e7)) - dBm(-173.98 + 73.01 + 5.0)).abs() < dB(0.01));
}

#[test]
fn a_kilohm_is_as_noisy_as_the_amplifier() {
    // Each gives 4 nV/√Hz, or 0.4 µV in 10 kHz.
    let expected = uV(0.4 * 2f64.sqrt() * 100.0);
    assert!((output_noise(ohm(1000.0), Hz(1e4), dB(40.0)).to(uV) - expected).abs() < uV(0.05));
}
