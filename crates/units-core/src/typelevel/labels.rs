//! The labels of a unit type, as constants.

use core::marker::PhantomData;

use units_model::buffer::Buffer;
use units_model::table::Spelling;
use units_text::label::spell::{LONG, Label};

use super::unit::Spec;
use crate::catalog::NAMER;

const TINY: usize = 8;
const SHORT: usize = 32;

pub(crate) struct Labels<U>(PhantomData<U>);

const fn copied<const N: usize>(text: &str) -> Buffer<N> {
    let mut buffer = Buffer::EMPTY;
    buffer.push(text);
    buffer
}

macro_rules! constant_labels {
    ($($name:ident $long:ident $spelling:ident;)*) => {
        impl<U: Spec> Labels<U> {$(
            const $long: Buffer<LONG> = Label::of(&NAMER, &U::UNIT.0, Spelling::$spelling).text;
            /// It is a copy, so that only the buffer that it points into reaches the binary, and no table.
            pub(crate) const $name: &'static str = match Self::$long.len() {
                ..=TINY => const { &copied::<TINY>(Self::$long.as_str()) }.as_str(),
                len if len <= SHORT => const { &copied::<SHORT>(Self::$long.as_str()) }.as_str(),
                _ => Self::$long.as_str(),
            };
        )*}
    };
}

constant_labels! {
    ASCII LONG_ASCII Ascii;
    UNICODE LONG_UNICODE Unicode;
    NAME LONG_NAME Singular;
}
