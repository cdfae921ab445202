//! Writing a number with no unit, in the form that the library gives one with a unit.

/// A number has an exponent unless its decimal mark stands this far after its first digit.
const WITHOUT_EXPONENT: std::ops::RangeInclusive<i32> = -6..=21;

/// By the places that the mark moves, the least value that has no exponent before or after.
const LEAST_PLAIN: [f64; 10] = [1e-4, 1e-4, 1e-4, 1e-4, 1e-3, 1e-2, 1e-1, 1.0, 1e1, 1e2];

#[derive(Clone, Copy)]
pub struct Style {
    pub mark: u8,
    /// Significant digits. With none, a number has the fewest that tell it from its neighbors.
    pub digits: Option<u8>,
}

impl Style {
    pub fn text(self, value: f64) -> String {
        let mut bytes = Vec::new();
        self.write(value, 0, &mut bytes);
        String::from_utf8_lossy(&bytes).into()
    }

    /// The number that [`text`](Self::text) stands for.
    pub fn rounded(self, value: f64) -> f64 {
        Self { mark: b'.', ..self }.text(value).parse().unwrap_or(value)
    }

    /// Writes `value / 10^places`. Moving the mark in the text adds no error, as dividing would.
    #[inline(always)]
    pub fn write(self, value: f64, places: i32, out: &mut Vec<u8>) {
        if value < 0.0 {
            out.push(b'-');
        }
        match LEAST_PLAIN.get(places as usize) {
            Some(least) if self.digits.is_none() && (*least..1e15).contains(&value.abs()) => {
                self.write_plain(value.abs(), places as usize, out);
            }
            _ => self.write_any(value.abs(), places, out),
        }
    }

    /// A shortcut for most cells of a file, which moves the mark where the text already stands.
    #[inline(always)]
    fn write_plain(self, size: f64, places: usize, out: &mut Vec<u8>) {
        let mut buffer = zmij::Buffer::new();
        let text = buffer.format_finite(size).as_bytes();
        let whole = (size as i64 as u64 | 1).ilog10() as usize + 1;
        for _ in whole..=places {
            out.push(b'0');
        }
        let mark = out.len() + whole - places;
        out.extend_from_slice(text);
        let mut carried = self.mark;
        for byte in &mut out[mark..mark + places + 1] {
            carried = std::mem::replace(byte, carried);
        }
        // Only a whole number, which is written as 12.0, ends in a zero.
        if text.len() == whole + 2 {
            while out.pop_if(|last| *last == b'0').is_some() {}
            out.pop_if(|last| *last == self.mark);
        }
    }

    #[inline(never)]
    fn write_any(self, size: f64, places: i32, out: &mut Vec<u8>) {
        if size == 0.0 || !size.is_finite() {
            return out.extend_from_slice(if size == 0.0 {
                b"0"
            } else if size.is_nan() {
                b"NaN"
            } else {
                b"inf"
            });
        }
        let mut decimal = Decimal::of(size);
        decimal.point -= places;
        if let Some(digits) = self.digits {
            decimal.round(digits.into());
        }
        decimal.write(self.mark, out);
    }
}

/// `0.digits * 10^point`, where the first digit is not zero.
struct Decimal {
    digits: [u8; 24],
    len: usize,
    point: i32,
}

impl Decimal {
    fn of(size: f64) -> Self {
        let mut buffer = zmij::Buffer::new();
        let text = buffer.format_finite(size);
        let (mut decimal, mut is_whole) = (Self { digits: [b'0'; 24], len: 0, point: 0 }, true);
        for (at, byte) in text.bytes().enumerate() {
            match byte {
                b'.' => is_whole = false,
                b'e' => {
                    decimal.point += text[at + 1..].parse().unwrap_or(0);
                    break;
                }
                b'0' if decimal.len == 0 => decimal.point -= i32::from(!is_whole),
                digit => {
                    decimal.digits[decimal.len] = digit;
                    decimal.len += 1;
                    decimal.point += i32::from(is_whole);
                }
            }
        }
        while decimal.digits[decimal.len - 1] == b'0' {
            decimal.len -= 1;
        }
        decimal
    }

    /// To the nearest, and an exact half to the even side.
    fn round(&mut self, len: usize) {
        let is_half = self.len == len + 1 && self.digits[len] == b'5';
        let is_up = if is_half { self.digits[len - 1] % 2 == 1 } else { self.digits[len] >= b'5' };
        self.len = len;
        if is_up {
            let last = self.digits[..len].iter().rposition(|digit| *digit != b'9');
            self.digits[last.map_or(0, |last| last + 1)..].fill(b'0');
            self.digits[last.unwrap_or(0)] += 1;
            self.point += i32::from(last.is_none());
        }
    }

    fn write(&self, mark: u8, out: &mut Vec<u8>) {
        let has_exponent = !WITHOUT_EXPONENT.contains(&self.point);
        let point = if has_exponent { 1 } else { self.point };
        let (whole, places) = self.digits[..self.len].split_at(point.clamp(0, self.len as i32) as usize);
        let zeros = |count: i32| std::iter::repeat_n(b'0', count.max(0) as usize);
        out.extend_from_slice(whole);
        out.extend(zeros(point.max(1) - whole.len() as i32));
        if !places.is_empty() {
            out.push(mark);
            out.extend(zeros(-point));
            out.extend_from_slice(places);
        }
        if has_exponent {
            out.extend_from_slice(format!("e{}", self.point - 1).as_bytes());
        }
    }
}
