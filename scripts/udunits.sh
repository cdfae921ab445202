#!/usr/bin/env bash
# Checks the CF codes that units-standards writes against UDUNITS-2, and installs that if it is missing.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v udunits2 >/dev/null; then
    sudo=$([ "$(id -u)" = 0 ] || echo sudo)
    $sudo apt-get update -qq
    $sudo apt-get install -y -qq udunits-bin
fi
cargo run --quiet -p units-standards --example udunits
