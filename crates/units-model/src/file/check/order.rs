//! Defines entries after those that they use. The stack is explicit, so a long chain is safe.

use alloc::vec;
use alloc::vec::Vec;

use super::declare::Declared;
use super::{Meanings, Node, Stop};
use crate::file::problem::{Result, refuse};
use crate::file::read::Text;

pub fn define_all(meanings: &mut Meanings<'_>) -> Result<()> {
    let declared = meanings.declared;
    let [units, dimensions, constants] =
        [declared.units.len(), declared.dimensions.len(), declared.constants.len()];
    let mut started = vec![[false; 3]; units.max(dimensions).max(constants)];
    let mut start = |node| {
        let (index, list) = match node {
            Node::Unit(index) => (index, 0),
            Node::Dimension(index) => (index, 1),
            Node::Constant(index) => (index, 2),
        };
        !core::mem::replace(&mut started[index][list], true)
    };
    for root in (0..units)
        .map(Node::Unit)
        .chain((0..dimensions).map(Node::Dimension))
        .chain((0..constants).map(Node::Constant))
    {
        let mut stack = if start(root) { vec![root] } else { Vec::new() };
        while let Some(&node) = stack.last() {
            match meanings.define(node) {
                Ok(()) => drop(stack.pop()),
                Err(Stop::Wrong(problem)) => return Err(problem),
                Err(Stop::Needs(next)) if start(next) => stack.push(next),
                Err(Stop::Needs(next)) => {
                    let cycle = stack.iter().skip_while(|node| **node != next);
                    let mut names: Vec<&str> =
                        cycle.chain([&next]).map(|node| name(declared, *node).text.as_str()).collect();
                    if names.len() > 8 {
                        (names[6], names[7]) = ("…", names[names.len() - 1]);
                        names.truncate(8);
                    }
                    refuse!(
                        name(declared, next).at,
                        "the definitions form a cycle ({}): define one of them by a number or by another unit",
                        names.join(" -> ")
                    );
                }
            }
        }
    }
    Ok(())
}

fn name(declared: &Declared, node: Node) -> &Text {
    match node {
        Node::Unit(index) => &declared.units[index].entry.label,
        Node::Dimension(index) => &declared.dimensions[index].name,
        Node::Constant(index) => &declared.constants[index].name,
    }
}
