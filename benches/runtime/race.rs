//! Runs pairs of criterion benchmarks, and prints each pair's ratio.

use std::path::PathBuf;
use std::time::Duration;

use criterion::Criterion;

/// The sides take turns, and the middle ratio counts, so that a change in the machine's load hits both.
const ROUNDS: usize = 9;

pub struct Race {
    criterion: Criterion,
    directory: PathBuf,
    rows: Vec<String>,
}

impl Race {
    pub fn new() -> Self {
        // Each ratio must come from this run alone.
        let directory = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("criterion");
        let _ = std::fs::remove_dir_all(&directory);
        let criterion = Criterion::default().sample_size(10).nresamples(1001).output_directory(&directory);
        let criterion =
            criterion.warm_up_time(Duration::from_millis(30)).measurement_time(Duration::from_millis(120));
        Self { criterion: criterion.configure_from_args(), directory, rows: Vec::new() }
    }

    /// Measures two pieces of work that each handle `items` things.
    pub fn pair(
        &mut self,
        name: &str,
        items: usize,
        target: Option<f64>,
        mut ours: impl FnMut(),
        (peer, mut theirs): (&str, impl FnMut()),
    ) {
        let mut round = |index| {
            Some((
                self.median(name, &format!("ours{index}"), &mut ours)?,
                self.median(name, &format!("peer{index}"), &mut theirs)?,
            ))
        };
        let mut rounds: Vec<(f64, f64)> = (0..ROUNDS).filter_map(&mut round).collect();
        rounds.sort_by(|a, b| (a.0 / a.1).total_cmp(&(b.0 / b.1)));
        let Some(&(own, other)) = rounds.get(rounds.len() / 2) else { return };
        let ratio = own / other;
        let verdict = match target {
            Some(target) => format!("{target}x, {}", if ratio <= target { "met" } else { "MISSED" }),
            None => String::new(),
        };
        let [own, other] = [own, other].map(|time| time / items as f64);
        self.rows.push(format!("| {name} | {own:.2} | {peer} | {other:.2} | {ratio:.2} | {verdict} |"));
    }

    /// In nanoseconds, or `None` if the command line filters the benchmark out.
    fn median(&mut self, name: &str, side: &str, mut work: impl FnMut()) -> Option<f64> {
        let id = format!("{}-{side}", name.replace(|next: char| !next.is_ascii_alphanumeric(), "_"));
        self.criterion.bench_function(&id, |bencher| bencher.iter(&mut work));
        let estimates = std::fs::read_to_string(self.directory.join(id).join("new/estimates.json")).ok()?;
        serde_json::from_str::<serde_json::Value>(&estimates).ok()?["median"]["point_estimate"].as_f64()
    }

    pub fn report(self) {
        println!(
            "| Work | ns each | Beside | ns each | Ratio | Target |\n|---|---|---|---|---|---|\n{}",
            self.rows.join("\n")
        );
    }
}

/// The same random numbers on every run, from a xorshift generator.
pub fn random(seed: u64) -> impl Iterator<Item = u64> {
    let step = |mut state: u64| {
        state ^= state << 13;
        state ^= state >> 7;
        state ^ state << 17
    };
    std::iter::successors(Some(seed), move |state| Some(step(*state))).skip(20)
}

/// Numbers from 1 to 1000, with three decimals.
pub fn values(seed: u64, count: usize) -> Vec<f64> {
    random(seed).take(count).map(|bits| (1000 + bits % 999_000) as f64 / 1000.0).collect()
}
