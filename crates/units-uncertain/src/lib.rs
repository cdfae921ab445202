#![doc = include_str!("../README.md")]

mod budget;
pub mod constants;
mod correlated;
mod error;
mod factors;
mod functions;
mod input;
mod number;
mod ops;
mod quantity;
#[cfg(feature = "serde")]
mod serde;
mod spread;
mod statistics;
mod text;

pub use budget::{Budget, Share};
pub use error::Error;
pub use number::Uncertain;
pub use quantity::{Measurement, PlusMinus};
pub use statistics::{mean, weighted_mean};
pub use text::read::{parse, parse_with};
pub use text::split::Written;
pub use text::write::Printed;

/// The prelude of units-core, [`Uncertain`], and the traits that hold its methods.
pub mod prelude {
    #[doc(no_inline)]
    pub use units_core::{prelude::*, storage::Elementary as _};

    #[doc(no_inline)]
    pub use crate::{Measurement as _, PlusMinus as _, Uncertain};
}
