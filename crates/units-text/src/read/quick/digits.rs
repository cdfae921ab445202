//! Short decimals, byte by byte.

/// The digits that fit in a `u64`.
pub(super) const MAX_DIGITS: usize = 19;

const fn powers<const N: usize>(base: u64) -> [u64; N] {
    let mut table = [1; N];
    let mut n = 1;
    while n < N {
        table[n] = table[n - 1] * base;
        n += 1;
    }
    table
}

pub(super) static TENS: [u64; 20] = powers(10);
pub(super) static FIVES: [u64; 28] = powers(5);

#[inline(always)]
pub(super) fn eat(text: &mut &[u8], wanted: u8) -> bool {
    match text {
        [first, rest @ ..] if *first == wanted => {
            *text = rest;
            true
        }
        _ => false,
    }
}

/// Appends digits to `total`, and counts them.
#[inline(always)]
pub(super) fn digits(text: &mut &[u8], total: &mut u64) -> usize {
    let before = text.len();
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        *total = total.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        *text = rest;
    }
    before - text.len()
}

/// The digits of a decimal as a whole number, and its places.
#[inline(always)]
pub(super) fn decimal(text: &mut &[u8]) -> Option<(u64, usize)> {
    let mut total = 0;
    let whole = digits(text, &mut total);
    let places = if eat(text, b'.') { digits(text, &mut total).checked_sub(1)? + 1 } else { 0 };
    (1..=MAX_DIGITS).contains(&(whole + places)).then_some((total, places))
}

/// Moves from a number to its symbol. With no space, an `e` may start an exponent.
#[inline(always)]
pub(super) fn reach_symbol(text: &mut &[u8]) -> Option<()> {
    (eat(text, b' ') || !matches!(text, [b'e' | b'E' | b'_', ..])).then_some(())
}

/// The sign, the digits, the power of ten and the symbol of a text such as `-12.5e3 km`.
#[inline(always)]
pub(super) fn split(text: &str) -> Option<(bool, u64, i32, &str)> {
    let (whole, mut text) = (text, text.as_bytes());
    let negative = eat(&mut text, b'-');
    let (leading, places) = decimal(&mut text)?;
    let mut exponent = -(places as i32);
    if eat(&mut text, b'e') {
        let (sign, mut size) = (if eat(&mut text, b'-') { -1 } else { 1 }, 0);
        (1..=2).contains(&digits(&mut text, &mut size)).then(|| exponent += sign * size as i32)?;
    }
    reach_symbol(&mut text)?;
    Some((negative, leading, exponent, whole.get(whole.len() - text.len()..)?))
}
