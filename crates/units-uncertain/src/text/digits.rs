//! A number rounded to a decimal place.

/// The digits of a size and the power of ten of the first, rounded to `count` or else the fewest that
/// tell it from its neighbors. `size` is finite and not negative.
fn scientific(size: f64, count: Option<usize>) -> (String, i32) {
    let text = count.map_or_else(|| format!("{size:e}"), |count| format!("{size:.*e}", count - 1));
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (digits.replace('.', ""), exponent.parse().unwrap_or(0))
}

/// The power of ten of the first digit.
pub fn first_place(size: f64) -> i32 {
    scientific(size, None).1
}

/// The power of ten of the last digit, when the size is rounded to `count` digits or has all that it needs.
pub fn last_place(size: f64, count: Option<usize>) -> i32 {
    let (digits, first) = scientific(size, count);
    first + 1 - digits.len() as i32
}

/// The size as a whole number of the power of ten `place`.
pub fn rounded(size: f64, place: i32) -> String {
    let (shortest, first) = scientific(size, None);
    let (digits, first) = match usize::try_from(first + 1 - place) {
        Ok(0) if shortest.as_str() > "5" => ("1".into(), place),
        Ok(count @ 1..) if size > 0.0 && count < shortest.len() => scientific(size, Some(count)),
        Ok(1..) if size > 0.0 => (shortest, first),
        _ => ("0".into(), place),
    };
    let zeros = ((first + 1 - place) as usize).saturating_sub(digits.len());
    digits + &"0".repeat(zeros)
}

/// A whole number of the power of ten `place`, written out.
pub fn placed(digits: &str, place: i32, mark: char) -> String {
    let shift = place.unsigned_abs() as usize;
    match place {
        0.. if digits == "0" => digits.into(),
        0.. => format!("{digits}{}", "0".repeat(shift)),
        _ => {
            let mut text = "0".repeat((shift + 1).saturating_sub(digits.len())) + digits;
            text.insert(text.len() - shift, mark);
            text
        }
    }
}
