//! Defines entries after those that they use. The stack is explicit, so a long chain is safe.

use super::lookup::Stop;
use super::model::{Model, Node};
use crate::problem::{Result, refuse};
use crate::read::Text;

pub fn define_all(model: &mut Model) -> Result<()> {
    let units = model.own_units().map(Node::Unit);
    let dimensions = (model.own.dimensions..model.dimensions.len()).map(Node::Dimension);
    let constants = (model.own.constants..model.constants.len()).map(Node::Constant);
    let mut started =
        vec![[false; 3]; model.units.len().max(model.dimensions.len()).max(model.constants.len())];
    let mut start = |node| {
        let (index, list) = match node {
            Node::Unit(index) => (index, 0),
            Node::Dimension(index) => (index, 1),
            Node::Constant(index) => (index, 2),
        };
        !std::mem::replace(&mut started[index][list], true)
    };
    for root in units.chain(dimensions).chain(constants) {
        let mut stack = if start(root) { vec![root] } else { Vec::new() };
        while let Some(&node) = stack.last() {
            match model.define(node) {
                Ok(()) => model.order.extend(stack.pop()),
                Err(Stop::Wrong(problem)) => return Err(problem),
                Err(Stop::Needs(next)) if start(next) => stack.push(next),
                Err(Stop::Needs(next)) => {
                    let cycle = stack.iter().skip_while(|node| **node != next);
                    let mut names: Vec<&str> =
                        cycle.chain([&next]).map(|node| name(model, *node).text.as_str()).collect();
                    if names.len() > 8 {
                        names.splice(6..names.len() - 1, ["…"]);
                    }
                    refuse!(
                        name(model, next).at,
                        "the definitions form a cycle ({}): define one of them by a number or by another unit",
                        names.join(" -> ")
                    );
                }
            }
        }
    }
    Ok(())
}

fn name(model: &Model, node: Node) -> &Text {
    match node {
        Node::Unit(index) => &model.units[index].entry.label,
        Node::Dimension(index) => &model.dimensions[index].entry.name,
        Node::Constant(index) => &model.constants[index].entry.name,
    }
}
