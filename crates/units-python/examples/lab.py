"""Takes laboratory results, with a UCUM code in each row, to one unit per test, in four engines.

Run it as `python lab.py`, with the program `unitconv` on the path.
"""

import subprocess
import tempfile
from pathlib import Path

import duckdb
import polars as pl
import unitconv
import unitconv.polars
from pyspark.sql import SparkSession

LAB = unitconv.Units(standard="ucum")

RESULTS = pl.DataFrame(
    [
        ("glucose", 95.0, "mg/dL"),
        ("glucose", 1.1, "g/L"),
        ("leukocytes", 6.2, "10*3/uL"),
        ("leukocytes", 7400.0, "{cells}/mm3"),
        ("thyrotropin", 2.5, "u[IU]/mL"),
        ("thyrotropin", None, "m[IU]/L"),
        ("temperature", 98.6, "[degF]"),
        ("temperature", 310.0, "K"),
        ("weight", 154.0, "[lb_av]"),
    ],
    schema=["test", "value", "unit"],
    orient="row",
).with_row_index("id")

USUAL = {
    "glucose": "mg/dL",
    "leukocytes": "10*9/L",
    "thyrotropin": "m[IU]/L",
    "temperature": "Cel",
    "weight": "kg",
}

QUERY = "select convert_units(value, unit, usual) from results order by id"


def write_table(path: Path) -> None:
    RESULTS.with_columns(usual=pl.col("test").replace_strict(USUAL)).write_parquet(path)


def in_tool(path: Path, program: str = "unitconv") -> list[float | None]:
    output = path.with_name("uniform.parquet")
    flags = ["--standard", "ucum", "--unit-column", "value=unit", "--to-column", "value=usual"]
    subprocess.run([program, "parquet", path, *flags, "--output", output], check=True)
    return pl.read_parquet(output)["value"].to_list()


def in_polars(path: Path) -> list[float | None]:
    uniform = pl.col("value").units.convert(pl.col("unit"), pl.col("usual"), units=LAB)
    return pl.scan_parquet(path).select(uniform).collect(engine="streaming")["value"].to_list()


def in_duckdb(path: Path) -> list[float | None]:
    connection = duckdb.connect()
    unitconv.duckdb.register(connection, LAB)
    connection.read_parquet(str(path)).create_view("results")
    return [value for (value,) in connection.sql(QUERY).fetchall()]


def in_spark(path: Path, spark: SparkSession) -> list[float | None]:
    unitconv.spark.register(spark, LAB)
    spark.read.parquet(str(path)).createOrReplaceTempView("results")
    return [value for (value,) in spark.sql(QUERY).collect()]


if __name__ == "__main__":
    local = {"spark.ui.enabled": "false", "spark.driver.host": "127.0.0.1"}
    session = SparkSession.builder.master("local[1]").config(map=local).getOrCreate()
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "results.parquet")
        write_table(table)
        print(in_tool(table), in_polars(table), in_duckdb(table), in_spark(table, session), sep="\n")
