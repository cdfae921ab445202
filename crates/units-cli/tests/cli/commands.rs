use serde_json::{Value, json};

use crate::{assert_refused, output_of, run};

fn json_of(arguments: &[&str]) -> Value {
    serde_json::from_str(&output_of(arguments, "")).unwrap()
}

#[test]
fn flags_change_reading_and_writing() {
    for (arguments, answer) in [
        (&["1 gal", "l", "--convention", "imperial"][..], "4.54609 l"),
        (&["--convention=decimal-bytes", "12.5 MB/s to Mbit/s"], "100 Mbit/s"),
        (&["-c", "household,imperial", "1 T to tsp"], "3 tsp"),
        (&["--decimal-mark", "comma", "1.200,5 m to km"], "1,2005 km"),
        (&["--decimal-mark", "point", "4,500 kg", "t"], "4.5 t"),
        (&["--significant", "3", "180 cm to ft in"], "5 ft 10.9 in"),
    ] {
        assert_eq!(output_of(arguments, "").trim_end(), answer);
    }
}

#[test]
fn numbers_are_written_as_the_library_writes_them() {
    let values = [
        0.0,
        0.5,
        -1234.5678,
        999.96,
        0.125,
        2.5,
        1e-7,
        1.234e-8,
        1.5e-5,
        1e15,
        1.25e20,
        1e21,
        5e-324,
        f64::MAX,
    ];
    let quantities = values.map(units_core::units::m);
    let lines: String = quantities.iter().map(|quantity| format!("{quantity}\n")).collect();
    assert_eq!(output_of(&[], &lines), lines);
    for digits in [1, 2, 4] {
        let rounded: String =
            quantities[1..12].iter().map(|one| format!("{}\n", one.display().significant(digits))).collect();
        assert!(output_of(&["--digits", &digits.to_string()], &lines).contains(&rounded), "{rounded}");
    }
}

#[test]
fn json_holds_results_and_errors() {
    let answer = json!({ "input": "70 in", "value": 70.0, "unit": "in", "text": "5 ft 10 in" });
    assert_eq!(json_of(&["--json", "70 in to ft in"]), answer);
    let error: Value = serde_json::from_slice(&run(&["5 \"blorps", "--json"], "").stderr).unwrap();
    assert_eq!(error["input"], "5 \"blorps");
    assert!(error["error"].is_string() && error["span"][1] == 9, "{error}");
}

#[test]
fn list_takes_a_dimension_or_a_unit() {
    let symbols = |wanted: &[&str]| -> Vec<Value> {
        json_of(&[&["--json", "list"], wanted].concat())
            .as_array()
            .unwrap()
            .iter()
            .map(|unit| unit["symbol"].clone())
            .collect()
    };
    let (powers, all) = (symbols(&["Power"]), symbols(&[]));
    assert!(
        powers.contains(&json!("hp")) && powers.contains(&json!("dBm")) && !powers.contains(&json!("kg"))
    );
    assert!(all.contains(&json!("hp")) && all.contains(&json!("kg")));
    assert_eq!(symbols(&["J/s"]), powers);
    assert_refused(&["list", "lenght"], "", "did you mean \"length\"");
}

#[test]
fn a_dimension_with_no_named_unit_lists_its_base_units() {
    assert_eq!(json_of(&["list", "mass flow", "--json"])[0]["symbol"], "kg/s");
}

#[test]
fn an_error_says_how_to_drop_an_angle() {
    assert_refused(&["3000 rpm * 10 Nm to kW"], "", "add \"/ 1 rad\"");
    assert_refused(&["2 Nm / 4 kg*m^2 to rad/s^2"], "", "add \"* 1 rad\"");
    assert_eq!(output_of(&["3000 rpm * 10 Nm / 1 rad to kW", "--digits", "5"], ""), "3.1416 kW\n");
}

#[test]
fn about_gives_sizes_zeros_and_references() {
    assert_eq!(json_of(&["about", "nautical", "mile", "--json"])["scale"], 1852.0);
    assert!(output_of(&["about", "°C"], "").contains("273.15 K"));
    assert!(output_of(&["about", "dBm"], "").contains("0.001 W"));
    assert_refused(&["about", "blorp"], "", "unknown unit");
}

#[test]
fn check_reports_the_line_of_a_mistake() {
    let file = "[units]\npallet = \"48 kg\"\ntruck = \"26 palet\"\n";
    assert_refused(&["check", "-"], file, "line 3");
    assert_refused(&["check", "-"], file, "truck = \"26 palet\"\n");
    assert_refused(&["check", "-"], b"[units]\n# \xB0\n", "line 2: the text is not UTF-8");
    assert_refused(&["--units", "no-such.toml", "1 m"], "", "no-such.toml: cannot read");
}

#[test]
fn a_flag_may_be_repeated_around_a_command() {
    let arguments = ["-c", "imperial", "--to", "a=l", "csv", "-c", "decimal-bytes", "--to", "b=B"];
    assert_eq!(output_of(&arguments, "a,b\n1 gal,1 KB\n"), "a,b\n4.54609 l,1000 B\n");
}

#[test]
fn short_flags_form_clusters() {
    for flags in [&["-jd", "3"][..], &["-jd3"], &["-j", "-d=3"]] {
        assert_eq!(json_of(&[flags, &["-1 mi", "km"]].concat())["text"], "-1.61 km", "{flags:?}");
    }
}

#[test]
fn digits_are_rounded_as_the_library_rounds_them() {
    // The float nearest to 2.675 is just below it.
    assert_eq!(output_of(&["2.675 m", "m", "--digits", "3"], ""), "2.67 m\n");
    assert_eq!(output_of(&["csv", "--to", "d=m", "-d", "3"], "d (mm)\n2675\n"), "d (m)\n2.67\n");
}

#[test]
fn completions_name_the_commands_and_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = output_of(&["completions", shell], "");
        assert!(script.contains("csv") && script.contains("unit-column"), "{shell}");
    }
}
