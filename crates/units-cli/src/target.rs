//! What to convert to: a unit, a level, or several units such as `ft in`.

use std::ops::Range;

use units_core::limits::MAX_PARTS;
use units_core::{AnyLevelUnit, AnyQuantity, AnyUnit, Error, ErrorKind};

use crate::expression::uncertain;
use crate::failure::{Failure, Result};
use crate::notation::{Misread, Notation, Reading};
use crate::settings::Settings;
use crate::words::Piece;

#[derive(Clone)]
pub struct Target {
    /// The text that it stands in, and where.
    place: (String, Range<usize>),
    /// What it means alone. A source may give it another meaning, as a length does to `pt`.
    unit: Reading<AnyUnit>,
    /// How that unit is printed.
    label: String,
    level: Option<AnyLevelUnit>,
    /// Its units from large to small, if it can be read as several of one dimension.
    parts: Vec<AnyUnit>,
}

pub struct Answer {
    /// In the smallest of `parts`, if there are any.
    pub value: f64,
    pub unit: String,
    pub parts: Vec<AnyUnit>,
    /// The standard uncertainty, in the unit of `value`.
    pub std_dev: Option<f64>,
}

impl Answer {
    pub fn new(value: f64, unit: &str) -> Self {
        Self { value, unit: unit.into(), parts: Vec::new(), std_dev: None }
    }

    pub fn with_text(self, settings: &Settings) -> (Self, String) {
        let text = self.text(settings);
        (self, text)
    }

    pub fn text(&self, settings: &Settings) -> String {
        if let Some(std_dev) = self.std_dev {
            return uncertain::text(self, std_dev, settings);
        }
        let mixed = self.parts.last().and_then(|&last| {
            // The library passes over a unit that is repeated.
            let units: [_; MAX_PARTS] = std::array::from_fn(|index| *self.parts.get(index).unwrap_or(&last));
            AnyQuantity::new(settings.style.rounded(self.value), last).mixed(units).ok()
        });
        match mixed {
            Some(mixed) => settings.notation.catalog.display(mixed).to_string(),
            None => format!("{} {}", settings.style.text(self.value), self.unit).trim_end().into(),
        }
    }
}

impl Target {
    pub fn new(notation: &Notation, piece: Piece<'_>) -> Self {
        let piece = piece.trim();
        let (unit, level) = (notation.unit(piece.text()), notation.level(piece.text()));
        let label = unit.as_ref().ok().and_then(|unit| notation.spelling(piece.text(), *unit).ok());
        let label = label.unwrap_or_else(|| piece.text().into());
        let parts = parts(notation, piece.text()).filter(|_| !notation.is_code()).unwrap_or_default();
        Self { place: (piece.whole.into(), piece.range()), unit, label, level, parts }
    }

