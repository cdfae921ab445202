//! The one error type. It allocates nothing, except for `load`: the words of its message are copied into it.

pub mod causes;
mod constant;
mod suggest;

use core::fmt::{self, Display, Write};
use core::ops::Range;

use causes::Cause;
use suggest::Unknown;

/// What went wrong, for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is empty or only white space.
    Empty,
    /// A number is missing or malformed, or is NaN.
    InvalidNumber,
    /// A number has no unit.
    MissingUnit,
    /// A word is no known unit or prefix.
    UnknownUnit,
    /// The text does not follow the grammar, or something is left over.
    Syntax,
    /// The text has two readings.
    Ambiguous,
    /// The dimensions differ, as those of meters and seconds do.
    DimensionMismatch,
    /// The dimensions agree but the units differ, as meters and kilometers do.
    UnitMismatch,
    /// A point such as 20 °C stands where only a difference has meaning, or the reverse.
    Point,
    /// The result is not a whole number.
    Inexact,
    /// The result does not fit in its number type.
    Overflow,
    /// The value is impossible or too small: a negative `Duration`, a temperature below
    /// absolute zero, or a number that would round to zero.
    OutOfRange,
    /// One of the `limits` was passed.
    Limit,
    /// A record has no field of that name.
    UnknownField,
    /// A units.toml that is being loaded has a mistake.
    InvalidFile,
}

/// With this, an `Error` is 120 bytes.
const CAPACITY: usize = 106;
const SEPARATOR: u8 = 0xFF;
const ELLIPSIS: &str = "…";

/// The byte at which a word is cut short, if so many follow it.
const fn word_end(later: usize) -> usize {
    CAPACITY - 16 * later - ELLIPSIS.len() - 1
}

/// Any failure of `units-core`. Its message gives the cause and the remedy.
///
/// ```
/// use units_core::{ErrorKind, parse};
///
/// let error = parse("5 miles").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::UnknownUnit);
/// assert_eq!(error.span(), 2..7);
/// assert_eq!(error.to_string(), r#"unknown unit "miles": did you mean "mi"?"#);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Inner);

#[derive(Clone, PartialEq, Eq)]
enum Inner {
    Filled(Filled),
    Unknown(Unknown),
    /// Its message may be of any length, and its span anywhere in a large text.
    #[cfg(feature = "load")]
    File(alloc::sync::Arc<(alloc::string::String, Range<usize>)>),
}

/// A message whose gaps are filled.
#[derive(Clone, PartialEq, Eq)]
struct Filled {
    cause: &'static Cause,
    span: (u16, u16),
    len: u8,
    /// Its unused values tell the variants of `Inner` apart, which would else take eight bytes more.
    spare: bool,
    /// The words for the gaps of the message, each ended by `SEPARATOR`.
    words: [u8; CAPACITY],
}

impl Error {
    /// What went wrong.
    ///
    /// ```
    /// use units_core::{ErrorKind, parse_lenient};
    ///
    /// assert_eq!(parse_lenient("5 mw").unwrap_err().kind(), ErrorKind::Ambiguous);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        match &self.0 {
            Inner::Filled(filled) => filled.cause.kind,
            Inner::Unknown(_) => ErrorKind::UnknownUnit,
            #[cfg(feature = "load")]
            Inner::File(_) => ErrorKind::InvalidFile,
        }
    }

    /// The bytes of the input at fault. It is `0..0` for an error that is not about text.
    ///
    /// ```
    /// let text = "5 kg/meetre";
    /// assert_eq!(&text[units_core::parse(text).unwrap_err().span()], "meetre");
    /// ```
    pub fn span(&self) -> Range<usize> {
        match &self.0 {
            Inner::Filled(Filled { span, .. }) | Inner::Unknown(Unknown { span, .. }) => {
                span.0.into()..span.1.into()
            }
            #[cfg(feature = "load")]
            Inner::File(file) => file.1.clone(),
        }
    }

    /// Whether the text would have one reading if the catalog stated its decimal mark. The kind of
    /// such an error is [`Ambiguous`](ErrorKind::Ambiguous).
    ///
    /// ```
    /// assert!(units_core::parse_lenient("1,250 kg").unwrap_err().needs_decimal_mark());
    /// assert!(!units_core::parse_lenient("5 mw").unwrap_err().needs_decimal_mark());
    /// ```
    pub fn needs_decimal_mark(&self) -> bool {
        matches!(&self.0, Inner::Filled(filled) if *filled.cause == causes::AMBIGUOUS_COMMA)
    }

    #[cold]
    pub(crate) fn new(cause: &'static Cause, words: &[&dyn Display]) -> Self {
        let mut error = Filled { cause, span: (0, 0), len: 0, spare: false, words: [0; CAPACITY] };
        for (index, word) in words.iter().enumerate() {
            let end = word_end(words.len() - index - 1);
            if write!(Word { error: &mut error, end }, "{word}").is_err() {
                error.push(ELLIPSIS.as_bytes());
            }
            error.push(&[SEPARATOR]);
        }
        Self(Inner::Filled(error))
    }

    #[inline]
    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        let narrow = |position| u16::try_from(position).unwrap_or(u16::MAX);
        match &mut self.0 {
            Inner::Filled(Filled { span: own, .. }) | Inner::Unknown(Unknown { span: own, .. }) => {
                *own = (narrow(span.start), narrow(span.end))
            }
            #[cfg(feature = "load")]
            Inner::File(_) => {}
        }
        self
    }
}

