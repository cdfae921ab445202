//! glam's float vectors as storage, for each supported version.

use crate::typelevel::rules::Times;
use crate::{Linear, Quantity, Storage};

macro_rules! vectors {
    ($($scalar:ty: $($vector:ident)*;)*) => {$($(
        impl Storage for $vector {
            type Scalar = $scalar;

            #[inline]
            fn map(self, change: impl Fn($scalar) -> $scalar) -> Self {
                $vector::map(self, change)
            }
        }

        impl<U: Linear> Quantity<U, $vector> {
            /// The dot product, in the product of the units.
            ///
            /// ```
            /// # #[cfg(feature = "glam")] {
            /// use units_core::prelude::*;
            ///
            /// let force = Quantity::<Newton, _>::new(glam::DVec2::new(2.0, 1.0));
            /// assert_eq!(force.dot(Quantity::<Meter, _>::new(glam::DVec2::X)), J(2.0));
            /// # }
            /// ```
            #[inline]
            pub fn dot<V>(self, other: Quantity<V, $vector>) -> Quantity<U::Output, $scalar>
            where
                U: Times<V>,
            {
                Quantity::new(self.value.dot(other.value))
            }

            /// The length, in the same unit.
            ///
            /// ```
            /// # #[cfg(feature = "glam")] {
            /// use units_core::prelude::*;
            ///
            /// assert_eq!(Quantity::<Meter, _>::new(glam::DVec2::new(3.0, 4.0)).norm(), m(5.0));
            /// # }
            /// ```
            #[inline]
            pub fn norm(self) -> Quantity<U, $scalar> {
                Quantity::new(self.value.length())
            }
        }
    )*)*};
}

macro_rules! cross_products {
    ($($vector:ident)*) => {$(
        impl<U: Linear> Quantity<U, $vector> {
            /// The cross product, in the product of the units.
            ///
            /// ```
            /// # #[cfg(feature = "glam")] {
            /// use glam::Vec3;
            /// use units_core::prelude::*;
            ///
            /// let moment = Quantity::<Meter, _>::new(Vec3::X).cross(Quantity::<Newton, _>::new(Vec3::Y));
            /// assert_eq!(moment.to(Nm).value(), Vec3::Z);
            /// # }
            /// ```
            #[inline]
            pub fn cross<V>(self, other: Quantity<V, $vector>) -> Quantity<U::Output, $vector>
            where
                U: Times<V>,
            {
                Quantity::new(self.value.cross(other.value))
            }
        }
    )*};
}

macro_rules! version {
    ($glam:ident) => {
        const _: () = {
            use $glam::{DVec2, DVec3, DVec4, Vec2, Vec3, Vec3A, Vec4};

            vectors! {
                f32: Vec2 Vec3 Vec3A Vec4;
                f64: DVec2 DVec3 DVec4;
            }
    cross_products!(Vec3 Vec3A DVec3);
        };
    };
}

#[cfg(feature = "glam")]
version!(glam);
#[cfg(feature = "glam033")]
version!(glam033);
