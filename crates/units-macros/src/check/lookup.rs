//! From words to units, by the same rules as the core's strict parser.

use super::model::{Atom, MAX_EXPONENT, MAX_FACTORS, Model, Node, Product, Reading, multiply, only};
use super::naming;
use crate::problem::{Problem, Result, problem, refuse, suggest};
use crate::read::expression::Expression;

/// Why a definition cannot be finished now.
pub enum Stop {
    /// That must be defined first.
    Needs(Node),
    Wrong(Problem),
}

impl From<Problem> for Stop {
    fn from(problem: Problem) -> Self {
        Self::Wrong(problem)
    }
}

pub type Step<T> = std::result::Result<T, Stop>;

impl Stop {
    /// For a model in which everything is defined.
    pub fn into_problem(self) -> Problem {
        match self {
            Self::Wrong(problem) => problem,
            Self::Needs(_) => problem!(0, "a unit is used before it is defined"),
        }
    }
}

impl Model {
    /// A whole symbol, or else a prefix and a symbol, or else either with a digit for its power.
    pub fn find(&self, word: &str) -> Option<(Atom, i32)> {
        if let Some(atom) = self.find_unit(word) {
            return Some((atom, 1));
        }
        let stem = word.strip_suffix(|last| matches!(last, '2'..='9'))?;
        let power = word[stem.len()..].parse().ok()?;
        self.find_unit(stem).filter(|_| stem.ends_with(char::is_alphabetic)).map(|atom| (atom, power))
    }

    fn find_unit(&self, word: &str) -> Option<Atom> {
        if let Some(unit) = self.symbols.get(word) {
            return Some((*unit, 0));
        }
        for (number, prefix) in (1..=self.built_in_prefixes()).zip(&self.prefixes) {
            for symbol in &prefix.symbols {
                let units = word.strip_prefix(symbol.as_str()).and_then(|stem| self.stems.get(stem));
                if let Some(unit) =
                    units.and_then(|units| units.iter().rfind(|unit| self.takes((**unit, number))))
                {
                    return Some(self.canonical((*unit, number)));
                }
            }
        }
        None
    }

    pub fn takes(&self, (unit, prefix): Atom) -> bool {
        prefix < 64 && self.units[unit].prefixes >> prefix & 1 == 1
    }

    /// The entry of a prefixed unit, if it has one.
    fn canonical(&self, atom: Atom) -> Atom {
        self.declared.get(&atom).map_or(atom, |unit| (*unit, 0))
    }

    pub fn need(&self, unit: usize) -> Step<()> {
        if self.units[unit].defined { Ok(()) } else { Err(Stop::Needs(Node::Unit(unit))) }
    }

    /// The product of a unit with a prefix, as the core's `AnyUnit::prefixed` makes it.
    pub fn product_of(&self, (index, prefix): Atom) -> Step<Product> {
        self.need(index)?;
        let unit = &self.units[index];
        let mut product = unit.product.clone();
        match (prefix, unit.lead) {
            (0, _) => {}
            (_, None) => product = only((index, prefix)),
            (_, Some(lead)) => {
                multiply(&mut product, &self.units[lead].product, -1);
                multiply(&mut product, &self.product_of(self.canonical((lead, prefix)))?, 1);
            }
        }
        Ok(product)
    }

    /// Multiplies a reading by one word. `compound` says whether the word has company.
    pub fn extend(
        &self,
        reading: &mut Reading,
        (word, at, power): (&str, usize, i32),
        compound: bool,
    ) -> Step<()> {
        let Some((atom, inner)) = self.find(word) else {
            refuse!(at, "unknown unit `{word}`: {}", self.suggest_unit(word));
        };
        let unit = &self.units[atom.0];
        let compound = compound || inner != 1;
        if compound && unit.is_contested && word.trim_end_matches(char::is_numeric) == unit.entry.label.text {
            let label = &unit.entry.label.text;
            let rival =
                self.units.iter().find(|other| other.entry.shared.iter().any(|symbol| symbol.text == *label));
            let rival = rival.map_or("", |rival| &rival.entry.label.text);
            refuse!(
                at,
                "inside a compound unit, `{label}` could be `delta_{label}` or `{rival}`: write the one that you mean"
            );
        }
        multiply(&mut reading.product, &self.product_of(atom)?, power * inner);
        reading.terms.push((atom, power * inner));
        reading.head = (!compound && atom.1 == 0).then_some(atom.0);
        Ok(self.check_limits(&reading.product, at)?)
    }

    /// The meaning of an expression that may hold no number.
    pub fn read_units(&self, expression: &Expression) -> Step<Reading> {
        refuse_numbers(expression)?;
        let mut reading = Reading::default();
        for word in expression.words() {
            self.extend(&mut reading, word, expression.is_compound())?;
        }
        Ok(reading)
    }

    pub fn check_limits(&self, product: &Product, at: usize) -> Result<()> {
        if product.values().any(|exponent| exponent.unsigned_abs() > MAX_EXPONENT as u32) {
            refuse!(at, "an exponent of the unit is beyond ±{MAX_EXPONENT}: use a smaller power");
        }
        if product.keys().filter(|(unit, prefix)| *prefix != 0 || !self.bases.contains(unit)).count()
            > MAX_FACTORS
        {
            refuse!(
                at,
                "a unit has at most {MAX_FACTORS} factors besides the base units: convert some to a common unit"
            );
        }
        Ok(())
    }

    /// Whether a word is several units with spaces between them, as `N m` is.
    pub fn is_spaced_product(&self, word: &str) -> bool {
        word.contains(' ') && word.split(' ').all(|part| self.find(part).is_some())
    }

    pub fn suggest_unit(&self, word: &str) -> String {
        if let Some(unit) = self.names.get(&naming::fold(word)) {
            return format!("did you mean `{}`?", self.units[*unit].entry.label.text);
        }
        if self.is_spaced_product(word) {
            return format!("did you mean `{}`?", word.replace(' ', "*"));
        }
        let mut known = self.symbols.keys().chain(self.constant_names.keys()).map(String::as_str);
        suggest(word, &mut known, "check the spelling, or define it in [units]")
    }
}

pub fn refuse_numbers(expression: &Expression) -> Result<()> {
    if !expression.is_only_words() {
        refuse!(
            0,
            "a unit holds no number: leave it out, or define a unit with that `scale` in a units.toml"
        );
    }
    Ok(())
}
