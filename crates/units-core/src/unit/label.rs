//! The label and the long name of any unit, at compile time and at run time alike.

use units_model::syntax::chars::SUPERSCRIPTS;
use units_model::table::layout::lane_key;
use units_model::table::{Prefix, Spelling};

use super::Term;
use super::buffer::Buffer;
use super::factors::Factors;
use crate::AnyUnit;

/// Room for the most factors, each with the longest name that a units.toml may give.
pub(crate) const LONG: usize = 1280;

/// The dimension key of a length, whose powers are "square" and "cubic".
const LENGTH: i128 = 2 * lane_key(0);

const DIGITS: [&str; 10] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];

pub(crate) const fn symbols(is_unicode: bool) -> Spelling {
    if is_unicode { Spelling::Unicode } else { Spelling::Ascii }
}

pub(crate) struct Label {
    pub(crate) text: Buffer<LONG>,
    style: Spelling,
}

impl Label {
    /// Lends the label of a unit to `work`.
    #[inline]
    pub(crate) fn with<R>(unit: &AnyUnit, style: Spelling, work: impl FnOnce(&str) -> R) -> R {
        match unit.def() {
            Some(def) => work(def.spelled(style)),
            None => Self::with_product(unit, style, work),
        }
    }

    /// Out of line, so that a named unit needs no buffer on the stack.
    #[inline(never)]
    fn with_product<R>(unit: &AnyUnit, style: Spelling, work: impl FnOnce(&str) -> R) -> R {
        work(Self::of(unit, style).text.as_str())
    }

    pub(crate) const fn of(unit: &AnyUnit, style: Spelling) -> Self {
        let mut label = Self { text: Buffer::EMPTY, style };
        if let Some(def) = unit.def() {
            label.text.push(def.spelled(style));
            return label;
        }
        let factors = Factors::of(&unit.product);
        let (mut above, mut count) = (0, 0);
        while let Some(term) = factors.get(count) {
            (above, count) = (above + (term.halves > 0) as usize, count + 1);
        }
        let has_parentheses = count - above > 1;
        match style {
            Spelling::Singular | Spelling::Plural => label.names(&factors, above),
            // `5 1/m` would look like a fraction, so it is `5 m^-1`.
            _ if above == 0 => label.symbols(&factors, -1, 1),
            _ if above == count => label.symbols(&factors, 1, 1),
            _ => {
                label.symbols(&factors, 1, 1);
                label.text.push(if has_parentheses { "/(" } else { "/" });
                label.symbols(&factors, -1, -1);
                label.text.push(if has_parentheses { ")" } else { "" });
            }
        }
        label
    }

    /// Writes the factors whose exponents have the sign `side`, with those multiplied by `sign`.
    const fn symbols(&mut self, factors: &Factors, side: i8, sign: i8) {
        let is_unicode = matches!(self.style, Spelling::Unicode);
        let (mut index, mut joint) = (0, "");
        while let Some(Term { def, prefix, halves }) = factors.get(index) {
            index += 1;
            if halves.signum() != side {
                continue;
            }
            let prefix = Prefix::get(def.table, prefix);
            // A count must not run into the number, or seem to be under an exponent that is the unit's.
            let is_enclosed = matches!(prefix, Prefix::Count(_)) && (sign > 0 || halves != -2);
            let symbol = match (prefix, def.stem()) {
                (Prefix::Named(_), Some(stem)) => stem,
                _ => def.spelled(self.style),
            };
            let (open, close) = if is_enclosed { ("(", ")") } else { ("", "") };
            self.push_all(&[joint, open, prefix.spelled(self.style), symbol, close]);
            self.exponent(halves * sign, is_unicode);
            joint = if is_unicode { "·" } else { "*" };
        }
    }

    const fn push_all(&mut self, mut words: &[&str]) {
        while let [word, rest @ ..] = words {
            self.text.push(word);
            words = rest;
        }
    }

    const fn exponent(&mut self, halves: i8, is_raised: bool) {
        let is_whole = halves % 2 == 0;
        let (start, digits, end) = match (is_whole, is_raised, halves < 0) {
            _ if halves == 2 => return,
            (true, true, true) => ("⁻", &SUPERSCRIPTS, ""),
            (true, true, false) => ("", &SUPERSCRIPTS, ""),
            (true, false, true) => ("^-", &DIGITS, ""),
            (true, false, false) => ("^", &DIGITS, ""),
            (false, _, true) => ("^(-", &DIGITS, "/2)"),
            (false, _, false) => ("^(", &DIGITS, "/2)"),
        };
        let size = halves.unsigned_abs() as usize >> is_whole as u32;
        self.push_all(&[start, if size > 9 { digits[size / 10 % 10] } else { "" }, digits[size % 10], end]);
    }

    /// Writes `newton meters per second`: only the last factor above the line is plural.
    const fn names(&mut self, factors: &Factors, mut above: usize) {
        let mut index = 0;
        while let Some(term) = factors.get(index) {
            if term.halves > 0 {
                above -= 1;
                self.name("", term, if above == 0 { self.style } else { Spelling::Singular });
            }
            index += 1;
        }
        index = 0;
        while let Some(term) = factors.get(index) {
            if term.halves < 0 {
                self.name("per ", Term { halves: -term.halves, ..term }, Spelling::Singular);
            }
            index += 1;
        }
    }

    const fn name(&mut self, joint: &str, Term { def, prefix, halves }: Term, style: Spelling) {
        let (before, after) = match (halves, def.dimension_key()) {
            (4, LENGTH) => ("square ", ""),
            (6, LENGTH) => ("cubic ", ""),
            (4, _) => ("", " squared"),
            (6, _) => ("", " cubed"),
            _ => ("", ""),
        };
        let (space, prefix) = (if self.text.len() == 0 { "" } else { " " }, Prefix::get(def.table, prefix));
        let (gap, style) =
            if matches!(prefix, Prefix::Count(_)) { (" ", Spelling::Plural) } else { ("", style) };
        self.push_all(&[
            space,
            joint,
            before,
            prefix.spelled(Spelling::Singular),
            gap,
            def.spelled(style),
            after,
        ]);
        if !matches!(halves, 4 | 6) {
            self.exponent(halves, false);
        }
    }
}
