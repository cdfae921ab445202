//! What the words of a header say about its numbers. All lists are in small letters.

use units_core::{AnyUnit, Dimension};

use super::title::Title;
use crate::notation::Notation;
use crate::words;

const LENGTHS: &str = "distance dist len height width depth altitude alt elevation elev radius diameter thickness \
    rain precip precipitation rainfall snow wavelength pos position displacement d h l r s w x y z λ";

/// A unit, and the words and letters for what it measures, beyond the catalog's names of dimensions.
const MEASURES: [(&str, &str); 15] = [
    ("m", LENGTHS),
    ("kg", "weight wt payload dose m w"),
    ("s", "duration period delay elapsed age latency runtime t"),
    ("K", "temp tmp dewpoint t θ"),
    ("Pa", "press pres baro stress p"),
    ("m/s", "wind gust spd vel u v"),
    ("s/m", "pace"),
    ("m/s^2", "accel acc a"),
    ("m^3", "vol v"),
    ("V", "volt batt battery u v"),
    ("A", "i"),
    ("ohm", "r"),
    ("N", "thrust f"),
    ("Hz", "freq f"),
    ("J", "e"),
];

/// They are units too, but in a header they are mostly words.
const ORDINARY: &str = "a as at in min max us am pm second day month year week point line wt x y z";

/// What stands beside a name and is surely no unit.
const NOTES: &str = "avg average mean median min minimum max maximum sum tot total smp sample std raw net gross \
    est estimated approx measured calculated observed corrected inside outside indoor outdoor left right \
    timestep detailed hourly daily weekly monthly annual yearly runperiod wvc int integer float double real \
    number numeric string";

/// Before a unit, they make another unit of it.
const QUALIFIERS: &str = "sq square cu cubic fl fluid uk us imp imperial metric naut nautical troy delta \
    bd board inv inverse milli centi deci hecto kilo mega giga micro nano";

const SCALES: &str = "tenth tenths hundredth hundredths hundred hundreds thousand thousands thous million millions \
    mio mn billion billions bn";

/// A number after one of these counts it, and is no factor.
const COUNTED: &str = "sensor probe channel ch input output no axis phase cell zone run trial";
/// They are functions wherever they stand, but "log" and "inv" only before a name: not in `Trip log`.
const FUNCTIONS: &str = "ln lg log2 log10 sqrt";
const MONEY: &str = "price prices cost costs fee fare tariff usd cents eur gbp chf jpy preis prix precio";
/// Units of what things are sold by.
const SOLD_BY: [&str; 6] = ["kg", "m", "m^2", "m^3", "J", "s"];
const CALENDAR: &str = "yy yyyy yr year mm mo month dd dy day doy hh hr hour mn minute ss second week date";

/// Symbols that, in this letter case, are as often an element, a score, a rank or a ship's tonnage.
const ABBREVIATIONS: [&str; 8] = ["Mg", "Ba", "pt", "pts", "st", "ct", "GT", "MT"];

/// Units, and the words beside which they may be another: nautical miles, fathoms, kilocalories, minutes.
const OTHER_BESIDE: [(&str, &str); 3] = [
    ("nm fm", "distance dist range depth visibility vis"),
    ("cal calories", "calories food intake"),
    ("mm yr", "time date month day doy week"),
];

pub fn has(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

pub fn is_ordinary(word: &str) -> bool {
    has(ORDINARY, word)
}

pub fn is_abbreviation(word: &str) -> bool {
    ABBREVIATIONS.contains(&word)
}

pub fn is_other_beside(name: &str, unit: &str) -> bool {
    let title = Title::new(name);
    let has_word = |words| title.ending_words().any(|index| has(words, title.word(index)));
    // Whatever else the name measures settles it: "Rain per day (mm)".
    let is_measured = || unit == "mm" && has_word(LENGTHS);
    OTHER_BESIDE.iter().any(|(units, words)| units.split(' ').any(|own| own == unit) && has_word(words))
        && !is_measured()
}

/// Also a number alone, as of a channel or a year.
pub fn is_note(text: &str) -> bool {
    let is_count = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit()) && !is_scale(word);
    text.split([' ', '.']).all(|word| has(NOTES, word) || is_count(word))
}

