use crate::{assert_refused, output_of, run, text};

#[track_caller]
fn assert_answers(cases: &[(&str, &str)]) {
    for (question, answer) in cases {
        assert_eq!(output_of(&[question], "").trim_end(), *answer, "{question}");
    }
}

#[test]
fn operators_keep_their_rank() {
    assert_answers(&[
        ("1 m + 2 * 50 cm", "2 m"),
        ("2 * (3 m + 1 ft) to cm", "660.96 cm"),
        ("10 m - 4 m - -1 m", "7 m"),
        ("-(1 m + 1 m) / 2 s / 2 s", "-0.5 m/s2"),
        ("100 km / 50 km / h to min", "120 min"),
        ("(2 + 3) m", "5 m"),
        ("(3 m)^2 to cm^2", "90000 cm^2"),
        ("(1 kg + 1000 g) / m^3 to g/l", "2 g/l"),
        ("4 J/(g * K) * 2 kg * (30 °C - 20 °C) to kJ", "80 kJ"),
        ("6 m / 3 × 10^8 m/s to ns", "20 ns"),
        ("1 1/2 cup + 1/4 cup", "1.75 cup"),
        ("60 mph * 30 min", "30 mi"),
        ("10 % * 5 kg", "0.5 kg"),
        ("1 km / 1 m", "1000"),
        ("100.1 m - 100 m", "0.1 m"),
    ]);
}

#[test]
fn in_is_a_word_only_between_units() {
    assert_answers(&[
        ("5 ft 11 in", "71 in"),
        ("5 ft 11 in to cm", "180.34 cm"),
        ("5 ft 11 in in cm", "180.34 cm"),
        ("2.54 cm in in", "1 in"),
        ("1 in + 1 in in cm", "5.08 cm"),
        ("144 sq in in sq ft", "1 ft2"),
        ("70 in in ft in", "5 ft 10 in"),
        ("5 ft - 6 in", "4.5 ft"),
    ]);
}

#[test]
fn the_other_side_decides_a_meaning() {
    assert_answers(&[
        ("90m + 30m to h", "2 h"),
        ("2 * 90m to h", "3 h"),
        ("1 h + 30m", "1.5 h"),
        ("1 in to pt", "72 pt"),
        ("3725.5 s to h m s", "1 h 2 min 5.5 s"),
        ("1e-7 mol/l to pH", "7 pH"),
        ("7 pH to nH", "0.007 nH"),
        ("500 km / 40 l to L/100km", "8 L/100km"),
    ]);
}

#[test]
fn points_and_levels_take_differences() {
    assert_answers(&[
        ("20 °C + 5 K to °F", "77 °F"),
        ("86 °F - 20 °C to K", "10 K"),
        ("300 K - 20 °C", "6.85 K"),
        ("30 psig + 5 psi", "35 psig"),
        ("27 dBm + 3 dB to W", "1 W"),
        ("10 dBm - -30 dBW", "10 dB"),
        ("30 dBm to dBW", "0 dBW"),
        ("0.5 W + 500 mW to dBm", "30 dBm"),
    ]);
}

#[test]
fn points_differences_and_levels_are_kept_apart_by_every_operator() {
    assert_answers(&[
        ("20 °C + 2 °C/min * 5 min", "30 °C"),
        ("2 °C/min * 5 min + 20 °C", "30 °C"),
        ("2 * 150 K to °C", "26.85 °C"),
        ("1 barg - 1.01325 bara to bar", "1 bar"),
        ("30 psia - 14 psia", "16 psi"),
        ("5 psi + 30 psig", "35 psig"),
        ("pH 7 - pH 5", "2"),
        ("pH 7 + 1 to mol/m^3", "0.00001 mol/m^3"),
    ]);
    for (question, cause) in [
        ("2 °C/min * 5 min to °C", "delta_C"),
        ("1000 J / 4184 J/K to °F", "delta_F"),
        ("sqrt(25 K^2) to °C", "a difference"),
        ("300 K - 280 K to °C", "a difference"),
        ("30 psig - 14 psia to psig", "a difference"),
        ("30 psia - 14 psia to psia", "a difference"),
        ("14 psia + 30 psig", "point on a scale"),
        ("50 psi - 14 psig", "where its zero is"),
        ("pH 7 + pH 5", "level"),
        ("2 * pH 7", "level"),
        ("sqrt(25 °C)", "point on a scale"),
        ("sqrt(10 dBm)", "level"),
        ("sqrt(-4)", "negative"),
    ] {
        assert_refused(&[question], "", cause);
    }
}

#[test]
fn an_answer_keeps_the_spelling_that_was_typed() {
    assert_answers(&[
        ("3 Pa/s", "3 Pa/s"),
        ("2 * 3 Pa/s + 1 W/m^3", "7 Pa/s"),
        ("6 Pa / 2 s", "3 Pa/s"),
        ("5 N m", "5 N m"),
        ("1 MN + 1 MN", "2 MN"),
        ("3 N * 2 m", "6 J"),
        ("60 km per hour", "60 km/h"),
    ]);
}

