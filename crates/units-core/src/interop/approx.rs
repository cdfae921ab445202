//! Approximate equality, for each supported version of approx. An absolute tolerance is a quantity.

use crate::typelevel::rules::DifferenceOf;
use crate::{Quantity, Unit};

/// `$default` is a tolerance that only this version asks for.
macro_rules! version {
    ($approx:ident $(, $default:ident)?) => {
        /// The tolerance is a difference: `delta_C(0.1)` for two values in Celsius.
        impl<U: Unit, T: $approx::AbsDiffEq> $approx::AbsDiffEq for Quantity<U, T> {
            type Epsilon = Quantity<DifferenceOf<U>, T::Epsilon>;

            fn default_epsilon() -> Self::Epsilon {
                Quantity::new(T::default_epsilon())
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: Self::Epsilon) -> bool {
                self.value.abs_diff_eq(&other.value, epsilon.into_value())
            }
        }

        /// `approx` gives both tolerances one type, so `max_relative` is written as a quantity too. Only
        /// its number counts.
        impl<U: Unit, T: $approx::RelativeEq> $approx::RelativeEq for Quantity<U, T> {
            $(fn $default() -> Self::Epsilon {
                Quantity::new(T::$default())
            })?

            fn default_max_relative() -> Self::Epsilon {
                Quantity::new(T::default_max_relative())
            }

            fn relative_eq(&self, other: &Self, epsilon: Self::Epsilon, max_relative: Self::Epsilon) -> bool {
                self.value.relative_eq(&other.value, epsilon.into_value(), max_relative.into_value())
            }
        }

        impl<U: Unit, T: $approx::UlpsEq> $approx::UlpsEq for Quantity<U, T> {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: Self::Epsilon, max_ulps: u32) -> bool {
                self.value.ulps_eq(&other.value, epsilon.into_value(), max_ulps)
            }
        }
    };
}

#[cfg(feature = "approx")]
version!(approx);
#[cfg(feature = "approx07")]
version!(approx07, default_relative_epsilon);