/// The other languages' words count in small letters alone, since `PAR` and `Pro` are names.
pub fn is_per(word: &str) -> bool {
    word.eq_ignore_ascii_case("per") || ["pro", "je", "par", "por"].contains(&word)
}

pub fn is_qualifier(word: &str) -> bool {
    has(QUALIFIERS, word)
}

pub fn is_counted(word: &str) -> bool {
    has(COUNTED, word)
}

pub fn is_function(word: &str) -> bool {
    has(FUNCTIONS, word) || has("log inv", word)
}

/// Whether a name is a function of what has the unit: `log mass`, `lnP`, `Weight log10`.
pub fn has_function(title: &Title<'_>) -> bool {
    let is_applied = |word: &str| {
        ["log", "ln"]
            .iter()
            .any(|name| word.strip_prefix(name).is_some_and(|rest| rest.starts_with(char::is_uppercase)))
    };
    (!title.words.is_empty() && (is_function(title.word(0)) || is_applied(title.word(0))))
        || title.ending_words().any(|index| has(FUNCTIONS, title.word(index)))
}

pub fn is_calendar(name: &str) -> bool {
    has(CALENDAR, name.trim_start_matches('#'))
}

/// Whether a word scales the numbers: `0.1`, `1000`, `x10`, `10^3`, `thousands`.
pub fn is_scale(word: &str) -> bool {
    let number = word.trim_start_matches(['x', 'X', '×', '*']).trim_end_matches(['x', '×', 's']);
    let is_power =
        number.trim_start_matches(['1', '\'']).trim_matches(['0', ',']).is_empty() && number.contains('0');
    has(SCALES, word)
        || (words::is_number(number)
            && (is_power || number != word || number.contains(['.', ',', '^', 'e', 'E'])))
}

/// A symbol, with no prefix or an everyday one. Many a variable, such as `Ts` or `ET`, spells a rare one.
pub fn usual_symbol(notation: &Notation, word: &str) -> Option<AnyUnit> {
    let is_usual =
        |unit: &AnyUnit| unit.split_prefix().is_none_or(|(prefix, _)| "k m c u µ n M G".contains(prefix));
    notation.symbol(word).filter(|unit| is_usual(unit) || ["hPa", "dl", "dL"].contains(&word))
}

/// The dimensions that a name speaks of. A letter counts only if it is all of the name.
pub fn dimensions(notation: &Notation, name: &str) -> Vec<Dimension> {
    let title = Title::new(name);
    let words = title.ending_words().map(|index| title.word(index).to_lowercase());
    let mut found = Vec::new();
    for word in words.filter(|word| word.chars().count() > 1 || title.words.len() == 1) {
        let units = MEASURES.iter().filter(|(_, words)| has(words, &word));
        found.extend(units.filter_map(|(unit, _)| Some(unit.parse::<AnyUnit>().ok()?.dimension())));
        found.extend(notation.catalog.dimension(&word));
    }
    found
}

/// Whether a name is that of money, so that `unit` is what it is paid for: `Price (lb)`, `USD_gal`.
pub fn is_price_of(notation: &Notation, name: &str, unit: AnyUnit) -> bool {
    let title = Title::new(name);
    let is_money = |word: &str| has(MONEY, word) || word.contains(['$', '€', '£', '¥', '¢']);
    title.ending_words().any(|index| is_money(title.word(index)))
        && SOLD_BY.iter().any(|by| by.parse::<AnyUnit>().is_ok_and(|by| by.dimension() == unit.dimension()))
        && !dimensions(notation, name).contains(&unit.dimension())
}