#[test]
fn roots_and_constants_are_operands() {
    assert_answers(&[
        ("sqrt(9 ft^2)", "3 ft"),
        ("sqrt(4 ha)", "200 m"),
        ("6 m / sqrt(9)", "2 m"),
        ("2 * pi * 3 m", "18.8495559215388 m"),
        ("2 pi rad to deg", "360 deg"),
        ("pi * (1 m)^2 / pi", "1 m2"),
        ("speed_of_light to km/s", "299792.458 km/s"),
        ("BOLTZMANN * 1e6 K to J", "1.380649e-17 J"),
        ("2 kg * STANDARD_ACCELERATION_OF_GRAVITY", "19.6133 N"),
        ("2 electron_volt", "2 eV"),
    ]);
    let file = "[constants.LAP]\nvalue = 400\nunit = \"m\"\n";
    assert_eq!(output_of(&["--units", "-", "5 * LAP to km"], file), "2 km\n");
}

#[test]
fn what_has_no_sure_value_is_refused() {
    for (question, cause) in [
        ("20 °C + 5 °C", "point on a scale"),
        ("2 * 20 °C", "point on a scale"),
        ("30 °C - 20 °C to °F", "delta_F"),
        ("300 K - 20 °C to °C", "a difference"),
        ("(30 °C - 20 °C) / 2 s * 4 s to °C", "a difference"),
        ("10 dBm + 10 dBm", "mW"),
        ("2 * 10 dBm", "mW"),
        ("7 pH + 1 pH to mol/l", "level"),
        ("-1 W to dBm", "negative"),
        ("15 psi + 15 psi to psig", "vacuum"),
        ("1 / 2 cup to ml", "1/2 cup"),
        ("1 pint + 1 pint to mm", "volume is not length"),
        ("5' - 6\"", "one length or a subtraction"),
        ("4,500 kg to lb", "--decimal-mark"),
        ("1 m / (1 s - 1 s)", "division by zero"),
        ("1e308 m * 10", "too large"),
        ("1e-200 m * 1e-200", "too small"),
        ("2*3 m", "a space on each side"),
        ("5 m +", "nothing follows"),
        ("(5 m", "not closed"),
        ("5 m)", "closes nothing"),
        ("5 to km", "no unit"),
        ("5 km to", "empty"),
        ("", "empty"),
        (&"(".repeat(50_000), "nest"),
    ] {
        assert_refused(&[question], "", cause);
    }
}

#[test]
fn an_error_points_at_the_faulty_part() {
    assert_refused(&["20 °C + 5 blorps to K"], "", "\n  20 °C + 5 blorps to K\n            ^^^^^^\n");
    assert_refused(&["5 km", "blorps"], "", "\n  5 km to blorps\n          ^^^^^^\n");
}

#[test]
fn the_arguments_need_no_quotes() {
    for arguments in
        ["-2 mi km", "-2 mi to km", "-2 mi in km", "--to km -2 mi", "-1 mi - 1 mi km", "-- -2mi km"]
    {
        assert_eq!(output_of(&arguments.split(' ').collect::<Vec<_>>(), ""), "-3.218688 km\n", "{arguments}");
    }
    assert_eq!(output_of(&["70 in", "ft", "in"], ""), "5 ft 10 in\n");
    assert_eq!(output_of(&["1 ft", "in"], ""), "12 in\n");
}

#[test]
fn a_bad_line_does_not_stop_the_rest() {
    let lines =
        [&b"\xEF\xBB\xBF1 km to m\r\n\n# note\n1 kg to m\n20 \xB0C\n"[..], &[b'1'; 70_000], b"\n2 ft to in"];
    let output = run(&[], lines.concat());
    assert_eq!((output.status.code(), text(&output.stdout).as_str()), (Some(1), "1000 m\n24 in\n"));
    for cause in ["line 4: cannot convert", "line 5: the line is not UTF-8", "line 6: the line is longer"] {
        assert!(text(&output.stderr).contains(cause), "{cause}");
    }
}

#[test]
fn a_long_sum_needs_no_deep_stack() {
    assert_eq!(output_of(&["-"], ["1 m"; 10_000].join(" + ")), "10000 m\n");
}

#[test]
fn no_mix_of_tokens_panics() {
    let tokens = [
        "1", "-2.5 m", "0", "inf", "°C", "3 dBm", "1 dB", "(", ")", ")^2", "+", "-", "×", "/", "to", "in",
        "ft in", "é", "1e308", "\u{A0}",
    ];
    let mut state = 1_u64;
    let mut next = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        [tokens[(state >> 33) as usize % tokens.len()], if state >> 61 == 0 { "" } else { " " }].concat()
    };
    let lines: String =
        (0..4000).map(|line| (0..1 + line % 7).map(|_| next()).collect::<String>() + "\n").collect();
    let output = run(&[], lines);
    assert_eq!(
        output.status.code(),
        Some(1),
        "{:?}",
        text(&output.stderr).lines().rev().take(4).collect::<Vec<_>>()
    );
    assert!(!text(&output.stdout).contains("NaN"));
}
