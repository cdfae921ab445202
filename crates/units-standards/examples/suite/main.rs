//! Runs public test suites against this crate. scripts/standards-suite.sh says which.

mod table;
mod ucum;

use std::error::Error;
use std::process::ExitCode;

/// How the cases of one file came out.
#[derive(Default)]
struct Score {
    right: usize,
    refused: usize,
    wrong: usize,
}

impl Score {
    /// `outcome` is whether the answer was right, or the error that came in its place.
    fn count(&mut self, case: &str, outcome: Result<bool, units_standards::Error>) {
        match outcome {
            Ok(true) => self.right += 1,
            Ok(false) => {
                self.wrong += 1;
                println!("  wrong: {case}");
            }
            Err(error) => {
                self.refused += 1;
                println!("  refused: {case}: {error}");
            }
        }
    }
}

fn is_close(value: f64, expected: f64, tolerance: f64) -> bool {
    (value - expected).abs() <= tolerance * expected.abs()
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let mut has_passed = true;
    for path in std::env::args().skip(1) {
        let text = std::fs::read_to_string(&path).map_err(|cause| format!("cannot read {path}: {cause}"))?;
        let mut score = Score::default();
        let share = match path.rsplit_once('.') {
            Some((_, "xml")) => ucum::run(&text, &mut score).map(|()| 1.0)?,
            Some((_, "tsv")) => table::run(&path, &text, &mut score)?,
            _ => return Err(format!("{path} is no suite: give an .xml or a .tsv file").into()),
        };
        let Score { right, refused, wrong } = score;
        println!("{path}: {right} right, {refused} refused, {wrong} wrong");
        has_passed &= right > 0 && wrong == 0 && right as f64 >= share * (right + refused) as f64;
    }
    Ok(if has_passed { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
