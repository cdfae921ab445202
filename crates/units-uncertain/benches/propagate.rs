//! The same work here and in Python's `uncertainties`, in turns. `PYTHON` names an interpreter that has it.

use std::error::Error;
use std::f64::consts::PI;
use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

use units_uncertain::prelude::*;

const ROUNDS: usize = 5;

/// Each makes its inputs, works out a result, and gives its uncertainty. `peer.py` has the same.
fn pendulum() -> f64 {
    let length = m(black_box(1.0)).plus_minus(m(0.002));
    let period = s(black_box(2.006)).plus_minus(s(0.004));
    (4.0 * PI * PI * length / period.pow::<2>()).std_dev().value()
}

fn throw() -> f64 {
    let speed = mps(black_box(20.0)).plus_minus(mps(0.2));
    let angle = rad(black_box(0.6)).plus_minus(rad(0.01));
    let height = m(black_box(1.8)).plus_minus(m(0.02));
    let gravity = m_s2(black_box(9.81)).plus_minus(m_s2(0.01));
    let rise = &speed * angle.clone().sin();
    let time = (&rise + (&rise * &rise + 2.0 * &gravity * height).sqrt()) / gravity;
    (speed * angle.cos() * time).std_dev().value()
}

fn sum(count: u32) -> f64 {
    let total: Quantity<Meter, Uncertain> = (0..count).map(|index| m(index.into()).plus_minus(m(0.1))).sum();
    total.std_dev().value()
}

/// Seconds for one run, and the result.
fn ours(work: fn() -> f64, runs: u32) -> (f64, f64) {
    let start = Instant::now();
    let result = (0..runs).fold(0.0, |_, _| black_box(work()));
    (start.elapsed().as_secs_f64() / f64::from(runs), result)
}

/// The least time of several short batches, and the result.
fn theirs(name: &str) -> Result<(f64, f64), Box<dyn Error>> {
    let python = std::env::var_os("PYTHON").unwrap_or("python3".into());
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peer.py");
    let output = Command::new(python).args([script, name]).output()?;
    let text = String::from_utf8(output.stdout)?;
    let (time, result) = text.trim().split_once(' ').ok_or(String::from_utf8(output.stderr)?)?;
    Ok((time.parse()?, result.parse()?))
}

fn main() -> Result<(), Box<dyn Error>> {
    let cases: [(_, fn() -> f64, _); 4] = [
        ("pendulum", pendulum, 2000),
        ("throw", throw, 500),
        ("sum of 10,000", || sum(10_000), 1),
        ("sum of 100,000", || sum(100_000), 1),
    ];
    for (name, work, runs) in cases {
        let (mut own, mut peer) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..ROUNDS {
            let (time, expected) = theirs(name)?;
            peer = peer.min(time);
            for (time, result) in (0..5).map(|_| ours(work, runs)) {
                assert!((result / expected - 1.0).abs() < 1e-9, "{name}: {result} here, {expected} there");
                own = own.min(time);
            }
        }
        println!(
            "{name:15} {:10.3} µs, beside {:10.1} µs: {:.0} times as fast",
            own * 1e6,
            peer * 1e6,
            peer / own
        );
    }
    Ok(())
}
