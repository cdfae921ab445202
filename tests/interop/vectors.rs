//! glam and nalgebra, with the unit outside the vector.

use units_core::prelude::*;

macro_rules! vector_tests {
    ($($(#[$condition:meta])? $name:ident $vector:ty;)*) => {$(
        $(#[$condition])?
        #[test]
        fn $name() {
            let vector = <$vector>::new;
            let arm = Quantity::<Meter, _>::new(vector(3.0, 4.0, 0.0));
            let force = Quantity::<Newton, _>::new(vector(0.0, 2.0, 0.0));

            let mut moved = 2.0 * arm + arm * 3.0 - arm / 0.5;
            moved += -arm;
            moved *= 0.5;
            assert_eq!(moved, arm);
            assert_eq!(arm.to(cm).value(), vector(300.0, 400.0, 0.0));

            let velocity: Quantity<MeterPerSecond, $vector> = arm / s(2.0);
            assert_eq!(velocity.value(), vector(1.5, 2.0, 0.0));
            assert_eq!((velocity * quantity!(2_f32 s), s(2.0) * velocity), (arm, arm));

            assert_eq!((arm.dot(force).cast::<f64>(), arm.norm().cast::<f64>()), (J(8.0), m(5.0)));
            assert_eq!(arm.cross(force).to(Nm).value(), vector(0.0, 0.0, 6.0));
        }
    )*};
}

vector_tests! {
    glam_vectors_of_f32_carry_units glam::Vec3;
    glam_vectors_of_f64_carry_units glam::DVec3;
    #[cfg(feature = "glam033")]
    vectors_of_the_older_glam_carry_units glam033::Vec3;
    nalgebra_vectors_of_f32_carry_units nalgebra::Vector3<f32>;
    nalgebra_vectors_of_f64_carry_units nalgebra::Vector3<f64>;
}

#[test]
fn a_newtype_can_hold_a_vector() {
    #[derive(Clone, Copy, Debug, PartialEq, Dimensioned)]
    struct Position(Quantity<Meter, glam::Vec2>);

    let position = Position(Quantity::new(glam::vec2(1.0, 2.0)));
    assert_eq!((position + position * 2.0).to_string(), "[3, 6] m");
}
