//! The units that a region prefers for a usage, as UTS #35, part 6, chooses them.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use icu_locale::extensions::unicode::key;
use units_core::prelude::{AnyQuantity, AnyUnit};
use units_core::{Dimension, units as built_in};

use crate::error::{Error, ErrorKind, quoted};
use crate::mixed::{NOISE, Rounding};
use crate::tag::{Tag, WORLD};
use crate::units::unit_of;

/// One of a row's units, or a mix of them.
struct Ranked {
    ids: Vec<&'static str>,
    units: Vec<AnyUnit>,
    /// In the first unit.
    threshold: f64,
    rounding: Rounding,
}

struct Row {
    category: &'static str,
    usage: &'static str,
    regions: &'static str,
    /// The values of `-u-ms-` that all its units satisfy.
    systems: &'static str,
    ranked: Vec<Ranked>,
    dimension: Dimension,
}

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
    include_str!("../data/preferences.tsv").lines().skip(1).filter_map(Row::parse).collect()
});

impl Row {
    fn parse(line: &'static str) -> Option<Self> {
        let [category, usage, regions, systems, ranked] = *line.split('\t').collect::<Vec<_>>() else {
            return None;
        };
        let ranked = ranked.split(' ').map(Ranked::parse).collect::<Option<Vec<_>>>()?;
        Some(Self { category, usage, regions, systems, dimension: ranked[0].units[0].dimension(), ranked })
    }
}

impl Ranked {
    fn parse(text: &'static str) -> Option<Self> {
        let [mix, threshold, step] = *text.split(':').collect::<Vec<_>>() else { return None };
        let ids: Vec<_> = mix.split("-and-").collect();
        let units = ids.iter().map(|id| unit_of(id)).collect::<Option<_>>()?;
        let rounding = if step == "0" { Rounding::Usual } else { Rounding::Step(step.parse().ok()?) };
        Some(Self { ids, units, threshold: threshold.parse().ok()?, rounding })
    }
}

/// How to show a quantity.
pub(crate) struct Choice {
    /// The quantity, in the dimension of `units`.
    pub quantity: AnyQuantity,
    pub units: Vec<AnyUnit>,
    /// CLDR's name for a single unit, where the preference has one: a kilocalorie may be a Calorie.
    pub id: Option<&'static str>,
    pub rounding: Rounding,
}

#[derive(Clone)]
pub(crate) struct Preferences {
    region: &'static str,
    /// The value of `-u-ms-`, and the region that stands for it.
    system: Option<(&'static str, &'static str)>,
    /// The unit of `-u-mu-`.
    temperature: Option<AnyUnit>,
}

impl Preferences {
    pub fn new(tag: &Tag) -> Self {
        let systems = [("metric", WORLD), ("ussystem", "US"), ("uksystem", "GB")];
        let system = systems.into_iter().find(|system| tag.keyword(key!("ms")) == Some(system.0));
        let temperature = match tag.keyword(key!("mu")) {
            Some("celsius") => Some(AnyUnit::of(built_in::C)),
            Some("fahrenhe") => Some(AnyUnit::of(built_in::F)),
            Some("kelvin") => Some(AnyUnit::of(built_in::K)),
            _ => None,
        };
        Self { region: tag.region(), system, temperature }
    }

