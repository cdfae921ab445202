//! The compiler's message for each kind of mistake, under `cargo check`.
//!
//! The messages are those of one Rust release. Another skips the comparison, or fails if `CI` is set.
//! After a change, `TRYBUILD=overwrite cargo test --test ui` rewrites them.
#![cfg(feature = "std")]

use std::path::Path;
use std::process::Command;

const PINNED_RUST: &str = "1.95";

/// `units!` reads beside the manifest, which here is that of the project that trybuild makes.
fn copy_unit_files() {
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/units-core");
    std::fs::create_dir_all(&project).unwrap();
    for entry in std::fs::read_dir("tests/ui/files").unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "toml") {
            std::fs::copy(&path, project.join(path.file_name().unwrap())).unwrap();
        }
    }
}

#[test]
fn each_mistake_has_its_message() {
    let version =
        String::from_utf8(Command::new(env!("CARGO")).arg("--version").output().unwrap().stdout).unwrap();
    if !version.starts_with(&format!("cargo {PINNED_RUST}.")) {
        let problem =
            format!("the messages are pinned for Rust {PINNED_RUST}, and this is {}", version.trim());
        let is_ci = std::env::var("CI").is_ok_and(|value| !["", "0", "false"].contains(&value.as_str()));
        assert!(!is_ci, "{problem}: use that release, or change `PINNED_RUST` and rewrite them");
        eprintln!("not compared: {problem}");
        return;
    }
    copy_unit_files();
    let cases = trybuild::TestCases::new();
    for group in std::fs::read_dir("tests/ui").unwrap().map(|group| group.unwrap().path()) {
        if cfg!(feature = "more") || !group.ends_with("levels") {
            cases.compile_fail(group.join("*.rs"));
        }
    }
}

#[test]
fn the_manual_quotes_real_messages() {
    let mut pinned = String::new();
    for group in std::fs::read_dir("tests/ui").unwrap() {
        for file in std::fs::read_dir(group.unwrap().path()).unwrap() {
            pinned += &std::fs::read_to_string(file.unwrap().path()).unwrap();
        }
    }
    for page in [include_str!("../README.md"), include_str!("../docs/errors.md")] {
        let blocks: Vec<_> =
            page.split("```text\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
        assert!(!blocks.is_empty());
        for line in blocks.into_iter().flat_map(str::lines) {
            assert!(pinned.contains(line.trim()), "no compiler message holds {line:?}");
        }
    }
}
