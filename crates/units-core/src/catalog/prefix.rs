//! Prefixes on run-time units.

use units_model::table::{Prefix, Usage};

use super::Catalog;
use super::built_in::CORE;
use crate::error::causes;
use crate::unit::Def;
use crate::{AnyUnit, Error};

impl AnyUnit {
    /// This unit with a prefix, given by symbol or name. Fails unless the unit takes that prefix.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(m).with_prefix("kilo")?, AnyUnit::of(km));
    /// assert_eq!(AnyUnit::of(W).with_prefix("P")?.to_string(), "PW");
    /// assert!(AnyUnit::of(kg).with_prefix("k").is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn with_prefix(self, prefix: &str) -> Result<Self, Error> {
        let known = |usage| CORE.word(prefix.as_bytes(), usage).map(|word| Prefix::number(word.def));
        let number = (known(Usage::PrefixSymbol).or_else(|| known(Usage::PrefixName)))
            .ok_or_else(|| Error::new(&causes::UNKNOWN_PREFIX, &[&prefix]))?;
        let def = self
            .def()
            .filter(|def| def.declared(number).1 == 0 || Catalog::BUILT_IN.scope().allows(*def, number));
        def.map(|def| Self::written(def.declared(number)))
            .ok_or_else(|| Error::new(&causes::PREFIX_REFUSED, &[&self, &prefix]))
    }

    /// A prefix on a unit, if the unit's own file gives it that prefix.
    pub(crate) fn prefixed(def: Def, prefix: u8) -> Option<Self> {
        (def.takes(prefix) || def.declared(prefix).1 == 0).then(|| Self::written(def.declared(prefix)))
    }
}
