//! `--standard`, and the codes in `about`.

use crate::{assert_refused, output_of};

#[track_caller]
fn answers(standard: &str, cases: &[(&str, &str)]) {
    for (question, answer) in cases {
        assert_eq!(output_of(&["--standard", standard, question], "").trim_end(), *answer, "{question}");
    }
}

#[test]
fn an_expression_is_read_and_written_in_codes() {
    answers("ucum", &[("6.2 10*3/uL to 10*9/L", "6.2 10*9/L"), ("60 [mi_i]/h * 2 h", "120 [mi_i]")]);
    answers("ucum", &[("1 C to A.s", "1 A.s"), ("30 dB[W] to kW", "1 kW")]);
    answers("cf", &[("2 W / 4 m2", "0.5 W m-2"), ("5 100 km to km", "500 km")]);
    answers("cf", &[("1 days since 1970-01-02 to hours since 1970-01-01", "48 hours since 1970-01-01")]);
    answers("unece", &[("212 FAH to CEL", "100 CEL"), ("5 81 + 2 C14", "5.002 81")]);
    answers("SenML", &[("0.5 % to /100", "50 /100")]);
    answers("cldr", &[("1 mile to kilometer", "1.609344 kilometer")]);
}

#[test]
fn nothing_falls_back_to_lenient_text() {
    assert_refused(&["--standard", "ucum", "5 mcg", "g"], "", "did you mean \"ug\"?");
    assert_refused(&["--standard", "ucum", "70 [in_i]", "[ft_i] [in_i]"], "", "is invalid");
    assert_refused(&["--standard", "unece", "5 KGM * 2 SEC * 2 AMP"], "", "has no code");
}

#[test]
fn headers_and_unit_columns_hold_codes() {
    let csv = |standard: &str, flags: &[&str], input: &str| {
        output_of(&[&["csv", "--standard", standard], flags].concat(), input)
    };
    let flags = ["--to", "t=Cel", "--to", "n=/uL", "--to", "a=umol/L"];
    assert_eq!(
        csv("ucum", &flags, "t [degF],n (10*3/uL),a [pH]\n212,6.2,6\n"),
        "t Cel,n (/uL),a umol/L\n100,6200,1\n"
    );
    assert_eq!(csv("cf", &["--si"], "pr (g m-2 s-1),p (hPa)\n2,3\n"), "pr (kg m-2 s-1),p (Pa)\n0.002,300\n");
    let flags = ["--to", "v=CEL", "--unit-column", "v=u"];
    assert_eq!(csv("unece", &flags, "v,u\n212,FAH\n273.15,KEL\n"), "v,u\n100,CEL\n0,CEL\n");
}

#[test]
fn about_and_list_show_codes() {
    let rows = |arguments: &[&str]| -> Vec<String> {
        let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
        output_of(arguments, "").lines().map(words).collect()
    };
    let codes = ["ucum Cel", "cf degC", "senml Cel", "unece CEL", "cldr celsius"];
    assert!(rows(&["about", "°C"]).ends_with(&codes.map(String::from)));
    assert!(rows(&["about", "--standard", "cf", "kt"]).contains(&"name knot".into()));
    assert!(output_of(&["about", "mph", "--json"], "").contains(r#""ucum":"[mi_i]/h""#));
    assert!(rows(&["list", "mass", "--standard", "unece"]).contains(&"LBR pound mass".into()));
}
