"""pint and astropy read the units that we store as we do."""

import json
from pathlib import Path
from typing import Any

import astropy.units as u
import pint
import pytest
import unitconv
from conftest import Tool
from unitconv import UnitError, Units

PINT = pint.UnitRegistry()
PREFIXES = ["", *"qryzafpnumcdhkMGTPEZYRQ", "da", "Ki", "Mi", "Gi", "Ti", "Pi", "Ei", "Zi", "Yi"]
COMPOUNDS = ["{}/s", "kg*{}^2/(h*A)", "1/{}", "{}^(1/2)", "ppm/{}"]
# astropy rounds the pound-force and the gallon to eight digits.
TOLERANCE = 1e-7


def by_astropy(text: str) -> tuple[float, float, u.UnitBase]:
    """What 0 and 1 of a unit are in base units, and those."""
    with u.imperial.enable():
        unit = u.Unit(text)
    if unit.physical_type == "temperature":
        return *unit.to(u.K, [0, 1], u.temperature()), u.K
    base = unit.decompose()
    return 0, base.scale, u.CompositeUnit(1, base.bases, base.powers)


def by_pint(text: str, base: u.UnitBase) -> list[float]:
    # pint takes a size as an expression, not as a unit.
    one = PINT.Quantity(1, text) if text[0] not in "0123456789" else PINT.Quantity(text)
    target = "*".join(f"{word}**{float(power)}" for word, power in zip(base.bases, base.powers, strict=True))
    return [PINT.Quantity(value * one.magnitude, one.units).to(target).magnitude for value in (0, 1)]


def check(ours: str) -> str:
    text = unitconv.spelling(ours)
    zero, one, base = by_astropy(text)
    words = [f"{word}^({round(2 * power)}/2)" for word, power in zip(base.bases, base.powers, strict=True)]
    target = "*".join(words) or "scalar"
    # As text, `C` would be read to fit whatever the others make of it.
    assert unitconv.parse(f"1 {ours}", target) == pytest.approx(one, rel=TOLERANCE, abs=0), (ours, text)
    for reading in unitconv.convert([0, 1], text, target), by_pint(text, base):
        assert reading == pytest.approx([zero, one], rel=TOLERANCE, abs=0), (ours, text)
    return text


def is_unit(text: str) -> bool:
    """Points, levels and gains have tests of their own."""
    try:
        level_or_point = unitconv.spelling(text) in ("Pag", "pH_unit", "decibel_unloaded")
    except UnitError:
        return False
    return not level_or_point and "dB" not in unitconv.spelling(text)


@pytest.fixture(scope="module")
def catalog(tool: Tool) -> list[dict[str, Any]]:
    return json.loads(tool("list", "--json").stdout)


def test_every_linear_unit_with_every_prefix_is_read_alike(catalog: list[dict[str, Any]]) -> None:
    linear = [unit["symbol"] for unit in catalog if unit.get("offset") == 0]
    others = {unit["symbol"] for unit in catalog} - set(linear)
    texts = {prefix + symbol for symbol in [*linear, "L", "bit"] for prefix in PREFIXES} - others
    written = [check(text) for text in texts if is_unit(text)]
    assert len(linear) > 500
    assert len(written) > 1500


def test_compounds_are_read_alike(catalog: list[dict[str, Any]]) -> None:
    linear = [unit["symbol"] for unit in catalog if unit.get("offset") == 0 and unit["symbol"].isalpha()]
    texts = [form.format(symbol) for symbol in linear for form in COMPOUNDS]
    assert len([check(text) for text in texts if is_unit(text)]) > 1000


def test_a_point_or_a_level_is_read_alike_or_refused(catalog: list[dict[str, Any]]) -> None:
    others = [unit["name"] for unit in catalog if unit.get("offset") != 0]
    assert len(others) > 15
    for name in others:
        text = unitconv.spelling(name)
        assert unitconv.convert(7, name, text) == 7
        try:
            zero, one, base = by_astropy(text)
            assert unitconv.convert([0, 1], name, str(base)) == pytest.approx([zero, one])
        except ValueError as error:
            refusal = str(error)
            assert "did not parse" in refusal
        try:
            seven = PINT.Quantity(7, text).to_base_units()
        except (pint.PintError, AssertionError):
            continue
        assert unitconv.convert(7, name, f"{seven.units:~C}") == pytest.approx(seven.magnitude)


@pytest.mark.parametrize(
    ("ours", "stored"),
    [
        ("C", "°C"),
        ("F", "°F"),
        ("coulomb", "coulomb"),
        ("mg/dL", "mg/dL"),
        ("miles per hour", "mi/h"),
        ("feet", "ft"),
        ("in", "inch"),
        ("psi", "psi"),
        ("kWh", "kW*h"),
        ("MB", "MiB"),
        ("W/(m*degC)", "W/(m*K)"),
        ("L/100km", "1e-8 m^2"),
        ("atm", "101325 Pa"),
    ],
)
def test_usual_units_keep_usual_spellings(ours: str, stored: str) -> None:
    assert check(ours) == stored


def test_a_gain_is_in_decibels() -> None:
    assert unitconv.spelling("decibel") == "dB"
    assert (10 * u.Unit("dB")).to(u.dex).value == 1
    assert PINT.Quantity(10, "dB").to("").magnitude == pytest.approx(10)
    assert u.Unit(unitconv.spelling("bel")) == u.dex


def test_own_units_and_conventions_are_stored_by_size(shop_file: Path) -> None:
    assert Units(files=shop_file).spelling("pallet") == "48 kg"
    assert Units(conventions="imperial").spelling("gallon") == "0.00454609 m^3"
    assert Units(conventions="decimal-bytes").spelling("MB") == "8000000 bit"
