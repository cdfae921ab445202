from decimal import Decimal
from pathlib import Path
from typing import Any

import polars as pl
import pytest
import unitconv.polars
from polars.testing import assert_frame_equal, assert_series_equal
from unitconv import UnitError, Units


@pytest.mark.parametrize("dtype", [pl.UInt8, pl.Int64, pl.Int128, pl.Float64, pl.Decimal(10, 2)])
def test_a_series_keeps_its_name_and_nulls(dtype: Any) -> None:
    values = pl.concat([pl.Series("d", [9, 3], dtype), pl.Series([None, 10], dtype=dtype)], rechunk=False)[1:]
    assert_series_equal(unitconv.convert(values, "ft", "m"), pl.Series("d", [0.9144, None, 3.048]))


@pytest.mark.parametrize("dtype", [pl.String, pl.Categorical, pl.Enum(["3 ft", "km", "m"])])
def test_every_kind_of_text_serves(dtype: Any) -> None:
    assert_series_equal(
        pl.Series("t", ["3 ft", None], dtype).units.parse("m"), pl.Series("t", [0.9144, None])
    )
    result = pl.Series([1, 2, 3]).units.convert(pl.Series(["km", None, "m"], dtype=dtype), "m")
    assert result.to_list() == [1000, None, 3]


@pytest.mark.parametrize("engine", ["in-memory", "streaming"])
def test_lazy_queries_run(engine: Any, tmp_path: Path, shop_file: Path) -> None:
    table = pl.DataFrame(
        {"w": ["2 lb", None, "heavy"], "d": [Decimal(3), Decimal(1), None], "u": ["ft", "km", "m"]}
    )
    pl.concat([table] * 500).write_parquet(tmp_path / "in.parquet", row_group_size=400)
    query = pl.scan_parquet(tmp_path / "in.parquet").select(
        pl.col("w").units.parse("kg", errors="null"),
        pl.col("d").units.convert("ft", "m"),
        each=pl.col("d").units.convert(pl.col("u"), pl.lit("m")),
        size=pl.lit(1).units.convert(pl.col("u"), "m"),
        own=pl.col("d").units.convert("pallet", "kg", units=Units(files=shop_file)),
    )
    expected = {
        "w": [0.90718474, None, None],
        "d": [0.9144, 0.3048, None],
        "each": [0.9144, 1000.0, None],
        "size": [0.3048, 1000.0, 1.0],
        "own": [144.0, 48.0, None],
    }
    assert query.collect_schema() == dict.fromkeys(expected, pl.Float64)
    assert_frame_equal(
        query.collect(engine=engine), pl.concat([pl.DataFrame(expected)] * 500), check_exact=True
    )
    query.sink_parquet(tmp_path / "out.parquet")
    assert_frame_equal(pl.read_parquet(tmp_path / "out.parquet"), query.collect())


def test_expressions_go_wherever_others_do() -> None:
    table = pl.DataFrame(
        {"g": [1, 1, 2], "a": pl.Series([1, 2, 3], dtype=pl.Float32), "u": ["km", "m", "km"]}
    )
    assert table.select(pl.col("g", "a").units.convert("km", "m")).row(1) == (1000, 2000)
    meters = pl.col("a").units.convert(pl.col("u"), "m")
    assert table.group_by("g").agg(meters.sum()).sort("g")["a"].to_list() == [1002, 3000]
    assert table.filter(meters > 1500).height == 1
    assert table.clear().select(meters).schema == {"a": pl.Float64}


def test_mistakes_name_their_cause() -> None:
    with pytest.raises(UnitError, match="mass is not length"):
        pl.col("w").units.convert("kg", "m")
    with pytest.raises(UnitError, match="'heavy'.*row 1 of its batch"):
        pl.DataFrame({"w": ["2 lb", "heavy"]}).select(pl.col("w").units.parse("kg"))
