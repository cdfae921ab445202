//! Gives one entry its meaning, once those that it uses have theirs.

use super::lookup::{Step, Stop};
use super::model::{Atom, Factor, MAX_EXPONENT, Model, Node, Product, Reading, Role, Size, multiply, only};
use super::naming::{self, has_operator};
use crate::problem::{Problem, Result, refuse, suggest};
use crate::read::expression::{self, Expression, Leaf};
use crate::read::{Form, Text};

/// The powers of ten within which a scale and its reciprocal are normal `f64` values.
const MAX_MAGNITUDE: f64 = 307.0;
/// The same for a single factor, which keeps the core's binary exponents far from overflow.
const MAX_FACTOR_MAGNITUDE: f64 = 1e4;

/// Parses an expression of the file and works on it. Problems point at its line, and quote it.
fn within<T>(text: &Text, work: &mut dyn FnMut(&Expression) -> Step<T>) -> Step<T> {
    match expression::parse(&text.text).map_err(Stop::Wrong).and_then(|parsed| work(&parsed)) {
        Err(Stop::Wrong(Problem { message, .. })) => {
            let quoted: String = text.text.chars().take(60).collect();
            refuse!(text.at, "in {quoted:?}, {message}")
        }
        other => other,
    }
}

impl Size {
    /// The scale of a prefix.
    pub fn of_number(text: &Text) -> Result<Self> {
        let size = Model::default().scale(text, &mut Reading::default());
        size.map_err(Stop::into_problem)
    }

    fn push(&mut self, factor: Factor, magnitude: f64, power: i32) -> Result<()> {
        let magnitude = magnitude * f64::from(power);
        if magnitude.abs() > MAX_FACTOR_MAGNITUDE {
            return Self { magnitude, ..Self::default() }.check_range();
        }
        self.factors.push((factor, power));
        self.magnitude += magnitude;
        Ok(())
    }

    fn check_range(&self) -> Result<()> {
        if self.magnitude.abs() > MAX_MAGNITUDE {
            refuse!(
                0,
                "the value would be zero or not finite as an f64: keep it between 1e-{MAX_MAGNITUDE} and 1e{MAX_MAGNITUDE}"
            );
        }
        if self.dimension.values().any(|exponent| exponent.unsigned_abs() > MAX_EXPONENT as u32) {
            refuse!(0, "an exponent of the dimension is beyond ±{MAX_EXPONENT}: use a smaller power");
        }
        Ok(())
    }

    pub fn is_like(&self, other: &Self) -> bool {
        (self.magnitude - other.magnitude).abs() < 1e-12
    }
}

impl Model {
    pub fn define(&mut self, node: Node) -> Step<()> {
        match node {
            Node::Unit(index) => self.define_unit(index),
            Node::Dimension(index) => self.define_dimension(index),
            Node::Constant(index) => self.define_constant(index),
        }
    }

    pub fn units_in(&self, text: &Text) -> Step<Reading> {
        within(text, &mut |expression| self.read_units(expression))
    }

    pub fn dimension_in(&self, text: &Text) -> Step<Product> {
        within(text, &mut |expression| {
            if !expression.is_only_words() {
                refuse!(0, "a dimension holds no number: write it as in length/time");
            }
            let mut size = Size::default();
            for (word, _, power) in expression.words() {
                let Some(&index) = self.dimension_names.get(&naming::snake(word)) else {
                    let otherwise = "use one such as length or length/time, or define it in [dimensions]";
                    let remedy =
                        suggest(word, &mut self.dimension_names.keys().map(String::as_str), otherwise);
                    refuse!(0, "unknown dimension `{word}`: {remedy}");
                };
                let bases =
                    self.dimensions[index].bases.as_ref().ok_or(Stop::Needs(Node::Dimension(index)))?;
                multiply(&mut size.dimension, bases, power);
            }
            size.check_range()?;
            Ok(size.dimension)
        })
    }

    /// Multiplies a size by units.
    fn apply(&self, size: &mut Size, terms: &[(Atom, i32)]) -> Result<()> {
        for &((unit, prefix), power) in terms {
            let own = &self.units[unit].size;
            size.push(Factor::Unit(unit), own.magnitude, power)?;
            multiply(&mut size.dimension, &own.dimension, power);
            if prefix != 0 {
                size.push(Factor::Prefix(prefix), self.prefixes[prefix - 1].size.magnitude, power)?;
            }
        }
        size.check_range()
    }

