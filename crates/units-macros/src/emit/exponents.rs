//! The arithmetic of the core's type-level exponents.

use super::put;
use super::trees::branch_name;
use units_model::syntax::limits::MAX_EXPONENT;

/// The result of any step that leaves the range. Every step keeps it.
const POISON: i32 = 99;

/// Adding is done in these steps, which needs a quarter of the impls that a full table would.
const STEPS: [i32; 8] = [8, 4, 2, 1, -8, -4, -2, -1];

fn int(value: Option<i32>) -> String {
    format!("Int<{}>", value.filter(|value| value.abs() <= MAX_EXPONENT).unwrap_or(POISON))
}

pub fn table() -> String {
    let steps: String = STEPS.iter().map(|step| format!("type {}: Exponent;", branch_name(*step))).collect();
    let mut out = format!(
        "pub trait Exponent: 'static {{ {steps} type Add<F: Exponent>: Exponent; type Neg: Exponent; \
         type Half: Exponent; type Third: Exponent; type SignOr<Rest: Key, Tail: Key>: Order; \
         type Push<A: Atom, Rest: List>: List; type Pick<T: Tree>: Tree; type Raise<R: Repr>: Repr; }}"
    );
    for value in (-MAX_EXPONENT..=MAX_EXPONENT).map(Some).chain([None]) {
        let (own, n) = (int(value), value.unwrap_or(POISON));
        put!(out, "impl Exponent for {own} {{");
        let (mut sum, mut left) = ("F".to_owned(), value.unwrap_or(0));
        for step in STEPS {
            put!(out, "type {} = {};", branch_name(step), int(value.map(|value| value + step)));
            while left / step > 0 {
                (sum, left) = (format!("<{sum} as Exponent>::{}", branch_name(step)), left - step);
            }
        }
        let part = |parts: i32| int(value.filter(|value| value % parts == 0).map(|value| value / parts));
        let raise = |power: i32| format!("<Int<{power}> as Exponent>::Raise");
        put!(
            out,
            "type Add<F: Exponent> = {}; type Neg = {}; type Half = {}; type Third = {}; type SignOr<Rest: Key, Tail: Key> = {}; \
             type Push<A: Atom, Rest: List> = {}; type Pick<T: Tree> = {}; type Raise<R: Repr> = {}; }}",
            if value.is_some() { &sum } else { &own },
            part(-1),
            part(2),
            part(3),
            ["Less", "Rest::Compare<Tail>", "Greater"][(n.signum() + 1) as usize],
            if n == 0 { "Rest".into() } else { format!("Factor<A, {n}, Rest>") },
            if n.abs() <= 4 { format!("T::{}", branch_name(n)) } else { "NoName".into() },
            match n {
                0 => "One".into(),
                1 => "R".into(),
                POISON => format!("Fixed<{POISON}, 0, 0, 0, End>"),
                ..0 => format!("{}<R::Inverse>", raise(-n)),
                _ => format!("<{}<R> as Repr>::Mul<{}<R>>", raise(n / 2), raise(n - n / 2)),
            },
        );
        if value.is_some() {
            put!(out, "impl InRange for {own} {{}}");
        }
    }
    out
}
