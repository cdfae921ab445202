//! Prefixes on run-time units.

use units_model::table::{Prefix, Usage};
use units_model::unit::RawUnit;
use units_text::error::causes;

use super::Catalog;
use super::built_in::CORE;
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
            .ok_or_else(|| causes::UNKNOWN_PREFIX.error(&[&prefix]))?;
        let def = self
            .0
            .def(&CORE)
            .filter(|def| def.declared(number).1 == 0 || Catalog::BUILT_IN.0.scope().allows(*def, number));
        def.map(|def| Self(RawUnit::written(def.declared(number))))
            .ok_or_else(|| causes::PREFIX_REFUSED.error(&[&self, &prefix]))
    }
}
