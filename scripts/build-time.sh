#!/usr/bin/env bash
# Measures build time and binary size beside uom and the last release, in new crates outside the checkout.
# Each time is CPU seconds, user and system, unless its row says otherwise: the middle one of three runs.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset CARGO_TARGET_DIR RUSTFLAGS RUSTC_WRAPPER
export CARGO_INCREMENTAL=0 TIMEFORMAT='%U %S'

new_crate() { # name, dependency
    mkdir -p "$1/src"
    printf '[package]\nname = "%s"\nedition = "2024"\n[dependencies]\n%s\n' "$1" "$2" > "$1/Cargo.toml"
    printf '[profile.release]\nstrip = true\nlto = true\ncodegen-units = 1\n' >> "$1/Cargo.toml"
    echo 'fn main() {}' > "$1/src/main.rs"
    (cd "$1" && cargo fetch --quiet)
}

seconds() { # crate, command to run before each run, cargo command
    for _ in 1 2 3; do
        (cd "$1" && $2 && { time cargo "$3" --quiet --offline 2>&3; } 3>&2 2>&1) | awk '{ print $1 + $2 }'
    done | sort -n | sed -n 2p
}

rebuild() { # crate, cargo command
    (cd "$1" && cargo "$2" --quiet --offline)
    seconds "$1" 'touch src/main.rs' "$2"
}

compare() { # row, ours, name of the other, its time
    awk -v row="$1" -v a="$2" -v other="$3" -v b="$4" \
        'BEGIN { printf "| %s | %.2f s | %s %.2f s | %.2f |\n", row, a, other, b, a / b }'
}

# 200 functions of six products and quotients each, over eight kinds of quantity.
formulas() {
    awk 'BEGIN {
        split("a b c d e f g h", name)
        state = 7
        for (n = 0; n < 200; n++) {
            formula = ""
            for (k = 0; k < 7; k++) {
                state = (state * 75 + 74) % 65537
                formula = formula (k == 0 ? "" : (k + n) % 2 ? " * " : " / ") name[state % 8 + 1]
            }
            printf "pub fn f%d(a: Length, b: Mass, c: Time, d: Velocity, e: Force, f: Energy, g: Power, h: Pressure) { let _ = %s; }\n", n, formula
        }
    }'
}

literals() { # count
    echo '#![allow(unused)] use units_core::prelude::*; fn main() {}'
    awk -v count="$1" 'BEGIN {
        split("m km/h kg*m/s^2 J/(kg*K) ft kW*h mol/l V/m psi lbf*ft", unit)
        for (n = 0; n < count; n++) printf "pub fn f%d() -> f64 { quantity!(%d.5 %s).value() }\n", n, n, unit[n % 10 + 1]
    }'
}

units_file() { # count
    awk -v count="$1" 'BEGIN { for (n = 0; n < count; n++) printf "[units.x%d]\nlabel = \"x%d\"\nscale = \"%d.5 ft\"\n", n, n, n }'
}

size() { # body of main
    printf '#![allow(unused)] use units_core::prelude::*;\nfn main() { let text: String = std::env::args().collect(); let x = text.len() as f64; %s }\n' "$1" > ours/src/main.rs
    (cd ours && cargo build --quiet --offline --release && wc -c < target/release/ours)
}

new_crate ours "units-core = { path = '$root' }"
new_crate peer 'uom = "0.38"'
printf '| Work | Ours | Beside | Ratio |\n|---|---|---|---|\n'

echo 'use units_core::prelude::*; fn main() { println!("{}", km(1.0).to(m).value()); }' > ours/src/main.rs
echo 'use uom::si::{f64::Length, length::*}; fn main() { println!("{}", Length::new::<kilometer>(1.0).get::<meter>()); }' > peer/src/main.rs
compare 'clean debug build' "$(seconds ours 'rm -rf target' build)" uom "$(seconds peer 'rm -rf target' build)"

mkdir released
git -C "$root" archive dc88423 | tar -x -C released
new_crate before "units-core = { path = '$work/released' }"
new_crate after "units-core = { path = '$root' }"
echo 'fn main() { println!("{}", units_core::parse_lenient("5 ft 11 in").unwrap()); }' | tee before/src/main.rs > after/src/main.rs
beside_release() { compare "$1" "$(seconds after 'rm -rf target' build)" dc88423 "$(seconds before 'rm -rf target' build)"; }
beside_release 'clean debug build that parses and prints'
TIMEFORMAT='%R 0' beside_release 'the same, in wall time'

# syn and its like are built once for both macros, so a project with serde's derive has paid for them.
serde='serde = { version = "1", features = ["derive"] }'
new_crate serde_alone "$serde"
new_crate serde_ours "$serde"$'\n'"units-core = { path = '$root' }"
new_crate serde_peer "$serde"$'\n''uom = "0.38"'
cp ours/src/main.rs serde_ours/src
cp peer/src/main.rs serde_peer/src
alone=$(seconds serde_alone 'rm -rf target' build)
added() { seconds "$1" 'rm -rf target' build | awk -v alone="$alone" '{ print $1 - alone }'; }
compare "added to a clean build with serde's derive" "$(added serde_ours)" uom "$(added serde_peer)"

{ echo '#![allow(unused)] use units_core::prelude::*; fn main() {}'; formulas; } > ours/src/main.rs
{ echo '#![allow(unused)] use uom::si::f64::*; fn main() {}'; formulas; } > peer/src/main.rs
compare 'check of 200 formulas' "$(rebuild ours check)" uom "$(rebuild peer check)"

literals 0 > ours/src/main.rs
empty=$(rebuild ours build)
literals 1000 > ours/src/main.rs
thousand=$(rebuild ours build)
literals 10000 > ours/src/main.rs
compare 'build of 1,000 quantity! calls' "$thousand" 'none' "$empty"
compare 'build of 10,000 quantity! calls' "$(rebuild ours build)" '1,000' "$thousand"

echo 'pub mod my { units_core::units!("units.toml"); } fn main() { let _ = my::parse("1 x1"); }' > ours/src/main.rs
units_file 300 > ours/units.toml
few=$(rebuild ours build)
units_file 3000 > ours/units.toml
compare 'build of 3,000 units' "$(rebuild ours build)" '300' "$few"

plain=$(size 'println!("{} m/s", x * 0.3048 / 2.0);')
printf '\n| Program | Bytes more than with f64 | Holds the unit table |\n|---|---|---|\n'
while IFS='|' read -r name body; do
    added=$(($(size "$body") - plain))
    echo "| $name | $added | $(grep -q furlong ours/target/release/ours && echo yes || echo no) |"
done <<'PROGRAMS'
computes and converts|println!("{} m/s", (ft(x).to(m) / s(2.0)).value());
also prints a quantity|println!("{}", ft(x).to(m) / kg(2.0));
parses|println!("{:?}", text.parse::<Length>().map(Quantity::value).map_err(|error| error.to_string()));
PROGRAMS
