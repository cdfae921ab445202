//! Any column of numbers, as floats.

use std::fmt::Display;
use std::num::TryFromIntError;

use arrow_array::cast::AsArray;
use arrow_array::types::*;
use arrow_array::{Array, PrimitiveArray};
use arrow_buffer::{NullBuffer, ScalarBuffer};
use arrow_schema::DataType;

use crate::error::{Error, Result};
use crate::floats::{Float, Floats};
use crate::texts;

/// Up to here, an `f64` holds every integer.
const EXACT: u64 = 1 << f64::MANTISSA_DIGITS;

pub(crate) const INEXACT: &str =
    "a float cannot hold this number exactly: cast the column to floats if it may be rounded";

pub(crate) struct Numbers<T: Float> {
    pub values: ScalarBuffer<T>,
    pub nulls: Option<NullBuffer>,
    /// The rows whose whole part a float would change, in order, each with its digits.
    pub inexact: Vec<(usize, String)>,
}

pub(crate) enum AnyNumbers {
    Single(Numbers<f32>),
    Double(Numbers<f64>),
}

impl AnyNumbers {
    pub fn of(array: &dyn Array) -> Result<Self> {
        let wide = match array.data_type() {
            DataType::Float32 => return Ok(Self::Single(Numbers::shared(array))),
            DataType::Float64 => Numbers::shared(array),
            DataType::Float16 => widened::<Float16Type>(array, |half| Ok(half.to_f64())),
            DataType::Int8 => widened::<Int8Type>(array, |whole| Ok(whole.into())),
            DataType::Int16 => widened::<Int16Type>(array, |whole| Ok(whole.into())),
            DataType::Int32 => widened::<Int32Type>(array, |whole| Ok(whole.into())),
            DataType::Int64 => widened::<Int64Type>(array, |whole| decimal(Ok(whole), whole, 0)),
            DataType::UInt8 => widened::<UInt8Type>(array, |whole| Ok(whole.into())),
            DataType::UInt16 => widened::<UInt16Type>(array, |whole| Ok(whole.into())),
            DataType::UInt32 => widened::<UInt32Type>(array, |whole| Ok(whole.into())),
            DataType::UInt64 => widened::<UInt64Type>(array, |whole| decimal(whole.try_into(), whole, 0)),
            DataType::Decimal32(_, scale) => {
                widened::<Decimal32Type>(array, |digits| decimal(Ok(digits.into()), digits, *scale))
            }
            DataType::Decimal64(_, scale) => {
                widened::<Decimal64Type>(array, |digits| decimal(Ok(digits), digits, *scale))
            }
            DataType::Decimal128(_, scale) => {
                widened::<Decimal128Type>(array, |digits| decimal(digits.try_into(), digits, *scale))
            }
            DataType::Decimal256(_, scale) => widened::<Decimal256Type>(array, |digits| {
                decimal(digits.to_i128().unwrap_or(i128::MAX).try_into(), digits, *scale)
            }),
            DataType::Null => Numbers {
                values: Floats::zeroed(array.len()).into_buffer(),
                nulls: array.logical_nulls(),
                inexact: Vec::new(),
            },
            DataType::Dictionary(..) => {
                return Ok(match Self::of(array.as_any_dictionary().values())? {
                    Self::Single(entries) => Self::Single(entries.looked_up(array)),
                    Self::Double(entries) => Self::Double(entries.looked_up(array)),
                });
            }
            other if texts::is_text(other) => {
                return Err(Error::of_column("the column holds texts, not numbers: use `parse`"));
            }
            other => {
                return Err(Error::of_column(format!("expected floats, integers or decimals, not {other}")));
            }
        };
        Ok(Self::Double(wide))
    }

    pub fn into_double(self) -> Numbers<f64> {
        match self {
            Self::Double(numbers) => numbers,
            Self::Single(Numbers { values, nulls, inexact }) => {
                Numbers { values: values.iter().map(|value| f64::from(*value)).collect(), nulls, inexact }
            }
        }
    }
}

impl<T: Float> Numbers<T> {
    fn shared(array: &dyn Array) -> Self {
        let values = array.as_primitive::<T::Arrow>().values().clone();
        Self { values, nulls: array.nulls().cloned(), inexact: Vec::new() }
    }

    /// The rows of a dictionary that has these entries.
    fn looked_up(&self, dictionary: &dyn Array) -> Self {
        let nulls = dictionary.logical_nulls();
        let (mut values, mut inexact) = (Floats::zeroed(dictionary.len()), Vec::new());
        for (row, key) in texts::keys(dictionary).into_iter().enumerate() {
            values[row] = self.values[key];
            if let Some(digits) = self.inexact_at(key)
                && nulls.as_ref().is_none_or(|nulls| nulls.is_valid(row))
            {
                inexact.push((row, digits.into()));
            }
        }
        Self { values: values.into_buffer(), nulls, inexact }
    }

    pub fn inexact_at(&self, row: usize) -> Option<&str> {
        let index = self.inexact.binary_search_by_key(&row, |(row, _)| *row).ok()?;
        Some(&self.inexact[index].1)
    }

    pub fn is_valid(&self, row: usize) -> bool {
        self.nulls.as_ref().is_none_or(|nulls| nulls.is_valid(row))
    }
}

fn widened<T: ArrowPrimitiveType>(
    array: &dyn Array,
    widen: impl Fn(T::Native) -> Result<f64, String>,
) -> Numbers<f64> {
    let array: &PrimitiveArray<T> = array.as_primitive();
    let (mut values, mut inexact) = (Floats::zeroed(array.len()), Vec::new());
    for (row, (slot, number)) in values.iter_mut().zip(array.values()).enumerate() {
        match widen(*number) {
            Ok(value) => *slot = value,
            Err(digits) if array.is_valid(row) => inexact.push((row, digits)),
            Err(_) => {}
        }
    }
    Numbers { values: values.into_buffer(), nulls: array.nulls().cloned(), inexact }
}

/// The float nearest to `digits / 10^scale`, or that number as text if its whole part would change.
#[inline]
fn decimal(short: Result<i64, TryFromIntError>, digits: impl Display, scale: i8) -> Result<f64, String> {
    match (short, scale) {
        (Ok(short), 0) if short.unsigned_abs() <= EXACT => Ok(short as f64),
        // Both terms are exact, so their quotient is rounded once.
        (Ok(short), 1..=18) if short.unsigned_abs() <= EXACT => {
            Ok(short as f64 / 10_i64.pow(scale as u32) as f64)
        }
        _ => long_decimal(digits.to_string(), scale),
    }
}

fn long_decimal(digits: String, scale: i8) -> Result<f64, String> {
    let text = if scale == 0 { digits.clone() } else { format!("{digits}e{}", -i32::from(scale)) };
    let Ok(value) = text.parse::<f64>() else { return Err(text) };
    let zeros = |count: i32| "0".repeat(count.max(0) as usize);
    let is_kept = value.abs() < EXACT as f64
        || format!("{value:.0}{}", zeros(scale.into())) == digits + &zeros(-i32::from(scale));
    if is_kept { Ok(value) } else { Err(text) }
}
