//! This library beside raw `f64` and its peers, in one run that ends with a table of ratios.
//!
//! `cargo bench` measures everything; `cargo bench --profile dev -- arithmetic` a debug build.

mod arrays;
mod checked;
mod exact;
mod load;
mod numbers;
mod printing;
mod race;
mod scaling;
mod text;

use race::Race;

fn main() {
    let mut race = Race::new();
    numbers::run(&mut race);
    arrays::run(&mut race);
    text::run(&mut race);
    printing::run(&mut race);
    checked::run(&mut race);
    exact::run(&mut race);
    scaling::run(&mut race);
    load::run(&mut race);
    race.report();
}
