//! How near a misspelt word is to a known one.

/// More edits make another word.
const MAX_EDITS: usize = 3;

/// The edits from one word to another, if they are at most `allowed`. ASCII case is ignored, and
/// swapping two neighbors is one edit.
#[inline]
pub fn edits(word: &[u8], known: &[u8], allowed: usize) -> Option<usize> {
    let shared = word.iter().zip(known).take_while(|(a, b)| a == b).count();
    (0..=allowed.min(MAX_EDITS)).find(|edits| is_within(&word[shared..], &known[shared..], *edits))
}

/// Whether at most so many edits lead from one word to the other. That is also how deep it recurses.
fn is_within(mut word: &[u8], mut known: &[u8], edits: usize) -> bool {
    if word.len().abs_diff(known.len()) > edits {
        return false;
    }
    while let ([first, rest @ ..], [other, others @ ..]) = (word, known) {
        if first == other || first.eq_ignore_ascii_case(other) {
            (word, known) = (rest, others);
            continue;
        }
        let Some(left) = edits.checked_sub(1) else { return false };
        let is_swapped = match (rest, others) {
            ([next, rest @ ..], [after, others @ ..]) => {
                next.eq_ignore_ascii_case(other)
                    && first.eq_ignore_ascii_case(after)
                    && is_within(rest, others, left)
            }
            _ => false,
        };
        return is_swapped
            || is_within(rest, others, left)
            || is_within(rest, known, left)
            || is_within(word, others, left);
    }
    true
}
