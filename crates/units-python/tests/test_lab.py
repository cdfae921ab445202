from pathlib import Path

import lab
import polars as pl
from conftest import program
from pyspark.sql import SparkSession

# By definition, a cubic millimeter is a microliter, and a pound is 0.45359237 kg.
EXPECTED = [95.0, 110.0, 6.2, 7.4, 2.5, None, 37.0, 36.85, 69.85322498]


def test_every_engine_gives_the_same_numbers(tmp_path: Path, spark: SparkSession) -> None:
    table = tmp_path / "results.parquet"
    lab.write_table(table)
    results = lab.in_tool(table, program())
    assert [value and round(value, 12) for value in results] == EXPECTED
    assert results == lab.in_polars(table) == lab.in_duckdb(table) == lab.in_spark(table, spark)
    assert (
        dict(pl.read_parquet(tmp_path / "uniform.parquet").select("test", "unit").unique().rows())
        == lab.USUAL
    )
