//! Random tables with known units, in random layouts, are converted rightly or refused.

use crate::{run, text};

const SEED: u64 = 0x5EED;
const TABLES: usize = 300;

/// A name, two units, and the factor and the shift between them, from their definitions.
const KINDS: [(&str, &str, &str, f64, f64); 6] = [
    ("distance", "mi", "km", 1.609344, 0.0),
    ("height", "ft", "m", 0.3048, 0.0),
    ("load", "lb", "kg", 0.45359237, 0.0),
    ("air", "degC", "degF", 1.8, 32.0),
    ("wind", "kn", "km/h", 1.852, 0.0),
    ("supply", "mV", "V", 0.001, 0.0),
];

struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

/// Where the units stand. In a form, `#` is the name and `@` the unit.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Header(&'static str),
    Below,
    Above,
    Cells,
    Flag,
    NoHeader,
}

const PLACES: [Place; 10] = [
    Place::Header("# (@)"),
    Place::Header("# [@]"),
    Place::Header("#_@"),
    Place::Header("#, @"),
    Place::Header("#[unit=@]"),
    Place::Below,
    Place::Above,
    Place::Cells,
    Place::Flag,
    Place::NoHeader,
];

/// A table with `~` for each number that is converted and `@` for each of its labels, and those numbers.
struct Table {
    text: String,
    numbers: Vec<String>,
    flags: Vec<String>,
    kind: usize,
}

fn table(random: &mut Random) -> Table {
    let (separator, place) = (random.pick(&[",", ", ", ";", "\t", "|", " ", "   "]), random.pick(&PLACES));
    let (mark, end, quotes_all) =
        (random.pick(&[".", ".", ","]), random.pick(&["\n", "\r\n"]), random.below(5) == 0);
    let (first, count) = (random.below(KINDS.len()), 1 + random.below(4));
    let kind = (first + random.below(count)) % KINDS.len();
    // `None` is a column of texts and small numbers, which a column's name or number could match.
    let mut columns: Vec<_> = (first..first + count).map(|kind| Some(kind % KINDS.len())).collect();
    (0..random.below(3)).for_each(|_| columns.insert(random.below(columns.len() + 1), None));

    let name = |column: Option<usize>| column.map_or("note", |kind| KINDS[kind].0);
    let unit = |column: Option<usize>| column.map_or("-", |own| if own == kind { "@" } else { KINDS[own].1 });
    let title = |column: &Option<usize>| match place {
        Place::Header(form) if column.is_some() => {
            form.replace('#', name(*column)).replace('@', unit(*column))
        }
        _ => name(*column).into(),
    };
    let (names, units) =
        (columns.iter().map(title).collect(), columns.iter().map(|column| unit(*column).into()).collect());
    let mut rows: Vec<Vec<String>> = match place {
        Place::Below => vec![names, units],
        Place::Above => vec![units, names],
        Place::NoHeader => Vec::new(),
        _ => vec![names],
    };
    let mut numbers = Vec::new();
    for _ in 0..1 + random.below(6) {
        let cell = |column: &Option<usize>| {
            let places = random.pick(&["", "#5", "#25", "#0625"]).replace('#', mark);
            let number = format!("{}{}{places}", random.pick(&["", "", "-"]), 1 + random.below(90));
            let suffix = if place == Place::Cells { format!(" {}", unit(*column)) } else { String::new() };
            match column {
                None => random.pick(&["1", "2", "3", "#4", "Oslo", "a, b", "x;y", "p|q", "load", "M"]).into(),
                Some(_) if random.below(8) == 0 => "n/a".into(),
                Some(own) if *own == kind => {
                    numbers.push(number);
                    format!("~{suffix}")
                }
                Some(_) => number + &suffix,
            }
        };
        rows.push(columns.iter().map(cell).collect());
    }
    let splitter = separator.chars().next().unwrap();
    let quoted = |cell: &String| match quotes_all || cell.replace('~', mark).contains(splitter) {
        true => format!("\"{cell}\""),
        false => cell.clone(),
    };
    let above = if place == Place::NoHeader {
        ""
    } else {
        random.pick(&["", "", "Trip log\n", "# made by a logger, v2\n", "Site: Oslo\n\n"])
    };
    let lines = rows.iter().map(|row| row.iter().map(quoted).collect::<Vec<_>>().join(separator) + "\n");
    let text = (above.to_owned() + &lines.collect::<String>()).replace('\n', end);

    let number = 1 + columns.iter().position(|column| *column == Some(kind)).unwrap();
    let column = if place == Place::NoHeader || random.below(2) == 0 {
        number.to_string()
    } else {
        KINDS[kind].0.into()
    };
    let mut flags = vec!["csv".into(), format!("--to={column}={}", KINDS[kind].2)];
    flags.extend(
        matches!(place, Place::Flag | Place::NoHeader).then(|| format!("--from={column}={}", KINDS[kind].1)),
    );
    flags.extend((place == Place::NoHeader).then(|| "--no-header".into()));
    Table { text, numbers, flags, kind }
}

/// Whether the output is the table with its new labels and numbers. Padding and quotes may differ.
fn is_right(table: &Table, output: &str) -> bool {
    let (_, _, to, factor, shift) = KINDS[table.kind];
    let plain = |text: &str| {
        text.replace('"', "")
            .split(' ')
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join(" ")
            .replace("\n ", "\n")
    };
    let (pattern, output) = (plain(&table.text.replace('@', to)), plain(output));
    let value = |text: &str| text.replace(',', ".").parse::<f64>().ok();
    let mut pieces = pattern.split('~');
    let rest = table.numbers.iter().zip(pieces.clone().skip(1)).try_fold(
        output.strip_prefix(pieces.next().unwrap()),
        |rest, (old, next)| {
            let (rest, expected) = (rest?, value(old)? * factor + shift);
            let is_new = |len: &usize| {
                rest.get(..*len).and_then(value).is_some_and(|new| (new - expected).abs() < 1e-9)
                    && rest[*len..].starts_with(next)
            };
            Some((1..=rest.len()).find(is_new).map(|len| &rest[len + next.len()..]))
        },
    );
    rest == Some(Some(""))
}

#[test]
fn a_table_is_converted_rightly_or_refused() {
    let (mut random, mut refusals, mut faults) = (Random(SEED), Vec::new(), Vec::new());
    for _ in 0..TABLES {
        let table = table(&mut random);
        let old = table.text.replace('@', KINDS[table.kind].1);
        let input = table.numbers.iter().fold(old, |text, number| text.replacen('~', number, 1));
        let output = run(&table.flags.iter().map(String::as_str).collect::<Vec<_>>(), &input);
        let case =
            format!("{:?}\n{input}gives\n{}{}", table.flags, text(&output.stdout), text(&output.stderr));
        match output.status.code() {
            Some(0) if is_right(&table, &text(&output.stdout)) => {}
            Some(1) => refusals.push(case),
            _ => faults.push(case),
        }
    }
    assert!(faults.is_empty(), "{} are wrong:\n{}", faults.len(), faults.join("\n"));
    assert!(refusals.len() < TABLES / 10, "{} are refused:\n{}", refusals.len(), refusals.join("\n"));
}
