//! From a unit to its code: the word for all of it, or else a word for each factor, and a number for
//! those that have none. A code is given out only once it has been read back.

mod spell;
mod word;

use units_core::units::{Hertz, Second};
use units_core::{AnyUnit, Unit};

use crate::error::Cause;
use crate::factor::{Factor, ONE};
use crate::text::Text;
use crate::{Error, Standard};
use word::{Style, Word};

pub(crate) type Code = Text<512>;

/// The factors of a unit and its base units.
const MAX_TERMS: usize = 24;

/// How far a standard may have rounded the size of a unit.
const ROUNDING: f64 = 1e-4;

pub(crate) fn checked(standard: Standard, unit: &AnyUnit) -> Result<Code, Error> {
    code(standard, unit).ok_or_else(|| Error::new(Cause::NoCode, Some(standard), [unit, &""]))
}

pub(crate) fn code(standard: Standard, unit: &AnyUnit) -> Option<Code> {
    let style = Style::of(standard);
    let reads_back = |code: &Code| standard.unit(code.as_str()).is_ok_and(|read| is_near(&read, unit));
    let by_size = match style.spell {
        // A grammar spells a product out, or mg/ml would become g/L.
        Some(_) => unit.factors().eq([(*unit, 1.0)]),
        None => !unit.factors().any(|(part, _)| has_kind(&part)),
    };
    let whole =
        word::find(standard, unit, by_size).and_then(|word| Code::of(format_args!("{}", word.as_str())));
    whole.filter(reads_back).or_else(|| {
        let (mut product, mut code) = (Product::new(standard), Code::new());
        product.add(unit)?;
        style.spell?(&product, &mut code).ok()?;
        Some(code).filter(reads_back)
    })
}

/// Whether a unit says more than its size: a newton meter is no joule, nor a var a watt.
fn has_kind(unit: &AnyUnit) -> bool {
    const KINDS: [&str; 11] =
        ["Nm", "VA", "var", "Bq", "rutherford", "Gy", "Sv", "rad_dose", "rem", "osm", "Sh"];
    let stem = unit.split_prefix().map_or(*unit, |(_, stem)| stem);
    Word::of(format_args!("{stem}")).is_some_and(|label| KINDS.contains(&label.as_str()))
}

/// Whether the standard reads a code as the unit, but for its own rounding.
fn is_near(read: &AnyUnit, unit: &AnyUnit) -> bool {
    let is_close = |a: f64, b: f64| (a - b).abs() <= ROUNDING * a.abs();
    // Beyond the range of a float, any two sizes would agree.
    read.scale().is_normal()
        && read.dimension() == unit.dimension()
        && is_close(read.scale(), unit.scale())
        && is_close(read.offset(), unit.offset())
}

/// A unit in the words of a standard.
struct Product {
    standard: Standard,
    terms: [(Word, i32); MAX_TERMS],
    len: usize,
    factor: Factor,
    /// Where its zero lies, in its own steps.
    origin: f64,
}

impl Product {
    fn new(standard: Standard) -> Self {
        let terms = [const { (Word::new(), 0) }; MAX_TERMS];
        Self { standard, terms, len: 0, factor: Factor::ONE, origin: 0.0 }
    }

    fn terms(&self) -> impl Iterator<Item = (&str, i32)> + Clone {
        let terms = self.terms[..self.len].iter().filter(|(_, exponent)| *exponent != 0);
        terms.map(|(word, exponent)| (word.as_str(), *exponent))
    }

    fn add(&mut self, unit: &AnyUnit) -> Option<()> {
        (self.factor, self.origin) = (Factor::of(unit), unit.offset() / unit.scale());
        let mut unnamed = ONE;
        for (part, exponent) in unit.difference().factors() {
            if self.push(&part, exponent).is_none() {
                unnamed = unnamed.checked_mul(part.checked_pow(whole(exponent)?).ok()?).ok()?;
            }
        }
        if unnamed == ONE {
            return Some(());
        }
        self.factor = Factor::nearest(self.factor.apply(unnamed).ok()?.scale());
        match unnamed.dimension().coherent_unit() {
            // A curie or a baud is no frequency.
            coherent if coherent == Hertz::ANY => self.push(&Second::ANY, -1.0),
            coherent => coherent.factors().try_for_each(|(part, exponent)| self.push(&part, exponent)),
        }
    }

    fn push(&mut self, part: &AnyUnit, exponent: f64) -> Option<()> {
        let (exponent, word) = (whole(exponent)?, word::find_factor(self.standard, part, exponent == 1.0)?);
        let at = self.terms[..self.len].iter().position(|(known, _)| *known == word).unwrap_or(self.len);
        let term = self.terms.get_mut(at)?;
        (*term, self.len) = ((word, term.1 + exponent), self.len.max(at + 1));
        Some(())
    }
}

/// No standard has half powers.
fn whole(exponent: f64) -> Option<i32> {
    Some(exponent as i32).filter(|whole| f64::from(*whole) == exponent)
}
