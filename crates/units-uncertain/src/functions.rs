//! Functions of an [`Uncertain`], each with its derivative.

use std::f64::consts::{LN_2, LN_10};

use units_core::storage::Elementary;

use crate::Uncertain;

/// Each row has a function of `f64`, and its derivative from the argument and the result.
macro_rules! functions {
    ($($name:ident |$x:pat_param, $y:pat_param| $derivative:expr;)*) => {$(
        #[inline]
        fn $name(self) -> Self {
            let value = self.value.$name();
            let ($x, $y) = (self.value, value);
            self.unary(value, $derivative)
        }
    )*};
}

impl Elementary for Uncertain {
    functions! {
        sqrt |_, y| 0.5 / y;
        cbrt |_, y| 1.0 / (3.0 * y * y);
        asin |x, _| 1.0 / ((1.0 - x) * (1.0 + x)).sqrt();
        acos |x, _| -1.0 / ((1.0 - x) * (1.0 + x)).sqrt();
        atan |x, _| 1.0 / (1.0 + x * x);
        tanh |x, _| x.cosh().powi(-2);
        exp |_, y| y;
        exp_m1 |x, _| x.exp();
        ln |x, _| 1.0 / x;
        ln_1p |x, _| 1.0 / (1.0 + x);
        log10 |x, _| 1.0 / (x * LN_10);
        log2 |x, _| 1.0 / (x * LN_2);
    }

    #[inline]
    fn sin(self) -> Self {
        let (sine, cosine) = sin_cos(self.value);
        self.unary(sine, cosine)
    }

    #[inline]
    fn cos(self) -> Self {
        let (sine, cosine) = sin_cos(self.value);
        self.unary(cosine, -sine)
    }

    fn tan(self) -> Self {
        let tangent = match sin_cos(self.value) {
            (sine, cosine) if sine == 0.0 || cosine == 0.0 => sine / cosine,
            _ => self.value.tan(),
        };
        self.unary(tangent, 1.0 + tangent * tangent)
    }

    #[inline]
    fn powi(self, exponent: i32) -> Self {
        let (value, times) = (self.value.powi(exponent), f64::from(exponent));
        let derivative =
            if exponent == 0 { 0.0 } else { times * self.value.powi(exponent.saturating_sub(1)) };
        self.unary(value, derivative)
    }

    fn powf(self, exponent: Self) -> Self {
        let (x, y) = (self.value, exponent.value);
        let value = x.powf(y);
        let by_base = if y == 0.0 { 0.0 } else { y * x.powf(y - 1.0) };
        let by_exponent = if value == 0.0 { 0.0 } else { value * x.ln() };
        self.binary(exponent, value, by_base, by_exponent)
    }

    fn hypot(self, other: Self) -> Self {
        let (x, y) = (self.value, other.value);
        let length = x.hypot(y);
        self.binary(other, length, x / length, y / length)
    }

    fn atan2(self, other: Self) -> Self {
        let (y, x) = (self.value, other.value);
        let length = x.hypot(y);
        self.binary(other, y.atan2(x), x / length / length, -y / length / length)
    }
}

/// No float is a right angle. Without this, the cosine of 90° would be 6e-17, and so would the slope of its sine.
#[inline]
fn sin_cos(angle: f64) -> (f64, f64) {
    let (sine, cosine) = angle.sin_cos();
    let noise = (f64::EPSILON * angle.abs()).min(1e-12);
    let clean = |x: f64| if x.abs() < noise { 0.0 } else { x };
    (clean(sine), clean(cosine))
}

impl Uncertain {
    /// The absolute value. The uncertainty stays as it is, at zero too.
    ///
    /// ```
    /// assert_eq!(units_uncertain::Uncertain::new(-2.0, 0.1).unwrap().abs().to_string(), "2.00 ± 0.10");
    /// ```
    pub fn abs(self) -> Self {
        if self.value.is_sign_negative() { -self } else { self }
    }

    /// Any other function, given with its derivative.
    ///
    /// ```
    /// let x = units_uncertain::Uncertain::new(1.0, 0.01)?;
    /// assert_eq!(x.apply(f64::sinh, f64::cosh).to_string(), "1.175 ± 0.015");
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn apply(self, function: impl FnOnce(f64) -> f64, derivative: impl FnOnce(f64) -> f64) -> Self {
        let x = self.value;
        self.unary(function(x), derivative(x))
    }
}
