//! The types of the wider catalog: markers, factories, kinds and constants. This needs the feature `more`.
//!
//! It works like the module of a user's file. Text knows these units with or without the feature.
//!
//! ```
//! use units_core::{more, prelude::*};
//!
//! assert_eq!(quantity!(2 more::Myr).to(yr), yr(2e6));
//! ```
//!
//! A later release may add names here. Write them with their path, or import them one by one, so that
//! none clashes with a name of your own. The [reference](crate::manual::units) lists them by topic.

#[doc(inline)]
pub use crate::catalog::built_in::typed::units::*;
#[doc(inline)]
pub use crate::catalog::built_in::wider::{dimensions as dim, kinds::*, units::*};
#[doc(hidden)]
#[allow(unused_imports, reason = "every word of those files may be known already")]
pub use crate::catalog::built_in::{typed::labels::*, wider::labels::*};

use crate::{Float, Quantity};

/// The constants of CODATA 2022, in the units that NIST gives, and standard gravity.
///
/// A name is NIST's in capitals, with `mag.`, `mom.` and `gyromag.` spelled out and `PER` for a slash.
///
/// ```
/// use units_core::more::constants::{STANDARD_GRAVITY, VACUUM_ELECTRIC_PERMITTIVITY};
/// use units_core::prelude::*;
///
/// let weight: Force = kg(2.0) * STANDARD_GRAVITY;
/// let plates: Capacitance = VACUUM_ELECTRIC_PERMITTIVITY * m2(0.01) / m(0.001);
/// assert_eq!(format!("{weight:.1}, {:.1}", plates.to(pF)), "19.6 N, 88.5 pF");
/// ```
pub mod constants {
    #[doc(inline)]
    pub use crate::catalog::built_in::typed::constants::*;
    // The core's own items, so that a program may import both modules whole.
    #[doc(inline)]
    pub use crate::constants::{ELECTRON_MASS, ELEMENTARY_CHARGE, NEUTRON_MASS, PROTON_MASS};
}

/// A temperature as a point in kelvins. Its differences are [`Temperature`](crate::kinds::Temperature)s.
///
/// A product has no memory of being a difference, so half of a rise of 60 °C is a `Temperature` of
/// 30 K, which converts to -243.15 °C. Only a point converts to this type, so it cannot be made that way:
/// make one with [`absolute_K`], from Celsius or Fahrenheit, or from text.
///
/// In a product, a quotient or a power it counts as its kelvins. A plain number scales it to another point.
///
/// ```
/// use units_core::more::AbsoluteTemperature;
/// use units_core::prelude::*;
///
/// let room: AbsoluteTemperature = C(20.0).convert();
/// assert_eq!((room + K(5.0)).to(C), C(25.0));
/// assert_eq!((quantity!(2 J/K) * room, (room * 2.0 / room).number()), (J(586.3), 2.0));
/// assert_eq!("300 K".parse::<AbsoluteTemperature>()? - room, K(300.0 - 293.15));
/// # Ok::<(), units_core::Error>(())
/// ```
///
/// ```compile_fail,E0277
/// use units_core::{more::AbsoluteTemperature, prelude::*};
///
/// let half_a_rise: AbsoluteTemperature = ((C(80.0) - C(20.0)) * scalar(0.5)).convert();
/// ```
pub type AbsoluteTemperature = Quantity<AbsoluteKelvin>;

/// [`AbsoluteTemperature`], under the name that uom has for it.
pub type ThermodynamicTemperature = AbsoluteTemperature;

impl<T: Float> Quantity<AbsoluteKelvin, T> {
    /// How far this is above absolute zero, as a plain amount of kelvins.
    ///
    /// ```
    /// use units_core::{more::absolute_K, prelude::*};
    ///
    /// assert_eq!(absolute_K(300.0).above_zero(), K(300.0));
    /// ```
    #[inline]
    pub const fn above_zero(self) -> Quantity<crate::units::Kelvin, T> {
        Quantity::new(self.value)
    }
}
