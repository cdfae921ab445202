//! What needs a build of its own: several crates, edits, encodings and very large files.

use std::path::{Path, PathBuf};
use std::process::Command;

/// Writes a program with a units.toml, runs it, and returns what it prints.
fn run(name: &str, units: &str, body: &str) -> String {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut manifest =
        format!("[package]\nname = {name:?}\nedition = \"2024\"\n[workspace]\n[dependencies]\n");
    for (dependency, path) in
        [("units-core", ""), ("studio", "tests/crates/studio"), ("market", "tests/crates/market")]
    {
        manifest += &format!("{dependency}.path = {:?}\n", root.join(path));
    }
    let source = format!(
        "use units_core::prelude::*; mod my {{ units_core::units!(\"units.toml\"); }} use my::*; fn main() {{ {body} }}"
    );
    run_files(name, &[("Cargo.toml", &manifest), ("src/main.rs", &source), ("units.toml", units)])
}

/// Writes the files of a workspace, runs its one program, and returns what that prints.
fn run_files(name: &str, files: &[(&str, &str)]) -> String {
    let shared = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("users");
    let directory = shared.join(name);
    for (path, text) in files.iter().map(|(file, text)| (directory.join(file), text)) {
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        // A file that is the same keeps its time, so that only a real edit can cause a rebuild.
        if std::fs::read_to_string(&path).ok().as_deref() != Some(text) {
            std::fs::write(path, text).unwrap();
        }
    }
    if !directory.join("Cargo.lock").exists() {
        std::fs::copy(concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.lock"), directory.join("Cargo.lock"))
            .unwrap();
    }
    let mut cargo = Command::new(env!("CARGO"));
    let output = cargo
        .args(["run", "--offline"])
        .current_dir(directory)
        .env("CARGO_TARGET_DIR", shared.join("target"))
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn editing_the_file_rebuilds_and_a_bom_and_crlf_are_fine() {
    let body = r#"print!("{}", span(1.0).to(inch));"#;
    assert_eq!(run("edited", "[units.span]\nlabel = \"span\"\nscale = \"9 in\"\n", body), "9 in");
    assert_eq!(
        run("edited", "\u{FEFF}[units.span]\r\nlabel = \"span\"\r\nscale = \"8 in\"\r\n", body),
        "8 in"
    );
}

#[test]
fn three_thousand_units_build_when_each_is_defined_by_the_next() {
    let unit = |index: usize| match index {
        2999 => "[units.step2999]\nlabel = \"x2999\"\nscale = \"1 m\"\n".into(),
        _ => format!(
            "[units.step{index}]\nlabel = \"x{index}\"\nscale = \"{}/{} x{}\"\n",
            3000 - index,
            2999 - index,
            index + 1
        ),
    };
    let body = r#"print!("{} {}", x0(1.0).to(m), my::parse("2 x1500").unwrap().to(Meter::ANY).unwrap());"#;
    assert_eq!(run("large", &(0..3000).map(unit).collect::<String>(), body), "3000 m 3000 m");
}

#[test]
fn units_of_independent_crates_mix_and_a_dependency_can_be_renamed() {
    let body = r#"
        use market::units::{ct, EUR};
        let rate = ct(5.0) / studio::Mpx(1.0) / span(1.0);
        let mut tariff = market::Tariff { standing: market::Price(EUR(0.0)), rate: 0.0 };
        tariff.set("standing", (span(1.0) * studio::Mpx(50.0) * rate).into()).unwrap();
        tariff.set("rate", market::units::parse("25 ct/kWh").unwrap()).unwrap();
        assert_eq!(rate.to_string().parse(), Ok(rate));
        print!("{:#}", market::bill(&tariff, kWh(10.0)));
    "#;
    assert_eq!(run("mixed", "[units.span]\nlabel = \"span\"\nscale = \"9 in\"\n", body), "5 €");
}

#[test]
fn the_derive_finds_a_name_that_a_workspace_elsewhere_gives() {
    let workspace = format!(
        "[workspace]\nmembers = ['../member']\nresolver = '3'\n\
         dependencies.measure = {{ package = 'units-core', path = {:?} }}",
        env!("CARGO_MANIFEST_DIR")
    );
    let member = "[package]\nname = 'member'\nedition = '2024'\nworkspace = '../workspace'\n\
        [dependencies]\nmeasure.workspace = true";
    let source = r#"
        #[derive(measure::Dimensioned)]
        struct Supply(#[dimensioned(unit = "mV")] i16);
        fn main() { print!("{}", Supply(5)); }
    "#;
    let files =
        [("Cargo.toml", &*workspace), ("../member/Cargo.toml", member), ("../member/src/main.rs", source)];
    assert_eq!(run_files("workspace", &files), "5 mV");
}
