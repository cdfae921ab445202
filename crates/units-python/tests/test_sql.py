"""The same queries in DuckDB and in Spark."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import duckdb
import pytest
import unitconv
from pyspark.sql import SparkSession
from unitconv import Units

Engine = Callable[..., Callable[[str], list[tuple[Any, ...]]]]


@pytest.fixture(params=["duckdb", "spark"])
def engine(request: pytest.FixtureRequest) -> Engine:
    """Registers the functions with some settings, and gives what runs a query."""
    if request.param == "duckdb":
        connection = duckdb.connect()
        register, run = unitconv.duckdb.register, lambda query: connection.sql(query).fetchall()
    else:
        connection = request.getfixturevalue("spark")
        register, run = unitconv.spark.register, lambda query: [*map(tuple, connection.sql(query).collect())]

    def registered(*units: Units, **settings: Any) -> Any:
        register(connection, *units, **settings)
        return run

    return registered


def test_constants_of_any_type_convert(engine: Engine) -> None:
    query = """select convert_units(3, 'ft', 'm'), convert_units(98.6, '°F', '°C'),
        convert_units(cast(0.5 as float), 'km', 'm'), parse_units('8 lb 6 oz', 'oz'),
        convert_units(null, 'ft', 'm'), convert_units(1, null, 'm'), parse_units(null, 'm')"""
    assert engine()(query) == [(0.9144, 37.0, 500.0, 134.0, None, None, None)]


def test_units_may_differ_by_row(engine: Engine) -> None:
    query = """select convert_units(v, u, t) from
        (values (1, 2, 'km', 'm'), (2, null, 'km', 'm'), (3, 2, 'h', 'min')) as rows(n, v, u, t) order by n"""
    assert engine()(query) == [(2000.0,), (None,), (120.0,)]


def test_a_bad_row_fails_or_is_null(engine: Engine) -> None:
    with pytest.raises(Exception, match="'heavy'"):
        engine()("select parse_units('heavy', 'kg')")
    query = "select parse_units('heavy', 'kg'), convert_units(9007199254740993, 'km', 'm')"
    assert engine(errors="null")(query) == [(None, None)]


def test_a_standard_reads_the_codes(engine: Engine) -> None:
    assert engine(Units("ucum"))("select convert_units(98.6, '[degF]', 'Cel')") == [(37.0,)]


def test_duckdb_takes_many_vectors_and_its_own_types() -> None:
    connection = duckdb.connect()
    unitconv.duckdb.register(connection)
    query = "select sum(convert_units(range::hugeint, 'km'::enum('km', 'm'), 'm')) from range(10000)"
    assert connection.sql(query).fetchall() == [(1000 * 9999 * 10000 / 2,)]


def test_own_units_reach_separate_executors(spark_of: Callable[[str], SparkSession], shop_file: Path) -> None:
    shop = Units(files=[shop_file])
    shop_file.unlink()
    spark = spark_of("local-cluster[2,1,1024]")
    unitconv.spark.register(spark, shop)
    results = spark.range(0, 4, numPartitions=4).selectExpr(
        "convert_units(id, 'pallet', 'kg')", "parse_units(id || ' pallets', 'kg')"
    )
    assert [tuple(row) for row in results.collect()] == [(48.0 * n, 48.0 * n) for n in range(4)]
