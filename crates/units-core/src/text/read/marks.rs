//! The marks in a number that a catalog reads in only one way.

use crate::{Catalog, DecimalMark};

impl Catalog {
    /// The decimal mark, and what stands between groups of digits. Unless the decimal mark is
    /// stated, `1,250` has two readings, so a space groups.
    pub(crate) fn marks(&self, unicode: bool) -> (char, char) {
        match self.decimal_mark() {
            Some(DecimalMark::Point) => ('.', ','),
            Some(DecimalMark::Comma) => (',', '.'),
            None => ('.', if unicode { '\u{202F}' } else { ' ' }),
        }
    }
}
