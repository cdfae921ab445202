"""`unitconv parquet`, on files that the engines write and then read back."""

import json
import os
import pty
import subprocess
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from conftest import Tool, program


def write(path: Path, columns: dict[str, Any], units: dict[str, str], **options: Any) -> Path:
    table = pa.table(columns)
    fields = [
        field.with_metadata({"unit": units[field.name]}) if field.name in units else field
        for field in table.schema
    ]
    pq.write_table(table.cast(pa.schema(fields, options.pop("footer", None))), path, **options)
    return path


def units_of(path: Path) -> dict[str, str]:
    return {
        field.name: field.metadata[b"unit"].decode()
        for field in pq.read_schema(path)
        if b"unit" in (field.metadata or {})
    }


@pytest.fixture
def path(tmp_path: Path) -> Path:
    return tmp_path / "table.parquet"


@pytest.mark.parametrize("codec", ["none", "snappy", "gzip", "brotli", "lz4", "zstd"])
def test_all_else_is_kept(tool: Tool, path: Path, codec: str) -> None:
    columns = {
        "at": pa.array([datetime(2020, 1, 1)] * 3, pa.timestamp("s", "Europe/Oslo")),
        "nest": [{"a": [1.5], "b": "x"}, None, {"a": [], "b": None}],
        "distance": pa.array([1, None, 10], pa.int16()),
        "kind": pa.array(["a", "b", "a"]).dictionary_encode(),
        "air": pa.array([32, 98.6, None], pa.float32()),
        "price": [Decimal("1.50")] * 3,
        "speed": [1.0, float("inf"), -2.0],
    }
    options = {"compression": codec, "row_group_size": 2, "write_page_index": True, "footer": {"note": "mi"}}
    write(path, columns, {"distance": "mi", "air": "°F", "speed": "kn"}, **options)
    old, old_groups = pq.read_table(path), pq.read_metadata(path)
    done = tool("parquet", path, "--to", "distance=km", "--to", "air=C", "--output", path)
    new, new_groups = pq.read_table(path), pq.read_metadata(path)

    assert done.stderr == done.stdout == ""
    assert new["distance"].to_pylist() == [1.609344, None, 16.09344]
    assert new["air"].equals(pa.chunked_array([[0, 37, None]], pa.float32()))
    assert units_of(path) == {"distance": "km", "air": "°C", "speed": "kn"}
    assert new.drop_columns(["distance", "air"]).equals(
        old.drop_columns(["distance", "air"]), check_metadata=True
    )
    assert new_groups.num_row_groups == 2
    for leaf in range(new_groups.num_columns):
        assert (
            new_groups.row_group(1).column(leaf).compression
            == old_groups.row_group(1).column(leaf).compression
        )
    assert pl.scan_parquet(path).filter(pl.col("distance") > 12).collect()["speed"].to_list() == [-2]
    assert duckdb.sql(f"select distance from '{path}' where speed < 0").fetchall() == [(16.09344,)]


def test_a_name_that_states_the_unit_changes_too(tool: Tool, path: Path) -> None:
    write(path, {"depth_ft": [10], "ΔT (°F)": [9.0], "load": ["8 lb 6 oz"], "cap": [2.0]}, {"cap": "uF"})
    tool("parquet", path, "-t", "depth=m", "-t", "2=°C", "-t", "load=oz", "-t", "cap=F", "-o", path)
    assert pq.read_table(path).to_pylist() == [{"depth_m": 3.048, "ΔT (°C)": 5, "load": 134, "cap": 2e-6}]
    assert units_of(path) == {"depth_m": "m", "ΔT (°C)": "K", "load": "oz", "cap": "farad"}


def test_a_stored_size_is_read_back(tool: Tool, path: Path, shop_file: Path) -> None:
    write(path, {"load": [96], "p": [202650]}, {"load": "kg", "p": "Pa"})
    tool("parquet", path, "--units", shop_file, "--to", "load=pallet", "--to", "p=atm", "-o", path)
    assert (pq.read_table(path).to_pylist(), units_of(path)) == (
        [{"load": 2, "p": 2}],
        {"load": "48 kg", "p": "101325 Pa"},
    )
    tool("parquet", path, "--si", "-o", path)
    assert (pq.read_table(path).to_pylist(), units_of(path)) == (
        [{"load": 96, "p": 202650}],
        {"load": "kg", "p": "Pa"},
    )


def test_si_converts_what_is_clear_and_explain_converts_nothing(tool: Tool, path: Path) -> None:
    columns = {"d": [1], "id": [7], "track": [[1.0]], "v": [2], "u": ["km"]}
    before = write(path, columns, {"d": "km", "track": "km"}).read_bytes()
    flags = ["--si", "--unit-column", "v=u", "-o", path]
    assert 'column 1 "d": from km to m' in tool("parquet", path, *flags, "--explain").stdout
    assert path.read_bytes() == before
    warnings = tool("parquet", path, *flags).stderr
    assert '"id"' in warnings
    assert '"track"' in warnings
    assert pq.read_table(path).to_pylist() == [{"d": 1000, "id": 7, "track": [1], "v": 2000, "u": "m"}]


