#!/usr/bin/env bash
# Installs `unitconv` from a git URL, which sees only what is committed, and runs it outside the checkout.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --locked --debug --root "$work" --target-dir "$root/target/others" \
    --git "file://$root" --rev "$(git -C "$root" rev-parse HEAD)" units-cli
PATH=$work/bin:$PATH

diff <(unitconv "26.2 mi" km) - <<< '42.1648128 km'
diff <(echo '-40 °C to °F' | unitconv) - <<< '-40 °F'

printf '[units]\npallet = "48 kg"\n' > units.toml
unitconv check units.toml
printf 'item;load (pallets)\ntiles;1.200\nsand;0,5\n' > stock.csv
unitconv csv stock.csv --units units.toml --to load=kg --output stock.csv
diff stock.csv <(printf 'item;load (kg)\ntiles;57600\nsand;24\n')

if unitconv "1 kg" m 2> error.txt; then
    echo "a mass became a length" >&2
    exit 1
fi
grep -q 'mass is not length' error.txt
echo "unitconv: installs and runs"
