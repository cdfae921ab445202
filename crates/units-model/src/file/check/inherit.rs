//! A file that redefines a unit redefines its multiples: with `cal` as 4.1868 J, `kcal` is a thousand
//! of those.
//!
//! That holds for a variant, which has the dimension of the unit that it hides and between half and
//! twice its size. If `m` is made a mile or a minute, `km` is still the kilometer.

use alloc::vec::Vec;

use super::{Meaning, Meanings, naming};
use crate::table::{Def, Layer, Prefix, Role, Scope};

/// The units that are to take more prefixes, with a bit for each of those.
pub fn prefixes<'a>(meanings: &Meanings<'a>, parents: Scope<'_, 'a>) -> Vec<(usize, u64)> {
    let mut found = Vec::new();
    if meanings.own.is_none_or(|own| own.layer != Layer::File) {
        return found;
    }
    for (index, (unit, meaning)) in
        meanings.declared.units.iter().zip(meanings.units.iter().flatten()).enumerate()
    {
        let mut more = 0;
        for symbol in unit.symbols.iter().filter(|_| unit.role == Role::Plain) {
            let hidden = parents.find(symbol).filter(|hidden| hidden.prefix == 0 && hidden.power == 1);
            let Some(hidden) = hidden.filter(|hidden| is_variant(meanings, meaning, hidden.def)) else {
                continue;
            };
            for (number, prefix) in
                Prefix::all(hidden.def.table).filter(|(number, _)| parents.allows(hidden.def, *number))
            {
                // No word may be taken but those of the hidden unit's multiple.
                let is_free = |form: &str| {
                    meanings.declared.symbols.get(form.as_bytes()).is_none()
                        && parents
                            .find(form)
                            .is_none_or(|other| (other.def, other.prefix) == hidden.def.declared(number))
                };
                let forms = naming::forms(prefix, &unit.stems());
                more |= u64::from(forms.iter().all(|form| is_free(form))) << number;
            }
        }
        if more & !(unit.prefixes | unit.inherited) != 0 {
            found.push((index, more));
        }
    }
    found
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
