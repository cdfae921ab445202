//! The constants in `codata.tsv`, and the correlations that follow from what each constant is made of.

use std::sync::LazyLock;

pub struct Row {
    name: &'static str,
    pub value: &'static str,
    pub std_dev: &'static str,
    pub unit: &'static str,
    /// Its relative uncertainty from each basis, scaled so that the squares add up to 1.
    direction: Vec<(&'static str, f64)>,
}

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
    let lines = include_str!("codata.tsv").lines().filter(|line| !line.starts_with('#'));
    let cells = lines.map(|line| line.split('\t').collect::<Vec<_>>());
    let (bases, rows): (Vec<_>, Vec<_>) =
        cells.filter(|cells| cells.len() > 1).partition(|cells| cells.len() == 2);
    let number = |text: &str| text.parse::<f64>().expect("the table is tested");
    let part = |factor: &'static str| {
        let (name, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
        let basis = bases.iter().find(|basis| basis[0] == name).expect("the table is tested");
        (name, number(exponent) * number(basis[1]))
    };
    let row = |cells: &Vec<&'static str>| {
        let parts: Vec<_> =
            cells.get(4).into_iter().flat_map(|product| product.split(' ')).map(part).collect();
        let length = parts.iter().fold(0.0, |length, (_, size)| size.hypot(length));
        let direction = parts.into_iter().map(|(name, size)| (name, size / length)).collect();
        Row { name: cells[0], value: cells[1], std_dev: cells[2], unit: cells[3], direction }
    };
    rows.iter().map(row).collect()
});

/// The id and the row of a constant that is not exact.
pub fn find(name: &str) -> Option<(u64, &'static Row)> {
    let name = if name == "NEWTONIAN_CONSTANT_OF_GRAVITATION" { "GRAVITATIONAL" } else { name };
    (0..).zip(ROWS.iter()).find(|(_, row)| row.name == name)
}

pub fn name(id: u64) -> &'static str {
    ROWS[id as usize].name
}

/// The correlation of the relative changes of two constants.
pub fn correlation(a: u64, b: u64) -> f64 {
    let (a, b) = (&ROWS[a as usize].direction, &ROWS[b as usize].direction);
    let pairs =
        a.iter().filter_map(|(name, x)| b.iter().find(|(other, _)| other == name).map(|(_, y)| x * y));
    let sum: f64 = pairs.sum();
    // One constant in two units must cancel exactly.
    if sum.abs() > 1.0 - 1e-15 { sum.signum() } else { sum }
}
