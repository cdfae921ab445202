//! From an expression of numbers, constants and units to an amount in coherent units.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::expression::{self, Expression, Mention, within};
use super::reading::{Reading, Written, explain};
use super::{Meanings, Node, Step, Stop, naming};
use crate::file::problem::{Problem, Result, refuse, suggest};
use crate::file::read::Text;
use crate::number::Scale;
use crate::syntax::grammar::Token;
use crate::table::layout::{List, flag, lane_key};
use crate::table::{BASES, Def, Layer, Prefix, Shape, Tally, Term, Usage};

/// The range within which a scale and its reciprocal are normal `f64` values.
const RANGE: core::ops::RangeInclusive<f64> = 1e-307..=1e307;
/// The bits by which one factor may pass that range, which keeps binary exponents far from overflow.
const MAX_FACTOR_BITS: u64 = 33_220;

#[derive(Clone)]
pub struct Size<'a> {
    pub negative: bool,
    pub scale: Scale,
    /// As a product of base units.
    pub dimension: Tally<'a>,
    /// Whether the scale is one factor as it was given, or the result of multiplying. A lone factor
    /// is kept as it is, down to its last bit.
    is_lone: Option<bool>,
}

impl Default for Size<'_> {
    fn default() -> Self {
        Self { negative: false, scale: Scale::ONE, dimension: Tally::ONE, is_lone: None }
    }
}

fn out_of_range<T>() -> Result<T> {
    refuse!(0, "the value would be zero or not finite as an f64: keep it between 1e-307 and 1e307")
}

impl<'a> Size<'a> {
    pub fn push(&mut self, factor: &Scale, halves: i32) -> Result<()> {
        if u64::from(factor.wide.magnitude().unsigned_abs()) * u64::from(halves.unsigned_abs())
            > 2 * MAX_FACTOR_BITS
        {
            return out_of_range();
        }
        self.scale = match self.is_lone {
            None if halves == 2 => *factor,
            Some(true) => Scale::ONE.times(&self.scale, 2).times(factor, halves),
            _ => self.scale.times(factor, halves),
        };
        self.is_lone = Some(self.is_lone.is_none() && halves == 2);
        Ok(())
    }

    /// The same size as one factor, for a further product.
    pub fn settled(&self) -> Self {
        Self { is_lone: Some(true), ..self.clone() }
    }

    fn check_range(&self) -> Result<()> {
        if !RANGE.contains(&self.scale.to_f64()) {
            return out_of_range();
        }
        bases(&self.dimension).map(drop)
    }

    pub fn is_like(&self, other: &Self) -> bool {
        (self.scale.to_f64() / other.scale.to_f64() - 1.0).abs() < 2.4e-12
    }
}

/// Twice the exponent of each built-in base, and the other bases.
pub fn bases<'a>(dimension: &Tally<'a>) -> Result<([u8; BASES], Vec<Term<'a>>)> {
    let explain = |excess| explain(excess, "dimension");
    let mut others = Vec::new();
    while let Some(term) = dimension.term(others.len()).map_err(explain)? {
        others.push(term);
    }
    Ok((dimension.lanes().map_err(explain)?, others))
}

fn multiply<'a>(total: &mut Tally<'a>, factor: &Tally<'a>, halves: i32) -> Result<()> {
    let (lanes, others) = bases(factor)?;
    total.add_lanes(&lanes, halves);
    others.into_iter().for_each(|term| total.add_term(term, halves));
    Ok(())
}

