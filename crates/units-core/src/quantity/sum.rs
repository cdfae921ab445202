//! The library's one compensated sum.

/// Neumaier's sum: what each addition rounds away is kept, and added at the end.
#[derive(Default)]
pub(super) struct CompensatedSum {
    rounded: f64,
    lost: f64,
}

impl CompensatedSum {
    #[inline]
    pub(super) fn add(&mut self, term: f64) {
        let (large, small) =
            if self.rounded.abs() >= term.abs() { (self.rounded, term) } else { (term, self.rounded) };
        self.rounded = large + small;
        self.lost += (large - self.rounded) + small;
    }

    /// An infinity passes through, though what it has lost is NaN.
    #[inline]
    pub(super) fn total(&self) -> f64 {
        if self.rounded.is_finite() { self.rounded + self.lost } else { self.rounded }
    }
}
