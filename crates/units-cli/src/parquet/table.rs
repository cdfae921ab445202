//! Describes a file's columns to the planner.

use units_arrow::parquet::ParquetFile;
use units_arrow::{Error, Units};

use super::failure;
use crate::failure::Result;
use crate::plan::{self, Heading, Label, Missing, Options, Plans, Role, Source, Wanted, folded};
use crate::settings::Settings;

#[derive(Default)]
pub struct Table {
    pub headings: Vec<Heading>,
    /// The columns for which the file states two units.
    conflicts: Vec<(usize, Error)>,
    /// Those whose unit is a size, such as `48 kg`, with that and its SI unit. In a header a number is
    /// refused, so the planner gets the SI unit.
    sizes: Vec<(usize, String, String)>,
}

impl Table {
    pub fn new(
        settings: &Settings,
        units: &Units,
        options: &Options,
        file: &ParquetFile,
    ) -> std::result::Result<Self, Error> {
        let (mut table, missing) = (Self::default(), Missing::new(&options.missing));
        for (index, (field, sample)) in file.schema().fields().iter().zip(file.sample()?).enumerate() {
            let mut labels =
                vec![Label { role: Role::Name, text: field.name().clone(), place: String::new() }];
            match file.unit(units, field.name()) {
                Ok(None) => {}
                Ok(Some(text)) => {
                    let text = table.without_size(settings, units, index, text);
                    labels.push(Label { role: Role::Unit, text, place: "metadata".into() });
                }
                Err(error) => table.conflicts.push((index, error)),
            }
            // A cell of another type is no number.
            let mut sample = sample.unwrap_or_else(|| vec![field.data_type().to_string()]);
            sample.retain(|cell| !missing.has(cell.trim()));
            table.headings.push(Heading { labels, sample });
        }
        Ok(table)
    }

    fn without_size(&mut self, settings: &Settings, units: &Units, index: usize, text: String) -> String {
        let notation = &settings.notation;
        let is_size = notation.vocabulary.is_none() && text.starts_with(char::is_numeric);
        let Some(unit) = units.unit(&text).ok().filter(|_| is_size) else { return text };
        let is_named = unit.numeric_factor() == (1, 1, 0);
        let Ok(label) = notation.label(if is_named { unit } else { unit.dimension().coherent_unit() }, false)
        else {
            return text;
        };
        if !is_named {
            self.sizes.push((index, text, label.clone()));
        }
        label
    }

    pub fn plan(&self, settings: &Settings, mut options: Options) -> Result<Plans> {
        let (notation, wanted) = (&settings.notation, plan::wanted(&settings.notation, &options));
        let names_of = |index: usize| {
            let means_it = |wanted: &&Wanted| match wanted.number(self.headings.len()) {
                Some(number) => number == index,
                None => wanted.named(notation, self.headings.iter().map(Heading::name)).contains(&index),
            };
            wanted.iter().filter(means_it).map(|wanted| folded(&wanted.name)).collect::<Vec<_>>()
        };
        for (index, conflict) in &self.conflicts {
            let names = names_of(*index);
            let is_given = options
                .from
                .iter()
                .chain(&options.unit_column)
                .any(|(name, _)| names.contains(&folded(name)));
            if (options.si || !names.is_empty()) && !is_given {
                return Err(failure(conflict).hint("--from COLUMN=UNIT gives it"));
            }
        }
        if options.si {
            let has_si = |(index, _, si): &&(usize, String, String)| {
                names_of(*index).is_empty()
                    && notation.unit(si).is_ok_and(|si| !si.dimension().is_dimensionless())
            };
            options.to.extend(
                self.sizes.iter().filter(has_si).map(|(index, _, si)| ((index + 1).to_string(), si.clone())),
            );
        }

        let mut plans = plan::make(notation, &options, &self.headings)?;
        for plan in &mut plans.changed {
            let Some((_, size, si)) = self.sizes.iter().find(|(index, ..)| *index == plan.index) else {
                continue;
            };
            match &mut plan.source {
                Source::Stated { unit, is_from: false } | Source::Column { default: Some(unit), .. }
                    if unit == si =>
                {
                    unit.clone_from(size);
                }
                _ => {}
            }
        }
        Ok(plans)
    }
}
