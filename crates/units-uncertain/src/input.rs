//! The inputs on which a value depends, and the law of propagation: equation 16 of the GUM.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::constants::table;

/// The ids below this are rows of the table of constants.
const FIRST_FREE: u64 = 1 << 10;

/// The first of `count` ids that nothing else in the process has.
pub fn new_ids(count: usize) -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(FIRST_FREE);
    NEXT.fetch_add(count as u64, Ordering::Relaxed)
}

/// Inputs that were made together, with ids in a row.
pub struct Group {
    pub ids: Range<u64>,
    /// By rows.
    pub correlations: Box<[f64]>,
}

#[derive(Default)]
pub struct Details {
    pub name: Option<Arc<str>>,
    pub group: Option<Arc<Group>>,
}

/// One input's part in a value. A list of terms is sorted by id, and has each once.
#[derive(Clone)]
pub struct Term {
    pub id: u64,
    /// The derivative by the input, times the input's standard uncertainty.
    pub weight: f64,
    /// Most inputs have none, and so need no allocation.
    pub details: Option<Arc<Details>>,
}

impl Term {
    pub fn times(&self, factor: f64) -> Self {
        Self { weight: self.weight * factor, ..self.clone() }
    }

    /// Adds a term of the same input. One of them may have been named since they parted.
    pub fn absorb(&mut self, other: &Self, factor: f64) {
        self.weight += other.weight * factor;
        if other.own_name().is_some() && self.own_name().is_none() {
            self.details.clone_from(&other.details);
        }
    }

    pub fn name(&self) -> Option<&str> {
        self.own_name().or_else(|| (self.id < FIRST_FREE).then(|| table::name(self.id)))
    }

    pub fn named(&self, name: &Arc<str>) -> Self {
        let details = Details { name: Some(name.clone()), group: self.group().cloned() };
        Self { details: Some(details.into()), ..*self }
    }

    fn own_name(&self) -> Option<&str> {
        self.details.as_ref()?.name.as_deref()
    }

    fn group(&self) -> Option<&Arc<Group>> {
        self.details.as_ref()?.group.as_ref()
    }

    /// The weights of `others` over `unit`, each times its correlation with this input.
    pub fn pull(&self, others: &[Self], unit: f64) -> f64 {
        let kin = match self.group() {
            Some(group) => group.ids.clone(),
            None if self.id < FIRST_FREE => 0..FIRST_FREE,
            None => self.id..self.id + 1,
        };
        let place = |id: u64| (id - kin.start) as usize;
        let correlation = |other: &Self| match self.group() {
            _ if other.id == self.id => 1.0,
            Some(group) => group.correlations[place(self.id) * place(kin.end) + place(other.id)],
            None => table::correlation(self.id, other.id),
        };
        let later = &others[others.partition_point(|other| other.id < kin.start)..];
        let related = later.iter().take_while(|other| other.id < kin.end);
        related.map(|other| other.weight / unit * correlation(other)).sum()
    }
}

/// The covariance of two values over `a_unit * b_unit`. The units keep the squares in range.
pub fn covariance((a, a_unit): (&[Term], f64), (b, b_unit): (&[Term], f64)) -> f64 {
    a.iter().map(|term| term.weight / a_unit * term.pull(b, b_unit)).sum()
}

/// The combined standard uncertainty. It is never NaN.
pub fn std_dev(terms: &[Term]) -> f64 {
    if terms.iter().any(|term| !term.weight.is_finite()) {
        return f64::INFINITY;
    }
    let largest = terms.iter().fold(0.0, |largest, term| term.weight.abs().max(largest));
    if largest == 0.0 {
        return 0.0;
    }
    // Where correlated terms cancel, rounding may leave the variance just below zero.
    covariance((terms, largest), (terms, largest)).max(0.0).sqrt() * largest
}
