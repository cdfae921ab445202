//! Whether a label says that its numbers are differences, which take no offset. All lists are in small letters.

use super::meaning::has;
use super::title::Title;

const DIFFERENCES: &str = "dt deltat difference diff anomaly anom";
const MAYBE_DIFFERENCES: &str = "delta change rise drop increase decrease gain swing lift std stdev stddev sd sigma \
    dev deviation error err rmse uncertainty unc tolerance offset bias spread amplitude range superheat subcooling \
    σ stderr sem rms mae iqr resid residual variation variability noise drift accuracy precision resolution \
    correction depression departure excess deficit differential gradient increment margin deadband hysteresis \
    warming trend loss dtr hdd cdd gdd";
/// What follows the T of a temperature in a formula, besides a number.
const SUBSCRIPTS: &str = "in out min max hot cold amb air wall dew sat set ref";
/// Parts of words for a difference in other languages.
const FOREIGN: &str =
    "differenz änderung abweichung écart différence diferencia diferença differenza verschil 温差 温度差";
/// Two words side by side, one of each list.
const DELTA_T: (&str, &str) = ("delta", "t temp temperature");
const MAYBE_PAIRS: [(&str, &str); 4] = [
    ("degree", "day days hour hours"),
    ("above below over under vs from", "normal ambient setpoint baseline average mean freezing reference"),
    ("relative", "to"),
    ("d", "t"),
];

/// Whether a label takes one temperature from another: `T2 - T1`, `Tout-Tin`.
fn subtracts(label: &str) -> bool {
    let is_temperature = |word: Option<&str>| {
        word.and_then(|word| word.strip_prefix('T'))
            .map(|rest| rest.trim_start_matches('_'))
            .is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_digit()) || has(SUBSCRIPTS, rest))
    };
    label.split_once(['-', '−']).is_some_and(|(left, right)| {
        is_temperature(left.split_whitespace().last())
            && is_temperature(right.trim_start().split([' ', '(', '[']).next())
    })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sense {
    Plain,
    /// As in `Temp change`, which may also be the temperature after a change.
    MaybeDifference,
    Difference,
}

pub fn sense(label: &str) -> Sense {
    let spaced = label.replace(|next: char| !next.is_alphanumeric() && next != '∆', " ");
    let parts = spaced.split(' ').flat_map(|word| {
        let title = Title::new(word);
        (0..title.words.len()).map(|index| title.word(index)).chain([word]).collect::<Vec<_>>()
    });
    let words: Vec<_> = parts.filter(|word| !word.is_empty()).collect();
    let has_pair = |(first, second)| words.windows(2).any(|two| has(first, two[0]) && has(second, two[1]));
    let is_difference =
        has_pair(DELTA_T) || words.iter().any(|word| word.starts_with(['Δ', '∆']) || has(DIFFERENCES, word));
    let small = label.to_lowercase();
    let may_differ = label.contains('±')
        || words.iter().any(|word| has(MAYBE_DIFFERENCES, word))
        || MAYBE_PAIRS.into_iter().any(has_pair)
        || FOREIGN.split(' ').any(|part| small.contains(part))
        || subtracts(label);
    match (is_difference, may_differ) {
        (true, _) => Sense::Difference,
        (false, true) => Sense::MaybeDifference,
        (false, false) => Sense::Plain,
    }
}
