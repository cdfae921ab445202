//! Spellings of units that pint and astropy read as we do.
//!
//! crates/units-python/tests/test_spellings.py holds these lists against both, over the whole catalog.

use std::sync::LazyLock;

use units_core::{AnyLevelUnit, AnyUnit, Catalog, Converter};

const PREFIXES: &str = "k m u n p f a z y r q M G T P E Z Y R Q c d da h Ki Mi Gi Ti Pi Ei Zi Yi";
/// Words that all three read alike, with each prefix that we take on them.
const STEMS: &str =
    "m g s K l L N J eV W Pa Hz rad sr A V ohm S Wb T H mol kat cd lm lx Bq Gy Sv Ci bit B pc P St";
/// Prefixed forms that one of the others reads differently.
const CLASHES: &str = "mcd dB";
const WORDS: &str = "°C % min h d week fortnight yr kyr Myr Gyr t Da au angstrom lightyear ha barn bar mbar torr \
                     dyn erg deg arcmin arcsec mas coulomb kC mC uC nC pC farad mF uF nF pF picotesla Ry";
/// astropy reads these once its imperial units are enabled, and refuses them until then.
const IMPERIAL_WORDS: &str =
    "°F °R inch ft yd mi nmi kn lb oz stone ton slug lbf psi hp cal kcal gallon quart pint cup tbsp tsp";
/// By size alone, these would become units of other quantities: a joule and a centigray.
const SYNONYMS: [(&str, &str); 2] = [("Nm", "N*m"), ("rem", "cSv")];
/// The others read these labels of levels as a picohenry and a decibel-microwatt. They refuse the names.
const MISREAD_LEVELS: [&str; 2] = ["pH", "dBu"];

/// How to write an imperial unit.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Imperial {
    Named,
    /// For astropy's own footer: one word that it refuses there keeps it from opening the table.
    #[cfg_attr(not(feature = "parquet"), expect(dead_code))]
    Sized,
}

struct Word {
    text: String,
    unit: AnyUnit,
    is_imperial: bool,
}

static SAFE: LazyLock<Vec<Word>> = LazyLock::new(|| {
    let word = |text: &str, is_imperial| {
        Some(Word { text: text.into(), unit: Catalog::BUILT_IN.parse_unit(text).ok()?, is_imperial })
    };
    let prefixed = |prefix: &str, stem: &str| {
        let meant = word(stem, false)?.unit.with_prefix(prefix).ok()?;
        let found = word(&format!("{prefix}{stem}"), false)?;
        (are_alike(found.unit, meant) && !CLASHES.split(' ').any(|clash| clash == found.text))
            .then_some(found)
    };
    let plain = STEMS.split(' ').chain(WORDS.split(' ')).filter_map(|text| word(text, false));
    let imperial = IMPERIAL_WORDS.split(' ').filter_map(|text| word(text, true));
    let pairs = PREFIXES.split(' ').flat_map(|prefix| STEMS.split(' ').map(move |stem| (prefix, stem)));
    plain.chain(imperial).chain(pairs.filter_map(|(prefix, stem)| prefixed(prefix, stem))).collect()
});

/// Whether a number means the same in both, but for the rounding of a size that is written out.
pub(crate) fn are_alike(first: AnyUnit, second: AnyUnit) -> bool {
    first.dimension() == second.dimension()
        && Converter::new(first, second).is_ok_and(|converter| is_identity(|x| converter.convert(x)))
}

pub(crate) fn is_identity(convert: impl Fn(f64) -> f64) -> bool {
    convert(0.0) == 0.0 && (convert(1.0) - 1.0).abs() <= 4.0 * f64::EPSILON
}

/// Reads a unit, or a size as [`write`] gives it.
pub(crate) fn read(catalog: &Catalog, text: &str) -> Result<AnyUnit, units_core::Error> {
    catalog.parse_unit(text).or_else(|error| read_size(catalog, text).ok_or(error))
}

/// Reads `0.3048 m` or `1e-6` as a unit.
pub(crate) fn read_size(catalog: &Catalog, text: &str) -> Option<AnyUnit> {
    let (number, unit) = text.trim().split_once(' ').unwrap_or((text, ""));
    let size = format!("{:e}", number.parse::<f64>().ok().filter(|size| size.is_normal())?);
    let (significand, exponent) = size.split_once('e')?;
    let digits = significand.replace('.', "");
    let exponent = exponent.parse::<i32>().ok()? + 1 - digits.len() as i32;
    let unit = if unit.is_empty() {
        AnyUnit::of(units_core::units::scalar)
    } else {
        catalog.parse_unit(unit).ok()?
    };
    let sized = unit.checked_scale(digits.parse().ok()?, 1, exponent).ok()?;
    // The unit that was written as this size has the digits that the text lacks.
    let is_it =
        |named: &AnyUnit| named.scale() == sized.scale() && !named.is_point() && !named.is_difference();
    Some(catalog.units_of(sized.dimension()).find(is_it).unwrap_or(sized))
}

