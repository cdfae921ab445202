"""Turns each engine's columns into native ones, and results back.

An engine is imported only to serve one of its own columns, and so is loaded already.
"""

import sys
from collections.abc import Callable
from typing import Any, TypeAlias

from . import _native
from ._errors import UnitError
from ._native import Column

FromList: TypeAlias = Callable[[list[Any]], Column]
"""Takes Python's own objects, as numbers or as texts."""


class Engine:
    """Lists and tuples, and what the others share."""

    def take(self, column: Any, from_list: FromList) -> Column:
        return from_list(list(column))

    def give(self, result: Column, like: Any) -> Any:
        return result.to_list()

    def check_rows_match(self, units: Any, values: Any) -> None:
        """Rows are paired by position, so this raises where the engine itself would pair them otherwise."""


class Numpy(Engine):
    def take(self, column: Any, from_list: FromList) -> Column:
        import numpy as np

        if column.dtype.kind in "OUST":
            return from_list(column.ravel().tolist())
        if column.dtype.kind not in "fiu":
            raise UnitError(f"expected a column of numbers or texts, not {column.dtype}")
        mask = np.ma.getmaskarray(column) if np.ma.isMaskedArray(column) else None
        return self.take_numbers(np.asarray(column), mask)

    def take_numbers(self, values: Any, mask: Any) -> Column:
        import numpy as np

        values = np.require(values, values.dtype.newbyteorder("="), ["C_CONTIGUOUS", "ALIGNED"])
        kind = f"{values.dtype.kind}{values.dtype.itemsize}"
        return _native.from_buffer(
            values.ravel(), kind, None if mask is None else mask.ravel().view(np.uint8)
        )

    def give(self, result: Column, like: Any) -> Any:
        import numpy as np

        values, mask = self.values_and_mask(result)
        if not np.ma.isMaskedArray(like):
            return values.reshape(like.shape)
        return np.ma.MaskedArray(values, False if mask is None else mask).reshape(like.shape)

    def values_and_mask(self, result: Column) -> tuple[Any, Any]:
        """The values, with NaN for each null, and the mask of the nulls if there are any."""
        import numpy as np

        chunks = [(np.asarray(chunk), chunk.null_mask()) for chunk in result.chunks()]
        values = chunks[0][0] if len(chunks) == 1 else np.concatenate([part for part, _ in chunks])
        if all(nulls is None for _, nulls in chunks):
            return values, None
        mask = np.frombuffer(bytearray().join(nulls or bytes(len(part)) for part, nulls in chunks), bool)
        values[mask] = np.nan
        return values, mask

    def check_rows_match(self, units: Any, values: Any) -> None:
        shape = getattr(values, "shape", None)
        if shape is not None and max(units.ndim, len(shape)) > 1 and units.shape != shape:
            raise UnitError(f"the values have the shape {shape}, but the units {units.shape}")


class Pandas(Numpy):
    def take(self, column: Any, from_list: FromList) -> Column:
        import numpy as np
        import pandas as pd

        if isinstance(column.array, pd.arrays.ArrowExtensionArray):
            return _native.from_arrow(column.array.__arrow_array__())
        if isinstance(column.array, pd.arrays.IntegerArray | pd.arrays.FloatingArray):
            values = column.to_numpy(column.dtype.numpy_dtype, na_value=0)
            return self.take_numbers(values, np.asarray(column.isna()))
        if isinstance(column.dtype, np.dtype) and column.dtype.kind != "O":
            return super().take(column.to_numpy(), from_list)
        return from_list(column.astype(object).to_numpy(na_value=None).tolist())

    def give(self, result: Column, like: Any) -> Any:
        import numpy as np
        import pandas as pd

        values: Any
        if isinstance(like.dtype, pd.ArrowDtype):
            values = pd.arrays.ArrowExtensionArray(Arrow().chunked(result))
        else:
            values, mask = self.values_and_mask(result)
            if getattr(like.dtype, "na_value", None) is pd.NA:
                values = pd.arrays.FloatingArray(
                    values, np.zeros(len(values), bool) if mask is None else mask
                )
        if isinstance(like, pd.Index):
            return pd.Index(values, name=like.name, copy=False)
        return pd.Series(values, index=like.index, name=like.name, copy=False)

    def check_rows_match(self, units: Any, values: Any) -> None:
        both = _is(units, "pandas", "Series") and _is(values, "pandas", "Series")
        if both and len(units) == len(values) and not units.index.equals(values.index):
            raise UnitError("the values and the units have different indexes: reindex the units")


class Polars(Engine):
    def take(self, column: Any, from_list: FromList) -> Column:
        import polars as pl

        # Polars exports these three in forms that Arrow does not have.
        if column.dtype in (pl.Null, pl.Object) or str(column.dtype).endswith("Int128"):
            return from_list(column.to_list())
        return _native.from_arrow(column)

    def give(self, result: Column, like: Any) -> Any:
        import polars as pl

        return pl.concat([pl.Series(chunk) for chunk in result.chunks()], rechunk=False).alias(like.name)


class Arrow(Engine):
    """pyarrow, and any other library with Arrow's PyCapsule interface."""

    def take(self, column: Any, from_list: FromList) -> Column:
        return _native.from_arrow(column)

    def give(self, result: Column, like: Any) -> Any:
        chunked = self.chunked(result)
        if not hasattr(like, "__arrow_c_array__"):
            return chunked
        return chunked.chunk(0) if chunked.num_chunks == 1 else chunked.combine_chunks()

    def chunked(self, result: Column) -> Any:
        import pyarrow as pa

        return pa.chunked_array([pa.array(chunk) for chunk in result.chunks()])


def _is(column: object, module: str, *names: str) -> bool:
    return any(isinstance(column, getattr(sys.modules.get(module), name, ())) for name in names)


def of(column: object) -> Engine:
    if isinstance(column, list | tuple | range):
        return Engine()
    if _is(column, "numpy", "ndarray"):
        return Numpy()
    if _is(column, "pandas", "Series", "Index"):
        return Pandas()
    if _is(column, "polars", "Series"):
        return Polars()
    is_table = hasattr(column, "columns")
    if not is_table and (hasattr(column, "__arrow_c_array__") or hasattr(column, "__arrow_c_stream__")):
        return Arrow()
    remedy = (
        "`parse` reads a text"
        if isinstance(column, str)
        else "pass one numpy, pyarrow, pandas or Polars column"
    )
    raise UnitError(f"cannot take a value of the type {type(column).__name__}: {remedy}")
