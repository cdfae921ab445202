//! The label and the long name of any unit, at compile time and at run time alike.

use units_model::buffer::Buffer;
use units_model::syntax::chars::SUPERSCRIPTS;
use units_model::table::{Layer, Prefix, Spelling};
use units_model::unit::{Def, RawUnit, Term};

use super::Namer;
use super::factors::{Factors, has_per};
use super::numbers::{self, DIGITS};

/// Room for the most factors, each with the longest name that a units.toml may give.
pub const LONG: usize = 1280;

/// The dimension key of a length, whose powers are "square" and "cubic".
const LENGTH: i128 = RawUnit::METER.dimension_key();

pub const fn symbols(is_unicode: bool) -> Spelling {
    if is_unicode { Spelling::Unicode } else { Spelling::Ascii }
}

/// A factor with no exponent and no count: a prefix, and what follows it.
pub(crate) type Word = [&'static str; 2];

/// The word for a factor, as its own file gives it.
#[inline]
pub(crate) const fn own_word(Term { def, prefix, .. }: Term, style: Spelling) -> Word {
    match (Prefix::get(def.table, prefix), style) {
        (prefix @ Prefix::Named(_), Spelling::Singular | Spelling::Plural) => {
            [prefix.spelled(Spelling::Singular), def.spelled(style)]
        }
        (prefix @ Prefix::Named(_), _) => match def.stem() {
            Some(stem) => [prefix.spelled(style), stem],
            None => [prefix.spelled(style), def.spelled(style)],
        },
        // In `g/100m²` the count would be read as under the exponent.
        (_, Spelling::Unicode) if prefix >= Prefix::count(0) && ends_raised(def.spelled(style)) => {
            ["", def.label()]
        }
        _ => ["", def.spelled(style)],
    }
}

const fn ends_raised(symbol: &str) -> bool {
    matches!(symbol.as_bytes(), [.., 0xC2, 0xB2 | 0xB3] | [.., 0xE2, 0x81, 0xB4..=0xB9])
}

/// How one of the factors is spelt. In `newton meters per second`, only the last above the line is plural.
pub(crate) const fn style_of(factors: &Factors<'_>, mut index: usize, style: Spelling) -> Spelling {
    let (Spelling::Singular | Spelling::Plural, Some(own)) = (style, factors.get(index)) else {
        return style;
    };
    if !count(own).is_empty() {
        return Spelling::Plural;
    }
    let mut is_last = own.halves > 0;
    while let Some(later) = factors.get(index + 1) {
        (is_last, index) = (is_last && later.halves < 0, index + 1);
    }
    if is_last { style } else { Spelling::Singular }
}

pub struct Label<'w> {
    pub text: Buffer<LONG>,
    style: Spelling,
    /// What stands for each factor, or none if they keep their own words.
    words: &'w [Word],
}

impl<'w> Label<'w> {
    /// Lends the label of a unit to `work`.
    #[inline]
    pub fn with<R>(namer: &Namer, unit: &RawUnit, style: Spelling, work: impl FnOnce(&str) -> R) -> R {
        match unit.head {
            Some(def) => work(def.spelled(style)),
            None => Self::with_product(namer, unit, style, work),
        }
    }

    /// Out of line, so that a named unit needs no buffer on the stack.
    #[inline(never)]
    fn with_product<R>(namer: &Namer, unit: &RawUnit, style: Spelling, work: impl FnOnce(&str) -> R) -> R {
        let mut label = Self::new(style, &[]);
        match label.name_or_write(namer, unit) {
            Some(def) => work(def.spelled(style)),
            None => work(label.text.as_str()),
        }
    }

    #[inline]
    pub(crate) const fn new(style: Spelling, words: &'w [Word]) -> Self {
        Self { text: Buffer::EMPTY, style, words }
    }

    pub const fn of(namer: &Namer, unit: &RawUnit, style: Spelling) -> Self {
        let mut label = Self::new(style, &[]);
        if let Some(def) = label.name_or_write(namer, unit) {
            label.text.push(def.spelled(style));
        }
        label
    }

    /// Gives the named unit that `unit` is, or else writes its factors.
    const fn name_or_write(&mut self, namer: &Namer, unit: &RawUnit) -> Option<Def> {
        let (name, spelling) = namer.customary(unit);
        if name.is_none() {
            let mut factors = Factors::none(namer);
            factors.fill(&unit.product, spelling);
            if unit.product.term(0).is_some() {
                factors.join_all(self.style);
            }
            self.write(&factors);
        }
        name
    }