    pub fn size_of(&self, terms: &[(Atom, i32)], at: usize) -> Result<Size> {
        let mut size = Size::default();
        self.apply(&mut size, terms).map_err(|problem| Problem { at, ..problem })?;
        Ok(size)
    }

    /// The value of numbers, constants and units. The units also go into `units`.
    fn evaluate(&self, expression: &Expression, units: &mut Reading) -> Step<Size> {
        let mut size = Size { negative: expression.negative, ..Size::default() };
        for (leaf, power) in &expression.factors {
            match *leaf {
                Leaf::Number(0 | 1, 0) => {}
                Leaf::Number(digits, ten) => {
                    size.push(Factor::Number(digits, ten), (digits as f64).log10() + f64::from(ten), *power)?
                }
                Leaf::Pi => size.push(Factor::Pi, std::f64::consts::PI.log10(), *power)?,
                Leaf::Word(ref word, at) => {
                    match self.constant_names.get(word).filter(|_| self.find(word).is_none()) {
                        Some(&index) => self.apply_constant(&mut size, index, *power)?,
                        None if ["inf", "nan"].contains(&word.as_str()) => {
                            refuse!(0, "the value is not finite: give a number")
                        }
                        None => self.extend(units, (word, at, *power), expression.is_compound())?,
                    }
                }
            }
        }
        self.apply(&mut size, &units.terms)?;
        Ok(size)
    }

    fn apply_constant(&self, size: &mut Size, index: usize, power: i32) -> Step<()> {
        let constant = &self.constants[index];
        if !constant.defined {
            return Err(Stop::Needs(Node::Constant(index)));
        }
        if constant.is_zero || self.is_point(&constant.unit) {
            refuse!(
                0,
                "`{}` is zero or a point on a scale, so it cannot be a factor: write a number and a unit",
                constant.entry.name.text
            );
        }
        size.negative ^= constant.size.negative && power % 2 != 0;
        multiply(&mut size.dimension, &constant.size.dimension, power);
        Ok(size.push(Factor::Constant(index), constant.size.magnitude, power)?)
    }

    fn is_point(&self, reading: &Reading) -> bool {
        reading.head.is_some_and(|unit| matches!(self.units[unit].role, Role::Point(_)))
    }

    pub fn scale(&self, text: &Text, units: &mut Reading) -> Step<Size> {
        within(text, &mut |expression| {
            let size = self.evaluate(expression, units)?;
            if expression.is_zero() || size.negative {
                let what = if expression.is_zero() { "zero" } else { "negative" };
                refuse!(0, "the scale is {what}: give the size of the unit, which is above zero");
            }
            Ok(size)
        })
    }

    /// An offset or the value of a constant, and whether it is a bare number.
    pub fn amount(&self, text: &Text, dimension: &Product) -> Step<(Size, bool)> {
        within(text, &mut |expression| {
            let mut units = Reading::default();
            let size = self.evaluate(expression, &mut units)?;
            let is_bare = expression.words().next().is_none();
            if self.is_point(&units) {
                refuse!(0, "the unit has an offset of its own: use one that has none, such as K");
            }
            if !is_bare && size.dimension != *dimension {
                let (found, wanted) = (self.describe(&size.dimension), self.describe(dimension));
                refuse!(0, "the dimension is {found}, not {wanted}: use a unit of {wanted}");
            }
            Ok((size, is_bare))
        })
    }

    fn define_dimension(&mut self, index: usize) -> Step<()> {
        let entry = &self.dimensions[index].entry;
        let mut unit = Reading::default();
        let bases = match entry.form {
            Form::Base => {
                self.symbols.get(&entry.definition.text).map(|unit| only((*unit, 0))).unwrap_or_default()
            }
            Form::Derived => self.dimension_in(&entry.definition)?,
            Form::Kind => {
                unit = self.units_in(&entry.definition)?;
                self.size_of(&unit.terms, entry.definition.at)?.dimension
            }
        };
        (self.dimensions[index].bases, self.dimensions[index].unit) = (Some(bases), unit);
        Ok(())
    }

    fn define_constant(&mut self, index: usize) -> Step<()> {
        let entry = &self.constants[index].entry;
        let unit = self.units_in(&entry.unit)?;
        let (mut size, is_bare) =
            self.amount(&entry.value, &self.size_of(&unit.terms, entry.unit.at)?.dimension)?;
        let located = |problem| Problem { at: entry.value.at, ..problem };
        if is_bare {
            self.apply(&mut size, &unit.terms).map_err(located)?;
        } else if self.is_point(&unit) {
            refuse!(
                entry.value.at,
                "`{}` has an offset, so the value must be a bare number: write it in that unit",
                entry.unit.text
            );
        } else {
            let inverse: Vec<_> = unit.terms.iter().map(|(atom, power)| (*atom, -power)).collect();
            self.apply(&mut size.clone(), &inverse).map_err(located)?;
        }
        let is_zero = expression::parse(&entry.value.text)?.is_zero();
        let constant = &mut self.constants[index];
        (constant.size, constant.unit, constant.is_zero, constant.defined) = (size, unit, is_zero, true);
        Ok(())
    }

