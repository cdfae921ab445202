//! The differences that are meant. corrections.txt explains its own format.

use regex_lite::Regex;

pub struct Correction {
    line: usize,
    pattern: Regex,
    expected: usize,
    pub found: usize,
}

impl Correction {
    pub fn covers(&self, difference: &str) -> bool {
        self.pattern.is_match(difference)
    }

    /// The count keeps a pattern from hiding a later break, and from outliving its cause.
    pub fn miscount(&self) -> Option<String> {
        let Self { line, expected, found, .. } = self;
        (found != expected || *found == 0)
            .then(|| format!("corrections.txt:{line} is for {expected} differences, but covers {found}"))
    }
}

pub fn read(text: &str) -> Result<Vec<Correction>, String> {
    let (mut corrections, mut has_reason) = (Vec::new(), false);
    for (line, text) in (1..).zip(text.lines()).filter(|(_, text)| !text.starts_with('#')) {
        if !text.starts_with(' ') {
            has_reason = !text.is_empty();
            continue;
        }
        let problem = |problem: &str| format!("corrections.txt:{line}: {problem}");
        if !has_reason {
            return Err(problem("write the reason on the line above"));
        }
        let (count, pattern) = text.trim().split_once(' ').unwrap_or_default();
        let expected = count.parse().map_err(|_| problem("expected a count and a pattern"))?;
        let pattern = Regex::new(&format!("^(?:{pattern})$")).map_err(|error| problem(&error.to_string()))?;
        corrections.push(Correction { line, pattern, expected, found: 0 });
    }
    Ok(corrections)
}
