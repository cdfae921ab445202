"""Each place that states a unit is read, and is true afterwards."""

import io
from pathlib import Path

import astropy.units as u
import duckdb
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from astropy.coordinates import SkyCoord
from astropy.io import votable
from astropy.table import MaskedColumn, QTable, Table
from conftest import Tool
from pyspark.sql import SparkSession
from pyspark.sql.functions import col


@pytest.fixture
def path(tmp_path: Path) -> Path:
    return tmp_path / "table.parquet"


def footer(path: Path) -> dict[str, str]:
    """Its entries, which the copy in the stored schema must agree with."""
    entries = dict(pq.read_metadata(path).metadata)
    del entries[b"ARROW:schema"]
    assert entries == (pq.read_schema(path).metadata or {})
    return {key.decode(): value.decode() for key, value in entries.items()}


def test_astropy_reads_its_quantities_back(tool: Tool, path: Path) -> None:
    columns = {
        "v": [1.0] * u.km / u.s,
        "w": [2.0] * u.km / u.s,
        "depth_m": [0.3048] * u.m,
        "t": [100.0] * u.deg_C,
        "q": [3.0] * u.C,
        "size": [1.0] * u.MB,
        "flux": [5.0] * u.Unit("1e-17 erg / (Angstrom s cm2)"),
        "at": SkyCoord([1.0] * u.deg, [2.0] * u.deg),
    }
    meta = {"note": 'a: "b", ß\n\nc', "when": "2020-01-01", "n": 3, "pair": (1, None), "empty": ""}
    QTable(columns, meta=meta).write(path)
    targets = ["v=m/s", "depth=ft", "t=K", "q=mC", "size=kB", "flux=W/m^3", "at.ra=arcmin"]
    tool("parquet", path, *(f"--to={target}" for target in targets), "-o", path)
    new = QTable.read(path)
    values = {name: new[name].value[0] for name in new.colnames[:-1]}
    assert values == pytest.approx(
        {"v": 1000, "w": 2, "depth_ft": 1, "t": 373.15, "q": 3000, "size": 1000, "flux": 5e-10}
    )
    for old, name in zip(list(columns.values())[:-1], new.colnames, strict=False):
        assert new[name].to_value(old.unit, u.temperature()) == pytest.approx(old.value)
    assert (new["at"].ra.deg[0], new["at"].dec.deg[0]) == pytest.approx((1, 2))
    assert dict(new.meta) == meta
    tool("parquet", path, "--to", "depth=m", "-o", path)
    assert QTable.read(path)["depth_m"][0] == 0.3048 * u.m


def test_astropy_keeps_its_masks(tool: Tool, path: Path) -> None:
    Table({"d": MaskedColumn([1, 2], mask=[0, 1], unit="m", format="%d", description="a, b")}).write(path)
    assert "format" in tool("parquet", path, "--to", "d=km", "-o", path).stderr
    new = Table.read(path)["d"]
    assert (new.tolist(), new.unit, new.description) == ([0.001, None], u.km, "a, b")


def test_a_votable_is_updated(tool: Tool, path: Path) -> None:
    about = {name: {"unit": unit, "ucd": "phys", "utype": "x"} for name, unit in [("a", "km/s2"), ("t", "K")]}
    Table({"a": [1], "t": [300]}).write(path, format="parquet.votable", metadata=about)
    warnings = tool("parquet", path, "--to", "a=m/s^2", "--to", "t=°C", "-o", path).stderr
    document = footer(path)["IVOA.VOTable-Parquet.content"]
    fields = votable.parse(io.BytesIO(document.encode())).get_first_table().fields
    assert [(field.unit, field.datatype, field.ucd) for field in fields] == [
        (u.m / u.s**2, "double", "phys"),
        (None, "double", "phys"),
    ]
    assert pq.read_table(path).to_pylist() == [{"a": 1000, "t": 26.85}]
    assert 'column "t": its unit in the VOTable is dropped' in warnings


