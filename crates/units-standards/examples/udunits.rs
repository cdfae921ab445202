//! Has the program `udunits2` read the CF code of each built-in unit, and of products of them.
//! scripts/udunits.sh runs this.

use std::error::Error;
use std::process::{Command, ExitCode};

use units_core::{AnyUnit, Catalog};
use units_standards::Standard;

/// Our dimensions in the terms of UDUNITS, where a bit is a number.
const BASES: [(&str, &str); 8] = [
    ("length", "m"),
    ("mass", "kg"),
    ("time", "s"),
    ("current", "A"),
    ("temperature", "K"),
    ("amount", "mol"),
    ("luminous_intensity", "cd"),
    ("angle", "rad"),
];

/// UDUNITS rounds some sizes, and prints six digits.
const TOLERANCE: f64 = 1e-5;

fn coherent(unit: AnyUnit) -> String {
    match unit.dimension().exponent("gain") {
        0 => BASES.map(|(base, symbol)| format!("{symbol}^{}", unit.dimension().exponent(base))).join(" "),
        _ => "0.1 lg(re 1)".into(),
    }
}

/// What udunits2 makes of 2 in a code. For a reciprocal it would give another number than ours.
fn converted(code: &str, to: &str) -> Result<Option<f64>, Box<dyn Error>> {
    let output = Command::new("udunits2").args(["-U", "-H", &format!("2 ({code})"), "-W", to]).output()?;
    let answer = String::from_utf8_lossy(&output.stdout);
    Ok(answer.split_once(" = ").and_then(|(_, rest)| rest.split(' ').next()?.parse().ok()))
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let named: Vec<_> = Catalog::BUILT_IN.units().collect();
    let plain: Vec<_> = named.iter().map(AnyUnit::difference).collect();
    let products = (0..plain.len()).step_by(5).filter_map(|at| {
        let [a, b, c] = [1, 7, 13].map(|stride| plain[(at * stride + stride) % plain.len()]);
        let product =
            a.checked_div(b.checked_pow(2).ok()?).and_then(|product| product.checked_mul(c)).ok()?;
        product.checked_scale(1 + at as u64 % 3, 1 + at as u64 % 7, at as i32 % 11 - 5).ok()
    });
    let (mut count, mut wrong) = (0, 0);
    for unit in named.iter().copied().chain(products) {
        let Ok(code) = Standard::Cf.code(unit) else { continue };
        let (expected, found) = (2.0 * unit.scale() + unit.offset(), converted(&code, &coherent(unit))?);
        count += 1;
        if !found.is_some_and(|found| (found / expected - 1.0).abs() < TOLERANCE) {
            wrong += 1;
            println!("2 {unit} is {expected} in base units, but udunits2 reads 2 \"{code}\" as {found:?}");
        }
    }
    println!("{wrong} of {count} codes are wrong");
    Ok(if wrong == 0 && count >= named.len() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
