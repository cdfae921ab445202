//! The values of Rust's literals.

use proc_macro2::TokenTree;

/// The text of a string literal.
pub fn string(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else { return None };
    let written = literal.to_string();
    if let Some(raw) = written.strip_prefix('r') {
        return Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.to_owned());
    }
    let (mut rest, mut text) = (written.strip_prefix('"')?.strip_suffix('"')?, String::new());
    while let Some((plain, escape)) = rest.split_once('\\') {
        text += plain;
        let code = |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
        let (kind, after) = escape.split_at_checked(1)?;
        let character;
        (character, rest) = match kind {
            "u" => after.strip_prefix('{')?.split_once('}').map(|(digits, after)| (code(digits), after))?,
            "x" => after.split_at_checked(2).map(|(digits, after)| (code(digits), after))?,
            "\n" => (None, after.trim_start()),
            _ => (
                Some(kind.replace('n', "\n").replace('r', "\r").replace('t', "\t").replace('0', "\0").pop()?),
                after,
            ),
        };
        text.extend(character);
    }
    Some(text + rest)
}

/// The decimal digits of a number, and its suffix.
pub fn number(token: &TokenTree) -> Option<(String, String)> {
    let TokenTree::Literal(literal) = token else { return None };
    let written = literal.to_string();
    let radix =
        [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().find(|(prefix, _)| written.starts_with(prefix));
    let run = |start: usize, radix: u32| {
        written.len()
            - written[start..]
                .trim_start_matches(|next: char| next.is_digit(radix) || "._".contains(next))
                .len()
    };
    if let Some((_, radix)) = radix {
        let (digits, suffix) = written.split_at(run(2, radix));
        return Some((
            u128::from_str_radix(&digits[2..].replace('_', ""), radix).ok()?.to_string(),
            suffix.into(),
        ));
    }
    let mut end = run(usize::from(written.starts_with('-')), 10);
    if let Some(exponent) = written[end..].strip_prefix(['e', 'E'])
        && let unsigned = exponent.trim_start_matches(['+', '-', '_'])
        && unsigned.starts_with(|next: char| next.is_ascii_digit())
    {
        end = run(written.len() - unsigned.len(), 10);
    }
    (end > 0).then(|| (written[..end].replace('_', ""), written[end..].into()))
}
