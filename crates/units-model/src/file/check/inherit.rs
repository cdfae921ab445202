//! A file that redefines a unit redefines its multiples: with `cal` as 4.1868 J, `kcal` is a thousand
//! of those.
//!
//! That holds for a variant, which has the dimension of the unit that it hides and between half and
//! twice its size. If `m` is made a mile or a minute, `km` is still the kilometer.

use alloc::string::String;
use alloc::vec::Vec;

use super::{Meaning, Meanings, naming};
use crate::table::{Def, Found, Layer, Prefix, Role, Scope};

/// The units that are to take more prefixes, with a bit for each of those.
pub fn prefixes<'a>(meanings: &Meanings<'a>, parents: Scope<'_, 'a>) -> Vec<(usize, u64)> {
    let mut found = Vec::new();
    if meanings.own.is_none_or(|own| own.layer != Layer::File) {
        return found;
    }
    for index in 0..meanings.units.len() {
        let (unit, mut more) = (&meanings.declared.units[index], 0);
        let (Role::Plain, Some(meaning)) = (unit.role, &meanings.units[index]) else { continue };
        for symbol in &unit.symbols {
            if let Some(Found { def: hidden, prefix: 0, power: 1, .. }) = parents.find(symbol)
                && is_variant(meanings, meaning, hidden)
            {
                more |= free_prefixes(meanings, parents, hidden, index);
            }
        }
        if more & !unit.prefixes != 0 {
            found.push((index, more));
        }
    }
    found
}

/// The prefixes of `hidden` that would take no word but those of its own multiples.
fn free_prefixes<'a>(meanings: &Meanings<'a>, parents: Scope<'_, 'a>, hidden: Def<'a>, heir: usize) -> u64 {
    let (stems, mut free) = (meanings.declared.units[heir].stems(), 0);
    for (number, prefix) in Prefix::all(hidden.table) {
        let is_free = |form: &String| match meanings.scope.find(form) {
            _ if meanings.declared.constant_names.get(form.as_bytes()).is_some() => false,
            Some(other) => (other.def, other.prefix) == hidden.declared(number) && other.power == 1,
            None => !meanings.scope.file_reads(form.as_bytes()),
        };
        if parents.allows(hidden, number) && naming::forms(prefix, &stems).iter().all(is_free) {
            free |= 1 << number;
        }
    }
    free
}

fn is_variant<'a>(meanings: &Meanings<'a>, own: &Meaning<'a>, hidden: Def<'a>) -> bool {
    meanings.size_of_def(hidden).is_ok_and(|size| {
        let ratio = own.size.scale.to_f64() / size.scale.to_f64();
        hidden.plays(Role::Plain)
            && meanings.agree(&own.size.dimension, &size.dimension)
            && (0.5..=2.0).contains(&ratio)
            && !own.size.is_like(&size)
    })
}
