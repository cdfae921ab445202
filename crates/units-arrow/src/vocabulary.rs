//! Reads units and texts, by a catalog or by a standard.

use units_core::{AnyLevelUnit, AnyUnit, Catalog, Converter, DecimalMark};
use units_standards::Standard;

use crate::error::Cause;
use crate::spelling;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Vocabulary {
    Catalog(Catalog),
    Standard(Standard, DecimalMark),
}

/// A pair of units that has been read.
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "the large one is the usual one, and is used for each row")]
pub(crate) enum Conversion {
    Linear(Converter),
    /// Levels, reciprocals and the like.
    Catalog(Box<units_core::UnitPair>),
    Standard(Box<units_standards::Conversion>),
}

/// What a catalog reads texts into.
#[derive(Clone, Copy)]
pub(crate) enum Target {
    Unit(AnyUnit),
    Level(AnyLevelUnit),
}

impl Vocabulary {
    pub fn unit(&self, text: &str) -> Result<AnyUnit, Cause> {
        match self {
            Self::Catalog(catalog) => Ok(spelling::read(catalog, text)?),
            Self::Standard(standard, _) => Ok(standard.unit(text)?),
        }
    }

    /// Fails unless `text` is a unit or a level.
    pub fn check(&self, text: &str) -> Result<(), Cause> {
        match self {
            Self::Catalog(catalog) => Target::new(catalog, text).map(drop),
            Self::Standard(standard, _) => Ok(standard.check(text)?),
        }
    }

    pub fn conversion(&self, from: &str, to: &str) -> Result<Conversion, Cause> {
        match self {
            Self::Catalog(catalog) => match catalog.conversion(from, to) {
                Ok(pair) => Ok(pair.converter().map_or(Conversion::Catalog(pair.into()), Conversion::Linear)),
                Err(error) => {
                    let [from, to] = match [from, to].map(|text| spelling::read_size(catalog, text)) {
                        [None, None] => return Err(error.into()),
                        [Some(from), Some(to)] => [from, to],
                        [Some(from), None] => [from, catalog.parse_unit_for(to, from.dimension())?],
                        [None, Some(to)] => [catalog.parse_unit_for(from, to.dimension())?, to],
                    };
                    Ok(Conversion::Linear(Converter::new(from, to)?))
                }
            },
            Self::Standard(standard, _) => {
                let pair = standard.conversion(from, to)?;
                Ok(pair.converter().map_or_else(|| Conversion::Standard(pair.into()), Conversion::Linear))
            }
        }
    }

    /// The text to store for a unit.
    pub fn write(&self, unit: AnyUnit) -> Result<String, Cause> {
        match self {
            Self::Catalog(catalog) => Ok(spelling::write(catalog, unit, spelling::Imperial::Named)),
            Self::Standard(standard, _) => Ok(standard.code(unit)?),
        }
    }

    /// The text to store for `to`. Where that has two meanings, as `F` has, `from` decides.
    pub fn respell(&self, to: &str, from: Option<&str>) -> Result<String, Cause> {
        let Self::Catalog(catalog) = self else { return self.check(to).map(|()| to.into()) };
        let pair = from.and_then(|from| catalog.conversion(from, to).ok());
        let target = match pair.map(|pair| (pair.target_unit(), pair.target_level())) {
            Some((Some(unit), _)) => Target::Unit(unit),
            Some((_, Some(level))) => Target::Level(level),
            _ => Target::new(catalog, to)?,
        };
        match target {
            Target::Unit(unit) if spelling::is_safe(catalog, to, unit) => Ok(to.into()),
            Target::Unit(unit) => self.write(unit),
            Target::Level(level) => Ok(spelling::write_level(level)),
        }
    }

    /// Whether a number means the same in both. Texts that cannot be read must be equal.
    pub fn are_same(&self, first: &str, second: &str) -> bool {
        let line = || self.conversion(first, second).ok()?.line();
        first == second || line().is_some_and(|(scale, offset)| spelling::is_identity(|x| x * scale + offset))
    }
}

impl Conversion {
    #[inline]
    pub fn convert(&self, value: f64) -> Result<f64, Cause> {
        match self {
            Self::Linear(converter) => Ok(converter.convert(value)),
            _ if value.is_nan() => Ok(value),
            Self::Catalog(pair) => Ok(pair.convert(value)?),
            Self::Standard(pair) => Ok(pair.convert(value)?),
        }
    }

    /// The scale and the offset, if the conversion has that form.
    pub fn line(&self) -> Option<(f64, f64)> {
        // A power of two scales the result exactly, and beside one so large the offset vanishes.
        let far = 2_f64.powi(200);
        let slope = |x: f64| self.convert(x).ok().map(|y| y / x).filter(|slope| slope.is_normal());
        let scale = slope(far)?;
        let is_line = slope(2.0 * far)? == scale && slope(-far)? == scale;
        is_line.then_some((scale, self.convert(0.0).ok()?))
    }
}

impl Target {
    pub fn new(catalog: &Catalog, text: &str) -> Result<Self, Cause> {
        // Levels come first, since `pH` is more often acidity than a picohenry.
        match catalog.parse_level_unit(text) {
            Ok(level) => Ok(Self::Level(level)),
            Err(_) => Ok(Self::Unit(spelling::read(catalog, text)?)),
        }
    }

    #[inline]
    pub fn read(&self, catalog: &Catalog, text: &str) -> Result<f64, Cause> {
        match self {
            Self::Unit(unit) => Ok(catalog.parse_to(text, *unit)?.value()),
            Self::Level(level) => Ok(catalog.parse_to_level(text, *level)?),
        }
    }
}

/// The number and the code of a text such as `5.2 mg/dL`. Codes may begin with digits, so the space is needed.
pub(crate) fn number_and_code(text: &str, mark: DecimalMark) -> Result<(f64, &str), Cause> {
    let (number, code) = (text.trim().split_once(char::is_whitespace))
        .ok_or("expected a number, a space and a code, as in \"5.2 mg\"")?;
    let value = match mark {
        DecimalMark::Comma if number.contains('.') => None,
        DecimalMark::Comma => number.replace(',', ".").parse().ok(),
        _ => number.parse::<f64>().ok(),
    };
    let significand = number.split(['e', 'E']).next().unwrap_or(number);
    match value {
        Some(value) if value.is_normal() => Ok((value, code.trim_start())),
        Some(value) if value == 0.0 && !significand.contains(|c| ('1'..='9').contains(&c)) => {
            Ok((value, code.trim_start()))
        }
        _ => Err("expected a plain number in the range of a float, with no digit groups".into()),
    }
}
