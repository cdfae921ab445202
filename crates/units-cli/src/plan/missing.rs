//! Cells that stand for no value.

/// What programs and people write for no value, in any letter case.
pub const WORDS: [&str; 17] = [
    "", "n/a", "na", "n.a.", "n.a", "#n/a", "<na>", "nan", "null", "none", "nil", "\\n", "-", "--", "–", "—",
    "?",
];

/// Numbers that loggers and archives write for no value. They pass only if they are declared.
pub const USUAL: [f64; 16] = [
    -99.9, -99.99, -999.0, -999.25, -999.9, -999.99, -6999.0, -7999.0, -9999.0, -9999.9, -32768.0, -99999.0,
    -999999.0, 999.9, 9999.0, 99999.0,
];

pub struct Missing {
    words: Vec<String>,
    values: Vec<f64>,
    has_nines: bool,
}

impl Missing {
    pub fn new(declared: &[String]) -> Self {
        let values = declared.iter().filter_map(|text| value_of(text)).collect();
        Self { words: declared.iter().map(|word| word.trim().into()).collect(), values, has_nines: false }
    }

    /// For aligned columns, where a gap is filled with as many nines as fit.
    pub fn among_nines(self) -> Self {
        Self { has_nines: true, ..self }
    }

    pub fn has_declared(&self) -> bool {
        !self.words.is_empty()
    }

    pub fn has_word(&self, text: &str) -> bool {
        let is_known = WORDS.iter().any(|known| known.eq_ignore_ascii_case(text));
        // That spelling is the nanoampere.
        (is_known && text != "nA") || self.words.iter().any(|word| word == text)
    }

    pub fn has_value(&self, value: f64) -> bool {
        self.values.contains(&value)
    }

    /// By its text, or by its value with either decimal mark.
    pub fn has(&self, text: &str) -> bool {
        self.has_word(text)
            || (!self.values.is_empty() && value_of(text).is_some_and(|value| self.has_value(value)))
    }

    /// Whether a cell may be a marker, declared or not, and so says nothing of how numbers are written.
    pub fn may_have(&self, text: &str) -> bool {
        self.has(text) || value_of(text).is_some_and(|value| self.is_usual(value))
    }

    /// As [`may_have`](Self::may_have) for a plain number, with a quick answer for most.
    #[inline(always)]
    pub fn may_have_number(&self, number: &[u8], counts_usual: bool) -> bool {
        let may_be_usual = matches!(
            number,
            [b'9', b'9', ..]
                | [b'-', b'9' | b'6' | b'7', b'9', ..]
                | [b'-', b'3', b'2', b'7', ..]
                | [b'-', b'9', b'.' | b',', b'9', b'9', ..]
        );
        let text = || String::from_utf8_lossy(number);
        if may_be_usual && counts_usual {
            self.may_have(&text())
        } else {
            self.has_declared() && self.has(&text())
        }
    }

    /// Whether a declared text such as `0 n/a` ends in this.
    pub fn has_suffix(&self, suffix: &str) -> bool {
        !suffix.is_empty() && self.words.iter().any(|word| word.ends_with(suffix))
    }

    pub fn is_usual(&self, value: f64) -> bool {
        USUAL.contains(&value) || (self.has_nines && [99.0, 999.0].contains(&value))
    }
}

fn value_of(text: &str) -> Option<f64> {
    text.parse().or_else(|_| text.trim().replace(',', ".").replace('−', "-").parse()).ok()
}