    fn define_unit(&mut self, index: usize) -> Step<()> {
        let unit = &self.units[index];
        let entry = &unit.entry;
        let ways = [entry.scale.is_some(), entry.product.is_some(), entry.prefixed.is_some()];
        let ways = ways.iter().filter(|given| **given).count();
        if ways > 1 || (ways == 0 && unit.base_of.is_none()) {
            refuse!(
                entry.key.at,
                "[units.{}] needs exactly one definition: give `scale`, or `product`, or `prefix` and `of`",
                entry.key.text
            );
        }
        let (mut offset, mut lead) = (Size::default(), None);
        let (size, product) = if unit.base_of.is_some() {
            (Size { dimension: only((index, 0)), ..Size::default() }, only((index, 0)))
        } else if let (Role::Point(difference), Some(text)) = (unit.role, &entry.offset) {
            let product = self.product_of((difference, 0))?;
            let size = self.size_of(&[((difference, 0), 1)], text.at)?;
            offset = self.amount(text, &size.dimension)?.0;
            (size, product)
        } else if let Some(atom) = unit.prefixed {
            let product = self.product_of(atom)?;
            let is_known_product =
                self.takes(atom) && (atom.0 < self.own.units || self.units[atom.0].lead.is_some());
            let product = if is_known_product { self.implicit(atom, product)? } else { only((index, 0)) };
            (self.size_of(&[(atom, 1)], entry.label.at)?, product)
        } else if let Some(text) =
            entry.product.as_ref().or(Some(&entry.label).filter(|label| has_operator(&label.text)))
        {
            let reading = self.units_in(text)?;
            if self.is_point(&reading) {
                refuse!(
                    text.at,
                    "`{}` has an offset, so it is no product: give this unit a `scale` and an `offset`",
                    text.text
                );
            }
            lead = self.lead(index, &reading);
            (self.size_of(&reading.terms, text.at)?, reading.product)
        } else {
            self.define_by_scale(index)?
        };
        let unit = &mut self.units[index];
        (unit.size, unit.offset, unit.product, unit.lead, unit.defined) = (size, offset, product, lead, true);
        Ok(())
    }

    /// The product of a prefix and a unit, which is the built-in entry for them if there is one.
    fn implicit(&self, atom: Atom, product: Product) -> Step<Product> {
        match self.declared.get(&atom) {
            Some(&declared) if declared < self.own.units => self.product_of((declared, 0)),
            _ => Ok(product),
        }
    }

    fn define_by_scale(&self, index: usize) -> Step<(Size, Product)> {
        let unit = &self.units[index];
        let text = unit.entry.scale.as_ref().unwrap_or(&unit.entry.label);
        let mut units = Reading::default();
        let mut size = self.scale(text, &mut units)?;
        let parsed = expression::parse(&text.text)?;
        if parsed.words().next().is_none() {
            let Some(dimension) = &unit.entry.dimension else {
                refuse!(
                    text.at,
                    "a bare number does not say what the unit measures: add a `dimension`, or a unit after the number"
                );
            };
            size.dimension = self.dimension_in(dimension)?;
            units.product = size.dimension.clone();
        }
        // A difference that is the size of another unit cancels against it, as delta_C does against K.
        let cancels = unit.role == Role::Difference
            && parsed.is_only_words()
            && parsed.words().count() == units.terms.len();
        Ok((size, if cancels { units.product } else { only((index, 0)) }))
    }

    /// A prefix goes on the first factor of a product such as W*h, but on the whole of N.
    fn lead(&self, index: usize, reading: &Reading) -> Option<usize> {
        let unit = &self.units[index];
        let is_coherent =
            reading.product.keys().all(|atom| atom.1 == 0 && self.units[atom.0].base_of.is_some());
        match reading.terms.first() {
            _ if unit.prefixes == 0 || (is_coherent && !has_operator(&unit.entry.label.text)) => None,
            Some(&((first, 0), 1)) if unit.prefixes & !self.units[first].prefixes == 0 => Some(first),
            _ => None,
        }
    }
}