    pub fn piece(&self) -> Piece<'_> {
        Piece::new(&self.place.0).part(self.place.1.clone())
    }

    pub fn text(&self) -> &str {
        self.piece().text()
    }

    pub fn level(&self) -> Option<AnyLevelUnit> {
        self.level
    }

    pub fn is_mixed(&self) -> bool {
        !self.parts.is_empty()
    }

    /// A unit whose dimension decides between the meanings of a source.
    pub fn unit(&self) -> Option<AnyUnit> {
        self.parts.last().or(self.unit.as_ref().ok()).copied()
    }

    /// Converts one quantity as it is written, with one rounding.
    pub fn read(&self, notation: &Notation, source: Piece<'_>) -> Result<Answer> {
        match self.level.map(|level| notation.catalog.parse_to_level(source.text(), level)) {
            Some(Ok(value)) => return Ok(Answer::new(value, self.text())),
            Some(Err(error)) if self.unit.is_err() || error.kind() != ErrorKind::DimensionMismatch => {
                return Err(Failure::of_reading(source, error));
            }
            _ => {}
        }
        let refusal = match self.directly(notation, |unit| notation.quantity_in(source.text(), unit)) {
            Some(Ok(answer)) => return Ok(answer),
            Some(Err(error @ Misread::Library(_))) if error.kind() != ErrorKind::DimensionMismatch => {
                return Err(Failure::of_reading(source, error));
            }
            refusal => refusal.and_then(Reading::err),
        };
        let (number, unit) = notation.split(source.text());
        let number = notation.number(number).ok().filter(|_| !number.contains('/'));
        if let Some(Ok(value)) = number.map(|number| notation.convert(number, unit, self.text())) {
            return Ok(Answer::new(value, self.text()));
        }
        match notation.quantity(source.text()) {
            Ok(plain) => self
                .convert(notation, plain, source)
                .map_err(|failure| refusal.map_or(failure, |error| Failure::of_reading(source, error))),
            Err(error) => Err(Failure::of_reading(source, refusal.unwrap_or(error))),
        }
    }

    /// Converts a quantity that was worked out from `source`.
    pub fn convert(&self, notation: &Notation, quantity: AnyQuantity, source: Piece<'_>) -> Result<Answer> {
        if let Some(level) = self.level.filter(|level| level.dimension() == quantity.unit().dimension()) {
            let value = quantity.level(level).map_err(|error| Failure::of(source, error))?;
            return Ok(Answer::new(value, self.text()));
        }
        let by_name = notation.convert_quantity(quantity, self.text());
        match (self.directly(notation, |unit| Ok(quantity.to(unit)?)), by_name) {
            // Only a conversion by name asks whether a pressure counts from a vacuum.
            (Some(Ok(_)), Err(error)) if error.kind() == ErrorKind::Ambiguous && self.is_point() => {
                Err(Failure::of(source, error))
            }
            (Some(Ok(answer)), _) => Ok(answer),
            (Some(Err(error)), _) if error.kind() != ErrorKind::DimensionMismatch => {
                Err(Failure::of(source, error))
            }
            (_, Ok(value)) => Ok(Answer::new(value, self.text())),
            (Some(Err(error)), _) => Err(self.with_angle_hint(Failure::of(self.piece(), error), quantity)),
            (None, Err(error)) => Err(self.unreadable().unwrap_or_else(|| Failure::of(source, error))),
        }
    }

    /// Says how to drop the angle of a formula such as torque times speed, if nothing else differs.
    fn with_angle_hint(&self, failure: Failure, quantity: AnyQuantity) -> Failure {
        let (own, radian) = (quantity.unit(), AnyUnit::of(units_core::units::rad));
        let fits = |unit: std::result::Result<AnyUnit, Error>| {
            unit.ok().zip(self.unit()).is_some_and(|(unit, wanted)| unit.dimension() == wanted.dimension())
        };
        let operator = match (fits(own.checked_div(radian)), fits(own.checked_mul(radian))) {
            (true, _) => '/',
            (_, true) => '*',
            _ => return failure,
        };
        failure.hint(format_args!(
            "only an angle differs: if the formula counts in radians, add \"{operator} 1 rad\""
        ))
    }

    pub fn is_point(&self) -> bool {
        self.unit().is_some_and(|unit| unit.is_point())
    }

    /// Why it means nothing alone, if so.
    pub fn unreadable(&self) -> Option<Failure> {
        let error = self.unit.as_ref().err().filter(|_| !self.is_mixed() && self.level.is_none())?;
        Some(Failure::of_reading(self.piece(), error.clone()))
    }

    /// Tries the several units, then the one. It is `None` if the target is neither.
    fn directly(
        &self,
        notation: &Notation,
        convert: impl Fn(AnyUnit) -> Reading<AnyQuantity>,
    ) -> Option<Reading<Answer>> {
        let mixed = self.parts.last().map(|&last| {
            let quantity = convert(last)?;
            let answer = Answer::new(quantity.value(), &notation.label(last, false)?);
            _ = quantity.mixed([last])?;
            Ok(Answer { parts: self.parts.clone(), ..answer })
        });
        let single = self.unit.as_ref().ok().filter(|_| !matches!(mixed, Some(Ok(_))));
        let single = single.map(|&unit| Ok(Answer::new(convert(unit)?.value(), &self.label)));
        if matches!(single, Some(Ok(_))) { single } else { mixed.or(single) }
    }
}

/// The units of `ft in`, `h, min, s` or `feet and inches`.
fn parts(notation: &Notation, text: &str) -> Option<Vec<AnyUnit>> {
    let text = text.replace(" and ", ",").replace(['+', ';', ':'], ",");
    let names = text.split(if text.contains(',') { ',' } else { ' ' }).map(str::trim);
    let names: Vec<_> = names.filter(|name| !name.is_empty()).collect();
    let first = notation.unit(names.first().filter(|_| (2..=MAX_PARTS).contains(&names.len()))?).ok()?;
    // Only right after a number is `m` a minute, as it is here.
    let as_part = |name: &str| {
        let is_meant = |unit: &AnyUnit| {
            notation.quantity_in(&format!("1{name}"), *unit).is_ok_and(|one| one.value() == 1.0)
        };
        notation
            .unit_in(name, first.dimension())
            .or_else(|| notation.catalog.units_of(first.dimension()).find(is_meant))
    };
    let mut units: Vec<_> = names.into_iter().map(as_part).collect::<Option<_>>()?;
    units.sort_by(|a, b| b.scale().total_cmp(&a.scale()));
    Some(units)
}
