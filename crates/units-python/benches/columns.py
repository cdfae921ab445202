"""Times unitconv beside its peers. Each figure is a ratio of the least of several interleaved runs.

Install the package as a release build, and run `python benches/columns.py [PROGRAM]`. With the path of the
tool, it also measures Parquet, for which it needs GNU time.
"""

import functools
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import duckdb
import numpy as np
import pint
import pyarrow as pa
import pyarrow.parquet as pq
import unitconv

RANDOM = np.random.default_rng(1)
ROWS = 10_000_000
Work = Callable[[], object]


def compare(title: str, first: Work, second: Work, runs: int = 9, scale: float = 1) -> None:
    """Prints the processor time of `first`, times `scale`, over that of `second`."""
    least = [float("inf")] * 2
    for _ in range(runs):
        for index, work in enumerate([first, second]):
            start = time.process_time()
            work()
            least[index] = min(least[index], time.process_time() - start)
    above, below = scale * least[0], least[1]
    print(f"{title:58} {above / below:8.2f}  ({1e3 * above:.1f} ms / {1e3 * below:.1f} ms)", flush=True)


def texts(rows: int, units: list[str]) -> list[str]:
    values = RANDOM.uniform(0, 100, rows)
    return [f"{value:.1f} {unit}" for value, unit in zip(values, RANDOM.choice(units, rows), strict=True)]


def parsing() -> None:
    registry = pint.UnitRegistry()

    def by_pint(column: list[str]) -> object:
        return [registry.Quantity(text).m_as("m") for text in column]

    for kind, units in [("symbols", ["km", "m", "mi", "ft"]), ("names", ["kilometers", "miles", "feet"])]:
        column = texts(100_000, units)
        # pint takes each text alone, so a twentieth of them takes a twentieth of its time.
        slow = functools.partial(by_pint, column[:5000])
        fast = functools.partial(unitconv.parse, pa.array(column), "m")
        compare(f"parse 100,000 {kind}: pint / unitconv", slow, fast, runs=3, scale=20)
    small, large = (pa.array(texts(rows, ["km", "m", "mi", "ft"])) for rows in (100_000, 1_000_000))
    compare(
        "parse: 1,000,000 rows / 100,000",
        lambda: unitconv.parse(large, "m"),
        lambda: unitconv.parse(small, "m"),
    )


def converting() -> None:
    floats = RANDOM.uniform(0, 100, ROWS)
    wholes, part = floats.astype(np.int64), floats[: ROWS // 10]
    units = pa.array(["km", "m", "mi", "ft"]).take(RANDOM.integers(0, 4, ROWS))
    cases: dict[str, tuple[Work, Work]] = {
        "ft to m": (lambda: unitconv.convert(floats, "ft", "m"), lambda: floats * 0.3048),
        "°F to °C": (lambda: unitconv.convert(floats, "°F", "°C"), lambda: floats * (5 / 9) - 160 / 9),
        "integers": (lambda: unitconv.convert(wholes, "ft", "m"), lambda: wholes * 0.3048),
        "a unit in each row": (lambda: unitconv.convert(floats, units, "m"), lambda: floats * 0.3048),
    }
    for title, (ours, theirs) in cases.items():
        compare(
            f"convert 10,000,000, {title}: unitconv / numpy", ours, theirs, runs=3 if "row" in title else 15
        )
    compare(
        "convert 1,000,000, dBm to W: unitconv / numpy",
        lambda: unitconv.convert(part, "dBm", "W"),
        lambda: 10 ** (part / 10 - 3),
        runs=3,
    )
    compare(
        "convert: 10,000,000 rows / 1,000,000", cases["ft to m"][0], lambda: unitconv.convert(part, "ft", "m")
    )


def sql() -> None:
    connection = duckdb.connect(config={"threads": 1})
    unitconv.duckdb.register(connection)
    connection.sql("create table t as select random() * 100 as feet from range(2000000)")
    scale, offset = unitconv.factor("ft", "m")
    compare(
        "DuckDB, 2,000,000 rows: convert_units / factor",
        lambda: connection.execute("select sum(convert_units(feet, 'ft', 'm')) from t").fetchall(),
        lambda: connection.execute("select sum(feet * ? + ?) from t", [scale, offset]).fetchall(),
        runs=3,
    )


def parquet(program: str) -> None:
    """Each file is one row group, which is the worst case for memory."""
    schema = pa.schema([pa.field("d", pa.float64(), metadata={"unit": "mi"}), pa.field("n", pa.int64())])
    found = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table.parquet")
        for rows in 500_000, 5_000_000:
            table = pa.table([RANDOM.uniform(0, 100, rows), np.arange(rows)], schema)
            pq.write_table(table, path, row_group_size=rows)
            command = [
                "time",
                "-f",
                "%U %S %M",
                program,
                "parquet",
                path,
                "--to",
                "d=km",
                "--output",
                f"{path}.new",
            ]
            user, system, peak = map(
                float, subprocess.run(command, capture_output=True, check=True).stderr.split()
            )
            found.append((user + system, peak / 1024))
    for title, unit, small, large in zip(["time", "peak memory"], ["s", "MiB"], *found, strict=True):
        title = f"Parquet, {title}: 5,000,000 rows / 500,000"
        print(f"{title:58} {large / small:8.2f}  ({large:.2f} {unit} / {small:.2f} {unit})")


if __name__ == "__main__":
    parsing()
    converting()
    sql()
    for program in sys.argv[1:]:
        parquet(program)
