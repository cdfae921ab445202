//! Dimensions at run time. `units_model::table::layout` says what a dimension's key is.

use core::fmt::{self, Write};
use core::hash::{Hash, Hasher};

use units_model::table::Bases;
use units_model::table::layout::List;

use super::{Compound, Def, Tally, Term};
use crate::catalog::built_in::CORE;

/// What a unit measures. Units convert to each other when their dimensions are equal.
///
/// ```
/// use units_core::AnyUnit;
///
/// let knot: AnyUnit = "kn".parse()?;
/// assert_eq!(knot.dimension(), "m/s".parse::<AnyUnit>()?.dimension());
/// assert_eq!(knot.dimension().to_string(), "velocity");
/// assert_eq!(knot.dimension().exponent("time"), -1);
/// # Ok::<(), units_core::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Dimension {
    pub(crate) key: i128,
    /// Some unit of this dimension, which leads to its bases.
    pub(crate) sample: Compound,
}

impl Dimension {
    pub(crate) fn of_bases(bases: Bases<'static>) -> Option<Self> {
        Some(Self { key: bases.key, sample: Tally::of_bases(bases).finish().ok()? })
    }

    /// Whether this is the dimension of a plain number.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert!(Percent::DIMENSION.is_dimensionless() && !Radian::DIMENSION.is_dimensionless());
    /// ```
    pub const fn is_dimensionless(&self) -> bool {
        self.key == 0
    }

    /// The exponent of the base dimension with this name in units.toml, or zero. A half is rounded
    /// away from zero, so that it never looks absent; [`exponent_f64`](Self::exponent_f64) has it as it is.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(["mass", "time", "angle"].map(|base| Newton::DIMENSION.exponent(base)), [1, -2, 0]);
    /// ```
    pub fn exponent(&self, base: &str) -> i32 {
        let halves = self.halves(base);
        (halves + halves.signum()) / 2
    }

    /// The same, where it may be a half. It is exact.
    ///
    /// ```
    /// use units_core::AnyUnit;
    ///
    /// assert_eq!("Hz^(1/2)".parse::<AnyUnit>()?.dimension().exponent_f64("time"), -0.5);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn exponent_f64(&self, base: &str) -> f64 {
        f64::from(self.halves(base)) / 2.0
    }

    fn halves(&self, base: &str) -> i32 {
        let mut total = 0;
        self.each_power(&mut |name, halves| total += if name == base { halves } else { 0 });
        total
    }

    /// Visits each mention of a base unit in the sample, with four times its exponent there. The
    /// built-in bases come first, in their order.
    fn each_mention(&self, visit: &mut dyn FnMut(Def, i32)) {
        for (lane, base) in CORE.list(List::Bases).enumerate() {
            let inner =
                |term: Term| i32::from(term.def.dimension().lanes[lane] as i8) * i32::from(term.halves);
            visit(
                base.def,
                self.sample.terms().map(inner).sum::<i32>() + 2 * i32::from(self.sample.lanes()[lane] as i8),
            );
        }
        for outer in self.sample.terms() {
            for inner in outer.def.dimension().others {
                visit(inner.def, i32::from(inner.halves) * i32::from(outer.halves));
            }
        }
    }

    /// Visits each base dimension that takes part, once, with twice its exponent.
    fn each_power(&self, visit: &mut dyn FnMut(&'static str, i32)) {
        let mut position = 0;
        self.each_mention(&mut |base, _| {
            let (mut other_position, mut is_first, mut quarters) = (0, true, 0);
            self.each_mention(&mut |other, own| {
                if other.dimension_key() == base.dimension_key() {
                    (is_first, quarters) = (is_first && other_position >= position, quarters + own);
                }
                other_position += 1;
            });
            position += 1;
            if let Some(kind) = base.table.kind_of(base.dimension_key()).filter(|_| is_first && quarters != 0)
            {
                visit(kind.name, quarters / 2);
            }
        });
    }
}

/// A name that the core has for it, or else its bases, as in `screen/length`.
impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(kind) = CORE.kind_of(self.key) {
            let mut name = super::buffer::Buffer::<64>::EMPTY;
            kind.name.chars().try_for_each(|next| name.write_char(if next == '_' { ' ' } else { next }))?;
            return f.pad(name.as_str());
        }
        let (mut written, mut is_first) = (Ok(()), true);
        for (sign, first, later) in [(1, "", "*"), (-1, "1/", "/")] {
            self.each_power(&mut |name, halves| {
                if halves.signum() == sign {
                    let joint = if core::mem::take(&mut is_first) { first } else { later };
                    written = written.and_then(|()| match halves.abs() {
                        2 => write!(f, "{joint}{name}"),
                        size if size % 2 == 0 => write!(f, "{joint}{name}^{}", size / 2),
                        size => write!(f, "{joint}{name}^({size}/2)"),
                    });
                }
            });
        }
        written
    }
}

impl fmt::Debug for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl PartialEq for Dimension {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Dimension {}

impl Hash for Dimension {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key.hash(state);
    }
}
