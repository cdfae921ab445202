//! Where a number ends, and the power of ten after it.

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SIGNS: [char; 4] = ['+', '-', '−', '–'];

fn is_digit(next: char) -> bool {
    next.is_ascii_digit()
}

/// The characters at the start that make up a number with no exponent, and the rest.
pub fn mantissa(text: &str) -> (&str, &str) {
    let belongs = |at: usize, next: char| {
        let after = &text[at + next.len_utf8()..];
        let has_digit = after.starts_with(char::is_numeric);
        match next {
            '.' | ',' => true,
            '/' | '⁄' | '_' => has_digit,
            _ if SIGNS.contains(&next) => at == 0,
            // In `0.1 1/m` the second number starts the unit.
            _ if next.is_whitespace() => {
                has_digit && after.strip_prefix("1/").is_none_or(|bottom| bottom.starts_with(is_digit))
            }
            _ => next.is_numeric(),
        }
    };
    let end = text.char_indices().find(|&(at, next)| !belongs(at, next));
    text.split_at(end.map_or(text.len(), |(at, _)| at))
}

/// The power of ten that starts a text, as `e-11` and `× 10⁻¹¹` do, and the rest.
pub fn exponent(text: &str) -> Option<(i64, &str)> {
    let text = text.trim_start();
    if let Some(rest) = text.strip_prefix(['e', 'E']) {
        return whole(rest);
    }
    let rest =
        text.strip_prefix(['×', 'x', '*', '·', '⋅']).unwrap_or(text).trim_start().strip_prefix("10")?;
    if let Some(rest) = rest.strip_prefix('^').or(rest.strip_prefix("**")) {
        return whole(rest);
    }
    let after = rest.trim_start_matches('⁻').trim_start_matches(SUPERSCRIPTS);
    let lowered = |raised| match SUPERSCRIPTS.iter().position(|digit| *digit == raised) {
        Some(digit) => char::from(b'0' + digit as u8),
        None => '-',
    };
    let power: String = rest[..rest.len() - after.len()].chars().map(lowered).collect();
    Some((whole(&power)?.0, after))
}

/// A size past that of an `i32` is as far out of range as that is.
fn whole(text: &str) -> Option<(i64, &str)> {
    let unsigned = text.strip_prefix(SIGNS).unwrap_or(text);
    let rest = unsigned.trim_start_matches(is_digit);
    let digits = Some(&unsigned[..unsigned.len() - rest.len()]).filter(|digits| !digits.is_empty())?;
    let size = i64::from(digits.parse().unwrap_or(i32::MAX));
    Some((if text.starts_with(&SIGNS[1..]) { -size } else { size }, rest))
}

/// The number as units-core reads it.
pub fn joined(mantissa: &str, exponent: Option<i64>) -> String {
    match exponent {
        Some(exponent) => format!("{}e{exponent}", ungrouped(mantissa)),
        None => mantissa.into(),
    }
}

/// Tables of constants group the digits on both sides of the mark.
pub fn ungrouped(mantissa: &str) -> String {
    let is_fraction =
        mantissa.contains(|next: char| "/⁄".contains(next) || next.is_numeric() && !is_digit(next));
    mantissa.chars().filter(|next| is_fraction || !next.is_whitespace()).collect()
}
