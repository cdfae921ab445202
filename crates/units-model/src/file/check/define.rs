//! Gives one entry its meaning, once those that it uses have theirs.

use super::amount::Evaluated;
use super::declare::{Prefixing, Unit};
use super::naming::has_operator;
use super::reading::{Reading, explain};
use super::size::{Size, located};
use super::{Constant, Meaning, Meanings, Node, Step};
use crate::file::Setting;
use crate::file::problem::refuse;
use crate::file::read::{Form, Text};
use crate::number::Scale;
use crate::table::{Compound, Def, Role, Shape, Tally};

/// The most products that a prefix passes through on its way to a factor. Each costs a call.
const MAX_LEADS: usize = 32;

impl<'a> Meanings<'a> {
    pub(super) fn define(&mut self, node: Node) -> Step<()> {
        self.current = Some(node);
        match node {
            Node::Unit(index) => self.units[index] = Some(self.define_unit(index)?),
            Node::Dimension(index) => self.dimensions[index] = Some(self.define_dimension(index)?),
            Node::Constant(index) => self.constants[index] = Some(self.define_constant(index)?),
        }
        Ok(())
    }

    pub(super) fn own_def(&self, index: usize) -> Step<Def<'a>> {
        self.def(self.declared.place(index))
    }

    /// A unit of this file as a factor of its own, or in its lane if it is a built-in base.
    fn itself(&self, index: usize) -> Step<Compound<'a>> {
        let def = self.own_def(index)?;
        Ok(if def.shape() == Shape::Atom { Compound::atom(def, 0) } else { def.product() })
    }

    fn define_dimension(&self, index: usize) -> Step<Tally<'a>> {
        let entry = &self.declared.dimensions[index];
        match (entry.form, self.declared.symbols.get(entry.definition.text.as_bytes())) {
            (Form::Base, Some(unit)) => Ok(Tally::of(&self.itself(unit)?)),
            (Form::Kind, _) => {
                Ok(self.size_of(&self.units_in(&entry.definition)?.terms, entry.definition.at)?.dimension)
            }
            _ => self.dimension_in(&entry.definition),
        }
    }

    fn define_constant(&self, index: usize) -> Step<Constant<'a>> {
        let entry = &self.declared.constants[index];
        let mut unit = self.units_in(&entry.unit)?;
        let Evaluated { mut size, is_bare, is_zero, .. } =
            self.amount(&entry.value, &self.size_of(&unit.terms, entry.unit.at)?.dimension)?;
        if is_bare {
            located(self.apply(&mut size, &unit.terms), entry.value.at)?;
        } else if unit.is_point() {
            refuse!(
                entry.value.at,
                "`{}` has an offset, so the value must be a bare number: write it in that unit",
                entry.unit.text
            );
        }
        for (.., halves) in &mut unit.terms {
            *halves = -*halves;
        }
        let mut in_unit = size.settled();
        located(self.apply(&mut in_unit, &unit.terms), entry.value.at)?;
        let value = if is_zero { 0.0 } else { in_unit.scale.to_f64() };
        Ok(Constant {
            value: if size.negative { -value } else { value },
            size,
            is_factor: !is_zero && !unit.is_point(),
        })
    }

    fn define_unit(&self, index: usize) -> Step<Meaning<'a>> {
        let unit = &self.declared.units[index];
        let entry = &unit.entry;
        let ways = u8::from(entry.scale.is_some())
            + u8::from(entry.product.is_some())
            + u8::from(entry.prefixed.is_some())
            + u8::from(entry.points_of.is_some());
        if ways > 1 || (ways == 0 && unit.base_of.is_none()) {
            refuse!(
                entry.key.at,
                "[units.{}] needs exactly one definition: give `scale`, or `product`, or `prefix` and `of`",
                entry.key.text
            );
        }
        let spelled_out =
            Some(&entry.label).filter(|label| has_operator(&label.text) && unit.role != Role::Level);
        let (mut offset, mut lead) = ((false, Scale::ONE), None);
        let (size, product) = if unit.base_of.is_some() {
            let mut size = Size::default();
            size.dimension = Tally::of(&self.itself(index)?);
            (size, self.itself(index)?)
        } else if let Some(difference) = unit.difference {
            let difference = self.def(difference)?;
            let size = self.size_of(&[(difference, 0, 2)], entry.key.at)?;
            if let Some(text) = &entry.offset {
                let zero = self.amount(text, &size.dimension)?.size;
                offset = (zero.negative, zero.scale);
            }
            (size, self.product_of((difference, 0))?)
        } else if unit.prefixed.is_some() {
            self.define_by_prefix(index)?
        } else if let Some(text) = entry.product.as_ref().or(spelled_out) {
            let reading = self.product_in(text)?;
            lead = self.lead(unit, &reading);
            (self.size_of(&reading.terms, text.at)?, reading.product()?)
        } else {
            self.define_by_scale(index)?
        };
        Ok(Meaning { size, offset, product, lead, is_alias: false })
    }

    fn product_in(&self, text: &Text) -> Step<Reading<'a>> {
        let reading = self.units_in(text)?;
        if reading.is_point() {
            refuse!(
                text.at,
                "`{}` has an offset, so it is no product: give this unit a `scale` and an `offset`",
                text.text
            );
        }
        Ok(reading)
    }

    /// The size of a unit that is a prefix on another.
    pub(super) fn prefixed_size(&self, unit: &Unit) -> Step<Option<Size<'a>>> {
        let Some((root, prefixing)) = unit.prefixed else { return Ok(None) };
        let (root, at) = (self.def(root)?, unit.entry.label.at);
        Ok(Some(match prefixing {
            Prefixing::BuiltIn(number) => self.size_of(&[(root, number, 2)], at)?,
            Prefixing::Own(prefix) => {
                let mut size = self.size_of(&[(root, 0, 2)], at)?;
                size.push(&self.prefixes[prefix], 2)?;
                located(self.apply(&mut size, &[]), at)?;
                size
            }
        }))
    }

    fn define_by_prefix(&self, index: usize) -> Step<(Size<'a>, Compound<'a>)> {
        let unit = &self.declared.units[index];
        let size = self.prefixed_size(unit)?.unwrap_or_default();
        // If text can already name it, the entry must be that same unit. A prefix that the wider catalog
        // allows does not count in a user's file, whose types must not change as the catalog grows.
        if let Some((root, Prefixing::BuiltIn(prefix))) = unit.prefixed
            && let root = self.def(root)?
            && (root.takes(prefix)
                || (self.declared.id < Setting::FIRST_ID && self.scope.allows(root, prefix)))
        {
            match self.own_meaning(root)? {
                None => return Ok((size, self.product_of(root.declared(prefix))?)),
                Some(own) if own.lead.is_some() => return Ok((size, self.product_of((root, prefix))?)),
                Some(_) => {}
            }
        }
        Ok((size, self.itself(index)?))
    }

    fn define_by_scale(&self, index: usize) -> Step<(Size<'a>, Compound<'a>)> {
        let unit = &self.declared.units[index];
        let text = unit.entry.scale.as_ref().unwrap_or(&unit.entry.label);
        let Evaluated { mut size, mut units, is_bare, is_only_units, .. } = self.scale(text)?;
        if is_bare {
            let Some(dimension) = &unit.entry.dimension else {
                refuse!(
                    text.at,
                    "a bare number does not say what the unit measures: add a `dimension`, or a unit after the number"
                );
            };
            size.dimension = self.dimension_in(dimension)?;
            units.tally = size.dimension;
        }
        let tally = match unit.role {
            Role::Level if units.is_point() => {
                refuse!(
                    text.at,
                    "the reference of a level has an offset: use a unit that has none, such as K"
                )
            }
            Role::Level => size.dimension,
            // A difference that is the size of another unit cancels against it, as delta_C does against K.
            Role::Difference if is_only_units => units.tally,
            _ => return Ok((size, self.itself(index)?)),
        };
        Ok((size, located(tally.finish().map_err(|excess| explain(excess, "unit").into()), text.at)?))
    }

    /// A prefix goes on the first factor of a product such as W*h, but on the whole of N.
    fn lead(&self, unit: &Unit, reading: &Reading<'a>) -> Option<Def<'a>> {
        let &(first, 0, 2) = reading.terms.first()? else { return None };
        if unit.prefixes == 0 || unit.prefixes & !first.prefixes() != 0 {
            return None;
        }
        let is_base =
            |def| matches!(self.own_index(def), Some(index) if self.declared.units[index].base_of.is_some());
        let is_coherent = reading.product().ok()?.terms().all(|term| term.prefix == 0 && is_base(term.def));
        let mut inner = first;
        for _ in 0..MAX_LEADS {
            match self.lead_of(inner).ok()? {
                Some(next) => inner = next,
                None => return (!is_coherent || has_operator(&unit.entry.label.text)).then_some(first),
            }
        }
        None
    }
}
