//! The prefixes, of which each standard has a part.

use crate::factor::Factor;

pub(crate) struct Prefix {
    pub(crate) symbol: &'static str,
    pub(crate) name: &'static str,
    pub(crate) factor: Factor,
}

const fn decimal(symbol: &'static str, name: &'static str, exponent: i32) -> Prefix {
    Prefix { symbol, name, factor: Factor::power_of_ten(exponent) }
}

const fn binary(symbol: &'static str, name: &'static str, bits: u32) -> Prefix {
    Prefix { symbol, name, factor: Factor { top: 1 << bits, bottom: 1, exponent: 0 } }
}

static ALL: [Prefix; 30] = [
    binary("Ki", "kibi", 10),
    binary("Mi", "mebi", 20),
    binary("Gi", "gibi", 30),
    binary("Ti", "tebi", 40),
    decimal("da", "deka", 1),
    decimal("m", "milli", -3),
    decimal("k", "kilo", 3),
    decimal("u", "micro", -6),
    decimal("d", "deci", -1),
    decimal("c", "centi", -2),
    decimal("n", "nano", -9),
    decimal("h", "hecto", 2),
    decimal("M", "mega", 6),
    decimal("p", "pico", -12),
    decimal("G", "giga", 9),
    decimal("f", "femto", -15),
    decimal("T", "tera", 12),
    decimal("P", "peta", 15),
    decimal("E", "exa", 18),
    decimal("Z", "zetta", 21),
    decimal("Y", "yotta", 24),
    decimal("a", "atto", -18),
    decimal("z", "zepto", -21),
    decimal("y", "yocto", -24),
    decimal("R", "ronna", 27),
    decimal("Q", "quetta", 30),
    decimal("r", "ronto", -27),
    decimal("q", "quecto", -30),
    binary("Pi", "pebi", 50),
    binary("Ei", "exbi", 60),
];

/// In these two, a symbol comes before any shorter one that it starts with.
pub(crate) fn ucum() -> &'static [Prefix] {
    &ALL[..24]
}

pub(crate) fn cf() -> &'static [Prefix] {
    &ALL[4..24]
}

pub(crate) fn cldr() -> &'static [Prefix] {
    &ALL
}