impl<'a> Meanings<'a> {
    /// The size of a unit or a constant, of any file.
    pub fn size_of_def(&self, def: Def<'a>) -> Step<Size<'a>> {
        Ok(match self.own_meaning(def)? {
            Some(own) => own.size.clone(),
            None => {
                Size { scale: def.scale(), dimension: Tally::of_bases(def.dimension()), ..Size::default() }
            }
        })
    }

    fn own_base(&self, def: Def<'_>) -> Option<&'a Text> {
        let base = self.declared.units.get(self.own_index(def)?)?.base_of?;
        Some(&self.declared.dimensions[base].name)
    }

    /// See `layout::lane_key`.
    pub fn key(&self, dimension: &Tally<'a>) -> i128 {
        let (lanes, others) = bases(dimension).unwrap_or_default();
        let mut key = (0..BASES).map(|lane| lane_key(lane) * i128::from(lanes[lane] as i8)).sum();
        for Term { def, halves, .. } in others {
            let own = self.own_base(def).map(|name| {
                let seed = naming::hash(naming::hash(self.family, &name.text), def.label());
                i128::from(naming::hash(seed, "high") >> 32) << 64 | i128::from(naming::hash(seed, "low") | 1)
            });
            key += own.unwrap_or(def.dimension_key() / 2) * i128::from(halves);
        }
        key
    }

    pub fn agree(&self, a: &Tally<'a>, b: &Tally<'a>) -> bool {
        self.key(a) == self.key(b)
    }

    /// A dimension in the words of the files, such as `velocity` or `length*time^-3`.
    pub fn describe(&self, dimension: &Tally<'a>) -> String {
        let parents = || self.scope.0.iter().filter(|table| self.own.is_none_or(|own| own.id != table.id));
        let mut own = self.dimensions.iter().zip(&self.declared.dimensions);
        let own = own.find(|(known, _)| known.as_ref().is_some_and(|known| self.agree(known, dimension)));
        if let Some(kind) = parents().find_map(|table| table.kind_of(self.key(dimension))) {
            return kind.name.into();
        } else if let Some((_, entry)) = own {
            return naming::snake(&entry.name.text);
        }
        let (lanes, others) = bases(dimension).unwrap_or_default();
        let built_in = self.scope.layer(Layer::Core).flat_map(|core| core.list(List::Bases)).zip(lanes);
        let terms = built_in.map(|(term, halves)| Term { halves: halves as i8, ..term }).chain(others);
        let mut factors = Vec::new();
        for Term { def, halves, .. } in terms.filter(|term| term.halves != 0) {
            let name = self.own_base(def).map(|name| name.text.as_str());
            let name = name.or(def.table.kind_of(def.dimension_key()).map(|kind| kind.name)).unwrap_or("");
            factors.push(match halves {
                2 => name.into(),
                _ if halves % 2 == 0 => format!("{name}^{}", halves / 2),
                _ => format!("{name}^({halves}/2)"),
            });
        }
        factors.join("*")
    }

    pub fn dimension_in(&self, text: &Text) -> Step<Tally<'a>> {
        within(text, &mut |text| {
            let expression = Expression::amount(text)?;
            if !expression.is_only_words() || expression.words().any(|word| word.zeros != 0) {
                refuse!(0, "a dimension holds no number: write it as in length/time");
            }
            let mut total = Tally::ONE;
            for word in expression.words() {
                multiply(&mut total, &self.dimension_named(word.text)?, word.halves)?;
            }
            bases(&total)?;
            Ok(total)
        })
    }

    fn dimension_named(&self, word: &str) -> Step<Tally<'a>> {
        let name = naming::snake(&word.split_whitespace().collect::<Vec<_>>().join(" "));
        if let Some(index) = self.declared.dimension_names.get(name.as_bytes()) {
            return self.dimensions[index].ok_or(Stop::Needs(Node::Dimension(index)));
        }
        let kinds = || self.scope.0.iter().flat_map(|table| table.kinds());
        if let Some(kind) =
            kinds().find(|kind| kind.name == name || kind.is_base && naming::snake(kind.name) == name)
        {
            return Ok(Tally::of_bases(kind.dimension));
        }
        let own = self.declared.dimension_names.iter().map(|(name, _)| name);
        let otherwise = "use one such as length or length/time, or define it in [dimensions]";
        let remedy = suggest(word, &mut own.chain(kinds().map(|kind| kind.name.as_bytes())), otherwise);
        refuse!(0, "unknown dimension `{word}`: {remedy}")
    }

