//! The lists of a table.

use alloc::vec::Vec;

use super::Starts;
use super::pool::{Placed, Pool};
use crate::file::check::declare::Declared;
use crate::file::check::{Meanings, naming};
use crate::file::problem::{Result, refuse};
use crate::file::read::{Form, Text};
use crate::table::layout::List;
use crate::table::{Compound, Role};

/// Writes the lists, and gives the key of each kind.
pub fn all(declared: &Declared, meanings: Option<&Meanings<'_>>, pool: &mut Pool) -> Result<Vec<i128>> {
    let own = |units: &mut dyn Iterator<Item = usize>| {
        units.map(|index| (declared.place(index), 0, 2)).collect::<Vec<Placed>>()
    };
    let starts = Starts::of(declared, pool.layer);
    let (mut coherent, mut derived, mut spellings) = (Vec::new(), Vec::new(), Vec::new());
    let (mut keys, mut kinds) = (Vec::new(), Vec::new());
    if let Some(meanings) = meanings {
        let is_coherent = |index: &usize| {
            let is_named = meanings.units[*index]
                .as_ref()
                .is_some_and(|unit| !unit.is_alias && unit.product.term(0).is_none());
            is_named && declared.units[*index].role == Role::Plain
        };
        coherent = own(&mut (0..declared.units.len()).filter(is_coherent));
        for text in &declared.derived {
            derived.extend(of_bases(meanings, text)?.1);
        }
        for text in &declared.spellings {
            let (product, terms) = of_bases(meanings, text)?;
            spellings.extend(product.lanes());
            spellings.extend(pool.terms(&terms));
        }
        for form in [Form::Base, Form::Kind, Form::Derived] {
            for (index, entry) in
                declared.dimensions.iter().enumerate().filter(|(_, entry)| entry.form == form)
            {
                let name = if form == Form::Base {
                    entry.name.text.clone()
                } else {
                    naming::snake(&entry.name.text)
                };
                let Some(dimension) = &meanings.dimensions[index] else { continue };
                keys.push(meanings.key(dimension));
                kinds.extend(pool.text(name.get(..u8::MAX.into()).unwrap_or(&name)));
                kinds.push(u8::from(form == Form::Base));
                kinds.extend(pool.dimension(meanings, dimension)?);
            }
        }
    }
    let counted = |count: usize, items: &[u8]| [&(count as u16).to_le_bytes(), items].concat();
    let lists = [
        (List::Kinds, pool.add(&counted(keys.len(), &kinds))),
        (List::Prefixes, pool.terms(&own(&mut (starts.prefixes..starts.constants)))),
        (List::Bases, pool.terms(&own(&mut declared.bases.iter().copied()))),
        (List::Coherent, pool.terms(&coherent)),
        (List::Derived, pool.terms(&derived)),
        (List::Spellings, pool.add(&counted(meanings.map_or(0, |_| declared.spellings.len()), &spellings))),
    ];
    for (list, offset) in lists {
        pool.bytes[3 * list as usize..][..3].copy_from_slice(&offset);
    }
    Ok(keys)
}

/// An entry of `[labels]`: its product, and its units as they are written.
fn of_bases<'a>(meanings: &Meanings<'a>, text: &Text) -> Result<(Compound<'a>, Vec<Placed>)> {
    let reading = meanings.units_in(text)?;
    let product = reading.product()?;
    if product.term(0).is_some() {
        refuse!(text.at, "`{}` is no product of base units: write it in coherent SI units", text.text);
    }
    Ok((
        product,
        reading.terms.iter().map(|&(def, prefix, halves)| (def.into(), prefix, halves as i8)).collect(),
    ))
}
