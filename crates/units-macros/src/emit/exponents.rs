//! The arithmetic of the core's type-level exponents. Here they are counted in halves.

use super::put;
use super::trees::branch_name;
use units_model::syntax::limits::MAX_EXPONENT;

const MAX_HALVES: i32 = 2 * MAX_EXPONENT;

/// The result of any step that leaves the range. Every step keeps it.
const POISON: i32 = 99;

/// Adding is done in these steps, which needs a sixth of the types that a full table would.
const STEPS: [i32; 10] = [16, 8, 4, 2, 1, -16, -8, -4, -2, -1];

/// The type of an exponent. `None` is the poison.
pub fn exponent(halves: Option<i32>) -> String {
    match halves.filter(|halves| halves.abs() <= MAX_HALVES) {
        None => format!("Int<{POISON}>"),
        Some(halves) if halves % 2 == 0 => format!("Int<{}>", halves / 2),
        Some(halves) => format!("Halves<{halves}>"),
    }
}

/// An associated type of an exponent.
fn ask(halves: i32, item: &str) -> String {
    format!("<{} as Exponent>::{item}", exponent(Some(halves)))
}

fn step_name(halves: i32) -> String {
    match halves {
        1 => "Up".into(),
        -1 => "Down".into(),
        _ => branch_name(halves / 2),
    }
}

/// `F` plus an exponent. The steps have one sign, so none overshoots.
fn sum(mut left: i32) -> String {
    let mut sum = "F".to_owned();
    for step in STEPS {
        while left / step > 0 {
            (sum, left) = (format!("<{sum} as Exponent>::{}", step_name(step)), left - step);
        }
    }
    sum
}

fn raise(halves: Option<i32>) -> String {
    let Some(halves) = halves else { return format!("Fixed<{POISON}, 0, 0, 0, End>") };
    let (raise, lesser) = (|halves| ask(halves, "Raise"), halves / 4 * 2);
    match halves {
        _ if halves % 2 != 0 => "R::Scaled<Self, Int<1>>".into(),
        0 => "One".into(),
        2 => "R".into(),
        ..0 => format!("{}<R::Inverse>", raise(-halves)),
        _ => format!("<{}<R> as Repr>::Mul<{}<R>>", raise(lesser), raise(halves - lesser)),
    }
}

fn repeat(halves: Option<i32>) -> String {
    let repeat = |halves| ask(halves, "Repeat<M>");
    match halves.map(i32::abs) {
        None => format!("M::Whole<Int<{POISON}>>"),
        Some(0) => "M::Whole<Int<0>>".into(),
        Some(1) => "M".into(),
        Some(size) => format!("<{} as Amount>::Plus<{}>", repeat(size / 2), repeat(size - size / 2)),
    }
}

fn one(halves: Option<i32>, out: &mut String) {
    let (own, size) = (exponent(halves), halves.unwrap_or(2 * POISON));
    let (whole, is_whole) = (size / 2, size % 2 == 0);
    put!(out, "impl Exponent for {own} {{");
    for step in STEPS {
        put!(out, "type {} = {};", step_name(step), exponent(halves.map(|halves| halves + step)));
    }
    let part = |of: i32, parts: i32| exponent(halves.filter(|_| size % of == 0).map(|_| size / parts));
    put!(
        out,
        "type Add<F: Exponent> = {}; type Neg = {}; type Half = {}; type Third = {}; type Sign = {}; \
         type Push<A: Atom, Rest: List> = {}; type Pick<T: Tree> = {}; type Raise<R: Repr> = {}; \
         type Repeat<M: Amount> = {}; }}",
        halves.map_or(own.clone(), sum),
        part(1, -1),
        part(4, 2),
        part(3, 3),
        ["Less", "Equal", "Greater"][(size.signum() + 1) as usize],
        match (size, is_whole) {
            (0, _) => "Rest".into(),
            (_, true) => format!("Factor<A, {whole}, Rest>"),
            (_, false) => format!("FactorRatio<A, {size}, 2, Rest>"),
        },
        if is_whole && whole.abs() <= 4 { format!("T::{}", branch_name(whole)) } else { "NoName".into() },
        raise(halves),
        repeat(halves),
    );
    if halves.is_some() {
        put!(out, "impl Count for Halves<{size}> {{ type Exponent = {own}; }}");
    }
    if halves.is_some() && is_whole {
        put!(out, "impl InRange for {own} {{}}");
    }
}

pub fn table() -> String {
    let steps: String = STEPS.iter().map(|step| format!("type {}: Exponent;", step_name(*step))).collect();
    let mut out = format!(
        "pub trait Exponent: 'static {{ {steps} type Add<F: Exponent>: Exponent; type Neg: Exponent; \
         type Half: Exponent; type Third: Exponent; type Sign: Order; type Push<A: Atom, Rest: List>: List; \
         type Pick<T: Tree>: Tree; type Raise<R: Repr>: Repr; type Repeat<M: Amount>: Amount; }}"
    );
    (-MAX_HALVES..=MAX_HALVES).map(Some).chain([None]).for_each(|halves| one(halves, &mut out));
    out
}
