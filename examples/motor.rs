//! A DC motor that spins up a wheel, in `f32`.

use units_core::prelude_f32::*;

const SUPPLY: Voltage = V(24.0);
const WINDING: Resistance = ohm(0.5);
const TORQUE_CONSTANT: Quantity<unit!(Nm / A)> = quantity!(0.05 Nm/A);
const INERTIA: Quantity<unit!(kg * m ^ 2)> = quantity!(0.002 kg*m^2);
const LOAD: Torque = Nm(0.4);

fn speed_after(time: Time) -> AngularVelocity {
    const STEPS: u16 = 2000;
    let (mut speed, dt) = (rad_s(0.0), time / f32::from(STEPS));
    for _ in 0..STEPS {
        let back_emf: Voltage = (TORQUE_CONSTANT * speed).via_radians();
        let torque: Torque = (TORQUE_CONSTANT * (SUPPLY - back_emf) / WINDING).convert();
        speed += ((torque - LOAD) / INERTIA * dt).via_radians();
    }
    speed
}

fn shaft_power(speed: AngularVelocity) -> Power {
    (LOAD * speed).via_radians()
}

fn rim_speed(speed: AngularVelocity) -> Velocity {
    (speed * mm(50.0)).via_radians()
}

fn main() {
    let speed = speed_after(s(5.0));
    println!("{:.0} gives {:.0}, and {:.1} at the rim", speed.to(rpm), shaft_power(speed), rim_speed(speed));
}

#[test]
fn the_motor_nears_its_steady_speed_with_its_time_constant() {
    // The load takes 8 A, which leaves 20 V of back EMF. The time constant is J R / k² = 0.4 s.
    let steady = speed_after(s(5.0));
    assert!((steady - rad_s(400.0)).abs() < rad_s(0.01));
    assert!((speed_after(s(0.4)) - rad_s(400.0) * (1.0 - (-1.0_f32).exp())).abs() < rad_s(0.1));
    assert!((shaft_power(steady) - W(160.0)).abs() < W(0.01));
    assert!((rim_speed(steady) - mps(20.0)).abs() < mps(0.001));
}