/// Control characters from the input must not reach a terminal or a log.
fn shown(character: char) -> char {
    if character.is_control() { '\u{FFFD}' } else { character }
}

impl Filled {
    const fn push(&mut self, bytes: &[u8]) {
        if let Some((_, free)) = self.words.split_at_mut_checked(self.len as usize)
            && let Some((place, _)) = free.split_at_mut_checked(bytes.len())
        {
            place.copy_from_slice(bytes);
            self.len += bytes.len() as u8;
        }
    }

    fn word(&self, index: usize) -> &str {
        let filled = self.words.get(..self.len.into()).unwrap_or(&[]);
        let bytes = filled.split(|byte| *byte == SEPARATOR).nth(index);
        bytes.and_then(|bytes| core::str::from_utf8(bytes).ok()).unwrap_or("")
    }

    fn pieces(&self) -> impl Iterator<Item = &str> {
        let mut rest = self.cause.message;
        core::iter::from_fn(move || {
            let (piece, length) = match rest.as_bytes() {
                [] => return None,
                [b'{', digit, ..] => (self.word((digit - b'0').into()), "{0}".len()),
                bytes => {
                    let length = bytes.iter().take_while(|byte| **byte != b'{').count();
                    (rest.get(..length)?, length)
                }
            };
            rest = rest.get(length..)?;
            Some(piece)
        })
    }
}

/// Writes one word into an error, up to the byte `end`.
struct Word<'a> {
    error: &'a mut Filled,
    end: usize,
}

impl Write for Word<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let is_plain = text.bytes().all(|next| matches!(next, b' '..=b'~'));
        if is_plain && usize::from(self.error.len) + text.len() <= self.end {
            self.error.push(text.as_bytes());
            return Ok(());
        }
        for character in text.chars() {
            let shown = shown(character);
            if usize::from(self.error.len) + shown.len_utf8() > self.end {
                return Err(fmt::Error);
            }
            self.error.push(shown.encode_utf8(&mut [0; 4]).as_bytes());
        }
        Ok(())
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Inner::Filled(filled) => filled.pieces().try_for_each(|piece| f.write_str(piece)),
            Inner::Unknown(unknown) => unknown.explained().fmt(f),
            #[cfg(feature = "load")]
            Inner::File(file) => f.write_str(&file.0),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}: {self}", self.kind(), self.span())
    }
}

impl core::error::Error for Error {}

/// The error for a mistake in a file.
#[cfg(feature = "load")]
pub fn of_file(message: &str, span: Range<usize>) -> Error {
    Error(Inner::File(alloc::sync::Arc::new((message.chars().map(shown).collect(), span))))
}

#[cfg(feature = "defmt")]
/// The message that `Display` gives, with nothing of `core::fmt` linked.
impl defmt::Format for Error {
    fn format(&self, f: defmt::Formatter<'_>) {
        match &self.0 {
            Inner::Filled(filled) => filled.pieces().for_each(|piece| defmt::write!(f, "{=str}", piece)),
            // A suggestion would cost every program that logs an error some kilobytes of flash.
            Inner::Unknown(unknown) => defmt::write!(f, "unknown unit \"{=str}\"", unknown.word.as_str()),
            #[cfg(feature = "load")]
            Inner::File(file) => defmt::write!(f, "{=str}", file.0.as_str()),
        }
    }
}
