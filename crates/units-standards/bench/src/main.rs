//! Times the reading of codes beside uom and octofhir-ucum, and prints the table of the README.

use std::hint::black_box;
use std::time::Instant;

use units_standards::Standard::{self, Cf, Cldr, Senml, Ucum, Unece};
use uom::si::f64::Length;

/// The sides take turns and the least time counts, so that other work on the machine does not.
const ROUNDS: usize = 300;
const REPEATS: usize = 20;

/// uom reads a symbol only after a number.
const SYMBOLS: &[&str] = &["1 m", "1 km", "1 cm", "1 mm", "1 ft", "1 in", "1 mi", "1 yd"];
const ATOMS: &[&str] = &["kg", "Cel", "%", "[lb_av]", "mm[Hg]", "mL", "a", "[degF]"];
const LAB: &[&str] = &["mg/dL", "mmol/L", "10*3/uL", "m[IU]/mL", "/min", "kg/m2", "mg{creat}/dL", "U/L"];
const LONG: &[&str] = &["mL/min/{1.73_m2}", "mg/(24.h)", "ug/kg/min", "dyn.s/cm5", "4.[pi].10*-7.N/A2"];

/// A task, which tells whether it went as it should, and its inputs.
type Side<'a> = (&'a dyn Fn(&str) -> bool, &'a [&'a str]);

/// The nanoseconds that each side takes for one input.
fn race(sides: [Side<'_>; 2]) -> [f64; 2] {
    let mut least = [f64::INFINITY; 2];
    for _ in 0..ROUNDS {
        for (least, (task, inputs)) in least.iter_mut().zip(sides) {
            let start = Instant::now();
            for input in inputs.iter().cycle().take(inputs.len() * REPEATS) {
                assert!(task(black_box(input)), "{input}");
            }
            *least = least.min(start.elapsed().as_nanos() as f64 / (inputs.len() * REPEATS) as f64);
        }
    }
    least
}

fn row(name: &str, ours: Side<'_>, peer: &str, theirs: Side<'_>) {
    let [own, other] = race([ours, theirs]);
    println!("| {name} | {own:.0} | {peer} | {other:.0} | {:.2} |", own / other);
}

fn beside_uom(name: &str, task: &dyn Fn(&str) -> bool, codes: &[&str]) {
    row(name, (task, codes), "uom", (&|text| black_box(text.parse::<Length>()).is_ok(), SYMBOLS));
}

fn reading(name: &str, standard: Standard, codes: &[&str]) {
    beside_uom(name, &|code| black_box(&standard.unit(code)).is_ok(), codes);
}

fn beside_octofhir(name: &str, codes: &[&str], ours: &dyn Fn(&str) -> bool, theirs: &dyn Fn(&str) -> bool) {
    row(name, (ours, codes), "octofhir-ucum", (theirs, codes));
}

fn main() {
    println!("| Work | ns | Beside | ns | Ratio |\n|---|---|---|---|---|");
    reading("UCUM, one unit: `mL`", Ucum, ATOMS);
    reading("UCUM, of a laboratory: `mg/dL`", Ucum, LAB);
    reading("UCUM, long: `mg/(24.h)`", Ucum, LONG);
    reading(
        "CF: `kg m-2 s-1`",
        Cf,
        &["K", "m s-1", "kg m-2 s-1", "W m-2", "degrees_north", "hPa", "1e-3", "mol m-3"],
    );
    let axes = ["days since 1850-01-01", "seconds since 1970-01-01T00:00:00Z"];
    beside_uom("CF, a time axis", &|code| black_box(&Cf.check(code)).is_ok(), &axes);
    reading("SenML", Senml, &["Cel", "%RH", "W", "kWh", "m/s", "ug/m3", "lat", "1/min"]);
    reading("UN/CEFACT", Unece, &["KGM", "CEL", "MTQ", "KWH", "C62", "MQH", "B11", "J41"]);
    let identifiers = ["meter", "kilometer-per-hour", "kilogram-per-cubic-meter", "liter-per-100-kilometer"];
    reading("CLDR: `kilometer-per-hour`", Cldr, &identifiers);

    let all = [ATOMS, LAB, LONG].concat();
    let analyse = |code: &str| black_box(&octofhir_ucum::analyse(code)).is_ok();
    let validate = |code: &str| black_box(&octofhir_ucum::validate(code)).is_ok();
    beside_octofhir("UCUM, one unit", ATOMS, &|code| black_box(&Ucum.unit(code)).is_ok(), &analyse);
    beside_octofhir("UCUM, `unit`", &all, &|code| black_box(&Ucum.unit(code)).is_ok(), &analyse);
    beside_octofhir("UCUM, `check`", &all, &|code| black_box(&Ucum.check(code)).is_ok(), &validate);
    let pairs = ["mg/dL g/L", "[lb_av] kg", "[degF] Cel", "10*3/uL 10*9/L", "mm[Hg] kPa"];
    let convert = |convert: &dyn Fn(&str, &str) -> bool, pair: &str| {
        pair.split_once(' ').is_some_and(|(a, b)| convert(a, b))
    };
    beside_octofhir(
        "UCUM, `convert`",
        &pairs,
        &|pair| convert(&|from, to| black_box(Ucum.convert(6.2, from, to)).is_ok(), pair),
        &|pair| convert(&|from, to| black_box(octofhir_ucum::convert(6.2, from, to)).is_ok(), pair),
    );
    let invalid = ["mcg", "mg/hr", "IU/L"];
    beside_octofhir("UCUM, refusing", &invalid, &|code| Ucum.check(code).is_err(), &|code| !validate(code));
    beside_octofhir(
        "UCUM, refusing with the message",
        &invalid,
        &|code| Ucum.check(code).is_err_and(|error| !error.to_string().is_empty()),
        &|code| octofhir_ucum::validate(code).is_err_and(|error| !error.to_string().is_empty()),
    );
    beside_uom(
        "UCUM, reading and writing",
        &|code| Ucum.unit(code).and_then(|unit| Ucum.code(unit)).is_ok(),
        LAB,
    );
}
