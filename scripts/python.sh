#!/usr/bin/env bash
# Lints all the Python code, installs the package in each way that a user can, and tests it on every engine.
# UNITCONV is the tool, built with the feature `parquet`. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD package=$PWD/crates/units-python venv=$PWD/target/python/venv

if [ -z "${UNITCONV:-}" ]; then
    cargo build -p units-cli --features parquet
    export UNITCONV=$root/target/debug/unitconv
fi

java_version=$(java -version 2>&1 | sed -n '1s/.*version "\([0-9]*\).*/\1/p' || true)
if [ "${java_version:-0}" -lt 17 ]; then
    sudo=$([ "$(id -u)" = 0 ] || echo sudo)
    $sudo apt-get -o DPkg::Lock::Timeout=600 update -qq
    $sudo apt-get -o DPkg::Lock::Timeout=600 install -y -qq openjdk-17-jre-headless
    JAVA_HOME=$(echo /usr/lib/jvm/java-17-openjdk-*)
    export JAVA_HOME
fi

[ -x "$venv/bin/pip" ] || python3 -m venv "$venv"
export PATH=$venv/bin:$PATH PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1
pip install --quiet --requirement "$package/requirements-dev.txt"

scripts=(crates/units-locale/scripts crates/units-uncertain/benches)
ruff check --no-cache --config "$package/pyproject.toml" "${scripts[@]}"
ruff format --no-cache --config "$package/pyproject.toml" --check "${scripts[@]}"
# `uncertainties` has no types.
mypy --strict --ignore-missing-imports --cache-dir target/python/mypy-scripts "${scripts[@]}"

cd "$package"
ruff check --no-cache .
ruff format --no-cache --check .
mypy --cache-dir "$root/target/python/mypy"
export CARGO_TARGET_DIR=$root/target/python
cargo fmt --check
cargo clippy --all-targets -- -D warnings

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export MATURIN_PEP517_ARGS="--profile dev"
pip install --quiet --no-build-isolation --no-deps --force-reinstall "$package"

# A git URL sees only what is committed. Its wheel goes where there is no engine at all.
pip wheel --quiet --no-deps "git+file://$root@$(git -C "$root" rev-parse HEAD)#subdirectory=crates/units-python"
python -m venv --without-pip bare
pip --python bare/bin/python install --quiet unitconv-*-abi3-*.whl
bare/bin/python -c 'import unitconv; assert unitconv.parse(["8 lb 6 oz"], "oz") == [134]'

pytest -p no:cacheprovider --quiet "$package/tests" "$@"
