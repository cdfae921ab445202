//! Signs, width and alignment, applied to a number and its unit as a whole.

use core::fmt::{self, Alignment, Formatter, Write};

struct Count(usize);

impl Write for Count {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

/// Writes the sign and then `body`. Like a number, the text is aligned right by default.
#[inline]
pub fn signed(
    f: &mut Formatter<'_>,
    negative: bool,
    body: impl Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let sign = match (negative, f.sign_plus()) {
        (true, _) => "-",
        (false, true) => "+",
        (false, false) => "",
    };
    if let Some(width) = f.width() {
        return padded(f, width, sign, &body);
    }
    if !sign.is_empty() {
        f.write_str(sign)?;
    }
    body(f)
}

/// The same for a text that holds its own sign, if it has one.
pub fn whole(f: &mut Formatter<'_>, body: &dyn Fn(&mut dyn Write) -> fmt::Result) -> fmt::Result {
    let mut probe = Unsigned { sign: None, out: &mut Count(0) };
    body(&mut probe)?;
    let sign = probe.sign.unwrap_or("");
    padded(f, f.width().unwrap_or(0), sign, &|out| body(&mut Unsigned { sign: None, out }))
}

/// Holds back the sign at the start of a text, since zeros may have to follow it.
struct Unsigned<'a> {
    sign: Option<&'static str>,
    out: &'a mut dyn Write,
}

impl Write for Unsigned<'_> {
    fn write_str(&mut self, mut text: &str) -> fmt::Result {
        if self.sign.is_none() && !text.is_empty() {
            let sign = ["-", "+"].into_iter().find(|sign| text.starts_with(sign)).unwrap_or("");
            (self.sign, text) = (Some(sign), text.get(sign.len()..).unwrap_or(""));
        }
        self.out.write_str(text)
    }
}

fn padded(
    f: &mut Formatter<'_>,
    width: usize,
    sign: &str,
    body: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let mut count = Count(sign.len());
    body(&mut count)?;
    let room = width.saturating_sub(count.0);
    let (before, zeros) = match f.align() {
        _ if f.sign_aware_zero_pad() => (0, room),
        Some(Alignment::Left) => (0, 0),
        Some(Alignment::Center) => (room / 2, 0),
        _ => (room, 0),
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_str(sign)?;
    (0..zeros).try_for_each(|_| f.write_char('0'))?;
    body(f)?;
    (before + zeros..room).try_for_each(|_| f.write_char(fill))
}

/// Writes a label after its number. Only the degree of angle follows with no space.
#[inline]
pub fn label(out: &mut dyn Write, label: &str) -> fmt::Result {
    if label != "°" {
        out.write_str(" ")?;
    }
    out.write_str(label)
}
