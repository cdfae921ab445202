use std::sync::Arc;

use arrow_array::types::Int8Type;
use arrow_array::*;
use arrow_buffer::{NullBuffer, i256};
use units_arrow::{BadRows, ErrorKind, Standard, Units};
use units_core::Catalog;

use crate::floats;

fn tolerant() -> Units {
    Units::default().bad_rows(BadRows::Null)
}

fn every_kind_of(texts: [Option<&str>; 4]) -> [ArrayRef; 4] {
    [
        Arc::new(StringArray::from_iter(texts)),
        Arc::new(LargeStringArray::from_iter(texts)),
        Arc::new(StringViewArray::from_iter(texts)),
        Arc::new(DictionaryArray::<Int8Type>::from_iter(texts)),
    ]
}

#[test]
fn every_kind_of_text_serves_in_a_slice() {
    for texts in every_kind_of([Some("bad"), Some("3 ft"), None, Some("3 ft")]) {
        assert_eq!(
            floats(Units::default().parse(&texts.slice(1, 3), "m")),
            [Some(0.9144), None, Some(0.9144)]
        );
        assert_eq!(floats(tolerant().parse(&texts, "m")), [None, Some(0.9144), None, Some(0.9144)]);
    }
    let values = Int16Array::from(vec![Some(0), Some(2), Some(2), None]).slice(1, 3);
    for units in every_kind_of([Some("bad"), Some("km"), None, Some("bad")]) {
        assert_eq!(
            floats(Units::default().convert(&values, &units.slice(1, 3), "m")),
            [Some(2000.0), None, None]
        );
    }
}

#[test]
fn all_three_paths_give_the_bits_of_the_catalog() {
    // Enough rows for mapped memory.
    let values: Float64Array = (1..600_000).map(|row| f64::from(row) / 7.0).collect();
    let few = values.slice(5, 700);
    for (from, to) in [("ft", "m"), ("F", "C"), ("mpg", "L/100km"), ("W", "dBm"), ("rpm", "Hz")] {
        let each = few.values().iter().map(|value| Catalog::BUILT_IN.convert(*value, from, to).ok());
        let expected: Vec<_> = each.collect();
        assert_eq!(floats(Units::default().convert(&few, from, to)), expected);
        assert_eq!(floats(Units::default().convert(&few, &StringArray::from(vec![from; 700]), to)), expected);
    }
    let doubled: Vec<_> = values.iter().map(|value| Some(2.0 * value?)).collect();
    assert_eq!(floats(Units::default().convert(&values, "qt", "pint")), doubled);
}

#[test]
fn a_decimal_becomes_its_nearest_float() {
    let decimals = |digits: i128, scale| {
        Decimal128Array::from(vec![digits]).with_precision_and_scale(38, scale).unwrap()
    };
    for (digits, scale, expected) in [
        (986, 1, 98.6),
        (-1, 30, -1e-30),
        (12, -3, 12e3),
        (986 * 10_i128.pow(17), 18, 98.6),
        ((1 << 60) * 100, 2, 1_152_921_504_606_846_976.0),
    ] {
        assert_eq!(floats(Units::default().convert(&decimals(digits, scale), "m", "m")), [Some(expected)]);
    }
    let wide = Decimal256Array::from(vec![i256::from(10).wrapping_pow(50)])
        .with_precision_and_scale(60, 50)
        .unwrap();
    assert_eq!(floats(Units::default().convert(&wide, "km", "m")), [Some(1000.0)]);
}

