//! From an expression of units to a product.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::expression::{Expression, Mention, within};
use super::{Meanings, Node, Step, naming};
use crate::file::problem::{Nearest, Problem, Result, problem, refuse};
use crate::file::read::Text;
use crate::syntax::limits::{MAX_EXPONENT, MAX_FACTORS};
use crate::table::{Compound, Def, Excess, Found, Prefix, Role, Scope, Tally, Usage};

/// A unit, the number of its prefix, and twice its exponent.
pub type Written<'a> = (Def<'a>, u8, i32);

/// What an expression of units means.
pub struct Reading<'a> {
    pub tally: Tally<'a>,
    /// The units as they were written.
    pub terms: Vec<Written<'a>>,
    /// The unit, if the expression is one word that names it.
    pub head: Option<Def<'a>>,
}

impl Default for Reading<'_> {
    fn default() -> Self {
        Self { tally: Tally::ONE, terms: Vec::new(), head: None }
    }
}

/// `whole` is "unit" or "dimension".
pub fn explain(excess: Excess, whole: &str) -> Problem {
    match excess {
        Excess::Exponent => {
            problem!(0, "an exponent of the {whole} is beyond ±{MAX_EXPONENT}: use a smaller power")
        }
        // A unit of a file holds no number.
        Excess::Fraction | Excess::Number => {
            problem!(0, "an exponent of the {whole} is neither whole nor a half: use another power")
        }
        Excess::Factors => problem!(
            0,
            "a unit has at most {MAX_FACTORS} factors besides the base units: convert some to a common unit"
        ),
    }
}

impl<'a> Reading<'a> {
    pub fn product(&self) -> Result<Compound<'a>> {
        self.tally.finish().map_err(|excess| explain(excess, "unit"))
    }

    pub fn is_point(&self) -> bool {
        self.head.is_some_and(|def| def.plays(Role::Point))
    }
}

impl<'a> Meanings<'a> {
    pub fn units_in(&self, text: &Text) -> Step<Reading<'a>> {
        within(text, &mut |text| {
            let (expression, mut reading) = (Expression::units(text)?, Reading::default());
            let is_compound = expression.is_compound();
            for &word in &expression.words() {
                self.extend(&mut reading, word, is_compound)?;
            }
            reading.product()?;
            Ok(reading)
        })
    }

    /// The product that a text spells, if it spells one. It spends no time on a remedy.
    pub fn spelled(&self, text: &Text) -> Option<Compound<'a>> {
        for word in &Expression::units(&text.text).ok()?.words() {
            self.find(word.text)?;
        }
        self.units_in(text).ok()?.product().ok()
    }

    /// The meaning of a symbol. In the definition of a unit, its multiples and powers are still those of
    /// the unit that it replaces: `cal` may be `1/1000 kcal`.
    pub(super) fn find(&self, word: &str) -> Option<Found<'a>> {
        let found = self.scope.find(word)?;
        if (found.prefix, found.power) == (0, 1) || self.own_index(found.def).map(Node::Unit) != self.current
        {
            return Some(found);
        }
        let mut parents = Vec::new();
        for &table in self.scope.0 {
            if table.id != found.def.table.id {
                parents.push(table);
            }
        }
        Scope(&parents).find(word).or(Some(found))
    }

    /// The product of a unit with a prefix or none.
    pub fn product_of(&self, atom: (Def<'a>, u8)) -> Step<Compound<'a>> {
        Compound::prefixed(
            atom,
            &|def| Ok(if let Some(own) = self.own_meaning(def)? { own.product } else { def.product() }),
            &|def| self.lead_of(def),
        )
    }

    pub(super) fn lead_of(&self, def: Def<'a>) -> Step<Option<Def<'a>>> {
        Ok(if let Some(own) = self.own_meaning(def)? { own.lead } else { def.lead() })
    }

    /// Multiplies a reading by one word. `is_compound` says whether the word has company.
    pub fn extend(&self, reading: &mut Reading<'a>, word: Mention<'_>, is_compound: bool) -> Step<()> {
        let Mention { text, zeros, at, halves } = word;
        let Some(found) = self.find(text) else {
            refuse!(at, "unknown unit `{text}`: {}", self.suggest_unit(text));
        };
        let (label, is_compound) = (found.def.label(), is_compound || found.power != 1);
        if found.rival.is_some() {
            refuse!(at, "two files of the catalog define `{text}`: use another of the unit's symbols");
        }
        if found.def.plays(Role::Level) {
            refuse!(
                at,
                "`{text}` is a level, which is no factor: write the quantity that it stands for, as in 1 mW"
            );
        }
        if let Some(rival) = self.scope.contester(text, &found).filter(|_| is_compound) {
            let rival = rival.label();
            refuse!(
                at,
                "inside a compound unit, `{label}` could be `delta_{label}` or `{rival}`: write the one that you mean"
            );
        }
        if zeros != 0 && (found.prefix != 0 || found.power != 1 || !found.def.plays(Role::Plain)) {
            refuse!(at, "`{text}` cannot be counted: put the count on a unit that has an entry of its own");
        }
        let prefix = if zeros == 0 { found.prefix } else { Prefix::count(zeros) };
        let halves = halves * i32::from(found.power);
        reading.tally.add(&self.product_of((found.def, prefix))?, halves);
        reading.terms.push((found.def, prefix, halves));
        reading.head = (!is_compound && prefix == 0).then_some(found.def);
        Ok(())
    }

    /// Whether a word is several units with spaces between them, as `N m` is.
    pub fn is_spaced_product(&self, word: &str) -> bool {
        word.contains(' ') && naming::words(word).iter().all(|part| self.find(part).is_some())
    }

    /// The unit that has this long name.
    pub fn named(&self, word: &str) -> Option<Def<'a>> {
        named(self.scope, &naming::fold(word))
    }

    pub fn suggest_unit(&self, word: &str) -> String {
        if let Some(def) = self.named(word) {
            return format!("did you mean `{}`?", def.label());
        }
        if self.is_spaced_product(word) {
            return format!("did you mean `{}`?", naming::join(&naming::words(word), "*"));
        }
        let mut nearest = Nearest::to(word);
        nearest.offer_keys(&self.declared.symbols);
        for table in self.scope.0 {
            for known in table.all_words() {
                if matches!(known.usage, Usage::Symbol | Usage::Constant) {
                    nearest.offer(known.text);
                }
            }
        }
        nearest.or("check the spelling, or define it in [units]")
    }
}

/// The unit that has a folded name.
pub(super) fn named<'a>(scope: Scope<'_, 'a>, name: &str) -> Option<Def<'a>> {
    for table in scope.0 {
        for word in table.like(name.as_bytes()) {
            if word.usage == Usage::Name {
                return Some(word.def);
            }
        }
    }
    None
}
