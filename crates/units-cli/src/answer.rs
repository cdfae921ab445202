//! Answers the question on the command line, or each line of standard input.

use std::io::{self, BufRead, IsTerminal, Read, Write};

use serde_json::json;

use crate::expression;
use crate::failure::{Failure, Result};
use crate::settings::Settings;
use crate::target::Target;
use crate::words::{self, Piece};

/// In bytes. Input with no line ends must not fill the memory.
const MAX_LINE: usize = 1 << 16;

pub fn run(settings: &Settings, arguments: &[String], to: Option<&str>) -> Result<()> {
    match arguments {
        [] => each_line(settings, to),
        [dash] if dash == "-" => each_line(settings, to),
        [dash, rest @ ..] if dash == "-" && to.is_none() => {
            let target = rest.join(" ");
            each_line(settings, Some(target.strip_prefix("to ").unwrap_or(&target)))
        }
        _ if to.is_some() => print(settings, &arguments.join(" "), to),
        _ => print(settings, &question(arguments), None),
    }
}

/// The arguments as one text, with `to` before those that are the target.
fn question(arguments: &[String]) -> String {
    let joined = arguments.join(" ");
    let last_number =
        arguments.iter().rposition(|word| words::starts_number(word) && !word.starts_with("1/"));
    let target = match (arguments, last_number.or(Some(0))) {
        ([_, target], _) if !target.starts_with("to ") => 1,
        _ if expression::split(Piece::new(&joined)).is_some() => return joined,
        // With no quotes, a number's unit is the next argument at least.
        (_, Some(at)) if words::is_number(&arguments[at]) => (at + 2).max(arguments.len() - 1),
        (_, at) => at.unwrap_or(0) + 1,
    };
    match arguments.split_at_checked(target) {
        Some((source, target @ [_, ..])) => format!("{} to {}", source.join(" "), target.join(" ")),
        _ => joined,
    }
}

fn print(settings: &Settings, question: &str, to: Option<&str>) -> Result<()> {
    let (notation, whole) = (&settings.notation, Piece::new(question).trim());
    let (source, target) = match expression::split(whole) {
        Some((source, target)) => (source, Some(target)),
        None => (whole, to.map(Piece::new)),
    };
    if let Some((_, second)) =
        target.and_then(expression::split).filter(|_| question.matches(" to ").count() > 1)
    {
        return Err(Failure::of(second, "this is a second target: give one"));
    }
    let (answer, mut text) = match settings.locale {
        Some(locale) => locale.answer(settings, source, target)?,
        None => {
            let target = target.map(|piece| Target::new(notation, piece));
            expression::answer(notation, source, target.as_ref())?.with_text(settings)
        }
    };
    if settings.json {
        let value =
            if answer.std_dev.is_some() { answer.value } else { settings.style.rounded(answer.value) };
        let mut object = json!({ "input": source.text(), "value": value, "unit": answer.unit, "text": text });
        if let Some(std_dev) = answer.std_dev {
            object["uncertainty"] = std_dev.into();
        }
        text = object.to_string();
    }
    Ok(writeln!(io::stdout(), "{text}")?)
}

fn each_line(settings: &Settings, to: Option<&str>) -> Result<()> {
    let (mut input, mut line, mut outcome) = (io::stdin().lock(), Vec::new(), Ok(()));
    if input.is_terminal() {
        writeln!(io::stderr(), "Type a question on each line, such as: 26.2 mi to km")?;
    }
    for number in 1_u64.. {
        line.clear();
        if input.by_ref().take(MAX_LINE as u64).read_until(b'\n', &mut line).map_err(Failure::reading)? == 0 {
            break;
        }
        let answered = match str::from_utf8(&line).map(|text| text.trim_start_matches('\u{FEFF}').trim()) {
            _ if line.len() == MAX_LINE && !line.ends_with(b"\n") => {
                input.skip_until(b'\n').map_err(Failure::reading)?;
                Err(Failure::new(format_args!("the line is longer than {MAX_LINE} bytes: split it")))
            }
            Ok(text) if text.is_empty() || text.starts_with('#') => Ok(()),
            Ok(text) => print(settings, text, to),
            Err(_) => Err(Failure::new("the line is not UTF-8: save the input in that encoding")),
        };
        match answered {
            Ok(()) => {}
            Err(Failure::ClosedPipe) => break,
            Err(failure @ Failure::Unwritable(_)) => return Err(failure),
            Err(failure) => {
                failure.within(format_args!("line {number}")).report(settings.json);
                outcome = Err(Failure::Reported);
            }
        }
    }
    outcome
}
