"""Numbers, lists, settings and errors: what needs no engine."""

import doctest
import math
import pickle
import subprocess
import sys
import threading
import time
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import pyarrow as pa
import pytest
import unitconv
from unitconv import UnitError, Units


@pytest.mark.parametrize(
    ("value", "source", "to", "expected"),
    [
        (3, "ft", "m", 0.9144),
        (98.6, "F", "C", 37.0),
        (Decimal("2.5"), "km", "m", 2500.0),
        (Fraction(1, 2), "h", "min", 30.0),
        (2, "uF", "F", 2e-6),
        (20, "km/l", "L/100km", 5.0),
        (30, "dBm", "W", 1.0),
        (2, "0.3048 m", "inch", 24.0),
        (None, "ft", "m", None),
    ],
)
def test_a_number_converts(value: Any, source: str, to: str, expected: float | None) -> None:
    assert unitconv.convert(value, source, to) == expected


def test_lists_keep_their_nulls() -> None:
    assert unitconv.convert([1, None, 2.5], "km", "m") == [1000.0, None, 2500.0]
    assert unitconv.convert((1, 2, 3), ["km", None, "m"], ["m", "m", "cm"]) == [1000.0, None, 300.0]
    assert unitconv.parse(["8 lb 6 oz", None, math.nan], "oz") == [134.0, None, None]
    assert unitconv.parse(["1 km", "1 h"], ["m", "s"]) == [1000.0, 3600.0]
    assert unitconv.parse(["1 W"], "dBm") == [30.0]
    assert unitconv.convert([], "km", "m") == unitconv.convert([], [], "m") == unitconv.parse([], "m") == []


@pytest.mark.parametrize("bad", ["heavy", "5 m", "", "5", 5, "\ud800", "1" * 5000 + " kg"])
def test_a_bad_text_names_its_row_or_is_null(bad: Any) -> None:
    with pytest.raises(UnitError, match="^row 1, '") as caught:
        unitconv.parse(["1 kg", bad], "g")
    assert caught.value.row == 1
    assert len(str(caught.value)) < 300
    assert unitconv.parse(["1 kg", bad], "g", errors="null") == [1000.0, None]


@pytest.mark.parametrize(
    "bad", [2**53 + 1, -(2**53) - 1, 10**400, Decimal(2**53 + 1), Decimal("1e400"), "5", True, 1j, 1e308]
)
def test_a_number_is_never_changed_silently(bad: Any) -> None:
    with pytest.raises(UnitError, match="^row 1, "):
        unitconv.convert([2**60, bad], "km", "m")
    assert unitconv.convert([2**60, bad], "km", "m", errors="null") == [2**60 * 1000, None]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([1], "kgs per", "g"), "kgs per|per"),
        (([1], "kg", "m"), "mass is not length"),
        (([1], ["kg"], "grm"), "grm"),
        (([1], "\ud800", "g"), "."),
        (([1, 2], ["kg"], "g"), "2 values but 1 units"),
        (({1}, "kg", "g"), "type set"),
        (("5 kg", "kg", "g"), "`parse`"),
        (([1], None, "g"), "NoneType"),
        ((pa.table({"a": [1]}), "kg", "g"), "type Table"),
    ],
)
def test_a_mistake_in_the_whole_call_always_raises(arguments: Any, message: str) -> None:
    with pytest.raises(ValueError, match=message):
        unitconv.convert(*arguments, errors="null")


def test_one_value_has_no_row() -> None:
    with pytest.raises(UnitError, match=r"^'5 m': ") as caught:
        unitconv.parse("5 m", "kg")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (copy.row, copy.text, str(copy)) == (None, "5 m", str(caught.value))


def test_a_factor_is_a_scale_and_an_offset() -> None:
    assert unitconv.factor("ft", "m") == (0.3048, 0.0)
    assert unitconv.factor("°F", "K") == (5 / 9, float(Fraction(45967, 180)))
    assert unitconv.factor("rpm", "Hz") == (1 / 60, 0.0)
    assert unitconv.factor("dBW", "dBm") == (1.0, 30.0)
    assert Units("cf").factor("days since 1970-01-02", "hours since 1970-01-01") == (24.0, 24.0)
    for source, to in [("mpg", "L/100km"), ("dBm", "W"), ("W", "dBm")]:
        with pytest.raises(UnitError, match="no scale and offset"):
            unitconv.factor(source, to)


def test_settings_change_the_reading() -> None:
    assert Units(conventions=["imperial"]).convert(1, "gal", "l") == 4.54609
    assert Units(conventions="decimal-bytes").convert(1, "GB", "MB") == 1000
    assert Units(decimal_mark=",").parse("1,250 kg", "g") == 1250
    assert Units(standard="ucum").convert(1, "C", "A.s") == 1
    assert Units(standard="ucum", decimal_mark=",").parse("6,2 10*3/uL", "10*9/L") == 6.2


@pytest.mark.parametrize(
    "settings",
    [
        {"standard": "iso"},
        {"conventions": ["martian"]},
        {"decimal_mark": ";"},
        {"files": ["no such file.toml"]},
        {"files": [__file__]},
        {"standard": "ucum", "conventions": ["imperial"]},
    ],
)
def test_a_bad_setting_raises(settings: dict[str, Any]) -> None:
    with pytest.raises(UnitError):
        Units(**settings)


def test_a_pickle_carries_its_files(shop_file: Path) -> None:
    pickled = pickle.dumps(Units(files=[shop_file], decimal_mark=","))
    shop_file.unlink()
    assert pickle.loads(pickled).parse("1,5 pallets", "kg") == 72


@pytest.mark.parametrize(
    ("engine", "column"),
    [(None, "[1.0]"), ("numpy", "numpy.ones(1)"), ("polars", "polars.Series([1.0])")],
)
def test_no_other_engine_is_imported(engine: str | None, column: str) -> None:
    script = f"""
import sys, unitconv{f", {engine}" if engine else ""}
unitconv.convert({column}, "ft", "m")
print(*{{"numpy", "pyarrow", "pandas", "polars", "duckdb", "pyspark"}} & set(sys.modules))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == (engine or "")


def test_other_threads_run_meanwhile() -> None:
    texts = pa.array(["5 ft 3 in"] * 2000)
    unitconv.parse(texts, "m")
    started, done, seen = threading.Event(), [], []

    def watch() -> None:
        started.wait()
        seen.append(len(done))

    watcher = threading.Thread(target=watch)
    interval = sys.getswitchinterval()
    # Python now switches threads only where one gives up the lock.
    sys.setswitchinterval(1000)
    try:
        watcher.start()
        time.sleep(0.01)
        started.set()
        while not seen and len(done) < 1000:
            done.append(unitconv.parse(texts, "m"))
    finally:
        sys.setswitchinterval(interval)
    watcher.join()
    assert seen[0] < 1000


def test_the_examples_of_the_manual_hold() -> None:
    readme = Path(__file__).parents[1] / "README.md"
    for results in doctest.testmod(unitconv), doctest.testfile(str(readme), module_relative=False):
        assert results.attempted > 0
        assert results.failed == 0
