//! `unitconv csv` beside a copy of the same file through the csv crate: `cargo bench -p units-cli`.
//!
//! Both are processes that read a file and write one. The copy takes the crate's fastest way, a
//! `ByteRecord` that is used again. Each time is the least of several runs, taken in turns.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

const ROWS: u64 = 300_000;
const RUNS: usize = 25;

/// A name, a header, the row for a number, and the targets.
type Case = (&'static str, &'static str, fn(f64) -> String, &'static [&'static str]);

const CASES: [Case; 9] = [
    ("unit in the header", "id,city,distance (mi),note", |x| format!("17,Oslo,{x:.2},dry"), &["distance=km"]),
    (
        "units in the cells",
        "id,city,distance,note",
        |x| format!("17,Oslo,{x:.2} {},dry", ["mi", "ft", "miles"][x as usize % 3]),
        &["distance=km"],
    ),
    ("temperatures", "id,city,Temp °F,note", |x| format!("17,Oslo,{x:.1},dry"), &["Temp=°C"]),
    (
        "decimal commas",
        "id;city;distance (mi);note",
        |x| format!("17;Oslo;{x:.2};dry").replace('.', ","),
        &["distance=km"],
    ),
    ("whole numbers only", "id,city,distance (mi),note", |x| format!("17,Oslo,{x:.0},dry"), &["distance=km"]),
    (
        "a third n/a",
        "id,city,distance (mi),note",
        |x| if x < 333.0 { "17,Oslo,n/a,dry".into() } else { format!("17,Oslo,{x:.2},dry") },
        &["distance=km"],
    ),
    ("levels", "id,city,signal (dBm),note", |x| format!("17,Oslo,-{:.1},dry", x / 10.0), &["signal=mW"]),
    (
        "two of six columns",
        "id,date,city,distance (mi),Temp °F,note",
        |x| format!("17,2024-05-17,Oslo,{x:.2},{:.1},\"dry, calm\"", x / 10.0),
        &["distance=km", "Temp=°C"],
    ),
    ("the only column", "distance (mi)", |x| format!("{x:.2}"), &["distance=km"]),
];

fn copy(path: &Path, separator: u8) -> csv::Result<()> {
    let mut reader = csv::ReaderBuilder::new().delimiter(separator).has_headers(false).from_path(path)?;
    let mut writer = csv::WriterBuilder::new().delimiter(separator).from_writer(std::io::stdout().lock());
    let mut record = csv::ByteRecord::new();
    while reader.read_byte_record(&mut record)? {
        writer.write_byte_record(&record)?;
    }
    Ok(writer.flush()?)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if let [_, mode, path, separator] = &std::env::args().collect::<Vec<_>>()[..]
        && mode == "copy"
    {
        return Ok(copy(Path::new(path), separator.as_bytes()[0])?);
    }
    let folder = tempfile::tempdir()?;
    let (input, output) = (folder.path().join("in.csv"), folder.path().join("out.csv"));
    for (name, header, row, targets) in CASES {
        let mut file = BufWriter::new(File::create(&input)?);
        writeln!(file, "{header}")?;
        for index in 0..ROWS {
            let scattered = index.wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_mul(index | 1) >> 32;
            writeln!(file, "{}", row((scattered % 100_000) as f64 / 100.0))?;
        }
        file.flush()?;

        let mut commands =
            [Command::new(env!("CARGO_BIN_EXE_unitconv")), Command::new(std::env::current_exe()?)];
        commands[0].arg("csv").arg(&input).args(targets.iter().flat_map(|target| ["--to", target]));
        commands[1].arg("copy").arg(&input).arg(if header.contains(';') { ";" } else { "," });
        let mut least = [f64::INFINITY; 2];
        for _ in 0..RUNS {
            for (command, least) in commands.iter_mut().zip(&mut least) {
                command.stdout(File::create(&output)?);
                let start = Instant::now();
                assert!(command.status()?.success(), "{name}");
                *least = least.min(start.elapsed().as_secs_f64());
            }
        }
        let [tool, copy] = least.map(|seconds| seconds * 1e9 / ROWS as f64);
        println!("{name:<20} {tool:4.0} ns a row, the copy {copy:4.0} ns: ratio {:.2}", tool / copy);
    }
    Ok(())
}
