//! `--standard`: units as the codes of UCUM, CF, SenML, UN/CEFACT or CLDR.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use units_core::{AnyUnit, Dimension};
use units_standards::{Error, Standard};

use crate::notation::{Misread, Reading, Vocabulary};

const NAMES: [&str; 5] = ["ucum", "cf", "senml", "unece", "cldr"];

pub fn parser() -> impl TypedValueParser<Value = Standard> {
    PossibleValuesParser::new(NAMES).try_map(|name| name.parse())
}

/// The code of a unit in each standard that has one.
pub fn codes(unit: AnyUnit) -> impl Iterator<Item = (String, String)> {
    Standard::ALL.iter().filter_map(move |standard| Some((standard.to_string(), standard.code(unit).ok()?)))
}

impl Vocabulary for Standard {
    fn unit(&self, text: &str, _: Option<Dimension>) -> Reading<AnyUnit> {
        Ok(Standard::unit(*self, text)?)
    }

    fn label(&self, unit: AnyUnit) -> Reading<String> {
        Ok(self.code(unit)?)
    }

    fn convert(&self, value: f64, from: &str, to: &str) -> Reading<f64> {
        Ok(Standard::convert(*self, value, from, to)?)
    }

    fn is_code(&self) -> bool {
        true
    }
}

impl From<Error> for Misread {
    fn from(error: Error) -> Self {
        Self::Other(error.kind(), error.to_string(), error.span())
    }
}
