//! Words side by side, with no sign between them. They are factors only where people use them so.

use core::ops::Range;

use units_model::table::Spelling;
use units_model::table::layout::lane_key;
use units_model::unit::RawUnit;

use super::factors::{Count, Factor, Factors};
use super::meanings::{Meaning, Standing};
use super::signs::Joint;
use crate::read::customs::TIME;

const LENGTH: i128 = RawUnit::METER.dimension_key();
pub(super) const MASS: i128 = 2 * lane_key(1);
const TEMPERATURE: i128 = RawUnit::KELVIN.dimension_key();

/// The dimensions in which a substance is measured: mass, amount and volume.
const OF_SUBSTANCE: [i128; 3] = [MASS, 2 * lane_key(5), 3 * LENGTH];

/// What it takes for two words side by side to be factors.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) enum Need {
    /// A negative exponent or a half, long names, or a dimension that has a name.
    #[default]
    Sign,
    /// A dimension that has a name in the core: `m3 Pa`, but not `kg N ha-1`.
    Renown,
    /// That their dimension is wanted: `ppm h`, "degree days", `g N/kg`.
    Wanted,
    /// They are none: "ft in", "wt %", `% RH`.
    Never,
    /// They are the ends of a range.
    Range,
}

/// What the joints of a unit are like.
#[derive(Default)]
pub(super) struct Neighbors {
    /// How words are joined with no sign, above the line and outside parentheses.
    pub(super) loose: Option<Joint>,
    /// A word after a slash that has no sign, and whether "per" or a dash leads to it.
    pub(super) loose_below: Option<(Range<usize>, bool)>,
    pub(super) need: Need,
    /// The word that needs it, if that may say what was measured.
    pub(super) note: Option<Range<usize>>,
}

impl Neighbors {
    pub(super) fn of(factors: &Factors<'_>) -> Self {
        let (mut neighbors, mut before, mut has_substance) = (Self::default(), None, false);
        for (factor, meaning) in factors.picked(factors.firsts) {
            let key = meaning.def.dimension_key().wrapping_mul(meaning.power.into());
            if let Some(before) = before.filter(|_| factor.joint.is_loose()) {
                neighbors.note_joint(factor);
                let (need, is_note) = need(factors, before, (factor, meaning), has_substance);
                if need > neighbors.need {
                    (neighbors.need, neighbors.note) = (need, is_note.then(|| factor.span()));
                }
            }
            has_substance |= OF_SUBSTANCE.contains(&key) || OF_SUBSTANCE.contains(&factor.key(meaning));
            before = Some((factor, meaning));
        }
        // A second value after a slash cancels the first: "5 kg/11 lb".
        if let Some((Factor { count: Count::At(_), joint: Joint::Slash, .. }, last)) = before
            && last.def.dimension_key() != 0
            && factors.key(factors.written()) == 0
        {
            neighbors.need = Need::Wanted;
        }
        neighbors
    }

    fn note_joint(&mut self, factor: &Factor) {
        if let Some(line) = factor.line {
            self.loose_below
                .get_or_insert((factor.span(), line == Joint::Per || factor.joint == Joint::Dash));
        } else if !factor.is_in_group && self.loose != Some(Joint::Space) {
            self.loose = Some(factor.joint);
        }
    }
}

/// What a word needs to be a factor beside the one before, and whether it would else be a note.
fn need(
    factors: &Factors<'_>,
    (before, earlier): (&Factor, &Meaning),
    (factor, meaning): (&Factor, &Meaning),
    has_substance: bool,
) -> (Need, bool) {
    let (key, key_before, word) = (factor.key(meaning), before.key(earlier), factors.word(factor));
    let is_capital =
        word.starts_with(|first: char| first.is_ascii_uppercase()) && meaning.standing != Standing::Name;
    // In "1 kg-2 kg" the dash makes a range.
    let is_range = before.is_bare_minus
        && meaning.def.dimension_key() == earlier.def.dimension_key()
        && earlier.before.is_none()
        && factors.len == 2;
    let is_degree_day = meaning.def.dimension_key() == TIME && earlier.def.label() == "deg";
    // Below the line, `J/(kg K)` and `mol/(m3 Pa)` are usual, and `g/(kg N)` is not.
    let may_be_element = (factor.outer.top > 0 && factor.line.is_none())
        || (word.len() == 1 && meaning.def.dimension_key() != TEMPERATURE);
    match () {
        () if factor.exponent.top < 0 && key != 0 => (Need::Sign, false),
        () if is_range => (Need::Range, false),
        () if key == key_before && key != 0 || key == 0 && factor.exponent.top > 0 => (Need::Never, false),
        // A dose is `ppm h`, and a column `ppm m`.
        () if key_before == 0 && matches!(key, LENGTH | TIME) && factors.word(before) != "%" => {
            (Need::Sign, false)
        }
        () if key_before == 0 && key != 0 => (if is_capital { Need::Never } else { Need::Wanted }, true),
        () if is_degree_day => (Need::Wanted, false),
        () if is_capital && has_substance && may_be_element && factor.exponent.bottom == 1 => {
            // In `g N/kg` and `mol Mg/kg` the masses cancel, so what is left has a name by accident.
            let mut keys = factors.picked(factors.firsts).map(|(other, meaning)| other.key(meaning));
            let cancels = keys.any(|other| [key, key_before].contains(&other.wrapping_neg()));
            (if cancels { Need::Wanted } else { Need::Renown }, true)
        }
        () => (Need::Sign, false),
    }
}

/// Whether each word is a long name, and only the last above the line a plural: "tonne kilometers".
pub(super) fn are_long_names(factors: &Factors<'_>) -> bool {
    for (index, (factor, meaning)) in factors.picked(factors.firsts).enumerate() {
        let word = factors.word(factor);
        let has_more = factors.get(index + 1).is_some_and(|next| next.joint.is_loose());
        let is_spelled = |form| word.ends_with(meaning.def.spelled(form));
        let is_other_name =
            meaning.standing == Standing::Name && word.len() > 4 && !(has_more && word.ends_with('s'));
        // A pound beside another unit is a force as often as not.
        let is_open = factors.meanings.such(factor.meanings, &|other| other.standing == Standing::Implied)
            != 0
            && (has_more || factor.joint.is_loose());
        if is_open
            || !(is_spelled(Spelling::Singular)
                || (is_spelled(Spelling::Plural) && !has_more)
                || is_other_name)
        {
            return false;
        }
    }
    !factors.has_parted_name
}
