//! Printing numbers and units, and that what is printed reads back.

mod catalogs;
mod display;
mod integers;
mod labels;
mod options;
mod spellings;
#[path = "../support/mod.rs"]
mod support;

use proptest::prelude::*;
use proptest::sample::select;
use units_core::{AnyUnit, Catalog};

/// Products of up to four units of a catalog. Many are of the few `delicate` ones.
fn compounds(catalog: Catalog, delicate: &str) -> impl Strategy<Value = AnyUnit> + use<> {
    let delicate: Vec<AnyUnit> = delicate.split(' ').map(|label| label.parse().unwrap()).collect();
    let named = prop_oneof![select(catalog.units().collect::<Vec<_>>()), select(delicate)];
    let factor = (named, select(&["", "", "", "k", "m", "M"][..]), select(&[1, 1, 1, -1, -1, 2, -2, 3][..]));
    prop::collection::vec(factor, 1..5).prop_map(|factors| {
        factors.into_iter().fold("scalar".parse().unwrap(), |total: AnyUnit, (unit, prefix, power)| {
            let factor = unit.with_prefix(prefix).unwrap_or(unit).checked_pow(power);
            factor.and_then(|factor| total.checked_mul(factor)).unwrap_or(total)
        })
    })
}
