//! Error bars in expressions. Each is worked out by hand from the derivatives.

use crate::{assert_refused, output_of};

#[test]
fn an_error_bar_is_carried_to_the_answer() {
    for (question, answer) in [
        ("(5 ± 0.1) kg * 9.81 m/s^2 to N", "49.05 ± 0.98 N"),
        ("1.23(4) m to ft", "4.04 ± 0.13 ft"),
        ("5 kg ± 2 % to g", "5000 ± 100 g"),
        ("(5 ± 2 %) kg", "5.00 ± 0.10 kg"),
        ("1.2 m ± 3 mm", "1.2000 ± 0.0030 m"),
        ("20(1) °C to °F", "68.0 ± 1.8 °F"),
        ("(20 +/- 0.1) °C to K", "293.15 ± 0.10 K"),
        ("30 ± 0.3 °C - 20 ± 0.4 °C", "10.00 ± 0.50 Δ°C"),
        ("(6.67430 ± 0.00015)e-11 m to pm", "66.7430 ± 0.0015 pm"),
        ("1 ± 0.003 km + 200 ± 4 m", "1.2000 ± 0.0050 km"),
        ("(2 ± 0.1 m)^2", "4.00 ± 0.40 m²"),
        ("sqrt(4 ± 0.4 ha) to m", "200 ± 10 m"),
        ("-(2 ± 0.1) * 3", "-6.00 ± 0.30"),
        ("100 m / 10.0(1) s to km/h", "36.00 ± 0.36 km/h"),
        ("10 ± 1 % * 50 kg", "5.00 ± 0.50 kg"),
        ("50 ± 1 Hz to ms", "20.00 ± 0.40 ms"),
        ("100 ± 1 mW to dBm", "20.000 ± 0.043 dBm"),
        ("1.80(1) m to ft in", "5 ft 10.87 in ± 0.39 in"),
    ] {
        assert_eq!(output_of(&[question], "").trim_end(), answer, "{question}");
    }
    assert_eq!(output_of(&["1.23(4) m", "ft", "--digits", "1"], ""), "4.0 ± 0.1 ft\n");
    assert_eq!(output_of(&["1,234(5) kg", "--decimal-mark", "comma"], ""), "1,2340 ± 0,0050 kg\n");
}

#[test]
fn json_has_the_error_bar_unrounded() {
    let output = output_of(&["(5 ± 0.1) kg * 9.81 m/s^2 to N", "--json"], "");
    let answer: serde_json::Value = serde_json::from_str(&output).unwrap();
    assert_eq!((answer["value"].as_f64(), answer["uncertainty"].as_f64()), (Some(49.05), Some(0.981)));
    assert!(!output_of(&["5 kg", "--json"], "").contains("uncertainty"));
}

#[test]
fn a_bad_error_bar_is_refused() {
    for (question, cause) in [
        ("5 ± -0.1 kg", "not negative"),
        ("5 ± inf kg", "finite number"),
        ("5 kg ± 1 s", "time"),
        ("20 °C ± 2 %", "as a difference"),
        ("sqrt(0 ± 1 m^2)", "root of zero"),
        ("10 ± 1 dBm to mW", "level takes no error bar"),
        ("10 dBm + 3 ± 1 dB", "level takes no error bar"),
    ] {
        assert_refused(&[question], "", cause);
    }
}
