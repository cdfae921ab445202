//! A PID controller for an error in any unit and an output in any other.

use units_core::algebra::{Per, Quotient, Times};
use units_core::prelude::*;

/// The standard form: the gain times the error, its integral over one time, and its slope times another.
struct Pid<Error, Output: Per<Error>> {
    gain: Quantity<Quotient<Output, Error>>,
    integral_time: Time,
    derivative_time: Time,
    limits: [Quantity<Output>; 2],
    integral: Quantity<Error>,
    last: Option<Quantity<Error>>,
}

impl<Error: Linear, Output: Linear + Per<Error>> Pid<Error, Output>
where
    Quotient<Output, Error>: Times<Error, Output = Output>,
{
    fn new(gain: Quantity<Quotient<Output, Error>>, times: [Time; 2], limits: [Quantity<Output>; 2]) -> Self {
        let [integral_time, derivative_time] = times;
        Self { gain, integral_time, derivative_time, limits, integral: Quantity::ZERO, last: None }
    }

    fn update(&mut self, error: Quantity<Error>, dt: Time) -> Quantity<Output> {
        let integral = self.integral + error * (dt / self.integral_time).number();
        let slope =
            (error - self.last.replace(error).unwrap_or(error)) * (self.derivative_time / dt).number();
        let wanted = self.gain * (error + integral + slope);
        let output = wanted.clamp(self.limits[0], self.limits[1]);
        // The integral must not wind up while the output is at a limit.
        if output == wanted {
            self.integral = integral;
        }
        output
    }
}

/// Heats an oven of 2 kJ/K, which loses 5 W/K to a room at 20 °C, to 180 °C.
fn oven() -> (Quantity<Celsius>, Power) {
    let mut pid = Pid::<Kelvin, Watt>::new(quantity!(40 W/K), [s(200.0), s(5.0)], [W(0.0), W(2000.0)]);
    let (mut temperature, mut power, dt) = (C(20.0), W(0.0), s(1.0));
    for _ in 0..3600 {
        power = pid.update((C(180.0) - temperature).to(K), dt);
        let loss = quantity!(5 W/K) * (temperature - C(20.0));
        temperature += ((power - loss) * dt / quantity!(2 kJ/K)).to(delta_C);
    }
    (temperature, power)
}

/// Brings a car of 1200 kg, with a drag of 0.4 kg/m, to 108 km/h.
fn cruise() -> (Velocity, Force) {
    let mut pid =
        Pid::<MeterPerSecond, Newton>::new(N(800.0) / mps(1.0), [s(8.0), s(0.1)], [N(0.0), N(4000.0)]);
    let (mut speed, mut force, dt) = (mps(0.0), N(0.0), s(0.1));
    for _ in 0..2000 {
        force = pid.update(kmh(108.0).to(mps) - speed, dt);
        speed += (force - quantity!(0.4 kg/m) * speed * speed) / kg(1200.0) * dt;
    }
    (speed, force)
}

fn main() {
    let ((temperature, power), (speed, force)) = (oven(), cruise());
    println!("the oven holds {temperature:#.1} with {power:.0}");
    println!("the car holds {:.1} with {force:.0}", speed.to(kmh));
}

#[test]
fn each_loop_settles_where_its_output_meets_the_loss() {
    let ((temperature, power), (speed, force)) = (oven(), cruise());
    assert!((temperature - C(180.0)).abs() < delta_C(1e-3) && (power - W(800.0)).abs() < W(0.01));
    assert!((speed - mps(30.0)).abs() < mps(1e-3) && (force - N(360.0)).abs() < N(0.01));
}
