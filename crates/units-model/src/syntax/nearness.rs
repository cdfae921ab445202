//! How near a misspelt word is to a known one.

/// Longer words are near to none.
const MAX_WORD: usize = 39;

/// The edits from one word to another, if they are at most `allowed`. ASCII case is ignored, and
/// swapping two neighbors is one edit.
pub fn edits(word: &[u8], known: &[u8], allowed: usize) -> Option<usize> {
    if known.len().max(word.len()) > MAX_WORD || word.len().abs_diff(known.len()) > allowed {
        return None;
    }
    // An edit brings in one letter at most, which rules out nearly every word cheaply.
    let letters = |text: &[u8]| text.iter().fold(0u32, |letters, letter| letters | 1 << (letter % 32));
    let (own, other) = (letters(word), letters(known));
    if (own & !other).count_ones().max((other & !own).count_ones()) as usize > allowed {
        return None;
    }
    let same = |row: usize, column: usize| word[row - 1].eq_ignore_ascii_case(&known[column - 1]);
    let mut above: [u8; MAX_WORD + 1] = core::array::from_fn(|column| column as u8);
    let mut earlier = above;
    for row in 1..=word.len() {
        let mut current = [row as u8; MAX_WORD + 1];
        for column in 1..=known.len() {
            let replaced = above[column - 1] + u8::from(!same(row, column));
            current[column] = replaced.min(above[column] + 1).min(current[column - 1] + 1);
            if row > 1 && column > 1 && same(row, column - 1) && same(row - 1, column) {
                current[column] = current[column].min(earlier[column - 2] + 1);
            }
        }
        (earlier, above) = (above, current);
    }
    Some(above[known.len()].into()).filter(|edits| *edits <= allowed)
}
