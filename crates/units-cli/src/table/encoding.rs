//! The file's encoding. UTF-16 is turned into UTF-8 and back. Any other keeps its bytes throughout.

use std::borrow::Cow;
use std::io::{self, BufRead, BufReader, Read, Write};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::failure::{Failure, Result};

#[derive(Clone, Copy)]
pub struct Charset(&'static Encoding);

impl Charset {
    pub fn of(start: &[u8], stated: Option<&'static Encoding>) -> Result<Self> {
        let first = &start[..start.len().min(1024)];
        let has_zeros =
            |from| first.iter().skip(from).step_by(2).filter(|byte| **byte == 0).count() > first.len() / 4;
        let is_binary =
            [&b"PK\x03\x04"[..], b"\xD0\xCF\x11\xE0", b"\x1F\x8B", b"\xFF\xFE\0\0", b"\0\0\xFE\xFF"];
        if is_binary.iter().any(|magic| start.starts_with(magic)) {
            return Err(Failure::new("this is a workbook, an archive or UTF-32: save it as CSV in UTF-8"));
        }
        Ok(Self(match Encoding::for_bom(start).map(|(marked, _)| marked).or(stated) {
            Some(known) => known,
            None if has_zeros(1) => UTF_16LE,
            None if has_zeros(0) => UTF_16BE,
            // The start may end inside a character.
            None if str::from_utf8(start).is_err_and(|error| error.error_len().is_some()) => WINDOWS_1252,
            None => UTF_8,
        }))
    }

    fn is_wide(self) -> bool {
        self.0 == UTF_16LE || self.0 == UTF_16BE
    }

    pub fn reader<'a>(self, source: impl Read + 'a) -> Box<dyn Read + 'a> {
        if !self.is_wide() {
            return Box::new(source);
        }
        // A byte order mark stays in the text, so it is written again.
        let decoder = Some(self.0.new_decoder_without_bom_handling());
        Box::new(Narrowed { source: BufReader::new(source), decoder, ready: io::Cursor::default() })
    }

    /// Writes whole rows of what [`reader`](Self::reader) gives.
    pub fn write(self, rows: &[u8], out: &mut dyn Write) -> io::Result<()> {
        if !self.is_wide() {
            return out.write_all(rows);
        }
        let bytes = if self.0 == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
        out.write_all(&String::from_utf8_lossy(rows).encode_utf16().flat_map(bytes).collect::<Vec<_>>())
    }

    pub fn decode(self, cell: &[u8]) -> Cow<'_, str> {
        // A file that starts as ASCII shows only later that it is not UTF-8.
        let is_other = self.0.output_encoding() == UTF_8 && str::from_utf8(cell).is_err();
        (if is_other { WINDOWS_1252 } else { self.0.output_encoding() }).decode_without_bom_handling(cell).0
    }

    pub fn encode(self, text: &str) -> Result<Cow<'_, [u8]>> {
        match self.0.encode(text) {
            (bytes, _, false) => Ok(bytes),
            _ => Err(Failure::new(format_args!(
                "the file is in {}, which cannot hold \"{text}\": write the unit in ASCII, as in ohm or degC",
                self.0.name()
            ))),
        }
    }
}

struct Narrowed<R> {
    source: BufReader<R>,
    /// `None` after the end.
    decoder: Option<Decoder>,
    ready: io::Cursor<Vec<u8>>,
}

impl<R: Read> Read for Narrowed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.fill_buf()?.is_empty() {
            let Some(decoder) = &mut self.decoder else { break };
            let wide = self.source.fill_buf()?;
            let mut text = String::with_capacity(2 * wide.len() + 16);
            let (result, len) =
                decoder.decode_to_string_without_replacement(wide, &mut text, wide.is_empty());
            if matches!(result, DecoderResult::Malformed(..)) {
                return Err(io::Error::other("the file is not valid UTF-16: save it again"));
            }
            if wide.is_empty() {
                self.decoder = None;
            }
            self.source.consume(len);
            self.ready = io::Cursor::new(text.into_bytes());
        }
        self.ready.read(buffer)
    }
}
