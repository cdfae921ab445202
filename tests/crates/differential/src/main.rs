//! What a release reads, today's library must read as the same value in the same unit.

mod corrections;
mod texts;
mod ways;

use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::process::ExitCode;

use ways::{Library, Outcome, Takes};

const CORRECTIONS: &str = "tests/crates/differential/corrections.txt";
const REPORT: &str = "target/differences.txt";

struct Difference {
    /// What a correction's pattern is matched against.
    case: String,
    was: Outcome,
    is: Outcome,
}

fn show(outcome: &Outcome) -> String {
    match outcome {
        Ok(reading) => match &reading.unit {
            Some(unit) => {
                format!("{:?} of {:?} + {:?} in {:?}", reading.value, unit.scale, unit.offset, unit.exponents)
            }
            None => format!("{:?}", reading.value),
        },
        Err(error) => error.to_string(),
    }
}

fn compare(release: &Library, today: &Library) -> Vec<Difference> {
    let (texts, mut differences, mut total) = (texts::texts(release), Vec::new(), 0);
    for way in &release.ways {
        let read_today = today.ways.iter().find(|other| other.name == way.name).unwrap().read;
        let mut count = 0;
        for (text, about) in &texts {
            let wanted = match way.takes {
                Takes::Wanted => about.wanted.iter().map(String::as_str).collect(),
                Takes::Word if !about.is_word => vec![],
                Takes::Label if !about.is_label => vec![],
                Takes::Number if !about.is_number => vec![],
                Takes::Text if about.is_number => vec![],
                _ => vec![""],
            };
            for wanted in wanted {
                let Ok(was) = (way.read)(text, wanted) else { continue };
                count += 1;
                let is = read_today(text, wanted);
                let change = match &is {
                    Ok(is) if *is == was => continue,
                    Ok(_) => "changed",
                    Err(_) => "refused",
                };
                let wanted = if wanted.is_empty() { String::new() } else { format!(" with <{wanted}>") };
                let case = format!("{} {} {change} <{text}>{wanted}", release.name, way.name);
                differences.push(Difference { case, was: Ok(was), is });
            }
        }
        assert!(count > 0, "{} read nothing by {}", release.name, way.name);
        total += count;
    }
    println!("{}: {total} readings of {} texts, {} differ", release.name, texts.len(), differences.len());
    differences
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let mut corrections = corrections::read(&fs::read_to_string(CORRECTIONS)?)?;
    let (today, mut report, mut unlisted) = (ways::today(), String::new(), Vec::new());
    for release in [ways::e2ed7ad(), ways::dc88423()] {
        for Difference { case, was, is } in compare(&release, &today) {
            let line = format!("{case}\twas {}\tis {}", show(&was), show(&is));
            if let Some(correction) = corrections.iter_mut().find(|correction| correction.covers(&case)) {
                correction.found += 1;
                writeln!(report, "corrected\t{line}")?;
            } else {
                writeln!(report, "unlisted\t{line}")?;
                unlisted.push(line);
            }
        }
    }
    fs::write(REPORT, report)?;

    let miscounts: Vec<_> = corrections.iter().filter_map(|correction| correction.miscount()).collect();
    if unlisted.is_empty() && miscounts.is_empty() {
        println!("each difference is a listed correction");
        return Ok(ExitCode::SUCCESS);
    }
    let samples = unlisted.iter().step_by(unlisted.len() / 20 + 1);
    samples.chain(&miscounts).for_each(|line| eprintln!("{line}"));
    eprintln!("{} differences are not in {CORRECTIONS}. {REPORT} has them all.", unlisted.len());
    Ok(ExitCode::FAILURE)
}