def test_erddap_speaks_cf(tool: Tool, path: Path) -> None:
    entries = {
        "column_names": "station,wind,sst",
        "column_units": "null,kt,degree_C",
        "sst_units": "degree_C",
        "sst_actual_range": "0.0, 30.0",
        "sst__FillValue": "-9.0",
        "title": "Buoys",
    }
    table = pa.table({"station": ["a", "b"], "wind": [3600.0, None], "sst": [0.0, -9.0]})
    with pq.ParquetWriter(path, table.schema, store_schema=False) as writer:
        writer.write(table)
        writer.add_key_value_metadata(entries)
    assert "sst_actual_range" in tool("parquet", path, "--si", "-o", path).stderr
    assert pq.read_table(path).to_pydict() == {
        "station": ["a", "b"],
        "wind": [1852, None],
        "sst": [273.15, -9],
    }
    del entries["sst_actual_range"]
    assert footer(path) == entries | {"column_units": "null,m s-1,K", "sst_units": "K"}


def test_places_that_disagree_need_from(tool: Tool, path: Path) -> None:
    entries = {"d.unit": "mi", "columns": "d is in the unit mi", "about": '{"d": {"units": "km"}}'}
    pq.write_table(
        pa.table([[1]], pa.schema([pa.field("d", pa.int8(), metadata={"units": "km"})], entries)), path
    )
    assert "--from" in tool("parquet", path, "--to", "d=m", "-o", path, status=1).stderr
    tool("parquet", "--check", path, status=1)
    assert '"columns" is dropped' in tool("parquet", path, "--to", "d=m", "--from", "d=km", "-o", path).stderr
    assert footer(path) == {"d.unit": "m", "about": '{"d":{"units":"m"}}'}
    assert pq.read_schema(path).field("d").metadata == {b"unit": b"m", b"units": b"m"}


def test_entries_that_only_share_words_stay(tool: Tool, path: Path) -> None:
    entries = {"geo": '{"crs": {"axis": [{"name": "Easting", "unit": "m"}]}}', "history": "Easting was in m"}
    pq.write_table(pa.table({"Easting": [1]}, metadata=entries), path)
    assert tool("parquet", path, "--to", "1=km", "--from", "1=m", "-o", path).stderr == ""
    assert footer(path) == entries


def test_a_file_of_duckdb_keeps_its_types(tool: Tool, path: Path) -> None:
    others = "uuid() id, map {'a': [1]} m, interval 1 day i, '{}'::json j, now() t, 'a'::enum('a') e"
    duckdb.sql(f"copy (select 1.5 d, {others}) to '{path}'")
    query = f"select columns(* exclude d)::varchar, typeof(columns(* exclude d)) from '{path}'"
    before, schema = duckdb.sql(query).fetchall(), pq.read_table(path).drop_columns("d").schema
    tool("parquet", path, "--from", "d=km", "--to", "d=m", "-o", path)
    assert duckdb.sql(query).fetchall() == before
    assert pq.read_table(path).drop_columns("d").schema.types == schema.types
    assert pq.read_table(path)["d"].to_pylist() == [1500]


def test_spark_reads_its_schema_back(tool: Tool, tmp_path: Path, path: Path, spark: SparkSession) -> None:
    query = "select 2 d, timestamp '2020-01-01' t, named_struct('d', 1) s, map('a', array(1)) m"
    old = spark.sql(query).withColumn("d", col("d").alias("d", metadata={"unit": "km"}))
    old.write.parquet(str(tmp_path / "old"))
    (written,) = (tmp_path / "old").glob("*.parquet")
    tool("parquet", written, "--to", "d=m", "-o", path)
    new = spark.read.parquet(str(path))
    assert new.schema["d"].metadata == {"unit": "m"}
    assert [tuple(row) for row in new.collect()] == [(2000, *row[1:]) for row in old.collect()]
    assert pl.read_parquet(path).drop("d").equals(pl.read_parquet(written).drop("d"))
    assert pq.read_table(path).drop_columns("d").equals(pq.read_table(written).drop_columns("d"))
