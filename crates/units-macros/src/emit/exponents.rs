//! The arithmetic of the core's whole type-level exponents, and what it needs to derive that of halves.

use super::put;
use super::trees::branch_name;
use units_model::syntax::limits::MAX_EXPONENT;

/// The result of any step that leaves the range. Every step keeps it.
const POISON: i32 = 99;

/// Adding is done in these steps, which needs a quarter of the impls that a full table would.
const STEPS: [i32; 8] = [8, 4, 2, 1, -8, -4, -2, -1];

/// The type of the exponent `halves / 2`.
pub fn exponent(halves: i32) -> String {
    match halves {
        _ if halves.abs() > 2 * MAX_EXPONENT => format!("Int<{POISON}>"),
        _ if halves % 2 == 0 => format!("Int<{}>", halves / 2),
        _ => format!("Halves<{halves}>"),
    }
}

fn sign(value: i32) -> &'static str {
    ["Less", "Equal", "Greater"][(value.signum() + 1) as usize]
}

/// `F` plus a whole exponent. The steps have one sign, so none overshoots.
fn sum(mut left: i32) -> String {
    let mut sum = "F".to_owned();
    for step in STEPS {
        while left / step > 0 {
            (sum, left) = (format!("<{sum} as Exponent>::{}", branch_name(step)), left - step);
        }
    }
    sum
}

fn raise(n: i32) -> String {
    let raise = |power: i32| format!("<Int<{power}> as Exponent>::Raise");
    match n {
        0 => "One".into(),
        1 => "R".into(),
        POISON => format!("Fixed<{POISON}, 0, 0, 0, End>"),
        ..0 => format!("{}<R::Inverse>", raise(-n)),
        _ => format!("<{}<R> as Repr>::Mul<{}<R>>", raise(n / 2), raise(n - n / 2)),
    }
}

fn repeat(n: i32) -> String {
    let repeat = |times: i32| format!("<Int<{times}> as Exponent>::Repeat<M>");
    match n.abs() {
        0 | POISON => "M::Whole<Self>".into(),
        1 => "M::Plus<M>".into(),
        size => format!("<{} as Share>::Plus<{}>", repeat(size / 2), repeat(size - size / 2)),
    }
}

fn whole(n: i32, out: &mut String) {
    put!(out, "impl Exponent for Int<{n}> {{");
    for step in STEPS {
        put!(out, "type {} = {};", branch_name(step), exponent(2 * (n + step)));
    }
    let part = |parts: i32| exponent(2 * if n % parts == 0 && n != POISON { n / parts } else { POISON });
    put!(
        out,
        "type Up = {}; type Down = {}; type Add<F: Exponent> = {}; type Neg = {}; type Half = {}; type Third = {}; \
         type Sign = {}; type Push<A: Atom, Rest: List> = {}; type Pick<T: Tree> = {}; type Raise<R: Repr> = {}; \
         type Repeat<M: Share> = {}; }}",
        exponent(2 * n + 1),
        exponent(2 * n - 1),
        if n == POISON { "Self".into() } else { sum(n) },
        part(-1),
        part(2),
        part(3),
        sign(n),
        if n == 0 { "Rest".into() } else { format!("Factor<A, {n}, Rest>") },
        if n.abs() <= 4 { format!("T::{}", branch_name(n)) } else { "NoName".into() },
        raise(n),
        repeat(n),
    );
}

pub fn table() -> String {
    let mut out = String::new();
    (-MAX_EXPONENT..=MAX_EXPONENT).chain([POISON]).for_each(|n| whole(n, &mut out));
    for halves in -2 * MAX_EXPONENT..=2 * MAX_EXPONENT {
        let (own, inward) = (exponent(halves), halves / 2);
        put!(out, "impl Count for Halves<{halves}> {{ type Exponent = {own}; }}");
        match halves % 2 {
            0 => put!(out, "impl InRange for {own} {{}}"),
            _ => put!(
                out,
                "impl Odd for {own} {{ type Inward = Int<{inward}>; type Side = {}; }}",
                sign(halves)
            ),
        }
    }
    out
}
