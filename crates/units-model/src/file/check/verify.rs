//! Checks that need every definition, and the choice of which products get a marker type.

use alloc::string::String;
use alloc::vec::Vec;

use super::amount::Evaluated;
use super::naming::{has, has_operator};
use super::{Meaning, Meanings, Node};
use crate::file::Map;
use crate::file::problem::{Result, refuse};
use crate::file::read::Text;
use crate::table::layout::flag;
use crate::table::{Compound, Layer, Role, Shape};

/// Twice the largest exponent on which the core's naming trees branch.
const MAX_BRANCH: u8 = 8;

/// The base units that have a place of their own in the types.
const SLOTS: usize = 4;

pub fn all(meanings: &mut Meanings<'_>) -> Result<()> {
    let mut named = Map::default();
    for index in 0..meanings.units.len() {
        meanings.current = Some(Node::Unit(index));
        let Some(meaning) = &meanings.units[index] else { continue };
        meanings.verify_definition(index, meaning)?;
        meanings.verify_expressions(index, meaning)?;
        let is_alias = meanings.is_alias(index, meaning, &mut named)?;
        if let Some(meaning) = &mut meanings.units[index] {
            meaning.is_alias = is_alias;
        }
    }
    for index in 0..meanings.constants.len() {
        meanings.current = Some(Node::Constant(index));
        meanings.verify_shadows(&meanings.declared.constants[index].value)?;
    }
    meanings.current = None;
    Ok(())
}

/// Bytes that tell a product from every other.
fn identity(product: &Compound<'_>) -> Vec<u8> {
    let mut bytes = product.lanes().to_vec();
    for term in product.terms() {
        bytes.extend_from_slice(&term.order().to_be_bytes());
        bytes.push(term.halves as u8);
    }
    bytes
}

impl<'a> Meanings<'a> {
    fn verify_definition(&self, index: usize, meaning: &Meaning<'a>) -> Result<()> {
        let unit = &self.declared.units[index];
        let (entry, size) = (&unit.entry, &meaning.size);
        if let Some(declared) = &entry.dimension
            && !self.agree(&self.dimension_in(declared)?, &size.dimension)
        {
            let (label, found) = (&entry.label.text, self.describe(&size.dimension));
            let definition = entry.scale.as_ref().or(entry.product.as_ref()).unwrap_or(declared);
            let remedy = entry.scale.as_ref().and_then(|scale| self.shadow_remedy(&scale.text));
            refuse!(
                definition.at,
                "`{label}` is declared as {}, but its definition is {found}: {}",
                declared.text,
                remedy.as_deref().unwrap_or("change the dimension or the definition")
            );
        }
        for amount in &[&entry.scale, &entry.offset] {
            if let (1.., Some(text)) = (self.constants.len(), amount) {
                self.verify_shadows(text)?;
            }
        }
        if let Some(offset) = &unit.zero_offset {
            self.amount(offset, &size.dimension)?;
        }
        if entry.flags & flag::GAUGE != 0 && unit.role != Role::Point {
            refuse!(entry.key.at, "a gauge unit counts from an offset: add one, as in offset = \"1 atm\"");
        }
        // A base unit, and a label such as px/s, have their size whatever the entry says.
        if unit.base_of.is_none() && !has_operator(&entry.label.text) {
            return Ok(());
        }
        let differs = match (&entry.scale, self.prefixed_size(unit)?) {
            (Some(scale), _) => {
                let Evaluated { size: stated, units, .. } = self.scale(scale)?;
                !stated.is_like(size)
                    || !(units.terms.is_empty() || self.agree(&stated.dimension, &size.dimension))
            }
            (None, Some(stated)) => !stated.is_like(size),
            (None, None) => false,
        };
        let (at, label) = (entry.scale.as_ref().unwrap_or(&entry.label).at, &entry.label.text);
        let is_special = entry.product.is_some() || unit.role != Role::Plain;
        if unit.base_of.is_some() && (differs || is_special) {
            refuse!(at, "`{label}` is the base of its dimension: give it scale = 1 and no offset");
        }
        if differs {
            refuse!(
                at,
                "the scale is not the size of `{label}`, which its label spells out: mend the scale, or choose a plain label"
            );
        }
        Ok(())
    }

