//! The prefix that suits a value best.

use crate::catalog::def::{Def, Prefix};
use crate::text::read::exactly;
use crate::{AnyQuantity, AnyUnit};

/// The unit under all the prefixes of `unit`, and whether one of those is binary.
fn root(unit: &AnyUnit) -> Option<(&'static Def, bool)> {
    let (mut def, mut prefix) = match (unit.def(), unit.product.atom(0), unit.product.atom(1)) {
        (Some(def), ..) => (def, 0),
        (None, Some((def, prefix, 1)), None) if unit.product.base == 0 => (def, prefix),
        _ => return None,
    };
    while let Some((own, under)) = def.prefixed {
        (def, prefix) = (under, own);
    }
    let ratio = Prefix::get(prefix).scale.ratio;
    Some((def, ratio.two != ratio.five))
}

/// A unit and its multiples, by thousands or by 1024s.
fn multiples(def: &'static Def, is_binary: bool) -> impl Iterator<Item = AnyUnit> {
    let prefixes = Prefix::all().filter(move |(_, prefix)| match prefix.scale.ratio {
        ratio if is_binary => ratio.five == 0,
        ratio => ratio.two == ratio.five && ratio.five % 3 == 0,
    });
    [def.unit()].into_iter().chain(prefixes.filter_map(move |(number, _)| AnyUnit::prefixed(def, number)))
}

/// The same quantity in the largest multiple of its unit of which there is at least one, once it
/// is rounded to `places`. A unit that takes no prefix stays.
pub(super) fn best(quantity: AnyQuantity, places: Option<usize>) -> AnyQuantity {
    let Some((root, is_binary)) = root(&quantity.unit).filter(|_| quantity.value.is_normal()) else {
        return quantity;
    };
    let slack =
        places.map_or(0.0, |places| 0.5e-3 * crate::quantity::math::power(0.1, places.min(20) as i32));
    // A multiple that takes prefixes itself goes on with those: after t comes kt, not Gg.
    let families = multiples(root, is_binary).filter_map(|unit| unit.head.filter(|def| def.prefixes != 0));
    let mut best: Option<AnyQuantity> = None;
    for unit in families.flat_map(|def| multiples(def, is_binary)) {
        let Ok(value) = exactly::<f64, f64>(quantity.value, &quantity.unit, &unit) else { continue };
        let is_better = best.is_none_or(|best| match best.value.abs() >= 1.0 - slack {
            true => (1.0 - slack..=best.value.abs()).contains(&value.abs()),
            false => value.abs() >= best.value.abs(),
        });
        if is_better {
            best = Some(AnyQuantity::new(value, unit));
        }
    }
    best.unwrap_or(quantity)
}
