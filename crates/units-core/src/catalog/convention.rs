//! Other meanings for built-in words. Each is a file in catalogs/conventions.

use super::Catalog;
use super::built_in::CONVENTIONS;

const _: () = assert!(CONVENTIONS.len() <= units_text::lexicon::MAX_CONVENTIONS);

/// A custom that gives some built-in words another meaning. [`Catalog::with`] applies one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Convention {
    /// `KB` to `PB`, their names, and a bare `k`, `M` or `G` for data are powers of 1000.
    DecimalBytes,
    /// Volumes from the minim to the bushel, the ton, the hundredweight and mpg are British.
    Imperial,
    /// For recipes and labels: `gr` is a gram, `ML` a milliliter, `Mg` a milligram, `c` a cup, `T`,
    /// `Tb` and `EL` a tablespoon, and `t` and `TL` a teaspoon.
    Household,
}

impl Catalog {
    /// This catalog under a convention, for reading and for [`display`](Self::display). Conventions
    /// combine, and a user's file wins over them. Types and factories keep their meaning.
    ///
    /// ```
    /// use units_core::{Catalog, Convention};
    ///
    /// let metric = Catalog::BUILT_IN.with(Convention::DecimalBytes);
    /// assert_eq!(metric.convert(12.5, "MB/s", "Mbit/s"), Ok(100.0));
    /// assert_eq!(metric.with(Convention::Imperial).convert(1.0, "gal", "l"), Ok(4.54609));
    /// ```
    #[must_use]
    pub const fn with(mut self, convention: Convention) -> Self {
        self.0.insert(CONVENTIONS[convention as usize]);
        self
    }
}
