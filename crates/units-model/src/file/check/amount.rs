//! From an expression of numbers, constants and units to an amount: a scale, an offset or a value.

use super::dimension::multiply;
use super::expression::{self, Expression, Mention, within};
use super::reading::Reading;
use super::size::Size;
use super::{Meanings, Node, Step, Stop};
use crate::file::latest_first;
use crate::file::problem::refuse;
use crate::file::read::Text;
use crate::number::Scale;
use crate::syntax::grammar::Token;
use crate::table::layout::flag;
use crate::table::{Found, Layer, Scope, Tally, Usage, Word};

pub struct Evaluated<'a> {
    /// A zero has the size of its other factors.
    pub size: Size<'a>,
    pub units: Reading<'a>,
    pub is_zero: bool,
    /// Whether it has no word.
    pub is_bare: bool,
    /// Whether it has no constant, and no number but 1.
    pub is_only_units: bool,
}

impl<'a> Meanings<'a> {
    pub fn scale(&self, text: &Text) -> Step<Evaluated<'a>> {
        within(text, &mut |text| {
            let amount = self.evaluate(text)?;
            if amount.is_zero || amount.size.negative {
                let what = if amount.is_zero { "zero" } else { "negative" };
                refuse!(0, "the scale is {what}: give the size of the unit, which is above zero");
            }
            Ok(amount)
        })
    }

    /// An offset or the value of a constant.
    pub fn amount(&self, text: &Text, dimension: &Tally<'a>) -> Step<Evaluated<'a>> {
        within(text, &mut |text| {
            let amount = self.evaluate(text)?;
            if amount.units.is_point() {
                refuse!(0, "the unit has an offset of its own: use one that has none, such as K");
            }
            if !amount.is_bare && !self.agree(&amount.size.dimension, dimension) {
                let (found, wanted) = (self.describe(&amount.size.dimension), self.describe(dimension));
                let remedy = self.shadow_remedy(text).unwrap_or(alloc::format!("use a unit of {wanted}"));
                refuse!(0, "the dimension is {found}, not {wanted}: {remedy}");
            }
            Ok(amount)
        })
    }

    fn evaluate(&self, text: &str) -> Step<Evaluated<'a>> {
        let (expression, mut units) = (Expression::amount(text)?, Reading::default());
        let mut size = Size::default();
        size.negative = expression.negative;
        let (is_compound, mut words) = (expression.is_compound(), 0);
        let (mut is_zero, mut has_number) = (false, false);
        for power in &expression.powers {
            if let Token::Number(written) = power.token {
                match expression::number(written, power.at)? {
                    (1, 0) => {}
                    (0, 0) => (is_zero, has_number) = (true, true),
                    (digits, ten) => {
                        has_number = true;
                        size.push(&Scale::decimal(digits, ten), power.halves)?;
                    }
                }
            } else if let Some(word) = Mention::of(power) {
                words += 1;
                if !self.apply_constant(&mut size, word)? {
                    if matches!(word.text, "inf" | "nan") {
                        refuse!(0, "the value is not finite: give a number");
                    }
                    self.extend(&mut units, word, is_compound)?;
                }
            } else {
                has_number = true;
                size.push(&Scale::PI, power.halves)?;
            }
        }
        units.product()?;
        self.apply(&mut size, &units.terms)?;
        let is_only_units = !(has_number || expression.negative) && words == units.terms.len();
        Ok(Evaluated { size, units, is_zero, is_bare: words == 0, is_only_units })
    }

    /// The unit that a word means even if a constant has that name. One of the wider catalog or of a
    /// convention never does.
    pub(super) fn unit_before_constant(&self, word: &str) -> Option<Found<'a>> {
        let found = self.find(word)?;
        match found.source.layer {
            Layer::File | Layer::Core => Some(found),
            Layer::Convention => Scope(&[found.source.core()]).find(word).and(Some(found)),
            Layer::Wider => None,
        }
    }

    /// The size of the constant that a word names, and whether it can be a factor.
    fn constant(&self, word: &str) -> Step<Option<(Size<'a>, bool)>> {
        if self.unit_before_constant(word).is_some() {
            return Ok(None);
        }
        if let Some(index) = self.declared.constant_names.get(word.as_bytes()) {
            let Some(own) = &self.constants[index] else { return Err(Stop::Needs(Node::Constant(index))) };
            return Ok(Some((own.size.clone(), own.is_factor)));
        }
        for table in &latest_first(self.scope) {
            if let Some(Word { def, .. }) = table.word(word.as_bytes(), Usage::Constant) {
                let mut size = self.size_of_def(def)?;
                size.negative = def.has(flag::NEGATIVE);
                return Ok(Some((size, !def.has(flag::NO_FACTOR))));
            }
        }
        Ok(None)
    }

    /// Multiplies by the constant that a word names, and says whether it names one.
    fn apply_constant(&self, size: &mut Size<'a>, word: Mention<'_>) -> Step<bool> {
        let Mention { text, halves, zeros: 0, .. } = word else { return Ok(false) };
        let Some((constant, is_factor)) = self.constant(text)? else { return Ok(false) };
        if !is_factor {
            refuse!(
                0,
                "`{text}` is zero or a point on a scale, so it cannot be a factor: write a number and a unit"
            );
        }
        if constant.negative && halves % 2 != 0 {
            refuse!(0, "`{text}` is negative, so it has no root: use a whole power");
        }
        size.negative ^= constant.negative && halves % 4 != 0;
        multiply(&mut size.dimension, &constant.dimension, halves)?;
        size.push(&constant.scale, halves)?;
        Ok(true)
    }
}
