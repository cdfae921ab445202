//! Checks that need every definition, and the choice of which products get a marker type.

use super::lookup::Stop;
use super::model::{Atom, Model, Product, Reading, Role};
use super::naming::{self, has_operator};
use crate::problem::{Result, refuse};
use crate::read::Text;
use crate::sorted::SortedMap;

/// The largest exponent on which the core's naming trees branch.
const MAX_BRANCH: i32 = 4;

pub fn all(model: &mut Model) -> Result<()> {
    for index in model.own_units() {
        model.verify_definition(index)?;
        model.verify_expressions(index)?;
    }
    for index in model.own_units() {
        if model.is_atom(index) {
            model.named.insert(model.units[index].product.clone(), index);
        }
    }
    for index in model.own_units() {
        model.name_product(index)?;
    }
    Ok(())
}

impl Model {
    fn verify_definition(&self, index: usize) -> Result<()> {
        let unit = &self.units[index];
        let entry = &unit.entry;
        if let Some(declared) = &entry.dimension
            && self.dimension_in(declared).map_err(Stop::into_problem)? != unit.size.dimension
        {
            let (label, found) = (&entry.label.text, self.describe(&unit.size.dimension));
            let at = entry.scale.as_ref().or(entry.product.as_ref()).unwrap_or(declared).at;
            refuse!(
                at,
                "`{label}` is declared as {}, but its definition is {found}: change the dimension or the definition",
                declared.text
            );
        }
        if let Some(offset) = &unit.zero_offset {
            self.amount(offset, &unit.size.dimension).map_err(Stop::into_problem)?;
        }
        // A base unit, and a label such as px/s, have their size whatever the entry says.
        let mut units = Reading::default();
        let stated = match (&entry.scale, unit.prefixed) {
            (Some(scale), _) => Some(self.scale(scale, &mut units).map_err(Stop::into_problem)?),
            (_, Some(atom)) => Some(self.size_of(&[(atom, 1)], entry.key.at)?),
            _ => None,
        };
        let differs = stated.is_some_and(|stated| {
            !stated.is_like(&unit.size)
                || (!units.terms.is_empty() && stated.dimension != unit.size.dimension)
        });
        let at = entry.scale.as_ref().unwrap_or(&entry.label).at;
        if unit.base_of.is_some() && (differs || entry.product.is_some() || entry.offset.is_some()) {
            refuse!(
                at,
                "`{}` is the base of its dimension: give it scale = 1 and no offset",
                entry.label.text
            );
        }
        if differs {
            refuse!(
                at,
                "the scale is not the size of `{}`, which its label spells out: mend the scale, or choose a plain label",
                entry.label.text
            );
        }
        Ok(())
    }

    /// A symbol such as `km/h` must mean what the grammar makes of it.
    fn verify_expressions(&mut self, index: usize) -> Result<()> {
        let unit = &self.units[index];
        let entry = &unit.entry;
        let agrees = |symbol: &Text| {
            self.units_in(symbol)
                .is_ok_and(|reading| reading.product == unit.product && unit.role == Role::Plain)
        };
        for symbol in entry.symbols() {
            if has_operator(&symbol.text) && !agrees(symbol) {
                refuse!(
                    symbol.at,
                    "`{}` would be read as a product that is not this unit: define it by that `product`, or choose a plain symbol",
                    symbol.text
                );
            }
        }
        if entry.unicode.is_none() && !self.is_atom(index) && unit.unicode.contains(['2', '3', '*']) {
            let mut text = unit.unicode.replace('*', "·").replace("^2", "²").replace("^3", "³");
            text = text.replace('2', "²").replace('3', "³");
            let raised = Text { text, at: 0 };
            if agrees(&raised) {
                self.units[index].unicode = raised.text;
            }
        }
        Ok(())
    }

    /// Gives a product its marker, if the tree of its first atom is this file's to fill.
    fn name_product(&mut self, index: usize) -> Result<()> {
        let unit = &self.units[index];
        if let Some((root, prefix)) = unit.prefixed
            && root >= self.own.units
            && prefix <= self.built_in_prefixes()
        {
            self.units[root].relatives.push(index);
        }
        let unit = &self.units[index];
        if unit.role != Role::Plain || self.is_atom(index) {
            return Ok(());
        }
        let first = self.listed(&unit.product).first().copied();
        let slots =
            unit.product.iter().filter(|(atom, _)| self.slot(*atom).is_some()).map(|(_, exponent)| *exponent);
        let fits =
            slots.chain(first.map(|(_, exponent)| exponent)).all(|exponent| exponent.abs() <= MAX_BRANCH);
        let is_own =
            first.map_or(self.is_built_in(), |((atom, prefix), _)| prefix == 0 && atom >= self.own.units);
        if fits && is_own && !self.named.contains_key(&unit.product) {
            let product = unit.product.clone();
            if let Some((atom, _)) = product.keys().rfind(|(atom, _)| !self.bases.contains(atom)) {
                self.units[*atom].relatives.push(index);
            }
            self.named.insert(product, index);
        } else if unit.lead.is_none() && unit.prefixes != 0 {
            refuse!(
                unit.entry.key.at,
                "`{}` is only another name for its product, so it takes no prefix: define it by a `scale`",
                unit.entry.label.text
            );
        } else {
            self.units[index].is_alias = true;
        }
        Ok(())
    }

    /// Tells a unit from every other, in any crate.
    pub fn id(&self, unit: usize) -> u64 {
        match self.is_built_in() || unit < self.own.units {
            true => unit as u64 + 1,
            false => naming::hash(self.seed, &self.units[unit].marker) | 1 << 63,
        }
    }

    /// The digits, from 0 to 16, by which the types sort an atom. Prefixed units come first, then
    /// users' units, so that a user's file owns the tree of any product with its units in it.
    pub fn key(&self, (unit, prefix): Atom) -> Vec<u64> {
        let mut digits = Vec::new();
        if prefix != 0 {
            digits.extend([0, 0, prefix as u64 / 16, prefix as u64 % 16]);
        }
        let mut id = self.id(unit);
        let is_users = id >> 63 == 1;
        digits.extend(is_users.then_some(0));
        digits.push(1 + id % 16);
        id /= 16;
        for _ in 0..if is_users { 10 } else { 2 } {
            digits.push(id % 17);
            id /= 17;
        }
        digits
    }

    /// The factors that have no slot, in the order of the types.
    pub fn listed(&self, product: &Product) -> Vec<(Atom, i32)> {
        let mut sorted = SortedMap::default();
        for (atom, exponent) in product.iter().filter(|(atom, _)| self.slot(*atom).is_none()) {
            sorted.insert(self.key(*atom), (*atom, *exponent));
        }
        sorted.values().copied().collect()
    }
}
