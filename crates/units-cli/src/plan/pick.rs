//! Finds the column that a flag names: by its number, its whole header, or its name without the unit.

use std::collections::BTreeMap;

use super::goal::Goal;
use super::title::{OPENING, Title, folded};
use super::{Heading, Options, ending, meaning};
use crate::failure::{Failure, Result, shortened, warn};
use crate::notation::Notation;

/// How many columns an error lists.
const LISTED: usize = 30;

/// A column as the command line names it.
pub struct Wanted {
    pub name: String,
    folded: String,
    pub goal: Option<Goal>,
    /// Whether it holds numbers, and not their units.
    pub has_values: bool,
}

/// All that the flags say of one column.
#[derive(Default)]
pub struct Request {
    /// Folded.
    pub name: String,
    pub goal: Option<Goal>,
    pub from: Option<String>,
    pub unit_column: Option<usize>,
}

/// Each column that a flag names, once.
pub fn wanted(notation: &Notation, options: &Options) -> Vec<Wanted> {
    let new = |name: &String, goal, has_values| Wanted {
        name: name.clone(),
        folded: folded(name),
        goal,
        has_values,
    };
    let mut all: Vec<_> =
        options.to.iter().map(|(name, unit)| new(name, Some(Goal::new(notation, unit)), true)).collect();
    let values = options.from.iter().chain(&options.unit_column).map(|(name, _)| (name, true));
    for (name, has_values) in values.chain(options.unit_column.iter().map(|(_, name)| (name, false))) {
        if !all.iter().any(|known| known.folded == folded(name)) {
            all.push(new(name, None, has_values));
        }
    }
    all
}

pub fn requests(
    notation: &Notation,
    options: &Options,
    headings: &[Heading],
) -> Result<BTreeMap<usize, Request>> {
    let (all, mut requests) = (wanted(notation, options), BTreeMap::<_, Request>::new());
    let columns = all.iter().map(|wanted| wanted.column(notation, headings)).collect::<Result<Vec<_>>>()?;
    let column = |name: &str| {
        let exact = all.iter().position(|known| known.name == name);
        columns[exact.or_else(|| all.iter().position(|known| known.folded == folded(name))).unwrap_or(0)]
    };
    for (wanted, index) in all.iter().zip(&columns).filter(|(wanted, _)| wanted.has_values) {
        match requests.get(index) {
            Some(first) if wanted.goal.is_some() => {
                let (first, second) = (&first.name, &wanted.name);
                return Err(Failure::new(format_args!(
                    "\"{first}\" and \"{second}\" are one column: give it one target"
                )));
            }
            Some(_) => {}
            None if wanted.goal.is_none() && !options.si => {
                let name = &wanted.name;
                return Err(Failure::new(format_args!("no --to names \"{name}\": add --to {name}=UNIT")));
            }
            None => {
                let request =
                    Request { name: wanted.folded.clone(), goal: wanted.goal.clone(), ..Request::default() };
                requests.insert(*index, request);
            }
        }
    }
    for (name, unit) in &options.from {
        requests.entry(column(name)).or_default().from = Some(unit.clone());
    }
    for (name, units) in &options.unit_column {
        if requests.contains_key(&column(units)) || column(units) == column(name) {
            return Err(Failure::new(format_args!(
                "\"{units}\" cannot hold both numbers and their units: name two columns"
            )));
        }
        requests.entry(column(name)).or_default().unit_column = Some(column(units));
    }
    Ok(requests)
}

impl Wanted {
    /// The column that it counts, from 0, among so many. Such a number is never compared with a cell.
    pub fn number(&self, width: usize) -> Option<usize> {
        self.name.parse::<usize>().ok()?.checked_sub(1).filter(|index| *index < width)
    }

    /// The columns whose headers answer best to its name.
    pub fn named<'a>(&self, notation: &Notation, titles: impl Iterator<Item = &'a str>) -> Vec<usize> {
        let ranks: Vec<_> = titles.map(|title| self.rank(notation, title)).collect();
        let best = ranks.iter().flatten().min();
        (0..ranks.len()).filter(|at| best.is_some() && ranks[*at].as_ref() == best).collect()
    }

    /// Less is better.
    fn rank(&self, notation: &Notation, text: &str) -> Option<u8> {
        let first = |text: &str| {
            text.chars().find(|next| next.is_alphanumeric()).map(|first| first.to_lowercase().next())
        };
        if first(text) != first(&self.name) && !text.starts_with(OPENING) {
            return None;
        }
        if text == self.name || folded(text) == self.folded {
            return Some(u8::from(text != self.name));
        }
        let title = Title::new(text);
        let fits = |unit: &str| match &self.goal {
            Some(goal) => goal.takes(notation, unit),
            None => notation.unit(unit).is_ok(),
        };
        let brackets = title.brackets.iter().filter(|bracket| title.is_name_beside(bracket, &self.folded));
        let by_bracket = brackets.map(|bracket| if fits(title.piece(&bracket.inner).text()) { 2 } else { 3 });
        let words = title.ending_words().filter(|word| title.is_name_before(*word, &self.folded));
        let endings = words.flat_map(|word| ending::ends(&title).map(move |end| (word, end)));
        let by_ending = endings.filter_map(|(word, end)| {
            let typed = &text[title.words[word].start..end];
            let is_unit = || notation.unit(typed).is_ok() && !meaning::is_ordinary(typed) && typed.len() > 1;
            ending::spellings(typed)
                .iter()
                .any(|unit| fits(unit))
                .then_some(2)
                .or_else(|| is_unit().then_some(3))
        });
        by_bracket.chain(by_ending).min()
    }

    fn column(&self, notation: &Notation, headings: &[Heading]) -> Result<usize> {
        let name = &self.name;
        if let Some(index) = self.number(headings.len()) {
            if let Some(other) =
                headings.iter().position(|heading| heading.name() == name).filter(|at| *at != index)
            {
                warn(format_args!(
                    "{name} counts columns, and does not mean {}",
                    headings[other].title(other)
                ));
            }
            return Ok(index);
        }
        let listed = |columns: &mut dyn Iterator<Item = usize>| {
            let titles =
                columns.take(LISTED).map(|at| format!("{} \"{}\"", at + 1, shortened(headings[at].name())));
            titles.collect::<Vec<_>>().join(", ")
        };
        match &self.named(notation, headings.iter().map(Heading::name))[..] {
            [only] => Ok(*only),
            [] => Err(self.goal.as_ref().and_then(|goal| goal.target.unreadable()).unwrap_or_else(|| {
                let all = listed(&mut (0..headings.len()));
                Failure::new(format_args!(
                    "there is no column \"{name}\": give the name or the number of one of {all}"
                ))
            })),
            several => Err(Failure::new(format_args!(
                "\"{name}\" could be the columns {}: give the whole header, or the number",
                listed(&mut several.iter().copied())
            ))),
        }
    }
}