    fn spells(&self, symbol: &Text, product: &Compound<'a>) -> bool {
        matches!(self.spelled(symbol), Some(own) if own.same(product))
    }

    /// A symbol such as `km/h` must mean what the grammar makes of it. That of a level is one word.
    fn verify_expressions(&self, index: usize, meaning: &Meaning<'a>) -> Result<()> {
        let unit = &self.declared.units[index];
        for symbol in unit.entry.symbols() {
            if !has_operator(&symbol.text) || !has(&unit.symbols, &symbol.text) {
                continue;
            }
            let is_sound = match unit.role {
                Role::Level => self.spelled(symbol).is_none(),
                role => role == Role::Plain && self.spells(symbol, &meaning.product),
            };
            if !is_sound {
                refuse!(
                    symbol.at,
                    "`{}` would be read as a product that is not this unit: define it by that `product`, or choose a plain symbol",
                    symbol.text
                );
            }
        }
        Ok(())
    }

    /// The symbol that `{:#}` prints, with the powers of a product raised: `m/s²`.
    pub fn unicode(&self, index: usize, meaning: &Meaning<'a>) -> String {
        let unit = &self.declared.units[index];
        let is_product = unit.role == Role::Plain && !self.is_atom(index, meaning);
        if unit.entry.unicode.is_none() && is_product {
            let mut raised = Text::default();
            for character in unit.unicode.chars() {
                if matches!(character, '2' | '3') && raised.text.ends_with('^') {
                    raised.text.pop();
                }
                raised.text.push(match character {
                    '*' => '·',
                    '2' => '²',
                    '3' => '³',
                    other => other,
                });
            }
            if raised.text != unit.unicode && self.spells(&raised, &meaning.product) {
                return raised.text;
            }
        }
        unit.unicode.clone()
    }

    /// Whether a unit is a factor of its own, or a built-in base.
    pub fn is_atom(&self, index: usize, meaning: &Meaning<'a>) -> bool {
        self.own_def(index).is_ok_and(|def| {
            matches!(def.shape(), Shape::Base(_)) || meaning.product.sole_atom() == Some(def)
        })
    }

    /// A product gets a marker if it has none yet, and the naming tree of its first atom is this
    /// file's to fill. The types sort prefixed atoms first, and then those of the latest file.
    fn is_alias(&self, index: usize, meaning: &Meaning<'a>, named: &mut Map) -> Result<bool> {
        let (unit, product) = (&self.declared.units[index], &meaning.product);
        if unit.role != Role::Plain || self.is_atom(index, meaning) {
            return Ok(false);
        }
        let is_core = self.own.is_some_and(|own| own.layer == Layer::Core);
        let branches = |halves: i8| halves % 2 == 0 && halves.unsigned_abs() <= MAX_BRANCH;
        let (mut fits, mut is_own, mut bases) = (true, is_core, Vec::new());
        for term in product.terms() {
            is_own = self.own_index(term.def).is_some();
            fits &= term.prefix == 0 && (branches(term.halves) || !is_own);
        }
        let lanes = product.lanes();
        for (lane, &halves) in lanes.iter().enumerate() {
            fits &= branches(halves as i8) || (lane >= SLOTS && !is_core);
            if halves != 0 {
                bases.push(halves);
            }
        }
        let is_one_unit =
            product.sole_atom().is_some() || (product.term(0).is_none() && matches!(bases[..], [2]));
        let has_marker = unit.entry.flags & flag::UNLISTED == 0
            && fits
            && is_own
            && !is_one_unit
            && named.get_or(&identity(product), index) == index;
        if !has_marker && meaning.lead.is_none() && unit.prefixes != 0 {
            refuse!(
                unit.entry.key.at,
                "`{}` is only another name for its product, so it takes no prefix: define it by a `scale`",
                unit.entry.label.text
            );
        }
        Ok(!has_marker)
    }
}
