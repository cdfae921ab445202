#![doc = include_str!("../README.md")]
#![no_std]
// The standards share their parts, and no part says which of them use it.
#![cfg_attr(
    not(all(feature = "ucum", feature = "cf", feature = "senml", feature = "unece", feature = "cldr")),
    allow(unused, unreachable_patterns, rustdoc::broken_intra_doc_links)
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod conversion;
mod error;
mod factor;
mod meaning;
#[cfg(feature = "unece")]
pub mod opc_ua;
mod read;
mod standard;
mod suggest;
mod text;
mod vocabulary;
mod write;

pub use conversion::Conversion;
pub use error::Error;
pub use standard::Standard;
