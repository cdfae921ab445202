//! A unit at the end of a header, with no brackets: `pressure_kPa`. The word before it may be part of it.

use std::sync::OnceLock;

use units_core::AnyUnit;

use super::label::{Found, Reader, Verdict};
use super::meaning;
use super::title::Title;
use crate::failure::Failure;
use crate::notation::Notation;
use crate::words;

enum Doubt {
    /// `Fat per 100 g`
    Divisor,
    /// `Price/kg`, which looks like `length/m`.
    MaybeDivisor,
    /// `Temp 0.1 °C`, `log_mass_kg`
    Scaled,
    /// `dist_naut_mi`, `yield_kg_ha`
    Part,
    /// `Dose 5 mg`, which looks like `Pump 5 kW`.
    Numbered,
}

/// Where an ending stops: at the end, or before brackets that hold notes such as `(avg)`.
pub fn ends(title: &Title<'_>) -> impl Iterator<Item = usize> {
    let last = title.words.last().map_or(0, |word| word.end);
    let mut after = title.brackets.iter().filter(|bracket| bracket.outer.start >= last);
    let has_notes =
        last < title.text.len() && after.all(|bracket| meaning::is_note(title.piece(&bracket.inner).text()));
    [title.text.len()].into_iter().chain(has_notes.then_some(last))
}

/// The ways to read an ending whose words are joined by `_`.
pub fn spellings(typed: &str) -> Vec<String> {
    let others =
        [" ", "/"].into_iter().filter(|_| typed.contains('_')).map(|joint| typed.replace('_', joint));
    [typed.into()].into_iter().chain(others).collect()
}

impl Reader<'_> {
    /// The longest ending that is a unit. If the column `is_named` without it, it starts where that name ends.
    pub(super) fn ending(&self, title: &Title<'_>, is_named: bool) -> Verdict {
        let words = title.ending_words().filter(|word| !is_named || title.is_name_before(*word, self.name));
        for (word, end) in words.flat_map(|word| ends(title).map(move |end| (word, end))) {
            let range = title.words[word].start..end;
            let Some(unit) = self.unit_at(title, word, &title.text[range.clone()]) else { continue };
            let doubt = self.doubt(title, word, &unit, is_named);
            let found = Found { unit, range, is_bracketed: false };
            match doubt {
                None => return Verdict::Found(vec![found]),
                // What does not convert counts only where it is beyond doubt, as a unit that --from overrules.
                Some(_) if !self.goal.takes(self.notation, &found.unit) => {}
                Some(doubt) => return self.weighed(title, word, found, doubt),
            }
        }
        Verdict::Nothing
    }

    fn unit_at(&self, title: &Title<'_>, word: usize, typed: &str) -> Option<String> {
        let (notation, goal) = (self.notation, self.goal);
        // A header may be a unit and nothing else. One letter, such as d or t, is rather a variable.
        if word == 0 {
            return (typed.len() > 1 && goal.takes_directly(notation, typed)).then(|| typed.into());
        }
        let is_after_slash = title.text[..title.words[word].start].trim_end().ends_with('/');
        let is_unsure = is_after_slash
            || typed == "min"
            || words::starts_number(typed)
            || typed.matches('_').count() > 1
            || meaning::is_per(title.word(word));
        let takes = |unit: &String| {
            if is_unsure { goal.takes_directly(notation, unit) } else { goal.takes(notation, unit) }
        };
        let is_other = || {
            self.has_from
                && typed.len() > 1
                && !meaning::is_ordinary(typed)
                && meaning::usual_symbol(notation, typed).is_some()
        };
        spellings(typed).into_iter().find(takes).or_else(|| is_other().then(|| typed.into()))
    }

    fn doubt(&self, title: &Title<'_>, word: usize, typed: &str, is_named: bool) -> Option<Doubt> {
        let (notation, before) = (self.notation, title.word(word.checked_sub(1)?));
        let (name, start) = (&title.text[..title.words[word - 1].end], title.words[word].start);
        let joint = title.text[name.len()..start].trim();
        let wanted = self.goal.target.unit().map(|unit| unit.dimension());
        let unit =
            wanted.and_then(|wanted| notation.unit_in(typed, wanted)).or_else(|| notation.unit(typed).ok());
        let is_measured =
            unit.is_some_and(|unit| meaning::dimensions(notation, name).contains(&unit.dimension()));
        let is_per = |index: usize| meaning::is_per(title.word(index));
        let is_number = words::is_number(before.trim_start_matches(['<', '>', '=', '≤', '≥', '~']));
        let is_counted = word > 1 && meaning::is_counted(title.word(word - 2));
        let is_after_slash = title.text[..title.words[word - 1].start].trim_end().ends_with('/');
        Some(match () {
            () if is_per(word - 1) || (is_number && word > 1 && (is_per(word - 2) || is_after_slash)) => {
                Doubt::Divisor
            }
            () if meaning::is_scale(before)
                || meaning::is_function(before)
                || meaning::has_function(title) =>
            {
                Doubt::Scaled
            }
            () if is_number && word > 1 && words::is_number(title.word(word - 2)) => Doubt::Scaled,
            () if is_number && before != "1" && !is_named && !is_counted => Doubt::Numbered,
            () if !is_number && is_part(notation, title, word, unit, is_measured || is_named) => Doubt::Part,
            () if !is_measured && (joint.ends_with('/') || (joint != "," && (0..word).any(is_per))) => {
                Doubt::MaybeDivisor
            }
            () => return None,
        })
    }

    /// A unit that is known from elsewhere settles most doubts.
    fn weighed(&self, title: &Title<'_>, word: usize, found: Found, doubt: Doubt) -> Verdict {
        let (before, whole) = (title.words[word - 1].start, title.piece(&found.range));
        let (typed, both) = (whole.text(), title.piece(&(before..found.range.end)));
        let is_stated = self.stated.map(|stated| self.goal.is_same(self.notation, stated, &found.unit));
        let refusal = |cause: &str| {
            Failure::of(
                both,
                format_args!("\"{typed}\" {cause}: write the unit in brackets, or pass --from COLUMN=UNIT"),
            )
        };
        match (doubt, self.stated.zip(is_stated)) {
            (Doubt::Divisor, Some(_)) => Verdict::Nothing,
            (Doubt::Divisor, None) => Verdict::Unread(refusal("is a divisor, not the unit of the numbers")),
            (Doubt::MaybeDivisor | Doubt::Numbered, Some((_, true))) => Verdict::Found(vec![found]),
            (Doubt::MaybeDivisor, None) => Verdict::Unread(refusal("may be a divisor")),
            (Doubt::Part, Some((stated, false))) => {
                Verdict::Found(vec![Found { unit: stated.into(), range: both.range(), ..found }])
            }
            (Doubt::Part | Doubt::Numbered, None) => {
                Verdict::Refused(refusal("may be only a part of the unit"))
            }
            _ => Verdict::Refused(self.not_whole(both)),
        }
    }
}

