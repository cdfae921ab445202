#!/usr/bin/env bash
# Builds a new crate on every crate that the workspace publishes, and runs the first example of each README in it:
# once from a git URL, which sees only what is committed, and once from the packages.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Only other people's crates are reused from it, since ours come from a new commit or a new path.
export CARGO_TARGET_DIR=$root/target/others CARGO_PROFILE_DEV_DEBUG=false

fail() {
    echo "new user: $*" >&2
    exit 1
}

first_example() { # a crate
    awk '/^```/ && inside { exit } inside; /^```rust$/ { inside = 1 }' "$work/packages/$1/README.md"
}

# The crates of other people that an example names, as its own crate depends on them.
named_dependencies() { # a crate
    local name
    for name in $(first_example "$1" | grep -oE '\b[a-z][a-z0-9_]*::' | tr -d : | grep -v '^units_' | sort -u); do
        sed -nE "/^\[(dev-)?dependencies\.${name//_/[-_]}\]/,/^$/{s/^\[dev-/[/; /^optional/d; p; /^$/q}" \
            "$work/packages/$1/Cargo.toml" > "$work/dependencies/$name"
    done
}

own_units() {
    cat <<'RUST'
use units_core::prelude::*;

mod my {
    units_core::units!("units.toml");
}
use my::*;

#[derive(Default, Dimensioned)]
struct Bridge {
    span: Quantity<Smoot>,
}

fn main() -> Result<(), units_core::Error> {
    let mut bridge = Bridge::default();
    bridge.set("span", my::parse("134 in")?)?;
    assert_eq!(bridge.span, quantity!(2 smoot));
    Ok(())
}
RUST
}

new_crate() { # its folder, and the source of each library, with NAME for the name
    local crate
    mkdir -p "$1/src"
    cd "$1"
    printf '[package]\nname = "user"\nedition = "2024"\n[dependencies]\n' > Cargo.toml
    cp "$root/examples/units.toml" .
    own_units > src/main.rs
    : > src/lib.rs
    for crate in "${libraries[@]}"; do
        echo "$crate = { ${2//NAME/$crate} }" >> Cargo.toml
        printf '```\n%s\n```\n' "$(first_example "$crate")" > "src/$crate.md"
        echo "#[doc = include_str!(\"$crate.md\")] pub mod example_of_${crate//-/_} {}" >> src/lib.rs
    done
    find "$work/dependencies" -type f -exec cat {} + >> Cargo.toml
}

mkdir "$work"/{packages,dependencies}
cd "$root"
cargo package --quiet --workspace --allow-dirty --no-verify --target-dir "$work/packaged"
libraries=() tools=()
for package in "$work"/packaged/package/*.crate; do
    crate=$(basename "${package%-[0-9]*}")
    mkdir "$work/packages/$crate"
    tar -xmzf "$package" -C "$work/packages/$crate" --strip-components 1
    for file in README.md LICENSE-APACHE LICENSE-MIT; do
        [ -s "$work/packages/$crate/$file" ] || fail "the package $crate has no $file: add it beside its Cargo.toml"
    done
    if grep -q '^\[\[bin\]\]' "$work/packages/$crate/Cargo.toml"; then
        tools+=("$crate")
    # The crates beneath the core are built as its dependencies.
    elif ! grep -q "^$crate = " <(sed -n '/^\[dependencies\]/,/^$/p' Cargo.toml); then
        [[ $(first_example "$crate") = *assert* ]] || fail "the first \`rust\` example of $crate's README asserts nothing"
        libraries+=("$crate")
        named_dependencies "$crate"
    fi
done

new_crate "$work/git" "git = \"file://$root\", rev = \"$(git rev-parse HEAD)\""
cargo run --quiet
cargo test --quiet --doc
echo "new user: ${libraries[*]} from a git URL"

# scripts/install-cli.sh takes the tool from git. Here it shares one build with the libraries.
new_crate "$work/user" 'path = "../packages/NAME"'
for crate in "${tools[@]}"; do
    mv "$work/packages/$crate" .
done
printf '[workspace]\nmembers = [%s]\n[patch.crates-io]\n' "$(printf '"%s", ' "${tools[@]}")" >> Cargo.toml
for crate in "$work"/packages/*; do
    echo "$(basename "$crate") = { path = \"$crate\" }" >> Cargo.toml
done
cargo build --quiet --workspace
"$CARGO_TARGET_DIR/debug/user"
cargo test --quiet --workspace --doc
diff <("$CARGO_TARGET_DIR/debug/unitconv" "26.2 mi" km) - <<< '42.1648128 km'
echo "new user: ${libraries[*]} ${tools[*]} from the packages"