    pub fn choose(&self, quantity: AnyQuantity, usage: &str) -> Result<Choice, Error> {
        check_usage(usage)?;
        let quantity = if usage == "blood-glucose" { as_glucose(quantity) } else { quantity };
        let given = quantity.unit();
        // A rise of 5 °C is one of 9 °F.
        let like_given = |unit: &AnyUnit| if given.is_difference() { unit.difference() } else { *unit };
        let only = |unit| Choice { quantity, units: vec![unit], id: None, rounding: Rounding::Usual };
        if let Some(unit) = self.temperature.filter(|unit| unit.dimension() == given.dimension()) {
            return Ok(only(like_given(&unit)));
        }
        let Some(row) = category(&given, usage).and_then(|category| self.row(category, usage)) else {
            // A percentage is no better as a fraction, nor a sievert as a joule per kilogram.
            let stays = given.dimension().is_dimensionless() || (given.scale() == 1.0 && !given.is_point());
            return Ok(only(if stays { given } else { given.dimension().coherent_unit() }));
        };
        let quantity =
            if row.dimension == given.dimension() { quantity } else { quantity.checked_pow(-1)? };
        let is_below = |ranked: &&Ranked| {
            let value = quantity.to(like_given(&ranked.units[0]));
            value.is_ok_and(|value| value.value().abs() < ranked.threshold * (1.0 - NOISE))
        };
        let (larger, last) = row.ranked.split_at(row.ranked.len() - 1);
        let ranked = larger.iter().find(|ranked| !is_below(ranked)).unwrap_or(&last[0]);
        let id = Some(ranked.ids[0]).filter(|_| ranked.ids.len() == 1);
        Ok(Choice {
            quantity,
            units: ranked.units.iter().map(like_given).collect(),
            id,
            rounding: ranked.rounding,
        })
    }

    fn row(&self, category: &str, usage: &str) -> Option<&'static Row> {
        let rows = |usage| ROWS.iter().filter(move |row| row.category == category && row.usage == usage);
        // person-height falls back to person, and that to the default.
        let wider = usage.rsplit_once('-').map_or(usage, |(wider, _)| wider);
        let usage = [usage, wider, "default"].into_iter().find(|usage| rows(*usage).next().is_some())?;
        let exactly = |region| rows(usage).find(|row| row.regions.split(' ').any(|listed| listed == region));
        let in_region = |region| exactly(region).or_else(|| exactly(WORLD));
        match (in_region(self.region)?, self.system) {
            (row, Some((system, region))) if !row.systems.contains(system) => in_region(region),
            (row, _) => Some(row),
        }
    }
}

fn check_usage(usage: &str) -> Result<(), Error> {
    if ROWS.iter().any(|row| row.usage == usage) {
        return Ok(());
    }
    let known = Vec::from_iter(BTreeSet::from_iter(ROWS.iter().map(|row| row.usage))).join(", ");
    Err(Error::new(ErrorKind::UnknownUsage, format!("unknown usage {}: use one of {known}", quoted(usage))))
}

/// Where two of CLDR's categories have one dimension here, the usage decides, or else the unit.
fn category(unit: &AnyUnit, usage: &str) -> Option<&'static str> {
    let dimension = unit.dimension();
    let rows = || ROWS.iter().filter(|row| row.dimension == dimension);
    if let Some(row) = rows().find(|row| row.usage == usage && usage != "default") {
        return Some(row.category);
    }
    // Liters per kilometer are an area, and a duration may be one of the calendar.
    let has_volume =
        || unit.factors().any(|(factor, _)| factor.dimension() == AnyUnit::of(built_in::l).dimension());
    let is_calendar = || unit.scale() >= AnyUnit::of(built_in::month).scale();
    let fits = |row: &&Row| match row.category {
        "consumption" => has_volume(),
        "area" => !has_volume(),
        "year-duration" => is_calendar(),
        "duration" => !is_calendar(),
        _ => true,
    };
    rows().find(fits).map(|row| row.category)
}

/// Glucose as an amount per volume, if it is given as a mass or a number of molecules per volume.
fn as_glucose(quantity: AnyQuantity) -> AnyQuantity {
    let dimension = quantity.unit().dimension();
    let in_coherent = || Some(quantity.to(dimension.coherent_unit()).ok()?.value());
    let is = |bases: &[&str]| {
        let others = dimension.bases().filter(|(base, power)| !(bases.contains(base) && *power == 1.0));
        others.eq([("length", -3.0)])
    };
    let id = match () {
        () if is(&["item", "items"]) => "item-per-cubic-meter",
        () if is(&["mass"]) => "kilogram-ofglucose-per-cubic-meter",
        () => return quantity,
    };
    in_coherent().zip(unit_of(id)).map_or(quantity, |(value, unit)| AnyQuantity::new(value, unit))
}
