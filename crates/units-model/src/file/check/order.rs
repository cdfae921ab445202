//! Defines entries after those that they use. The stack is explicit, so a long chain is safe.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::declare::Declared;
use super::{Meanings, Node, Stop};
use crate::file::problem::{Problem, Result, problem};
use crate::file::read::Text;

/// The most names that the message about a cycle lists before it skips to the end.
const NAMED: usize = 6;

pub fn define_all(meanings: &mut Meanings<'_>) -> Result<()> {
    let declared = meanings.declared;
    let (units, dimensions) = (declared.units.len(), declared.dimensions.len());
    let mut started = vec![0u8; units + dimensions + declared.constants.len()];
    let mut start = |node| {
        let place = match node {
            Node::Unit(index) => index,
            Node::Dimension(index) => units + index,
            Node::Constant(index) => units + dimensions + index,
        };
        core::mem::replace(&mut started[place], 1) == 0
    };
    let lists = [
        (Node::Unit as fn(_) -> _, units),
        (Node::Dimension, dimensions),
        (Node::Constant, declared.constants.len()),
    ];
    let mut stack = Vec::new();
    for &(node, count) in &lists {
        for index in 0..count {
            if start(node(index)) {
                stack.push(node(index));
            }
            while let Some(&node) = stack.last() {
                match meanings.define(node) {
                    Ok(()) => _ = stack.pop(),
                    Err(Stop::Wrong(problem)) => return Err(problem),
                    Err(Stop::Needs(next)) if start(next) => stack.push(next),
                    Err(Stop::Needs(next)) => return Err(cycle(declared, &stack, next)),
                }
            }
        }
    }
    Ok(())
}

/// The last of `stack` needs `first`, which is in it too.
fn cycle(declared: &Declared, stack: &[Node], first: Node) -> Problem {
    let (mut names, mut count) = (String::new(), 0);
    for &node in stack {
        count += usize::from(count > 0 || node == first);
        if (1..=NAMED + 1).contains(&count) {
            names += if count > NAMED { "…" } else { &name(declared, node).text };
            names += " -> ";
        }
    }
    let Text { text, at } = name(declared, first);
    problem!(
        *at,
        "the definitions form a cycle ({names}{text}): define one of them by a number or by another unit"
    )
}

fn name(declared: &Declared, node: Node) -> &Text {
    match node {
        Node::Unit(index) => &declared.units[index].entry.label,
        Node::Dimension(index) => &declared.dimensions[index].name,
        Node::Constant(index) => &declared.constants[index].name,
    }
}