    /// Multiplies a size by units.
    pub fn apply(&self, size: &mut Size<'a>, terms: &[Written<'a>]) -> Step<()> {
        for &(def, prefix, halves) in terms {
            let own = self.size_of_def(def)?;
            if self.own_base(def).is_none() && !matches!(def.shape(), Shape::Base(_)) {
                size.push(&own.scale, halves)?;
            }
            multiply(&mut size.dimension, &own.dimension, halves)?;
            match Prefix::get(def.table, prefix) {
                Prefix::None => {}
                Prefix::Named(named) if self.own_index(named).is_some() => {
                    size.push(&self.prefixes[usize::from(prefix) - 1].scale, halves)?
                }
                prefix => size.push(&prefix.scale(), halves)?,
            }
        }
        Ok(size.check_range()?)
    }

    pub fn size_of(&self, terms: &[Written<'a>], at: usize) -> Step<Size<'a>> {
        let mut size = Size::default();
        located(self.apply(&mut size, terms), at)?;
        Ok(size)
    }

    /// The value of numbers, constants and units. The units also go into `units`.
    fn evaluate(&self, expression: &Expression<'_>, units: &mut Reading<'a>) -> Step<Size<'a>> {
        let mut size = Size { negative: expression.negative, ..Size::default() };
        let mut follows_number = false;
        for power in &expression.powers {
            follows_number |= power.is_spaced;
            if let Token::Number(written) = power.token {
                match expression::number(written, power.at)? {
                    (0 | 1, 0) => {}
                    (digits, ten) => size.push(&Scale::decimal(digits, ten), power.halves)?,
                }
            } else if let Some(word) = Mention::of(power) {
                if !self.apply_constant(&mut size, word, follows_number)? {
                    if ["inf", "nan"].contains(&word.text) {
                        refuse!(0, "the value is not finite: give a number");
                    }
                    self.extend(units, word, expression.is_compound())?;
                }
            } else {
                size.push(&Scale::PI, power.halves)?;
            }
        }
        units.product()?;
        self.apply(&mut size, &units.terms)?;
        Ok(size)
    }

    /// Multiplies by the constant that a word names, if it names one. A unit's symbol comes first,
    /// unless it is of the wider catalog.
    fn apply_constant(&self, size: &mut Size<'a>, word: Mention<'_>, follows_number: bool) -> Step<bool> {
        let Mention { text, halves, .. } = word;
        let own = self.declared.constant_names.get(text.as_bytes());
        let unit = self.find(text).filter(|unit| unit.source.layer != Layer::Wider);
        if let (Some(index), Some(_)) = (own, unit)
            && !follows_number
            && self.current != Some(Node::Constant(index))
        {
            let mut as_unit = Reading::default();
            self.extend(&mut as_unit, Mention { halves: 2, ..word }, false)?;
            let [as_unit, as_constant] = [as_unit, self.units_in(&self.declared.constants[index].unit)?];
            // If the dimensions differ, the wrong reading cannot pass for the right one.
            if self.agree(
                &self.size_of(&as_unit.terms, 0)?.dimension,
                &self.size_of(&as_constant.terms, 0)?.dimension,
            ) {
                refuse!(
                    0,
                    "`{text}` could be this file's constant or the unit: give the constant another name, or write the unit after a number and a space, as in \"1 {text}\""
                );
            }
        }
        let other = || self.scope.0.iter().find_map(|table| table.word(text.as_bytes(), Usage::Constant));
        let (constant, is_factor) = match own {
            _ if unit.is_some() || word.zeros != 0 => return Ok(false),
            Some(index) => {
                let constant = self.constants[index].as_ref().ok_or(Stop::Needs(Node::Constant(index)))?;
                (constant.size.clone(), constant.is_factor)
            }
            None => {
                let Some(def) = other().map(|word| word.def) else { return Ok(false) };
                (
                    Size { negative: def.has(flag::NEGATIVE), ..self.size_of_def(def)? },
                    !def.has(flag::NO_FACTOR),
                )
            }
        };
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

    pub fn scale(&self, text: &Text, units: &mut Reading<'a>) -> Step<Size<'a>> {
        within(text, &mut |text| {
            let expression = Expression::amount(text)?;
            let size = self.evaluate(&expression, units)?;
            if expression.is_zero() || size.negative {
                let what = if expression.is_zero() { "zero" } else { "negative" };
                refuse!(0, "the scale is {what}: give the size of the unit, which is above zero");
            }
            Ok(size)
        })
    }

    /// The scale of a prefix.
    pub fn number(&self, text: &Text) -> Result<Size<'static>> {
        Ok(Size { scale: self.scale(text, &mut Reading::default())?.scale, ..Size::default() })
    }

    /// An offset or the value of a constant, and whether it is a bare number.
    pub fn amount(&self, text: &Text, dimension: &Tally<'a>) -> Step<(Size<'a>, bool)> {
        within(text, &mut |text| {
            let (expression, mut units) = (Expression::amount(text)?, Reading::default());
            let size = self.evaluate(&expression, &mut units)?;
            let is_bare = expression.words().next().is_none();
            if units.is_point() {
                refuse!(0, "the unit has an offset of its own: use one that has none, such as K");
            }
            if !is_bare && !self.agree(&size.dimension, dimension) {
                let (found, wanted) = (self.describe(&size.dimension), self.describe(dimension));
                refuse!(0, "the dimension is {found}, not {wanted}: use a unit of {wanted}");
            }
            Ok((size, is_bare))
        })
    }
}

/// Moves a problem to an offset.
pub fn located<T>(step: Step<T>, at: usize) -> Step<T> {
    match step {
        Err(Stop::Wrong(problem)) => Err(Stop::Wrong(Problem { at, ..problem })),
        other => other,
    }
}
