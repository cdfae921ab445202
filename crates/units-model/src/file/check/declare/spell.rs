//! The names and the Unicode symbol of a unit, where its entry gives none.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::{Declared, Place, Unit};
use crate::file::check::naming::{self, has};
use crate::file::problem::Result;
use crate::file::read::{Text, UnitEntry};
use crate::file::table_of;
use crate::table::layout::flag;
use crate::table::{Scope, Spelling};

fn given_or(given: &Option<Text>, otherwise: String) -> String {
    if let Some(given) = given { given.text.clone() } else { otherwise }
}

fn name_of(entry: &UnitEntry) -> String {
    match &entry.name {
        Some(name) => name.text.clone(),
        None => naming::lower_words(&entry.key.text, ' '),
    }
}

/// The names of `own`, and those of `more` with their plurals: folded, checked, and each once.
pub(super) fn folded_names(own: &[&str], more: &[Text], at: usize) -> Result<Vec<String>> {
    let mut all = Vec::new();
    let mut add = |name: &str| {
        let folded = naming::fold(name);
        naming::check_name(&folded, at)?;
        if !has(&all, &folded) {
            all.push(folded);
        }
        Result::Ok(())
    };
    for name in own {
        add(name)?;
    }
    for name in more {
        add(&name.text)?;
        add(&naming::plural(&name.text))?;
    }
    Ok(all)
}

impl Declared {
    /// The name of a unit, its plural, and the symbol that follows a prefix in ASCII and in Unicode.
    fn root_spellings(&self, root: Place, parents: Scope<'_, '_>) -> [String; 4] {
        if let Some(table) = table_of(parents, root.table) {
            let def = table.def(root.index);
            let (name, stem) =
                (|form| def.spelled(form).into(), |form| def.stem().unwrap_or(def.spelled(form)).into());
            return [
                name(Spelling::Singular),
                name(Spelling::Plural),
                stem(Spelling::Ascii),
                stem(Spelling::Unicode),
            ];
        }
        let Unit { entry, stem, .. } = &self.units[usize::from(root.index)];
        let plural = given_or(&entry.plural, naming::plural(&name_of(entry)));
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
        let (plural, unicode) = (given_or(&entry.plural, plural), given_or(&entry.unicode, unicode));
        let unit = &mut self.units[index];
        let is_new = !unit.symbols.is_empty() && !has(&unit.symbols, &unicode);
        if is_new && self.symbols.get_or(unicode.as_bytes(), index) == index {
            unit.symbols.push(unicode.clone());
        }
        unit.unicode = if has(&unit.symbols, &unicode) { unicode } else { unit.entry.label.text.clone() };
        let own: &[&str] = if unit.entry.flags & flag::UNLISTED == 0 { &[&name, &plural] } else { &[] };
        unit.names = folded_names(own, &unit.entry.words.names, unit.entry.key.at)?;
        // Folding drops gaps, so what is printed may be longer than a table can hold.
        let longer = if name.len() > plural.len() { &name } else { &plural };
        if longer.len() > u8::MAX.into() {
            naming::check_name(longer, unit.entry.key.at)?;
        }
        (unit.name, unit.plural) = (name, plural);
        Ok(())
    }
}
