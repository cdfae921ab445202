//! glam's float vectors as storage.

use glam::{DVec2, DVec3, DVec4, Vec2, Vec3, Vec3A, Vec4};

use crate::typelevel::rules::Times;
use crate::{Linear, Quantity, Storage};

macro_rules! vectors {
    ($($scalar:ty: $($vector:ident)*;)*) => {$($(
        impl Storage for $vector {
            type Scalar = $scalar;

            #[inline(always)]
            fn map(self, change: impl Fn($scalar) -> $scalar) -> Self {
                $vector::map(self, change)
            }
        }

        impl<U: Linear> Quantity<U, $vector> {
            /// The dot product, in the product of the units.
            #[inline]
            pub fn dot<V>(self, other: Quantity<V, $vector>) -> Quantity<U::Output, $scalar>
            where
                U: Times<V>,
            {
                Quantity::new(self.value.dot(other.value))
            }

            /// The length, in the same unit.
            #[inline]
            pub fn norm(self) -> Quantity<U, $scalar> {
                Quantity::new(self.value.length())
            }
        }
    )*)*};
}

vectors! {
    f32: Vec2 Vec3 Vec3A Vec4;
    f64: DVec2 DVec3 DVec4;
}

macro_rules! cross_products {
    ($($vector:ident)*) => {$(
        impl<U: Linear> Quantity<U, $vector> {
            /// The cross product, in the product of the units.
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

cross_products!(Vec3 Vec3A DVec3);
