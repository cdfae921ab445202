//! Slices, and the fast conversions. Each width of vector has its test in units-model.

use units_core::Converter;
use units_core::prelude::*;

const PAIRS: [(&str, &str); 14] = [
    ("ft", "m"),
    ("km", "m"),
    ("Qm^9", "m^9"),
    ("Qm^6", "qm^6"),
    ("degC", "degF"),
    ("degF", "degC"),
    ("degC", "K"),
    ("K", "degC"),
    ("K", "degF"),
    ("degF", "mK"),
    ("uK", "degC"),
    ("degC", "nK"),
    ("nK", "degF"),
    ("MK", "degC"),
];

fn converter((from, to): (&str, &str)) -> Converter {
    Converter::new(from.parse().unwrap(), to.parse().unwrap()).unwrap()
}

/// Runs of short decimals, of other numbers, of both, and of numbers whose result is near `zero`.
fn column(zero: f64) -> Vec<f64> {
    let mut state = 1_u64;
    let mut values = vec![0.0, -0.0, zero, f64::INFINITY, f64::NEG_INFINITY, f64::NAN, f64::MAX, 5e-324];
    for index in 0..40_000_u64 {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        let fraction = (state >> 11) as f64 / (1_u64 << 53) as f64 - 0.5;
        values.push(match [index / 200 % 8, state >> 61][usize::from(index % 3000 < 600)] {
            0 => (fraction * 1e5).round() / 100.0,
            1 => (fraction * 10_f64.powi(index as i32 % 17)).round() / 1e6,
            2 | 3 => fraction * 700.0,
            4 => zero * (1.0 + fraction / 200.0),
            5 => ((zero + fraction) * 1e4).round() / 1e4,
            6 => fraction * 10_f64.powi(index as i32 % 640 - 330),
            _ => f64::from_bits(state),
        });
    }
    values
}

#[test]
fn a_slice_gets_the_bits_of_one_number_at_a_time() {
    macro_rules! check {
        ($converter:ident, $values:ident, $($slice:ident $one:ident),*) => {$(
            // Each start and length leaves other numbers outside the whole blocks.
            for range in [0..$values.len(), 1..1000, 3..70, 5..6, 7..7] {
                let mut found = $values.clone();
                $converter.$slice(&mut found[range.clone()]);
                for (index, (given, found)) in $values.iter().zip(found).enumerate() {
                    let wanted = if range.contains(&index) { $converter.$one(*given) } else { *given };
                    let is_same = found.to_bits() == wanted.to_bits() || (found.is_nan() && wanted.is_nan());
                    assert!(is_same, "{} of {given:e} is {found:e}, not {wanted:e}", stringify!($slice));
                }
            }
        )*};
    }
    for (from, to) in PAIRS {
        let (doubles, converter) = (column(converter((to, from)).convert(0.0)), converter((from, to)));
        let singles: Vec<f32> = doubles.iter().map(|x| *x as f32).collect();
        check!(converter, doubles, convert_slice convert, convert_slice_fast convert_fast);
        check!(converter, singles, convert_slice_f32 convert_f32, convert_slice_fast_f32 convert_fast_f32);
    }
}

#[test]
fn fast_conversion_is_the_line_written_by_hand() {
    macro_rules! check {
        ($($from:ident $to:ident |$x:ident| $line:expr;)*) => {$(
            let converter = Converter::new(AnyUnit::of($from), AnyUnit::of($to)).unwrap();
            for value in column(32.0).into_iter().take(3000).filter(|value| !value.is_nan()) {
                let $x = value;
                let found = [$from($x).to_fast($to).value(), converter.convert_fast($x)];
                assert_eq!(found.map(f64::to_bits), [f64::to_bits($line); 2]);
                let $x = value as f32;
                let found = [$from(value).cast().to_fast($to).value(), converter.convert_fast_f32($x)];
                assert_eq!(found.map(f32::to_bits), [f32::to_bits($line); 2]);
                assert_eq!(converter.convert_f32($x).to_bits(), $from(value).cast::<f32>().to($to).value().to_bits());
            }
        )*};
    }
    check! {
        ft m |x| x * 0.3048;
        m m |x| x;
        C F |x| x * 1.8 + 32.0;
        F C |x| x * (5.0 / 9.0) - 160.0 / 9.0;
        K C |x| x - 273.15;
    }
}

#[test]
fn a_factor_beyond_the_storage_does_not_spoil_a_fast_result() {
    let (small, large) = (quantity!(1e-30_f32 Qm), quantity!(1e30_f32 qm));
    assert_eq!((small.convert_fast(), large.convert_fast()), (large, small));
    assert_eq!(converter(("Qm^6", "qm^6")).convert_fast(0.0), 0.0);
}
