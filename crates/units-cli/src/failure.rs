//! Errors, and how they point at the faulty part.

use std::fmt::Display;
use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;
use std::process::ExitCode;

use serde_json::json;
use unicode_width::UnicodeWidthStr;
use units_core::ErrorKind;

use crate::notation::Misread;
use crate::words::Piece;

pub type Result<T> = std::result::Result<T, Failure>;

/// The characters of a long text that are shown on each side of the fault, and of the fault itself.
const SHOWN: usize = 60;

#[derive(Clone, Debug)]
pub enum Failure {
    Mistake(Box<Mistake>),
    /// The output cannot be written, so nothing more is tried.
    Unwritable(Box<Mistake>),
    /// Mistakes that were reported as they came.
    Reported,
    /// Whoever read the output has had enough, which is no mistake.
    ClosedPipe,
}

#[derive(Clone, Debug, Default)]
pub struct Mistake {
    message: String,
    /// From the outside in: a file, a line, a column.
    places: Vec<String>,
    quote: Option<(String, Range<usize>)>,
    hint: Option<String>,
}

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Self::Mistake(Box::new(Mistake { message: message.to_string(), ..Mistake::default() }))
    }

    /// A mistake that is all of `piece`.
    pub fn of(piece: Piece<'_>, message: impl Display) -> Self {
        Self::new(message).edit(|mistake| mistake.quote = Some((piece.whole.into(), piece.range())))
    }

    /// The error of reading the text of `piece`.
    pub fn of_reading(piece: Piece<'_>, error: impl Into<Misread>) -> Self {
        let error = error.into();
        let is_inside = !error.span().is_empty() && piece.text().get(error.span()).is_some();
        let failure = Self::of(if is_inside { piece.part(error.span()) } else { piece }, &error);
        match error {
            Misread::Library(error) if error.needs_decimal_mark() => failure.hint(ASK_FOR_MARK),
            Misread::Library(error) if error.kind() == ErrorKind::UnknownUnit => {
                failure.hint("--units FILE adds the units of a units.toml")
            }
            _ => failure,
        }
    }

    pub fn reading(error: io::Error) -> Self {
        Self::new(format_args!("cannot read: {error}"))
    }

    /// Names a place around those that it has.
    pub fn within(self, place: impl Display) -> Self {
        self.edit(|mistake| mistake.places.insert(0, place.to_string()))
    }

    pub fn in_file(self, path: &Path) -> Self {
        if path == Path::new("-") { self.within("standard input") } else { self.within(path.display()) }
    }

    /// What is wrong, without its place.
    pub fn cause(&self) -> String {
        if let Self::Mistake(mistake) = self { mistake.message.clone() } else { String::new() }
    }

    pub fn hint(self, hint: impl Display) -> Self {
        self.edit(|mistake| mistake.hint = Some(hint.to_string()))
    }

    fn edit(mut self, change: impl FnOnce(&mut Mistake)) -> Self {
        if let Self::Mistake(mistake) | Self::Unwritable(mistake) = &mut self {
            change(mistake);
        }
        self
    }

    /// Writes to standard error, and gives the status to end with.
    pub fn report(&self, as_json: bool) -> ExitCode {
        match self {
            Self::Mistake(mistake) | Self::Unwritable(mistake) => {
                let text = if as_json { mistake.json() } else { mistake.text() };
                // If standard error is closed too, the status is all that can tell.
                let _ = writeln!(io::stderr(), "{text}");
                ExitCode::FAILURE
            }
            Self::Reported => ExitCode::FAILURE,
            Self::ClosedPipe => ExitCode::SUCCESS,
        }
    }
}

pub const ASK_FOR_MARK: &str = "pass --decimal-mark point or --decimal-mark comma";

/// An error of writing. One of reading goes through [`Failure::reading`].
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Unwritable(Box::new(Mistake {
                message: format!("cannot write: {error}"),
                ..Mistake::default()
            })),
        }
    }
}

impl From<Misread> for Failure {
    fn from(error: Misread) -> Self {
        Self::new(error)
    }
}

/// Tells of something that does not stop the run.
pub fn warn(message: impl Display) {
    let _ = writeln!(io::stderr(), "warning: {}", harmless(&message.to_string()));
}

impl Mistake {
    fn headline(&self) -> String {
        self.places.iter().map(|place| format!("{place}: ")).chain([self.message.clone()]).collect()
    }

    fn text(&self) -> String {
        let mut text = format!("error: {}", harmless(&self.headline()));
        if let Some((whole, span)) = self.quote.as_ref().filter(|(whole, _)| !whole.trim().is_empty()) {
            let before = &whole[..span.start];
            let before = match before.char_indices().nth_back(SHOWN) {
                Some((cut, _)) => format!("…{}", &before[cut..]),
                None => before.into(),
            };
            let [before, fault, after] =
                [before, shortened(&whole[span.clone()]), shortened(&whole[span.end..])]
                    .map(|part| harmless(&part));
            let (indent, carets) = (" ".repeat(before.width()), "^".repeat(fault.width().max(1)));
            text += &format!("\n  {before}{fault}{after}\n  {indent}{carets}");
        }
        if let Some(hint) = &self.hint {
            text += &format!("\nhint: {}", harmless(hint));
        }
        text
    }

    fn json(&self) -> String {
        let mut object = json!({ "error": self.headline() });
        if let Some((whole, span)) = &self.quote {
            (object["input"], object["span"]) = (json!(whole), json!([span.start, span.end]));
        }
        if let Some(hint) = &self.hint {
            object["hint"] = json!(hint);
        }
        object.to_string()
    }
}

pub fn shortened(text: &str) -> String {
    text.char_indices().nth(SHOWN).map_or_else(|| text.into(), |(cut, _)| format!("{}…", &text[..cut]))
}

/// Control characters from the input must not reach a terminal.
pub fn harmless(text: &str) -> String {
    let shown = |next: char| if next.is_whitespace() { ' ' } else { '\u{FFFD}' };
    text.chars().map(|next| if next.is_control() { shown(next) } else { next }).collect()
}
