"""numpy, pyarrow and pandas."""

import gc
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import unitconv
from numpy.testing import assert_array_equal
from pandas.testing import assert_index_equal, assert_series_equal
from unitconv import UnitError


@pytest.mark.parametrize(
    "dtype", ["f2", "f4", "f8", ">f8", "i1", "i2", "i4", ">i4", "i8", "u1", "u2", "u4", "u8"]
)
def test_numpy_keeps_its_shape(dtype: str) -> None:
    values = np.arange(12).astype(dtype).reshape(3, 4)[::-1, ::2].T
    result = unitconv.convert(values, "km", "m")
    assert result.dtype == ("f4" if dtype == "f4" else "f8")
    assert_array_equal(result, [[8000, 4000, 0], [10000, 6000, 2000]])


@pytest.mark.parametrize("rows", [0, 1, 1_000_003])
def test_a_numpy_result_owns_its_numbers(rows: int) -> None:
    values = np.arange(rows, dtype=float)
    values.flags.writeable = False
    result = unitconv.convert(values, "m", "m")
    gc.collect()
    result += 1
    assert_array_equal(result, values + 1)


def test_numpy_has_nan_or_a_mask_for_null() -> None:
    texts = np.array(["1 km", "far"])
    for column in texts, texts.astype(object), texts.astype("S"), texts.astype(np.dtypes.StringDType()):
        assert_array_equal(unitconv.parse(column, "m", errors="null"), [1000, np.nan])
    assert_array_equal(unitconv.convert(np.array([1, 2**53 + 1]), "km", "m", errors="null"), [1000, np.nan])
    assert unitconv.convert(np.ma.array([1, 2**53 + 1], mask=[0, 1]), "km", "m").tolist() == [1000, None]
    assert_array_equal(unitconv.convert(np.array([1, np.nan]), np.array(["km", ""]), "m"), [1000, np.nan])


def test_numpy_scalars_and_odd_layouts_convert() -> None:
    assert unitconv.convert(np.int32(2), "km", "m") == unitconv.convert(np.array(2.0), "km", "m") == 2000
    unaligned = np.frombuffer(b"\0" + np.array([2.0]).tobytes(), offset=1)
    assert_array_equal(unitconv.convert(unaligned, "km", "m"), [2000])


@pytest.mark.parametrize("dtype", ["bool", "complex", "M8[s]", "m8[s]"])
def test_numpy_refuses_what_is_no_number(dtype: str) -> None:
    with pytest.raises(UnitError, match="expected a column of numbers"):
        unitconv.convert(np.zeros(1, dtype), "km", "m")


def test_units_of_another_shape_are_refused() -> None:
    with pytest.raises(UnitError, match="shape"):
        unitconv.convert(np.ones((2, 3)), np.full((3, 2), "km"), "m")


@pytest.mark.parametrize(
    "kind", [pa.int8(), pa.uint64(), pa.float64(), pa.decimal128(9, 2), pa.decimal256(50, 30)]
)
def test_arrow_numbers_convert_in_slices(kind: pa.DataType) -> None:
    values = pa.array([9, 3, None, 10]).cast(pa.int8()).cast(kind)[1:]
    assert unitconv.convert(values, "ft", "m").equals(pa.array([0.9144, None, 3.048]))


@pytest.mark.parametrize(
    "kind", [pa.string(), pa.large_string(), pa.string_view(), pa.dictionary(pa.int8(), pa.string())]
)
def test_arrow_texts_serve_in_slices(kind: pa.DataType) -> None:
    texts = pa.array(["bad", "3 ft", None, "1.5 kilometers and 2 meters"], kind)[1:]
    assert unitconv.parse(texts, "m").equals(pa.array([0.9144, None, 1502.0]))
    units = pa.array(["bad", "km", None, "ft"], kind)[1:]
    assert unitconv.convert(pa.array([1, 2, 3]), units, "m").equals(pa.array([1000.0, None, 0.9144]))


def test_chunks_need_not_line_up() -> None:
    values = pa.chunked_array([[], [1, 2, 3], [], [4], [5]], pa.int64())
    units = pa.chunked_array([["km"], [], ["m", "km", "m"], ["kg"]], pa.string())
    result = unitconv.convert(values, units, "m", errors="null")
    assert result.equals(pa.chunked_array([[1000.0, 2.0, 3000.0, 4.0, None]]))
    with pytest.raises(UnitError, match="^row 4, '5.0 kg'"):
        unitconv.convert(values, units, "m")
    assert unitconv.convert(pa.array([1, 2, 3, 4]), units[:4], "m").equals(
        pa.array([1000.0, 2.0, 3000.0, 4.0])
    )
    assert unitconv.convert(pa.chunked_array([], pa.int8()), "km", "m").type == pa.float64()
    assert unitconv.convert(pa.nulls(2), pa.nulls(2), "m").equals(pa.nulls(2, pa.float64()))


@pytest.mark.parametrize(
    "values", [pa.array([True]), pa.array([[1.0]]), pa.array([1], pa.date32()), pa.array(["1"])]
)
def test_arrow_refuses_what_is_no_number(values: pa.Array) -> None:
    with pytest.raises(UnitError):
        unitconv.convert(values, "km", "m")


def series(values: list[Any], dtype: Any) -> pd.Series:
    return pd.Series(values, index=["b", "a", "a"], name="depth", dtype=dtype)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("float64", "float64"),
        ("float32", "float32"),
        ("Int16", "Float64"),
        ("Float32", "Float32"),
        ("int64[pyarrow]", "double[pyarrow]"),
        ("category", "float64"),
        (object, "float64"),
    ],
)
def test_pandas_keeps_index_name_and_nulls(given: Any, expected: str) -> None:
    result = unitconv.convert(series([1, None, 3], given), "km", "m")
    assert_series_equal(result, series([1000, None, 3000], expected))
    result.iloc[0] = 5


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (object, "float64"),
        ("str", "float64"),
        ("category", "float64"),
        ("string[python]", "Float64"),
        ("string[pyarrow]", "Float64"),
        (pd.ArrowDtype(pa.string()), "double[pyarrow]"),
    ],
)
def test_pandas_texts_serve(given: Any, expected: str) -> None:
    result = unitconv.parse(series(["1 km", None, "far"], given), "m", errors="null")
    assert_series_equal(result, series([1000, None, None], expected))
    result = unitconv.convert(series([1, 2, 3], int), series(["km", None, "m"], given), "m")
    assert_series_equal(result, series([1000, None, 3], float))


def test_pandas_never_pairs_rows_of_different_labels() -> None:
    with pytest.raises(UnitError, match="different indexes"):
        unitconv.convert(pd.Series([1, 2], [0, 1]), pd.Series(["km", "m"], [1, 0]), "m")


def test_pandas_loses_no_digits() -> None:
    assert unitconv.convert(pd.Series([Decimal("2.5"), pd.NA]), "km", "m")[0] == 2500
    for dtype in "Int64", "category", object:
        with pytest.raises(UnitError, match="^row 2, '9007199254740993"):
            unitconv.convert(series([1, None, 2**53 + 1], object).astype(dtype), "km", "m")


def test_a_pandas_index_stays_one() -> None:
    assert_index_equal(
        unitconv.convert(pd.RangeIndex(2, name="at"), "km", "m"), pd.Index([0.0, 1000.0], name="at")
    )
