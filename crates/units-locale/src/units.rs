//! From CLDR's identifiers to our units, and back.

use std::sync::LazyLock;

use units_core::{AnyUnit, Catalog};

mod own {
    units_core::units!("units.toml");
}

/// A prefix's name, its symbol here, and its key in CLDR.
pub(crate) const PREFIXES: [(&str, &str, &str); 32] = [
    ("quecto", "q", "10p-30"),
    ("ronto", "r", "10p-27"),
    ("yocto", "y", "10p-24"),
    ("zepto", "z", "10p-21"),
    ("atto", "a", "10p-18"),
    ("femto", "f", "10p-15"),
    ("pico", "p", "10p-12"),
    ("nano", "n", "10p-9"),
    ("micro", "u", "10p-6"),
    ("milli", "m", "10p-3"),
    ("centi", "c", "10p-2"),
    ("deci", "d", "10p-1"),
    ("deka", "da", "10p1"),
    ("hecto", "h", "10p2"),
    ("kilo", "k", "10p3"),
    ("mega", "M", "10p6"),
    ("giga", "G", "10p9"),
    ("tera", "T", "10p12"),
    ("peta", "P", "10p15"),
    ("exa", "E", "10p18"),
    ("zetta", "Z", "10p21"),
    ("yotta", "Y", "10p24"),
    ("ronna", "R", "10p27"),
    ("quetta", "Q", "10p30"),
    ("kibi", "Ki", "1024p1"),
    ("mebi", "Mi", "1024p2"),
    ("gibi", "Gi", "1024p3"),
    ("tebi", "Ti", "1024p4"),
    ("pebi", "Pi", "1024p5"),
    ("exbi", "Ei", "1024p6"),
    ("zebi", "Zi", "1024p7"),
    ("yobi", "Yi", "1024p8"),
];

/// CLDR names these, and only a user's file can define them.
const BASES: [&str; 5] = ["pixel", "dot", "em", "night", "item"];

/// CLDR rounds some sizes, such as the dalton's, by less than this.
const ROUNDING: f64 = 1e-6;

/// A line of units.txt.
struct Listed {
    id: &'static str,
    label: &'static str,
    unit: AnyUnit,
    note: Option<&'static str>,
}

static LISTED: LazyLock<Vec<Listed>> = LazyLock::new(|| {
    let listed = |line: &'static str| {
        let mut words = line.split(' ');
        let (id, label) = (words.next()?, words.next()?);
        Some(Listed { id, label, unit: symbol(&own::CATALOG, label)?, note: words.next() })
    };
    include_str!("units.txt").lines().filter(|line| !line.starts_with('#')).filter_map(listed).collect()
});

/// A unit in the strict grammar.
pub(crate) fn symbol(catalog: &Catalog, text: &str) -> Option<AnyUnit> {
    catalog.parse(&format!("1 {text}")).ok().filter(|one| one.value() == 1.0).map(|one| one.unit())
}

/// Whether an identifier's unit gives only its dimension.
pub(crate) fn is_vague(id: &str) -> bool {
    LISTED.iter().any(|listed| listed.id == id && listed.note == Some("vague"))
}

/// The unit of an identifier in CLDR's own data.
pub(crate) fn unit_of(id: &str) -> Option<AnyUnit> {
    if let Some(listed) = LISTED.iter().find(|listed| listed.id == id && listed.note != Some("binary")) {
        return Some(listed.unit);
    }
    if let Some((top, bottom)) = id.split_once("-per-") {
        return unit_of(top)?.checked_div(unit_of(bottom)?).ok();
    }
    let single = match id.split_once('-') {
        Some(("square", rest)) => unit_of(rest).and_then(|unit| unit.checked_pow(2).ok()),
        Some(("cubic", rest)) => unit_of(rest).and_then(|unit| unit.checked_pow(3).ok()),
        Some(("100", rest)) => unit_of(rest).and_then(|unit| unit.checked_scale(100, 1, 0).ok()),
        _ => PREFIXES
            .iter()
            .find_map(|(name, symbol, _)| unit_of(id.strip_prefix(name)?)?.with_prefix(symbol).ok()),
    };
    let product = |(at, _)| unit_of(&id[..at])?.checked_mul(unit_of(&id[at + 1..])?).ok();
    id.match_indices('-').find_map(product).or(single)
}

/// The same unit with `MiB` for our `MB`, which in any locale would be taken for a million bytes.
pub(crate) fn with_binary_prefixes(unit: &AnyUnit) -> AnyUnit {
    let respelled = |unit: AnyUnit, (factor, exponent): (AnyUnit, f64)| {
        let listed = LISTED.iter().find(|listed| listed.unit == factor && listed.note == Some("binary"))?;
        let change = unit_of(listed.id)?.checked_div(factor).ok()?;
        unit.checked_mul(change.checked_pow_ratio((exponent * 2.0) as i32, 2).ok()?).ok()
    };
    unit.factors().fold(*unit, |unit, factor| respelled(unit, factor).unwrap_or(unit))
}

