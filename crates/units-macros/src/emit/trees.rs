//! The decision trees that name products. The core's `types::names` walks them.

use super::put;
use crate::check::model::{Atom, Model};
use crate::sorted::SortedMap;

/// The exponents that lead to a product, and the start of its `Leaf`.
type Entry = (Vec<i32>, String);

/// The tree of each atom that starts a list, and under `None` that of the empty list.
/// The nodes that need types of their own go to `out`.
pub fn all(model: &Model, out: &mut String) -> SortedMap<Option<Atom>, String> {
    let mut roots: SortedMap<Option<Atom>, Vec<Entry>> = SortedMap::default();
    for (product, unit) in model.named.iter().filter(|(_, unit)| *unit >= model.own.units) {
        let mut rest = model.listed(product);
        let first = (!rest.is_empty()).then(|| rest.remove(0));
        rest.iter_mut().for_each(|(_, exponent)| *exponent = -*exponent);
        let path = first.map(|(_, exponent)| exponent).into_iter().chain(model.slots(product)).collect();
        let leaf = format!("rt::Leaf<{}, {}", model.list_type(&rest), model.marker(*unit));
        roots.get_or(first.map(|(atom, _)| atom), Vec::new()).push((path, leaf));
    }
    let mut trees = SortedMap::default();
    for (root, entries) in roots.iter() {
        let tree = match (*root, &entries[..]) {
            (Some((unit, _)), [_]) => format!("rt::Lone<{}>", model.marker(unit)),
            _ => node(&entries.iter().collect::<Vec<_>>(), 0, out),
        };
        trees.insert(*root, tree);
    }
    trees
}

pub fn branch_name(exponent: i32) -> String {
    format!("{}{}", if exponent < 0 { 'N' } else { 'P' }, exponent.abs())
}

fn node(entries: &[&Entry], depth: usize, out: &mut String) -> String {
    if entries.iter().all(|(path, _)| path.len() == depth) {
        return entries.iter().fold("rt::NoName".into(), |next, (_, leaf)| format!("{leaf}, {next}>"));
    }
    let mut branches = String::new();
    for exponent in -4..=4 {
        let mut taken = entries.to_vec();
        taken.retain(|(path, _)| path[depth] == exponent);
        let (name, child) = (branch_name(exponent), node(&taken, depth + 1, out));
        if taken.len() == entries.len() {
            return format!("rt::Only{name}<{child}>");
        }
        put!(branches, "type {name} = {child};");
    }
    let name = format!("Node{}", out.len());
    put!(
        out,
        "pub enum {name} {{}} impl rt::Tree for {name} {{ {branches} type Leaf<Rest: rt::List> = rt::NotFound; }}"
    );
    name
}
