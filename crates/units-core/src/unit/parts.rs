//! What a run-time unit is made of.

use units_model::number::ratio::Ratio;
use units_model::table::layout::flag;
use units_model::table::{Prefix, Spelling};
use units_model::unit::{RawUnit, Tally, Term};
use units_text::label::factors::Factors;
use units_text::refusal::excess_error;

use crate::catalog::NAMER;
use crate::{AnyUnit, Error};

/// The zeros of a count such as that of `100km`.
fn zeros(term: &Term) -> Option<u8> {
    term.prefix.checked_sub(Prefix::count(0))
}

impl AnyUnit {
    /// Whether it is a point on a scale, such as Celsius, and so cannot be added or multiplied.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert!(AnyUnit::of(C).is_point() && !AnyUnit::of(K).is_point());
    /// ```
    #[inline]
    pub const fn is_point(&self) -> bool {
        self.0.is_point()
    }

    /// Whether it is only for the difference of two points, and so converts to no point.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert!(AnyUnit::of(delta_C).is_difference() && !AnyUnit::of(K).is_difference());
    /// ```
    #[inline]
    pub const fn is_difference(&self) -> bool {
        self.0.is_difference()
    }

    /// Whether its symbol says that it counts from the true zero, as psia does and psi does not.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert!("psia".parse::<AnyUnit>()?.is_absolute() && !AnyUnit::of(psi).is_absolute());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn is_absolute(&self) -> bool {
        self.0.head.is_some_and(|def| def.has(flag::ABSOLUTE))
    }

    /// The unit in which two values differ. Only for a point is that another one.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(AnyUnit::of(C).difference(), AnyUnit::of(delta_C));
    /// assert_eq!(AnyUnit::of(m).difference(), AnyUnit::of(m));
    /// ```
    pub const fn difference(&self) -> Self {
        match self.0.difference() {
            Some(difference) => Self::named(difference),
            None => *self,
        }
    }

    /// Its factors with their exponents, which are whole or halves. With the
    /// [`numeric_factor`](Self::numeric_factor), their product is this unit. A name for a product of
    /// base units, such as `N`, stays whole, and any other, such as `kWh`, is taken apart.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert!(AnyUnit::of(mph).factors().eq([(AnyUnit::of(mi), 1.0), (AnyUnit::of(h), -1.0)]));
    /// assert!(AnyUnit::of(N).factors().eq([(AnyUnit::of(N), 1.0)]));
    /// ```
    pub fn factors(&self) -> impl Iterator<Item = (Self, f64)> + use<> {
        let factors = Factors::apart(&NAMER, &self.0);
        let terms = move |sign: i8| {
            (0..).map_while(move |at| factors.get(at)).filter(move |term| term.halves * sign > 0)
        };
        terms(1).chain(terms(-1)).filter_map(|term| {
            let unit = RawUnit::written((term.def, if zeros(&term).is_some() { 0 } else { term.prefix }));
            (unit != RawUnit::ONE).then_some((Self(unit), f64::from(term.halves) / 2.0))
        })
    }

    /// The plain number that [`factors`](Self::factors) leaves out, as `top / bottom * 10^exponent`.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!("l/100km".parse::<AnyUnit>().unwrap().numeric_factor(), (1, 1, -2));
    /// assert_eq!(AnyUnit::of(km).numeric_factor(), (1, 1, 0));
    /// ```
    pub fn numeric_factor(&self) -> (u64, u64, i32) {
        let tens = |term: Term| i32::from(zeros(&term).unwrap_or(0)) * i32::from(term.halves);
        let (own, counted) = (self.0.product.multiple, self.0.product.terms().map(tens).sum::<i32>());
        (own.top, own.bottom, own.tens + counted / 2)
    }

    /// This unit times exactly `top / bottom * 10^exponent`. Its label shows the number.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// let daily = AnyUnit::of(unit!(mg / h)).checked_scale(1, 24, 0).unwrap();
    /// assert_eq!(AnyQuantity::new(5.0, daily).to_string(), "5 mg/(24 h)");
    /// ```
    ///
    /// Fails for a point such as Celsius, for a term of zero, or if the unit's number would have a term
    /// beyond 64 bits or a power of ten beyond ±300.
    pub fn checked_scale(self, top: u64, bottom: u64, exponent: i32) -> Result<Self, Error> {
        let number =
            Ratio::decimal(top.into(), exponent.clamp(-9999, 9999)).div(Ratio::decimal(bottom.into(), 0));
        let mut tally = Tally::of(&self.0.product);
        tally.add_number(number, 2);
        let product = tally.finish().map_err(excess_error)?;
        if product.same(&self.0.product) {
            return Ok(self);
        }
        self.refuse_point("scale").map(|()| Self::from_product(product))
    }

    /// The ASCII symbol of its prefix and the unit under that, if it is one unit with a prefix. It
    /// undoes [`with_prefix`](Self::with_prefix).
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(AnyUnit::of(km).split_prefix(), Some(("k", AnyUnit::of(m))));
    /// assert_eq!(AnyUnit::of(mi).split_prefix(), None);
    /// ```
    pub fn split_prefix(&self) -> Option<(&'static str, Self)> {
        let (prefix, def) = match self.0.as_word(NAMER.core)? {
            (def, 0) => def.prefixed()?,
            (def, prefix) => (prefix, def),
        };
        let prefix = Prefix::get(NAMER.core, prefix);
        matches!(prefix, Prefix::Named(_)).then(|| (prefix.spelled(Spelling::Ascii), Self::named(def)))
    }
}
