//! The packed languages that are linked in. Each has a Cargo feature of its name.

/// What every language falls back to.
pub(crate) const ROOT: &[u8] = include_bytes!("../data/languages/und.deflate");

macro_rules! languages {
    ($($language:literal)*) => {
        pub(crate) const LINKED: &[(&str, &[u8])] = &[$(
            #[cfg(feature = $language)]
            ($language, include_bytes!(concat!("../data/languages/", $language, ".deflate"))),
        )*];
    };
}

languages! {
    "af" "ak" "am" "ar" "as" "az" "ba" "be" "bg" "bn" "bs" "ca" "chr" "cs" "cv" "cy" "da" "de" "dsb" "el"
    "en" "es" "et" "eu" "fa" "fi" "fil" "fr" "ga" "gd" "gl" "gu" "ha" "he" "hi" "hr" "hsb" "ht" "hu" "hy"
    "id" "ig" "is" "it" "ja" "jv" "ka" "kk" "km" "kn" "ko" "kok" "ky" "lo" "lt" "lv" "mk" "ml" "mn" "mr"
    "ms" "my" "nb" "ne" "nl" "nn" "no" "or" "pa" "pcm" "pl" "ps" "pt" "qu" "rm" "ro" "ru" "sd" "shn" "si"
    "sk" "sl" "so" "sq" "sr" "sv" "sw" "ta" "te" "th" "ti" "tk" "tr" "uk" "ur" "uz" "vi" "yo" "yue" "zh"
    "zu"
}
