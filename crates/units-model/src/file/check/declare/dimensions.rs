//! The entries of `[dimensions]` and `[kinds]`.

use super::Declared;
use crate::file::check::naming;
use crate::file::problem::{Result, refuse};
use crate::file::read::{Form, Text};
use crate::file::{Map, Setting};
use crate::table::{BASES, Layer};

impl Declared {
    pub(super) fn declare_dimensions(&mut self, setting: Setting<'_, '_>) -> Result<()> {
        // A file may give a new meaning to the name of a dimension, unless that is a base.
        let mut bases = Map::default();
        for table in setting.parents.0 {
            for kind in table.kinds() {
                if !kind.is_base || table.layer == Layer::Wider {
                    break;
                }
                bases.insert(naming::snake(kind.name).as_bytes(), 0);
            }
        }
        for index in 0..self.dimensions.len() {
            let entry = &self.dimensions[index];
            naming::type_name(&entry.name)?;
            let name = naming::snake(&entry.name.text);
            let is_taken = bases.get(name.as_bytes()).is_some()
                || self.dimension_names.insert(name.as_bytes(), index).is_some();
            if is_taken && entry.form != Form::Kind {
                refuse!(
                    entry.name.at,
                    "there is a dimension `{name}` already: use it, or choose another name"
                );
            }
            if entry.form == Form::Base {
                let unit = self.base_unit(&name, &entry.definition)?;
                self.units[unit].base_of = Some(index);
                if setting.layer == Layer::Core && self.bases.len() < BASES {
                    self.bases.push(unit);
                }
            }
        }
        Ok(())
    }

    fn base_unit(&self, name: &str, Text { text: label, at }: &Text) -> Result<usize> {
        match self.symbols.get(label.as_bytes()) {
            Some(unit) if unit < self.units.len() && self.units[unit].base_of.is_none() => Ok(unit),
            _ => refuse!(
                *at,
                "the base of `{name}` must be a unit of its own in this file: add one with label = {label:?}, dimension = {name:?} and scale = 1"
            ),
        }
    }
}
