//! The decision trees that name products. The core's `typelevel::names` walks them.

use units_model::table::{Role, Term};

use super::{Source, put};

/// The exponents that lead to a product, and the start of its `Leaf`.
type Entry = (Vec<i32>, String);

/// The tree of the lists that start with each record, and last that of the empty list. The nodes
/// that need types of their own go to `out`.
pub fn all(source: &Source<'_>, out: &mut String) -> Vec<String> {
    let (paths, empty) = (source.paths, source.declared().units.len());
    let mut roots: Vec<Vec<Entry>> = vec![Vec::new(); empty + 1];
    for (_, def) in source.units().filter(|(unit, _)| !unit.is_alias && unit.role != Role::Point) {
        let product = def.product();
        if product.name(paths.core()) != Some(def) {
            continue;
        }
        let (slots, mut rest) = paths.split(&product);
        let first = (!rest.is_empty()).then(|| rest.remove(0));
        let inverse: Vec<_> = rest.iter().map(|term| Term { halves: -term.halves, ..*term }).collect();
        let path = first.iter().chain(&slots).map(|term| i32::from(term.halves / 2)).collect();
        let leaf = format!("rt::Leaf<{}, {}", paths.list(&inverse), paths.marker(def));
        roots[first.map_or(empty, |first| first.def.index.into())].push((path, leaf));
    }
    let tree = |(index, entries): (usize, &Vec<Entry>)| match entries.len() {
        1 if index != empty => format!("rt::Lone<{}>", paths.marker(source.table.def(index as u16))),
        _ => node(&entries.iter().collect::<Vec<_>>(), 0, out),
    };
    roots.iter().enumerate().map(tree).collect()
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
