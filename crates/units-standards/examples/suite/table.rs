//! A table of codes: `code`, `scale`, `offset`, the exponent of each base, and `note`.

use std::error::Error;

use units_standards::Standard;

use crate::{Score, is_close};

/// Each standard with the share of a table that it must read, and the tolerance of the table's sizes.
const TARGETS: [(Standard, f64, f64); 4] = [
    (Standard::Cf, 0.98, 1e-12),
    (Standard::Senml, 1.0, 1e-15),
    // Its sizes are rounded, and its month is Gregorian.
    (Standard::Unece, 0.95, 3e-5),
    (Standard::Cldr, 1.0, 1e-12),
];

/// Gives the share of the cases that must be right.
pub fn run(path: &str, text: &str, score: &mut Score) -> Result<f64, Box<dyn Error>> {
    let name = path.rsplit('/').next().unwrap_or(path);
    let (standard, share, tolerance) = (TARGETS.into_iter())
        .find(|(standard, ..)| name.starts_with(&standard.to_string()))
        .ok_or("the name of a table starts with cf, senml, unece or cldr")?;
    let mut lines = text.lines().map(|line| line.split('\t').collect::<Vec<_>>());
    let header = lines.next().filter(|header| header.len() == 13).ok_or("a table has 13 columns")?;
    for fields in lines {
        let [code, scale, offset, ref exponents @ .., note] = fields[..] else { continue };
        let outcome = match scale {
            // CF lists the decibel, which UDUNITS lacks.
            "error" => Ok(standard.check(code).is_ok() == note.contains("source-error")),
            "" => standard.check(code).map(|()| standard.unit(code).is_err()),
            _ => {
                let exponents =
                    exponents.iter().map(|exponent| exponent.parse()).collect::<Result<Vec<_>, _>>()?;
                let bases = header[3..].iter().copied().zip(exponents).collect();
                Case { code, scale: scale.parse()?, offset: offset.parse()?, bases, note }
                    .run(standard, tolerance)
            }
        };
        score.count(code, outcome);
    }
    Ok(share)
}

struct Case<'a> {
    code: &'a str,
    scale: f64,
    offset: f64,
    bases: Vec<(&'a str, i32)>,
    note: &'a str,
}

impl Case<'_> {
    fn run(mut self, standard: Standard, tolerance: f64) -> Result<bool, units_standards::Error> {
        const VALUE: f64 = 3.0;
        self.correct();
        let mut expected = VALUE * self.scale + self.offset;
        if self.note.contains("time point") {
            return Ok(is_close(
                standard.convert(VALUE, self.code, "s since 1970-01-01")?,
                expected,
                tolerance,
            ));
        }
        let mut quantity = standard.quantity(VALUE, self.code)?;
        if let Some(decades) = self.decades() {
            expected = self.scale * 10f64.powf(decades * VALUE);
            if self.bases.iter().all(|(_, exponent)| *exponent == 0) {
                return Ok(is_close(standard.convert(VALUE, self.code, "/")?, expected, tolerance));
            }
        }
        if self.note.contains("scale is in years") {
            quantity = quantity.checked_div(standard.quantity(1.0, "year")?).expect("two plain units");
        }
        let unit = quantity.unit();
        Ok(self.bases.iter().all(|(base, exponent)| unit.dimension().exponent(base) == *exponent)
            && is_close(quantity.value() * unit.scale() + unit.offset(), expected, tolerance))
    }

    /// Where the note says that the source is mistaken, or differs from us by design.
    fn correct(&mut self) {
        let mut set_angle =
            |angle| self.bases.iter_mut().filter(|base| base.0 == "angle").for_each(|base| base.1 = angle);
        if self.note.contains("100 times too small") {
            self.scale = 1.0 / (0.3048 * 0.3048);
        } else if self.note.contains("hertz as a revolution") {
            set_angle(0);
            self.scale /= std::f64::consts::TAU;
        } else if self.note.contains("no steradian") {
            set_angle(2);
        }
    }

    /// The decades in one step of a level.
    fn decades(&self) -> Option<f64> {
        let (formula, rest) = self.note.strip_prefix("logarithmic: SI = scale*")?.split_once(", a=")?;
        let a: f64 = rest.split(';').next()?.parse().ok()?;
        Some(match formula {
            "10^(-a*x)" => -a,
            "e^(a*x)" => a * std::f64::consts::LOG10_E,
            _ if formula == "10^(a*x/2)" || rest.contains("not 2 lg") => a / 2.0,
            _ => a,
        })
    }
}
