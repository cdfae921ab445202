//! A locale's words in expressions, headers and cells.

use units_core::{AnyQuantity, AnyUnit, Catalog, Dimension, ErrorKind};
use units_locale::Localizer;

use crate::notation::{Misread, Reading, Vocabulary};

pub struct Words {
    pub localizer: Localizer,
    pub catalog: Catalog,
}

impl From<units_locale::Error> for Misread {
    fn from(error: units_locale::Error) -> Self {
        let kind =
            if let units_locale::ErrorKind::Quantity(kind) = error.kind() { kind } else { ErrorKind::Syntax };
        Self::Other(kind, error.to_string(), 0..0)
    }
}

impl Vocabulary for Words {
    fn unit(&self, text: &str, wanted: Option<Dimension>) -> Reading<AnyUnit> {
        let alone = |error| self.localizer.parse_unit(text, None).map_err(|_| error);
        Ok(self.localizer.parse_unit(text, wanted).or_else(alone)?)
    }

    /// The international symbol, or the English name where the locale has another use for that.
    fn label(&self, unit: AnyUnit) -> Reading<String> {
        let is_alike =
            |read: AnyUnit| AnyQuantity::new(1.0, unit).to(read).is_ok_and(|one| one.value() == 1.0);
        let symbol = self.catalog.label(unit).map(|label| label.to_string());
        let mut texts = symbol.into_iter().chain([unit.name().to_string()]);
        texts.find(|text| self.unit(text, None).is_ok_and(is_alike)).ok_or_else(|| {
            let message = format!("\"{unit}\" has another meaning in this locale: name another target");
            Misread::Other(ErrorKind::Ambiguous, message, 0..0)
        })
    }

    /// Levels and reciprocals are the catalog's work, so it gets each unit in its own words.
    fn convert(&self, value: f64, from: &str, to: &str) -> Reading<f64> {
        let plain = |text: &str| match self.unit(text, None) {
            Err(_) if self.catalog.parse_level_unit(text).is_ok() => Ok(text.to_owned()),
            unit => {
                unit.map(|unit| self.catalog.name(unit).map_or(unit.to_string(), |name| name.to_string()))
            }
        };
        Ok(self.catalog.convert(value, &plain(from)?, &plain(to)?)?)
    }

    fn quantity(&self, _: &Catalog, text: &str, wanted: Option<Dimension>) -> Reading<AnyQuantity> {
        Ok(wanted
            .map_or_else(|| self.localizer.parse(text), |wanted| self.localizer.parse_for(text, wanted))?)
    }
}
