use crate::assert_refused;
#[cfg(feature = "locale")]
use crate::output_of;

#[test]
#[cfg(not(feature = "locale"))]
fn the_flags_say_how_to_install_their_feature() {
    assert_refused(&["--locale", "de", "1 m"], "", "--features locale");
    assert_refused(&["--usage", "road", "1 m"], "", "--features locale");
}

#[test]
fn the_environment_names_no_locale() {
    let mut command = std::process::Command::new(crate::TOOL);
    command.args(["1.500 km", "m"]).envs(["LANG", "LC_ALL", "LANGUAGE"].map(|name| (name, "de_DE.UTF-8")));
    assert_eq!(crate::text(&command.output().unwrap().stdout), "1500 m\n");
}

#[test]
#[cfg(feature = "locale")]
fn questions_are_read_and_answered_in_the_locale() {
    for (arguments, expected) in [
        (&["de", "2,5 Stunden", "Minuten"][..], "150 Min."),
        (&["de", "1.500 m in km"], "1,5 km"),
        (&["de", "1.500 m + 2 Kilometer"], "3.500 m"),
        (&["de", "2,5 * 2 Meilen to km"], "8,04672 km"),
        (&["de", "70 Zoll to Fuß, Zoll"], "5 ft, 10 in"),
        (&["de", "1 nm", "m"], "0,000000001 m"),
        (&["de", "1 Meile", "km", "--digits", "2"], "1,6 km"),
        (&["de", "20 km/l", "L/100 km"], "5 L/100 km"),
        (&["de", "0,1 Watt", "dBm"], "20 dBm"),
        (&["no", "90 minutter", "t"], "1,5 t"),
        (&["ru", "36 км/ч", "м/с"], "10 м/с"),
        (&["sw", "kilomita 2", "m"], "mita 2,000"),
        (&["en-GB", "1 gallon", "l"], "4.54609 l"),
        (&["en-US", "--usage", "person-height", "1.8 m"], "5 ft, 11 in"),
        (&["en-US", "--usage", "road", "1 km + 609 m"], "1 mi"),
        (&["de", "--usage", "road", "1 mi", "--digits", "4"], "1,609 km"),
    ] {
        let output = output_of(&[&["--locale"], arguments].concat(), "");
        assert_eq!(output.trim_end().replace(char::is_whitespace, " "), expected, "{arguments:?}");
    }
    assert_eq!(output_of(&["--usage", "road"], "1 mi\n1000 ft\n"), "1.6 km\n300 m\n");
    assert_eq!(
        output_of(&["--locale", "de", "1.500 m", "km", "--json"], "").trim_end(),
        r#"{"input":"1.500 m","value":1.5,"unit":"km","text":"1,5 km"}"#
    );
}

#[test]
#[cfg(feature = "locale")]
fn a_table_has_the_locales_words_and_decimal_mark() {
    let arguments = ["csv", "--locale", "de", "--to", "Weg=km", "--to", "Dauer=min"];
    let output = output_of(&arguments, "Weg (Meter);Dauer\n1.500;2,5 Stunden\n");
    assert_eq!(output, "Weg (km);Dauer\n1,5;150 min\n");
}

#[test]
#[cfg(feature = "locale")]
fn mistakes_say_what_is_accepted() {
    assert_refused(&["--usage", "road", "5 ± 1 m"], "", "no uncertainty");
    assert_refused(&["--locale", "de_DE", "1 m"], "", "BCP 47");
    assert_refused(&["--usage", "street"], "", "person-height");
    assert_refused(&["--usage", "road", "1 m", "km"], "", "leave out the target");
    assert_refused(&["--locale", "de", "1.5 m", "km"], "", "write it like 1.234.567,5");
    assert_refused(&["--locale", "de", "5 Meilen", "kg"], "", "mass");
}
