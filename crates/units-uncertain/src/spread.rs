//! The derivatives of a value by its inputs.
//!
//! A few terms are merged at once. With more, that would make a long sum quadratic, so an operation
//! only notes its operands, and the terms are gathered when they are asked for. Once the notes
//! outnumber the terms they are gathered anyway, so that a long loop holds no more than it needs.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;
use std::{mem, slice};

use crate::input::{self, Term};

/// The most terms that are merged at once.
const FEW: usize = 32;
/// The longest chain of notes that is kept for any number of terms.
const SHALLOW: usize = 64;

/// Terms, all times one factor. So a function of one value, or a conversion, allocates nothing.
#[derive(Clone)]
pub struct Spread {
    pub factor: f64,
    terms: Terms,
}

#[derive(Clone)]
enum Terms {
    None,
    One(Term),
    Few(Arc<[Term]>),
    Many(Arc<Node>),
}

struct Node {
    /// It is above that of every node that this one holds.
    serial: u64,
    /// The longest chain of notes from here. A term that was added in place counts as one.
    depth: usize,
    /// The longest list at the end of such a chain.
    width: usize,
    /// The node is the sum of these and of `list`, which may have an input twice.
    operands: [Spread; 2],
    list: Vec<Term>,
}

impl Spread {
    pub const EXACT: Self = Self { factor: 0.0, terms: Terms::None };

    pub const fn of_input(input: Term, std_dev: f64) -> Self {
        Self { factor: std_dev, terms: Terms::One(input) }
    }

    pub fn of_list(list: Vec<Term>) -> Self {
        if list.len() <= FEW {
            return Self { factor: 1.0, terms: Terms::Few(list.into()) };
        }
        Self::of_node(0, list.len(), [Self::EXACT; 2], list)
    }

    fn of_node(depth: usize, width: usize, operands: [Self; 2], list: Vec<Term>) -> Self {
        let node = Node { serial: input::new_ids(1), depth, width, operands, list };
        Self { factor: 1.0, terms: Terms::Many(node.into()) }
    }

    /// The chain rule. What has no uncertainty gains none from an infinite derivative.
    #[inline]
    pub fn times(mut self, derivative: f64) -> Self {
        if !derivative.is_finite() && input::std_dev(&self.terms()) == 0.0 {
            return Self::EXACT;
        }
        self.factor *= derivative;
        self
    }

    pub fn plus(self, other: Self) -> Self {
        match (self.at_hand(), other.at_hand()) {
            (Some([]), _) => other,
            (_, Some([])) => self,
            (Some(left), Some(right)) if left.len() + right.len() <= FEW => {
                Self { factor: 1.0, terms: Terms::Few(merged((left, self.factor), (right, other.factor))) }
            }
            _ => self.noted(other),
        }
    }

