//! A mistake in a units.toml or in an expression, and where it stands.

/// A cause and its remedy, at a byte offset.
#[derive(Debug)]
pub struct Problem {
    pub at: usize,
    pub message: String,
}

pub type Result<T> = std::result::Result<T, Problem>;

/// A [`Problem`] from an offset and a format string.
macro_rules! problem {
    ($at:expr, $($message:tt)*) => {
        $crate::problem::Problem { at: $at, message: format!($($message)*) }
    };
}

/// Returns a [`Problem`].
macro_rules! refuse {
    ($($all:tt)*) => { return Err($crate::problem::problem!($($all)*).into()) };
}

pub(crate) use {problem, refuse};

impl Problem {
    /// The message with its file and line.
    pub fn in_file(&self, name: &str, text: &str) -> String {
        let line = 1 + text.bytes().take(self.at).filter(|byte| *byte == b'\n').count();
        format!("{name}:{line}: {}", self.message)
    }
}

/// A question that names the nearest of `known`, or else `otherwise`.
pub fn suggest(word: &str, known: &mut dyn Iterator<Item = &str>, otherwise: &str) -> String {
    let word: Vec<char> = word.to_lowercase().chars().take(64).collect();
    let nearest = known.map(|other| (distance(&word, other), other)).min();
    match nearest {
        Some((edits, other)) if edits <= word.len() / 3 => format!("did you mean `{other}`?"),
        _ => otherwise.to_owned(),
    }
}

/// The edits from one word to another, where swapping two neighbors is one edit.
fn distance(word: &[char], other: &str) -> usize {
    let other: Vec<char> = other.to_lowercase().chars().collect();
    let width = other.len() + 1;
    let mut table = vec![0; (word.len() + 1) * width];
    for at in 0..table.len() {
        let (row, column) = (at / width, at % width);
        if row == 0 || column == 0 {
            table[at] = row + column;
            continue;
        }
        let replaced = table[at - width - 1] + usize::from(word[row - 1] != other[column - 1]);
        table[at] = replaced.min(table[at - 1] + 1).min(table[at - width] + 1);
        if row > 1 && column > 1 && word[row - 1] == other[column - 2] && word[row - 2] == other[column - 1] {
            table[at] = table[at].min(table[at - 2 * width - 2] + 1);
        }
    }
    table[table.len() - 1]
}
