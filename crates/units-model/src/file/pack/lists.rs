//! The lists of a table.

use alloc::vec::Vec;

use super::Starts;
use super::pool::{Placed, Pool, joined};
use crate::file::check::declare::Declared;
use crate::file::check::{Meaning, Meanings, naming};
use crate::file::problem::{Result, refuse};
use crate::file::read::{Form, Text};
use crate::syntax::limits::{MAX_EXPONENT, MAX_FACTORS};
use crate::table::layout::List;
use crate::table::{Compound, Layer, Role};

/// Writes the lists, and gives the key of each kind.
pub fn all(declared: &Declared, meanings: Option<&Meanings<'_>>, pool: &mut Pool) -> Result<Vec<i128>> {
    let own = |index| (declared.place(index), 0, 2);
    let starts = Starts::of(declared, pool.layer);
    let [mut prefixes, mut bases, mut coherent, mut derived]: [Vec<Placed>; 4] = [const { Vec::new() }; 4];
    for index in starts.prefixes..starts.constants {
        prefixes.push(own(index));
    }
    for &index in &declared.bases {
        bases.push(own(index));
    }
    let (mut keys, mut kinds, mut spellings) = (Vec::new(), Vec::new(), Vec::new());
    if let Some(meanings) = meanings {
        for index in 0..declared.units.len() {
            if let Some(Meaning { is_alias: false, product, .. }) = &meanings.units[index]
                && product.term(0).is_none()
                && declared.units[index].role == Role::Plain
            {
                coherent.push(own(index));
            }
        }
        for text in &declared.derived {
            derived.append(&mut spelling(meanings, text, pool.layer)?.1);
        }
        for text in &declared.spellings {
            let (product, terms) = spelling(meanings, text, pool.layer)?;
            spellings.append(&mut joined(&[&product.lanes(), &pool.terms(&terms)]));
        }
        for &form in &[Form::Base, Form::Kind, Form::Derived] {
            for index in 0..declared.dimensions.len() {
                let entry = &declared.dimensions[index];
                let (true, Some(dimension)) = (entry.form == form, &meanings.dimensions[index]) else {
                    continue;
                };
                let name =
                    if form == Form::Base { &entry.name.text } else { &naming::snake(&entry.name.text) };
                let name = pool.text(name.get(..u8::MAX.into()).unwrap_or(name));
                keys.push(meanings.key(dimension));
                kinds.append(&mut joined(&[
                    &name,
                    &[u8::from(form == Form::Base)],
                    &pool.dimension(meanings, dimension)?,
                ]));
            }
        }
    }
    let counted = |count: usize, items: &[u8]| joined(&[&(count as u16).to_le_bytes(), items]);
    let spelled = if meanings.is_some() { declared.spellings.len() } else { 0 };
    let lists = [
        (List::Kinds, pool.add(&counted(keys.len(), &kinds))),
        (List::Prefixes, pool.terms(&prefixes)),
        (List::Bases, pool.terms(&bases)),
        (List::Coherent, pool.terms(&coherent)),
        (List::Derived, pool.terms(&derived)),
        (List::Spellings, pool.add(&counted(spelled, &spellings))),
    ];
    for (list, offset) in &lists {
        pool.bytes[3 * *list as usize..][..3].copy_from_slice(offset);
    }
    Ok(keys)
}

/// An entry of `[labels]`: its product, and its units as they are written.
fn spelling<'a>(meanings: &Meanings<'a>, text: &Text, layer: Layer) -> Result<(Compound<'a>, Vec<Placed>)> {
    let reading = meanings.units_in(text)?;
    let product = reading.product()?;
    if layer == Layer::Core && product.term(0).is_some() {
        refuse!(text.at, "`{}` is no product of base units: write it in coherent SI units", text.text);
    }
    let mut terms = Vec::new();
    for &(def, prefix, halves) in &reading.terms {
        if reading.terms.len() > MAX_FACTORS || halves.abs() > 2 * MAX_EXPONENT || halves == 0 {
            refuse!(
                text.at,
                "a spelling has at most {MAX_FACTORS} factors, with exponents up to {MAX_EXPONENT} that are not zero: shorten `{}`",
                text.text
            );
        }
        terms.push((def.into(), prefix, halves as i8));
    }
    Ok((product, terms))
}