def test_the_flags_of_csv_apply(tool: Tool, path: Path) -> None:
    columns = {"a": [1, -999, -9999], "b": ["1,5", "n/a", "2 km"], "v": [1, 2, None], "u": ["km", None, "ft"]}
    write(path, columns, {"a": "km"})
    flags = "--to a=km --from a=mi --missing -999 --digits 3 --to b=m --from b=km --decimal-mark comma"
    warnings = tool(
        "parquet", path, *flags.split(), "--unit-column", "v=u", "-t", "v=m", "-f", "v=cm", "-o", path
    ).stderr
    expected = {"a": [1.61, -999, -16100], "b": [1500, None, 2000], "v": [1000, 0.02, None], "u": ["m"] * 3}
    assert pq.read_table(path).to_pydict() == expected
    assert "--from" in warnings
    assert "-9999" in warnings


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--to d=kg", "length is not mass"),
        ("--to n=m", "--from"),
        ("--to v=m --unit-column v=u", 'row 1, "2.0 kg"'),
        ("--to big=m --from big=km", 'row 1, "9007199254740993 km"'),
        ("--to track=m --from track=km", "list or a struct"),
        ("--to height=m", 'no column "height"'),
    ],
)
def test_a_failure_leaves_the_output_as_it_was(tool: Tool, path: Path, flags: str, message: str) -> None:
    columns = {
        "d": [1, 2],
        "n": [1, 2],
        "big": [1, 2**53 + 1],
        "track": [[1], [2]],
        "v": [1, 2],
        "u": ["mm", "kg"],
    }
    before = write(path, columns, {"d": "km"}, row_group_size=1).read_bytes()
    assert message in tool("parquet", path, *flags.split(), "-o", path, status=1).stderr
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]


def test_a_column_of_units_is_not_left_behind(tool: Tool, path: Path) -> None:
    write(path, {"v": [1], "unit": ["km"]}, {})
    assert "--unit-column" in tool("parquet", path, "-t", "v=m", "-f", "v=km", "-o", path, status=1).stderr


def test_damage_is_named_in_any_column(tool: Tool, path: Path) -> None:
    columns = {"d": range(5000), "other": range(5000)}
    whole = write(path, columns, {"d": "km"}, write_page_checksum=True).read_bytes()
    inside = pq.read_metadata(path).row_group(0).column(1).data_page_offset + 500
    for damaged in (
        b"",
        b"d\n1\n",
        whole[:-1],
        whole[:900] + whole[-900:],
        whole[:inside] + b"junk" + whole[inside + 4 :],
    ):
        path.write_bytes(damaged)
        error = tool("parquet", path, "--to", "d=m", "-o", path.with_name("out"), status=1).stderr
        assert error.startswith(f"error: {path}: it is cut short, damaged or not Parquet")
        assert list(path.parent.iterdir()) == [path]


def test_an_empty_table_converts(tool: Tool, path: Path) -> None:
    write(path, {"d": pa.array([], pa.int8())}, {"d": "km"})
    tool("parquet", path, "--to", "d=m", "-o", path)
    assert (pq.read_table(path).num_rows, units_of(path)) == (0, {"d": "m"})


def test_a_terminal_shows_progress(path: Path) -> None:
    write(path, {"d": [1]}, {"d": "km"})
    screen, terminal = pty.openpty()
    command = [program(), "parquet", path, "--to", "d=m", "-o", path]
    subprocess.run(command, stderr=terminal, env={"TERM": "xterm"}, check=True)
    os.write(terminal, b"end")
    assert b"%" in os.read(screen, 10_000)


def test_check_compares_meanings(tool: Tool, tmp_path: Path) -> None:
    first, same, other, bare = (
        write(tmp_path / name, {"v": [1], "t": [1]}, units)
        for name, units in [
            ("first", {"v": "km/h", "t": "psu"}),
            ("same", {"v": "kilometer / hour", "t": "psu"}),
            ("other", {"v": "mph", "t": "psu"}),
            ("bare", {"v": "km/h"}),
        ]
    )
    assert tool("parquet", "--check", first, same).stderr == ""
    assert f"no unit in {bare}" in tool("parquet", "--check", first, bare).stderr
    error = tool("parquet", "--check", first, same, other, status=1).stderr
    assert f'column "v" has "km/h" in {first} and "mph" in {other}' in error


def test_pandas_reads_its_own_types_and_attrs_back(tool: Tool, path: Path) -> None:
    frame = pd.DataFrame(
        {"d": pd.array([1, None], "Int64"), "at_km": [1.0, 2.0], "t": pd.to_datetime([0, 1], utc=True)}
    )
    frame.attrs = {"units": {"d": "km", "at_km": "km"}, "by": "survey"}
    frame.set_index("at_km").to_parquet(path)
    tool("parquet", path, "--to", "d=mm", "--to", "at=m", "-o", path)
    new = pd.read_parquet(path)
    assert new["d"].equals(pd.Series([1e6, None], pd.Index([1000.0, 2000.0]), "Float64"))
    assert (new.index.name, new.attrs) == ("at_m", {"units": {"d": "mm", "at_m": "m"}, "by": "survey"})
    assert json.loads(pq.read_metadata(path).metadata[b"PANDAS_ATTRS"]) == new.attrs
