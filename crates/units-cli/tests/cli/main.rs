//! Runs `unitconv` as a user does. Expected values come from the definitions of the units.

mod commands;
mod expressions;
mod files;
mod labels;
mod layouts;
mod limits;
mod locale;
#[cfg(unix)]
mod manual;
mod plans;
mod random;
mod standards;
mod tables;
mod uncertain;

use std::io::Write;
use std::process::{Command, Output, Stdio};

const TOOL: &str = env!("CARGO_BIN_EXE_unitconv");

fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Output {
    let mut command = Command::new(TOOL);
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut pipe, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    // The tool may end before it has read all.
    std::thread::spawn(move || pipe.write_all(&input));
    child.wait_with_output().unwrap()
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into()
}

#[track_caller]
fn bytes_of(arguments: &[&str], input: impl AsRef<[u8]>) -> Vec<u8> {
    let output = run(arguments, input);
    assert!(output.status.success() && output.stderr.is_empty(), "{arguments:?}: {}", text(&output.stderr));
    output.stdout
}

#[track_caller]
fn output_of(arguments: &[&str], input: impl AsRef<[u8]>) -> String {
    text(&bytes_of(arguments, input))
}

#[track_caller]
fn assert_refused(arguments: &[&str], input: impl AsRef<[u8]>, cause: &str) {
    let output = run(arguments, input);
    let (status, error) = (output.status.code(), text(&output.stderr));
    assert!(status == Some(1) && error.contains(cause), "{arguments:?} ends with {status:?}: {error}");
    assert_eq!(text(&output.stdout), "", "{arguments:?}");
}

/// The arguments of `unitconv csv`, of which none holds a space.
fn csv(flags: &str) -> Vec<&str> {
    ["csv"].into_iter().chain(flags.split(' ')).collect()
}

/// The output and the warnings of a run that succeeds.
#[track_caller]
fn warned(arguments: &[&str], input: impl AsRef<[u8]>) -> (String, String) {
    let output = run(arguments, input);
    assert!(output.status.success(), "{arguments:?}: {}", text(&output.stderr));
    (text(&output.stdout), text(&output.stderr))
}