    /// The terms with the factor applied.
    pub fn terms(&self) -> Cow<'_, [Term]> {
        match self.at_hand() {
            Some(terms) if self.factor == 1.0 => terms.into(),
            Some(terms) => terms.iter().map(|term| term.times(self.factor)).collect(),
            None => self.gathered().into(),
        }
    }

    fn at_hand(&self) -> Option<&[Term]> {
        match &self.terms {
            Terms::None => Some(&[]),
            Terms::One(term) => Some(slice::from_ref(term)),
            Terms::Few(terms) => Some(terms),
            Terms::Many(_) => None,
        }
    }

    fn noted(mut self, other: Self) -> Self {
        // A running total that nothing else holds takes the terms in place.
        if let (Terms::Many(node), 1.0, Some(terms)) = (&mut self.terms, self.factor, other.at_hand())
            && let Some(node) = Arc::get_mut(node).filter(|node| node.depth < node.width)
        {
            node.list.extend(terms.iter().map(|term| term.times(other.factor)));
            node.depth += terms.len();
            return self;
        }
        let shape = |spread: &Self| match &spread.terms {
            Terms::Many(node) => (node.depth, node.width),
            _ => (0, 0),
        };
        let (left, right) = (shape(&self), shape(&other));
        let (depth, width) = (1 + left.0.max(right.0), left.1.max(right.1));
        let sum = Self::of_node(depth, width, [self, other], Vec::new());
        if depth > width.max(SHALLOW) { Self::of_list(sum.gathered()) } else { sum }
    }

    /// Visits each node once, after all that hold it, however many paths lead there.
    fn gathered(&self) -> Vec<Term> {
        let (mut found, mut waiting) = (Vec::new(), BTreeMap::<u64, (&Node, f64)>::new());
        let (mut operands, mut factor) = (slice::from_ref(self), 1.0);
        loop {
            for operand in operands {
                let factor = factor * operand.factor;
                if let Terms::Many(node) = &operand.terms {
                    waiting.entry(node.serial).or_insert((node, 0.0)).1 += factor;
                }
                found.extend(operand.at_hand().unwrap_or(&[]).iter().map(|term| term.times(factor)));
            }
            let Some((_, (node, total))) = waiting.pop_last() else { break };
            found.extend(node.list.iter().map(|term| term.times(total)));
            (operands, factor) = (&node.operands, total);
        }
        found.sort_by_key(|term| term.id);
        found.dedup_by(|later, kept| (later.id == kept.id).then(|| kept.absorb(later, 1.0)).is_some());
        found.shrink_to_fit();
        found
    }
}

/// The terms are counted first, so that one allocation of the right size takes them.
fn merged((left, left_factor): (&[Term], f64), (right, right_factor): (&[Term], f64)) -> Arc<[Term]> {
    let shared = left.iter().filter(|term| right.binary_search_by_key(&term.id, |other| other.id).is_ok());
    let count = left.len() + right.len() - shared.count();
    let id = |terms: &[Term], index: usize| terms.get(index).map_or(u64::MAX, |term| term.id);
    let (mut a, mut b) = (0, 0);
    let next = |_| {
        let order = id(left, a).cmp(&id(right, b));
        let mut term = if order.is_le() { left[a].times(left_factor) } else { right[b].times(right_factor) };
        if order == Ordering::Equal {
            term.absorb(&right[b], right_factor);
        }
        (a, b) = (a + usize::from(order.is_le()), b + usize::from(order.is_ge()));
        term
    };
    (0..count).map(next).collect()
}

impl Node {
    /// Takes out the nodes that nothing else holds.
    fn release(&mut self, orphans: &mut Vec<Self>) {
        for operand in &mut self.operands {
            if let Terms::Many(node) = mem::replace(&mut operand.terms, Terms::None) {
                orphans.extend(Arc::into_inner(node));
            }
        }
    }
}

/// A chain may be as long as a sum has terms, which is too deep for recursion.
impl Drop for Node {
    fn drop(&mut self) {
        let mut orphans = Vec::new();
        self.release(&mut orphans);
        while let Some(mut orphan) = orphans.pop() {
            orphan.release(&mut orphans);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn input() -> Spread {
        Spread::of_input(Term { id: input::new_ids(1), weight: 1.0, details: None }, 1.0)
    }

    #[test]
    fn a_long_loop_holds_no_more_notes_than_terms() {
        let step = (0..200).fold(Spread::EXACT, |sum, _| sum.plus(input()));
        let total = (0..10_000).fold(Spread::EXACT, |sum, _| sum.plus(step.clone()));
        assert!(matches!(&total.terms, Terms::Many(node) if node.depth <= 200));
        assert!(total.terms().iter().all(|term| term.weight == 10_000.0));
    }

    #[test]
    fn a_long_sum_copies_each_term_a_few_times() {
        let (mut sum, mut copied) = (Spread::EXACT, 0);
        for _ in 0..100_000 {
            sum = sum.plus(input());
            copied += match &sum.terms {
                Terms::Many(node) if node.depth == 0 => node.list.len(),
                Terms::Many(_) => 0,
                _ => sum.terms().len(),
            };
        }
        assert!(copied < 300_000, "{copied}");
        assert_eq!(sum.terms().len(), 100_000);
    }
}