    pub(crate) const fn write(&mut self, factors: &Factors<'_>) {
        if matches!(self.style, Spelling::Singular | Spelling::Plural) && factors.multiple.is_one() {
            self.names(factors, 1);
            return self.names(factors, -1);
        }
        // A bit for each factor.
        let (mut above, mut below, mut index) = (0u32, 0u32, 0);
        while let Some(term) = factors.get(index) {
            *(if term.halves > 0 { &mut above } else { &mut below }) |= 1 << index;
            index += 1;
        }
        if !factors.multiple.is_one() {
            return self.with_number(factors, above, below);
        }
        // `5 1/m` would look like a fraction, so it is `5 m^-1`.
        if above == 0 || below == 0 {
            return self.symbols(factors, above | below, 1);
        }
        let has_parentheses = !below.is_power_of_two();
        self.symbols(factors, above, 1);
        self.push("/");
        self.push_if(has_parentheses, "(");
        self.symbols(factors, below, -1);
        self.push_if(has_parentheses, ")");
    }

    /// Writes `mg/(24 h)` or `(0.1*K)`. Parentheses keep the number apart from the quantity's own.
    #[cold]
    const fn with_number(&mut self, factors: &Factors<'_>, above: u32, below: u32) {
        let is_long = matches!(self.style, Spelling::Singular | Spelling::Plural);
        // A number must not run into the count of `l/100km`.
        let first_below = factors.get(below.trailing_zeros() as usize);
        let has_word_below = matches!(first_below, Some(term) if count(term).is_empty());
        let [top, bottom] = numbers::sides(factors.multiple, has_word_below);
        let is_enclosed = top.len() > 0 || above == 0 || !has_word_below;

        if is_long
            && !is_enclosed
            && below.is_power_of_two()
            && let Some(term @ Term { halves: -2, .. }) = first_below
        {
            let [prefix, name] = own_word(term, Spelling::Plural);
            self.names(factors, 1);
            return self.push_all(&[" per ", bottom.as_str(), " ", prefix, name]);
        }
        // Nobody says any other such unit in words.
        self.style = if is_long { Spelling::Ascii } else { self.style };
        let times = if matches!(self.style, Spelling::Unicode) { "·" } else { "*" };
        self.push_if(is_enclosed, "(");
        self.push(if top.len() == 0 && above == 0 { "1" } else { top.as_str() });
        self.push_if(top.len() > 0 && above != 0, times);
        self.symbols(factors, above, 1);
        if bottom.len() > 0 || below != 0 {
            let is_group = below.count_ones() + (bottom.len() > 0) as u32 > 1;
            self.push("/");
            self.push_if(is_group, "(");
            self.push(bottom.as_str());
            self.push_if(bottom.len() > 0 && below != 0, if is_enclosed { times } else { " " });
            self.symbols(factors, below, -1);
            self.push_if(is_group, ")");
        }
        self.push_if(is_enclosed, ")");
    }

    const fn word(&self, index: usize, term: Term, style: Spelling) -> Word {
        if index < self.words.len() { self.words[index] } else { own_word(term, style) }
    }

    /// Writes the factors that have a bit in `chosen`, with their exponents multiplied by `sign`.
    const fn symbols(&mut self, factors: &Factors<'_>, mut chosen: u32, sign: i8) {
        let is_unicode = matches!(self.style, Spelling::Unicode);
        while let Some(term) = factors.get(chosen.trailing_zeros() as usize) {
            let [prefix, symbol] = self.word(chosen.trailing_zeros() as usize, term, self.style);
            chosen &= chosen - 1;
            match count(term) {
                count if count.is_empty() => {
                    self.push_if(!prefix.is_empty(), prefix);
                    self.push(symbol);
                }
                // A count must not run into the number, or seem to be under an exponent that is the unit's.
                // Nor may a symbol's own slash divide the whole: `g/(100km/h)`.
                count if sign > 0 || term.halves != -2 || has_byte(symbol, b'/') => {
                    self.push_all(&["(", count, prefix, symbol, ")"])
                }
                count => self.push_all(&[count, prefix, symbol]),
            }
            if term.halves * sign != 2 {
                self.exponent(term.halves * sign, is_unicode);
            }
            self.push_if(chosen != 0 && is_unicode, "·");
            self.push_if(chosen != 0 && !is_unicode, "*");
        }
    }

    #[inline]
    const fn push(&mut self, word: &str) {
        self.text.push(word);
    }

    #[inline]
    const fn push_if(&mut self, is_wanted: bool, word: &str) {
        if is_wanted {
            self.push(word);
        }
    }

    const fn push_all(&mut self, mut words: &[&str]) {
        while let [word, rest @ ..] = words {
            self.push(word);
            words = rest;
        }
    }