/// Whether the word before an ending may belong to its unit. `is_vouched` if the name leaves no room for a factor.
fn is_part(
    notation: &Notation,
    title: &Title<'_>,
    word: usize,
    unit: Option<AnyUnit>,
    is_vouched: bool,
) -> bool {
    let (before, own) = (title.word(word - 1), title.word(word));
    if title.words[word - 1].end == title.words[word].start && !own.starts_with(['°', '%']) {
        // The k of `PowerkW`.
        let last = before.chars().last().unwrap_or(' ');
        if meaning::usual_symbol(notation, &format!("{last}{own}")).is_some() {
            return true;
        }
    }
    if unit.is_some_and(|unit| {
        before.len() > 1 && meaning::dimensions(notation, before).contains(&unit.dimension())
    }) {
        return false;
    }
    let is_letter = before.chars().count() == 1;
    let is_prefix =
        word > 1 && is_letter && meaning::usual_symbol(notation, &format!("{before}{own}")).is_some();
    let factor = match word {
        1 if is_letter => None,
        1 if before.len() <= 3 => meaning::usual_symbol(notation, before),
        // A name may be the first word of a unit: `Acre ft`.
        1 => meaning::usual_symbol(notation, before).or_else(|| {
            notation.unit(before).ok().filter(|_| notation.unit(&format!("{before}-{own}")).is_ok())
        }),
        _ if before.len() <= 3 => meaning::usual_symbol(notation, before)
            .or_else(|| notation.unit(before).ok().filter(|_| before.len() == 3)),
        _ => notation.unit(before).ok(),
    };
    // The min of `pace_min_km` is no minimum.
    let is_named_quotient = |factor: AnyUnit| {
        let (name, quotient) =
            (&title.text[..title.words[word - 1].start], unit.and_then(|unit| factor.checked_div(unit).ok()));
        quotient.is_some_and(|quotient| meaning::dimensions(notation, name).contains(&quotient.dimension()))
    };
    let is_factor =
        factor.is_some_and(|factor| match unit.is_some_and(|unit| unit.dimension() == factor.dimension()) {
            true => !["in", "a"].contains(&before),
            false => !is_vouched && (!meaning::is_ordinary(before) || is_named_quotient(factor)),
        });
    meaning::is_qualifier(before)
        || is_prefix
        || is_factor
        || unit.is_some_and(|unit| shortens_name(notation, before, unit))
}

/// Whether a word starts one that stands before this unit's name in another's, as `surv` does in "survey foot".
fn shortens_name(notation: &Notation, word: &str, unit: AnyUnit) -> bool {
    static NAMES: OnceLock<Vec<String>> = OnceLock::new();
    let names = NAMES.get_or_init(|| {
        let names = notation.catalog.units().map(|unit| unit.name().to_string().to_lowercase());
        names.filter(|name| name.contains(' ') && !name.contains(" per ")).collect()
    });
    let (own, word) = (format!(" {}", unit.name()).to_lowercase(), word.to_lowercase());
    let mut qualifiers =
        names.iter().filter_map(|name| name.strip_suffix(&own)).flat_map(|name| name.split(' '));
    word.len() > 2 && qualifiers.any(|qualifier| qualifier.starts_with(&word))
}
