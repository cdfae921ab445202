//! Dimensions at run time.
//!
//! A dimension's key is the sum of its base dimensions' keys, each times its exponent. Built-in
//! bases have a 14-bit lane each, which no exponent can outgrow. A user's base has a 128-bit hash.

use core::fmt::{self, Write};
use core::hash::{Hash, Hasher};

use super::product::{BASES, Product};
use crate::catalog::built_in::defs::{BASE_NAMES, DIMENSION_NAMES};
use crate::catalog::def::Base;

const LANE_BITS: usize = 14;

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
    pub(crate) key: u128,
    /// Some unit of this dimension, which leads to the names of a user's bases.
    pub(crate) sample: Product,
}

impl Product {
    #[inline]
    pub(crate) const fn dimension_key(&self) -> u128 {
        let mut key = 0u128;
        if self.base != 0 {
            let exponents = self.base_exponents();
            let mut lane = 0;
            while lane < BASES {
                key = key.wrapping_add((exponents[lane] as u128) << (lane * LANE_BITS));
                lane += 1;
            }
        }
        let mut index = 0;
        while let Some((def, _, exponent)) = self.atom(index) {
            key = key.wrapping_add(def.dimension.wrapping_mul(exponent as u128));
            index += 1;
        }
        key
    }
}

impl Dimension {
    /// Whether this is the dimension of a plain number.
    pub const fn is_dimensionless(&self) -> bool {
        self.key == 0
    }

    /// The exponent of the base dimension with this name in units.toml, or zero.
    pub fn exponent(&self, base: &str) -> i32 {
        self.powers().filter(|(name, _)| *name == base).map(|(_, exponent)| exponent).sum()
    }

    /// Each mention of a user's base dimension in the sample, with its exponent there.
    fn own_bases(&self) -> impl Iterator<Item = (&'static Base, i32)> + '_ {
        self.sample.atoms().flat_map(|(def, _, outer)| {
            def.own_bases.iter().map(move |(base, inner)| (*base, inner * i32::from(outer)))
        })
    }

    /// Each base dimension that takes part, once, with its exponent.
    fn powers(&self) -> impl Iterator<Item = (&'static str, i32)> + '_ {
        let mut lanes = self
            .own_bases()
            .fold(self.key, |key, (base, exponent)| key.wrapping_sub(base.key.wrapping_mul(exponent as u128)))
            as i128;
        let built_in = BASE_NAMES.iter().map(move |name| {
            let exponent = lanes << (128 - LANE_BITS) >> (128 - LANE_BITS);
            lanes = (lanes - exponent) >> LANE_BITS;
            (*name, exponent as i32)
        });
        let own = self.own_bases().enumerate().filter_map(|(index, (base, _))| {
            let first = self.own_bases().position(|(other, _)| other.key == base.key)?;
            let mentions = self.own_bases().filter(|(other, _)| other.key == base.key);
            (first == index).then(|| (base.name, mentions.map(|(_, exponent)| exponent).sum()))
        });
        built_in.chain(own).filter(|(_, exponent)| *exponent != 0)
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((_, name)) = DIMENSION_NAMES.iter().find(|(key, _)| *key == self.key) {
            return f.pad(name);
        }
        let above = self.powers().filter(|(_, exponent)| *exponent > 0);
        let below = self.powers().filter(|(_, exponent)| *exponent < 0);
        for (index, (name, exponent)) in above.chain(below).enumerate() {
            f.write_str(match (index, exponent > 0) {
                (0, true) => "",
                (0, false) => "1/",
                (_, true) => "*",
                (_, false) => "/",
            })?;
            f.write_str(name)?;
            if exponent.abs() != 1 {
                f.write_char('^')?;
                write!(f, "{}", exponent.abs())?;
            }
        }
        Ok(())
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
