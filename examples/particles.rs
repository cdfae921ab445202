//! Particles under gravity, in the sparse-set ECS `sparsey`: `cargo run --example particles`.

use sparsey::World;
use units_core::prelude::*;

/// Height above the ground.
#[derive(Clone, Copy, Debug, PartialEq, Dimensioned)]
struct Position(Length);

/// Upward speed.
#[derive(Clone, Copy, Debug, PartialEq, Dimensioned)]
struct Velocity(Quantity<MeterPerSecond>);

const GRAVITY: Acceleration = g0(-1.0).convert();
const STEP: Time = ms(10.0).to(s);

fn new_world() -> World {
    World::builder().register::<Position>().register::<Velocity>().build()
}

/// Moves the entities that have both components. Under constant acceleration this step is exact.
fn advance(world: &mut World, step: Time) {
    world.for_each::<(&mut Position, &mut Velocity)>(|(position, velocity)| {
        *position += Position(velocity.0 * step + 0.5 * GRAVITY * step * step);
        *velocity += Velocity(GRAVITY * step);
    });
}

fn main() {
    let mut world = new_world();
    let particles = [
        ("thrown ball", world.create((Position(m(1.5)), Velocity(kmh(72.0).convert())))),
        ("dropped stone", world.create((Position(ft(300.0).to(m)), Velocity(mps(0.0))))),
        ("fixed lamp", world.create((Position(m(4.0)),))),
    ];
    (0..200).for_each(|_| advance(&mut world, STEP));
    println!("after {}:", 200.0 * STEP);
    for (name, entity) in particles {
        if let Some(position) = world.query_one::<&Position>().get(entity) {
            println!("{name:<14}{position:9.2}");
        }
    }
}

#[test]
fn only_entities_with_both_components_follow_the_closed_form() {
    let mut world = new_world();
    let ball = world.create((Position(m(1.5)), Velocity(mps(20.0))));
    let lamp = world.create((Position(m(4.0)),));
    let wind = world.create((Velocity(mps(3.0)),));
    (0..200).for_each(|_| advance(&mut world, STEP));

    // 1.5 + 20 * 2 - 9.80665 * 2² / 2
    let height = *world.query_one::<&Position>().get(ball).unwrap();
    assert!((height.0 - m(21.8867)).abs() < nm(1.0).to(m), "{height}");
    assert_eq!(world.query_one::<&Position>().get(lamp), Some(&Position(m(4.0))));
    assert_eq!(world.query_one::<&Velocity>().get(wind), Some(&Velocity(mps(3.0))));
}