/// Safe words if there are any, and otherwise the size in SI units.
pub(crate) fn write(catalog: &Catalog, unit: AnyUnit, imperial: Imperial) -> String {
    let label =
        |unit: AnyUnit| catalog.label(unit).map_or_else(|| unit.to_string(), |label| label.to_string());
    if unit.is_point() {
        // A size cannot state an offset. The others refuse the label, or read it as we do.
        return word(unit, Imperial::Named).map_or_else(|| label(unit), String::from);
    }
    let synonym = SYNONYMS.iter().find(|(ours, _)| Catalog::BUILT_IN.parse_unit(ours) == Ok(unit));
    let in_words = match synonym {
        Some((_, text)) => Some((*text).into()),
        None => product(unit, false, |factor| word(factor, imperial).map(String::from)),
    };
    in_words.filter(|text| reads_as(catalog, text, unit)).unwrap_or_else(|| {
        let (coherent, size) = (unit.dimension().coherent_unit(), format!("{:?}", unit.scale()));
        // The base of a user's own dimension has only its label.
        let word = |base| Some(word(base, imperial).map_or_else(|| label(base), String::from));
        let words = product(coherent, size != "1.0", word).unwrap_or_else(|| label(coherent));
        match size.trim_end_matches(".0") {
            "1" => words,
            size => format!("{size} {words}").trim_end().into(),
        }
    })
}

/// Whether `text` may be stored as it is, so that `mg/dL` does not become `mg/dl`.
pub(crate) fn is_safe(catalog: &Catalog, text: &str, unit: AnyUnit) -> bool {
    let is_word = |text: &str| SAFE.iter().any(|word| word.text == text && !word.unit.is_point());
    text.splitn(2, '/').all(is_word) && reads_as(catalog, text, unit)
}

pub(crate) fn write_level(level: AnyLevelUnit) -> String {
    let label = level.to_string();
    if MISREAD_LEVELS.contains(&label.as_str()) { level.name().replace(' ', "_") } else { label }
}

/// A convention or a user's file may have given a safe word another meaning.
fn reads_as(catalog: &Catalog, text: &str, unit: AnyUnit) -> bool {
    [catalog, &Catalog::BUILT_IN]
        .iter()
        .all(|catalog| read(catalog, text).is_ok_and(|read| are_alike(read, unit)))
}

/// The unit's own word, or else one of its size, such as `MiB` for `MB`.
fn word(unit: AnyUnit, imperial: Imperial) -> Option<&'static str> {
    let usable = || SAFE.iter().filter(|word| imperial == Imperial::Named || !word.is_imperial);
    let found =
        usable().find(|word| word.unit == unit).or_else(|| usable().find(|word| are_alike(word.unit, unit)));
    found.map(|word| word.text.as_str())
}

/// The one form of a product that all three group alike: `a*b^2/(c*d)`.
fn product(unit: AnyUnit, follows_size: bool, word: impl Fn(AnyUnit) -> Option<String>) -> Option<String> {
    let joined = |is_above: bool, sign: f64| {
        let factors = unit.factors().filter(|(_, exponent)| (*exponent > 0.0) == is_above);
        let powers = factors.map(|(factor, exponent)| match (word(factor)?, sign * exponent) {
            (word, 1.0) => Some(word),
            (word, power) if power.fract() == 0.0 => Some(format!("{word}^{power}")),
            (word, power) => Some(format!("{word}^({}/2)", 2.0 * power)),
        });
        powers.collect::<Option<Vec<_>>>().map(|powers| powers.join("*"))
    };
    let (above, below) = (joined(true, 1.0)?, joined(false, -1.0)?);
    match (if above.is_empty() { "1" } else { &above }, below) {
        _ if unit.numeric_factor() != (1, 1, 0) => None,
        // `1000 1/s` would be two numbers in a row.
        ("1", _) if follows_size => joined(false, 1.0),
        (above, below) if below.is_empty() => Some(above.into()),
        (above, below) if below.contains('*') => Some(format!("{above}/({below})")),
        (above, below) => Some(format!("{above}/{below}")),
    }
}

/// Whether [`write`] gives the others something to read: a point needs a word, and a size needs SI units.
#[cfg(feature = "parquet")]
pub(crate) fn has_safe_form(unit: AnyUnit) -> bool {
    let has_word = |unit| word(unit, Imperial::Named).is_some();
    match unit.is_point() {
        true => has_word(unit),
        false => unit.dimension().coherent_unit().factors().all(|(base, _)| has_word(base)),
    }
}