    #[inline]
    const fn exponent(&mut self, halves: i8, is_raised: bool) {
        let is_whole = halves % 2 == 0;
        // The usual ones have a fixed size, and so are stored with no call to `memcpy`.
        match (halves, is_raised) {
            (4, false) => return self.push("^2"),
            (6, false) => return self.push("^3"),
            (4, true) => return self.push("²"),
            (6, true) => return self.push("³"),
            _ => {}
        }
        let (start, digits, end) = match (is_whole, is_raised, halves < 0) {
            (true, true, true) => ("⁻", &SUPERSCRIPTS, ""),
            (true, true, false) => ("", &SUPERSCRIPTS, ""),
            (true, false, true) => ("^-", &DIGITS, ""),
            (true, false, false) => ("^", &DIGITS, ""),
            (false, _, true) => ("^(-", &DIGITS, "/2)"),
            (false, _, false) => ("^(", &DIGITS, "/2)"),
        };
        let size = halves.unsigned_abs() as usize >> is_whole as u32;
        self.push(start);
        self.push_if(size > 9, digits[size / 10 % 10]);
        self.push(digits[size % 10]);
        self.push_if(!is_whole, end);
    }

    /// Writes the names of the factors whose exponents have the sign `side`.
    const fn names(&mut self, factors: &Factors<'_>, side: i8) {
        let (mut next, mut last) = (0, None);
        while let Some(term) = factors.get(next) {
            next += 1;
            if term.halves.signum() != side {
                continue;
            }
            let halves = term.halves * side;
            let (before, after) = match (halves, term.def.dimension_key()) {
                (4, LENGTH) => ("square ", ""),
                (6, LENGTH) => ("cubic ", ""),
                (4, _) => ("", " squared"),
                (6, _) => ("", " cubed"),
                _ => ("", ""),
            };
            let [prefix, name] = self.word(next - 1, term, style_of(factors, next - 1, self.style));
            // The "per" of a name must not seem to divide what else is there, nor a count be a value.
            let is_alone = term.halves == 2 && factors.get(1).is_none();
            // Nor must a power after "newton meter" seem to be on its last word.
            let has_power_after = halves != 2 && before.is_empty();
            let has_line = has_per(name) || matches!(name.as_bytes(), [b'p', b'e', b'r', b' ', ..]);
            let is_enclosed = (has_line && !is_alone)
                || (has_power_after && has_gap(name))
                || (!count(term).is_empty() && term.halves != -2);
            let (open, close) = if is_enclosed { ("(", ")") } else { ("", "") };
            let space = match last.replace(term) {
                _ if self.text.len() == 0 => "",
                Some(last) if side > 0 && (is_enclosed || has_power_after || need_times(last, term)) => {
                    " times "
                }
                _ => " ",
            };
            let (per, count) = (if side < 0 { "per " } else { "" }, count(term));
            let gap = if count.is_empty() { "" } else { " " };
            self.push_all(&[space, per, before, open, count, gap, prefix, name, close, after]);
            if !matches!(halves, 2 | 4 | 6) {
                self.exponent(halves, false);
            }
        }
    }
}

const fn has_gap(name: &str) -> bool {
    has_byte(name, b' ') || has_byte(name, b'-')
}

const fn has_byte(text: &str, byte: u8) -> bool {
    let mut rest = text.as_bytes();
    while let [first, after @ ..] = rest
        && *first != byte
    {
        rest = after;
    }
    !rest.is_empty()
}

/// Whether two names side by side would not be taken for factors: "foot inches", "percent meters",
/// "degree days", "pound feet", or the "hour sidereal" of "hour sidereal days".
const fn need_times(first: Term, second: Term) -> bool {
    const fn key(term: Term) -> i128 {
        term.def.dimension_key().wrapping_mul(term.halves as i128)
    }
    const fn is_open(term: Term) -> bool {
        matches!(term.def.label().as_bytes(), b"deg" | b"lb" | b"oz" | b"g0") || term.def.dimension_key() == 0
    }
    let is_qualified =
        !matches!(second.def.table.layer, Layer::Core) && has_gap(second.def.spelled(Spelling::Singular));
    is_qualified || key(first) == key(second) || is_open(first) || is_open(second) || !count(first).is_empty()
}

/// The digits before a factor, as in `l/100km`.
#[inline]
const fn count(term: Term) -> &'static str {
    if term.prefix < Prefix::count(0) {
        ""
    } else {
        Prefix::get(term.def.table, term.prefix).spelled(Spelling::Ascii)
    }
}
