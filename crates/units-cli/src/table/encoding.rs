//! The file's encoding. All work is done in UTF-8, and the output is in the encoding of the input.

use std::borrow::Cow;
use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::failure::{Failure, Result};

pub const ASK_FOR_ENCODING: &str = "pass --encoding NAME, such as windows-1252";

#[derive(Clone, Copy)]
pub struct Charset {
    encoding: &'static Encoding,
    /// The bytes of its byte order mark.
    pub mark_len: usize,
}

impl Charset {
    pub fn of(start: &[u8], stated: Option<&'static Encoding>) -> Self {
        let first = &start[..start.len().min(1024)];
        let has_zeros =
            |from| first.iter().skip(from).step_by(2).filter(|byte| **byte == 0).count() > first.len() / 4;
        let (encoding, mark_len) = Encoding::for_bom(start).unwrap_or_else(|| match stated {
            Some(stated) => (stated, 0),
            None if has_zeros(1) => (UTF_16LE, 0),
            None if has_zeros(0) => (UTF_16BE, 0),
            // The start may end inside a character.
            None if str::from_utf8(start).is_err_and(|error| error.error_len().is_some()) => {
                (WINDOWS_1252, 0)
            }
            None => (UTF_8, 0),
        });
        Self { encoding, mark_len }
    }

    pub fn name(self) -> &'static str {
        self.encoding.name()
    }

    /// The text after the byte order mark. UTF-8 passes as it is, since no character of it hides a separator.
    pub fn reader<'a>(self, mut source: impl Read + 'a) -> io::Result<Box<dyn Read + 'a>> {
        io::copy(&mut source.by_ref().take(self.mark_len as u64), &mut io::sink())?;
        Ok(match self.encoding == UTF_8 {
            true => Box::new(source),
            false => Box::new(DecodeReaderBytesBuilder::new().encoding(Some(self.encoding)).build(source)),
        })
    }

    /// Whole rows of what [`reader`](Self::reader) gives. The error is the place of what cannot be written.
    ///
    /// Bytes that are not UTF-8 may pass only while all that the tool adds `is_ascii`, which suits any encoding.
    pub fn encode(self, rows: &[u8], is_ascii: bool) -> std::result::Result<Cow<'_, [u8]>, usize> {
        if self.encoding == UTF_8 && is_ascii {
            return Ok(rows.into());
        }
        let text = str::from_utf8(rows).map_err(|error| error.valid_up_to())?;
        // It stands for what could not be decoded.
        if let Some(lost) = text.find('\u{FFFD}').filter(|_| self.encoding != UTF_8) {
            return Err(lost);
        }
        if self.encoding == UTF_16LE || self.encoding == UTF_16BE {
            let bytes = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Ok(text.encode_utf16().flat_map(bytes).collect());
        }
        match self.encoding.encode(text) {
            (bytes, _, false) => Ok(bytes),
            _ => Err(text
                .find(|next: char| self.encoding.encode(next.encode_utf8(&mut [0; 4])).2)
                .unwrap_or(0)),
        }
    }

    pub fn check_holds(self, unit: &str) -> Result<()> {
        self.encode(unit.as_bytes(), false).map(drop).map_err(|_| {
            Failure::new(format_args!(
                "the file is in {}, which cannot hold \"{unit}\": write the unit in ASCII, as in ohm or degC",
                self.name()
            ))
        })
    }
}

/// In a file that is not text, about a tenth of the bytes are control characters, or more.
pub fn check_is_text(head: &[u8]) -> Result<()> {
    let controls = head.iter().filter(|byte| matches!(byte, 0..=8 | 0x0E..=0x19)).count();
    match controls > head.len() / 50 {
        true => Err(Failure::new(
            "this is not text, but perhaps a workbook, an archive or UTF-32: save it as CSV in UTF-8",
        )),
        false => Ok(()),
    }
}
