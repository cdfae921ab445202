//! The compiler's message for each kind of mistake, under `cargo check`.
//!
//! The messages are those of the Rust release in `rust-version`, and are compared only there.
//! After a change, `TRYBUILD=overwrite cargo test --test ui` rewrites them.
#![cfg(feature = "std")]

use std::path::Path;
use std::process::Command;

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
    if !version.starts_with(concat!("cargo ", env!("CARGO_PKG_RUST_VERSION"), ".")) {
        eprintln!("not compared: the messages are pinned for Rust {}", env!("CARGO_PKG_RUST_VERSION"));
        return;
    }
    copy_unit_files();
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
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
