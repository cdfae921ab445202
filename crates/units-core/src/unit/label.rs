//! The label and the long name of any unit, at compile time and at run time alike.

use core::marker::PhantomData;

use super::buffer::Buffer;
use super::factors::Factors;
use crate::AnyUnit;
use crate::catalog::def::{Def, Prefix};
use crate::catalog::words::same;
use crate::typelevel::unit::Spec;
use crate::unit::product::Term;

/// Room for the most factors, each with the longest name that a units.toml may give.
const LONG: usize = 1280;
const SHORT: usize = 32;

/// The dimension key of a length, whose powers are "square" and "cubic".
const LENGTH: u128 = 1;

pub(crate) const SUPERSCRIPTS: [&str; 10] = ["⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"];
const DIGITS: [&str; 10] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];

#[derive(Clone, Copy, Debug)]
pub(crate) enum Style {
    Ascii,
    Unicode,
    Singular,
    Plural,
}

impl Style {
    pub(crate) const fn symbols(unicode: bool) -> Self {
        if unicode { Self::Unicode } else { Self::Ascii }
    }

    const fn of(self, def: &Def) -> &'static str {
        match self {
            Self::Ascii => def.label,
            Self::Unicode => def.unicode,
            Self::Singular => def.name,
            Self::Plural => def.plural,
        }
    }
}

pub(crate) struct Label {
    text: Buffer<LONG>,
    style: Style,
}

impl Label {
    /// Lends the label of a unit to `work`.
    #[inline]
    pub(crate) fn with<R>(unit: &AnyUnit, style: Style, work: impl FnOnce(&str) -> R) -> R {
        match unit.def() {
            Some(def) => work(style.of(def)),
            None => work(Self::of(unit, style).text.as_str()),
        }
    }

    const fn of(unit: &AnyUnit, style: Style) -> Self {
        let mut label = Self { text: Buffer::EMPTY, style };
        if let Some(def) = unit.def() {
            label.text.push(style.of(def));
            return label;
        }
        let factors = Factors::of(&unit.product);
        let (mut above, mut count) = (0, 0);
        while let Some((.., exponent)) = factors.get(count) {
            (above, count) = (above + (exponent > 0) as usize, count + 1);
        }
        let has_parentheses = count - above > 1;
        match style {
            Style::Singular | Style::Plural => label.names(&factors, above),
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
        let is_unicode = matches!(self.style, Style::Unicode);
        let (mut index, mut joint) = (0, "");
        while let Some((def, prefix, exponent)) = factors.get(index) {
            index += 1;
            if exponent.signum() != side {
                continue;
            }
            self.text.push(joint);
            joint = if is_unicode { "·" } else { "*" };
            let has_own_stem = prefix != 0 && !same(def.stem.as_bytes(), def.label.as_bytes());
            self.text.push(if is_unicode { Prefix::get(prefix).unicode } else { Prefix::get(prefix).symbol });
            self.text.push(if has_own_stem { def.stem } else { self.style.of(def) });
            self.exponent(exponent * sign, is_unicode);
        }
    }

    const fn exponent(&mut self, exponent: i8, is_raised: bool) {
        if exponent == 1 {
            return;
        }
        self.text.push(match (is_raised, exponent < 0) {
            (true, true) => "⁻",
            (true, false) => "",
            (false, true) => "^-",
            (false, false) => "^",
        });
        let (digits, size) =
            (if is_raised { &SUPERSCRIPTS } else { &DIGITS }, exponent.unsigned_abs() as usize);
        self.text.push(if size > 9 { digits[size / 10 % 10] } else { "" });
        self.text.push(digits[size % 10]);
    }

    /// Writes `newton meters per second`: only the last factor above the line is plural.
    const fn names(&mut self, factors: &Factors, mut above: usize) {
        let mut index = 0;
        while let Some(term) = factors.get(index) {
            if term.2 > 0 {
                above -= 1;
                self.name("", term, if above == 0 { self.style } else { Style::Singular });
            }
            index += 1;
        }
        index = 0;
        while let Some((def, prefix, exponent)) = factors.get(index) {
            if exponent < 0 {
                self.name("per ", (def, prefix, -exponent), Style::Singular);
            }
            index += 1;
        }
    }

    const fn name(&mut self, joint: &str, (def, prefix, exponent): Term, style: Style) {
        let (before, after) = match (exponent, def.dimension) {
            (2, LENGTH) => ("square ", ""),
            (3, LENGTH) => ("cubic ", ""),
            (2, _) => ("", " squared"),
            (3, _) => ("", " cubed"),
            _ => ("", ""),
        };
        let space = if self.text.len() == 0 { "" } else { " " };
        let mut words: &[&str] = &[space, joint, before, Prefix::get(prefix).name, style.of(def), after];
        while let [word, rest @ ..] = words {
            self.text.push(word);
            words = rest;
        }
        if exponent > 3 {
            self.exponent(exponent, false);
        }
    }
}

/// The labels of a unit type, as constants.
pub(crate) struct Labels<U>(PhantomData<U>);

macro_rules! constant_labels {
    ($($name:ident $long:ident $short:ident $style:ident;)*) => {
        impl<U: Spec> Labels<U> {$(
            const $long: Buffer<LONG> = Label::of(&U::UNIT, Style::$style).text;
            const $short: Buffer<SHORT> = {
                let mut short = Buffer::EMPTY;
                short.push(Self::$long.as_str());
                short
            };
            /// Only the buffer that this points into reaches the binary.
            pub(crate) const $name: &'static str = match U::UNIT.head {
                Some(def) => Style::$style.of(def),
                None if Self::$long.len() <= SHORT => Self::$short.as_str(),
                None => Self::$long.as_str(),
            };
        )*}
    };
}

constant_labels! {
    ASCII LONG_ASCII SHORT_ASCII Ascii;
    UNICODE LONG_UNICODE SHORT_UNICODE Unicode;
    NAME LONG_NAME SHORT_NAME Singular;
}
