//! The two types of a result, and the memory for one.

use std::ops::{Deref, DerefMut};

use arrow_array::ArrowPrimitiveType;
use arrow_array::types::{Float32Type, Float64Type};
use arrow_buffer::{ArrowNativeType, Buffer, ScalarBuffer};
use memmap2::MmapMut;
use units_core::Converter;

use crate::error::Cause;

const HUGE_PAGE: usize = 2 << 20;

pub(crate) trait Float: ArrowNativeType + bytemuck::Pod + Into<f64> {
    type Arrow: ArrowPrimitiveType<Native = Self>;
    const NAN: Self;

    fn rounded(value: f64) -> Self;

    fn convert(self, converter: &Converter) -> Self;

    fn convert_slice(converter: &Converter, values: &mut [Self]);

    /// Whether each of `results` is sure to pass [`checked`](Self::checked).
    fn are_in_range(inputs: &[Self], results: &[Self]) -> bool;

    /// `result`, unless this type is too narrow for what `input` became.
    fn checked(input: f64, result: Self, wide: impl FnOnce() -> f64) -> Result<Self, Cause>;
}

impl Float for f64 {
    type Arrow = Float64Type;
    const NAN: Self = Self::NAN;

    fn rounded(value: f64) -> Self {
        value
    }

    fn convert(self, converter: &Converter) -> Self {
        converter.convert(self)
    }

    fn convert_slice(converter: &Converter, values: &mut [Self]) {
        converter.convert_slice(values);
    }

    fn are_in_range(_: &[Self], results: &[Self]) -> bool {
        // A finite sum has only finite terms, and is the cheapest proof of that.
        let (rows, rest) = results.as_chunks::<8>();
        let sums = rows.iter().fold([0.0; 8], |sums, row| std::array::from_fn(|lane| sums[lane] + row[lane]));
        sums.iter().chain(rest).sum::<Self>().is_finite()
            || results.iter().fold(true, |all, result| all & (result.abs() != Self::INFINITY))
    }

    fn checked(input: f64, result: Self, _: impl FnOnce() -> f64) -> Result<Self, Cause> {
        match result.is_infinite() && input.is_finite() {
            true => Err("the result is too large for a float: choose a larger unit".into()),
            false => Ok(result),
        }
    }
}

impl Float for f32 {
    type Arrow = Float32Type;
    const NAN: Self = Self::NAN;

    fn rounded(value: f64) -> Self {
        value as Self
    }

    fn convert(self, converter: &Converter) -> Self {
        converter.convert_f32(self)
    }

    fn convert_slice(converter: &Converter, values: &mut [Self]) {
        converter.convert_slice_f32(values);
    }

    fn are_in_range(inputs: &[Self], results: &[Self]) -> bool {
        inputs.iter().zip(results).fold(true, |all, (input, result)| {
            let is_lost = (result.abs() < Self::MIN_POSITIVE) & (*input != 0.0);
            all & !is_lost & (result.abs() != Self::INFINITY)
        })
    }

    fn checked(input: f64, result: Self, wide: impl FnOnce() -> f64) -> Result<Self, Cause> {
        if result.is_normal() || !input.is_normal() {
            return Ok(result);
        }
        let wide = wide().abs();
        match wide.is_normal() && !(Self::MIN_POSITIVE.into()..=Self::MAX.into()).contains(&wide) {
            true => {
                Err("the result is beyond the range of a 32-bit float: cast the column to 64 bits".into())
            }
            false => Ok(result),
        }
    }
}

/// The values of a result.
pub(crate) enum Floats<T> {
    Heap(Vec<T>),
    /// With ordinary pages, the faults of a large result cost several times its arithmetic.
    Mapped(MmapMut, usize),
}

impl<T: Float> Floats<T> {
    pub fn zeroed(len: usize) -> Self {
        let bytes = len * size_of::<T>();
        // Linux aligns a mapping to huge pages if its length is a multiple of one.
        if cfg!(target_os = "linux")
            && bytes >= 2 * HUGE_PAGE
            && let Ok(map) = MmapMut::map_anon(bytes.next_multiple_of(HUGE_PAGE))
        {
            // Only speed depends on whether the kernel takes the advice.
            #[cfg(target_os = "linux")]
            let _ = map.advise(memmap2::Advice::HugePage);
            return Self::Mapped(map, len);
        }
        Self::Heap(vec![T::default(); len])
    }

    pub fn into_buffer(self) -> ScalarBuffer<T> {
        match self {
            Self::Heap(values) => values.into(),
            Self::Mapped(map, len) => ScalarBuffer::new(Buffer::from(bytes::Bytes::from_owner(map)), 0, len),
        }
    }
}

impl<T: Float> Deref for Floats<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        match self {
            Self::Heap(values) => values,
            Self::Mapped(map, len) => &bytemuck::cast_slice(map)[..*len],
        }
    }
}

impl<T: Float> DerefMut for Floats<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        match self {
            Self::Heap(values) => values,
            Self::Mapped(map, len) => &mut bytemuck::cast_slice_mut(map)[..*len],
        }
    }
}
