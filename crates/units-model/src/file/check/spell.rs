//! The names and the Unicode symbol of a unit, where its entry gives none.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::declare::{Declared, Place, Unit};
use super::naming;
use crate::file::problem::Result;
use crate::file::read::{Text, UnitEntry};
use crate::table::layout::flag;
use crate::table::{Scope, Spelling};

fn name_of(entry: &UnitEntry) -> String {
    match &entry.name {
        Some(name) => name.text.clone(),
        None => naming::snake(&entry.key.text).replace('_', " "),
    }
}

/// Each name with its plural, folded, once.
pub fn with_plurals(mut all: Vec<String>, names: &[Text]) -> Vec<String> {
    for name in
        names.iter().flat_map(|name| [naming::fold(&name.text), naming::fold(&naming::plural(&name.text))])
    {
        if !all.contains(&name) {
            all.push(name);
        }
    }
    all
}

impl Unit {
    /// Every long name, folded, in the singular and the plural.
    pub fn all_names(&self) -> Vec<String> {
        let mut own = Vec::from([naming::fold(&self.name), naming::fold(&self.plural)]);
        own.dedup();
        own.retain(|_| self.entry.flags & flag::UNLISTED == 0);
        with_plurals(own, &self.entry.words.names)
    }
}

impl Declared {
    /// The name of a unit, its plural, and the symbol that follows a prefix in ASCII and in Unicode.
    fn root_spellings(&self, root: Place, parents: Scope<'_, '_>) -> [String; 4] {
        if let Some(def) =
            parents.0.iter().find(|table| table.id == root.table).map(|table| table.def(root.index))
        {
            let [ascii, unicode] =
                [Spelling::Ascii, Spelling::Unicode].map(|form| def.stem().unwrap_or(def.spelled(form)));
            return [def.spelled(Spelling::Singular), def.spelled(Spelling::Plural), ascii, unicode]
                .map(String::from);
        }
        let Unit { entry, stem, .. } = &self.units[usize::from(root.index)];
        let plural =
            entry.plural.as_ref().map_or_else(|| naming::plural(&name_of(entry)), |given| given.text.clone());
        let unicode = entry.stem.as_ref().or(entry.unicode.as_ref()).unwrap_or(&entry.label);
        [name_of(entry), plural, stem.clone(), unicode.text.clone()]
    }

    pub(super) fn spell(&mut self, index: usize, parents: Scope<'_, '_>) -> Result<()> {
        let Unit { entry, prefixed, .. } = &self.units[index];
        let name = name_of(entry);
        let (mut plural, mut unicode) = (naming::plural(&name), entry.label.text.clone());
        if let Some((root, prefixing)) = *prefixed
            && let Some(prefix) = self.known_prefixes.iter().find(|known| known.prefixing == prefixing)
        {
            let [root_name, root_plural, ascii_stem, unicode_stem] = self.root_spellings(root, parents);
            if name == format!("{}{root_name}", prefix.name) {
                plural = format!("{}{root_plural}", prefix.name);
            }
            if unicode == format!("{}{ascii_stem}", prefix.symbols[0]) {
                unicode = format!("{}{unicode_stem}", prefix.unicode);
            }
        }
        let plural = entry.plural.as_ref().map_or(plural, |given| given.text.clone());
        let unicode = entry.unicode.as_ref().map_or(unicode, |given| given.text.clone());
        let unit = &mut self.units[index];
        let is_new = !unit.symbols.is_empty() && !unit.symbols.contains(&unicode);
        if is_new && self.symbols.get_or(unicode.as_bytes(), index) == index {
            unit.symbols.push(unicode.clone());
        }
        unit.unicode = if unit.symbols.contains(&unicode) { unicode } else { unit.entry.label.text.clone() };
        (unit.name, unit.plural) = (name, plural);
        let own = [unit.name.clone(), unit.plural.clone()];
        unit.all_names().iter().try_for_each(|name| naming::check_name(name, unit.entry.key.at))?;
        own.iter()
            .filter(|name| name.len() > u8::MAX.into())
            .try_for_each(|name| naming::check_name(name, unit.entry.key.at))
    }
}