#[test]
fn an_integer_that_a_float_would_change_is_a_bad_row() {
    let odd = (1 << 53) + 1;
    let entries = Arc::new(Int64Array::from(vec![odd, 1]));
    let columns: [ArrayRef; 5] = [
        Arc::new(Int64Array::from(vec![1, odd])),
        Arc::new(Int64Array::from(vec![1, i64::MAX])),
        Arc::new(UInt64Array::from(vec![1, u64::MAX])),
        Arc::new(
            Decimal128Array::from(vec![10, i128::from(odd) * 10]).with_precision_and_scale(20, 1).unwrap(),
        ),
        Arc::new(DictionaryArray::new(Int8Array::from(vec![1, 0]), entries)),
    ];
    for column in columns {
        assert_eq!(Units::default().convert(&column, "km", "m").unwrap_err().row(), Some(1));
        assert_eq!(floats(tolerant().convert(&column, "km", "m")), [Some(1000.0), None]);
    }
    let hidden = Int64Array::new(vec![i64::MIN, odd].into(), Some(NullBuffer::from(vec![true, false])));
    assert_eq!(floats(Units::default().convert(&hidden, "m", "m")), [Some(i64::MIN as f64), None]);
}

#[test]
fn a_result_beyond_its_type_is_a_bad_row() {
    let doubles = Float64Array::from(vec![f64::INFINITY, 1e308]);
    assert_eq!(floats(tolerant().convert(&doubles, "km", "m")), [Some(f64::INFINITY), None]);
    let singles = Float32Array::from(vec![0.0, 1.0, 1e-30, 1e30]);
    assert_eq!(Units::default().convert(&singles, "eV", "J").unwrap_err().row(), Some(2));
    assert_eq!(Units::default().convert(&singles, "J", "eV").unwrap_err().row(), Some(3));
    let freezing = Units::default().convert(&Float32Array::from(vec![32.0, 98.6]), "F", "C").unwrap();
    assert_eq!(*freezing, Float32Array::from(vec![0.0, 37.0]));
    let absolute = Units::default().convert(&Float32Array::from(vec![-273.15]), "C", "K").unwrap();
    assert_eq!(*absolute, Float32Array::from(vec![0.0]));
}

#[test]
fn a_mistake_in_the_whole_call_is_never_a_null() {
    let (none, one) = (Float64Array::new_null(0), Float64Array::from(vec![1.0]));
    let units = StringArray::from(vec!["m"]);
    let kind = |result: Result<ArrayRef, units_arrow::Error>| result.unwrap_err().kind();
    assert_eq!(kind(tolerant().convert(&none, "kg", "m")), ErrorKind::Unit);
    assert_eq!(kind(tolerant().convert(&one, &units, "meetre")), ErrorKind::Unit);
    assert_eq!(kind(tolerant().parse(&units, "meetre")), ErrorKind::Unit);
    assert_eq!(kind(tolerant().convert(&none, &units, "m")), ErrorKind::Column);
    assert_eq!(kind(tolerant().convert(&units, "m", "m")), ErrorKind::Column);
    assert_eq!(kind(tolerant().convert(&one, &one, "m")), ErrorKind::Column);
    assert_eq!(kind(tolerant().parse(&one, "m")), ErrorKind::Column);
}

#[test]
fn an_empty_dictionary_is_all_nulls() {
    let texts = DictionaryArray::new(Int8Array::new_null(2), Arc::new(StringArray::new_null(0)));
    let numbers = DictionaryArray::new(Int8Array::new_null(2), Arc::new(Int8Array::new_null(0)));
    assert_eq!(floats(Units::default().parse(&texts, "m")), [None, None]);
    assert_eq!(floats(Units::default().convert(&numbers, &texts, "m")), [None, None]);
}

#[test]
fn a_standard_never_falls_back_to_lenient_text() {
    let ucum = Units::from(Standard::Ucum).bad_rows(BadRows::Null);
    let texts =
        StringArray::from(vec!["98.6 [degF]", " 0\tCel ", "20 C", "20Cel", "1,5 Cel", "1e-999 K", "nan K"]);
    assert_eq!(floats(ucum.parse(&texts, "Cel")), [Some(37.0), Some(0.0), None, None, None, None, None]);
    let (values, codes) = (Int8Array::from(vec![2, 2]), StringArray::from(vec!["m[IU]/mL", "mg/L"]));
    assert_eq!(floats(ucum.convert(&values, &codes, "[IU]/L")), [Some(2.0), None]);
}