pub(crate) fn same_size(a: &AnyUnit, b: &AnyUnit) -> bool {
    a.dimension() == b.dimension()
        && (a.scale() / b.scale() - 1.0).abs() < ROUNDING
        && a.offset() == b.offset()
}

/// One factor of a unit, as CLDR sees it.
#[derive(Clone, Copy)]
pub(crate) struct Single {
    pub simple: &'static str,
    /// Its place in `PREFIXES`.
    pub prefix: Option<usize>,
    /// 1, 2 or 3.
    pub power: u8,
}

impl Single {
    fn of(unit: AnyUnit) -> Option<Self> {
        let (prefix, simple) = match simple_id(&unit) {
            Some(id) => PREFIXES
                .iter()
                .enumerate()
                .find_map(|(at, prefix)| (id.strip_prefix(prefix.0)? == "byte").then_some((Some(at), "byte")))
                .unwrap_or((None, id)),
            None => {
                let (symbol, under) = unit.split_prefix()?;
                let at = PREFIXES.iter().position(|prefix| prefix.1 == symbol)?;
                (Some(at), Self::of(under).filter(|under| under.prefix.is_none())?.simple)
            }
        };
        Some(Self { simple, prefix, power: 1 })
    }

    fn id(&self) -> String {
        let power = ["", "square-", "cubic-"][usize::from(self.power) - 1];
        [power, self.prefix.map_or("", |at| PREFIXES[at].0), self.simple].concat()
    }

    /// Its place in a product. Of one quantity, the larger prefix comes first.
    fn rank(&self) -> impl Ord + use<> {
        let rank = |id| {
            let mut rows = include_str!("../data/simple-units.tsv").lines().map(|row| row.split('\t'));
            rows.find_map(|mut row| (row.next()? == id).then(|| row.next()?.parse::<u8>().ok())?)
        };
        // newton-meter stands where the newton does.
        (rank(self.simple).or_else(|| rank(self.simple.split('-').next()?)), std::cmp::Reverse(self.prefix))
    }
}

fn simple_id(unit: &AnyUnit) -> Option<&'static str> {
    let sized = || LISTED.iter().filter(|listed| matches!(listed.note, None | Some("binary")));
    let equal = sized().find(|listed| listed.unit == *unit || listed.unit.difference() == *unit);
    equal.map(|listed| listed.id).or_else(|| {
        // Another file may define the same unit. Its size alone would not do: a gray is no sievert.
        let label = unit.to_string();
        let is_twin = |listed: &&Listed| {
            listed.label.split('_').next() == label.split('_').next() && same_size(&listed.unit, unit)
        };
        let name = unit.name().to_string();
        let is_base = *unit == unit.dimension().coherent_unit();
        sized().find(is_twin).map(|twin| twin.id).or(BASES.into_iter().find(|base| is_base && *base == name))
    })
}

/// A unit as CLDR builds it: `top`, per `number` times `bottom`.
pub(crate) struct Identifier {
    pub top: Vec<Single>,
    pub number: u64,
    pub bottom: Vec<Single>,
}

impl Identifier {
    /// `None` if CLDR lacks a factor, or a pattern for its power.
    pub fn of(unit: &AnyUnit) -> Option<Self> {
        if let Some(single) = Single::of(*unit) {
            return Some(Self { top: vec![single], number: 1, bottom: Vec::new() });
        }
        let (mut top, mut bottom) = (Vec::new(), Vec::new());
        for (factor, exponent) in unit.factors() {
            let single = Single::of(factor)?;
            let power = (1..=3).find(|power| f64::from(*power) == exponent.abs())?;
            // A square newton-meter would be read as N²·m.
            if power > 1 && ["newton-meter", "acre-foot"].contains(&single.simple) {
                return None;
            }
            if exponent > 0.0 { &mut top } else { &mut bottom }.push(Single { power, ..single });
        }
        top.sort_by_cached_key(Single::rank);
        bottom.sort_by_cached_key(Single::rank);
        let number = divisor(unit).filter(|number| *number == 1 || !bottom.is_empty())?;
        (!top.is_empty() || !bottom.is_empty()).then_some(Self { top, number, bottom })
    }

    pub fn id(&self) -> String {
        match (self.number, product_id(&self.bottom)) {
            (_, bottom) if bottom.is_empty() => product_id(&self.top),
            (1, bottom) => format!("{}-per-{bottom}", product_id(&self.top)),
            (number, bottom) => format!("{}-per-{number}-{bottom}", product_id(&self.top)),
        }
    }
}

pub(crate) fn product_id(singles: &[Single]) -> String {
    singles.iter().map(Single::id).collect::<Vec<_>>().join("-")
}

/// The `n` of a unit whose numeric factor is `1/n`.
fn divisor(unit: &AnyUnit) -> Option<u64> {
    let (top, bottom, exponent) = unit.numeric_factor();
    let number = bottom.checked_mul(10_u64.checked_pow(u32::try_from(-exponent).ok()?)?)?;
    (number.checked_rem(top)? == 0).then(|| number / top)
}
