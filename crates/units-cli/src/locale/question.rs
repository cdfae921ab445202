//! Answers a question in a locale, and in the units of a usage.

use units_core::prelude::{AnyQuantity, scalar};
use units_core::{Convention, DecimalMark};
use units_locale::{Localizer, Width};

use super::vocabulary::Words;
use crate::expression;
use crate::failure::{Failure, Result};
use crate::settings::Settings;
use crate::target::{Answer, Target};
use crate::words::Piece;

/// For a usage with no locale: English text, and the units of the world at large.
const WORLD: &str = "en-u-rg-001zzzz";
/// With these a float loses no digit.
const ALL_DIGITS: u8 = 17;

pub struct Locale {
    localizer: Localizer,
    /// A usage alone leaves the reading of text as it is.
    reads: bool,
    usage: Option<String>,
}

impl Locale {
    pub fn apply(mut settings: Settings, tag: Option<&str>, usage: Option<&str>) -> Result<Settings> {
        let localizer = Localizer::new(tag.unwrap_or(WORLD)).map_err(Failure::new)?;
        if let Some(usage) = usage {
            localizer.preferred(scalar(1.0), usage).map_err(Failure::new)?;
        }
        let localizer = localizer.with_catalog(settings.notation.catalog);
        if tag.is_some() {
            let has_comma = localizer.format(scalar(0.5), Width::Short).map_err(Failure::new)?.contains(',');
            settings = settings.with_mark(if has_comma { DecimalMark::Comma } else { DecimalMark::Point });
            let catalog = settings.notation.catalog.with(Convention::DecimalBytes);
            settings.notation.vocabulary =
                Some(Box::leak(Box::new(Words { localizer: localizer.clone(), catalog })));
        }
        let locale = Self { localizer, reads: tag.is_some(), usage: usage.map(str::to_owned) };
        Ok(Settings { locale: Some(Box::leak(Box::new(locale))), ..settings })
    }

    /// The answer in plain terms, for JSON, and its text.
    pub fn answer(
        &self,
        settings: &Settings,
        source: Piece<'_>,
        target: Option<Piece<'_>>,
    ) -> Result<(Answer, String)> {
        if let (Some(_), Some(target)) = (&self.usage, target) {
            return Err(Failure::of(target, "--usage chooses the unit: leave out the target or the flag"));
        }
        let (quantity, mut parts) = match self.directly(source, target) {
            Some(quantity) => (quantity, Vec::new()),
            None => {
                let answer = self.worked_out(settings, source, target)?;
                let unit = match answer.unit.as_str() {
                    "" => Ok(AnyQuantity::from(scalar(1.0)).unit()),
                    label => {
                        answer.parts.last().map_or_else(|| settings.notation.unit(label), |last| Ok(*last))
                    }
                };
                // CLDR has no pattern for a level or an uncertainty.
                let Some(unit) = unit.ok().filter(|_| answer.std_dev.is_none()) else {
                    let refusal = "--usage takes no level and no uncertainty: name a target in its place";
                    return if self.usage.is_some() {
                        Err(Failure::of(source, refusal))
                    } else {
                        Ok(answer.with_text(settings))
                    };
                };
                (AnyQuantity::new(answer.value, unit), answer.parts)
            }
        };

        let fail = |error| Failure::of(source, error);
        let quantity = match &self.usage {
            Some(usage) => {
                let preferred = self.localizer.preferred(quantity, usage).map_err(fail)?;
                parts = preferred.iter().map(AnyQuantity::unit).collect();
                if let [only] = preferred[..] {
                    only
                } else {
                    quantity.to(parts[parts.len() - 1]).map_err(Failure::new)?
                }
            }
            None => quantity,
        };
        let rounded = AnyQuantity::new(settings.style.rounded(quantity.value()), quantity.unit());
        let exact = self.localizer.clone().with_digits(ALL_DIGITS);
        let text = match &self.usage {
            Some(usage) if settings.style.digits.is_none() => {
                self.localizer.format_for(quantity, usage, Width::Short)
            }
            _ if parts.len() > 1 => exact.format_mixed(rounded, &parts, Width::Short),
            _ => exact.format(rounded, Width::Short),
        };
        Ok((Answer::new(quantity.value(), &quantity.unit().to_string()), text.map_err(fail)?))
    }

    /// One quantity and one unit, of which each may settle what the other means.
    fn directly(&self, source: Piece<'_>, target: Option<Piece<'_>>) -> Option<AnyQuantity> {
        let localizer = self.reads.then_some(&self.localizer)?;
        let alone = localizer.parse(source.text()).ok();
        let Some(target) = target else { return alone };
        let into = |wanted| {
            localizer.parse_to(source.text(), localizer.parse_unit(target.text(), wanted).ok()?).ok()
        };
        into(alone.map(|quantity| quantity.unit().dimension())).or_else(|| into(None))
    }

    fn worked_out(
        &self,
        settings: &Settings,
        source: Piece<'_>,
        target: Option<Piece<'_>>,
    ) -> Result<Answer> {
        let notation = &settings.notation;
        match target.map(|piece| Target::new(notation, piece)) {
            // Its number need not come first, nor be in ASCII, as that of an expression must.
            Some(target) if self.directly(source, None).is_some() => target.read(notation, source),
            target => expression::answer(notation, source, target.as_ref()),
        }
    }
}
