//! Each input's share of an uncertainty.

use std::collections::BTreeMap;
use std::fmt::{self, Debug, Display, Formatter};

use units_core::prelude::{Quantity, Scalar, Unit};

use crate::Uncertain;
use crate::input::{self, Term};

/// Where an uncertainty comes from, the largest share first. It prints as a table.
///
/// Inputs of one name have one row, and so have all that have none.
///
/// ```
/// use units_uncertain::prelude::*;
///
/// let sum = m(1.0).plus_minus(m(0.3)).named("rod") + m(1.0).plus_minus(m(0.4));
/// assert_eq!(sum.budget().to_string(), "(unnamed)  0.40 m   64.0 %\nrod        0.30 m   36.0 %");
/// ```
pub struct Budget<U>(Vec<Share<U>>);

/// One row of a [`Budget`].
///
/// ```
/// use units_uncertain::prelude::*;
///
/// let budget = (m(1.0).plus_minus(m(0.5)).named("side") * 4.0).budget();
/// let row = &budget.shares()[0];
/// assert_eq!((row.name.as_deref(), row.std_dev, row.fraction), (Some("side"), m(2.0), 1.0));
/// ```
#[non_exhaustive]
pub struct Share<U> {
    /// What [`named`](Uncertain::named) gave, or the name of a constant.
    pub name: Option<String>,
    /// The uncertainty that the result would have from this input alone.
    pub std_dev: Quantity<U>,
    /// Its part of the variance, with half of each covariance that it has a part in. So the fractions
    /// add up to 1, and that of a correlated input may be negative. All are 0 if the variance is zero or
    /// infinite.
    pub fraction: f64,
}

impl Uncertain {
    /// What each named input adds to the uncertainty.
    ///
    /// ```
    /// let x = units_uncertain::Uncertain::new(2.0, 0.1)?.named("x");
    /// assert_eq!((&x * &x).budget().to_string(), "x  0.40  100.0 %");
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn budget(&self) -> Budget<Scalar> {
        Budget::new(self)
    }
}

impl<U> Budget<U> {
    pub(crate) fn new(value: &Uncertain) -> Self {
        let terms = value.spread.terms();
        let total = input::std_dev(&terms);
        let mut by_name = BTreeMap::<_, Vec<Term>>::new();
        for term in terms.iter() {
            by_name.entry(term.name()).or_default().push(term.clone());
        }
        let share = |(name, own): (Option<&str>, Vec<Term>)| {
            let fraction = input::covariance((&own, total), (&terms, total));
            Share {
                name: name.map(String::from),
                std_dev: Quantity::new(input::std_dev(&own)),
                fraction: if fraction.is_finite() { fraction } else { 0.0 },
            }
        };
        let mut shares: Vec<_> = by_name.into_iter().map(share).collect();
        shares.sort_by(|a, b| b.fraction.total_cmp(&a.fraction).then(b.std_dev.total_cmp(&a.std_dev)));
        Self(shares)
    }

    /// The rows.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert!(m(2.0).exact().budget().shares().is_empty());
    /// ```
    pub fn shares(&self) -> &[Share<U>] {
        &self.0
    }
}

impl<U: Unit> Display for Budget<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let cells = |share: &Share<U>| {
            let size = match share.std_dev.value() {
                0.0 | 1e-4..1e6 => share.std_dev.display().significant(2).number_only().to_string(),
                size => format!("{size:.1e}"),
            };
            let size = if U::ANY == Scalar::ANY { size } else { format!("{size} {}", U::LABEL) };
            [share.name.clone().unwrap_or("(unnamed)".into()), size]
        };
        let rows: Vec<_> = self.0.iter().map(cells).collect();
        // A formatter takes no wider column.
        let widest = |column: usize| {
            rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(u16::MAX.into())
        };
        let (names, sizes) = (widest(0), widest(1));
        for (index, ([name, size], share)) in rows.iter().zip(&self.0).enumerate() {
            let gap = if index == 0 { "" } else { "\n" };
            write!(f, "{gap}{name:names$}  {size:>sizes$}  {:5.1} %", share.fraction * 100.0)?;
        }
        Ok(())
    }
}

impl<U: Unit> Debug for Budget<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<U: Unit> Debug for Share<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { name, std_dev, fraction } = self;
        f.debug_struct("Share")
            .field("name", name)
            .field("std_dev", std_dev)
            .field("fraction", fraction)
            .finish()
    }
}
