//! The base dimensions of a product. `table::layout` says what a dimension's key is.

use super::{Compound, Def, Table, Term};
use crate::table::layout::List;

/// Each mention of a base unit in a product, with four times its exponent there.
fn mentions(core: &'static Table, product: Compound) -> impl Iterator<Item = (Def, i32)> {
    let built_in = core.list(List::Bases).enumerate().map(move |(lane, base)| {
        let inner = |term: Term| i32::from(term.def.dimension().lanes[lane] as i8) * i32::from(term.halves);
        (base.def, product.terms().map(inner).sum::<i32>() + 2 * i32::from(product.lanes()[lane] as i8))
    });
    let others = (0..).map_while(move |index| product.term(index)).flat_map(|outer| {
        let inners = outer.def.dimension().others;
        inners.map(move |inner| (inner.def, i32::from(inner.halves) * i32::from(outer.halves)))
    });
    built_in.chain(others)
}

/// The name of each base dimension that takes part, once, with twice its exponent. The built-in
/// ones come first, in their order.
pub fn bases(core: &'static Table, product: Compound) -> impl Iterator<Item = (&'static str, i32)> {
    mentions(core, product).enumerate().filter_map(move |(position, (base, _))| {
        let (key, mut quarters) = (base.dimension_key(), 0);
        for (other_position, (other, own)) in mentions(core, product).enumerate() {
            if other.dimension_key() == key {
                (other_position >= position).then_some(())?;
                quarters += own;
            }
        }
        Some((base.table.kind_of(key).filter(|_| quarters != 0)?.name, quarters / 2))
    })
}
