//! The words by which `quantity!` and `unit!` find a file's units.
//!
//! Those macros know only the core. They find any other word in the caller's scope, as
//! `literal::label` describes. For a word of the core they check that no `__overridden_<word>` is there.

use units_model::file::Map;
use units_model::file::check::collisions;
use units_model::file::check::naming::{forms, has_operator, mangle};
use units_model::table::{Prefix, Role, Scope, Tally};

use super::{Source, put};
use crate::literal::label;

pub fn all(source: &Source<'_>) -> String {
    let (mut out, mut seen) = (String::new(), Map::default());
    let mut add = |word: &str, at: usize| {
        let found = source.meanings.scope.find(word).filter(|found| found.source.id == source.table.id);
        let Some(found) = found.filter(|found| !found.def.plays(Role::Level) && !has_operator(word)) else {
            return;
        };
        if seen.insert(word.as_bytes(), 0).is_some() {
            return;
        }
        if found.overrides && collisions::meaning(Scope(&[source.paths.core()]), word).is_some() {
            put!(
                out,
                "#[doc(hidden)] pub const __overridden_{}: rt::OverriddenLabelNeedsItsModulePath = rt::OverriddenLabelNeedsItsModulePath;",
                mangle(word)
            );
        }
        // An alias that has inherited a prefix has no marker to put it on.
        let own = source
            .declared()
            .units
            .get(usize::from(found.def.index))
            .filter(|_| found.def.table.id == source.table.id);
        if found.prefix != 0 && own.is_some_and(|unit| unit.is_alias && found.def.lead().is_none()) {
            return;
        }
        source.paths.enter(at);
        let mut power = Tally::ONE;
        power.add(&found.product(), 2 * i32::from(found.power));
        match (found.power, power.finish()) {
            (1, _) => out += &label::declare(word, &source.paths.unit(found.def, found.prefix)),
            (_, Ok(power)) if found.def.plays(Role::Plain) => {
                out += &label::declare(word, &source.paths.product(&power))
            }
            _ => {}
        }
    };
    let prefixed = |mask: u64, stems: &[String]| {
        let prefixes = Prefix::all(source.table).filter(|(number, _)| mask >> number & 1 == 1);
        prefixes.flat_map(|(_, prefix)| forms(prefix, stems)).collect::<Vec<_>>()
    };
    for (unit, def) in source.units() {
        let powers =
            unit.symbols.iter().flat_map(|symbol| ["", "2", "3"].map(|power| format!("{symbol}{power}")));
        powers.chain(prefixed(def.prefixes(), &unit.stems())).for_each(|word| add(&word, unit.entry.key.at));
    }
    for further in &source.declared().further {
        let aliases = further.entry.words.aliases.iter().map(|alias| alias.text.clone());
        aliases
            .chain(prefixed(further.prefixes, &further.stems))
            .for_each(|word| add(&word, further.entry.unit.at));
    }
    out
}
